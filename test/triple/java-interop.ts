// Java Dubbo and dubbean calling each other through Nacos.
import { RemoteError, RpcContext, type GenericService } from 'dubbean';
import { expect } from 'vitest';
import type { JavaPeer } from '../support/java';
import { eventually, type startConsumer } from './applications';
import { Declined, collect, itemsOf } from './services';

type Consumer = Awaited<ReturnType<typeof startConsumer>>;

export async function expectJavaToCallNode(java: JavaPeer) {
  await eventually(() => java.call('greet', '世界 😀').catch(String)).toBe('Node greets 世界 😀');
  expect(await java.call('charge', '9007199254740992', '17.60')).toBe('9007199254740993 17.60 a+😀');
  expect(await java.call('charge', '1', '-1')).toBe('declined after 3');
  await expect(java.call('greet', 'nobody')).rejects.toMatchObject({
    javaClass: 'java.lang.RuntimeException',
    message: expect.stringContaining('没有 a+b'),
  });
  expect(await java.call('overloads')).toBe('42 abab');
  expect(await java.call('attach', 'TraceId', 't-1')).toBe('t-1 node');
  await eventually(() => java.call('greetGenerically', 'anyone').catch(String)).toBe('Node greets anyone');
  expect(await java.call('timesOut')).toBe(true);
}

export async function expectNodeToCallJava({ till, context }: Consumer) {
  await eventually(() => till.greet('世界 😀').catch(String)).toBe('Java greets 世界 😀');
  const long = 'x'.repeat(10_000);
  expect(await till.greet(long)).toBe(`Java greets ${long}`);
  const charged = await till.charge({ id: 9007199254740992n, total: '17.60' }, ['a', '😀']);
  expect(charged).toEqual({ id: 9007199254740993n, total: '17.60', note: 'a+😀' });
  const declined = await till.charge({ id: 1n, total: '-1' }, []).catch((error) => error);
  expect([declined instanceof Declined, declined.attempts]).toEqual([true, 3]);
  const thrown = await till.greet('nobody').catch((error) => error);
  expect(thrown).toBeInstanceOf(RemoteError);
  expect(thrown).toMatchObject({ javaClass: 'java.lang.IllegalArgumentException', message: '没有 a+b' });
  expect([await till.twiceNumber(21n), await till.twiceText('ab'), await till.touch()]).toEqual([
    42n,
    'abab',
    undefined,
  ]);
  await RpcContext.run({ attachments: { TraceId: 't-1' } }, async ({ responseAttachments }) => {
    expect([await till.attachment('TraceId'), responseAttachments['ServedBy']]).toEqual(['t-1', 'java']);
  });
  const generic = await context.getReference<GenericService>('triple.Till', { generic: true, check: false });
  await eventually(() => generic.$invoke('greet', ['java.lang.String'], ['anyone']).catch(String)).toBe(
    'Java greets anyone',
  );
  await expect(RpcContext.run({ timeout: 200 }, () => till.sleep(5000))).rejects.toMatchObject({ code: 'TIMEOUT' });
}

export async function expectJavaToStreamWithNode(java: JavaPeer, cancellations: () => number) {
  await eventually(() => java.call('count', 3).catch(String)).toEqual(['1', '2', '3', 'end']);
  expect(await java.call('count', -1)).toEqual(['1', expect.stringMatching(/^end: .*out of numbers/)]);
  expect(await java.call('sum', ['9007199254740992', '1'])).toEqual(['9007199254740993', 'end']);
  expect(await java.call('shout', ['a', 'b'])).toEqual(['A', 'B', 'end']);
  expect(await java.call('countAndCancel')).toBe('1');
  await eventually(cancellations).toBe(1);
}

export async function expectNodeToStreamWithJava({ ticker }: Consumer) {
  await eventually(() => collect(ticker.count(3)).catch(String)).toEqual([1, 2, 3]);
  const before: number[] = [];
  await expect(collect(ticker.count(-1), before)).rejects.toMatchObject({ code: 'REMOTE', message: 'out of numbers' });
  expect(before).toEqual([1]);
  expect(await ticker.sum(itemsOf(9007199254740992n, 1n))).toBe(9007199254740993n);
  expect(await collect(ticker.shout(itemsOf('a', 'b')))).toEqual(['A', 'B']);
  for await (const _ of ticker.count(0)) break;
  await eventually(() => ticker.cancellations()).toBe(1);
}
