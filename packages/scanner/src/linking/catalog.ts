import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { typeNameOf, type NamedTypeRef, type TypeDeclaration, type TypeId, type TypeRef } from '@dubbean/types';
import { compact, type TypeSyntax } from '../syntax/summary';
import { isErrorId } from './known-types';
import { NameLookup } from './names';
import type { DeclaredType, Project } from './project';
import { TypeLinker, javaNameOf, siteOf, type Site } from './type-linker';

type Members = Pick<TypeDeclaration, 'constructorParameters' | 'fields' | 'methods'>;

const MEMBER_KEYS = ['constructorParameters', 'fields', 'methods'] as const;
const ENTRY_POINTS = ['index', 'rpc', 'java', 'testing'];
const PINO_LOGGER: TypeDeclaration = {
  id: 'pino#Logger',
  kind: 'interface',
  name: 'Logger',
  location: { file: 'pino', line: 1, column: 1 },
  ambient: true,
};

/** Links each declaration when it is first asked for, so that files nobody needs are never read. */
export class Catalog {
  readonly #project: Project;
  readonly #linker: TypeLinker;
  readonly #declarations = new Map<TypeId, TypeDeclaration | undefined>([[PINO_LOGGER.id, PINO_LOGGER]]);

  constructor(project: Project) {
    this.#project = project;
    this.#linker = new TypeLinker(project);
  }

  declaration(id: TypeId): TypeDeclaration | undefined {
    if (this.#declarations.has(id)) return this.#declarations.get(id);
    const type = id.startsWith('dubbean#') ? this.#builtin(id) : this.#project.typeWithId(id);
    if (!type && !id.startsWith('dubbean#')) return undefined;
    this.#declarations.set(id, undefined); // Classes may extend each other in a circle, in code that doesn't compile.
    const declaration = type && this.isDeclaration(type) ? this.#link(id, type) : undefined;
    this.#declarations.set(id, declaration);
    return declaration;
  }

  isDeclaration(type: DeclaredType): boolean {
    return !this.#linker.isTransparent(type);
  }

  /** One of dubbean's own types, from the declarations that were built with this scanner. */
  #builtin(id: TypeId): DeclaredType | undefined {
    const entries = fileURLToPath(new URL('..', import.meta.url));
    for (const entry of ENTRY_POINTS) {
      const path = join(entries, `${entry}.d.ts`);
      if (!this.#project.disk.isFile(path)) continue;
      const target = new NameLookup(this.#project, 'type').exportedBy(this.#project.file(path), [typeNameOf(id)]);
      if (target?.kind === 'type') return target;
    }
    return this.#project.typeWithId(id);
  }

  /** A supertype that has no name, such as `Omit<…>` or a mixin, becomes one without a declaration. */
  #supertypes(written: readonly TypeSyntax[], site: Site): NamedTypeRef[] {
    return written.map((syntax): NamedTypeRef => {
      const type: TypeRef = this.#linker.type(syntax, site);
      if (type.kind === 'named') return type;
      return { kind: 'named', id: `unknown#${syntax.kind === 'reference' ? syntax.name.join('.') : 'mixin'}` };
    });
  }

  #members({ syntax, merged }: DeclaredType, site: Site): Members {
    const members = (syntax.members ?? []).concat(...merged.map((part) => part.members ?? []));
    return compact<Members>(
      {
        constructorParameters: syntax.constructorParameters?.map((parameter) => this.#linker.variable(parameter, site)),
        fields: members.filter((member) => !member.parameters).map((field) => this.#linker.variable(field, site)),
        methods: members.filter((member) => member.parameters).map((method) => this.#linker.method(method, site)),
      },
      'constructorParameters',
    );
  }

  #link(id: TypeId, type: DeclaredType): TypeDeclaration {
    const { syntax, merged, file } = type;
    const site = siteOf(type);
    const isClass = syntax.kind === 'class';
    const mergedSupertypes = merged.flatMap((part) => part.extends ?? []);
    const supertypes = this.#supertypes([...(syntax.extends ?? []), ...(isClass ? [] : mergedSupertypes)], site);
    const literals = syntax.target && this.#linker.type(syntax.target, site);
    const { location, tags, annotations } = this.#linker.declared(syntax, site);
    const head = compact<TypeDeclaration>({
      id,
      kind: syntax.kind === 'alias' ? 'enum' : syntax.kind,
      name: id.startsWith('dubbean#') ? typeNameOf(id) : syntax.name,
      location,
      tags,
      annotations,
      javaName: [syntax, ...merged].map(javaNameOf).find(Boolean),
      typeParameters: syntax.typeParameters?.map(({ name }) => name),
      extends: supertypes.filter((supertype) => !(isErrorId(supertype.id) && supertype.id.startsWith('global#'))),
      implements: this.#supertypes([...(syntax.implements ?? []), ...(isClass ? mergedSupertypes : [])], site),
      abstract: syntax.abstract,
      error: isClass && supertypes.some((parent) => isErrorId(parent.id) || this.#isError(parent.id)),
      ambient: file.ambient,
      constants:
        literals?.kind === 'literals' ? literals.values.map((value) => ({ name: value, value })) : syntax.constants,
    });
    if (!file.ambient) return Object.assign(head, this.#members(type, site));
    // The members of a library's type can lead to hundreds of files, and injection needs none of them.
    let members: Members | undefined;
    for (const key of MEMBER_KEYS) {
      Object.defineProperty(head, key, { enumerable: true, get: () => (members ??= this.#members(type, site))[key] });
    }
    return head;
  }

  #isError(id: TypeId): boolean {
    return !id.startsWith('dubbean#') && this.declaration(id)?.error === true;
  }
}
