import { DubbeanError, type Class } from '@dubbean/types';
import { inOrder, type Bean } from './definitions/bean';
import { describeBean, type BeanStore } from './definitions/bean-store';
import { narrow } from './planning/chooser';
import { adviceForClass, adviceForName } from './planning/hints';

/** Finds the beans that a caller of `getBean` means. */
export class Lookup {
  readonly #store: BeanStore;
  #found: Map<Class | string, Bean> | undefined;

  constructor(store: BeanStore) {
    this.#store = store;
  }

  /** The definitions no longer change, so answers can be kept. */
  freeze(): void {
    this.#found = new Map();
  }

  all(key: Class | string): Bean[] {
    if (typeof key !== 'string' && typeof key !== 'function') {
      throw new DubbeanError(
        'UNDEFINED_TOKEN',
        `A bean is asked for by its class or by a name, but ${String(key)} was given.`,
        {
          fix: 'if this is an imported class, two files probably import each other.',
        },
      );
    }
    const named = typeof key === 'string' ? this.#store.named(key) : [];
    if (named.length > 0) return [...named];
    const typed = typeof key === 'string' ? this.#store.lookUp(key) : this.#store.ofClass(key);
    const candidates = typed.filter(({ definition }) => definition.autowireCandidate);
    return inOrder(candidates.length > 0 || typeof key === 'string' ? candidates : typed);
  }

  one(key: Class | string): Bean {
    return this.#found?.get(key) ?? this.#choose(key);
  }

  #choose(key: Class | string): Bean {
    const store = this.#store;
    const all = this.all(key);
    // @Primary chooses among the beans of one type, not between two things that only share a name.
    const isSharedName =
      typeof key === 'string' &&
      (store.named(key).length > 1 || (store.named(key).length === 0 && store.typesNamed(key).length > 1));
    const beans = isSharedName ? all : narrow(all);
    const asked = typeof key === 'string' ? `'${key}'` : key.name;
    if (beans.length > 1) {
      throw new DubbeanError(
        'AMBIGUOUS_BEAN',
        `${asked} stands for ${beans.length} beans: ${beans.map(describeBean).join(', ')}.`,
        {
          fix: isSharedName
            ? 'ask by class, or give each a name of its own.'
            : 'mark one with @Primary(), ask by name, or use getBeans().',
        },
      );
    }
    if (!beans[0]) {
      throw new DubbeanError('NO_SUCH_BEAN', `There is no bean for ${asked}.`, {
        fix: typeof key === 'string' ? adviceForName(store, key) : adviceForClass(store, key),
      });
    }
    this.#found?.set(key, beans[0]);
    return beans[0];
  }
}
