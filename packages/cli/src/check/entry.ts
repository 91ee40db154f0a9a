// Finds the application's class, and what its call of `bootstrap` adds to it.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { BootstrapCall, SourceTypes, readBootstrapCalls } from '@dubbean/scanner';
import type { SourceLocation, TypeArgument, TypeDeclaration, TypeId } from '@dubbean/types';
import { UsageError } from '../command';

export interface Entry {
  readonly app: TypeId;
  /** The options of `bootstrap`, as far as the source shows them. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly location: SourceLocation | undefined;
}

/** The scanner is loaded only when a command needs it. */
interface Scanner {
  readonly readBootstrapCalls: typeof readBootstrapCalls;
}

const USUAL_ENTRIES = ['src/main.ts', 'src/app.ts', 'src/index.ts', 'main.ts', 'app.ts', 'index.ts'];
const ROOT_DECORATORS = [/^(EnableDubbo|(Dubbo)?ComponentScan)$/, /^(Configuration|Import|Enable\w+)$/, /^\?/];

export function typeOf(argument: unknown): TypeId | undefined {
  return (argument as Partial<TypeArgument> | null | undefined)?.$type;
}

function toEntry({ args: [app, options], location }: BootstrapCall): Entry[] {
  const id = typeOf(app);
  return id === undefined ? [] : [{ app: id, options: (options ?? {}) as Entry['options'], location }];
}

function applicationIn(declarations: readonly TypeDeclaration[]): TypeDeclaration | undefined {
  return ROOT_DECORATORS.map((pattern) =>
    declarations.find(({ annotations }) => annotations?.some(({ name }) => pattern.test(name))),
  ).find(Boolean);
}

async function readEntry(scanner: Scanner, types: SourceTypes, file: string): Promise<Entry | undefined> {
  const declarations = await types.readFile(file);
  const entriesIn = (path: string): Entry[] => scanner.readBootstrapCalls(types, path).flatMap(toEntry);
  const [own] = entriesIn(file);
  const app = own ? undefined : applicationIn(declarations);
  if (!app) return own;
  const siblings = readdirSync(dirname(file), { withFileTypes: true }).filter(
    (sibling) => sibling.isFile() && /(?<!\.d|\.test|\.spec)\.[cm]?ts$/.test(sibling.name),
  );
  const starts = siblings
    .flatMap(({ name }) => entriesIn(join(dirname(file), name)))
    .filter((entry) => entry.app === app.id);
  if (starts.length <= 1) return starts[0] ?? { app: app.id, options: {}, location: undefined };
  const files = starts.map(({ location }) => location!.file).join(' and ');
  throw new UsageError(`${app.name} is started in ${files}, whose options may differ.`, 'name one of those files.');
}

/** `file` calls `bootstrap`, or declares the class that is passed to it. */
export async function findEntry(scanner: Scanner, types: SourceTypes, file: string | undefined): Promise<Entry> {
  if (file !== undefined && !existsSync(file)) throw new UsageError(`There is no file ${file}.`);
  for (const candidate of file === undefined ? USUAL_ENTRIES.filter((name) => existsSync(name)) : [file]) {
    const entry = await readEntry(scanner, types, candidate);
    if (entry) return entry;
  }
  throw new UsageError(
    `No application was found in ${file ?? USUAL_ENTRIES.join(', ')}.`,
    'name the file that calls bootstrap(), or the one that declares the class with @EnableDubbo() or @ComponentScan().',
  );
}
