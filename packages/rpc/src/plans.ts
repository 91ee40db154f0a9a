// Configuration, once it has been checked and merged. Parameters have the keys of Java Dubbo's URLs, and a method's
// are `<Java method name>.<key>`.
import type { Contract, SourceLocation } from '@dubbean/types';
import type { DubboUrl, UrlParameters } from './url';

/** `dubbo.ssl.*`: paths of PEM files. */
export interface TlsPlan {
  readonly serverKeyCertChainPath?: string | undefined;
  readonly serverPrivateKeyPath?: string | undefined;
  readonly serverKeyPassword?: string | undefined;
  readonly serverTrustCertCollectionPath?: string | undefined;
  readonly clientKeyCertChainPath?: string | undefined;
  readonly clientPrivateKeyPath?: string | undefined;
  readonly clientKeyPassword?: string | undefined;
  readonly clientTrustCertCollectionPath?: string | undefined;
  /** False accepts a provider's certificate that doesn't name its host, as Java does. */
  readonly verifyHostname?: boolean | undefined;
}

export interface ApplicationPlan {
  readonly name: string;
  /** The `dubbo.application.*` keys without that prefix, in kebab case: `register-mode`, `qos-port`. */
  readonly parameters: UrlParameters;
  /** The configured config center, or else each default registry that may double as one. */
  readonly configCenters: readonly DubboUrl[];
  /** The configured ones. Without any, each registry is its own. */
  readonly metadataReports: readonly DubboUrl[];
  readonly tls: TlsPlan | undefined;
  /** `dubbo.metrics.*`, `dubbo.tracing.*` and `dubbo.monitor.*` without their prefixes; undefined when none is set. */
  readonly metrics: UrlParameters | undefined;
  readonly tracing: UrlParameters | undefined;
  readonly monitor: UrlParameters | undefined;
  /** In milliseconds: all of shutting down, and the part of it in which an unregistered provider keeps serving. */
  readonly shutdownWait: number;
  readonly shutdownGrace: number;
}

/** One configured protocol. Services that have the same `id` share a server. */
export interface EndpointPlan {
  readonly id: string;
  readonly protocol: string;
  readonly bindHost: string;
  /** Undefined is the protocol's default, -1 the first free port from there, and 0 any free port. */
  readonly bindPort: number | undefined;
  readonly advertisedHost: string;
  /** Undefined is the bound port. */
  readonly advertisedPort: number | undefined;
  /** The server's settings and limits: `payload`, `heartbeat`, `ssl-enabled`. */
  readonly parameters: UrlParameters;
  readonly location?: SourceLocation | undefined;
}

export interface ServicePlan {
  readonly contract: Contract;
  /** Has `interface`, `application` and `side`, and also `scope`, `export`, `delay`, `register` and `path` if set. */
  readonly parameters: UrlParameters;
  readonly endpoints: readonly EndpointPlan[];
  readonly registries: readonly DubboUrl[];
  readonly location?: SourceLocation | undefined;
}

export interface ReferencePlan {
  readonly contract: Contract;
  /** The host that this consumer is known by. */
  readonly host: string;
  /** Has `interface`, `application` and `side`. Only what was set is here, so that a provider's settings can apply. */
  readonly parameters: UrlParameters;
  /** The providers of the `url` attribute. When there are some, there are no registries. */
  readonly urls: readonly DubboUrl[];
  readonly registries: readonly DubboUrl[];
  /** The attributes whose values are classes or functions, by parameter key: `stub`, `mock`, `sayHello.onreturn`. */
  readonly code: Readonly<Record<string, unknown>>;
  readonly location?: SourceLocation | undefined;
}
