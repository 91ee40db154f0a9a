export { createEnvironment, resolveResource } from './create-environment';
export type * from './environment';
export { describeProperty, relaxName, segmentsAfter, splitKey, type Property } from './property';
export { expandPlaceholders } from './placeholders';
export { expandFromVariables } from './process-sources';
export { decodeText } from './text-file';
