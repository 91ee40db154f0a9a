import { DubbeanError, hideFields, messageOf, type ErrorDetails, type SourceLocation } from '@dubbean/types';

/** Several faults that stop one start. A single fault is thrown as itself. */
export class WiringError extends DubbeanError {
  override readonly name: string = 'WiringError';
  readonly faults: readonly DubbeanError[];

  constructor(faults: readonly DubbeanError[]) {
    const report = faults.map(({ message }) => message).join('\n\n');
    super('WIRING_FAILED', `The application has ${faults.length} faults.\n\n${report}`);
    this.faults = faults;
    hideFields(this, 'faults');
  }
}

/** Something that only running the application can decide. */
export interface Unchecked {
  readonly description: string;
  readonly location: SourceLocation | undefined;
}

/** A fault that several beans lead to, such as one in a contract, counts once, with the first path. */
export function distinct(faults: readonly DubbeanError[]): DubbeanError[] {
  const found = new Map<string, DubbeanError>();
  // Every bean of a cycle has the same fault, whose text is as long as the cycle.
  for (const fault of new Set(faults)) {
    const key = JSON.stringify([fault.code, fault.description, fault.location]);
    if (!found.has(key)) found.set(key, fault);
  }
  return [...found.values()];
}

export function throwFaults(faults: readonly DubbeanError[]): void {
  const reported = distinct(faults);
  if (reported.length > 0) throw reported.length === 1 ? reported[0] : new WiringError(reported);
}

/** Adds the details that a fault lacks. Anything else that was thrown becomes a fault of `code`. */
export function asFault(thrown: unknown, code: string, what: string, details: ErrorDetails): DubbeanError {
  if (!(thrown instanceof DubbeanError)) {
    return new DubbeanError(code, `${what}: ${messageOf(thrown)}`, { ...details, cause: thrown });
  }
  if ((thrown.location || !details.location) && (thrown.path || !details.path)) return thrown;
  return new DubbeanError(thrown.code, thrown.description, {
    location: thrown.location ?? details.location,
    path: thrown.path ?? details.path,
    fix: thrown.fix,
    cause: thrown.cause,
  });
}

export function undefinedArgument(decorator: string, owner: string, location?: SourceLocation): DubbeanError {
  return new DubbeanError('UNDEFINED_TOKEN', `@${decorator} on ${owner} was given undefined.`, {
    location,
    fix: 'two files probably import each other. Use `import type` and the declared type, or give a name as a string.',
  });
}

const PATH_ENDS = 6;

/** A dependency path, without the middle of a very long one. */
export function shortPath(path: readonly string[]): string[] {
  if (path.length <= 3 * PATH_ENDS) return [...path];
  return [...path.slice(0, PATH_ENDS), `(${path.length - 2 * PATH_ENDS} more)`, ...path.slice(-PATH_ENDS)];
}
