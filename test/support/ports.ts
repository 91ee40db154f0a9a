import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * A port on 127.0.0.1 that nothing listens on. It lies below the range that the kernel hands out to sockets and to
 * port 0, and above Dubbo's default ports. A listener 5,000 ports higher holds the claim until this process ends, so
 * no other test file is given the same port, even while a server on it restarts.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(22_300, 27_300);
    const claim = await listen(port + 5000);
    const probe = claim && (await listen(port));
    if (!probe) continue;
    await new Promise((resolve) => probe.close(resolve));
    return port;
  }
}

async function listen(port: number) {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return undefined;
    throw error;
  }
}
