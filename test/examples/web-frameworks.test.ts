import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { startNode, type TestProcess } from '../support/process';
import { ROOT, TSC, execute, succeeded } from '../support/project';

const folderOf = (example: string) => join(ROOT, 'examples', example);
const addressIn = async (process: TestProcess, line: string) => (await process.waitForLine(line)).split(' ').at(-1)!;

function start(example: string, file: string, ...args: string[]) {
  return startNode(['--import', 'tsx', file, ...args], { cwd: folderOf(example), env: { HTTP_PORT: '0' } });
}

async function hello(site: string) {
  const response = await fetch(`${site}/hello/Ada`, { headers: { connection: 'close' } });
  return [response.status, await response.json()];
}

describe('the examples in web frameworks', { timeout: 180_000 }, () => {
  it('Fastify answers with what a provider says, with 503 once that has gone, and ends on SIGTERM', async () => {
    await using provider = start('greeting', 'provider/main.ts');
    await using web = start('fastify', 'main.ts', `--greeter.url=${await addressIn(provider, 'Serving')}`);
    const site = await addressIn(web, 'Listening');
    expect(await hello(site)).toEqual([200, { greeting: 'Hello, Ada' }]);

    await provider.stop();
    expect((await hello(site))[0]).toBe(503);
    web.child.kill('SIGTERM');
    expect(await web.exited).toEqual({ code: 0, signal: null });
  });

  it('NestJS injects a reference into a controller', async () => {
    await using provider = start('greeting', 'provider/main.ts');
    await using web = start('nestjs', 'main.ts', `--greeter.url=${await addressIn(provider, 'Serving')}`);
    expect(await hello(await addressIn(web, 'Listening'))).toEqual([200, { greeting: 'Hello, Ada' }]);
  });

  it.each(['fastify', 'nestjs'])('%s passes the type checker', async (example) => {
    expect(succeeded(await execute(process.execPath, [TSC, '--noEmit'], folderOf(example))).stdout).toBe('');
  });
});
