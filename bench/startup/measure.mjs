import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, median, summary, target } from '../statistics.mjs';
import { buildProject, CONTAINER_NAMES } from './projects.mjs';

const BENCH = join(import.meta.dirname, '..');

// With this variable, every Node process first parses a file of certificates, which would draw all ratios towards 1.
const { NODE_EXTRA_CA_CERTS: _, ...ENV } = process.env;

function node(args, cwd, env = {}) {
  return execFileSync(process.execPath, args, { cwd, env: { ...ENV, ...env }, encoding: 'utf8' });
}

/** The milliseconds of a whole process. */
function processTime(args, cwd, env) {
  const start = performance.now();
  node(args, cwd, env);
  return performance.now() - start;
}

function importTime(cwd, ...modules) {
  const imports = modules.map((name) => `await import('${name}');`).join('');
  return Number(
    node(
      [
        '--input-type=module',
        '-e',
        `const start = performance.now(); ${imports} console.log(performance.now() - start)`,
      ],
      cwd,
    ),
  );
}

async function containers(beans, repeats) {
  const trials = CONTAINER_NAMES.map((name) => {
    const folder = buildProject(name, beans, 100);
    return [name, () => processTime(['dist/main.js'], folder)];
  });
  return interleave(repeats, Object.fromEntries(trials));
}

function scans(repeats) {
  const folder = buildProject('dubbean', 1000, 500);
  const scanning = (cache) => ({ SCAN: '1', DUBBEAN_CACHE_DIR: join(folder, cache) });
  const parse = `import { Project } from 'ts-morph'; if (new Project().addSourceFilesAtPaths('src/beans/*.ts').length !== 500) process.exit(1);`;
  const noTsMorph = `process.on('exit', () => { if (Object.keys(process.getBuiltinModule('module')._cache).some((file) => file.includes('ts-morph'))) process.exitCode = 1 })`;
  processTime(['dist/main.js'], folder, scanning('.warm'));
  processTime(
    ['--import', `data:text/javascript,${encodeURIComponent(noTsMorph)}`, 'dist/main.js'],
    folder,
    scanning('.warm'),
  );
  return interleave(repeats, {
    '500 files, from an index': () => processTime(['dist/main.js'], folder),
    '500 files, scan cached': () => processTime(['dist/main.js'], folder, scanning('.warm')),
    '500 files, first scan': () => {
      rmSync(join(folder, '.cold'), { recursive: true, force: true });
      return processTime(['dist/main.js'], folder, scanning('.cold'));
    },
    '500 files, parsed by ts-morph alone': () => processTime(['--input-type=module', '-e', parse], folder),
    'importing dubbean': () => importTime(BENCH, 'dubbean'),
    "importing NestJS's core and common": () => importTime(join(BENCH, 'peers'), '@nestjs/core', '@nestjs/common'),
  });
}

export async function measureStartup({ repeats }) {
  const sizes = { '1,000': await containers(1000, repeats), '10,000': await containers(10_000, repeats) };
  const others = await scans(repeats);
  const [indexed, cached, first, parsed, ours, nest] = Object.values(others);
  return {
    tables: [
      {
        title: 'Start-up',
        head: ['whole process, ms', ...Object.keys(sizes).map((size) => `${size} beans`)],
        rows: CONTAINER_NAMES.map((name) => [name, ...Object.values(sizes).map((times) => summary(times[name]))]),
        charts: [
          {
            title: 'Starting 10,000 beans: milliseconds, so shorter is better',
            bars: CONTAINER_NAMES.map((name) => [name, median(sizes['10,000'][name])]),
          },
        ],
      },
      {
        title: 'Scanning and importing',
        head: ['', 'ms'],
        rows: Object.entries(others).map(([name, times]) => [name, summary(times)]),
      },
    ],
    targets: [
      ...Object.entries(sizes).flatMap(([size, times]) => [
        target(`Starting ${size} beans: speed against NestJS`, times.NestJS, times.dubbean, { atLeast: 3 }),
        target(`Starting ${size} beans: time against tsyringe`, times.dubbean, times.tsyringe, { atMost: 1.25 }),
      ]),
      target('Importing: time against NestJS', ours, nest, { atMost: 0.25 }),
      target('500 files, scan cached: time against an index', cached, indexed, { atMost: 1.3 }),
      target('500 files, first scan: time against parsing them', first, parsed, { atMost: 3 }),
    ],
  };
}
