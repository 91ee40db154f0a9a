import { DubbeanError, nearestName, type SourceLocation, type TypeId, type TypeRef } from '@dubbean/types';
import { argumentsOf, findAnnotation } from '../annotations/meanings';
import type { ConfigurableEnvironment } from '../environment';
import { undefinedArgument } from '../faults';
import { stronglyConnected } from '../planning/graph';
import type { BeanStore } from './bean-store';
import type { ClassModel } from './class-reader';
import { referenceText } from './conditions';
import { nameOfType } from './type-matching';

const EXCLUDE_KEY = 'dubbean.autoconfigure.exclude';

interface StarterClass {
  readonly id: TypeId;
  readonly name: string;
  readonly packageName: string;
}

/** The starters' classes that a class, a class name or a package name stands for. */
async function select<T extends StarterClass>(
  store: BeanStore,
  classes: readonly T[],
  reference: unknown,
): Promise<T[]> {
  const wanted = await store.reader.identify(reference);
  return classes.filter(
    ({ id, name, packageName }) => id === wanted || name === reference || packageName === reference,
  );
}

interface Exclusion {
  readonly reference: unknown;
  readonly location: SourceLocation | undefined;
}

function exclusionsOf(store: BeanStore, environment: ConfigurableEnvironment): Exclusion[] {
  const list: TypeRef = { kind: 'list', element: { kind: 'scalar', name: 'string' } };
  const configured = environment.resolveValue(`\${${EXCLUDE_KEY}:}`, list, store.types) as string[];
  const exclusions: Exclusion[] = configured.map((reference) => ({ reference, location: undefined }));
  const excluding = store.all().filter(({ annotations }) => findAnnotation(annotations, 'EnableAutoConfiguration'));
  for (const { annotations, label, location } of excluding) {
    for (const options of argumentsOf(annotations, 'EnableAutoConfiguration') as { exclude?: unknown[] }[]) {
      if (options.exclude?.includes(undefined)) throw undefinedArgument('EnableAutoConfiguration', label, location);
      exclusions.push(...(options.exclude ?? []).map((reference) => ({ reference, location })));
    }
  }
  return exclusions;
}

async function withoutExcluded(
  store: BeanStore,
  classes: readonly StarterClass[],
  exclusions: readonly Exclusion[],
): Promise<StarterClass[]> {
  const excluded = new Set<StarterClass>();
  for (const { reference, location } of exclusions) {
    const selected = await select(store, classes, reference);
    for (const item of selected) excluded.add(item);
    if (selected.length > 0) continue;
    const text = referenceText(store, reference);
    const nearest = nearestName(
      text,
      classes.flatMap(({ name, packageName }) => [name, packageName]),
    );
    store.faults.push(
      new DubbeanError('NO_SUCH_AUTO_CONFIGURATION', `${text} is excluded, but no installed starter has it.`, {
        location,
        fix: nearest ? `did you mean ${nearest}?` : `take it out of @EnableAutoConfiguration or ${EXCLUDE_KEY}.`,
      }),
    );
  }
  for (const { id, name } of excluded) {
    const methods = store.types
      .declaration(id)
      ?.methods?.filter(({ annotations = [] }) => findAnnotation(annotations, 'Bean'));
    for (const { name: method, returns } of methods ?? []) {
      const type = returns.kind === 'promise' ? returns.element : returns;
      store.leftOut.push({ label: `${name}.${method}()`, name: method, type, reason: `${name} is excluded` });
    }
  }
  return classes.filter((item) => !excluded.has(item));
}

/** The configurations of the installed starters, in the order that they ask for. */
export async function autoConfigurations(
  store: BeanStore,
  environment: ConfigurableEnvironment,
  app: TypeId,
): Promise<ClassModel[]> {
  const classes = (await store.types.starters(app)).flatMap(({ packageName, classes: ids }) =>
    ids.map((id) => ({ id, name: nameOfType(id, store.types), packageName })),
  );
  const configurations: (StarterClass & { model: ClassModel; after: Set<TypeId> })[] = [];
  for (const item of await withoutExcluded(store, classes, exclusionsOf(store, environment))) {
    const model = await store.reader.readType({ kind: 'named', id: item.id });
    if (model && findAnnotation(model.annotations, 'Configuration'))
      configurations.push({ ...item, model, after: new Set() });
  }
  for (const { id, model, after } of configurations) {
    for (const reference of argumentsOf(model.annotations, 'AutoConfigureAfter')) {
      for (const earlier of await select(store, configurations, reference)) after.add(earlier.id);
    }
    for (const reference of argumentsOf(model.annotations, 'AutoConfigureBefore')) {
      for (const later of await select(store, configurations, reference)) later.after.add(id);
    }
  }
  const groups = stronglyConnected(configurations, ({ after }) => configurations.filter(({ id }) => after.has(id)));
  for (const group of groups.filter(({ length }) => length > 1)) {
    const description = `${group.map(({ name }) => name).join(' and ')} each ask to be applied after the other.`;
    const location = group[0]!.model.declaration?.location;
    store.faults.push(
      new DubbeanError('AUTO_CONFIGURATION_CYCLE', description, {
        location,
        fix: 'exclude one, or remove an @AutoConfigureAfter.',
      }),
    );
  }
  return groups.flat().map(({ model }) => model);
}
