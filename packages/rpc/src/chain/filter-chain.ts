import type { Contract } from '@dubbean/types';
import type { Filter, Invocation, Invoker, Result } from '../invoker';
import type { DubboUrl } from '../url';

/** A filter with the rest of its chain. It adds no promise of its own. */
class Link implements Invoker {
  readonly url: DubboUrl;
  readonly contract: Contract;
  readonly #filter: Filter;
  readonly #next: Invoker;

  constructor(filter: Filter, next: Invoker) {
    this.url = next.url;
    this.contract = next.contract;
    this.#filter = filter;
    this.#next = next;
  }

  invoke(invocation: Invocation): Promise<Result> {
    try {
      return Promise.resolve(this.#filter.invoke(this.#next, invocation));
    } catch (thrown) {
      return Promise.reject(thrown);
    }
  }

  isAvailable(): boolean {
    return this.#next.isAvailable();
  }
}

/** The first filter is outermost. */
export function composeFilters(filters: readonly Filter[], last: Invoker): Invoker {
  return filters.reduceRight<Invoker>((next, filter) => new Link(filter, next), last);
}
