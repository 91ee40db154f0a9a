import { abridged, argumentsOfJson, DubbeanError, nearestName, parseJson } from '@dubbean/types';
import { contractOf } from '../chain';

type ArgumentsOf<Method> = Method extends (...args: infer Arguments) => unknown ? Arguments : unknown[];

/**
 * The arguments for a method of a reference, converted by its contract. `json` is JSON text, which keeps every digit of
 * its numbers, or data that is already parsed: an array of the arguments, or an object of them by parameter name.
 */
export function argumentsFromJson<Reference extends object, Name extends string>(
  reference: Reference,
  method: Name,
  json: unknown,
): Name extends keyof Reference ? ArgumentsOf<Reference[Name]> : unknown[];
export function argumentsFromJson(reference: object, method: string, json: unknown): unknown[] {
  const contract = contractOf(reference);
  if (!contract)
    throw new DubbeanError('NOT_A_REFERENCE', 'argumentsFromJson was given something that is not a reference.', {
      fix: 'pass what @Reference injected or getReference returned.',
    });
  const signature = contract.methods.find(({ name }) => name === method);
  if (!signature) {
    const nearest = nearestName(
      method,
      contract.methods.map(({ name }) => name),
    );
    throw new DubbeanError('NO_SUCH_METHOD', `${contract.name} has no method ${abridged(method)}.`, {
      fix: nearest && `did you mean ${nearest}?`,
    });
  }
  return argumentsOfJson(contract, signature, typeof json === 'string' ? parseJson(json) : json);
}
