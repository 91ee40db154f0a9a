export * from './backoff';
export * from './counted-log';
export * from './deadlines';
export * from './dial-queue';
export * from './limits';
export * from './tls';
