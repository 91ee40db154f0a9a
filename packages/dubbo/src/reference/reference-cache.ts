import { referenceKey, type ReferenceSettings } from '@dubbean/rpc';
import type { Contract, SourceLocation } from '@dubbean/types';
import type { DubboApplication } from '../application';
import { ManagedReference } from './reference-bean';

/** A context's references, by their contract and all of their attributes. */
export class ReferenceCache {
  readonly #application: DubboApplication;
  readonly #byContract = new Map<Contract, Map<string, ManagedReference>>();
  readonly #byName = new Map<string, ManagedReference>();

  constructor(application: DubboApplication) {
    this.#application = application;
  }

  all(): ManagedReference[] {
    return [...this.#byName.values()];
  }

  get(
    contract: Contract,
    attributes: ReferenceSettings,
    location?: SourceLocation,
    skip: readonly string[] = [],
  ): ManagedReference {
    const { key: attributesKey, label } = referenceKey(attributes);
    const key = JSON.stringify([attributesKey, ...skip]);
    let references = this.#byContract.get(contract);
    if (!references) this.#byContract.set(contract, (references = new Map()));
    let reference = references.get(key);
    if (reference) return reference;

    // A name shows no secret and no class's identity, so unequal references can have the same one.
    const plainName = `@Reference(${label}) ${contract.javaName}`;
    let beanName = plainName;
    for (let count = 2; this.#byName.has(beanName); count++) beanName = `${plainName}#${count}`;
    reference = new ManagedReference(this.#application, {
      beanName,
      contract,
      attributes,
      location,
      skip: new Set(skip),
    });
    references.set(key, reference);
    this.#byName.set(beanName, reference);
    return reference;
  }
}
