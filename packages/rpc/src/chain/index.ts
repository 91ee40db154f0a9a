export { CHAIN_EXTENSIONS } from './builtins';
export { createConsumerChain, type ConsumerChain } from './consumer-chain';
export type { ProviderSource } from './directory/provider-list';
export { watchProviderOverrides } from './governance/provider-overrides';
export type * from './points';
export { createProviderChain } from './provider-chain';
export { applyStub, contractOf, createProxy } from './proxy';
export { RpcContext, type CallOptions, type ServiceContext } from './rpc-context';
export { selectedExtensions } from './selection';
