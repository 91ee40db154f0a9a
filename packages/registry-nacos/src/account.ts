// The two things that Nacos offers only over HTTP: logging in, and the list of namespaces.
import { request } from 'node:http';
import { DubbeanError } from '@dubbean/types';
import type { Logger } from 'pino';
import type { Cluster, Server } from './cluster';
import { objectOf, parseObject, textOf } from './json';

/** Nacos 3's path, then Nacos 2's. */
const LOGIN_PATHS = ['v3/auth/user/login', 'v1/auth/users/login'];
const NAMESPACE_PATHS = ['v3/admin/core/namespace/list', 'v1/console/namespaces'];
const MAX_REPLY_BYTES = 4 * 1024 * 1024;
const DEFAULT_TOKEN_SECONDS = 600;

interface Reply {
  readonly status: number;
  readonly body: string;
}

/** Our standing with one cluster. A `DubbeanError` from here is a refusal, which trying again won't change. */
export class Account {
  readonly #cluster: Cluster;
  readonly #logger: Logger;
  #token: { readonly value: string; readonly renewAt: number } | undefined;
  #login: Promise<string> | undefined;
  #namespaceChecked: boolean;

  constructor(cluster: Cluster, logger: Logger) {
    this.#cluster = cluster;
    this.#logger = logger;
    this.#namespaceChecked = cluster.namespace === '' || !cluster.checksNamespace;
  }

  /** Undefined without credentials. */
  async token(server: Server, signal: AbortSignal): Promise<string | undefined> {
    if (!this.#cluster.credentials) return undefined;
    if (this.#token && performance.now() < this.#token.renewAt) return this.#token.value;
    return (this.#login ??= this.#logIn(server, signal).finally(() => (this.#login = undefined)));
  }

  /** For a token that the server no longer knows. */
  forget(token: string): void {
    if (this.#token?.value === token) this.#token = undefined;
  }

  /** Nacos takes any namespace that it is given, so a misspelt one would look like one without providers. */
  async checkNamespace(server: Server, signal: AbortSignal): Promise<void> {
    if (this.#namespaceChecked) return;
    const { namespace, name } = this.#cluster;
    const token = await this.token(server, signal);
    for (const path of NAMESPACE_PATHS) {
      const { status, body } = await this.#send(server, path, signal, token ? { accessToken: token } : {});
      const { data } = parseObject(body);
      if (status !== 200 || !Array.isArray(data)) continue;
      const all = data.map(objectOf);
      if (all.some((entry) => entry['namespace'] === namespace)) return void (this.#namespaceChecked = true);
      const id = textOf(all.find((entry) => entry['namespaceShowName'] === namespace)?.['namespace']);
      throw new DubbeanError('NO_SUCH_NAMESPACE', `Nacos at ${name} has no namespace with the id "${namespace}".`, {
        fix: id ? `that is a namespace's name; use its id, "${id}".` : 'create it, or correct the namespace setting.',
      });
    }
    this.#namespaceChecked = true;
    this.#logger.warn(`Nacos at ${name} won't list its namespaces, so "${namespace}" is used unchecked.`);
  }

  async #logIn(server: Server, signal: AbortSignal): Promise<string> {
    const credentials = this.#cluster.credentials!;
    const form = new URLSearchParams(credentials).toString();
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    let reply!: Reply;
    for (const path of LOGIN_PATHS) {
      reply = await this.#send(server, path, signal, headers, form);
      if (reply.status !== 404 && reply.status !== 501) break;
    }
    const { accessToken, tokenTtl } = parseObject(reply.body);
    if (reply.status === 200 && typeof accessToken === 'string') {
      const seconds = Number(tokenTtl) > 0 ? Number(tokenTtl) : DEFAULT_TOKEN_SECONDS;
      this.#token = { value: accessToken, renewAt: performance.now() + 0.8 * seconds * 1000 };
      return accessToken;
    }
    // The body is left out, since an error page may repeat the form.
    if (reply.status !== 401 && reply.status !== 403) throw new Error(`logging in gave HTTP status ${reply.status}`);
    const refusal = `Nacos at ${server.address} refuses the user "${credentials.username}" with this password.`;
    throw new DubbeanError('REGISTRY_DENIED', refusal, { fix: 'correct the username and password settings.' });
  }

  #send(
    server: Server,
    path: string,
    signal: AbortSignal,
    headers: Record<string, string>,
    form?: string,
  ): Promise<Reply> {
    const target = { host: server.host, port: server.httpPort, path: this.#cluster.contextPath + path };
    return new Promise((resolve, reject) => {
      const { timeout } = this.#cluster;
      const sent = request({ ...target, method: form ? 'POST' : 'GET', headers, agent: false, signal }, (response) => {
        let body = '';
        response.setEncoding('utf8').on('error', reject);
        response.on('data', (text: string) => {
          if ((body += text).length > MAX_REPLY_BYTES) sent.destroy(new Error('its HTTP reply is too large'));
        });
        response.on('end', () => resolve({ status: response.statusCode!, body }));
      });
      const timer = setTimeout(
        () => sent.destroy(new Error(`its HTTP port gave no answer within ${timeout} ms`)),
        timeout,
      );
      sent.on('error', reject).on('close', () => clearTimeout(timer));
      sent.end(form);
    });
  }
}
