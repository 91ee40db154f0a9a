import { DubbeanError } from '@dubbean/types';

export type UrlParameters = Readonly<Record<string, string>>;

export interface UrlParts {
  readonly protocol: string;
  /** An IPv6 address has no brackets here. */
  readonly host: string;
  /** 0 when there is none. */
  readonly port?: number | undefined;
  /** Without the leading slash. */
  readonly path?: string | undefined;
  readonly username?: string | undefined;
  readonly password?: string | undefined;
  /** A parameter that is undefined is left out. */
  readonly parameters?: Readonly<Record<string, string | undefined>> | undefined;
}

const SECRET_KEY = /password|passwd|secret|token|access-?key|credential/i;
const MASK = '******';
const AUTHORITY = /^(?:\[([^\]]*)\]|([^:]*))(?::(\d{1,5}))?$/;

/** Whether the value of this parameter or configuration key must be kept out of logs, errors and names. */
export function isSecretKey(key: string): boolean {
  return SECRET_KEY.test(key);
}

/** Masks the secrets in text that was meant to be a URL, also if it doesn't parse. */
export function maskUrlText(text: string): string {
  return text
    .replace(/(:\/\/[^:/?@]*:)[^?]*@/, `$1${MASK}@`)
    .replace(/([?&])([^=&?]*)=[^&]*/g, (pair, before: string, key: string) =>
      isSecretKey(key) ? `${before}${key}=${MASK}` : pair,
    );
}

/**
 * An address with its settings, as Dubbo writes it: `dubbo://host:port/path?key=value`. It is immutable. As in Java,
 * the text has no escaping of its own; a registry encodes it as a whole.
 */
export class DubboUrl {
  readonly protocol: string;
  readonly host: string;
  readonly port: number;
  readonly path: string;
  readonly username: string | undefined;
  readonly password: string | undefined;
  /** It has no prototype, so any key is plain data. */
  readonly parameters: UrlParameters;
  /** `host:port`. */
  readonly address: string;
  #text: string | undefined;

  constructor(parts: UrlParts) {
    this.protocol = parts.protocol;
    this.host = parts.host;
    this.port = parts.port ?? 0;
    this.path = parts.path ?? '';
    this.username = parts.username;
    this.password = parts.password;
    const parameters = Object.create(null) as Record<string, string>;
    for (const [key, value] of Object.entries(parts.parameters ?? {})) if (value !== undefined) parameters[key] = value;
    this.parameters = parameters;
    const host = this.host.includes(':') ? `[${this.host}]` : this.host;
    this.address = this.port > 0 ? `${host}:${this.port}` : host;
  }

  static parse(text: string): DubboUrl {
    const [base, query = ''] = splitOnce(text.trim(), '?');
    const [protocol, rest] = splitOnce(base, '://');
    if (rest === undefined || !/^[a-z][\w+.-]*$/i.test(protocol)) throw malformed(text, 'it has no protocol');
    const at = rest.lastIndexOf('@');
    const [username, password] = at < 0 ? [] : splitOnce(rest.slice(0, at), ':');
    const [authority, path] = splitOnce(rest.slice(at + 1), '/');
    const match = AUTHORITY.exec(authority);
    // Java writes some IPv6 hosts without brackets; the last colon then starts the port.
    const bareIpv6 = match ? null : /^([\da-f]*:[\da-f]*:[\da-f:.]*(?:%\w+)?):(\d{1,5})$/i.exec(authority);
    if (!match && !bareIpv6) throw malformed(text, 'its host or port is not valid');
    const port = Number(match?.[3] ?? bareIpv6?.[2] ?? 0);
    if (port > 65535) throw malformed(text, 'its port is above 65535');
    const parameters = Object.create(null) as Record<string, string>;
    for (const pair of query.split('&')) {
      const [key, value = ''] = splitOnce(pair, '=');
      if (key !== '') parameters[key] = value;
    }
    const host = match?.[1] ?? match?.[2] ?? bareIpv6?.[1] ?? '';
    return new DubboUrl({ protocol, host, port, path, username, password, parameters });
  }

  /** The Java name of the service. */
  get interface(): string {
    return this.get('interface') ?? this.path;
  }

  get group(): string | undefined {
    return this.get('group');
  }

  get version(): string | undefined {
    return this.get('version');
  }

  /** `[group/]interface[:version]`. */
  get serviceKey(): string {
    return serviceKey(this.interface, this.group, this.version);
  }

  /**
   * A parameter: the method's own if `method` (a Java name) is given and has one, else the plain key, else the
   * `default.` key that older Java providers publish. An empty value counts as absent.
   */
  get(key: string, method?: string): string | undefined {
    const { parameters } = this;
    return (
      (method !== undefined && parameters[`${method}.${key}`]) ||
      parameters[key] ||
      parameters[`default.${key}`] ||
      undefined
    );
  }

  /** `fallback` also stands for a value that isn't a number. */
  getNumber(key: string, fallback: number, method?: string): number {
    const value = Number(this.get(key, method));
    return Number.isFinite(value) ? value : fallback;
  }

  getBoolean(key: string, fallback: boolean, method?: string): boolean {
    const value = this.get(key, method);
    return value === undefined ? fallback : value.toLowerCase() === 'true';
  }

  /** The items of a comma-separated parameter. */
  getList(key: string, method?: string): string[] {
    return (this.get(key, method) ?? '')
      .split(',')
      .map((item) => item.trim())
      .filter((item) => item !== '');
  }

  /** A copy with these parts replaced. */
  with(parts: Partial<UrlParts>): DubboUrl {
    const { protocol, host, port, path, username, password, parameters } = this;
    return new DubboUrl({ protocol, host, port, path, username, password, parameters, ...parts });
  }

  /** A copy with these parameters added. One that is undefined is removed. */
  withParameters(parameters: Readonly<Record<string, string | undefined>>): DubboUrl {
    return this.with({ parameters: { ...this.parameters, ...parameters } });
  }

  /** The text with sorted keys and with its secrets, for registries and as an identity. Never log it. */
  toFullString(): string {
    return (this.#text ??= this.#format((_, value) => value));
  }

  /** The text with its secrets masked. */
  toString(): string {
    return this.#format((key, value) => (isSecretKey(key) ? MASK : value));
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  #format(show: (key: string, value: string) => string): string {
    const password = this.password === undefined ? '' : `:${show('password', this.password)}`;
    const user = this.username === undefined ? '' : `${this.username}${password}@`;
    const query = Object.keys(this.parameters)
      .toSorted()
      .map((key) => `${key}=${show(key, this.parameters[key]!)}`)
      .join('&');
    return `${this.protocol}://${user}${this.address}${this.path && `/${this.path}`}${query && `?${query}`}`;
  }
}

export function serviceKey(name: string, group: string | undefined, version: string | undefined): string {
  return `${group ? `${group}/` : ''}${name}${version ? `:${version}` : ''}`;
}

function splitOnce(text: string, separator: string): [string, string?] {
  const index = text.indexOf(separator);
  return index < 0 ? [text] : [text.slice(0, index), text.slice(index + separator.length)];
}

function malformed(text: string, reason: string): DubbeanError {
  return new DubbeanError('BAD_URL', `"${maskUrlText(text.slice(0, 500))}" is not a Dubbo URL: ${reason}.`, {
    fix: 'write it as protocol://host:port, such as dubbo://127.0.0.1:20880.',
  });
}
