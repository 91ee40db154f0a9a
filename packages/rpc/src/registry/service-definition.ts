import { javaTypeName, type Contract, type JavaType } from '@dubbean/types';
import type { DubboUrl } from '../url';

interface TypeDefinition {
  readonly type: string;
  readonly items: string[];
  readonly enums: string[];
  properties: Record<string, string>;
}

const STREAM_OBSERVER = 'org.apache.dubbo.common.stream.StreamObserver';

/** Java's FullServiceDefinition as JSON, from which Dubbo Admin shows and tests a service. */
export function serviceDefinition(provider: DubboUrl, contract: Contract): string {
  const types = new Map<string, TypeDefinition>();

  const define = (type: JavaType): string => {
    const items = itemsOf(type).map(define);
    const erased = javaTypeName(type);
    const name = items.length > 0 && type.kind !== 'array' ? `${erased}<${items.join(',')}>` : erased;
    if (types.has(name)) return name;
    const enums = type.kind === 'enum' ? [...type.class.constants.keys()] : [];
    const definition: TypeDefinition = { type: name, items, enums, properties: {} };
    types.set(name, definition);
    if (type.kind === 'data' && erased === type.class.javaName) {
      definition.properties = Object.fromEntries(type.class.fields.map((field) => [field.name, define(field.type)]));
    }
    return name;
  };

  const methods = contract.methods.map(({ javaName, parameters, returns, streaming }) => {
    const parameterTypes = parameters.map((parameter) => define(parameter.type));
    const returnType = define(returns);
    if (!streaming) return { name: javaName, parameterTypes, returnType };
    return streaming === 'server'
      ? { name: javaName, parameterTypes: [...parameterTypes, STREAM_OBSERVER], returnType: 'void' }
      : { name: javaName, parameterTypes: [STREAM_OBSERVER], returnType: STREAM_OBSERVER };
  });

  return JSON.stringify({
    canonicalName: contract.javaName,
    parameters: provider.withParameters({ token: undefined }).parameters,
    methods,
    types: [...types.values()],
  });
}

/** Type arguments are boxed; an array's element is not. */
function itemsOf(type: JavaType): JavaType[] {
  if (type.kind === 'array') return [type.element];
  const items = 'element' in type ? [type.element] : 'key' in type ? [type.key, type.value] : [];
  return items.map((item) => ({ ...item, nullable: true }));
}
