import { planContext, type ConfigurableEnvironment, type ContextPlan } from '@dubbean/container';
import { DUBBO_MEANINGS, DubboSupport } from '@dubbean/dubbo';
import type { TypeId, TypeSource } from '@dubbean/types';
import type { Logger } from 'pino';
import { LAZY_EXTENSIONS } from './builtins';

interface PlanInput {
  readonly types: TypeSource;
  readonly environment: ConfigurableEnvironment;
  readonly logger: Logger;
}

/** Plans an application as `bootstrap` would, without running its code or opening a socket. */
export function planApplicationSources(app: TypeId, { types, environment, logger }: PlanInput): Promise<ContextPlan> {
  const dubbo = new DubboSupport({ logger, extensions: LAZY_EXTENSIONS }, app);
  return planContext(app, { types, environment, meanings: DUBBO_MEANINGS, postProcessors: () => [dubbo] });
}
