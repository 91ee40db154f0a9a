// Service descriptors like those that protoc-gen-es generates, built here so that the tests need no protoc.
import { create, createFileRegistry } from '@bufbuild/protobuf';
import { FieldDescriptorProto_Type as Type, FileDescriptorProtoSchema } from '@bufbuild/protobuf/wkt';

type Fields = Record<string, Type>;
type Method = [input: string, output: string, streams?: 'requests' | 'replies' | 'both'];

function serviceOf(typeName: string, messages: Record<string, Fields>, methods: Record<string, Method>) {
  const [, scope, name] = /^(.*)\.(\w+)$/.exec(typeName)!;
  const file = create(FileDescriptorProtoSchema, {
    name: `${name}.proto`,
    package: scope,
    syntax: 'proto3',
    messageType: Object.entries(messages).map(([message, fields]) => ({
      name: message,
      field: Object.entries(fields).map(([field, type], index) => ({
        name: field,
        jsonName: field,
        type,
        number: index + 1,
      })),
    })),
    service: [
      {
        name,
        method: Object.entries(methods).map(([method, [input, output, streams]]) => ({
          name: method,
          inputType: `.${scope}.${input}`,
          outputType: `.${scope}.${output}`,
          clientStreaming: streams === 'requests' || streams === 'both',
          serverStreaming: streams === 'replies' || streams === 'both',
        })),
      },
    ],
  });
  return createFileRegistry(file, () => undefined).getService(typeName)!;
}

export const HEALTH = serviceOf(
  'grpc.health.v1.Health',
  { HealthCheckRequest: { service: Type.STRING }, HealthCheckResponse: { status: Type.INT32 } },
  { Check: ['HealthCheckRequest', 'HealthCheckResponse'] },
);

/** The same as in fixtures/stock.proto. */
export const STOCK = serviceOf(
  'shop.v1.Stock',
  { Item: { name: Type.STRING, count: Type.INT64 } },
  {
    Restock: ['Item', 'Item'],
    Split: ['Item', 'Item', 'replies'],
    Total: ['Item', 'Item', 'requests'],
    Mirror: ['Item', 'Item', 'both'],
  },
);
