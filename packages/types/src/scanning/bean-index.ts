import type { TypeDeclaration, TypeId } from '../declarations';
import { DubbeanError } from '../errors';
import { unpackIndex, type PackedIndex } from './packed-index';

/**
 * Starters are published with their index, so every later dubbean must read this format. New optional fields
 * keep the number, and readers ignore fields that they don't know. Only a change of meaning raises it.
 */
export const INDEX_FORMAT = 1;

/** The default export of a module that `dubbean index` wrote. */
export interface BeanIndex {
  readonly format: number;
  /** The modules that export its classes. */
  readonly modules: Readonly<Record<string, () => Promise<unknown>>>;
  /** The indexes of other packages, by package name. */
  readonly indexes?: Readonly<Record<string, () => Promise<unknown>>>;
  /** JSON, since that loads faster than an object literal, and no minifier touches it. */
  readonly data: string;
}

/** What `BeanIndex.data` holds, once it is unpacked. Paths have forward slashes and start at `base`. */
export interface IndexData {
  /** The class that the index was made for. */
  readonly app: TypeId;
  /** What stands for the package's own folder: `.`, or a starter's name. */
  readonly base: string;
  /** The folders and globs of which every file is in `files`. */
  readonly scanned: readonly string[];
  /** The top-level types of each scanned file. */
  readonly files: Readonly<Record<string, readonly TypeId[]>>;
  /** The types of each scanned package that has no index. */
  readonly packages: Readonly<Record<string, readonly TypeId[]>>;
  /** Those of `BeanIndex.indexes` that apply without being scanned. */
  readonly starters: readonly string[];
  /** Of the packages that conditions ask for, those that were installed. */
  readonly installed: readonly string[];
  readonly declarations: readonly IndexEntry[];
}

export interface IndexEntry {
  readonly declaration: TypeDeclaration;
  /** For a class that can be imported: its module's key in `BeanIndex.modules`, and its name there. */
  readonly module?: string | undefined;
  readonly exportedAs?: string | undefined;
}

const get = (holder: unknown, key: string): unknown => Reflect.get(Object(holder) as object, key);

/** An export of a loaded module. What Node imports from CommonJS may be one level down. */
export function exportOf(module: unknown, name: string): unknown {
  if (name !== 'default') return get(module, name) ?? get(get(module, 'default'), name);
  const inner = get(module, name);
  return get(inner, '__esModule') ? get(inner, name) : (inner ?? module);
}

/** `origin` names the index in errors. */
export function readIndex(index: unknown, origin: string): IndexData {
  const { format, modules, data } = Object(index) as Partial<BeanIndex>;
  if (typeof format === 'number' && format > INDEX_FORMAT) {
    throw new DubbeanError(
      'INDEX_FORMAT',
      `${origin} has format ${format}, and this dubbean reads up to ${INDEX_FORMAT}.`,
      {
        fix: 'upgrade dubbean, or write the index again with this version.',
      },
    );
  }
  let cause: unknown;
  try {
    if (format === INDEX_FORMAT && modules) return unpackIndex(JSON.parse(data ?? '') as PackedIndex);
  } catch (error) {
    cause = error;
  }
  throw new DubbeanError('INVALID_INDEX', `${origin} is not an index.`, {
    fix: 'use the default export of the file that `dubbean index <file> --out <file>` writes, unedited.',
    cause,
  });
}
