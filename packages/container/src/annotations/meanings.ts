import type { Annotation, TypeArgument } from '@dubbean/types';
import type { AnnotationMeanings } from '../context';

/** The annotations with all that they imply. Each implied one comes after the one that implies it. */
export function withImplied(annotations: readonly Annotation[], meanings: AnnotationMeanings): Annotation[] {
  if (!annotations.some(({ name }) => Object.hasOwn(meanings, name))) return annotations.slice();
  return annotations.flatMap((annotation) => [
    annotation,
    ...(Object.hasOwn(meanings, annotation.name) ? withImplied(meanings[annotation.name]!(annotation), meanings) : []),
  ]);
}

export function findAnnotation(annotations: readonly Annotation[], name: string): Annotation | undefined {
  // This runs a dozen times for each bean, mostly before the engine has learnt to do without an iterator.
  for (let index = 0; index < annotations.length; index++)
    if (annotations[index]!.name === name) return annotations[index];
  return undefined;
}

/** The arguments of every use of a decorator. */
export function argumentsOf(annotations: readonly Annotation[], name: string): unknown[] {
  const args: unknown[] = [];
  for (const annotation of annotations) if (annotation.name === name) args.push(...annotation.args.flat());
  return args;
}

export function isTypeArgument(value: unknown): value is TypeArgument {
  return typeof value === 'object' && value !== null && '$type' in value;
}

function isUnevaluated(value: unknown): boolean {
  return (
    typeof value === 'object' && value !== null && ('$unevaluated' in value || Object.values(value).some(isUnevaluated))
  );
}

/** tsyringe's decorators leave nothing that can be read at run time, so they are known by what the source says. */
export function isTsyringeComponent({ name }: Annotation): boolean {
  return name === '?injectable' || name === '?singleton';
}

/** In annotations read from source: whether only running the code can tell what this one means. */
export function isOpaque(annotation: Annotation): boolean {
  if (annotation.name.startsWith('?')) return !isTsyringeComponent(annotation);
  return annotation.name === 'Conditional' || annotation.args.some(isUnevaluated);
}
