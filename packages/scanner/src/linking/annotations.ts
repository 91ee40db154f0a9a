// Evaluates decorators as far as the source shows them, without running anything.
import type { Annotation, TypeArgument, UnevaluatedArgument } from '@dubbean/types';
import type { Expression, QualifiedName } from '../syntax/summary';
import { lookUp } from './names';
import type { Project, SourceFile, Target } from './project';

interface Place {
  readonly file: SourceFile;
  readonly scope: string;
  /** The arguments of the composed decorator that is being expanded. */
  readonly locals?: ReadonlyMap<string, unknown>;
  readonly depth: number;
}

/** Constants and functions may refer to each other in a circle. */
const MAX_DEPTH = 16;

const unevaluated = (text: string): UnevaluatedArgument => ({ $unevaluated: text });

function isData(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !('$unevaluated' in value) && !('$type' in value);
}

function member(value: unknown, path: QualifiedName, text: string): unknown {
  let current = value;
  for (const key of path) {
    if (!isData(current)) return unevaluated(text);
    current = Object.hasOwn(current, key) ? current[key] : undefined;
  }
  return current;
}

export class AnnotationReader {
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  read(decorators: readonly Expression[], file: SourceFile, scope: string): Annotation[] {
    return decorators.flatMap((decorator) => {
      const place = { file, scope, depth: 0 };
      const named = decorator.kind === 'call' ? decorator.callee : decorator;
      const args = (): unknown[] => (decorator.kind === 'call' ? this.#arguments(decorator.args, place) : []);
      return this.#expand(decorator, place) ?? [{ name: `?${this.#foreignName(named, place)}`, args: args() }];
    });
  }

  /** A library's decorator keeps the name that the library gave it, whatever it was imported as. */
  #foreignName(callee: Expression, place: Place): string {
    if (callee.kind !== 'name') return '';
    const target = this.#decorator(callee.name, place);
    return target?.kind === 'external' && target.name !== 'default' ? target.name : callee.name.join('.');
  }

  /** The annotations that a decorator comes down to, or undefined when it isn't made of dubbean's alone. */
  #expand(decorator: Expression, place: Place, args?: readonly unknown[]): Annotation[] | undefined {
    if (place.depth > MAX_DEPTH) return undefined;
    if (decorator.kind === 'call' && !args) {
      if (this.#isComposition(decorator.callee, place)) {
        const parts = decorator.args.map((part) => this.#expand(part, place));
        return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
      }
      return this.#expand(decorator.callee, place, this.#arguments(decorator.args, place));
    }
    if (decorator.kind === 'function' && args)
      return this.#expand(decorator.result, this.#enter(decorator, place, args));
    if (decorator.kind !== 'name' || place.locals?.has(decorator.name[0]!)) return undefined;
    const target = this.#decorator(decorator.name, place);
    if (target?.kind === 'external') {
      return target.module === 'dubbean' && args && /^[A-Z]/.test(target.name)
        ? [{ name: target.name, args }]
        : undefined;
    }
    if (target?.kind !== 'value' || target.path.length > 0) return undefined;
    return this.#expand(target.value, { file: target.file, scope: '', depth: place.depth + 1 }, args);
  }

  #decorator(name: QualifiedName, { file, scope }: Place): Target | undefined {
    // Nearly every decorator is imported straight from dubbean, and an import can't be hidden at the top level.
    const binding =
      name.length === 1 && scope === '' ? file.summary.imports.find(({ as }) => as === name[0]) : undefined;
    if (binding?.from === 'dubbean') return { kind: 'external', module: 'dubbean', name: binding.name };
    return lookUp(this.#project, 'decorator', file, scope, name);
  }

  #isComposition(callee: Expression, place: Place): boolean {
    const target = callee.kind === 'name' ? this.#decorator(callee.name, place) : undefined;
    return target?.kind === 'external' && target.module === 'dubbean' && target.name === 'composeDecorators';
  }

  #enter({ parameters }: Extract<Expression, { kind: 'function' }>, place: Place, args: readonly unknown[]): Place {
    const locals = new Map<string, unknown>();
    const inner = { ...place, locals, depth: place.depth + 1 };
    parameters.forEach(({ name, fallback }, index) => {
      locals.set(name, args[index] === undefined && fallback ? this.#evaluate(fallback, inner) : args[index]);
    });
    return inner;
  }

  /** Without trailing undefined ones, which JSON would turn into null. */
  #arguments(expressions: readonly Expression[], place: Place): unknown[] {
    const values = this.#items(expressions, place);
    return values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
  }

  #items(expressions: readonly Expression[], place: Place): unknown[] {
    return expressions.flatMap((item) => {
      const value = this.#evaluate(item, place);
      return item.kind === 'spread' && Array.isArray(value) ? (value as unknown[]) : [value];
    });
  }

  #evaluate(expression: Expression, place: Place): unknown {
    switch (expression.kind) {
      case 'value':
        return expression.value;
      case 'name':
        return this.#valueOf(expression.name, place);
      case 'array':
        return this.#items(expression.items, place);
      case 'spread':
        return this.#evaluate(expression.value, place);
      case 'concatenation': {
        const parts = this.#items(expression.items, place);
        return parts.find((part) => typeof part === 'object' && part !== null)
          ? unevaluated('`…`')
          : parts.map(String).join('');
      }
      case 'object': {
        const entries: [string, unknown][] = [];
        for (const { key, value } of expression.entries) {
          const evaluated = this.#evaluate(value, place);
          if (key !== undefined) entries.push([key, evaluated]);
          else if (isData(evaluated)) entries.push(...Object.entries(evaluated));
          else if (evaluated !== undefined) return evaluated;
        }
        return Object.fromEntries(entries);
      }
      default:
        return unevaluated(expression.text);
    }
  }

  #valueOf(name: QualifiedName, place: Place): unknown {
    const text = name.join('.');
    if (place.locals?.has(name[0]!)) return member(place.locals.get(name[0]!), name.slice(1), text);
    const target = place.depth > MAX_DEPTH ? undefined : lookUp(this.#project, 'value', place.file, place.scope, name);
    if (target?.kind === 'type') return { $type: this.#project.idOf(target) } satisfies TypeArgument;
    if (target?.kind === 'external' && target.module === 'dubbean' && /^[A-Z][a-z]/.test(target.name)) {
      return { $type: `dubbean#${target.name}` } satisfies TypeArgument;
    }
    if (target?.kind !== 'value') return unevaluated(text);
    const value = this.#evaluate(target.value, { file: target.file, scope: '', depth: place.depth + 1 });
    return member(value, target.path, text);
  }
}
