import { DubbeanError, splitList, type SourceLocation } from '@dubbean/types';

/** The named profiles with those that they bring in, weakest first. */
export function expandProfiles(names: readonly string[], property: (key: string) => string | undefined): string[] {
  const profiles = new Set<string>();
  const add = (name: string): void => {
    // The name becomes part of a file's name.
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_.+@-]*$/u.test(name)) {
      throw new DubbeanError('BAD_PROFILE', `"${name}" is not a profile name.`, {
        fix: 'use letters, digits, hyphens, underscores and dots.',
      });
    }
    if (profiles.has(name)) return;
    profiles.add(name);
    splitList(property(`spring.profiles.group.${name}`)).forEach(add);
  };
  [...splitList(property('spring.profiles.include')), ...names].forEach(add);
  return [...profiles];
}

/** Evaluates names joined by `!`, `&`, `|` and brackets. A comma is the weakest "or". */
export function matchesProfiles(expression: string, profiles: readonly string[], location?: SourceLocation): boolean {
  const tokens: string[] = expression.match(/[!&|(),]|[^\s!&|(),]+/g) ?? [];
  const malformed = (): DubbeanError =>
    new DubbeanError('BAD_PROFILE', `"${expression}" is not a profile expression.`, {
      location,
      fix: 'write it like "prod", "!test" or "prod & (eu | us)".',
    });
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  function operand(): boolean {
    if (take('!')) return !operand();
    if (take('(')) {
      const value = anyOf();
      if (!take(')')) throw malformed();
      return value;
    }
    const name = tokens.shift();
    if (name === undefined || '&|),'.includes(name)) throw malformed();
    return profiles.includes(name);
  }
  function allOf(): boolean {
    let value = operand();
    while (take('&')) value = operand() && value;
    return value;
  }
  function anyOf(): boolean {
    let value = allOf();
    while (take('|') || take(',')) value = allOf() || value;
    return value;
  }

  const value = anyOf();
  if (tokens.length > 0) throw malformed();
  return value;
}
