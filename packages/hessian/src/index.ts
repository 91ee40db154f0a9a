export { hessian2 } from './serialization';
