import type { SourceLocation } from '../declarations';
import { descriptorOf, javaTypeName, type DataClass, type EnumClass, type JavaField, type JavaType } from './java-type';

export interface MethodSpec {
  /** The name that TypeScript code calls. */
  readonly name: string;
  readonly javaName?: string;
  readonly parameters: readonly JavaField[];
  /** What the promise resolves to, or what the stream yields. */
  readonly returns: JavaType;
  /** `client` and `bidirectional` methods have one parameter, whose type here is that of the stream's items. */
  readonly streaming?: 'server' | 'client' | 'bidirectional';
  /** The Java names of the errors that it declares. */
  readonly throws?: readonly string[];
  readonly location?: SourceLocation;
}

export interface ContractMethod extends MethodSpec {
  readonly javaName: string;
  /** The erased Java types of `parameters`, as source code names them. */
  readonly parameterTypes: readonly string[];
  /** The same as one JVM descriptor, which is how dubbo:// tells overloads apart. */
  readonly descriptor: string;
}

export interface ContractSpec {
  /** The TypeScript name; the Java name by default. */
  readonly name?: string;
  readonly javaName: string;
  readonly methods: readonly MethodSpec[];
  readonly classes?: ReadonlyMap<string, DataClass | EnumClass>;
  readonly location?: SourceLocation;
}

/** A service interface, as both sides of a call see it. */
export interface Contract extends ContractSpec {
  readonly name: string;
  readonly methods: readonly ContractMethod[];
  /** By Java name, the classes that a value may turn out to have: subclasses, errors, and what fills an `Object`. */
  readonly classes: ReadonlyMap<string, DataClass | EnumClass>;
}

export function defineMethod(spec: MethodSpec): ContractMethod {
  const parameterTypes = spec.parameters.map((parameter) => javaTypeName(parameter.type));
  return {
    ...spec,
    javaName: spec.javaName ?? spec.name,
    parameterTypes,
    descriptor: parameterTypes.map(descriptorOf).join(''),
  };
}

export function defineContract(spec: ContractSpec): Contract {
  return {
    ...spec,
    name: spec.name ?? spec.javaName,
    methods: spec.methods.map(defineMethod),
    classes: spec.classes ?? new Map(),
  };
}

const OBJECT: JavaType = { kind: 'unknown' };
const STRING: JavaType = { kind: 'scalar', scalar: 'string' };
const GENERIC_PARAMETERS: readonly JavaField[] = [
  { name: 'method', type: STRING },
  { name: 'types', type: { kind: 'array', element: STRING, nullable: true } },
  { name: 'args', type: { kind: 'array', element: OBJECT, nullable: true } },
];

export const ECHO_METHOD = defineMethod({
  name: '$echo',
  parameters: [{ name: 'message', type: OBJECT }],
  returns: OBJECT,
});

/** What a generic call throws in place of an exception whose class the caller may lack. */
export const GENERIC_EXCEPTION = 'org.apache.dubbo.rpc.service.GenericException';
const GENERIC_CALL = { parameters: GENERIC_PARAMETERS, returns: OBJECT, throws: [GENERIC_EXCEPTION] };

export const INVOKE_METHOD = defineMethod({ name: '$invoke', ...GENERIC_CALL });
const INVOKE_ASYNC_METHOD = defineMethod({ name: '$invokeAsync', ...GENERIC_CALL });

/** What every service answers beside its contract's methods. A protocol decodes these; filters answer them. */
export const BUILTIN_METHODS: readonly ContractMethod[] = [ECHO_METHOD, INVOKE_METHOD, INVOKE_ASYNC_METHOD];

/** The contract of a `generic: true` reference to this Java interface. */
export function genericContract(javaName: string): Contract {
  return { name: 'GenericService', javaName, methods: [INVOKE_METHOD], classes: new Map() };
}
