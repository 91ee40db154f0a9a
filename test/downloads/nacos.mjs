// Installs r-nacos, a Nacos server in Rust, once. Maven Central has no Nacos 2 or 3 server.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { RNACOS } from '../triple/rnacos.mjs';

// An optimised build takes several times as long, and the tests have no use for its speed.
const QUICK_BUILD = {
  CARGO_PROFILE_RELEASE_OPT_LEVEL: '0',
  CARGO_PROFILE_RELEASE_LTO: 'false',
  CARGO_PROFILE_RELEASE_CODEGEN_UNITS: '256',
};

// Without Cargo the tests that need Nacos say so themselves.
if (!existsSync(RNACOS.binary) && spawnSync('cargo', ['--version']).status === 0) {
  console.error(`Building r-nacos ${RNACOS.version} into ${RNACOS.root}, which takes a few minutes`);
  const args = ['install', 'rnacos', '--version', RNACOS.version, '--locked', '--root', RNACOS.root];
  const { status } = spawnSync('cargo', args, { stdio: ['ignore', 2, 2], env: { ...process.env, ...QUICK_BUILD } });
  if (status !== 0 && process.env.CI === 'true') process.exitCode = 1;
}
