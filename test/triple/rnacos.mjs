import { homedir } from 'node:os';
import { join } from 'node:path';

const version = '0.8.8';
const root = join(homedir(), '.cache', 'dubbean', `rnacos-${version}`);

/** Where the Nacos server for the tests is kept. */
export const RNACOS = { version, root, binary: join(root, 'bin', 'rnacos') };
