import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const BLOCK = 512;

/** One file in the ustar format. npm itself isn't used: `npm pack` runs `prepare`, which an installed copy can't. */
function tarEntry(path: string, content: Buffer, executable: boolean): Buffer {
  const entry = Buffer.alloc(BLOCK + Math.ceil(content.length / BLOCK) * BLOCK);
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');
  const slash = path.lastIndexOf('/');
  entry.write(path.slice(slash + 1), 0, 100);
  entry.write(octal(executable ? 0o755 : 0o644, 7), 100);
  entry.write(`${octal(0, 7)}\0${octal(0, 7)}\0${octal(content.length, 11)}\0${octal(0, 11)}`, 108);
  entry.write(`${' '.repeat(8)}0`, 148); // The checksum counts its own field as spaces.
  entry.write('ustar\u000000', 257);
  entry.write(path.slice(0, slash), 345, 155);
  const checksum = entry.reduce((sum, byte) => sum + byte, 0);
  entry.write(`${octal(checksum, 6)}\0`, 148);
  content.copy(entry, BLOCK);
  return entry;
}

/** A built copy of dubbean, as a package that npm and pnpm install. */
export function packPackage(root: string): Buffer {
  const built = readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' })
    .map((name) => `dist/${name.replaceAll('\\', '/')}`)
    .filter((name) => statSync(join(root, name)).isFile());
  const names = ['package.json', 'LICENSE', 'README.md', ...built.sort()].filter((name) =>
    existsSync(join(root, name)),
  );
  const entries = names.map((name) =>
    tarEntry(`package/${name}`, readFileSync(join(root, name)), name === 'dist/bin.js'),
  );
  return gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]));
}
