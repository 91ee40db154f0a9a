import {
  createProviderChain,
  DubboUrl,
  RpcError,
  type Invoker,
  type LocalProvider,
  type ReferencePlan,
} from '@dubbean/rpc';
import { DubbeanError, INVOKE_METHOD, type Contract } from '@dubbean/types';
import type { DubboApplication } from '../application';

/** What answers the references to one interface in a test. */
export interface ReferenceMock {
  /** Its TypeScript or Java name. */
  readonly interfaceName: string;
  readonly group?: string | undefined;
  readonly version?: string | undefined;
  readonly implementation: object;
  onMatch(): void;
}

interface Wanted {
  readonly group?: string | undefined;
  readonly version?: string | undefined;
}

function mocksOf({ options, contracts }: DubboApplication, contract: Contract): ReferenceMock[] {
  return (options.referenceMocks ?? []).filter(({ interfaceName }) =>
    [contract.name, contract.javaName, contracts.behindGeneric(contract)?.name].includes(interfaceName),
  );
}

/** Of the mocks that fit, the one that is narrowed most. */
export function findMock(
  application: DubboApplication,
  contract: Contract,
  { group, version }: Wanted,
): ReferenceMock | undefined {
  const narrowness = (mock: ReferenceMock): number =>
    Number(mock.group !== undefined) + Number(mock.version !== undefined);
  return mocksOf(application, contract)
    .filter(
      (mock) => (mock.group ?? group ?? '') === (group ?? '') && (mock.version ?? version ?? '') === (version ?? ''),
    )
    .toSorted((a, b) => narrowness(b) - narrowness(a))[0];
}

function notMocked(description: string, fix: string, { location }: ReferencePlan): DubbeanError {
  return new DubbeanError('NOT_MOCKED', description, { location, fix });
}

export function unmockedReference(plan: ReferencePlan, serviceKey: string): DubbeanError {
  const fix = `add mock('${plan.contract.javaName}', { … }) to \`mocks\`.`;
  return notMocked(
    `${serviceKey} was called in a test, but has neither a mock nor a service in this context.`,
    fix,
    plan,
  );
}

/** The mock as a provider in this process. What it throws arrives as a service's error, but an `RpcError` fails the call. */
export function standInFor(
  { runtime, contracts }: DubboApplication,
  { implementation }: ReferenceMock,
  plan: ReferencePlan,
): LocalProvider {
  const { javaName } = plan.contract;
  const { group, version } = plan.parameters;
  const parameters = {
    interface: javaName,
    group,
    version,
    side: 'provider',
    'service.filter': '-default,context,echo',
  };
  const localUrl = new DubboUrl({ protocol: 'injvm', host: '127.0.0.1', path: javaName, parameters });
  const localInvoker = async (): Promise<Invoker> => {
    // A mock that has the interface's own methods answers generic calls as a service does.
    const typed = INVOKE_METHOD.name in implementation ? undefined : contracts.behindGeneric(plan.contract);
    const contract = typed ? await contracts.ofReference({ kind: 'named', id: typed.id }, {}) : plan.contract;
    const chain = await createProviderChain(runtime, localUrl, contract, () => implementation);
    const invoke: Invoker['invoke'] = async (invocation) => {
      const { method } = invocation;
      if (method !== '$echo' && typeof Reflect.get(implementation, method) !== 'function') {
        throw notMocked(
          `The mock of ${contract.name} has no method ${method}, which was called.`,
          'add it to the mock.',
          plan,
        );
      }
      const result = await chain.invoke(invocation);
      if (result.error instanceof RpcError) throw result.error;
      return result;
    };
    const mocked: Invoker = { url: localUrl, contract, invoke, isAvailable: () => true };
    if (!typed) return mocked;
    const generic = await runtime.extensions.of('Filter').getExtension('generic');
    return { ...mocked, invoke: async (invocation) => generic.invoke(mocked, invocation) };
  };
  return { localUrl, localInvoker };
}
