import { annotate, type Decorator } from '@dubbean/container';
import type { Activation, ReferenceAttributes, ServiceAttributes } from '@dubbean/rpc';
import type { Class } from '@dubbean/types';

export interface DubboComponentScanOptions {
  /** Folders or globs relative to this file, or installed packages. By default this file's folder. */
  readonly basePackages?: readonly string[];
  /** Classes whose folders are scanned. */
  readonly basePackageClasses?: readonly Class[];
}

export interface EnableDubboOptions {
  /** Folders or globs relative to this file, or installed packages. By default this file's folder. */
  readonly scanBasePackages?: readonly string[];
  /** Classes whose folders are scanned. */
  readonly scanBasePackageClasses?: readonly Class[];
}

/** Where the contracts are, and the attributes that all of their references get. */
export type ReferenceScanOptions = ReferenceAttributes & {
  /** Folders or globs relative to this file, or installed packages. By default this file's folder. */
  readonly basePackages?: readonly string[];
};

export interface WrapperOptions {
  /** The lowest order is outermost. The default is 0. */
  readonly order?: number;
  /** The names of the extensions to wrap; all by default. */
  readonly matches?: readonly string[];
  readonly mismatches?: readonly string[];
}

/** `@EnableDubboConfig` plus `@DubboComponentScan`. */
export function EnableDubbo(...args: [options?: EnableDubboOptions]): Decorator {
  return annotate('EnableDubbo', args, ['class']);
}

/** Scans for services and other components. */
export function DubboComponentScan(...args: [options?: DubboComponentScanOptions]): Decorator {
  return annotate('DubboComponentScan', args, ['class']);
}

/** Makes each contract in these folders or packages injectable by its type. Only those that are used connect. */
export function EnableDubboReferenceScan(...args: [options?: ReferenceScanOptions]): Decorator {
  return annotate('EnableDubboReferenceScan', args, ['class']);
}

/** Makes a class a bean and exports it under the interface that it implements. It may be repeated. */
export function Service(...args: [attributes?: ServiceAttributes]): Decorator {
  return annotate('Service', args, ['class', 'method', 'field']);
}

/** Another name for {@link Service}. */
export function DubboService(...args: [attributes?: ServiceAttributes]): Decorator {
  return Service(...args);
}

/** Injects a proxy that calls a provider of the declared interface. */
export function Reference(...args: [attributes?: ReferenceAttributes]): Decorator {
  return annotate('Reference', args, ['field', 'method', 'parameter']);
}

/** Another name for {@link Reference}. */
export function DubboReference(...args: [attributes?: ReferenceAttributes]): Decorator {
  return Reference(...args);
}

/** Makes a class a bean, and an extension of each extension point that it implements. */
export function Extension(options: { readonly name: string }): Decorator {
  return annotate('Extension', [options], ['class', 'method']);
}

/** Makes an extension apply without being named. */
export function Activate(...args: [activation?: Activation]): Decorator {
  return annotate('Activate', args, ['class', 'method']);
}

/** Makes a class wrap the extensions of its point. It takes the wrapped one as a dependency of the point's type. */
export function Wrapper(...args: [options?: WrapperOptions]): Decorator {
  return annotate('Wrapper', args, ['class']);
}

/** Makes a class the bean that is injected for its extension point. */
export function Adaptive(...args: []): Decorator {
  return annotate('Adaptive', args, ['class', 'method']);
}
