import {
  DubbeanError,
  type Annotation,
  type ScanRequest,
  type ScanResult,
  type TypeDeclaration,
  type TypeId,
} from '@dubbean/types';
import type { ComponentScanOptions } from '../annotations/decorators';
import { undefinedArgument } from '../faults';
import type { BeanStore } from './bean-store';
import type { ClassModel } from './class-reader';
import { supertypesOf } from './type-matching';

type Filter = (declaration: TypeDeclaration) => boolean;

export interface ScanFilters {
  readonly include: readonly Filter[];
  readonly exclude: readonly Filter[];
  readonly useDefault: boolean;
}

const NO_FILTERS: ScanFilters = { include: [], exclude: [], useDefault: true };
const COMPONENT_NAMES = new Set(['Component', 'Configuration', 'ConfigurationProperties']);

/** A decorator that is only known from source, and isn't dubbean's, may be composed from `@Component`. */
function isComponent({ name }: Annotation): boolean {
  return COMPONENT_NAMES.has(name) || name.startsWith('?');
}

function matchesAny(filters: readonly Filter[], declaration: TypeDeclaration): boolean {
  return filters.some((filter) => filter(declaration));
}

async function toFilter(store: BeanStore, filter: unknown): Promise<Filter> {
  if (filter instanceof RegExp) return ({ name }) => name.search(filter) >= 0;
  if (typeof filter === 'function' && !/^class\b/.test(Function.prototype.toString.call(filter))) {
    return ({ name, location }) => Boolean(Reflect.apply(filter, undefined, [{ name, file: location.file }]));
  }
  const wanted = await store.reader.identify(filter);
  const isWanted = (id: TypeId): boolean => (typeof filter === 'string' ? store.hasName(id, filter) : id === wanted);
  return ({ id }) => supertypesOf({ kind: 'named', id }, store.types).some((supertype) => isWanted(supertype.id));
}

/** What one `@ComponentScan` asks for. */
export async function readComponentScan(
  store: BeanStore,
  owner: ClassModel,
  { args: [given] }: Annotation,
): Promise<{ requests: ScanRequest[]; filters: ScanFilters }> {
  const options = (
    typeof given === 'string' || Array.isArray(given) ? { basePackages: given } : (given ?? {})
  ) as ComponentScanOptions;
  const { basePackages = [], basePackageClasses = [], includeFilters = [], excludeFilters = [] } = options;
  if ([...basePackageClasses, ...includeFilters, ...excludeFilters].some((item) => item === undefined)) {
    throw undefinedArgument('ComponentScan', owner.name, owner.declaration?.location);
  }
  const unplaced = (name: string): never => {
    throw new DubbeanError(
      'SOURCE_NOT_FOUND',
      `The file that declares ${name} was not found, so there is no folder to scan.`,
      {
        fix: 'keep the sources beside the compiled output, or run `dubbean index` and pass its result as `index` to bootstrap.',
      },
    );
  };
  const requests: ScanRequest[] = [];
  const packages = [basePackages].flat();
  if (packages.length > 0 || basePackageClasses.length === 0) {
    requests.push({ packages, from: { type: owner.declaration?.id ?? unplaced(owner.name) } });
  }
  for (const marker of basePackageClasses) {
    requests.push({ packages: [], from: { type: (await store.reader.identify(marker)) ?? unplaced(marker.name) } });
  }
  const include = await Promise.all(includeFilters.map((filter) => toFilter(store, filter)));
  const exclude = await Promise.all(excludeFilters.map((filter) => toFilter(store, filter)));
  return { requests, filters: { include, exclude, useDefault: options.useDefaultFilters ?? true } };
}

/** The classes of a scan that are to be beans. An excluded class is not imported. */
export async function componentsOf(store: BeanStore, result: ScanResult, filters = NO_FILTERS): Promise<ClassModel[]> {
  store.scanned.push(result.types);
  const models: ClassModel[] = [];
  const { classes } = result;
  // The decorated ones come first.
  const ids = filters.include.length > 0 ? [...new Set([...classes, ...result.types])] : classes;
  for (let index = 0; index < ids.length; index++) {
    const declaration = store.types.declaration(ids[index]!);
    if (declaration?.kind !== 'class' || declaration.abstract) continue;
    const { id, name, location } = declaration;
    const included = matchesAny(filters.include, declaration);
    if (!included && index >= classes.length) continue;
    const type = { kind: 'named', id } as const;
    if (matchesAny(filters.exclude, declaration) || (!included && !filters.useDefault)) {
      store.leftOut.push({ label: name, name, type, reason: 'of a filter of @ComponentScan' });
      continue;
    }
    const read = store.reader.readType(type);
    const model = read instanceof Promise ? await read : read;
    if (model && (included || model.annotations.some(isComponent))) models.push(model);
    else if (included) {
      const description = `${name} matches an include filter, but the scan can't import it.`;
      store.faults.push(
        new DubbeanError('CLASS_NOT_LOADABLE', description, {
          location,
          fix: 'export it and give it a decorator, or list it in @Import().',
        }),
      );
    }
  }
  return models;
}
