// Turns types as they are written into types whose names are resolved.
import type { FieldDeclaration, MethodDeclaration, ParameterDeclaration, TypeId, TypeRef } from '@dubbean/types';
import {
  type DeclaredSyntax,
  type MemberSyntax,
  type QualifiedName,
  type ReferenceSyntax,
  type TypeSyntax,
} from '../syntax/summary';
import { AnnotationReader } from './annotations';
import { knownType } from './known-types';
import { NameLookup, lookUp } from './names';
import type { DeclaredType, Project, SourceFile, Target } from './project';

export interface Site {
  readonly file: SourceFile;
  readonly scope: string;
  /** The aliases that are being expanded, and the type arguments of the innermost. */
  readonly aliases?: readonly DeclaredType[];
  readonly bound?: ReadonlyMap<string, TypeRef>;
}

type Declared = Pick<ParameterDeclaration, 'name' | 'location' | 'tags' | 'annotations'>;

export const siteOf = ({ file, syntax }: DeclaredType): Site => ({ file, scope: syntax.scope ?? '' });

export function javaNameOf({ tags }: DeclaredSyntax): string | undefined {
  return tags?.['java']?.[0]?.split(/\s/)[0] || undefined;
}

const unsupported = (text: string, reason: string): TypeRef => ({ kind: 'unsupported', text, reason });

const FLAGS = ['static', 'private', 'initialized', 'setter'] as const;

function withFlags<T extends object>(declaration: T, member: MemberSyntax): T {
  for (const flag of FLAGS) if (member[flag]) Reflect.set(declaration, flag, true);
  return declaration;
}

export class TypeLinker {
  readonly #project: Project;
  readonly #annotations: AnnotationReader;
  readonly #targets = new Map<SourceFile, Map<string, Target | undefined>>();

  constructor(project: Project) {
    this.#project = project;
    this.#annotations = new AnnotationReader(project);
  }

  declared({ name, at: [line, column], tags, decorators }: DeclaredSyntax, { file, scope }: Site): Declared {
    const declared: { -readonly [K in keyof Declared]: Declared[K] } = {
      name,
      location: { file: file.path, line, column },
    };
    if (tags) declared.tags = tags;
    if (decorators) declared.annotations = this.#annotations.read(decorators, file, scope);
    return declared;
  }

  /** A field or a parameter. */
  variable(member: MemberSyntax, site: Site): FieldDeclaration {
    return withFlags(Object.assign(this.declared(member, site), { type: this.type(member.type, site) }), member);
  }

  method(member: MemberSyntax, site: Site): MethodDeclaration {
    const parameters = (member.parameters ?? []).map((parameter) => this.variable(parameter, site));
    const method = Object.assign(this.declared(member, site), { parameters, returns: this.type(member.type, site) });
    const throws = member.tags?.['throws']?.flatMap((text) => this.#thrown(text, site));
    return withFlags(throws?.length ? { ...method, throws } : method, member);
  }

  type(syntax: TypeSyntax, site: Site): TypeRef {
    switch (syntax.kind) {
      case 'reference':
        return this.#reference(syntax, site);
      case 'parameter':
        return site.bound?.get(syntax.name) ?? this.#parameter(syntax, site);
      case 'list':
      case 'promise':
        return { kind: syntax.kind, element: this.type(syntax.element, site) };
      case 'record':
        return { kind: 'record', key: this.type(syntax.key, site), value: this.type(syntax.value, site) };
      case 'object':
        return { kind: 'object', fields: syntax.fields.map((field) => this.variable(field, site)) };
      case 'union':
        return this.#union(syntax.members, syntax.text, site);
      case 'intersection': {
        // A branded primitive, such as `string & { readonly brand: 'id' }`, is that primitive at run time.
        const scalar = syntax.members.map((member) => this.type(member, site)).find(({ kind }) => kind === 'scalar');
        return scalar ?? unsupported(syntax.text, 'it is an intersection without a name');
      }
      case 'null':
      case 'undefined':
        return { kind: 'void' };
      default:
        return syntax;
    }
  }

  /** Whether a declaration is only another name for a type. A tagged union of string literals is an enum instead. */
  isTransparent(type: DeclaredType): boolean {
    const { syntax } = type;
    if (!syntax.target) return false;
    return !javaNameOf(syntax) || this.type(syntax.target, { ...siteOf(type), aliases: [type] }).kind !== 'literals';
  }

  #parameter({ name, bound }: Extract<TypeSyntax, { kind: 'parameter' }>, site: Site): TypeRef {
    const target = bound && this.#lookUp(site, bound);
    const erasure = target?.kind === 'type' ? javaNameOf(target.syntax) : undefined;
    return { kind: 'parameter', name, ...(erasure && { erasure }) };
  }

  #thrown(text: string, site: Site): TypeId[] {
    const names = /^\{(?:@link\w*\s+)?([^}]*)\}|^\S*/.exec(text)!;
    return (names[1] ?? names[0]).split('|').flatMap((name) => {
      const target = this.#lookUp(site, name.trim().split('.'));
      return target?.kind === 'type' ? [this.#project.idOf(target)] : [];
    });
  }

  #union(members: readonly TypeSyntax[], text: string, site: Site): TypeRef {
    const absent = { null: false, undefined: false };
    const present = new Map<string, TypeRef>();
    for (const member of members) {
      let type = this.type(member, site);
      if (type.kind === 'void') {
        absent[member.kind === 'null' ? 'null' : 'undefined'] = true;
        continue;
      }
      if (type.kind === 'nullable') {
        absent.null ||= type.null;
        absent.undefined ||= type.undefined;
        type = type.type;
      }
      present.set(JSON.stringify(type), type);
    }
    const types = [...present.values()];
    const literals = types.filter((type) => type.kind === 'literals');
    let type = types[0];
    if (!type) return { kind: 'void' };
    if (literals.length === types.length) {
      type = { kind: 'literals', values: [...new Set(literals.flatMap(({ values }) => values))] };
    } else if (types.length > 1) {
      return unsupported(text, 'it is a union of different types');
    }
    return (absent.null || absent.undefined) && type.kind !== 'unsupported'
      ? { kind: 'nullable', type, ...absent }
      : type;
  }

  /** A file names the same few types again and again. */
  #lookUp({ file, scope }: Site, name: QualifiedName): Target | undefined {
    let known = this.#targets.get(file);
    if (!known) this.#targets.set(file, (known = new Map()));
    const key = scope === '' && name.length === 1 ? name[0]! : `${scope} ${name.join('.')}`;
    if (!known.has(key)) known.set(key, lookUp(this.#project, 'type', file, scope, name));
    return known.get(key);
  }

  #reference({ name, from, args = [] }: ReferenceSyntax, site: Site): TypeRef {
    const target =
      from === undefined
        ? this.#lookUp(site, name)
        : new NameLookup(this.#project, 'type').inModule(site.file, from, name);
    const given = args.map((arg) => this.type(arg, site));
    if (target?.kind === 'type') return this.#instantiate(target, given, site);
    if (target?.kind !== 'external')
      return unsupported(name.join('.'), 'the file that it is imported from does not declare it, or does not exist');
    const id = `${target.module}#${target.name}`;
    return knownType(id, given) ?? { kind: 'named', id, ...(given.length > 0 && { args: given }) };
  }

  #instantiate(type: DeclaredType, given: readonly TypeRef[], { aliases = [] }: Site): TypeRef {
    const { syntax } = type;
    const id = this.#project.idOf(type);
    if (!syntax.typeParameters && !syntax.target) return knownType(id, []) ?? { kind: 'named', id };
    const recursive = aliases.includes(type);
    if (recursive && syntax.target) return unsupported(syntax.name, 'it is an alias that refers to itself');
    const bound = new Map<string, TypeRef>();
    const inner: Site = { ...siteOf(type), aliases: [...aliases, type], bound };
    syntax.typeParameters?.forEach(({ name, fallback }, index) => {
      bound.set(name, given[index] ?? (fallback && !recursive ? this.type(fallback, inner) : { kind: 'unknown' }));
    });
    const args = [...bound.values()];
    const known = knownType(id, args);
    if (known) return known;
    if (!syntax.target) return { kind: 'named', id, ...(args.length > 0 && { args }) };
    const target = this.type(syntax.target, inner);
    const javaName = javaNameOf(syntax);
    if (!javaName || target.kind === 'unsupported') return target;
    return target.kind === 'literals' ? { kind: 'named', id } : { kind: 'java', javaName, type: target };
  }
}
