import { printable } from '../wording';
import type { ClassFile, ClassMethod } from './class-file';
import { docComment } from './doc-comment';
import { bindingsOf, isJdkClass, type Hierarchy } from './hierarchy';
import type { Module } from './module';
import { capitalized, isIdentifier, isJavaName, simpleName, unique, variableName } from './names';
import {
  classType,
  erasedName,
  OBJECT,
  substitute,
  type Bindings,
  type ClassType,
  type GenericType,
} from './signature';

const OBSERVER = 'org.apache.dubbo.common.stream.StreamObserver';
const FUTURES = ['java.util.concurrent.CompletableFuture', 'java.util.concurrent.CompletionStage'];
/** JavaScript calls these by itself, or gives them another meaning. */
const RESERVED_METHODS = new Set(['then', 'toJSON', 'toString', 'valueOf', 'constructor', 'new', '__proto__', '$echo']);
const MAX_LINE = 120;

/** The argument of a type such as `CompletableFuture<T>`, if it is one of `names`. */
function argumentOf(type: GenericType | undefined, names: readonly string[]): GenericType | undefined {
  return type?.kind === 'class' && names.includes(type.name) ? (type.args[0] ?? OBJECT) : undefined;
}

/** A method's own type parameters can't be told on the wire, so each becomes its bound. */
function bound(method: ClassMethod, outer: Bindings): ClassMethod {
  const bindings = new Map(outer);
  for (const { name } of method.typeParameters) bindings.set(name, OBJECT);
  for (const parameter of method.typeParameters) bindings.set(parameter.name, substitute(parameter.bound, bindings));
  return {
    ...method,
    parameters: method.parameters.map((parameter) => ({ ...parameter, type: substitute(parameter.type, bindings) })),
    returns: { ...method.returns, type: substitute(method.returns.type, bindings) },
  };
}

function ownType({ name, typeParameters }: ClassFile): ClassType {
  return classType(
    name,
    typeParameters.map((parameter) => ({ kind: 'variable', name: parameter.name })),
  );
}

/** Its own methods and those that it inherits, overridden ones included. */
function allMethods(hierarchy: Hierarchy, file: ClassFile): ClassMethod[] {
  return hierarchy.ancestry(ownType(file)).flatMap((type) => {
    const owner = hierarchy.classes.get(type.name);
    return owner?.methods.map((method) => bound(method, bindingsOf(owner, type))) ?? [];
  });
}

function withoutOverridden(methods: readonly ClassMethod[]): ClassMethod[] {
  const seen = new Set<string>();
  return methods.filter(({ name, parameters }) => {
    const typeOf = ({ type, erased }: (typeof parameters)[number]): string =>
      type.kind === 'variable' ? erased : erasedName(type);
    const keys = [parameters.map(typeOf), parameters.map(({ erased }) => erased)].map(
      (types) => `${name}(${types.join()})`,
    );
    const overridden = keys.some((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    return !overridden;
  });
}

/** An overload is named after its parameters' types, so that its name doesn't depend on their order in the class. */
function wantedName(method: ClassMethod, methods: readonly ClassMethod[]): string {
  const overloads = methods.filter(({ name }) => name === method.name);
  const suffixOf = ({ parameters }: ClassMethod, boxed = ''): string =>
    parameters
      .map(({ erased }) => (erased.startsWith('java.lang.') ? boxed : '') + capitalized(simpleName(erased)))
      .join('')
      .replaceAll('[]', 'Array');
  const clashes = overloads.some((other) => other !== method && suffixOf(other) === suffixOf(method));
  const name = overloads.length > 1 ? method.name + suffixOf(method, clashes ? 'Boxed' : '') : method.name;
  if (!isIdentifier(name)) return `${method.name.slice(0, 100)}Overload`;
  return RESERVED_METHODS.has(name) ? `${name}_` : name;
}

function namesOf(methods: readonly ClassMethod[]): Map<ClassMethod, string> {
  const wanted = methods.map((method) => [method, wantedName(method, methods)] as const);
  const taken = new Set(wanted.filter(([method, name]) => name === method.name).map(([, name]) => name));
  return new Map(
    wanted.map(([method, name]) => {
      const given = name === method.name ? name : unique(name, (candidate) => taken.has(candidate));
      taken.add(given);
      return [method, given];
    }),
  );
}

/** An interface that a method takes is an argument callback, unless it takes one itself. */
function callbackOf(hierarchy: Hierarchy, type: GenericType): ClassFile | undefined {
  const serviceOf = (candidate: GenericType): ClassFile | undefined => {
    const file = candidate.kind === 'class' ? hierarchy.classes.get(candidate.name) : undefined;
    return file && hierarchy.roleOf(file) === 'service' ? file : undefined;
  };
  const file = serviceOf(type);
  const parameters = file ? allMethods(hierarchy, file).flatMap((method) => method.parameters) : [];
  return parameters.some((parameter) => serviceOf(parameter.type)) ? undefined : file;
}

function signatureOf(module: Module, { parameters, returns }: ClassMethod): { parameters: string[]; returns: string } {
  const { types, hierarchy } = module;
  const yields = argumentOf(parameters.at(-1)?.type, [OBSERVER]);
  const takes = yields && parameters.length === 1 ? argumentOf(returns.type, [OBSERVER]) : undefined;
  const stream = (type: GenericType): string => `AsyncIterable<${types.slot({ type, nonNull: false })}>`;
  if (yields && takes) return { parameters: [`items: ${stream(takes)}`], returns: stream(yields) };

  const streams = yields && erasedName(returns.type) === 'void';
  const taken = new Set<string>();
  const written = (streams ? parameters.slice(0, -1) : parameters).map((parameter, index) => {
    const name = unique(variableName(parameter.name, `arg${index}`), (candidate) => taken.has(candidate));
    taken.add(name);
    const callback = callbackOf(hierarchy, parameter.type);
    if (callback?.name === parameter.erased)
      return `${name}: ${types.reference(callback, parameter.type as ClassType)}`;
    return `${name}: ${types.parameter(parameter, parameter.erased)}`;
  });
  if (streams) return { parameters: written, returns: stream(yields) };
  const later = argumentOf(returns.type, FUTURES);
  const result = later ? { type: later, nonNull: false } : returns;
  const isVoid = ['void', 'java.lang.Void'].includes(erasedName(result.type));
  return { parameters: written, returns: `Promise<${isVoid ? 'void' : types.slot(result)}>` };
}

function methodLines(module: Module, method: ClassMethod, name: string): string[] {
  const thrown = method.exceptions.flatMap((exception) => {
    const file = module.hierarchy.classes.get(exception);
    if (!file && !isJdkClass(exception)) module.unknown(exception);
    return file && module.hierarchy.roleOf(file) === 'error' ? `@throws {@link ${module.use(file, true)}}` : [];
  });
  const { parameters, returns } = signatureOf(module, method);
  const line = `  ${name}(${parameters.join(', ')}): ${returns};`;
  return [
    ...docComment(
      [name !== method.name && `@java ${method.name}`, ...thrown, method.deprecated && '@deprecated'],
      '  ',
    ),
    ...(line.length <= MAX_LINE
      ? [line]
      : [`  ${name}(`, ...parameters.map((text) => `    ${text},`), `  ): ${returns};`]),
  ];
}

export function serviceDeclaration(module: Module): string[] {
  const { file, hierarchy } = module;
  const own = file.methods.map((method) => bound(method, new Map()));
  const all = allMethods(hierarchy, file);
  const parents = module.parents('service');
  // TypeScript can't override or overload as Java does. Where names meet, the interface lists all of its methods.
  const parts = [own, ...parents.map(([parent]) => withoutOverridden(allMethods(hierarchy, parent)))];
  const claimed = parts.flatMap((part) => [
    ...new Set([...namesOf(part)].flatMap(([{ name }, given]) => [name, given])),
  ]);
  const inherits = new Set(claimed).size === claimed.length && parts.flat().length === withoutOverridden(all).length;

  const methods = withoutOverridden(inherits ? own : all).filter(({ name, parameters }) => {
    const valid = isIdentifier(name) && parameters.every(({ erased }) => isJavaName(erased));
    if (!valid) module.warn(`${file.name}.${printable(name)} is left out: Java source can't have such a method.`);
    return valid;
  });
  const lines = [...namesOf(methods)].flatMap(([method, name]) => methodLines(module, method, name));
  return module.block('interface', inherits ? parents : [], lines);
}
