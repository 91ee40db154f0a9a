// @grpc/grpc-js as the other end, with messages as plain bytes unless a test gives it a codec.
import * as grpc from '@grpc/grpc-js';

export const same = (bytes: Buffer) => bytes;

export function bytesMethod(path: string, requestStream = false, responseStream = false) {
  const codec = {
    requestSerialize: same,
    requestDeserialize: same,
    responseSerialize: same,
    responseDeserialize: same,
  };
  return { path, requestStream, responseStream, ...codec };
}

export async function startGrpcJsServer(
  service: grpc.ServiceDefinition,
  implementation: grpc.UntypedServiceImplementation,
  options: grpc.ServerOptions = {},
) {
  const server = new grpc.Server(options);
  server.addService(service, implementation);
  const port = await new Promise<number>((resolve, reject) =>
    server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (error, bound) =>
      error ? reject(error) : resolve(bound),
    ),
  );
  return { port, [Symbol.dispose]: () => server.forceShutdown() };
}

export function grpcJsClient(port: number, options: grpc.ClientOptions = {}) {
  const client = new grpc.Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
    ...options,
  });
  const unary = (path: string, request: Buffer, metadata = new grpc.Metadata(), call: grpc.CallOptions = {}) =>
    new Promise<Buffer>((resolve, reject) => {
      client.makeUnaryRequest(path, same, same, request, metadata, call, (error, reply) =>
        error ? reject(error) : resolve(reply!),
      );
    });
  return Object.assign(client, { unary, [Symbol.dispose]: () => client.close() });
}
