// Finds the declaration of a class that is already loaded.
import { SourceMap, findSourceMap, type SourceMapPayload } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DubbeanError, decorationFrames, type Class } from '@dubbean/types';
import { isTypeScript } from '../file-system';
import type { DeclaredType, Project } from '../linking/project';
import { sourceMapOf, type OutputLayout } from './output-layout';

/** What compilers call the class of `export default class {}`. */
const ANONYMOUS = /^_?default(_\d+)?$|_default$|^_class$|^$/;
const COMPILER_HELPER = /^_.*(decorate|decs)|^apply\w*Decs/i;
const OWN_FOLDER = fileURLToPath(new URL('..', import.meta.url));

/** The file of a frame, unless it is Node's or dubbean's. */
export function fileOfFrame(frame: NodeJS.CallSite): string | undefined {
  const name = frame.getFileName() ?? '';
  const path = name.startsWith('file:') ? fileURLToPath(name) : name.replace(/\?[^/\\]*$/, '');
  return isAbsolute(path) && !path.startsWith(OWN_FOLDER) ? path : undefined;
}

function sourceLine(frame: NodeJS.CallSite, running: string): number | undefined {
  const payload = isTypeScript(running) ? undefined : sourceMapOf(running);
  const map = payload ? new SourceMap(payload as SourceMapPayload) : findSourceMap(frame.getFileName() ?? running);
  const entry = map?.findEntry((frame.getLineNumber() ?? 1) - 1, (frame.getColumnNumber() ?? 1) - 1);
  if (entry && 'originalLine' in entry) return entry.originalLine + 1;
  if (!isTypeScript(running)) return undefined;
  // A test runner keeps its source maps to itself, and applies them when a stack is formatted.
  const formatted: unknown = Error.prepareStackTrace?.(new Error(), [frame]);
  const line = typeof formatted === 'string' ? /:(\d+):\d+\)?$/.exec(formatted)?.[1] : undefined;
  return line === undefined ? undefined : Number(line);
}

/** Tests often declare classes of one name in several functions of a file. */
function declaredAt(
  namesakes: readonly DeclaredType[],
  frames: readonly NodeJS.CallSite[],
  running: string,
): DeclaredType {
  for (const frame of frames) {
    if (fileOfFrame(frame) !== running || COMPILER_HELPER.test(frame.getFunctionName() ?? '')) continue;
    const line = sourceLine(frame, running) ?? 0;
    const found = namesakes.findLast(({ syntax: { lines } }) => lines && lines[0] <= line && line <= lines[1]);
    if (found) return found;
  }
  const { file, syntax } = namesakes[0]!;
  throw new DubbeanError('AMBIGUOUS_CLASS', `${file.path} declares several decorated classes named ${syntax.name}.`, {
    location: { file: file.path, line: syntax.at[0], column: syntax.at[1] },
    fix: 'give them different names, or compile with source maps.',
  });
}

export class ClassOrigins {
  /** Whether the application runs compiled output, as far as any class has shown. */
  compiled: boolean | undefined;
  readonly #project: Project;
  readonly #layout: OutputLayout;

  constructor(project: Project, layout: OutputLayout) {
    this.#project = project;
    this.#layout = layout;
  }

  /** By the first frame of its decorator's stack whose file declares that name. */
  of(loaded: Class): DeclaredType | undefined {
    const frames = decorationFrames(loaded) ?? [];
    for (const frame of frames) {
      const running = fileOfFrame(frame);
      const source = running === undefined ? undefined : this.#layout.sourceOf(running);
      if (running === undefined || source === undefined) continue;
      const classes = [...this.#project.file(source).types.values()].filter(({ syntax }) => syntax.kind === 'class');
      // Compilers rename a class that refers to itself, or that shadows another.
      const names = [
        loaded.name,
        loaded.name.replace(/^_|(?:_|\$)?\d+$/g, ''),
        ANONYMOUS.test(loaded.name) && 'default',
      ];
      const name = names.find((candidate) => classes.some(({ syntax }) => syntax.name === candidate));
      const namesakes = classes.filter(({ syntax }) => syntax.name === name);
      if (namesakes.length === 0) continue;
      this.compiled ??= !isTypeScript(running);
      const decorated = namesakes.filter(({ syntax }) => syntax.decorators);
      return decorated.length > 1 ? declaredAt(decorated, frames, running) : (decorated[0] ?? namesakes[0]);
    }
    return undefined;
  }
}
