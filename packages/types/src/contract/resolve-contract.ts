import type { MethodDeclaration, NamedTypeRef, ParameterDeclaration, TypeDeclaration } from '../declarations';
import { DubbeanError, formatLocation } from '../errors';
import type { TypeSource } from '../type-source';
import { defineContract, type Contract, type MethodSpec } from './contract';
import type { DataClass, EnumClass, JavaField, JavaType } from './java-type';
import { cannotTravel, javaNameOf, TypeResolver, type Instance, type Site } from './type-resolver';

export interface ResolveOptions {
  /** False for tools that must not run the application: error classes are then described, but not imported. */
  readonly loadErrors?: boolean;
}

/** The contracts of one application share their classes, so a large API is resolved once. */
const resolvers = new WeakMap<TypeSource, TypeResolver>();

function invalid(description: string, at: Pick<Site, 'location'>, fix: string): DubbeanError {
  return new DubbeanError('INVALID_CONTRACT', description, { location: at.location, fix });
}

class ContractResolver {
  readonly classes = new Map<string, DataClass | EnumClass>();
  readonly #types: TypeSource;
  readonly #resolver: TypeResolver;
  readonly #reached = new Set<DataClass | EnumClass>();

  constructor(types: TypeSource, resolver: TypeResolver) {
    this.#types = types;
    this.#resolver = resolver;
  }

  contract(instance: Instance, callbacks: boolean): Contract {
    const { declaration } = instance;
    if (declaration.kind === 'enum')
      throw invalid(`${declaration.name} is an enum, not a service.`, declaration, 'use an interface with methods.');
    if (declaration.ambient && declaration.javaName === undefined)
      throw invalid(
        `${declaration.name} comes from a .d.ts file and has no @java tag, so its Java name is not known.`,
        declaration,
        'tag it with /** @java <its full name> */, and build its package without "removeComments".',
      );
    const specs = new Map<string, [MethodDeclaration, Instance]>();
    for (const owner of this.#resolver.lineage(instance))
      for (const method of this.#methodsOf(owner.declaration)) specs.set(method.name, [method, owner]);
    const contract = defineContract({
      name: declaration.name,
      javaName: javaNameOf(declaration),
      methods: [...specs.values()].map(([method, owner]) => this.#method(method, owner, callbacks)),
      classes: this.classes,
      location: declaration.location,
    });
    checkSignatures(contract);
    return contract;
  }

  /** Adds the tagged types that no signature names. One that can't travel is no fault of this contract. */
  addTaggedClasses(): void {
    for (const declaration of this.#types.declarations()) {
      const { javaName, kind, methods } = declaration;
      if (javaName === undefined || this.classes.has(javaName) || (kind === 'interface' && methods?.length)) continue;
      try {
        this.classes.set(
          javaName,
          this.#resolver.attempt(() => this.#rawClass(declaration)),
        );
      } catch (error) {
        // Errors are the exception: any service may throw one, and it would silently lose its class.
        if (declaration.error || !(error instanceof DubbeanError)) throw error;
      }
    }
  }

  #rawClass(declaration: TypeDeclaration): DataClass | EnumClass {
    const site = { name: declaration.name, location: declaration.location, bindings: new Map() };
    return this.#resolver.class(this.#resolver.instance({ kind: 'named', id: declaration.id }, site), site);
  }

  #methodsOf(declaration: TypeDeclaration): MethodDeclaration[] {
    const [field] = declaration.kind === 'interface' ? (declaration.fields ?? []) : [];
    if (field)
      throw invalid(
        `${declaration.name}.${field.name} is a property, and a contract has only methods.`,
        field,
        'turn it into a method that returns a promise.',
      );
    const methods = (declaration.methods ?? []).filter((method) => !method.static && !method.setter && !method.private);
    const names = new Set<string>();
    for (const method of methods) {
      const name = `${declaration.name}.${method.name}`;
      const fix = `give it another name in TypeScript, and tag it with /** @java ${method.name} */.`;
      if (names.has(method.name)) throw invalid(`${name} is overloaded, so a call would be ambiguous.`, method, fix);
      if (method.name === 'then') throw invalid(`${name} would make a reference look like a promise.`, method, fix);
      names.add(method.name);
    }
    return methods;
  }

  #method(method: MethodDeclaration, { declaration, bindings }: Instance, callbacks: boolean): MethodSpec {
    const name = `${declaration.name}.${method.name}`;
    const { returns, location } = method;
    if (returns.kind !== 'promise' && returns.kind !== 'stream')
      throw invalid(`${name} doesn't return a promise.`, method, 'a remote call takes time: declare Promise<…>.');
    const streamed = method.parameters.some(({ type }) => type.kind === 'stream');
    if (streamed && method.parameters.length > 1)
      throw invalid(`${name} has a stream beside other parameters.`, method, 'make the stream its only parameter.');

    const parameters = method.parameters.map((parameter) => {
      const site = { name: `Parameter ${parameter.name} of ${name}`, location: parameter.location, bindings };
      return this.#parameter(parameter, site, callbacks);
    });
    const result = this.#resolver.type(returns.element, { name: `The result of ${name}`, location, bindings });
    const thrown = (method.throws ?? []).flatMap((id) => this.#types.declaration(id) ?? []);
    const errors = thrown.filter(({ error }) => error).map((error) => this.#rawClass(error));
    for (const error of errors) this.#reachClass(error);
    for (const type of [...parameters.map((parameter) => parameter.type), result]) this.#reach(type);

    const yields = returns.kind === 'stream';
    const javaName = method.tags?.['java']?.[0]?.trim().split(/\s/)[0];
    return {
      name: method.name,
      parameters,
      returns: result,
      location,
      ...(javaName && { javaName }),
      ...((streamed || yields) && { streaming: !streamed ? 'server' : yields ? 'bidirectional' : 'client' }),
      ...(errors.length > 0 && { throws: errors.map((error) => error.javaName) }),
    };
  }

  #parameter(parameter: ParameterDeclaration, site: Site, callbacks: boolean): JavaField {
    const { type } = parameter;
    if (type.kind === 'stream') return this.#resolver.field({ ...parameter, type: type.element }, site);
    const named = type.kind === 'nullable' ? type.type : type;
    const instance = named.kind === 'named' ? this.#resolver.instance(named, site) : undefined;
    if (!instance || !this.#isCallback(instance)) return this.#resolver.field(parameter, site);
    if (!callbacks) throw cannotTravel(site, 'a callback takes a callback of its own', 'pass data to a callback.');
    return this.#resolver.field(parameter, site, {
      kind: 'callback',
      contract: this.contract(instance, false),
      ...(type.kind === 'nullable' && { nullable: type.null, optional: type.undefined }),
    });
  }

  #isCallback(instance: Instance): boolean {
    if (instance.declaration.kind !== 'interface') return false;
    const lineage = this.#resolver.lineage(instance).map(({ declaration }) => declaration);
    return lineage.some(({ methods }) => methods?.length) && !lineage.some(({ fields }) => fields?.length);
  }

  #reach(type: JavaType): void {
    if ('element' in type) this.#reach(type.element);
    else if ('key' in type) for (const part of [type.key, type.value]) this.#reach(part);
    else if ('class' in type) this.#reachClass(type.class);
  }

  #reachClass(reached: DataClass | EnumClass): void {
    if (this.#reached.has(reached)) return;
    this.#reached.add(reached);
    // What fills an Object says nothing about its type arguments, so a generic class is listed without them.
    const listed =
      reached.kind === 'enum' ? reached.javaName !== 'java.lang.String' : !reached.anonymous && !reached.generic;
    if (listed && !this.classes.has(reached.javaName)) this.classes.set(reached.javaName, reached);
    if (reached.kind === 'data') for (const field of reached.fields) this.#reach(field.type);
  }
}

function checkSignatures(contract: Contract): void {
  const seen = new Map<string, MethodSpec>();
  for (const method of contract.methods) {
    const observer = method.streaming ? ['StreamObserver'] : [];
    const types = method.streaming && method.streaming !== 'server' ? [] : method.parameterTypes;
    const signature = `${method.javaName}(${[...types, ...observer].join(', ')})`;
    const other = seen.get(signature);
    if (other)
      throw invalid(
        `${contract.name}.${method.name} and ${other.name} (${formatLocation(other.location!)}) are both the Java ` +
          `method ${signature}, so a call would be ambiguous.`,
        { location: method.location! },
        'remove one, or correct its @java tag or its parameter types.',
      );
    seen.set(signature, method);
  }
}

/** The contract of an interface. Throws `INVALID_CONTRACT`, with its place, for anything in it that can't travel. */
export async function resolveContract(
  type: NamedTypeRef,
  types: TypeSource,
  { loadErrors = true }: ResolveOptions = {},
): Promise<Contract> {
  const declaration = types.declaration(type.id);
  if (!declaration)
    throw new DubbeanError('INVALID_CONTRACT', `The declaration of ${type.id} is not known.`, {
      fix: 'declare the contract as an interface in a TypeScript file.',
    });
  const resolver = resolvers.get(types) ?? new TypeResolver(types);
  resolvers.set(types, resolver);

  const contracts = new ContractResolver(types, resolver);
  const site = { name: declaration.name, location: declaration.location, bindings: new Map() };
  const contract = resolver.attempt(() => contracts.contract(resolver.instance(type, site), true));
  contracts.addTaggedClasses();
  if (loadErrors)
    for (const [resolved, { id }] of resolver.errors)
      if (!resolved.errorClass) Object.assign(resolved, { errorClass: await types.loadClass(id) });
  return contract;
}
