// The limit: length-prefixed JSON on a socket, with one write for all the frames of a tick.
import { once } from 'node:events';
import { connect as dial, createServer } from 'node:net';

function framed(socket, onMessage) {
  socket.setNoDelay(true);
  let unread = Buffer.alloc(0);
  socket.on('data', (chunk) => {
    unread = unread.length === 0 ? chunk : Buffer.concat([unread, chunk]);
    let at = 0;
    while (unread.length - at >= 4 && unread.length - at - 4 >= unread.readUInt32BE(at)) {
      const end = at + 4 + unread.readUInt32BE(at);
      onMessage(JSON.parse(unread.toString('utf8', at + 4, end)));
      at = end;
    }
    unread = unread.subarray(at);
  });
  let batch = [];
  function flush() {
    const bytes = Buffer.allocUnsafe(batch.reduce((size, text) => size + 4 + Buffer.byteLength(text), 0));
    let at = 0;
    for (const text of batch) {
      const length = bytes.write(text, at + 4);
      at = bytes.writeUInt32BE(length, at) + length;
    }
    batch = [];
    socket.write(bytes);
  }
  return (message) => {
    if (batch.push(JSON.stringify(message)) === 1) process.nextTick(flush);
  };
}

export async function serve() {
  const server = createServer((socket) => {
    const send = framed(socket, (message) => send(message));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

export function connect(port) {
  const waiting = new Map();
  let lastId = 0;
  const send = framed(dial(port, '127.0.0.1'), ({ id, value }) => {
    waiting.get(id)(value);
    waiting.delete(id);
  });
  const call = (value) =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      send({ id: lastId, value });
    });
  return { text: call, order: call };
}
