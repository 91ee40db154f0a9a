import { findAnnotation, type BeanDefinition, type BeanFactory, type InjectionPoint } from '@dubbean/container';
import { DubbeanError } from '@dubbean/types';
import type { DubboApplication } from '../application';
import { SETTINGS_BEAN } from '../config';
import type { WrapperOptions } from '../decorators';
import type { ExtensionPoint, ExtensionPoints } from './points';

export function wrapperOptionsOf(wrapper: BeanDefinition): WrapperOptions {
  return findAnnotation(wrapper.annotations, 'Wrapper')?.args[0] ?? {};
}

/** A bean for a built-in extension, so that a wrapper can depend on it. */
function defineBuiltin(application: DubboApplication, name: string, obtain: () => unknown): void {
  application.factory.registerBeanDefinition({
    name,
    source: {
      kind: 'supplier',
      create: () => {
        application.requireSettings();
        return obtain();
      },
    },
    dependsOn: [SETTINGS_BEAN],
    autowireCandidate: false,
    unmanaged: true,
  });
}

/**
 * Replaces a `@Wrapper` class's definition by one bean for each extension that it wraps, so that each instance is
 * planned, injected, initialised and destroyed like any other. `beans` has the outermost bean of each extension, by
 * the extension's name, and is kept current.
 */
export function expandWrapper(
  application: DubboApplication,
  points: ExtensionPoints,
  point: ExtensionPoint,
  wrapper: BeanDefinition,
  beans: Map<string, string>,
): void {
  const factory: BeanFactory = application.factory;
  const isDelegate = ({ type, beanName }: InjectionPoint): boolean =>
    beanName === undefined && points.of(type) === point;
  const delegate = wrapper.injectionPoints.find(isDelegate);
  if (!delegate) {
    throw new DubbeanError(
      'BAD_EXTENSION',
      `The @Wrapper '${wrapper.name}' has no place for the ${point.name} that it wraps.`,
      {
        fix: `give its constructor a parameter of type ${point.name}.`,
      },
    );
  }
  const { matches = [], mismatches = [] } = wrapperOptionsOf(wrapper);
  for (const name of [...matches, ...mismatches]) point.loader.check(name);
  for (const name of point.loader.getSupportedExtensions()) {
    if ((matches.length > 0 && !matches.includes(name)) || mismatches.includes(name)) continue;
    const beanName = `${wrapper.name}(${point.name}:${name})`;
    const obtainInner = point.loader.replace(name, () => application.readyBean(beanName) as object);
    const inner = beans.get(name) ?? `${point.name}:${name}`;
    if (!beans.has(name)) defineBuiltin(application, inner, obtainInner);
    factory.copyBeanDefinition(wrapper.name, {
      name: beanName,
      injectionPoints: wrapper.injectionPoints.map((other) => ({
        ...other,
        ...(other === delegate && { beanName: inner }),
      })),
      autowireCandidate: false,
    });
    beans.set(name, beanName);
  }
}
