import type { ClassFile } from './class-file';
import { OBJECT, substitute, type Bindings, type ClassType } from './signature';

/** What a class is on the wire, and so in TypeScript. `opaque` values are left as `unknown`. */
export type Role = 'service' | 'data' | 'enum' | 'error' | 'opaque';

const JDK_THROWABLE = /^javax?\..*(?:Exception|Error|Throwable)$/;

export function isJdkClass(name: string): boolean {
  return /^(?:java|javax|jdk|sun)\./.test(name);
}

export function bindingsOf(file: ClassFile, { args }: ClassType): Bindings {
  return new Map(file.typeParameters.map(({ name }, index) => [name, args[index] ?? OBJECT]));
}

/** How the classes that were read relate to each other. */
export class Hierarchy {
  readonly classes: ReadonlyMap<string, ClassFile>;
  readonly #children = new Map<string, ClassFile[]>();
  readonly #thrown = new Set<string>();
  readonly #roles = new Map<ClassFile, Role>();

  constructor(classes: ReadonlyMap<string, ClassFile>) {
    this.classes = classes;
    for (const file of classes.values()) {
      for (const { name } of file.supertypes) {
        if (!this.#children.has(name)) this.#children.set(name, []);
        this.#children.get(name)!.push(file);
      }
    }
    // An exception's superclass may be in a jar that wasn't given, but whatever a method throws is one.
    for (const { exceptions } of [...classes.values()].flatMap(({ methods }) => methods))
      for (const thrown of exceptions)
        for (let name: string | undefined = thrown; name && !this.#thrown.has(name);) {
          if (name !== OBJECT.name) this.#thrown.add(name);
          name = classes.get(name)?.supertypes[0]?.name;
        }
  }

  /** The type and its supertypes, nearest first, with their type arguments as `type` sees them. */
  ancestry(type: ClassType): ClassType[] {
    const found = new Map([[type.name, type]]);
    for (const current of found.values()) {
      const file = this.classes.get(current.name);
      for (const parent of file?.supertypes ?? [])
        if (!found.has(parent.name))
          found.set(parent.name, substitute(parent, bindingsOf(file!, current)) as ClassType);
    }
    return [...found.values()];
  }

  descendants({ name }: ClassFile): ClassFile[] {
    const found = new Set(this.#children.get(name));
    for (const file of found) for (const child of this.#children.get(file.name) ?? []) found.add(child);
    return [...found];
  }

  ancestorNames({ name }: ClassFile): string[] {
    return this.ancestry({ kind: 'class', name, args: [] }).map((type) => type.name);
  }

  roleOf(file: ClassFile): Role {
    if (!this.#roles.has(file)) this.#roles.set(file, this.#findRole(file));
    return this.#roles.get(file)!;
  }

  #findRole(file: ClassFile): Role {
    const ancestors = this.ancestorNames(file);
    const circular = ancestors.some((name) =>
      this.classes.get(name)?.supertypes.some((type) => type.name === file.name),
    );
    if (file.kind === 'annotation' || circular) return 'opaque';
    if (file.kind === 'enum') return file.constants.length > 0 ? 'enum' : 'opaque';
    if (file.kind !== 'interface')
      return ancestors.some((name) => JDK_THROWABLE.test(name) || this.#thrown.has(name)) ? 'error' : 'data';

    // An interface stands for data if things that Java can serialize implement it, and else for a service.
    const values = this.descendants(file).filter((child) => child.kind !== 'interface' && this.#isSerializable(child));
    if (values.some((child) => this.roleOf(child) !== 'data')) return 'opaque';
    if (values.length > 0) return 'data';
    return ancestors.some((name) => this.classes.get(name)?.methods.length) ? 'service' : 'opaque';
  }

  #isSerializable(file: ClassFile): boolean {
    const ancestors = this.ancestorNames(file);
    return (
      file.kind === 'enum' || ancestors.some((name) => name === 'java.io.Serializable' || JDK_THROWABLE.test(name))
    );
  }
}
