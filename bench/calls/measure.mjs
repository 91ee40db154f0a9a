import { figure, interleave, median, summary, target } from '../statistics.mjs';
import { startJavaPair, startNodePair } from './pairs.mjs';

const NODE_PEERS = {
  dubbean: 'dubbean',
  'dubbean, Triple': 'dubbean-triple',
  'dubbo-js': 'dubbo-js',
  NestJS: 'nestjs',
  'grpc-js': 'grpc-js',
  'bare socket': 'bare-socket',
};
const JAVA = 'Java Dubbo 3.3';
/** In repeats. A JVM needs far longer than Node to reach its speed. */
const WARM_UP = { node: 4, java: 25 };

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

/** Each pair's figures, by its name. */
async function drive(pairs, warmUp, { repeats, milliseconds }) {
  const ofEach = (work, inFlight) =>
    interleave(
      repeats,
      mapValues(pairs, (pair) => () => pair.run(work, inFlight, milliseconds)),
    );
  for (const pair of Object.values(pairs)) {
    for (const work of ['text', 'order']) await pair.run(work, 64, warmUp * milliseconds);
  }
  const [text, order, single] = [await ofEach('text', 64), await ofEach('order', 64), await ofEach('text', 1)];
  const figuresOf = (name) => ({
    text: text[name].map((run) => run.rate),
    order: order[name].map((run) => run.rate),
    p50: single[name].map((run) => run.median * 1000),
    p99: single[name].map((run) => run.p99 * 1000),
    memory: pairs[name].memory(),
  });
  return Object.fromEntries(Object.keys(pairs).map((name) => [name, figuresOf(name)]));
}

/** It runs by itself, since a JVM goes on compiling and collecting while the others are being timed. */
async function driveJava(options) {
  const pair = await startJavaPair();
  if (!pair) console.error('Java Dubbo is left out: it needs a JDK and Maven.');
  return pair && drive({ [JAVA]: pair }, WARM_UP.java, options).finally(() => pair.stop());
}

function compare(figures) {
  const [text, order, p50, p99] = ['text', 'order', 'p50', 'p99'].map((key) => mapValues(figures, (one) => one[key]));
  const rows = Object.entries(figures).map(([name, { memory }]) => [
    name,
    ...[text, order, p50, p99].map((runs) => summary(runs[name])),
    `${figure(memory.client)} / ${figure(memory.server)}`,
  ]);
  const chart = (title, rates) => ({
    title: `${title}, 64 in flight: thousands of calls a second`,
    bars: Object.entries(mapValues(rates, median)),
  });
  return {
    table: {
      title: 'Calls',
      head: [
        '',
        'short string, 1000/s',
        '1 KB object, 1000/s',
        'one at a time, median µs',
        'p99 µs',
        'client / server MB',
      ],
      rows,
      charts: [chart('A short string', text), chart('A 1 KB object', order)],
    },
    targets: [
      target('Short string, 64 in flight: rate against dubbo-js', text.dubbean, text['dubbo-js'], { atLeast: 4 }),
      target('Short string, 64 in flight: rate against NestJS', text.dubbean, text.NestJS, { atLeast: 1.5 }),
      target('1 KB object, 64 in flight: rate against dubbo-js', order.dubbean, order['dubbo-js'], { atLeast: 4 }),
      target('1 KB object, 64 in flight: rate against NestJS', order.dubbean, order.NestJS, { atLeast: 1 }),
      target('One call at a time: median against NestJS', p50.dubbean, p50.NestJS, { atMost: 1 }),
      target('One call at a time: p99 against NestJS', p99.dubbean, p99.NestJS, { atMost: 1 }),
      target('Triple, short string: rate against grpc-js', text['dubbean, Triple'], text['grpc-js'], { atLeast: 1.5 }),
      target('Triple, 1 KB object: rate against grpc-js', order['dubbean, Triple'], order['grpc-js'], { atLeast: 1.5 }),
    ],
  };
}

async function scale(pair, { repeats, milliseconds }) {
  const works = {
    '100 KB of bytes': 'fewBytes',
    '1 MB of bytes': 'manyBytes',
    '1,000 objects': 'fewLines',
    '10,000 objects': 'manyLines',
  };
  const times = await interleave(
    repeats,
    mapValues(works, (work) => async () => 1 / (await pair.run(work, 1, milliseconds)).rate),
  );
  const [fewBytes, manyBytes, fewLines, manyLines] = Object.values(times);
  return {
    table: {
      title: 'Large values',
      head: ['there and back over dubbo://', 'ms'],
      rows: Object.entries(mapValues(times, summary)),
    },
    targets: [
      target('1 MB of bytes: time against 100 KB', manyBytes, fewBytes, { atMost: 12 }),
      target('10,000 objects: time against 1,000', manyLines, fewLines, { atMost: 12 }),
    ],
  };
}

export async function measureCalls(options) {
  const pairs = {};
  let figures, large;
  try {
    for (const [name, peer] of Object.entries(NODE_PEERS)) pairs[name] = await startNodePair(peer);
    figures = await drive(pairs, WARM_UP.node, options);
    large = await scale(pairs.dubbean, options);
  } finally {
    for (const pair of Object.values(pairs)) pair.stop();
  }
  const parts = [compare({ ...figures, ...(await driveJava(options)) }), large];
  return { tables: parts.map(({ table }) => table), targets: parts.flatMap(({ targets }) => targets) };
}
