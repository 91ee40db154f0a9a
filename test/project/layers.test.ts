import { readFileSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Project, ROOT, succeeded } from '../support/project';

const PARTS = [
  'types',
  'container',
  'scanner',
  'hessian',
  'rpc',
  'grpc',
  'protocol-dubbo',
  'protocol-triple',
  'registry-zookeeper',
  'registry-nacos',
  'dubbo',
];

const MAY_IMPORT: Record<string, string[]> = {
  types: [],
  container: ['types'],
  scanner: ['types'],
  hessian: ['types'],
  rpc: ['types'],
  grpc: [],
  'protocol-dubbo': ['rpc', 'hessian', 'grpc', 'types'],
  'protocol-triple': ['rpc', 'hessian', 'grpc', 'types'],
  'registry-zookeeper': ['rpc', 'grpc', 'types'],
  'registry-nacos': ['rpc', 'grpc', 'types'],
  dubbo: ['container', 'rpc', 'types'],
  dubbean: [...PARTS, 'dubbean'],
  testing: [...PARTS, 'dubbean'],
  cli: [...PARTS, 'dubbean', 'cli'],
};

/** What a package's source imports: packages by name, and relative paths as they are from `packages/`. */
function importsOf(name: string): string[] {
  const source = join(ROOT, 'packages', name, 'src');
  return readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [...readFileSync(join(source, file), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, path]) =>
        path.startsWith('.') ? `./${relative(join(ROOT, 'packages'), resolve(source, file, '..', path))}` : path,
      ),
    );
}

describe('packages', () => {
  it.each(readdirSync(join(ROOT, 'packages')))('%s imports only what is below it', (name) => {
    const isForbidden = (path: string) =>
      (path.startsWith('@dubbean/') && !MAY_IMPORT[name].includes(path.slice('@dubbean/'.length))) ||
      (path.startsWith('./') && !path.startsWith(`./${name}/`)) ||
      (path === 'ts-morph' && name !== 'scanner');
    expect(importsOf(name).filter(isForbidden)).toEqual([]);
  });

  it('are loaded only when an application uses them', async () => {
    using project = await new Project({
      'src/main.ts': `
        import { createRequire } from 'node:module';
        import { bootstrap, EnableDubbo, Service } from 'dubbean';
        interface Clock { now(): Promise<number> }
        @Service() class ClockImpl implements Clock { async now() { return 1 } }
        @EnableDubbo() class App {}
        const context = await bootstrap(App, { properties: { 'dubbo.protocol': { host: '127.0.0.1', port: 0 } } });
        console.log(Object.keys(createRequire(import.meta.url).cache).join(' '));
        await context.close();`,
    }).build();
    succeeded(await project.run());
    const loaded = succeeded(await project.run()).stdout.split(' ');
    expect(loaded).toContainEqual(expect.stringContaining('lib/protocol-dubbo.js'));
    const unused =
      /ts-morph|protocol-triple|lib\/grpc|lib\/registry-|node-zookeeper-client|prom-client|opentelemetry|bufbuild|yaml/;
    expect(loaded.filter((file) => unused.test(file))).toEqual([]);
  });
});
