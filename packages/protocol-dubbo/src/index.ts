export { createDubboProtocol } from './protocol';
