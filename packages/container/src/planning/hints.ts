import { formatLocation, nearestName, type Class, type TypeRef } from '@dubbean/types';
import { recordOf } from '../annotations/recorded';
import { describeBean, type BeanStore } from '../definitions/bean-store';
import { matches, nameOfType, supertypesOf, typeText } from '../definitions/type-matching';

/** What to do about a name that no bean has. */
export function adviceForName(store: BeanStore, name: string): string {
  const leftOut = store.leftOut.find((item) => item.name === name || item.label === name);
  if (leftOut) return `${leftOut.label} was left out because ${leftOut.reason}.`;
  const beans = store.all();
  const names = beans.flatMap(({ definition }) => [definition.name, ...definition.aliases]);
  const typeNames = beans.flatMap(({ supertypes }) => supertypes.map(({ id }) => nameOfType(id, store.types)));
  const nearest = nearestName(name, new Set([...names, ...typeNames]));
  return nearest === undefined ? 'check the name, or define a bean that has it.' : `did you mean '${nearest}'?`;
}

export function adviceForClass(store: BeanStore, wanted: Class): string {
  const leftOut = store.leftOut.find(({ label }) => label === wanted.name);
  if (leftOut) return `${leftOut.label} was left out because ${leftOut.reason}.`;
  return recordOf(wanted)?.annotations.length
    ? `${wanted.name} is outside the scanned folders: add its folder to the scan, or list it in @Import().`
    : `mark ${wanted.name} with @Component(), or return it from a @Bean() method.`;
}

function adviceFromClasses(store: BeanStore, provides: (type: TypeRef) => boolean): string | undefined {
  const classes = [...store.types.declarations()].filter(
    ({ kind, abstract, id }) =>
      kind === 'class' &&
      !abstract &&
      provides({ kind: 'named', id }) &&
      store.ofType({ kind: 'named', id }).length === 0,
  );
  const scanned = classes.find(({ id }) => store.scanned.some((ids) => ids.includes(id)));
  const found = scanned ?? classes[0];
  if (!found) return undefined;
  const named = `${found.name} (${formatLocation(found.location)})`;
  if (found.ambient) return `return a ${found.name} from a @Bean() method.`;
  if (scanned || !found.annotations) return `did you mean ${named}? It lacks @Component().`;
  return `did you mean ${named}? It is outside the scanned folders: add its folder to the scan, or list it in @Import().`;
}

/** What to do about a type that no bean has. */
export function adviceForType(store: BeanStore, wanted: TypeRef): string {
  const { types } = store;
  const provides = (type: TypeRef): boolean =>
    type.kind === 'named'
      ? supertypesOf(type, types).some((supertype) => matches(supertype, wanted, true))
      : matches(type, wanted, false);
  const leftOut = store.leftOut.find(({ type }) => provides(type));
  if (leftOut) return `did you mean ${leftOut.label}? It was left out because ${leftOut.reason}.`;
  if (wanted.kind !== 'named') return 'take it from the configuration with @Value(), or name a bean with @Qualifier().';
  const fromClasses = adviceFromClasses(store, provides);
  if (fromClasses) return fromClasses;
  const name = nameOfType(wanted.id, types);
  const [namesake] = store
    .typesNamed(name)
    .flatMap((id) => store.ofType({ kind: 'named', id }))
    .filter((bean) => bean.definition.autowireCandidate);
  const other = namesake?.supertypes.find(({ id }) => nameOfType(id, types) === name);
  if (namesake && other) {
    const declared = other.id === wanted.id ? undefined : types.declaration(other.id)?.location;
    const what = declared ? `another ${name}, the one from ${formatLocation(declared)}` : `a ${typeText(other, types)}`;
    return `did you mean ${describeBean(namesake)}? It is ${what}.`;
  }
  return 'mark an implementation with @Component() in a scanned folder or, if the service is remote, inject it with @Reference().';
}
