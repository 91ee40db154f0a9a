// Builds the starter, links it into the application as npm would, and runs the application in two profiles.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..', '..');
const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
const dubbean = join(root, 'dist', 'bin.js');
const starter = join(import.meta.dirname, 'audit-starter');
const application = join(import.meta.dirname, 'application');

const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });

node(starter, dubbean, 'index', 'src/audit-configuration.ts', '--out', 'src/dubbean-index.ts');
node(starter, tsc);

const link = join(application, 'node_modules', 'audit-starter');
mkdirSync(join(link, '..'), { recursive: true });
rmSync(link, { force: true });
symlinkSync(starter, link, 'junction');
node(application, tsc);

node(application, 'dist/main.js');
node(application, 'dist/main.js', '--spring.profiles.active=prod', '--audit.prefix=[shop]');
