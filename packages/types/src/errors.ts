import type { SourceLocation } from './declarations';

export interface ErrorDetails {
  readonly location?: SourceLocation | undefined;
  /** The beans that lead to the fault, outermost first. */
  readonly path?: readonly string[] | undefined;
  readonly fix?: string | undefined;
  readonly cause?: unknown;
}

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}

/** Node prints an uncaught error with its enumerable fields, and would repeat those that its message shows. */
export function hideFields<T extends Error>(error: T, ...fields: (keyof T)[]): void {
  for (const field of fields) Object.defineProperty(error, field, { enumerable: false });
}

/** The base of dubbean's errors. `code` is stable; the message shows the other fields. */
export class DubbeanError extends Error {
  override readonly name: string = 'DubbeanError';
  readonly code: string;
  /** What is wrong, without the code, the location, the path and the fix. */
  readonly description: string;
  readonly location: SourceLocation | undefined;
  readonly path: readonly string[] | undefined;
  readonly fix: string | undefined;

  constructor(code: string, description: string, details: ErrorDetails = {}) {
    const { location, path, fix, cause } = details;
    const lines = [`${code}: ${description}`];
    if (location) lines.push(`  at:   ${formatLocation(location)}`);
    if (path && path.length > 0) lines.push(`  path: ${path.join(' -> ')}`);
    if (fix) lines.push(`  fix:  ${fix}`);
    super(lines.join('\n'), cause === undefined ? undefined : { cause });
    this.code = code;
    this.description = description;
    this.location = location;
    this.path = path;
    this.fix = fix;
    hideFields(this, 'description', 'location', 'path', 'fix');
  }
}

/** The message of whatever was thrown, which need not be an error. */
export function messageOf(thrown: unknown): string {
  try {
    return thrown instanceof Error ? thrown.message : String(thrown);
  } catch {
    return 'a value that cannot be printed';
  }
}
