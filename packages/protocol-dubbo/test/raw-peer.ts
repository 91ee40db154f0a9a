// A peer whose frames are put together by hand, with hessian.js for their bodies.
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import hessian from 'hessian.js';
import { onTestFinished } from 'vitest';
import { eventually } from '../../../test/support/protocol-kit';

export const CALL = 0xc2;
export const REPLY = 0x02;
export const HEARTBEAT = 0xe2;

export interface Frame {
  flags: number;
  status: number;
  id: bigint;
  body: Buffer;
}

export function header(flags: number, status: number, id: bigint, length: number): Buffer {
  const bytes = Buffer.from([0xda, 0xbb, flags, status, ...Buffer.alloc(12)]);
  bytes.writeBigInt64BE(id, 4);
  bytes.writeUInt32BE(length, 12);
  return bytes;
}

export function frame(flags: number, status: number, id: bigint, body: Buffer): Buffer {
  return Buffer.concat([header(flags, status, id, body.length), body]);
}

export function encode(...values: unknown[]): Buffer {
  return Buffer.concat(values.map((value) => Buffer.from(hessian.encode(value, '2.0'))));
}

export function decode(body: Buffer): any[] {
  const decoder = new hessian.DecoderV2(body);
  const values = [];
  while (decoder.position() < body.length) values.push(decoder.read());
  return values;
}

export function echoBody(text: string, version = '2.0.2'): Buffer {
  return encode(version, 'org.example.Sample', '0.0.0', 'echo', 'Ljava/lang/String;', text, {});
}

export class RawPeer {
  readonly frames: Frame[] = [];
  readonly closed: Promise<unknown>;

  constructor(readonly socket: Socket) {
    let bytes = Buffer.alloc(0);
    socket.on('data', (chunk) => {
      bytes = Buffer.concat([bytes, chunk]);
      while (bytes.length >= 16 && bytes.length >= 16 + bytes.readUInt32BE(12)) {
        const end = 16 + bytes.readUInt32BE(12);
        this.frames.push({
          flags: bytes[2],
          status: bytes[3],
          id: bytes.readBigInt64BE(4),
          body: bytes.subarray(16, end),
        });
        bytes = bytes.subarray(end);
      }
    });
    socket.on('error', () => socket.destroy());
    this.closed = new Promise((resolve) => socket.on('close', resolve));
    onTestFinished(() => void socket.destroy());
  }

  send(...frames: Buffer[]): void {
    this.socket.write(Buffer.concat(frames));
  }

  next(): Promise<Frame> {
    return eventually(() => {
      if (this.frames.length === 0) throw new Error('No frame has come.');
      return this.frames.shift()!;
    });
  }
}

export async function rawConsumer(port: number): Promise<RawPeer> {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  await once(socket, 'connect');
  return new RawPeer(socket);
}

export async function rawProvider() {
  const server = createServer({ noDelay: true });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const peer = once(server, 'connection').then(([socket]) => new RawPeer(socket));
  return { port: (server.address() as AddressInfo).port, peer };
}
