import { it } from 'vitest';
import { expectEverythingToWork } from './everything';

it.each([
  { tool: 'tsc', decorators: 'legacy', module: 'esm', compilerOptions: { emitDecoratorMetadata: true } },
  { tool: 'tsx', decorators: 'standard', module: 'esm' },
  { tool: 'swc', decorators: 'standard', module: 'cjs' },
] as const)(
  "runs Dubbo's features together under $tool with $decorators decorators as $module",
  (options) => expectEverythingToWork(options),
  180_000,
);
