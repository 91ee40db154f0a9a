import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';

export function classesIn(folder: string): Record<string, Uint8Array> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.class'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
}

export function jarOf(classes: Record<string, Uint8Array>): Uint8Array {
  return zipSync({ 'META-INF/MANIFEST.MF': Buffer.from('Manifest-Version: 1.0\r\n'), ...classes });
}
