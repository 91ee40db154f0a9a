import { describe, it } from 'vitest';
import { TOOLCHAINS } from '../support/project';
import { expectSuiteToPass } from './suite';

describe('the container suite', { timeout: 600_000 }, () => {
  it.each(TOOLCHAINS)('passes under $tool with $decorators decorators as $module', expectSuiteToPass);

  it.each(['tsc', 'swc'] as const)('passes under %s with emitDecoratorMetadata', (tool) =>
    expectSuiteToPass({ tool, compilerOptions: { emitDecoratorMetadata: true } }),
  );

  it('passes from a bundle with legacy decorators', () => expectSuiteToPass({ from: 'bundle' }));
});
