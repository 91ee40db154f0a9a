import { expandPlaceholders, segmentsAfter, splitKey, type Environment, type Property } from '@dubbean/container';
import { isSecretKey, lettersOf, maskUrlText } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';

export interface SourcedValue {
  /** Null when a placeholder has no value. */
  readonly value: string | null;
  readonly source: string;
  readonly line?: number | undefined;
}

export interface EffectiveValue extends SourcedValue {
  readonly key: string;
  /** Strongest first. */
  readonly overrides: SourcedValue[];
}

const MASK = '******';
const FURTHER_SECRETS = /(?:^|[-_.])(?:pass|pwd|auth|authorization|(?:api|private)[-_.]?key)$/i;

const isSecret = (key: string): boolean => FURTHER_SECRETS.test(key) || isSecretKey(key) || isSecretKey(lettersOf(key));

/** Secrets inside a value: in URLs, and in lists of parameters. */
function maskInside(text: string): string {
  return text
    .split(/(?=[|;,]\s*\w+:\/\/)/)
    .map(maskUrlText)
    .join('')
    .replace(/^([^:/@\s]+:)[^@/\s]+@/, `$1${MASK}@`)
    .replace(/((?:^|[{;,])\s*)([\w.-]+)(\s*[:=])(?!\/\/)[^};]*/g, (pair, before: string, key: string, sign: string) =>
      isSecret(key) ? `${before}${key}${sign}${MASK}` : pair,
    );
}

/** Resolves values without ever putting a secret into them. */
class Masker {
  readonly #environment: Environment;
  /** Keys that a secret's placeholders lead to are secret too, whatever they are called. */
  readonly #borrowed = new Set<string>();

  constructor(environment: Environment) {
    this.#environment = environment;
    for (const property of environment.findProperties('').filter(({ key }) => isSecret(key))) {
      this.#expand(property, (key) => {
        this.#borrowed.add(lettersOf(key));
        return this.#find(key);
      });
    }
  }

  show(property: Property): string | null {
    const value = this.#expand(property, (key) => this.#find(key));
    if (value === null || /^(?:true|false|)$/.test(value)) return value;
    if (this.#hides(property.key)) return MASK;
    const masked = (key: string): Property => ({ key, segments: [], value: MASK, source: '' });
    return maskInside(this.#expand(property, (key) => (this.#hides(key) ? masked(key) : this.#find(key))) ?? MASK);
  }

  #hides(key: string): boolean {
    return isSecret(key) || this.#borrowed.has(lettersOf(key));
  }

  #find(key: string): Property | undefined {
    const segments = splitKey(key);
    const property = this.#environment
      .findProperties(key)
      .find((found) => segmentsAfter(found, segments)!.length === 0);
    const value = property ? undefined : this.#environment.getProperty(key);
    return value === undefined ? property : { key, segments, value, source: '' };
  }

  #expand(property: Property, find: (key: string) => Property | undefined): string | null {
    try {
      return expandPlaceholders(property, find);
    } catch (error) {
      if (error instanceof DubbeanError) return null;
      throw error;
    }
  }
}

/** Each key under the prefix with its values. Of the variables, only Dubbo's, Spring's and those that override are listed. */
export function effectiveValues(
  environment: Environment,
  prefix: string,
): { values: EffectiveValue[]; faults: DubbeanError[] } {
  const masker = new Masker(environment);
  const byKey = new Map<string, Property[]>();
  for (const property of environment.findProperties(prefix).filter(({ list }) => list !== 'item')) {
    // Dubbo's keys are the same wherever their dots are; a variable doesn't say where they are.
    const letters = lettersOf(property.segments.join(''));
    const isSame = (other: Property): boolean =>
      letters.startsWith('dubbo') || other.variable || segmentsAfter(property, other.segments) !== undefined;
    const identity = (byKey.get(letters) ?? []).every(isSame) ? letters : property.segments.join('.');
    byKey.set(identity, [...(byKey.get(identity) ?? []), property]);
  }
  const describe = (property: Property): SourcedValue => ({
    value: masker.show(property),
    source: property.variable ? `the variable ${property.key}` : property.source,
    line: property.location?.line,
  });
  const faults: DubbeanError[] = [];
  const values = [...byKey.values()].flatMap(([strongest, ...weaker]): EffectiveValue[] => {
    const { key } = [strongest!, ...weaker].find(({ variable }) => !variable) ?? strongest!;
    if (weaker.length === 0 && strongest!.variable && !/^(?:dubbo|spring)_/i.test(key)) return [];
    try {
      environment.resolveProperty(strongest!);
    } catch (error) {
      faults.push(error as DubbeanError);
    }
    return [{ key, ...describe(strongest!), overrides: weaker.map(describe) }];
  });
  return { values: values.toSorted((a, b) => a.key.localeCompare(b.key, 'en')), faults };
}
