export { bootstrapTest, type TestContext, type TestOptions } from './bootstrap-test';
export { mock, type Mock, type MockOptions } from './mock';
export type { Trace } from './trace';
