import type { Class } from '../type-source';

/** Enough to get past the compiler's helpers and a few decorators composed from ours. */
const FRAMES = 10;

const origins = new WeakMap<Class, readonly NodeJS.CallSite[]>();
// Held strongly, since nothing else may refer to a bean that isn't exported.
const latestByName = new Map<string, Class | Map<string, Class>>();
let indexLoads = 0;
let sourcesInUse = false;

/** The frames above the caller, unformatted: formatting is what makes a stack expensive. */
export function captureFrames(limit: number): readonly NodeJS.CallSite[] {
  const { stackTraceLimit } = Error;
  const prepare: unknown = Reflect.get(Error, 'prepareStackTrace');
  const holder: { stack?: unknown } = {};
  // Reflect.set, because these are read-only under --frozen-intrinsics.
  Reflect.set(Error, 'stackTraceLimit', limit);
  Reflect.set(Error, 'prepareStackTrace', (_: Error, frames: NodeJS.CallSite[]) => frames);
  Error.captureStackTrace(holder, captureFrames);
  const frames = holder.stack;
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  Reflect.set(Error, 'prepareStackTrace', prepare);
  return Array.isArray(frames) ? (frames as NodeJS.CallSite[]) : [];
}

/** Every class decorator calls this, so that the class's source file can be found later. */
export function noteDecoratedClass(decorated: Class): void {
  if ((indexLoads > 0 && !sourcesInUse) || origins.has(decorated)) return;
  origins.set(decorated, captureFrames(FRAMES));
  const known = latestByName.get(decorated.name);
  // Reading the frames costs as much as capturing them, and only namesakes need their places.
  const byPlace = typeof known === 'function' ? new Map([[placeOf(known), known]]) : known;
  latestByName.set(decorated.name, byPlace?.set(placeOf(decorated), decorated) ?? decorated);
}

function placeOf(decorated: Class): string {
  return origins
    .get(decorated)!
    .map((frame) => `${frame.getFileName()}:${frame.getLineNumber()}`)
    .join();
}

/** The stack at the time that a class was decorated, innermost frame first. */
export function decorationFrames(decorated: Class): readonly NodeJS.CallSite[] | undefined {
  return origins.get(decorated);
}

/** The decorated classes of this name: the latest from each place that declares one. */
export function decoratedClassesNamed(name: string): Class[] {
  const known = latestByName.get(name);
  return typeof known === 'function' ? [known] : [...(known?.values() ?? [])];
}

/** From now on classes are noted even while an index loads, because a scan may be loading others at that time. */
export function keepNotingClasses(): void {
  sourcesInUse = true;
}

/** Loads modules whose classes an index already describes, which spares a stack for each of them. */
export async function withoutNotingClasses<T>(load: () => Promise<T>): Promise<T> {
  indexLoads++;
  try {
    return await load();
  } finally {
    indexLoads--;
  }
}
