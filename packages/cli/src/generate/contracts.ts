import { DubbeanError, nearestName } from '@dubbean/types';
import { printable } from '../wording';
import type { ClassFile } from './class-file';
import { dataDeclaration, enumDeclaration, errorDeclaration } from './data-writer';
import { Hierarchy, isJdkClass, type Role } from './hierarchy';
import { HEADER, Module, pathOf, type Run } from './module';
import { quoted, typeNames } from './names';
import { serviceDeclaration } from './service-writer';
import { classType } from './signature';
import { collectionOf } from './type-writer';

export interface Contracts {
  /** Text by relative path. */
  readonly files: ReadonlyMap<string, string>;
  readonly services: readonly string[];
  /** The classes that are not in the jars. */
  readonly missing: readonly string[];
}

const WRITERS: Record<Exclude<Role, 'opaque'>, (module: Module) => string[]> = {
  service: serviceDeclaration,
  data: dataDeclaration,
  enum: enumDeclaration,
  error: errorDeclaration,
};

function isWritten(hierarchy: Hierarchy, file: ClassFile): boolean {
  return hierarchy.roleOf(file) !== 'opaque' && !collectionOf(hierarchy, classType(file.name));
}

/** A pattern selects service interfaces. Only a full name selects another class, such as an unchecked exception. */
function select(hierarchy: Hierarchy, pattern: string): ClassFile[] {
  const named = hierarchy.classes.get(pattern);
  if (named && isWritten(hierarchy, named)) return [named];
  const parts = pattern.split(/\*+/).map((part) => part.replace(/[^\w]/g, '\\$&'));
  const matcher = new RegExp(`^${parts.join('.*')}(?:$|\\.)`);
  const services = [...hierarchy.classes.values()].filter(
    (file) =>
      file.kind === 'interface' && file.public && hierarchy.roleOf(file) === 'service' && isWritten(hierarchy, file),
  );
  const selected = services.filter(({ name }) => matcher.test(name));
  if (selected.length > 0) return selected;
  const names = services.map(({ name }) => name);
  const nearest = nearestName(pattern, names) ?? names.find((name) => name.endsWith(`.${pattern}`));
  throw new DubbeanError(
    'NO_CONTRACTS',
    pattern === '*'
      ? 'There is no public interface with methods.'
      : `No public interface with methods matches ${pattern}.`,
    {
      fix: nearest
        ? `did you mean ${nearest}?`
        : 'name the jar that holds the service interfaces, and check --include.',
    },
  );
}

function write(file: ClassFile, run: Run): string {
  const module = new Module(file, run);
  return module.text(WRITERS[run.hierarchy.roleOf(file) as keyof typeof WRITERS](module));
}

/** What the selected classes reach. A class whose values travel brings its subclasses, since any may stand for it. */
function reachedFrom(roots: readonly ClassFile[], hierarchy: Hierarchy): ClassFile[] {
  const reached = new Set(roots);
  const expanded = new Set<ClassFile>();
  const reach = (file: ClassFile, held: boolean): void => {
    reached.add(file);
    if (!held || expanded.has(file)) return;
    expanded.add(file);
    for (const child of hierarchy.descendants(file))
      if (hierarchy.roleOf(child) === hierarchy.roleOf(file) && isWritten(hierarchy, child)) reached.add(child);
  };
  // Names can be given only once all classes are known, so each is written twice: first just to see what it uses.
  for (const file of reached) write(file, { hierarchy, names: new Map(), reach, unknown() {}, warn() {} });
  return [...hierarchy.classes.values()].filter((file) => reached.has(file));
}

export function generateContracts(
  classes: ReadonlyMap<string, ClassFile>,
  patterns: readonly string[],
  warn: (message: string) => void,
): Contracts {
  const hierarchy = new Hierarchy(classes);
  const roots = (patterns.length > 0 ? patterns : ['*']).flatMap((pattern) => select(hierarchy, pattern));
  const reached = reachedFrom(roots, hierarchy);
  const names = typeNames(reached.map(({ name }) => name));
  const unknown = new Map<string, string>();
  const run: Run = {
    hierarchy,
    names,
    reach() {},
    unknown: (javaName, neededBy) => unknown.set(javaName, unknown.get(javaName) ?? neededBy),
    warn,
  };

  const files = new Map<string, string>();
  const index = [HEADER];
  for (const file of reached) {
    const name = names.get(file.name)!;
    const path = pathOf(file.name, name);
    files.set(`${path}.ts`, write(file, run));
    index.push(
      `export ${hierarchy.roleOf(file) === 'error' ? '' : 'type '}{ ${name} } from ${quoted(`./${path}.js`)};`,
    );
  }
  files.set('index.ts', `${index.join('\n')}\n`);

  const isMissing = (name: string): boolean => !classes.has(name) && !isJdkClass(name);
  for (const [name, neededBy] of unknown) {
    const why = isMissing(name) ? 'is not in the given jars' : 'has no TypeScript counterpart';
    warn(`${printable(name)}, which ${neededBy} uses, ${why}: its values are unknown.`);
  }
  return {
    files,
    services: reached.filter((file) => hierarchy.roleOf(file) === 'service').map(({ name }) => name),
    missing: [...unknown.keys()].filter(isMissing).toSorted(),
  };
}
