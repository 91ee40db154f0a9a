import { fileURLToPath } from 'node:url';
import { IMPORTER_KEY } from '@dubbean/types';

/** The part of a Vite plugin that this one has, so that dubbean's types don't depend on Vite's. */
export interface VitestPlugin {
  name: string;
  enforce: 'pre';
  config(): object;
  resolveId(id: string): string | undefined;
  load(id: string): string | undefined;
  transform(code: string, id: string): Promise<{ code: string; map: string } | undefined>;
}

const SETUP_NAME = 'dubbean-vitest-setup.js';
// Vite rewrites this import() to its own, which loads TypeScript and shares its modules with the test.
// Node 20 gives the disposal symbols to its main context only, and the vm pools make others.
const SETUP = `
globalThis[Symbol.for('${IMPORTER_KEY}')] = (file) => import(/* @vite-ignore */ file);
Symbol.dispose ??= Symbol.for('nodejs.dispose');
Symbol.asyncDispose ??= Symbol.for('nodejs.asyncDispose');
`;
const DECORATOR = /(?:^\s*|[({,;}]\s*|\b(?:export|default)\s+)@[\w$]/m;

/** Lets scans import TypeScript under vitest, and compiles decorators of either style. */
export default function dubbean(): VitestPlugin {
  const dist = fileURLToPath(new URL('..', import.meta.url)).replaceAll('\\', '/');
  const setupFile = `/${SETUP_NAME}`;
  // Vite would make a second copy of a dubbean that is linked instead of installed.
  const external = [new RegExp(dist.replace(/[^\w/]/g, '\\$&'))];
  return {
    name: 'dubbean',
    enforce: 'pre',
    config: () => ({ test: { setupFiles: [setupFile], server: { deps: { external } } } }),
    resolveId: (id) => (id.endsWith(setupFile) ? setupFile : undefined),
    load: (id) => (id === setupFile ? SETUP : undefined),
    async transform(code, id) {
      if (!/\.[cm]?tsx?$/.test(id) || id.includes('/node_modules/') || !DECORATOR.test(code)) return undefined;
      const { compileDecorators } = await import('@dubbean/scanner');
      return compileDecorators(code, id);
    },
  };
}
