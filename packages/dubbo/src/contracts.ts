import { supertypesOf, typeText } from '@dubbean/container';
import {
  builtinTypeId,
  DubbeanError,
  genericContract,
  INVOKE_METHOD,
  nearestName,
  protobufContract,
  resolveContract,
  type Contract,
  type NamedTypeRef,
  type TypeDeclaration,
  type TypeRef,
  type TypeSource,
} from '@dubbean/types';

/** The attributes that say what the contract is. */
interface ContractAttributes {
  readonly interfaceName?: string | undefined;
  readonly generic?: boolean | string | undefined;
  readonly descriptor?: object | undefined;
}

const GENERIC_SERVICE = builtinTypeId('GenericService');

function isGeneric({ generic }: ContractAttributes): boolean {
  return generic !== undefined && String(generic) !== 'false';
}

function isNamed({ name, javaName }: TypeDeclaration, wanted: string): boolean {
  return javaName === wanted || name === wanted;
}

/** Finds the contracts of services and references. Each is resolved once, so equal contracts are one object. */
export class Contracts {
  readonly #types: TypeSource;
  readonly #loadErrors: boolean;
  readonly #resolved = new Map<unknown, Promise<Contract>>();

  constructor(types: TypeSource, runsCode: boolean) {
    this.#types = types;
    this.#loadErrors = runsCode;
  }

  /** The contract that a bean of this type exports. */
  async ofService(type: TypeRef, attributes: ContractAttributes): Promise<Contract> {
    const { descriptor, interfaceName } = attributes;
    if (descriptor) return this.#once(descriptor, () => protobufContract(descriptor));
    const name = typeText(type, this.#types);
    const interfaces = supertypesOf(type, this.#types).filter(
      ({ id }) => !id.startsWith(builtinTypeId('')) && this.#types.declaration(id)?.kind === 'interface',
    );
    const named = interfaces.filter(
      ({ id }) => interfaceName !== undefined && isNamed(this.#declaration(id), interfaceName),
    );
    if (named.length === 1) return this.#ofType(named[0]!);
    const tagged = interfaces.filter(({ id }) => this.#declaration(id).javaName !== undefined);
    const candidates = this.#mostSpecific(tagged.length > 0 ? tagged : interfaces);
    if (candidates.length === 1) return this.#ofType(candidates[0]!, interfaceName);
    if (candidates.length === 0) {
      throw new DubbeanError(
        'NO_SERVICE_INTERFACE',
        `${name} is a @Service, but implements no interface that can be its contract.`,
        {
          fix: `declare an interface with the methods to export, and write \`class ${name} implements\` it. For a bean that isn't exported, use @Component().`,
        },
      );
    }
    const names = candidates.map((candidate) => typeText(candidate, this.#types)).join(', ');
    const asked = interfaceName === undefined ? '' : `, and "${interfaceName}" names none of them`;
    throw new DubbeanError('AMBIGUOUS_SERVICE_INTERFACE', `${name} is a @Service that implements ${names}${asked}.`, {
      fix: 'tag the contract alone with /** @java … */, or name it: @Service({ interfaceName }).',
    });
  }

  /** The contract of a reference that is declared with this type. */
  async ofReference(declared: TypeRef, attributes: ContractAttributes): Promise<Contract> {
    const { descriptor, interfaceName } = attributes;
    const type = declared.kind === 'nullable' ? declared.type : declared;
    if (descriptor) return this.#once(descriptor, () => protobufContract(descriptor));
    if (type.kind === 'named' && type.id === GENERIC_SERVICE) return this.#generic(interfaceName);
    if (isGeneric(attributes)) {
      throw new DubbeanError(
        'BAD_REFERENCE',
        `A reference of type ${typeText(type, this.#types)} has \`generic: true\`.`,
        {
          fix: 'declare it as GenericService, or remove `generic`.',
        },
      );
    }
    if (type.kind === 'named' && this.#types.declaration(type.id)) return this.#ofType(type, interfaceName);
    const text = typeText(type, this.#types);
    throw new DubbeanError(
      'BAD_REFERENCE',
      `A @Reference has ${text === '' ? 'no declared type' : `the type ${text}, which is no interface whose source can be read`}.`,
      {
        fix: "declare it with the service's interface as its type.",
      },
    );
  }

  /** The contract of the interface that has this TypeScript or Java name. */
  async named(name: string, attributes: ContractAttributes): Promise<Contract> {
    if (attributes.descriptor) return this.ofReference({ kind: 'unknown' }, attributes);
    if (isGeneric(attributes))
      return this.#generic(this.#interfaces().find((known) => isNamed(known, name))?.javaName ?? name);
    return this.#ofType(this.typeNamed(name, attributes), attributes.interfaceName);
  }

  /** The type of a reference to the interface that has this name. */
  typeNamed(name: string, attributes: ContractAttributes): NamedTypeRef {
    if (isGeneric(attributes)) return { kind: 'named', id: GENERIC_SERVICE };
    const interfaces = this.#interfaces();
    const found = interfaces.filter((declaration) => isNamed(declaration, name));
    if (found.length === 1) return { kind: 'named', id: found[0]!.id };
    if (found.length > 1) {
      const places = found.map(({ location }) => location.file).join(' and ');
      throw new DubbeanError('AMBIGUOUS_CONTRACT', `"${name}" is the name of interfaces in ${places}.`, {
        fix: 'use a name that only one of them has, or inject it with @Reference().',
      });
    }
    const nearest = nearestName(
      name,
      interfaces.flatMap((known) => [known.name, known.javaName ?? known.name]),
    );
    throw new DubbeanError('NO_SUCH_CONTRACT', `No interface is named "${name}".`, {
      fix: `${nearest ? `did you mean "${nearest}"? Otherwise ` : ''}add its folder to scanBasePackages, or pass \`generic: true\` to call it without a contract.`,
    });
  }

  /** The interface that a generic contract calls, if the application declares it. */
  behindGeneric({ methods, javaName }: Contract): TypeDeclaration | undefined {
    if (!methods.includes(INVOKE_METHOD)) return undefined;
    return this.#interfaces().find((known) => (known.javaName ?? known.name) === javaName);
  }

  #interfaces(): TypeDeclaration[] {
    return [...this.#types.declarations()].filter(
      ({ kind, methods, extends: parents }) => kind === 'interface' && (methods ?? parents),
    );
  }

  #declaration(id: string): TypeDeclaration {
    return this.#types.declaration(id)!;
  }

  /** Those that no other one extends. */
  #mostSpecific(interfaces: readonly NamedTypeRef[]): NamedTypeRef[] {
    const inherited = new Set(
      interfaces.flatMap((type) => supertypesOf(type, this.#types).slice(1)).map(({ id }) => id),
    );
    return interfaces.filter(({ id }) => !inherited.has(id));
  }

  #generic(javaName: string | undefined): Promise<Contract> {
    if (javaName !== undefined) return this.#once(`generic ${javaName}`, () => genericContract(javaName));
    throw new DubbeanError('BAD_REFERENCE', 'A generic reference does not say which interface it calls.', {
      fix: "add its Java name: @Reference({ generic: true, interfaceName: 'org.example.Greeter' }).",
    });
  }

  /** `interfaceName` gives an untagged interface its Java name. */
  async #ofType(type: NamedTypeRef, interfaceName?: string): Promise<Contract> {
    const declaration = this.#declaration(type.id);
    const key = JSON.stringify(type);
    const contract = await this.#once(key, () => resolveContract(type, this.#types, { loadErrors: this.#loadErrors }));
    if (interfaceName === undefined || isNamed(declaration, interfaceName)) return contract;
    if (declaration.javaName === undefined)
      return this.#once(`${key} ${interfaceName}`, () => ({ ...contract, javaName: interfaceName }));
    throw new DubbeanError(
      'BAD_INTERFACE_NAME',
      `interfaceName is "${interfaceName}", but ${declaration.name} is tagged @java ${declaration.javaName}.`,
      {
        fix: 'remove interfaceName, or correct one of the two.',
      },
    );
  }

  #once(key: unknown, resolve: () => Contract | Promise<Contract>): Promise<Contract> {
    let contract = this.#resolved.get(key);
    if (!contract) this.#resolved.set(key, (contract = Promise.resolve(resolve())));
    return contract;
  }
}
