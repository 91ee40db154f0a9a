import {
  createProviderChain,
  DubboUrl,
  RpcError,
  type Invoker,
  type LocalProvider,
  type ReferencePlan,
  type RpcHost,
} from '@dubbean/rpc';
import { DubbeanError, type Contract } from '@dubbean/types';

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

export function mocksOf(mocks: readonly ReferenceMock[], { name, javaName }: Contract): ReferenceMock[] {
  return mocks.filter(({ interfaceName }) => interfaceName === name || interfaceName === javaName);
}

/** Of the mocks that fit, the one that is narrowed most. */
export function findMock(
  mocks: readonly ReferenceMock[],
  contract: Contract,
  { group, version }: Wanted,
): ReferenceMock | undefined {
  const narrowness = (mock: ReferenceMock): number =>
    Number(mock.group !== undefined) + Number(mock.version !== undefined);
  return mocksOf(mocks, contract)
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
export function standInFor(host: RpcHost, { implementation }: ReferenceMock, plan: ReferencePlan): LocalProvider {
  const { contract } = plan;
  const { group, version } = plan.parameters;
  const parameters = {
    interface: contract.javaName,
    group,
    version,
    side: 'provider',
    'service.filter': '-default,context,echo',
  };
  const localUrl = new DubboUrl({ protocol: 'injvm', host: '127.0.0.1', path: contract.javaName, parameters });
  const localInvoker = async (): Promise<Invoker> => {
    const chain = await createProviderChain(host, localUrl, contract, () => implementation);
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
    return { url: localUrl, contract, invoke, isAvailable: () => true };
  };
  return { localUrl, localInvoker };
}
