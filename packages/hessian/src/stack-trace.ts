import { isDataObject } from '@dubbean/types';
import type { Input } from './input';
import { ClassDefinition, type Output } from './output';

const FRAME = new ClassDefinition('java.lang.StackTraceElement', [
  'declaringClass',
  'methodName',
  'fileName',
  'lineNumber',
]);
const MAX_FRAMES = 64;
const MAX_LINE = 1000;
const NATIVE_METHOD = -2;

/** Writes the frames of a V8 stack as Java's. `Shop.order (/app/shop.js:12:3)` has the class `Shop`. */
export function writeStackTrace(output: Output, stack: string): void {
  const lines = stack.split('\n').filter((line) => line.startsWith('    at ') && line.length <= MAX_LINE);
  const frames = lines.slice(0, MAX_FRAMES);
  output.beginList(frames.length, '[java.lang.StackTraceElement');
  for (const line of frames) {
    const frame = line.replace(/^ {4}at (?:async )?/, '');
    const [, callee = '<anonymous>', place = frame] = /^(.*?) \((.*)\)$/.exec(frame) ?? [];
    const [, file = place, lineNumber = '-1'] = /^(.*):(\d{1,9}):\d+$/.exec(place) ?? [];
    const dot = callee.lastIndexOf('.');
    output.beginObject(FRAME);
    output.writeString(dot < 0 ? 'node' : callee.slice(0, dot));
    output.writeString(callee.slice(dot + 1));
    output.writeString(file);
    output.writeInt(Number(lineNumber));
    output.end();
  }
  output.end();
}

/** Frames that were read without a type, one a line as Java prints them. */
export function formatStackTrace(frames: unknown, input: Input): string {
  if (!Array.isArray(frames)) return '';
  input.spend(frames.length);
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  const lines = frames.filter(isDataObject).map(({ declaringClass, methodName, fileName, lineNumber }) => {
    const line = typeof lineNumber === 'number' && lineNumber >= 0 ? `:${lineNumber}` : '';
    const place = lineNumber === NATIVE_METHOD ? 'Native Method' : `${text(fileName) || 'Unknown Source'}${line}`;
    const frame = `at ${text(declaringClass)}.${text(methodName)}(${place})`;
    // A frame may be listed any number of times, and a trace may belong to any number of errors.
    input.spend(frame.length);
    return frame;
  });
  return lines.join('\n');
}
