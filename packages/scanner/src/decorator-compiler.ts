import { dirname } from 'node:path';
import { DubbeanError } from '@dubbean/types';
import { FileSystem } from './file-system';
import { ModuleResolver } from './linking/module-resolver';
import { loadCompiler, ts } from './syntax/compiler';
import { summarize } from './syntax/summarize';

/** Without its type checker, TypeScript would drop them without a word. */
function refuseParameterDecorators(text: string, file: string): void {
  const parameters = summarize(file, text).declarations.flatMap(({ constructorParameters = [], members = [] }) => [
    ...constructorParameters,
    ...members.flatMap(({ parameters = [] }) => parameters),
  ]);
  const decorated = parameters.find(({ decorators }) => decorators);
  if (!decorated) return;
  throw new DubbeanError(
    'MISPLACED_DECORATOR',
    `The parameter ${decorated.name} has a decorator, which standard decorators do not allow.`,
    {
      location: { file, line: decorated.at[0], column: decorated.at[1] },
      fix: 'inject a field instead, or set "experimentalDecorators": true in tsconfig.json.',
    },
  );
}

/** Compiles one file's decorators away, in the style that the nearest tsconfig.json asks for. */
export function compileDecorators(text: string, file: string): { code: string; map: string } {
  loadCompiler();
  const disk = new FileSystem();
  const tsconfig = new ModuleResolver(disk).tsconfigFor(dirname(file));
  const configured = (tsconfig === undefined ? undefined : disk.tsconfigAt(tsconfig).config.compilerOptions) ?? {};
  const { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, verbatimModuleSyntax } = configured;
  if (!experimentalDecorators) refuseParameterDecorators(text, file);
  const { outputText, sourceMapText } = ts.transpileModule(text, {
    fileName: file,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.Preserve,
      sourceMap: true,
      inlineSources: true,
      experimentalDecorators,
      emitDecoratorMetadata,
      useDefineForClassFields,
      verbatimModuleSyntax,
    },
  });
  return { code: outputText.replace(/\/\/# sourceMappingURL=\S*\s*$/, ''), map: sourceMapText! };
}
