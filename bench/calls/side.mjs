// One side of one peer, as a process: `side.mjs <peer>` serves, and `side.mjs <peer> <port>` calls.
// It reads a request on each line of its input, and answers with a line of JSON.
import { createInterface } from 'node:readline';
import { quantile } from '../statistics.mjs';
import { WORK } from './values.mjs';

const [peer, port] = process.argv.slice(2);
const protocol = { dubbean: 'dubbo', 'dubbean-triple': 'tri' }[peer];

async function serve() {
  return protocol
    ? (await import('../app/dist/provider.js')).serve(protocol)
    : (await import(`../peers/${peer}.mjs`)).serve();
}

async function connect() {
  if (protocol) return (await import('../app/dist/consumer.js')).connect(protocol, Number(port));
  return (await import(`../peers/${peer}.mjs`)).connect(Number(port));
}

async function drive(client, work, inFlight, milliseconds) {
  const { method, value, same } = WORK[work]();
  const times = [];
  const start = performance.now();
  let calls = 0;
  async function caller() {
    for (let before = performance.now(); before - start < milliseconds;) {
      const reply = await client[method](value);
      const after = performance.now();
      if (!same(reply, value)) throw new Error(`${peer} gave a wrong reply to ${work}.`);
      calls++;
      if (inFlight === 1) times.push(after - before);
      before = performance.now();
    }
  }
  await Promise.all(Array.from({ length: inFlight }, caller));
  return { rate: calls / (performance.now() - start), median: quantile(times, 0.5), p99: quantile(times, 0.99) };
}

const answer = (value) => console.log(`answer ${JSON.stringify(value)}`);
const client = port === undefined ? undefined : await connect();
answer(client ? 0 : await serve());
for await (const line of createInterface({ input: process.stdin })) {
  const [work, inFlight, milliseconds] = line.split(' ');
  answer(await drive(client, work, Number(inFlight), Number(milliseconds)));
}
process.exit();
