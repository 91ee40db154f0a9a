import type { Annotation, TypeDeclaration, TypeId } from '@dubbean/types';
import { idsInAnnotations } from '../linking/reach';

export interface StaticScans {
  /** Relative to the file of the class. */
  readonly patterns: readonly string[];
  /** The classes whose folders are scanned. */
  readonly markers: readonly TypeId[];
  /** The decorator has paths that only the running application knows. */
  readonly unknown: boolean;
}

const SCANNING = new Set(['ComponentScan', 'DubboComponentScan', 'EnableDubbo', 'EnableDubboReferenceScan']);

export const scans = ({ name }: Annotation): boolean => SCANNING.has(name);

function readScan({ args: [given = {}] }: Annotation): StaticScans {
  const isOptions = typeof given === 'object' && !Array.isArray(given) && !('$unevaluated' in Object(given));
  const options = (isOptions ? { ...given } : { basePackages: given }) as Record<string, unknown>;
  const written = [options['basePackages'] ?? options['scanBasePackages'] ?? []].flat();
  const classes = [options['basePackageClasses'] ?? options['scanBasePackageClasses'] ?? []].flat();
  const markers = idsInAnnotations([{ name: '', args: classes }]);
  const patterns = written.filter((path): path is string => typeof path === 'string' && !path.includes('${'));
  const unknown = patterns.length < written.length || markers.length < classes.length;
  return {
    patterns: unknown || patterns.length + markers.length === 0 ? [...patterns, '.'] : patterns,
    markers,
    unknown,
  };
}

/** The scans that a class's decorators will ask for, as far as its source shows. */
export function staticScansOf({ annotations = [] }: TypeDeclaration): StaticScans[] {
  return annotations.filter(scans).map(readScan);
}
