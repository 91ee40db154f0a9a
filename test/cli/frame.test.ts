import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { Project, ROOT, execute, succeeded } from '../support/project';

vi.setConfig({ testTimeout: 300_000 });

describe('the command line', () => {
  it('prints its help and its version', async () => {
    using project = new Project({});
    expect(succeeded(await project.dubbean('--help')).stdout).toMatch(/Commands:[^]*\n {2}index [^]*\n {2}init /);
    expect(succeeded(await project.dubbean('index', '--help')).stdout).toContain('--json');
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(succeeded(await project.dubbean('--version')).lines).toEqual([version]);
  });

  it.each([
    [[], 'Usage:'],
    [['indx'], 'Did you mean index?'],
    [['init'], "missing required argument 'folder'"],
    [['init', 'a', '--force'], "unknown option '--force'"],
  ])('exits with 2 for %j', async (args, message) => {
    using project = new Project({});
    expect(await project.dubbean(...args)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it.runIf(existsSync('/usr/bin/script') && process.platform === 'linux')(
    'has colour and progress only on a terminal',
    async () => {
      using project = new Project({});
      const command = `"$NODE" "$BIN" index gone.ts --out index.ts`;
      const env = {
        NODE: process.execPath,
        BIN: join(ROOT, 'dist', 'bin.js'),
        TERM: 'xterm-256color',
        NO_COLOR: undefined,
        CI: undefined,
        FORCE_COLOR: undefined,
      };
      const onTerminal = await execute('script', ['-qec', command, '/dev/null'], project.root, env);
      expect(onTerminal.stdout).toContain('Reading the sources…\r\x1b[K\x1b[31merror:');
      expect((await execute('sh', ['-c', command], project.root, env)).stderr).toMatch(/^error: NO_SUCH_SOURCE/);
    },
  );
});

describe('dubbean init', () => {
  it('names the package after its folder, and packs the running copy of dubbean', async () => {
    using project = new Project({});
    succeeded(await project.dubbean('init', "Bob's Shop"));
    const { name, dependencies } = JSON.parse(project.read("Bob's Shop/package.json"));
    expect(name).toBe('bob-s-shop');
    const args = ['-xzOf', dependencies.dubbean.replace('file:', ''), 'package/dist/cjs/index.js'];
    const { stdout } = succeeded(await execute('tar', args, project.path("Bob's Shop")));
    expect(stdout).toBe(readFileSync(join(ROOT, 'dist', 'cjs', 'index.js'), 'utf8'));
  });

  it.each(['.', 'package.json'])('writes nothing into %s, which is taken', async (folder) => {
    using project = new Project({});
    const before = project.read('package.json');
    expect(await project.dubbean('init', folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('FOLDER_NOT_EMPTY'),
    });
    expect(project.read('package.json')).toBe(before);
  });
});
