import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { DubbeanError, IMPORTER_KEY, messageOf } from '@dubbean/types';
import { isTypeScript, type FileSystem } from '../file-system';

const CIRCULAR_FIX =
  "files that import each other use a class before it is defined. Use 'import type' where only the type is needed, " +
  'and turn emitDecoratorMetadata off: dubbean does not need it.';

function testRunnerImport(): ((file: string) => Promise<unknown>) | undefined {
  return Reflect.get(globalThis, Symbol.for(IMPORTER_KEY)) as ReturnType<typeof testRunnerImport>;
}

/** Loads a file as the application's own imports would, so that both get the same classes. */
export async function importModule(disk: FileSystem, file: string): Promise<unknown> {
  const runnerImport = isTypeScript(file) ? testRunnerImport() : undefined;
  if (!runnerImport && isTypeScript(file) && '__vitest_worker__' in globalThis) {
    throw new DubbeanError(
      'VITEST_PLUGIN_MISSING',
      `${file} cannot be imported under vitest without dubbean's plugin.`,
      {
        fix: "in vitest.config.ts, add `import dubbean from 'dubbean/vitest'` and `plugins: [dubbean()]`.",
      },
    );
  }
  try {
    if (runnerImport) return await runnerImport(file);
    return disk.isModule(file) ? await import(pathToFileURL(file).href) : createRequire(file)(file);
  } catch (cause) {
    const circular = /before initialization|extends value undefined/.test(messageOf(cause));
    throw new DubbeanError('IMPORT_FAILED', `Importing ${file} failed: ${messageOf(cause)}`, {
      fix: circular ? CIRCULAR_FIX : undefined,
      cause,
    });
  }
}
