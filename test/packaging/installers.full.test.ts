import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, it } from 'vitest';
import {
  NPM_INSTALL,
  PNPM,
  copySources,
  expectDemoAndCommandToRun,
  pack,
  run,
  scratchFolders,
  writeDemo,
} from './installing';

const folder = scratchFolders();

describe('the demo and the command run', { timeout: 1_200_000 }, () => {
  let repository: string;

  beforeAll(async () => {
    repository = copySources(folder('repository'));
    await run(repository, 'git', 'init', '--quiet');
    await run(repository, 'git', 'add', '--all');
    await run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.org',
      'commit',
      '-qm',
      'Add the sources',
    );
  });

  it('when pnpm installs the tarball that a fresh clone packs', async () => {
    const demo = writeDemo(folder('pnpm-tarball'), `file:${await pack(copySources(folder('clone')))}`);
    await run(demo, ...PNPM, 'install', '--prefer-offline');
    await expectDemoAndCommandToRun(demo);
  });

  it('when npm installs a git URL', async () => {
    const demo = writeDemo(folder('npm-git'), `git+${pathToFileURL(repository).href}`);
    await run(demo, ...NPM_INSTALL, '--allow-git=root');
    await expectDemoAndCommandToRun(demo);
  });

  it('when pnpm installs a git URL', async () => {
    const [commit] = (await run(repository, 'git', 'rev-parse', 'HEAD')).lines;
    const url = `git+${pathToFileURL(repository).href}#${commit}`;
    const demo = writeDemo(folder('pnpm-git'), url);
    writeFileSync(join(demo, 'pnpm-workspace.yaml'), `onlyBuiltDependencies:\n  - 'dubbean@${url}'\n`);
    await run(demo, ...PNPM, 'install', '--prefer-offline');
    await expectDemoAndCommandToRun(demo);
  });
});
