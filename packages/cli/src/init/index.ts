import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { DubbeanError } from '@dubbean/types';
import type { CliCommand } from '../command';
import { ownPackage } from '../own-package';
import { packPackage } from './tarball';
import { templateFiles } from './template';

function packageNameFor(folder: string): string {
  const name = basename(resolve(folder))
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
  // A package can't depend on one of its own name.
  return name === '' || name === 'dubbean' ? 'application' : name;
}

function isOccupied(folder: string): boolean {
  const found = statSync(folder, { throwIfNoEntry: false });
  return found !== undefined && (!found.isDirectory() || readdirSync(folder).some((name) => name !== '.git'));
}

export const initCommand: CliCommand<[folder: string]> = {
  name: 'init',
  description: 'write a small working application, with a test',
  configure(command) {
    command.argument('<folder>', 'a new or empty folder');
  },
  async run([folder], _options, terminal) {
    if (isOccupied(folder)) {
      throw new DubbeanError('FOLDER_NOT_EMPTY', `${folder} exists and is not an empty folder.`, {
        fix: 'name a new or empty folder. Nothing was written.',
      });
    }
    const { root, version, devDependencies } = ownPackage();
    const tarball = `vendor/dubbean-${version}.tgz`;
    const files = { ...templateFiles(packageNameFor(folder), tarball, devDependencies), [tarball]: packPackage(root) };
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    terminal.print(`Wrote an application to ${folder}. In that folder, run:\n\n  npm install\n  npm start\n  npm test`);
    return 0;
  },
};
