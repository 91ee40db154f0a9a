import { readFileSync } from 'node:fs';
import type { ConnectionOptions, SecureContext, SecureContextOptions, TlsOptions } from 'node:tls';
import { DubbeanError, messageOf } from '@dubbean/types';
import type { TlsPlan } from '../plans';
import type { DubboUrl } from '../url';

const clientContexts = new WeakMap<TlsPlan, SecureContext>();

/**
 * The options of a server that uses TLS: one whose URL has `ssl-enabled`, or else, as in Dubbo 3, any that has a
 * certificate. With certificates to trust, it demands one of every client.
 */
export function serverTls(url: DubboUrl, plan: TlsPlan = {}): TlsOptions | undefined {
  const { serverKeyCertChainPath: chain, serverPrivateKeyPath: key, serverTrustCertCollectionPath: trust } = plan;
  if (!url.getBoolean('ssl-enabled', Boolean(chain ?? key ?? trust))) return undefined;
  if (!chain || !key) {
    throw new DubbeanError('BAD_TLS_CONFIG', `${url.protocol}:// is to use TLS, but has no certificate and key.`, {
      fix: 'set dubbo.ssl.server-key-cert-chain-path and dubbo.ssl.server-private-key-path to PEM files.',
    });
  }
  const options = readPems('server', chain, key, plan.serverKeyPassword, trust);
  createContext('server', options);
  return { ...options, requestCert: Boolean(trust), rejectUnauthorized: true };
}

/** The options for reaching a provider over TLS: one whose URL has `ssl-enabled`, or else any, given client settings. */
export function clientTls(url: DubboUrl, plan: TlsPlan = {}): ConnectionOptions | undefined {
  const { clientKeyCertChainPath: chain, clientPrivateKeyPath: key, clientTrustCertCollectionPath: trust } = plan;
  if (!url.getBoolean('ssl-enabled', Boolean(chain ?? key ?? trust))) return undefined;
  let secureContext = clientContexts.get(plan);
  if (!secureContext) {
    secureContext = createContext('client', readPems('client', chain, key, plan.clientKeyPassword, trust));
    clientContexts.set(plan, secureContext);
  }
  const options = { secureContext, rejectUnauthorized: true };
  return plan.verifyHostname === false ? { ...options, checkServerIdentity: () => undefined } : options;
}

function readPems(
  side: string,
  chain: string | undefined,
  key: string | undefined,
  passphrase: string | undefined,
  trust: string | undefined,
): SecureContextOptions {
  const read = (name: string, path: string | undefined): string | undefined => {
    if (!path) return undefined;
    const setting = `dubbo.ssl.${side}-${name}-path`;
    try {
      const text = readFileSync(path, 'utf8');
      // OpenSSL takes a file without certificates for an empty list, and would then refuse every peer.
      if (!text.includes('-----BEGIN ')) throw new Error('it is not in PEM format');
      return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    } catch (cause) {
      throw new DubbeanError('BAD_TLS_CONFIG', `${setting} names ${path}, which can't be used: ${messageOf(cause)}`, {
        cause,
        fix: `set ${setting} to a PEM file that this process may read.`,
      });
    }
  };
  if (!chain !== !key) {
    throw new DubbeanError('BAD_TLS_CONFIG', `The ${side} has a TLS certificate or a key, but not both.`, {
      fix: `set both dubbo.ssl.${side}-key-cert-chain-path and dubbo.ssl.${side}-private-key-path.`,
    });
  }
  const [cert, ca] = [read('key-cert-chain', chain), read('trust-cert-collection', trust)];
  return { cert, ca, key: read('private-key', key), passphrase };
}

function createContext(side: string, options: SecureContextOptions): SecureContext {
  try {
    // Loaded here, since it takes several milliseconds and most applications never need it.
    return process.getBuiltinModule('node:tls').createSecureContext(options);
  } catch (cause) {
    throw new DubbeanError('BAD_TLS_CONFIG', `The ${side}'s TLS key or certificate is refused: ${messageOf(cause)}`, {
      cause,
      fix: `check that the key belongs to the certificate, and dubbo.ssl.${side}-key-password if it is encrypted.`,
    });
  }
}
