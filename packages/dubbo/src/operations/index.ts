import { DubboOperations } from '@dubbean/rpc';
import { builtinTypeId, type TypeRef } from '@dubbean/types';
import type { DubboApplication } from '../application';
import { SETTINGS_BEAN } from '../config';

const OPERATIONS_BEAN = 'dubboOperations';
const OPERATIONS_TYPE = builtinTypeId('DubboOperations');

function isOperations(type: TypeRef): boolean {
  return type.kind === 'nullable' ? isOperations(type.type) : type.kind === 'named' && type.id === OPERATIONS_TYPE;
}

/** Registers the operations bean and ties it to the context's phases. Its hooks must come after those that export. */
export function addOperations(application: DubboApplication): void {
  const { factory, runtime } = application;
  const definitions = factory.getBeanDefinitions();
  const isInjected = definitions.some(({ injectionPoints }) => injectionPoints.some(({ type }) => isOperations(type)));
  const operations = new DubboOperations(runtime);
  application.onConfigured((settings) => operations.configure(settings, isInjected));
  factory.registerBeanDefinition({
    name: OPERATIONS_BEAN,
    type: { kind: 'named', id: OPERATIONS_TYPE },
    beanClass: DubboOperations,
    dependsOn: [SETTINGS_BEAN],
    unmanaged: true,
    source: {
      kind: 'supplier',
      async create() {
        application.requireSettings();
        await operations.open();
        return operations;
      },
    },
  });
  // Beans are built in order, so this has the probes answer during a slow start.
  const first = definitions.find(({ annotations, lazy }) => annotations.length > 0 && !lazy);
  if (first && factory.environment.getProperty('dubbo.application.qos-enable') === 'true')
    first.after = [...first.after, OPERATIONS_BEAN];
  factory.addPhaseHook('export', () => operations.markStarted());
  factory.addPhaseHook('unexport', () => operations.flush());
  factory.addPhaseHook('release', () => operations.close());
}
