export { GrpcChannel } from './channel';
export { requestHeaders, type ClientCall } from './client-call';
export { GrpcConnection, type ConnectionOptions } from './connection';
export { FieldReader, encodeFields, fieldOf, type Field } from './fields';
export { inflate, tooLarge } from './framing';
export { GrpcServer, type HttpRequest, type HttpResponse } from './server';
export { overBuffered, type Peer, type ServerCall } from './server-call';
export type { SessionLimits } from './session';
export { GrpcError, Status, formatTimeout, parseTimeout, statusName } from './status';
