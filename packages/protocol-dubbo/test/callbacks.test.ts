import { describe, expect, it } from 'vitest';
import { startFaultProxy } from '../../../test/support/fault-proxy';
import { STRING, eventually, method, openProtocol } from '../../../test/support/protocol-kit';
import { defineContract, type JavaType } from '../../types/src';

const LISTENER: JavaType = {
  kind: 'callback',
  contract: defineContract({ javaName: 'org.example.Listener', methods: [method('changed', [STRING], STRING)] }),
};
const NEWS = defineContract({
  javaName: 'org.example.News',
  methods: [method('add', [STRING, LISTENER], STRING), method('remove', [STRING, LISTENER], STRING)],
});

async function news(more = {}) {
  const parameters = { 'add.1.callback': true, 'remove.1.callback': false, timeout: 45_000 };
  const { serve, refer } = await openProtocol('dubbo');
  const { port, calls } = await serve({ contract: NEWS, parameters: { ...parameters, ...more } });
  const proxy = await startFaultProxy(port);
  const { call } = refer(proxy.port, parameters, NEWS);
  /** What the provider was given. */
  const pass = async (name: string, listener: unknown): Promise<any> => {
    await call(name, 'topic', listener);
    return calls.at(-1)!.args[1];
  };
  return { pass, proxy, [Symbol.asyncDispose]: () => proxy.close() };
}

const named = (name: string) => ({ name, changed: async (text: string) => `${name} heard ${text}` });

describe('argument callbacks', () => {
  it("reach the consumer's own object after the call has returned, and bring back its errors", async () => {
    await using service = await news({ callbacks: 3 });
    const [first, second] = [await service.pass('add', named('a')), await service.pass('add', named('b'))];
    expect([await first.changed('x'), await second.changed('y')]).toEqual(['a heard x', 'b heard y']);
    const failing = await service.pass('add', { changed: () => Promise.reject(new Error('deaf')) });
    await expect(failing.changed('z')).rejects.toMatchObject({
      name: 'RemoteError',
      message: expect.stringContaining('deaf'),
    });
    expect(await service.pass('add', null)).toBeNull();
  });

  it('are the same proxy for the same object, and are limited to one until it is removed', async () => {
    await using service = await news();
    const listener = named('a');
    const proxy = await service.pass('add', listener);
    expect(await service.pass('add', listener)).toBe(proxy);
    await expect(service.pass('add', named('b'))).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
    expect(await service.pass('remove', listener)).toBe(proxy);
    await expect(proxy.changed('x')).rejects.toMatchObject({ code: 'NO_PROVIDER' });
    expect(await (await service.pass('add', named('c'))).changed('x')).toBe('c heard x');
  });

  it('are released when their connection closes', async () => {
    await using service = await news();
    const old = await service.pass('add', named('a'));
    service.proxy.cut();
    await expect(old.changed('x')).rejects.toMatchObject({ code: 'NETWORK' });
    const fresh = await eventually(() => service.pass('add', named('b')));
    expect(await fresh.changed('x')).toBe('b heard x');
  });
});
