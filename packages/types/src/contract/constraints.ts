import type { DocTags, SourceLocation } from '../declarations';
import { DubbeanError, messageOf } from '../errors';
import type { Constraints } from './java-type';

function bound(text: string): number | bigint {
  const number = Number(text);
  if (text === '' || !Number.isFinite(number)) throw new Error('it is not a number');
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(number) ? BigInt(text) : number;
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error('it is not a whole number');
  return Number(text);
}

function pattern(text: string): string {
  // Throws for a pattern that isn't one.
  RegExp(text, 'u');
  return text;
}

const PARSERS: { readonly [Tag in keyof Constraints]-?: (text: string) => Constraints[Tag] } = {
  minimum: bound,
  maximum: bound,
  minLength: count,
  maxLength: count,
  minItems: count,
  maxItems: count,
  pattern,
};

export function constraintsOf(tags: DocTags | undefined, location: SourceLocation): Constraints | undefined {
  let constraints: Constraints | undefined;
  for (const [tag, parse] of Object.entries(PARSERS)) {
    const text = tags?.[tag]?.at(-1)?.trim();
    if (text === undefined) continue;
    try {
      constraints = { ...constraints, [tag]: parse(text) };
    } catch (cause) {
      throw new DubbeanError('INVALID_CONTRACT', `"@${tag} ${text}" can't be used: ${messageOf(cause)}.`, {
        location,
        fix: `write only its value after @${tag}.`,
      });
    }
  }
  return constraints;
}
