// What every wire protocol has to do, with dubbean at both ends of real sockets.
import { once } from 'node:events';
import { connect } from 'node:net';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { RpcError, type Invocation, type RpcErrorCode } from '../../packages/rpc/src';
import { defineContract } from '../../packages/types/src';
import { KEY_PASSWORD, createCertificates } from './certificates';
import { startFaultProxy } from './fault-proxy';
import { freePort } from './ports';
import { SAMPLE, STRING, eventually, gate, method, openProtocol, scalar, stall } from './protocol-kit';

const MIB = 1024 * 1024;
const CODES: RpcErrorCode[] = [
  'TIMEOUT',
  'NETWORK',
  'NO_PROVIDER',
  'BAD_REQUEST',
  'BAD_RESPONSE',
  'FORBIDDEN',
  'LIMIT_EXCEEDED',
  'VALIDATION',
  'CANCELLED',
  'CLOSED',
];

const failure = (code: RpcErrorCode, message: RegExp | string = '') => ({
  name: 'RpcError',
  code,
  message: expect.stringMatching(message),
});
const answering = (value: string) => () => ({ value, attachments: {} });
/** Calls whose argument is `held` wait until the gate opens. */
function holding() {
  const { open, opened } = gate();
  return { open, handle: ({ args }: Invocation) => (args[0] === 'held' ? opened : undefined) };
}

export function describeProtocol(scheme: string): void {
  describe(`${scheme}:// calls`, () => describeCalls(scheme));
  describe(`${scheme}:// failures`, () => describeFailures(scheme));
  describe(`${scheme}:// connections`, () => describeConnections(scheme));
  describe(`${scheme}:// limits`, () => describeLimits(scheme));
  describe(`${scheme}:// closing`, () => describeClosing(scheme));
  describe(`${scheme}:// TLS`, () => describeTls(scheme));
}

function describeCalls(scheme: string): void {
  it('carries values, null, void and overloads', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { call } = refer((await serve()).port);
    expect(await call('echo', '你好 😀')).toBe('你好 😀');
    expect(await call('echo', null)).toBeNull();
    expect(await call('touch')).toBeUndefined();
    expect([await call('twiceInt', 21), await call('twiceText', 'ab')]).toEqual([42, 'abab']);
    expect(await call('$echo', 'ping')).toBe('ping');
  });

  it('answers many calls on one connection, each with its own result, in any order', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { open, handle } = holding();
    const { port, server } = await serve({ handle });
    const { call } = refer(port);
    const held = call('echo', 'held');
    const words = Array.from({ length: 500 }, (_, index) => `word ${index}`);
    expect(await Promise.all(words.map((word) => call('echo', word)))).toEqual(words);
    open();
    expect(await held).toBe('held');
    expect(server.connections).toBe(1);
  });

  it('delivers a 1 MiB reply among small concurrent ones', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { call } = refer((await serve()).port);
    const sizes = [1, 2, MIB, 3, 70_000, 4];
    const replies = await Promise.all(sizes.map((size) => call('repeat', 'x', size)));
    expect(replies.map((reply, index) => reply === 'x'.repeat(sizes[index]))).toEqual(sizes.map(() => true));
  });

  it('reads a stream that arrives a byte at a time', async () => {
    const { serve, refer } = await openProtocol(scheme);
    await using proxy = await startFaultProxy((await serve()).port);
    proxy.chunkSize = 1;
    const { call } = refer(proxy.port);
    expect(await Promise.all([call('echo', '一'), call('echo', '😀')])).toEqual(['一', '😀']);
  });

  it('carries attachments both ways under their own keys, with the token, timeout and address', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, calls } = await serve({ handle: () => ({ value: 'ok', attachments: { ServedBy: 'b' } }) });
    const { invoke } = refer(port, { token: 'let-me-in' });
    // Repeats come from a cache, which must notice each change.
    const sent = [{ TraceId: '1' }, { TraceId: '1' }, { TraceId: '1' }, { TraceId: '2' }, {}, {}, { TraceId: '3' }];
    for (const attachments of sent) {
      expect((await invoke('echo', ['a'], { attachments, timeout: 40_000 })).attachments['ServedBy']).toBe('b');
    }
    expect(calls.map(({ attachments }) => attachments['TraceId'])).toEqual(sent.map(({ TraceId }) => TraceId));
    expect(calls[0]).toMatchObject({ service: SAMPLE.javaName, method: 'echo', attachments: { token: 'let-me-in' } });
    expect(calls[0].remoteAddress).toMatch(/^127\.0\.0\.1:\d+$/);
    expect(calls[0].timeout).toBeGreaterThan(1000);
    expect(calls[0].timeout).toBeLessThanOrEqual(40_000);
  });

  it('tells services apart by group, version and path, also when their contracts differ', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, add } = await serve({ handle: answering('plain') });
    const other = defineContract({ javaName: SAMPLE.javaName, methods: [method('only', [STRING], STRING)] });
    const variants = [{ group: 'a' }, { version: '2' }, { group: 'a', version: '2' }, { path: 'context/sample' }];
    for (const parameters of variants) add({ parameters, handle: answering(JSON.stringify(parameters)) });
    add({ contract: other, parameters: { group: 'other' }, handle: answering('other') });
    for (const parameters of variants) {
      expect(await refer(port, parameters).call('echo', '')).toBe(JSON.stringify(parameters));
    }
    expect(await refer(port).call('echo', '')).toBe('plain');
    expect(await refer(port, { group: 'other' }, other).call('only', '')).toBe('other');
  });

  it('runs a one-way call without waiting for it', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { open, handle } = holding();
    const { port, calls } = await serve({ handle });
    expect((await refer(port).invoke('echo', ['held'], { oneWay: true })).value).toBeUndefined();
    await eventually(() => expect(calls).toHaveLength(1));
    open();
  });
}

function describeFailures(scheme: string): void {
  it('gives what the service threw as the result, whatever that was', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const circular: Record<string, unknown> = {};
    circular['self'] = circular;
    const unprintable = Object.create(null);
    const thrown = [
      new Error('坏 😀'),
      'text',
      42,
      null,
      Symbol('s'),
      circular,
      unprintable,
      new Error('x'.repeat(MIB)),
    ];
    const { port } = await serve({
      parameters: { payload: MIB / 2 },
      handle: ({ args }) => ({ error: thrown[args[0] as number], attachments: {} }),
    });
    const { invoke } = refer(port);
    const errors = await Promise.all(thrown.map(async (_, index) => (await invoke('twiceInt', [index])).error));
    for (const error of errors) expect(error).toMatchObject({ javaClass: 'java.lang.RuntimeException' });
    expect(errors[0]).toMatchObject({ message: expect.stringContaining('坏 😀') });
  });

  it('keeps the code of an RpcError from the provider', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port } = await serve({ handle: ({ args }) => Promise.reject(new RpcError(args[0] as never, 'No 😀.')) });
    const { call } = refer(port);
    for (const code of CODES) await expect(call('echo', code)).rejects.toMatchObject(failure(code, 'No 😀'));
  });

  it('survives a chain that rejects with anything, or answers nonsense', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { proxy: revoked, revoke } = Proxy.revocable({}, {});
    revoke();
    const thrown = [undefined, null, 'text', Object.create(null), revoked];
    const { port, add } = await serve({ handle: ({ args }) => Promise.reject(thrown[args[0] as number]) });
    add({ parameters: { group: 'nonsense' }, handle: () => 7 });
    for (const index of thrown.keys()) await expect(refer(port).call('twiceInt', index)).rejects.toThrow(RpcError);
    await expect(refer(port, { group: 'nonsense' }).call('twiceInt', 1)).rejects.toThrow(RpcError);
  });

  it('refuses an argument that does not fit before sending, and reports a result that does not', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, calls } = await serve({ handle: answering('not a number') });
    const { call } = refer(port);
    await expect(call('twiceInt', 1.5)).rejects.toMatchObject(failure('BAD_REQUEST', 'arg0'));
    expect(calls).toEqual([]);
    await expect(call('twiceInt', 1)).rejects.toMatchObject(failure('BAD_RESPONSE'));
  });

  it('refuses a service that is not exported, or no longer', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, exporter } = await serve();
    const missing = defineContract({ ...SAMPLE, javaName: 'org.example.Missing' });
    await expect(refer(port, {}, missing).call('echo', '')).rejects.toMatchObject(failure('NO_PROVIDER', 'Missing'));
    exporter.unexport();
    await expect(refer(port).call('echo', '')).rejects.toMatchObject(failure('NO_PROVIDER'));
  });

  it('calls nothing outside the contract', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, calls } = await serve();
    const names = ['constructor', '__proto__', 'toString', 'hasOwnProperty', 'destroy', 'twiceInt'];
    const methods = [...names.map((name) => method(name, [], STRING)), method('twice', [scalar('boolean')], STRING)];
    const { call } = refer(port, {}, defineContract({ javaName: SAMPLE.javaName, methods }));
    for (const name of names) await expect(call(name)).rejects.toMatchObject(failure('BAD_REQUEST', name));
    await expect(call('twice', true)).rejects.toMatchObject(failure('BAD_REQUEST'));
    expect(calls).toEqual([]);
  });

  it("times out by the method's setting, tells the service, and drops the late reply", async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { open, handle } = holding();
    const { port, calls } = await serve({ handle });
    const { call, invoker } = refer(port, { 'echo.timeout': 1000 });
    await invoker.connect();
    await expect(call('echo', 'held')).rejects.toMatchObject(failure('TIMEOUT', '1000 ms'));
    await eventually(() => expect(calls[0].cancellation?.signal.aborted).toBe(true));
    open();
    expect(await call('twiceText', 'a')).toBe('aa');
  });

  it('fails a call when its signal aborts, and sends none whose signal has', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { handle } = holding();
    const { port, calls } = await serve({ handle });
    const { invoke, call } = refer(port);
    const cancellation = new AbortController();
    const held = invoke('echo', ['held'], { cancellation });
    await eventually(() => expect(calls).toHaveLength(1));
    cancellation.abort();
    await expect(held).rejects.toMatchObject(failure('CANCELLED'));
    await expect(invoke('echo', ['never'], { cancellation })).rejects.toMatchObject(failure('CANCELLED'));
    await call('echo', 'last');
    expect(calls.map(({ args }) => args[0])).toEqual(['held', 'last']);
  });

  it('reads a reply that came while the event loop stalled before it times the call out', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port } = await serve({
      handle: ({ args }) => {
        if (args[0] === 'stall') setImmediate(() => stall(3500));
      },
    });
    const { invoke, call } = refer(port);
    await call('echo', 'connect');
    expect((await invoke('echo', ['stall'], { timeout: 3000 })).value).toBe('stall');
  });
}

function describeConnections(scheme: string): void {
  it('shares a connection among references, and closes it after the last one and its calls', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { open, handle } = holding();
    const { port, server, calls } = await serve({ handle });
    const [first, second] = [refer(port, { timeout: 40_000 }), refer(port, { retries: 0 })];
    await first.call('echo', '');
    first.invoker.destroy();
    const held = second.call('echo', 'held');
    await eventually(() => expect(calls).toHaveLength(2));
    expect(calls[0].remoteAddress).toBe(calls[1].remoteAddress);
    second.invoker.destroy();
    await expect(second.call('echo', '')).rejects.toThrow(RpcError);
    open();
    expect(await held).toBe('held');
    await eventually(() => expect(server.connections).toBe(0));
  });

  it('gives a reference with `connections` that many of its own, and uses them all', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, calls } = await serve();
    const own = refer(port, { connections: 3 });
    await own.invoker.connect();
    await refer(port).call('echo', '');
    await eventually(async () => {
      await own.call('echo', '');
      expect(new Set(calls.map(({ remoteAddress }) => remoteAddress)).size).toBe(4);
    });
  });

  it('does not connect a lazy reference before its first call', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port } = await serve();
    await using proxy = await startFaultProxy(port);
    const lazy = refer(proxy.port, { lazy: true });
    await refer(port).call('echo', 'time for a dial to have arrived');
    expect([proxy.accepted, lazy.invoker.isAvailable()]).toEqual([0, true]);
    expect(await lazy.call('echo', 'a')).toBe('a');
  });

  it('fails while the provider is down, and resumes unaided when it starts', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const port = await freePort();
    const { invoker, call } = refer(port);
    await expect(invoker.connect()).rejects.toMatchObject(failure('NETWORK', `127.0.0.1:${port}`));
    await expect(call('echo', '')).rejects.toMatchObject(failure('NETWORK'));
    expect(invoker.isAvailable()).toBe(false);
    const { server } = await serve({ port });
    await eventually(() => expect(invoker.isAvailable()).toBe(true));
    expect(await call('echo', 'back')).toBe('back');
    expect(server.connections).toBe(1);
  });

  it('fails pending calls at once when the connection closes, and tells the service', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, calls } = await serve(holding());
    await using proxy = await startFaultProxy(port);
    const { invoke, call } = refer(proxy.port);
    const held = invoke('echo', ['held'], { timeout: 600_000 });
    await eventually(() => expect(calls).toHaveLength(1));
    const { signal } = calls[0].cancellation!;
    proxy.cut();
    await expect(held).rejects.toMatchObject(failure('NETWORK'));
    await eventually(() => expect(signal.aborted).toBe(true));
    await eventually(async () => expect(await call('echo', 'again')).toBe('again'));
  });

  it('finds a connection that died silently, at both ends, and opens another', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const parameters = { heartbeat: 300, 'heartbeat.timeout': 2000 };
    const { port, server } = await serve({ parameters });
    await using proxy = await startFaultProxy(port);
    const { invoke, call } = refer(proxy.port, parameters);
    await call('echo', '');
    proxy.silence();
    await expect(invoke('echo', ['lost'], { timeout: 600_000 })).rejects.toMatchObject(failure('NETWORK'));
    await eventually(async () => expect(await call('echo', 'again')).toBe('again'));
    await eventually(() => expect(server.connections).toBe(1));
  });

  it('takes no connection for dead because its own event loop stalled', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const parameters = { heartbeat: 200, 'heartbeat.timeout': 2000 };
    const { port, calls } = await serve({ parameters });
    const { call } = refer(port, parameters);
    await call('echo', 'before');
    stall(2500);
    for (let turn = 0; turn < 20; turn++) await call('echo', 'after');
    expect(new Set(calls.map(({ remoteAddress }) => remoteAddress)).size).toBe(1);
  });

  it('drops a peer that sends garbage, and no other', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { open, handle } = holding();
    const { port } = await serve({ handle });
    const held = refer(port).call('echo', 'held');
    const socket = connect(port, '127.0.0.1').resume();
    socket.on('error', () => {}).write(Buffer.alloc(1000, 0xfe));
    await new Promise((resolve) => socket.on('close', resolve));
    open();
    expect(await held).toBe('held');
  });

  it('rejects with EADDRINUSE for a port in use', async () => {
    const { serve } = await openProtocol(scheme);
    await expect(serve({ port: (await serve()).port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
  });
}

function describeLimits(scheme: string): void {
  it.each([
    ['request', 'consumer', ['x'.repeat(100_000), 0]],
    ['request', 'provider', ['x'.repeat(100_000), 0]],
    ['reply', 'consumer', ['x', 100_000]],
    ['reply', 'provider', ['x', 100_000]],
  ])("fails only the call whose %s is over the %s's payload, and names the limit", async (_what, side, args) => {
    const { serve, refer } = await openProtocol(scheme);
    const { open, handle } = holding();
    const limit = { payload: 50_000 };
    const { port } = await serve({ handle, parameters: side === 'provider' ? limit : {} });
    const { call } = refer(port, side === 'consumer' ? limit : {});
    const held = call('echo', 'held');
    await expect(call('repeat', ...args)).rejects.toMatchObject(failure('LIMIT_EXCEEDED', /50,?000/));
    open();
    expect(await held).toBe('held');
  });

  it('has a payload limit of 8 MiB and a depth limit of 1,000 unless they are set', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const nested = (depth: number) => Array.from({ length: depth }).reduce<unknown>((inner) => [inner], 'core');
    const usual = refer((await serve()).port);
    await expect(usual.call('repeat', 'x', 8 * MIB)).rejects.toMatchObject(failure('LIMIT_EXCEEDED'));
    await expect(usual.call('any', nested(1100))).rejects.toMatchObject(failure('LIMIT_EXCEEDED'));
    expect(await usual.call('any', nested(50))).toEqual(nested(50));
    const parameters = { payload: 9 * MIB, 'max-depth': 20 };
    const changed = refer((await serve({ parameters })).port, { payload: 9 * MIB });
    expect((await changed.call('repeat', 'x', 8 * MIB)).length).toBe(8 * MIB);
    await expect(changed.call('any', nested(50))).rejects.toMatchObject(failure('LIMIT_EXCEEDED'));
  });

  it('refuses calls over max-calls at ten times capacity, with one log line, and recovers', async () => {
    const { serve, refer, logs } = await openProtocol(scheme);
    const { open, handle } = holding();
    const { port, calls } = await serve({ handle, parameters: { 'max-calls': 10 } });
    const { call } = refer(port);
    const held = Array.from({ length: 10 }, () => call('echo', 'held'));
    await eventually(() => expect(calls).toHaveLength(10));
    const excess = await Promise.all(Array.from({ length: 90 }, () => call('echo', '').catch(({ code }) => code)));
    expect(new Set(excess)).toEqual(new Set(['LIMIT_EXCEEDED']));
    expect(calls).toHaveLength(10);
    expect(logs.filter(({ count }) => count === undefined)).toHaveLength(1);
    open();
    await Promise.all(held);
    expect(await call('echo', 'again')).toBe('again');
  });

  it('refuses connections over accepts', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port } = await serve({ parameters: { accepts: 1 } });
    const first = refer(port);
    await first.call('echo', '');
    await expect(refer(port, { connections: 1 }).call('echo', '')).rejects.toMatchObject(failure('NETWORK'));
    expect(await first.call('echo', 'still')).toBe('still');
  });
}

function describeClosing(scheme: string): void {
  it('is unavailable while the provider is readonly, which still serves', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, server } = await serve();
    const { invoker, call } = refer(port);
    await call('echo', '');
    server.setReadonly(true);
    await eventually(() => expect(invoker.isAvailable()).toBe(false));
    expect(await call('echo', 'served')).toBe('served');
    server.setReadonly(false);
    await eventually(() => expect(invoker.isAvailable()).toBe(true));
  });

  it('finishes the calls in flight when the server closes, and takes no new connection', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { open, handle } = holding();
    const { port, server, calls } = await serve({ handle, port: await freePort() });
    const held = refer(port).call('repeat', 'held', 500_000);
    await eventually(() => expect(calls).toHaveLength(1));
    let closed = false;
    const closing = server.close(new AbortController().signal).then(() => (closed = true));
    await expect(once(connect(port, '127.0.0.1'), 'connect')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
    expect(closed).toBe(false);
    open();
    expect((await held).length).toBe(2_000_000);
    await closing;
    expect(server.connections).toBe(0);
  });

  it('closes at once when the signal aborts', async () => {
    const { serve, refer } = await openProtocol(scheme);
    const { port, server, calls } = await serve(holding());
    const held = refer(port)
      .call('echo', 'held')
      .catch((error: unknown) => error);
    await eventually(() => expect(calls).toHaveLength(1));
    const deadline = new AbortController();
    const closing = server.close(deadline.signal);
    deadline.abort();
    await closing;
    expect(await held).toMatchObject(failure('NETWORK'));
  });

  it('fails waiting and later calls with CLOSED when the protocol is destroyed', async () => {
    const { port, server, calls } = await (await openProtocol(scheme)).serve(holding());
    const { protocol, refer } = await openProtocol(scheme);
    const { call } = refer(port);
    const held = call('echo', 'held').catch((error: unknown) => error);
    await eventually(() => expect(calls).toHaveLength(1));
    await protocol.destroy();
    expect(await held).toMatchObject(failure('CLOSED'));
    await expect(call('echo', '')).rejects.toMatchObject(failure('CLOSED'));
    await eventually(() => expect(server.connections).toBe(0));
  });
}

function describeTls(scheme: string): void {
  let pem: ReturnType<typeof createCertificates>;
  beforeAll(() => {
    pem = createCertificates();
  });
  afterAll(() => pem.remove());
  type Identity = { cert: string; key: string };
  const serveAs = async ({ cert, key }: Identity, more = {}) =>
    (await openProtocol(scheme, { serverKeyCertChainPath: cert, serverPrivateKeyPath: key, ...more })).serve();
  const echo = async (port: number, identity?: Identity, more = {}) => {
    const own = { clientKeyCertChainPath: identity?.cert, clientPrivateKeyPath: identity?.key };
    const { refer } = await openProtocol(scheme, { clientTrustCertCollectionPath: pem.ca, ...own, ...more });
    return refer(port).call('echo', 'in confidence');
  };

  it('hides calls from the network, with a key that has a password', async () => {
    const { port } = await serveAs(
      { ...pem.server, key: pem.server.encryptedKey },
      { serverKeyPassword: KEY_PASSWORD },
    );
    await using proxy = await startFaultProxy(port);
    let seen = '';
    proxy.onData = (data) => (seen += data.toString('latin1'));
    expect(await echo(proxy.port)).toBe('in confidence');
    expect(seen.length).toBeGreaterThan(500);
    expect(seen).not.toContain('in confidence');
  });

  it('refuses a provider whose certificate is not trusted, or is for another host unless told not to look', async () => {
    await expect(echo((await serveAs(pem.stranger)).port)).rejects.toMatchObject(failure('NETWORK', 'certificate'));
    const { port } = await serveAs(pem.elsewhere);
    await expect(echo(port)).rejects.toMatchObject(failure('NETWORK', 'altnames'));
    expect(await echo(port, undefined, { verifyHostname: false })).toBe('in confidence');
  });

  it('serves only consumers with a trusted certificate under mutual TLS', async () => {
    const { port, calls } = await serveAs(pem.server, { serverTrustCertCollectionPath: pem.ca });
    await expect(echo(port)).rejects.toMatchObject(failure('NETWORK'));
    await expect(echo(port, pem.stranger)).rejects.toMatchObject(failure('NETWORK'));
    await expect((await openProtocol(scheme)).refer(port).call('echo', '')).rejects.toMatchObject(failure('NETWORK'));
    expect(calls).toEqual([]);
    expect(await echo(port, pem.client)).toBe('in confidence');
  });

  it('names the setting that is wrong, and never the password', async () => {
    const encrypted = { ...pem.server, key: pem.server.encryptedKey };
    const wrong = await serveAs(encrypted, { serverKeyPassword: 'not-the-password' }).catch((error) => error);
    expect(wrong).toMatchObject({ code: 'BAD_TLS_CONFIG', message: expect.stringContaining('server-key-password') });
    expect(wrong.stack).not.toContain('not-the-password');
    await expect(serveAs({ ...pem.server, key: `${pem.ca}.missing` })).rejects.toThrow('server-private-key-path');
    await expect((await openProtocol(scheme)).serve({ parameters: { 'ssl-enabled': true } })).rejects.toThrow(
      'server-key-cert-chain-path',
    );
  });
}
