// What the process that runs the application offers.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';

/** Where the vitest plugin leaves vitest's own `import`, which unlike ours can load TypeScript. */
export const IMPORTER_KEY = 'dubbean.importer';

export function isInstalled(specifier: string, folder: string): boolean {
  if (isBuiltin(specifier)) return true;
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  if (existsSync(join(folder, 'node_modules', name, 'package.json'))) return true;
  return dirname(folder) !== folder && isInstalled(specifier, dirname(folder));
}
