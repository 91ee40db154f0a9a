import { createServer } from 'node:net';

/** Test files run side by side, so one that relied on a default port would fail now and then. This makes it fail always. */
export default function occupyDefaultPorts() {
  const servers = [20880, 50051].map((port) =>
    createServer((socket) => socket.destroy())
      .on('error', () => undefined) // Something else has the port, which serves as well.
      .listen(port, '127.0.0.1'),
  );
  return () => servers.forEach((server) => server.close());
}
