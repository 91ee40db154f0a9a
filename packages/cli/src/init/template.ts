const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;

const SOURCES = {
  'src/api/greeter.ts': `/**
 * The contract. It is both what is injected and what Java calls.
 * @java org.example.Greeter
 */
export interface Greeter {
  sayHello(name: string): Promise<string>;
}
`,
  'src/provider/greeter-impl.ts': `import { Service } from 'dubbean';
import type { Greeter } from '../api/greeter.js';

@Service({ version: '1.0.0' })
export class GreeterImpl implements Greeter {
  async sayHello(name: string): Promise<string> {
    return \`Hello, \${name}\`;
  }
}
`,
  'src/consumer/reception.ts': `import { Component, Reference } from 'dubbean';
import type { Greeter } from '../api/greeter.js';

@Component()
export class Reception {
  // To call a Java provider instead, add url: 'dubbo://host:20880', or delete src/provider and set a registry.
  @Reference({ version: '1.0.0', timeout: 3000 }) private greeter!: Greeter;

  welcome(name: string): Promise<string> {
    return this.greeter.sayHello(name);
  }
}
`,
  'src/app.ts': `import { EnableDubbo } from 'dubbean';

// Scans this folder.
@EnableDubbo()
export class App {}
`,
  'src/main.ts': `import { bootstrap } from 'dubbean';
import { App } from './app.js';
import { Reception } from './consumer/reception.js';

const context = await bootstrap(App);
console.log(await context.getBean(Reception).welcome('world'));

// Leave this out to keep serving until SIGTERM or Ctrl-C.
await context.close();
`,
  'test/reception.test.ts': `import { bootstrapTest, mock } from 'dubbean/testing';
import { expect, test } from 'vitest';
import type { Greeter } from '../src/api/greeter.js';
import { App } from '../src/app.js';
import { Reception } from '../src/consumer/reception.js';

test('welcomes a guest with what the greeter says', async () => {
  await using context = await bootstrapTest(App, {
    mocks: [mock<Greeter>('org.example.Greeter', { sayHello: async (name) => \`Hi, \${name}\` })],
  });
  expect(await context.getBean(Reception).welcome('Ada')).toBe('Hi, Ada');
});
`,
  'vitest.config.ts': `import dubbean from 'dubbean/vitest';
import { defineConfig } from 'vitest/config';

// A test's first start also reads the sources.
export default defineConfig({ plugins: [dubbean()], test: { testTimeout: 30_000 } });
`,
  'tsconfig.json': json({
    compilerOptions: {
      target: 'es2022',
      lib: ['es2023', 'esnext.disposable'],
      module: 'nodenext',
      types: ['node'],
      strict: true,
      experimentalDecorators: true,
      skipLibCheck: true,
      sourceMap: true,
      rootDir: 'src',
      outDir: 'dist',
    },
    include: ['src'],
  }),
  '.gitignore': 'node_modules/\ndist/\n',
};

/** The files of a new application. `name` holds only what is safe in a package's name, and so in YAML. */
export function templateFiles(
  name: string,
  tarball: string,
  versions: Readonly<Record<string, string>>,
): Record<string, string> {
  const tools = ['@types/node', 'tsx', 'typescript', 'vitest'];
  return {
    'package.json': json({
      name,
      private: true,
      type: 'module',
      scripts: { start: 'tsx src/main.ts', build: 'tsc', check: 'dubbean check src/app.ts', test: 'vitest run' },
      dependencies: { dubbean: `file:${tarball}` },
      devDependencies: Object.fromEntries(tools.map((tool) => [tool, versions[tool]])),
    }),
    'application.yml': `dubbo:
  application:
    name: '${name}'
  protocol:
    host: 127.0.0.1 # Remove this line to accept calls from other machines.
    port: -1 # The first free port from 20880.
  # registry:
  #   address: zookeeper://127.0.0.1:2181
`,
    ...SOURCES,
  };
}
