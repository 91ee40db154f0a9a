export { SourceTypes } from './source-types';
