import type { BeanDefinitionRegistry } from '@dubbean/container';
import { DubbeanError, type SourceLocation } from '@dubbean/types';

/** The same fault, with this place if it names none. */
export function located(
  fault: DubbeanError,
  location: SourceLocation | undefined,
  path?: readonly string[],
): DubbeanError {
  const { code, description, fix, cause } = fault;
  return new DubbeanError(code, description, {
    location: fault.location ?? location,
    path: fault.path ?? path,
    fix,
    cause,
  });
}

/** Runs one step of reading definitions. A fault in it joins the report of the others instead of hiding them. */
export async function reporting<T>(
  registry: BeanDefinitionRegistry,
  at: { readonly name: string; readonly location?: SourceLocation | undefined },
  step: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof DubbeanError)) throw error;
    registry.report(located(error, at.location, [at.name]));
    return undefined;
  }
}
