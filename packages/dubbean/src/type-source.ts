import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SourceTypes } from '@dubbean/scanner';
import {
  DubbeanError,
  IndexedTypes,
  captureFrames,
  isInstalled,
  nearestName,
  type BeanIndex,
  type NamedTypeRef,
  type TypeDeclaration,
  type TypeSource,
} from '@dubbean/types';

type ScanLog = ConstructorParameters<typeof SourceTypes>[0]['log'];

/** Enough to reach the file whose top-level await is waiting for `bootstrap`. */
const CALLER_FRAMES = 50;

/** Undefined in a bundle. The path is computed so that no bundler follows it to ts-morph. */
function scannerFile(): string | undefined {
  try {
    const file = fileURLToPath(new URL(['./scanner', 'js'].join('.'), import.meta.url));
    return /[\\/]cjs[\\/]lib[\\/]scanner\.js$/.test(file) && existsSync(file) ? file : undefined;
  } catch {
    return undefined; // A bundle in ESM format has no __filename.
  }
}

function openSources(log: ScanLog, callers?: readonly NodeJS.CallSite[]): SourceTypes {
  const file = scannerFile();
  if (file === undefined) {
    throw new DubbeanError('INDEX_REQUIRED', 'This application is bundled, so it has no sources to scan.', {
      fix: 'run `dubbean index <file that declares App> --out <file>` before bundling, and pass its default export as `index`.',
    });
  }
  const scanner = createRequire(file)(file) as { SourceTypes: typeof SourceTypes };
  return new scanner.SourceTypes({ log, callers });
}

/** A bundle has no node_modules, and holds the packages that were installed when it was made. */
function hasPackage(name: string, wasInstalled: boolean): boolean {
  if (wasInstalled && scannerFile() === undefined) return true;
  return [dirname(resolve(process.argv[1] ?? 'main')), process.cwd()].some((folder) => isInstalled(name, folder));
}

async function openIndex(index: BeanIndex): Promise<TypeSource> {
  const types = new IndexedTypes(hasPackage);
  await types.addApplication(index);
  return types;
}

/** The types of a running application. */
export async function openTypeSource(options: { index?: BeanIndex | undefined; logger: ScanLog }): Promise<TypeSource> {
  if (options.index !== undefined) return openIndex(options.index);
  return openSources(options.logger, captureFrames(CALLER_FRAMES));
}

/** The types of a file, for tools. Nothing of the application is imported: `loadClass` and `describe` find nothing. */
export async function readTypeSource(
  file: string,
  logger: ScanLog,
): Promise<{ types: TypeSource; declarations: readonly TypeDeclaration[] }> {
  const types = openSources(logger);
  return { types, declarations: await types.readFile(file) };
}

/** A type by its TypeScript or Java name, for a contract without a container. */
export async function findType(
  source: { readonly file: string | URL } | { readonly index: BeanIndex },
  name: string,
  logger: ScanLog,
): Promise<{ types: TypeSource; type: NamedTypeRef }> {
  let types: TypeSource;
  let declared: TypeDeclaration[] = [];
  let origin = 'The index';
  if ('index' in source) {
    types = await openIndex(source.index);
  } else {
    const { file } = source;
    origin = typeof file !== 'string' || file.startsWith('file:') ? fileURLToPath(file) : file;
    const sources = openSources(logger, captureFrames(CALLER_FRAMES));
    declared = await sources.readFile(origin);
    types = sources;
  }
  const named = (declaration: TypeDeclaration): boolean => declaration.javaName === name || declaration.name === name;
  const candidates = declared.some(named) ? declared : [...types.declarations()];
  const [match, ...others] = candidates.filter(named);
  if (!match) {
    const near = nearestName(
      name,
      candidates.flatMap((type) => [type.name, type.javaName ?? type.name]),
    );
    throw new DubbeanError('NO_SUCH_CONTRACT', `${origin} has no type named ${name}.`, {
      fix: near ? `did you mean ${near}?` : "give an interface's TypeScript name, or the name in its @java tag.",
    });
  }
  if (others.length > 0) {
    const files = [match, ...others].map(({ location }) => location.file).join(', ');
    throw new DubbeanError('AMBIGUOUS_CONTRACT', `${origin} has several types named ${name}, in ${files}.`, {
      fix: 'give each a different @java name, and use that.',
    });
  }
  return { types, type: { kind: 'named', id: match.id } };
}
