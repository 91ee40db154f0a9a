// Follows a name through scopes, imports and re-exports to what it stands for.
import { isDeclarationFile } from '../file-system';
import type { Binding, QualifiedName } from '../syntax/summary';
import { isRelative } from './module-resolver';
import type { Project, SourceFile, Target } from './project';

/**
 * TypeScript lets a type and a value share a name; classes and enums are both. A decorator is a value that isn't
 * followed into .d.ts files, which don't say what it does.
 */
type Meaning = 'type' | 'value' | 'decorator';

/** Their types are known by name, so an application that only names them never has their files read. */
const WELL_KNOWN = /^(dubbean|pino)(\/|$)/;

export class NameLookup {
  readonly #project: Project;
  readonly #meaning: Meaning;
  /** Re-exports may form a circle. */
  #visited: Set<string> | undefined;

  constructor(project: Project, meaning: Meaning) {
    this.#project = project;
    this.#meaning = meaning;
  }

  /** Undefined for a name that is imported but can't be followed. */
  inScope(file: SourceFile, scope: string, name: QualifiedName): Target | undefined {
    for (let outer = scope; outer !== ''; outer = outer.replace(/[^.]*\.$/, '')) {
      const declared = this.#declared(file, outer, name);
      if (declared) return declared;
    }
    const declared = this.#declared(file, '', name);
    if (declared) return declared;
    const binding = file.summary.imports.find(({ as }) => as === name[0]);
    if (binding) return this.#follow(file, binding, name.slice(1));
    return { kind: 'external', module: 'global', name: name.join('.') };
  }

  inModule(importer: SourceFile, specifier: string, name: QualifiedName): Target | undefined {
    const wellKnown = WELL_KNOWN.exec(specifier)?.[1];
    if (wellKnown) {
      const last = name.at(-1) ?? '';
      return { kind: 'external', module: last === 'Logger' ? 'pino' : wellKnown, name: last };
    }
    const path = this.#project.modules.resolve(specifier, importer.path);
    const readable = path !== undefined && !(this.#meaning === 'decorator' && isDeclarationFile(path));
    const { packageImports } = this.#project;
    if (readable && !isRelative(specifier) && !(importer.ambient && packageImports.has(specifier))) {
      packageImports.set(specifier, importer.path);
    }
    const target = readable ? this.exportedBy(this.#project.file(path), name) : undefined;
    if (target || isRelative(specifier)) return target;
    const bare = name.length > 1 && name[0] === 'default' ? name.slice(1) : name;
    return { kind: 'external', module: specifier.replace(/^node:/, ''), name: bare.join('.') };
  }

  exportedBy(file: SourceFile, name: QualifiedName): Target | undefined {
    if (name.length === 0) return { kind: 'module', file };
    if (!this.#firstVisit(`${file.path}#${name.join('.')}`)) return undefined;
    const { exports, exportsAllOf = [] } = file.summary;
    const rest = name.slice(1);
    for (const binding of exports) {
      if (binding.as !== name[0] && binding.as !== '=') continue;
      const target = this.#follow(file, binding, binding.as === '=' && name[0] !== 'default' ? name : rest);
      if (target && !(target.kind === 'external' && target.module === 'global')) return target;
    }
    if (name[0] === 'default') return rest.length > 0 ? this.exportedBy(file, rest) : undefined;
    let guess: Target | undefined;
    for (const specifier of exportsAllOf) {
      const target = this.inModule(file, specifier, name);
      if (target && target.kind !== 'external') return target;
      // A module that isn't read seems to export every name, so it counts only when no other does.
      guess ??= target;
    }
    return guess;
  }

  #firstVisit(key: string): boolean {
    this.#visited ??= new Set();
    return !this.#visited.has(key) && Boolean(this.#visited.add(key));
  }

  #follow(file: SourceFile, { name, from }: Binding, rest: QualifiedName): Target | undefined {
    if (from !== undefined) return this.inModule(file, from, name === '*' ? rest : [name, ...rest]);
    const local = [...name.split('.'), ...rest];
    return this.#firstVisit(`${file.path}:${local.join('.')}`) ? this.inScope(file, '', local) : undefined;
  }

  #declared(file: SourceFile, scope: string, name: QualifiedName): Target | undefined {
    const type = file.types.get(scope + name.join('.'));
    if (this.#meaning === 'type') return type;
    if (type?.syntax.kind === 'class') return type;
    const constants = file.types.get(scope + name.slice(0, -1).join('.'))?.syntax.constants;
    const constant = constants?.find((candidate) => candidate.name === name.at(-1));
    if (constant) return { kind: 'value', file, value: { kind: 'value', value: constant.value }, path: [] };
    const value = scope === '' ? file.summary.values?.find((candidate) => candidate.name === name[0]) : undefined;
    return value && { kind: 'value', file, value: value.value, path: name.slice(1) };
  }
}

export function lookUp(
  project: Project,
  meaning: Meaning,
  file: SourceFile,
  scope: string,
  name: QualifiedName,
): Target | undefined {
  return new NameLookup(project, meaning).inScope(file, scope, name);
}

/** Every name that a module exports, with those of `export *`. */
export function exportedNames(project: Project, entry: SourceFile): string[] {
  const files = new Set([entry]);
  const names = new Set<string>();
  for (const file of files) {
    for (const { as } of file.summary.exports) names.add(as);
    for (const specifier of file.summary.exportsAllOf ?? []) files.add(project.imported(specifier, file) ?? entry);
  }
  return [...names];
}
