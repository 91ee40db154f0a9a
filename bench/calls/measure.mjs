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
/** A JVM needs far longer than Node to reach its speed. */
const JAVA_WARM_UP = 15;

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

async function compare(pairs, { repeats, milliseconds }) {
  const ofEach = (work, inFlight) =>
    interleave(
      repeats,
      mapValues(pairs, (pair) => () => pair.run(work, inFlight, milliseconds)),
    );
  const pick = (results, read) => mapValues(results, (runs) => runs.map(read));
  for (const work of ['text', 'order']) await pairs[JAVA]?.run(work, 64, JAVA_WARM_UP * milliseconds);
  const text = pick(await ofEach('text', 64), (run) => run.rate);
  const order = pick(await ofEach('order', 64), (run) => run.rate);
  const single = await ofEach('text', 1);
  const [p50, p99] = [pick(single, (run) => run.median * 1000), pick(single, (run) => run.p99 * 1000)];
  const rows = Object.entries(pairs).map(([name, pair]) => {
    const { client, server } = pair.memory();
    return [
      name,
      ...[text, order, p50, p99].map((runs) => summary(runs[name])),
      `${figure(client)} / ${figure(server)}`,
    ];
  });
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
  try {
    for (const [name, peer] of Object.entries(NODE_PEERS)) pairs[name] = await startNodePair(peer);
    const java = await startJavaPair();
    if (java) pairs[JAVA] = java;
    else console.error('Java Dubbo is left out: it needs a JDK and Maven.');
    const parts = [await compare(pairs, options), await scale(pairs.dubbean, options)];
    return { tables: parts.map(({ table }) => table), targets: parts.flatMap(({ targets }) => targets) };
  } finally {
    for (const pair of Object.values(pairs)) pair.stop();
  }
}
