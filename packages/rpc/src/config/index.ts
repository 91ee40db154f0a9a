export { METHOD_KEYS, ARGUMENT_KEYS, REFERENCE_KEYS, SERVICE_KEYS } from './call-keys';
export type {
  MethodAttributes,
  ReferenceAttributes,
  ReferenceSettings,
  ServiceAttributes,
  ServiceSettings,
} from './call-keys';
export { parseAddress } from './addresses';
export { consumerHost } from './endpoints';
export { checkExtensionNames } from './extension-names';
export { GENERAL_KEYS } from './infrastructure-keys';
export { findKey, nearestKey, unknownKey, type KeyMatch } from './key-lookup';
export { kebabCase, lettersOf, type KeySpec, type KeyTable } from './key-spec';
export { overlay } from './merging';
export { originOf, setValue, type Origin } from './origins';
export { planApplication } from './plan-application';
export { planReference, planService } from './plan-calls';
export { referenceKey } from './reference-key';
export * from './sections';
export { defaultSettings, type AttributeOverride, type DubboSettings } from './settings';
export { normalizeAttributes, readValue, readValues, type ValueReader } from './values';
