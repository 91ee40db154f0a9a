export { annotate, composeDecorators, type Decorator } from './annotations/annotate';
export * from './annotations/decorators';
export type * from './context';
export type * from './definition';
export * from './environment';
export { WiringError, type Unchecked } from './faults';
export type {
  ApplicationRunner,
  BeanDefinitionRegistryPostProcessor,
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  FactoryBean,
  ImportBeanDefinitionRegistrar,
  ImportSelector,
  Lifecycle,
} from './hooks';
export { ApplicationFailedEvent, ContextClosedEvent, ContextRefreshedEvent, declareEvents } from './lifecycle/events';
export { startContext } from './lifecycle/start';
export { findAnnotation } from './annotations/meanings';
export { nameOfType, supertypesOf, typeText } from './definitions/type-matching';
export { planContext, type ContextPlan, type PlannedBean, type PlanOptions } from './planning/plan-context';
export { stronglyConnected } from './planning/graph';
