import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createEnvironment, type EnvironmentOptions } from '../src/environment';

/** A folder with these files, which is removed after the test. */
export function configFolder(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), 'dubbean-config-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** An environment that has these files, and nothing of the test's own process. */
export function environmentWith(files: Record<string, string | Uint8Array>, options: EnvironmentOptions = {}) {
  return createEnvironment({ argv: [], env: {}, configDir: configFolder(files), ...options });
}
