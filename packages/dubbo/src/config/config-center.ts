import type { Environment } from '@dubbean/container';
import { SECTIONS, planApplication, type ApplicationPlan, type ConfigStore, type DubboUrl } from '@dubbean/rpc';
import { DubbeanError, messageOf } from '@dubbean/types';
import type { Logger } from 'pino';
import { fillSlots, planSlots, settingsOf, type Configured, type Slot } from './config-slots';
import { ItemReader } from './property-items';

type OpenStore = (url: DubboUrl, local: ApplicationPlan) => Promise<ConfigStore | undefined>;

/** The slots of these sections that are declared other than by properties. */
type Declared = (sections: readonly string[]) => Slot[];

/** What each environment has read, so that a config center which only XML or `@PropertySource` names can follow. */
const loaders = new WeakMap<Environment, { readonly open: OpenStore; readonly read: Set<string> }>();

/** Undefined while a placeholder has no value: a `@PropertySource` may bring it, and binding reports it otherwise. */
function localPlan(reader: ItemReader, declared: Declared): ApplicationPlan | undefined {
  const slotsOf = (name: string): Slot[] =>
    planSlots(
      reader,
      declared([name]),
      SECTIONS.filter((section) => section.name === name),
    );
  try {
    const centers = fillSlots(reader, slotsOf('config-center'));
    // The other keys may well have placeholders for what the config center holds.
    const only = (slot: Slot): Slot => ({
      ...slot,
      items: (slot.items ?? []).filter(({ name }) => name === 'name' || name === 'registry'),
    });
    const hasAddress = centers.some(({ config }) => 'address' in config);
    const application: Configured[] = fillSlots(reader, slotsOf('application').map(only));
    const registries = hasAddress ? [] : fillSlots(reader, slotsOf('registry'));
    for (const { config } of application) {
      // An id may be that of a bean, which doesn't exist yet.
      const { registry = [] } = config as { registry?: string[] };
      if (!registry.every((id) => registries.some(({ slot }) => slot.id === id)))
        Reflect.deleteProperty(config, 'registry');
    }
    return planApplication({
      ...settingsOf(reader, [...application, ...centers, ...registries]),
      warn: () => undefined,
    });
  } catch (error) {
    if (error instanceof DubbeanError && error.code === 'UNRESOLVED_PLACEHOLDER') return undefined;
    throw error;
  }
}

/** The application's document and the global one, each with its name. */
async function fetchDocuments(
  reader: ItemReader,
  open: OpenStore,
  url: DubboUrl,
  local: ApplicationPlan,
): Promise<[name: string, text: string | undefined][]> {
  const file = url.get('config-file') ?? 'dubbo.properties';
  const wanted = [
    [local.name, url.get('app-config-file') ?? file],
    [url.group ?? 'dubbo', file],
  ] as const;
  try {
    const store = await open(url, local);
    return await Promise.all(
      wanted.map(async ([group, key]) => [`the config center's ${group}/${key}`, await store?.get(key, group)]),
    );
  } catch (cause) {
    // An extension that is a bean doesn't exist yet. If there is none at all, binding says where it was asked for.
    if (cause instanceof DubbeanError && cause.code === 'NO_SUCH_EXTENSION') {
      reader.warn(
        `No properties are read from ${url.protocol}://${url.address}, since that is not a built-in registry.`,
      );
      return [];
    }
    const description = `The configuration in ${url.protocol}://${url.address} cannot be read`;
    if (!url.getBoolean('check', true)) {
      reader.warn(`${description}, so the application starts without it: ${messageOf(cause)}`);
      return [];
    }
    if (cause instanceof DubbeanError) throw cause;
    throw new DubbeanError('CONFIG_CENTER_UNAVAILABLE', `${description}: ${messageOf(cause)}`, {
      cause,
      fix: 'check the address, or set dubbo.config-center.check=false to start without it.',
    });
  }
}

/** Reads the config centers that are named by now and have not been read. It does nothing before `loadConfigCenter`. */
export async function readConfigCenters(reader: ItemReader, declared: Declared): Promise<void> {
  const loader = loaders.get(reader.environment);
  const local = loader && localPlan(reader, declared);
  if (!local) return;
  const { open, read } = loader;
  const unread = local.configCenters.filter((url) => read.size < read.add(`${local.name} ${url.toFullString()}`).size);
  const centers = await Promise.all(unread.map((url) => fetchDocuments(reader, open, url, local)));
  for (const [name, text] of [0, 1].flatMap((level) =>
    centers.flatMap((documents) => documents.slice(level, level + 1)),
  )) {
    if (text) await reader.environment.addRemoteProperties(name, text);
  }
}

/** Adds the properties of the config center that the local settings name, or of the registry that doubles as one. */
export async function loadConfigCenter(environment: Environment, open: OpenStore, logger: Logger): Promise<void> {
  loaders.set(environment, { open, read: new Set() });
  await readConfigCenters(new ItemReader(environment, logger), () => []);
}
