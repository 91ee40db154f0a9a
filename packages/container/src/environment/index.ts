export { createEnvironment, resolveResource } from './create-environment';
export type * from './environment';
export { describeProperty, relaxName, segmentsAfter, splitKey, type Property } from './property';
export { decodeText } from './text-file';
