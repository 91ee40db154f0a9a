import { DubbeanError, type Class } from '@dubbean/types';

/** Narrows a mock to the references of one group or version. */
export interface MockOptions {
  readonly group?: string;
  readonly version?: string;
}

export interface Mock extends MockOptions {
  readonly target: Class | string;
  readonly implementation: object;
}

/**
 * Replaces the beans of a class, the bean of a name, or the beans of and the references to an interface, which is
 * given by its TypeScript or Java name.
 */
export function mock<T extends object = object>(
  target: Class<T> | string,
  implementation: NoInfer<Partial<T>>,
  options: MockOptions = {},
): Mock {
  if (typeof target !== 'function' && typeof target !== 'string') {
    throw new DubbeanError('BAD_MOCK', `A mock replaces a class or a name, but ${String(target)} was given.`, {
      fix: "give an interface by its name: mock<Greeter>('Greeter', { … }).",
    });
  }
  const name = targetName(target);
  if (Object(implementation) !== implementation) {
    throw new DubbeanError('BAD_MOCK', `The mock of ${name} is not an object.`, {
      fix: 'pass an object with the methods that the test needs.',
    });
  }
  const { group, version } = options;
  if (typeof target === 'function' && (group ?? version) !== undefined) {
    throw new DubbeanError(
      'BAD_MOCK',
      `The mock of the class ${name} has a group or a version, which only references have.`,
      {
        fix: "give the service's interface by its name instead.",
      },
    );
  }
  return { target, implementation, group, version };
}

export function targetName(target: Class | string): string {
  return typeof target === 'string' ? target : target.name;
}
