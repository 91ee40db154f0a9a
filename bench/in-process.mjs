// What needs no second process: the codec, choosing a provider, and getBean.
import { createRequire } from 'node:module';
import { Router, startRouted } from './app/dist/routed.js';
import { ORDER, sameOrder } from './calls/values.mjs';
import { hessian, javaOrder } from './peers/hessian-js.mjs';
import { interleave, summary, target } from './statistics.mjs';

const BATCH = 200;

/** Microseconds for one step. `batch` runs BATCH of them, and says whether they gave what they should. */
function timed(milliseconds, batch) {
  return async () => {
    const start = performance.now();
    let steps = 0;
    for (; performance.now() - start < milliseconds; steps += BATCH) {
      if (!(await batch())) throw new Error(`A wrong result in ${batch}`);
    }
    return ((performance.now() - start) * 1000) / steps;
  };
}

function repeated(step, isRight) {
  return () => {
    let wrong = 0;
    for (let count = 0; count < BATCH; count++) if (!isRight(step())) wrong++;
    return wrong === 0;
  };
}

async function codecs(context) {
  const hessian2 = await context.getExtensionLoader('Serialization').getDefaultExtension();
  const { contract } = context.getBean('instantProtocol');
  const { result } = hessian2.compile(
    contract,
    contract.methods.find(({ name }) => name === 'order'),
  );
  const limits = { maxDepth: 1000, maxBytes: 8 << 20 };
  function encode() {
    const output = hessian2.createOutput(limits);
    result.write(output, ORDER);
    return output.finish();
  }
  // hessian.js is given its typed wrappers ready made.
  const wrapped = javaOrder(ORDER);
  return {
    dubbean: { encode, decode: (bytes) => result.read(hessian2.createInput(bytes, limits)) },
    'hessian.js': { encode: () => hessian.encode(wrapped, '2.0'), decode: (bytes) => hessian.decode(bytes, '2.0') },
    JSON: { encode: () => Buffer.from(JSON.stringify(ORDER)), decode: (bytes) => JSON.parse(bytes.toString()) },
  };
}

function routedCalls(context) {
  const { echo } = context.getBean(Router);
  return async () => {
    for (let count = 0; count < BATCH; count++) if ((await echo.text('where')) !== 'east') return false;
    return true;
  };
}

function lookups(context) {
  const { container, Lifecycle, injectable } = createRequire(new URL('peers/', import.meta.url))('tsyringe');
  class Plain {}
  injectable()(Plain);
  container.register(Plain, { useClass: Plain }, { lifecycle: Lifecycle.Singleton });
  const [bean, plain] = [context.getBean(Router), container.resolve(Plain)];
  return {
    getBean: repeated(
      () => context.getBean(Router),
      (found) => found === bean,
    ),
    "tsyringe's resolve": repeated(
      () => container.resolve(Plain),
      (found) => found === plain,
    ),
  };
}

export async function measureInProcess({ repeats, milliseconds }) {
  const [few, many] = [await startRouted(10), await startRouted(1000)];
  await new Promise((resolve) => setTimeout(resolve, 1000)); // for the providers and the rule to arrive
  const batches = {};
  for (const [name, { encode, decode }] of Object.entries(await codecs(few))) {
    const bytes = Buffer.from(encode());
    batches[`encode, ${name}`] = repeated(encode, (encoded) => bytes.equals(encoded));
    batches[`decode, ${name}`] = repeated(
      () => decode(bytes),
      (order) => sameOrder(order, ORDER),
    );
  }
  Object.assign(
    batches,
    { 'a call among 10 providers': routedCalls(few), 'a call among 1,000 providers': routedCalls(many) },
    lookups(few),
  );
  const trials = Object.entries(batches).map(([name, batch]) => [name, timed(milliseconds / 3, batch)]);
  const times = await interleave(repeats, Object.fromEntries(trials));
  await Promise.all([few.close(), many.close()]);
  return {
    tables: [
      {
        title: 'In one process',
        head: ['', 'µs'],
        rows: Object.entries(times).map(([name, runs]) => [name, summary(runs)]),
      },
    ],
    targets: [
      ...['encode', 'decode'].map((step) =>
        target(`Hessian, ${step}: speed against hessian.js`, times[`${step}, hessian.js`], times[`${step}, dubbean`], {
          atLeast: 3,
        }),
      ),
      target(
        '1,000 providers and a rule: time against 10',
        times['a call among 1,000 providers'],
        times['a call among 10 providers'],
        { atMost: 2 },
      ),
      target("`getBean`: time against tsyringe's `resolve`", times.getBean, times["tsyringe's resolve"], { atMost: 1 }),
    ],
  };
}
