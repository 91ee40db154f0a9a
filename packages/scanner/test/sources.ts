import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { SourceTypes } from '../src';

/** Files in a temporary folder, which are read but never run. */
export function sources(files: Record<string, string | Uint8Array>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'dubbean-sources-')));
  const warnings: string[] = [];
  const log = { warn: (message: string) => void warnings.push(message) };
  vi.stubEnv('DUBBEAN_CACHE_DIR', join(root, '.cache'));
  onTestFinished(async () => {
    await new Promise(setImmediate); // The cache is written in the next turn.
    rmSync(root, { recursive: true, force: true });
  });

  function write(more: typeof files) {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
  }

  write({ 'package.json': '{ "name": "app" }', ...files });
  const types = new SourceTypes({ log });

  async function declared(name: string, file = 'main.ts') {
    const found = (await types.readFile(join(root, file))).find((declaration) => declaration.name === name);
    if (!found) throw new Error(`${file} has no ${name}`);
    return found;
  }

  async function fieldTypes(name: string, file?: string) {
    return Object.fromEntries((await declared(name, file)).fields!.map((field) => [field.name, field.type]));
  }

  const scan = (...packages: string[]) => types.scan({ packages, from: { folder: root } });
  return { root, types, log, warnings, write, declared, fieldTypes, scan };
}

export const named = (id: string, ...args: object[]) => ({ kind: 'named', id, ...(args.length > 0 && { args }) });
export const scalar = (name: string) => ({ kind: 'scalar', name });
