import { builtinTypeId } from '@dubbean/types';
import { inOrder, type Bean } from './definitions/bean';
import type { BeanStore } from './definitions/bean-store';
import type { Registry } from './definitions/registry';
import { BEAN_HOOKS, POST_PROCESSOR_HOOKS, hasMethod, type PostProcessorHook } from './hooks';

const INTERFACES = new Map<string, readonly PostProcessorHook[]>([
  [builtinTypeId('BeanDefinitionRegistryPostProcessor'), ['postProcessBeanDefinitionRegistry']],
  [builtinTypeId('BeanFactoryPostProcessor'), ['postProcessBeanFactory']],
  [builtinTypeId('BeanPostProcessor'), BEAN_HOOKS],
]);
const HOOK_NAMES: ReadonlySet<string> = new Set(POST_PROCESSOR_HOOKS);
const NO_HOOKS: readonly PostProcessorHook[] = [];

/** The hooks that a bean will have, told from its class or its declared type, so that nothing is built to find out. */
function readHooks({ types }: BeanStore, bean: Bean): readonly PostProcessorHook[] {
  let hooks = NO_HOOKS;
  const note = ({ name }: { name: string }): void => {
    if (HOOK_NAMES.has(name)) hooks = [...hooks, name as PostProcessorHook];
  };
  for (const { id } of bean.supertypes) {
    const declaration = types.declaration(id);
    declaration?.methods?.forEach(note);
    declaration?.fields?.forEach(note);
    if (INTERFACES.has(id)) hooks = [...hooks, ...INTERFACES.get(id)!];
  }
  // The source doesn't show what a class gets from a mixin, nor anything of a class whose source wasn't found.
  const { beanClass, supertypes } = bean;
  const isShown =
    beanClass &&
    Object.getPrototypeOf(beanClass) === Function.prototype &&
    supertypes[0] &&
    types.declaration(supertypes[0].id);
  return !beanClass || isShown
    ? hooks
    : [...hooks, ...POST_PROCESSOR_HOOKS.filter((hook) => hasMethod(beanClass.prototype, hook))];
}

function hooksOf(store: BeanStore, bean: Bean): readonly PostProcessorHook[] {
  return bean.definition.unmanaged ? NO_HOOKS : (bean.hooks ??= readHooks(store, bean));
}

export function hasHook(store: BeanStore, bean: Bean, hook: PostProcessorHook): boolean {
  return hooksOf(store, bean).includes(hook);
}

/** The beans that have one of these hooks, by `@Order`. */
export function beansWithHooks(store: BeanStore, hooks: readonly PostProcessorHook[]): Bean[] {
  const isWanted = (hook: PostProcessorHook): boolean => hooks.includes(hook);
  return inOrder(store.all().filter((bean) => hooksOf(store, bean).some(isWanted)));
}

/** Runs one hook of the post-processors that aren't beans. */
export async function runInfrastructure(
  registry: Registry,
  processors: readonly object[] | undefined,
  hook: string,
  argument: object,
): Promise<void> {
  for (const processor of processors ?? []) {
    if (hasMethod(processor, hook))
      await registry.edit(() => processor[hook]!(argument), hook !== 'postProcessBeforePlanning');
  }
}
