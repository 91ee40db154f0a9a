import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { connect as connectHttp2 } from 'node:http2';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openProtocol } from '../support/protocol-kit';
import { startProvider } from './applications';

const JSON_TYPE = { 'content-type': 'application/json' };

async function serve(properties = {}) {
  const { port, context } = await startProvider(properties);
  const send = (path: string, body: string | Buffer, headers = {}, method = 'POST') =>
    fetch(`http://127.0.0.1:${port}/triple.${path}`, { method, body, headers: { ...JSON_TYPE, ...headers } });
  const post = async (...args: Parameters<typeof send>) => {
    const response = await send(...args);
    return `${response.status} ${await response.text()}`;
  };
  return { port, context, send, post };
}

describe('plain JSON on the Triple port', () => {
  it('answers curl', async () => {
    const { port } = await serve();
    const args = ['-s', '--noproxy', '*', '-H', 'content-type: application/json', '-d', '["world"]'];
    const { stdout } = await promisify(execFile)('curl', [...args, `http://127.0.0.1:${port}/triple.Till/greet`]);
    expect(stdout).toBe('"Node greets world"');
  });

  it('keeps longs and decimals, over HTTP/1.1 and HTTP/2', async () => {
    const { port, post } = await serve();
    const request = '[{"id": 9007199254740993, "total": 17.60}, ["a"]]';
    const reply = '{"id":"9007199254740994","total":"17.60","note":"a"}';
    expect(await post('Till/charge', request)).toBe(`200 ${reply}`);
    const session = connectHttp2(`http://127.0.0.1:${port}`);
    onTestFinished(() => session.close());
    const stream = session.request({ ':method': 'POST', ':path': '/triple.Till/charge', ...JSON_TYPE }).end(request);
    expect(Buffer.concat(await stream.toArray()).toString()).toBe(reply);
  });

  it('takes arguments by name, alone, gzipped or not at all, and attachments as headers', async () => {
    const { post, send } = await serve();
    for (const body of ['{"name":"a"}', '"a"']) expect(await post('Till/greet', body)).toBe('200 "Node greets a"');
    expect(await post('Till/greet?x=1', gzipSync('["a"]'), { 'content-encoding': 'gzip' })).toBe('200 "Node greets a"');
    expect(await post('Till/touch', '')).toBe('200 null');
    const response = await send('Till/attachment', '["tenant"]', { Tenant: 'blue' });
    expect([await response.json(), response.headers.get('servedby')]).toEqual(['blue', 'node']);
  });

  it('chooses the overload that fits, and asks which when several do', async () => {
    const { post } = await serve();
    expect(await post('Till/twice', '["ab"]')).toBe('200 "abab"');
    expect(await post('Till/twice', '["21"]')).toMatch(/^400 .*several overloads.*dubbean-parameter-types/);
    expect(await post('Till/twice', '["21"]', { 'dubbean-parameter-types': 'long' })).toBe('200 "42"');
  });

  it('passes through the filters, with the group, version and token in headers', async () => {
    const { post } = await serve({ 'dubbo.provider': { token: 'hush', group: 'g', version: '2' } });
    expect(await post('Till/greet', '["a"]')).toMatch(/^403 /);
    expect(await post('Till/greet', '["a"]', { token: 'hush' })).toMatch(/^200 /);
    const named = (version: string) => ({ token: 'hush', 'tri-service-group': 'g', 'tri-service-version': version });
    expect(await post('Till/greet', '["a"]', named('2'))).toMatch(/^200 /);
    expect(await post('Till/greet', '["a"]', named('3'))).toMatch(/^404 .*only g\/triple.Till:2/);
  });

  it('says what is wrong with a request, with the status that fits', async () => {
    const { post } = await serve({ 'dubbo.protocol.payload': 10_000 });
    expect(await post('Till/greet', '["nobody"]')).toBe('500 {"status":"500","code":"REMOTE","message":"没有 a+b"}');
    expect(await post('Till/greet', '["a"')).toMatch(/^400 .*BAD_REQUEST/);
    expect(await post('Till/greet', Buffer.from([0x22, 0xff, 0x22]))).toMatch(/^400 /);
    expect(await post('Till/sleep', '[1.5]')).toMatch(/^400 .*milliseconds/);
    expect(await post('Ticker/count', '[1]')).toMatch(/^400 .*only over gRPC/);
    for (const name of ['constructor', '__proto__', 'twiceText'])
      expect(await post(`Till/${name}`, '[]')).toMatch(/^404 /);
    expect(await post('Till/greet', '["a"]', {}, 'PUT')).toMatch(/^405 /);
    expect(await post('Till/greet', '["a"]', { 'content-type': 'text/plain' })).toMatch(/^415 /);
    expect(await post('Till/greet', `["${'x'.repeat(20_000)}"]`)).toMatch(/^413 .*10000 bytes/);
    const bomb = gzipSync(`["${'x'.repeat(5_000_000)}"]`);
    expect(await post('Till/greet', bomb, { 'content-encoding': 'gzip' })).toMatch(/^413 .*10000 bytes/);
    expect(await post('Till/greet', '['.repeat(2000))).toMatch(/^413 .*1000 levels/);
    expect(await post('Till/sleep', '[60000]', { 'tri-service-timeout': '100' })).toMatch(/^504 /);
  });

  it('gives a body only so long to arrive', async () => {
    const { port } = await serve({ 'dubbo.protocol.frame-timeout': 1000 });
    const socket = connect(port, '127.0.0.1').on('error', () => {});
    socket.write(
      'POST /triple.Till/greet HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: 9\r\n\r\n[',
    );
    await expect(once(socket.resume(), 'close')).resolves.toBeDefined();
  });

  it('finishes a running call at shutdown, and does not wait for an idle connection', async () => {
    const { serve: listen } = await openProtocol('tri');
    let closing: Promise<void> | undefined;
    const { port, server } = await listen({
      handle: ({ args }) => void (args[0] === 'last' && (closing = server.close(new AbortController().signal))),
    });
    const echo = async (word: string) => {
      const request = { method: 'POST', headers: JSON_TYPE, body: `"${word}"` };
      return (await fetch(`http://127.0.0.1:${port}/org.example.Sample/echo`, request)).json();
    };
    await Promise.all([echo('a'), echo('b')]);
    expect(await echo('last')).toBe('last');
    await closing;
    expect(server.connections).toBe(0);
  });
});
