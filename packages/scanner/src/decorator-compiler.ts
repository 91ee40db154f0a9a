import { dirname } from 'node:path';
import { FileSystem } from './file-system';
import { ModuleResolver } from './linking/module-resolver';
import { loadCompiler, ts } from './syntax/compiler';

/** Compiles one file's decorators away, in the style that the nearest tsconfig.json asks for. */
export function compileDecorators(text: string, file: string): { code: string; map: string } {
  loadCompiler();
  const disk = new FileSystem();
  const tsconfig = new ModuleResolver(disk).tsconfigFor(dirname(file));
  const configured = (tsconfig === undefined ? undefined : disk.tsconfigAt(tsconfig).config.compilerOptions) ?? {};
  const { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, verbatimModuleSyntax } = configured;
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
