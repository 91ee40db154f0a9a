import { annotate, type AnnotationMeanings, type Decorator } from '@dubbean/container';
import type { Annotation, Class } from '@dubbean/types';

export interface ConfigBindingOptions {
  /** The keys under this prefix are bound, as those under `dubbo.registry` would be. */
  readonly prefix: string;
  /** One of the config classes of `dubbean/rpc`, such as `RegistryConfig`. */
  readonly type: Class;
  /** The keys are `<prefix>.<id>.<item>`, and each id gives a bean. */
  readonly multiple?: boolean;
}

/** A bean that may change each config bean, after its keys are bound and before it is used. */
export interface DubboConfigBeanCustomizer {
  customize(beanName: string, config: object): void | Promise<void>;
}

/** Binds the `dubbo.*` keys to config beans. `@EnableDubbo` includes it. */
export function EnableDubboConfig(...args: []): Decorator {
  return annotate('EnableDubboConfig', args, ['class']);
}

/** Binds keys under a prefix of your own to config beans. It may be repeated. */
export function EnableDubboConfigBinding(...args: [options: ConfigBindingOptions]): Decorator {
  return annotate('EnableDubboConfigBinding', args, ['class']);
}

/** Reads the `dubbo:` elements of Spring XML files, which are named relative to `configDir`. */
export function ImportResource(...files: (string | readonly string[])[]): Decorator {
  return annotate('ImportResource', files, ['class']);
}

const configuration = (): Annotation[] => [{ name: 'Configuration', args: [] }];

export const CONFIG_MEANINGS: AnnotationMeanings = {
  EnableDubboConfig: configuration,
  EnableDubboConfigBinding: configuration,
  ImportResource: configuration,
};
