import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { onTestFinished } from 'vitest';
import { execute, type Project } from '../support/project';

/** esbuild's ESM output can't load Node's own modules for CommonJS packages without this. */
const REQUIRE = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

/** Bundles and minifies an application into a folder with no sources and no node_modules above it. */
export async function bundle(project: Project, format: 'esm' | 'cjs') {
  const folder = mkdtempSync(join(tmpdir(), 'dubbean-bundle-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, format === 'esm' ? 'main.mjs' : 'main.cjs');
  const { metafile, warnings } = await build({
    entryPoints: [project.path('src/main.ts')],
    outfile: file,
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    format,
    metafile: true,
    logLevel: 'silent',
    banner: { js: format === 'esm' ? REQUIRE : '' },
  });
  return { file, warnings, inputs: Object.keys(metafile.inputs), run: () => execute(process.execPath, [file], folder) };
}
