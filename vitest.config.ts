import { defineConfig } from 'vitest/config';

const exclude = ['**/node_modules/**', '**/fixtures/**'];
if (process.env['DUBBEAN_TEST_FULL'] !== '1') exclude.push('**/*.full.test.ts');

export default defineConfig({
  oxc: { decorator: { legacy: true } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 180_000,
    maxWorkers: 3,
    // The built package is loaded by Node, as it is for users who have it in node_modules.
    server: { deps: { external: [/\/dist\/(cjs|esm)\//] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'loopback',
          globalSetup: ['test/support/default-ports.ts'],
          include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: [...exclude, 'test/packaging/**'],
        },
      },
      // These install from the package registry, so they run outside the loopback-only namespace.
      { extends: true, test: { name: 'packaging', include: ['test/packaging/**/*.test.ts'], exclude } },
    ],
  },
});
