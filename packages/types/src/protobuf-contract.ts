import { defineContract, type Contract, type JavaType, type MethodSpec } from './contract';
import { DubbeanError } from './errors';

// The parts of @bufbuild/protobuf's descriptors that a contract needs. They are plain data, so it isn't imported here.
interface MessageDescriptor {
  readonly typeName: string;
}

interface ServiceDescriptor {
  readonly kind: 'service';
  readonly typeName: string;
  readonly name: string;
  readonly methods: readonly {
    readonly name: string;
    readonly localName: string;
    readonly methodKind: keyof typeof STREAMING;
    readonly input: MessageDescriptor;
    readonly output: MessageDescriptor;
  }[];
}

const STREAMING = {
  unary: undefined,
  server_streaming: 'server',
  client_streaming: 'client',
  bidi_streaming: 'bidirectional',
} as const;

const contracts = new WeakMap<object, Contract>();

function isService(descriptor: unknown): descriptor is ServiceDescriptor {
  const { kind, methods } = (descriptor ?? {}) as Partial<ServiceDescriptor>;
  return kind === 'service' && Array.isArray(methods);
}

function messageType(schema: MessageDescriptor): JavaType {
  return { kind: 'protobuf', javaName: schema.typeName, schema };
}

/** The contract of a service that protoc-gen-es generated. One descriptor always gives the same object. */
export function protobufContract(descriptor: unknown): Contract {
  if (!isService(descriptor)) {
    throw new DubbeanError('BAD_DESCRIPTOR', 'The descriptor attribute is not the descriptor of a protobuf service.', {
      fix: 'pass the constant that protoc-gen-es 2 generates for the service, not that of a message or a file.',
    });
  }
  let contract = contracts.get(descriptor);
  if (!contract) {
    const methods = descriptor.methods.map((method): MethodSpec => ({
      name: method.localName,
      javaName: method.name,
      parameters: [{ name: 'request', type: messageType(method.input) }],
      returns: messageType(method.output),
      streaming: STREAMING[method.methodKind],
    }));
    contract = defineContract({ name: descriptor.name, javaName: descriptor.typeName, methods });
    contracts.set(descriptor, contract);
  }
  return contract;
}
