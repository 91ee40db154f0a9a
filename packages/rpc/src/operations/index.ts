export { DubboOperations, type Health, type Listing } from './operations';
