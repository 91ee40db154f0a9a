import { describe, it } from 'vitest';
import { expectSuiteToPass, type SuiteOptions } from './suite';

const BUILDS: SuiteOptions[] = [
  { tool: 'tsc', decorators: 'legacy', module: 'esm', from: 'sources', check: true },
  { tool: 'tsc', decorators: 'standard', module: 'cjs', from: 'sources', check: true },
  { tool: 'tsx', decorators: 'legacy', module: 'cjs', from: 'sources' },
  { tool: 'tsx', decorators: 'standard', module: 'esm', from: 'sources' },
  { tool: 'swc', decorators: 'legacy', module: 'cjs', from: 'sources' },
  { tool: 'swc', decorators: 'standard', module: 'esm', from: 'sources' },
  {
    tool: 'tsc',
    decorators: 'legacy',
    module: 'cjs',
    from: 'index',
    compilerOptions: { useDefineForClassFields: false },
  },
  { tool: 'tsc', decorators: 'standard', module: 'esm', from: 'bundle' },
];

describe('the container suite', { timeout: 600_000 }, () => {
  for (const build of BUILDS) {
    const { tool, decorators, module, from } = build;
    it(`passes under ${tool} with ${decorators} decorators as ${module}, from the ${from}`, () =>
      expectSuiteToPass(build));
  }
});
