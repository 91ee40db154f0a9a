import type { AnnotationMeanings, BeanDefinition, InjectionPoint } from '@dubbean/container';
import type { Annotation } from '@dubbean/types';
import { CONFIG_MEANINGS } from './config';
import type { EnableDubboOptions } from './decorators';

const COMPONENT: readonly Annotation[] = [{ name: 'Component', args: [] }];
const CONFIGURATION: Annotation = { name: 'Configuration', args: [] };

/** What Dubbo's decorators mean to the container. */
export const DUBBO_MEANINGS: AnnotationMeanings = {
  ...CONFIG_MEANINGS,
  EnableDubbo: ({ args: [options] }) => {
    const { scanBasePackages, scanBasePackageClasses, ...others } = (options ?? {}) as EnableDubboOptions;
    const scan = { ...others, basePackages: scanBasePackages, basePackageClasses: scanBasePackageClasses };
    return [
      { name: 'EnableDubboConfig', args: [] },
      { name: 'DubboComponentScan', args: [scan] },
    ];
  },
  DubboComponentScan: ({ args }) => [CONFIGURATION, { name: 'ComponentScan', args }],
  EnableDubboReferenceScan: () => [CONFIGURATION],
  Service: () => COMPONENT,
  Reference: () => [{ name: 'Autowired', args: [] }],
  Extension: () => COMPONENT,
  Activate: () => COMPONENT,
  Wrapper: () => COMPONENT,
  Adaptive: () => COMPONENT,
  // Source that is read without running it shows these under the names that it imports them by.
  DubboService: ({ args }) => [{ name: 'Service', args }],
  DubboReference: ({ args }) => [{ name: 'Reference', args }],
};

const isDubbo = ({ name }: Annotation): boolean => Object.hasOwn(DUBBO_MEANINGS, name);
const hasDubboDecorator = ({ annotations }: BeanDefinition | InjectionPoint): boolean => annotations.some(isDubbo);

/** Whether a bean, or one of its injection points, has one of those decorators. Most have none. */
export function usesDubbo(definition: BeanDefinition): boolean {
  return hasDubboDecorator(definition) || definition.injectionPoints.some(hasDubboDecorator);
}
