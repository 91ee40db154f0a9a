// Builds every workspace package into dist/.
//
//   dist/cjs/lib/<package>.js  one CommonJS file per package, so a package that isn't used is never read
//   dist/cjs/<entry>.js        the public entry points
//   dist/esm/<entry>.mjs       wrappers around those, so ESM and CommonJS code share one copy of every class
//   dist/types/                declarations
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const ENTRIES = {
  index: 'dubbean/src/entries/main',
  java: 'dubbean/src/entries/java',
  rpc: 'dubbean/src/entries/rpc',
  testing: 'testing/src/index',
  vitest: 'testing/src/vitest',
};

// esbuild's exports are getters, which cost a call at each use from another package. No package reassigns what its index exports.
const PLAIN_EXPORTS = "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });";

const source = (path) => join(root, 'packages', `${path}.ts`);

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Points `@dubbean/x` at its built file, and turns `import('a package')` into a lazy `require`. */
function linkPackages(libFolder) {
  const target = (path) => (path.startsWith('@dubbean/') ? `${libFolder}/${path.slice('@dubbean/'.length)}.js` : path);
  return {
    name: 'link-packages',
    setup(builder) {
      builder.onResolve({ filter: /.*/, namespace: 'lazy' }, ({ path }) => ({ path, external: true }));
      builder.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
        if (kind === 'entry-point') return undefined;
        return kind === 'dynamic-import'
          ? { path: target(path), namespace: 'lazy' }
          : { path: target(path), external: true };
      });
      builder.onLoad({ filter: /.*/, namespace: 'lazy' }, ({ path }) => ({
        contents: `module.exports = require(${JSON.stringify(path)});`,
      }));
    },
  };
}

function bundle(entryPoints, outdir, libFolder, options = {}) {
  return build({
    entryPoints,
    outdir: join(dist, outdir),
    absWorkingDir: root,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20.19',
    logLevel: 'warning',
    define: { 'import.meta.url': 'builtModule.url' },
    inject: [join(root, 'scripts', 'built-module.js')],
    plugins: [linkPackages(libFolder)],
    ...options,
  });
}

async function writeEntryPoints() {
  const entryPoints = Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, source(path)]));
  await bundle(entryPoints, 'cjs', './lib');
  const { metafile } = await bundle(entryPoints, 'cjs', './lib', { format: 'esm', write: false, metafile: true });
  for (const [name, path] of Object.entries(ENTRIES)) {
    const { exports } = metafile.outputs[`dist/cjs/${name}.js`];
    const named = exports.filter((symbol) => symbol !== 'default');
    const ifDefault = (text) => (exports.includes('default') ? text : '');
    const types = `'../types/${path}.js'`;
    const entry = `import entry from '../cjs/${name}.js';\n`;
    write(
      join(dist, 'cjs', `${name}.d.ts`),
      `export * from ${types};\n${ifDefault(`export { default } from ${types};\n`)}`,
    );
    write(
      join(dist, 'esm', `${name}.mjs`),
      entry +
        named.map((symbol) => `export const ${symbol} = entry.${symbol};\n`).join('') +
        ifDefault('export default entry.default;\n'),
    );
    write(
      join(dist, 'esm', `${name}.d.mts`),
      `export * from ${types};\n` +
        ifDefault(
          `import entry = require(${types});\ndeclare const main: typeof entry.default;\nexport default main;\n`,
        ),
    );
  }
}

function writeDeclarations() {
  const types = join(dist, 'types');
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--stripInternal'];
  const { status } = spawnSync(process.execPath, [tsc, '-p', root, ...flags, '--outDir', types], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  for (const name of readdirSync(types, { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
    const file = join(types, name);
    const linked = readFileSync(file, 'utf8').replace(/(?<=(?:from |import\()['"])@dubbean\/([\w-]+)/g, (_, pkg) =>
      `./${relative(dirname(file), join(types, pkg, 'src', 'index'))}`.replaceAll('\\', '/'),
    );
    writeFileSync(file, linked);
  }
}

rmSync(dist, { recursive: true, force: true });
write(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
const packages = readdirSync(join(root, 'packages')).filter(
  (name) => name !== 'testing' && existsSync(source(`${name}/src/index`)),
);
await bundle(Object.fromEntries(packages.map((name) => [name, source(`${name}/src/index`)])), 'cjs/lib', '.', {
  footer: { js: PLAIN_EXPORTS },
});
await writeEntryPoints();
await bundle({ bin: source('cli/src/bin') }, '.', './cjs/lib');
chmodSync(join(dist, 'bin.js'), 0o755);
writeDeclarations();
