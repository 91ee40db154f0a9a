export { TripleProtocol } from './protocol';
