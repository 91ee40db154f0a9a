import { supertypesOf } from '@dubbean/container';
import { ExtensionLoader, POINT_NAMES, type Extensions } from '@dubbean/rpc';
import { builtinTypeId, DubbeanError, type TypeCatalog, type TypeId, type TypeRef } from '@dubbean/types';

/** An interface that has extensions: one of dubbean's, or one that is tagged `@spi`. */
export interface ExtensionPoint {
  readonly id: TypeId;
  readonly name: string;
  readonly loader: ExtensionLoader<object>;
}

/** The extension points of one context. */
export class ExtensionPoints {
  readonly #types: TypeCatalog;
  readonly #points = new Map<TypeId, ExtensionPoint>();

  constructor(types: TypeCatalog, builtins: Extensions) {
    this.#types = types;
    for (const name of POINT_NAMES) {
      const id = builtinTypeId(name);
      this.#points.set(id, { id, name, loader: builtins.of(name) as ExtensionLoader<object> });
    }
  }

  /** The point that this type is, if it is one. */
  of(type: TypeRef): ExtensionPoint | undefined {
    if (type.kind === 'nullable') return this.of(type.type);
    if (type.kind !== 'named') return undefined;
    const { id } = type;
    const declaration = this.#types.declaration(id);
    const tag = declaration?.tags?.['spi'];
    if (tag && !this.#points.has(id)) {
      const { name } = declaration;
      this.#points.set(id, { id, name, loader: new ExtensionLoader(name, tag[0]?.trim().split(/\s/)[0] || undefined) });
    }
    return this.#points.get(id);
  }

  implementedBy(type: TypeRef): ExtensionPoint[] {
    return supertypesOf(type, this.#types).flatMap((supertype) => this.of(supertype) ?? []);
  }

  named(name: string): ExtensionPoint {
    for (const { id } of this.#types.declarations()) this.of({ kind: 'named', id });
    const points = [...this.#points.values()];
    const found = points.filter((point) => point.name === name);
    if (found.length === 1) return found[0]!;
    const known = points.map((point) => point.name).join(', ');
    throw new DubbeanError(
      'NO_SUCH_EXTENSION_POINT',
      `${found.length > 0 ? 'Several extension points are' : 'No extension point is'} named "${name}". Known: ${known}.`,
      {
        fix: 'tag the interface with /** @spi */, or inject an ExtensionLoader of its type.',
      },
    );
  }
}
