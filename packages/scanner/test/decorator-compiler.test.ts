import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compileDecorators } from '../src';
import { sources } from './sources';

describe('a decorated parameter under the vitest plugin', () => {
  const text = "class Shop {\n  constructor(@Qualifier('main') store: Store) {}\n}";

  it('is compiled when tsconfig.json asks for legacy decorators', () => {
    const { root } = sources({ 'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }' });
    expect(compileDecorators(text, join(root, 'shop.ts')).code).toContain("__param(0, Qualifier('main'))");
  });

  it('is an error under standard decorators, not dropped', () => {
    const { root } = sources({ 'tsconfig.json': '{}' });
    expect(() => compileDecorators(text, join(root, 'shop.ts'))).toThrow(
      /MISPLACED_DECORATOR: .*store[^]*shop\.ts:2:34/,
    );
  });
});
