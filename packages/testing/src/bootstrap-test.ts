import type { TraceEvent } from '@dubbean/container';
import { startApplication, type ApplicationContext, type BootstrapOptions } from '@dubbean/dubbean';
import type { Class } from '@dubbean/types';
import type { Mock } from './mock';
import { MockPostProcessor } from './mock-post-processor';
import { Trace } from './trace';

export interface TestOptions extends BootstrapOptions {
  readonly mocks?: readonly Mock[];
  /** Builds only these beans and what they need. */
  readonly only?: readonly Class[];
}

export interface TestContext extends ApplicationContext {
  readonly trace: Trace;
}

/** Starts an application for a test. It opens no socket, and leaves the process's signals alone. */
export async function bootstrapTest(app: Class, options: TestOptions = {}): Promise<TestContext> {
  const { mocks = [], only, ...others } = options;
  const processor = new MockPostProcessor(mocks);
  const events: TraceEvent[] = [];
  const context = await startApplication(
    app,
    { shutdownHook: false, ...others },
    {
      postProcessors: [processor],
      referenceMocks: processor.forReferences(),
      onTrace: (event) => void events.push(event),
      only,
      offline: true,
    },
  );
  try {
    processor.requireAllUsed(true);
  } catch (error) {
    await context.close();
    throw error;
  }
  const closeContext = context.close.bind(context);
  const close = (): Promise<void> => closeContext().then(() => processor.requireAllUsed(false));
  return Object.assign(context, { trace: new Trace(events), close, [Symbol.asyncDispose]: close });
}
