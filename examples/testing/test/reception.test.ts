// Run with `npx vitest run` in this example's folder.
import { RpcError } from 'dubbean';
import { bootstrapTest, mock } from 'dubbean/testing';
import { expect, it } from 'vitest';
import { App } from '../src/app.js';
import { Clock } from '../src/clock.js';
import type { Greeter } from '../src/greeter.js';
import { Reception } from '../src/reception.js';

const morning = mock(Clock, { hour: () => 9 });

it('builds the clock before the reception', async () => {
  await using context = await bootstrapTest(App, {
    mocks: [mock<Greeter>('org.example.Greeter', { sayHello: async () => 'Hi' }), morning],
  });
  expect(context.trace.beans('init')).toEqual(['clock', 'reception']);
  expect(await context.getBean(Reception).welcome('Ada')).toBe('Hi');
});

it('injects the reference before it initialises, and destroys in reverse', async () => {
  const context = await bootstrapTest(App);
  await context.close();
  expect(String(context.trace)).toMatchInlineSnapshot(`
    "instantiate clock
    init        clock
    instantiate reception
    inject      reception.greeter
    init        reception
    destroy     reception
    destroy     clock"
  `);
});

it('asks for patience when the greeter times out', async () => {
  const sayHello = () => Promise.reject(new RpcError('TIMEOUT', 'too slow'));
  await using context = await bootstrapTest(App, { mocks: [mock<Greeter>('Greeter', { sayHello }), morning] });
  expect(await context.getBean(Reception).welcome('Ada')).toBe('Please wait');
});

it('builds only the clock when asked to', async () => {
  await using context = await bootstrapTest(App, { only: [Clock] });
  expect(context.trace.beans('instantiate')).toEqual(['clock']);
});
