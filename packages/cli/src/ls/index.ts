import type { DubboUrl } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';
import { UsageError, type CliCommand } from '../command';
import { warningLogger } from '../warning-logger';
import { formatInventory, takeInventory } from './inventory';

export const lsCommand: CliCommand<[address: string], object> = {
  name: 'ls',
  description: 'list the applications, services, providers and consumers in a registry',
  json: true,
  configure(command) {
    command.argument('<address>', 'the registry, such as zookeeper://127.0.0.1:2181');
  },
  async run([address], _, terminal) {
    const { defaultSettings, isSecretKey, parseAddress, planApplication, RpcRuntime } = await import('@dubbean/rpc');
    const { LAZY_EXTENSIONS } = await import('@dubbean/dubbean');
    const runtime = new RpcRuntime({
      logger: await warningLogger((message) => terminal.warn(message)),
      application: planApplication(defaultSettings()),
      extensions: LAZY_EXTENSIONS,
    });
    let registry: DubboUrl;
    try {
      registry = parseAddress(address, 'zookeeper', undefined, { name: 'The argument' });
      runtime.extensions.of('Registry').check(registry.protocol);
    } catch (error) {
      if (!(error instanceof DubbeanError)) throw error;
      throw new UsageError(error.description, 'write it like zookeeper://127.0.0.1:2181.');
    }
    try {
      terminal.progress(`Reading ${registry.address}…`);
      const inventory = takeInventory(
        await runtime.registries.list(registry.withParameters({ check: 'true' })),
        isSecretKey,
      );
      terminal.result(inventory, () => formatInventory(inventory, terminal));
      return 0;
    } finally {
      await runtime.release();
    }
  },
};
