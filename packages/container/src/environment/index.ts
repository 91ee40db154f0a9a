export { createEnvironment, resolveResource } from './create-environment';
export type * from './environment';
export { describeProperty, relaxName, segmentsAfter, splitKey, type Property } from './property';
export { expandPlaceholders } from './placeholders';
export { decodeText } from './text-file';
