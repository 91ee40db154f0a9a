import { DubbeanError, messageOf, type Contract } from '@dubbean/types';
import type { RpcHost } from '../host';
import type { DubboUrl } from '../url';
import type { OpenRegistry } from './open-registry';
import { publicUrl, registeredUrl } from './registered-url';
import { serviceDefinition } from './service-definition';

const REGISTER_MODES = ['all', 'interface', 'instance'];

/** A provider in one registry. */
export interface Publication {
  /** Replaces its URL, with no moment in which it isn't listed. */
  update(provider: DubboUrl): Promise<void>;
  /** Never rejects: an entry that can't be removed now goes when the registry is back, or with the session. */
  withdraw(): Promise<void>;
}

function registerMode(host: RpcHost, registry: DubboUrl): string {
  const mode =
    registry.get('register-mode') ??
    (registry.get('registry-type') === 'service' ? 'instance' : host.application.parameters['register-mode']) ??
    'all';
  if (REGISTER_MODES.includes(mode.toLowerCase())) return mode.toLowerCase();
  throw new DubbeanError('BAD_CONFIG_VALUE', `"${mode}" is not a register-mode.`, {
    fix: `use one of ${REGISTER_MODES.join(', ')}.`,
  });
}

/** Publishes a provider at the levels that `register-mode` asks for. A failure leaves nothing listed. */
export async function publishProvider(
  host: RpcHost,
  registry: OpenRegistry,
  provider: DubboUrl,
  contract: Contract,
): Promise<Publication> {
  const mode = registerMode(host, registry.url);
  const publisher = mode === 'interface' ? undefined : registry.publisher;
  if (mode === 'instance' && !publisher) {
    throw new DubbeanError('BAD_CONFIG_VALUE', `${registry.url.protocol}:// can't list application instances.`, {
      fix: 'set register-mode to interface or all.',
    });
  }
  const warn = (what: string) => (error: unknown) =>
    host.logger.warn(`${provider.serviceKey} ${what} ${registry.url.address}: ${messageOf(error)}`);
  let entry: DubboUrl | undefined;
  let isWithdrawn = false;

  const list = async (url: DubboUrl): Promise<void> => {
    if (mode === 'instance') return;
    const before = entry;
    try {
      await registry.register((entry = registeredUrl(registry.url, url)));
    } finally {
      if (before) await registry.unregister(before);
    }
  };

  const report = (url: DubboUrl): Promise<unknown> =>
    Promise.all(
      registry.reports
        .flatMap(({ url: address, store }) => [
          publisher && store.addMapping(url.interface, host.application.name),
          address.getBoolean('report-definition', true) &&
            store.putServiceDefinition(url, serviceDefinition(url, contract)).catch(warn('has no definition in')),
        ])
        .map(async (write) => write),
    );

  const publication: Publication = {
    async update(url) {
      if (isWithdrawn) return;
      const shown = publicUrl(url);
      // The entry is sent first, so that a consumer of both levels never has to ask the instance for its metadata.
      await Promise.all([list(url), report(shown), publisher?.set(publication, shown)]);
    },
    async withdraw() {
      if (isWithdrawn) return;
      isWithdrawn = true;
      const removals = [entry && registry.unregister(entry), publisher?.set(publication, undefined)];
      await Promise.all(removals.map(async (removal) => removal?.catch(warn('could not be withdrawn from'))));
    },
  };

  try {
    await publication.update(provider);
  } catch (error) {
    await publication.withdraw();
    throw error;
  }
  return publication;
}
