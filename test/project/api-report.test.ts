// Whatever an entry point exports is promised, so each change to it must show in api/. `-u` rewrites the reports.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { afterAll, describe, expect, it } from 'vitest';
import { ROOT } from '../support/project';

const ENTRIES = {
  index: 'dubbean',
  java: 'dubbean-java',
  rpc: 'dubbean-rpc',
  testing: 'dubbean-testing',
  vitest: 'dubbean-vitest',
};
const typesOf = (entry: string) => join(ROOT, 'dist', 'cjs', `${entry}.d.ts`);
const scratch = mkdtempSync(join(tmpdir(), 'dubbean-api-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function configOf(entry: string) {
  const compilerOptions = {
    target: 'es2023',
    lib: ['es2023', 'esnext.disposable'],
    module: 'nodenext',
    strict: true,
    skipLibCheck: true,
    types: ['node'],
  };
  const silent = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: typesOf(entry),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: Object.keys(ENTRIES).map(typesOf) } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: entry,
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: silent,
        tsdocMessageReporting: silent,
      },
    } as never,
  });
}

describe('the API report', () => {
  let compilerState: CompilerState;

  it.each(Object.entries(ENTRIES))(
    'of the entry point %s is current',
    async (entry, name) => {
      const config = configOf(entry);
      compilerState ??= CompilerState.create(config, { additionalEntryPoints: Object.keys(ENTRIES).map(typesOf) });
      const problems: string[] = [];
      Extractor.invoke(config, {
        compilerState,
        localBuild: true,
        messageCallback(message) {
          message.handled = true;
          if (message.logLevel === 'error') problems.push(message.formatMessageWithLocation(ROOT));
        },
      });
      expect(problems).toEqual([]);
      const report = readFileSync(join(scratch, `${entry}.api.md`), 'utf8').replace(
        /^ *\/\/ (@public)? ?(\(undocumented\))?\n/gm,
        '',
      );
      await expect(report).toMatchFileSnapshot(join(ROOT, 'api', `${name}.api.md`));
    },
    180_000,
  );
});
