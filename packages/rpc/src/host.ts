import type { Logger } from 'pino';
import type { Extensions } from './extension/extensions';
import type { ApplicationPlan } from './plans';
import type { ProtocolServer } from './protocol';
import type { ConfigStore } from './registry';
import type { DubboUrl } from './url';

/** What the parts of one application's RPC share. Built-in extensions are given it when they are created. */
export interface RpcHost {
  readonly logger: Logger;
  readonly extensions: Extensions;
  /** While the config center is being opened, this holds the local settings alone. */
  readonly application: ApplicationPlan;
  /** The config centers that hold governance rules, opened on first use. */
  ruleStores(): Promise<readonly ConfigStore[]>;
  /** The server that a URL exported by this application is served on. */
  serverOf(provider: DubboUrl): ProtocolServer | undefined;
}
