// Dubbo's MonitorService, whose one argument is a serialized org.apache.dubbo.common.URL.
import { defineContract, type Contract, type JavaType } from '@dubbean/types';
import type { DubboUrl } from '../url';

const PACKAGE = 'org.apache.dubbo.common';

function dataType(javaName: string, fields: Readonly<Record<string, JavaType>>): JavaType {
  const list = Object.entries(fields).map(([name, type]) => ({ name, type }));
  return { kind: 'data', class: { kind: 'data', javaName, supertypes: [], fields: list } };
}

export function monitorContract(): Contract {
  const text: JavaType = { kind: 'scalar', scalar: 'string' };
  const int: JavaType = { kind: 'scalar', scalar: 'Int' };
  const map: JavaType = { kind: 'record', key: text, value: text };
  const address = { protocol: text, host: text, port: int, path: text };
  // Dubbo 2.7 has the first fields and Dubbo 3 the last two. Each skips those that it doesn't know.
  const url = dataType(`${PACKAGE}.URL`, {
    ...address,
    parameters: map,
    methodParameters: map,
    urlAddress: dataType(`${PACKAGE}.url.component.PathURLAddress`, address),
    urlParam: dataType(`${PACKAGE}.url.component.URLPlainParam`, {
      KEY: dataType('java.util.BitSet', { words: { kind: 'array', element: { kind: 'scalar', scalar: 'bigint' } } }),
      VALUE: { kind: 'array', element: int },
      EXTRA_PARAMS: map,
      METHOD_PARAMETERS: map,
      hashCodeCache: int,
    }),
  });
  return defineContract({
    name: 'MonitorService',
    javaName: 'org.apache.dubbo.monitor.MonitorService',
    methods: [{ name: 'collect', parameters: [{ name: 'statistics', type: url }], returns: { kind: 'void' } }],
  });
}

export function toJavaUrl({ protocol, host, port, path, parameters }: DubboUrl): object {
  const address = { protocol, host, port, path };
  return {
    ...address,
    parameters: { ...parameters },
    methodParameters: {},
    urlAddress: address,
    urlParam: {
      KEY: { words: [] },
      VALUE: [],
      EXTRA_PARAMS: { ...parameters },
      METHOD_PARAMETERS: {},
      hashCodeCache: -1,
    },
  };
}
