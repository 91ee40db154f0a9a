import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The copy of dubbean that is running. This file is built into its dist/cjs/lib. */
export function ownPackage(): { root: string; version: string; devDependencies: Record<string, string> } {
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as ReturnType<typeof ownPackage>;
  return { root, version: manifest.version, devDependencies: manifest.devDependencies };
}
