import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const KEY_PASSWORD = 'key-s3cret';

/**
 * PEM files from openssl. `server` and `client` are signed by `ca` and name 127.0.0.1; `elsewhere` is signed by it for
 * another host; `stranger` signed itself. `server.encryptedKey` needs {@link KEY_PASSWORD}.
 */
export function createCertificates() {
  const folder = mkdtempSync(join(tmpdir(), 'dubbean-tls-'));
  const openssl = (command: string) => execFileSync('openssl', command.split(' '), { cwd: folder, stdio: 'pipe' });
  const issue = (name: string, flags = '') => {
    const files = `-keyout ${name}.key -out ${name}.pem`;
    openssl(`req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name} ${files}${flags}`);
    return { cert: join(folder, `${name}.pem`), key: join(folder, `${name}.key`) };
  };
  const signed = (name: string, host: string) =>
    issue(name, ` -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=${host}`);
  const ca = issue('ca').cert;
  const server = signed('server', 'IP:127.0.0.1,DNS:localhost');
  openssl(`pkcs8 -topk8 -in server.key -out encrypted.key -passout pass:${KEY_PASSWORD}`);
  return {
    ca,
    server: { ...server, encryptedKey: join(folder, 'encrypted.key') },
    client: signed('client', 'IP:127.0.0.1'),
    elsewhere: signed('elsewhere', 'DNS:elsewhere.invalid'),
    stranger: issue('stranger', ' -addext subjectAltName=IP:127.0.0.1'),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
