// The older form of rules: URLs in a registry's `configurators` and `routers` categories.
import { messageOf } from '@dubbean/types';
import type { Logger } from 'pino';
import type { DubboUrl } from '../../url';
import type { Warn } from './overrides';

const priority = (url: DubboUrl): number => url.getNumber('priority', 0);
const isParticular = (url: DubboUrl): number => Number(url.host !== '0.0.0.0');

export const byPriority = (a: DubboUrl, b: DubboUrl): number => priority(a) - priority(b);

/** Weakest first: an override for one address beats one for all. */
export const byStrength = (a: DubboUrl, b: DubboUrl): number => isParticular(a) - isParticular(b) || byPriority(a, b);

/** The rules of one category. Each URL is read once, and one that can't be read costs only itself. */
export class RuleUrls<Rule> {
  rules: readonly Rule[] = [];
  #byText = new Map<string, Rule[]>();

  constructor(private readonly parse: (url: DubboUrl, warn: Warn) => Rule[]) {}

  update(urls: readonly DubboUrl[], logger: Logger): void {
    const known = this.#byText;
    this.#byText = new Map(
      urls.map((url) => [url.toFullString(), known.get(url.toFullString()) ?? this.#read(url, logger)]),
    );
    this.rules = [...this.#byText.values()].flat();
  }

  #read(url: DubboUrl, logger: Logger): Rule[] {
    if (url.protocol === 'empty') return [];
    const name = `${url.protocol}://${url.address}/${url.path}`;
    try {
      return this.parse(url, (message) => logger.warn(`Ignored a part of the rule ${name}: ${message}.`));
    } catch (error) {
      logger.error(`Refused the rule ${name}: ${messageOf(error)}.`);
      return [];
    }
  }
}
