import { supertypesOf, type BeanDefinition, type BeanDefinitionRegistry } from '@dubbean/container';
import {
  DubbeanError,
  type NamedTypeRef,
  type SourceLocation,
  type TypeCatalog,
  type TypeDeclaration,
} from '@dubbean/types';

interface ScannedContract {
  readonly type: NamedTypeRef;
  /** The default name of its bean. */
  readonly name: string;
  readonly location: SourceLocation;
}

/** An interface of methods alone, all of which return promises or streams. Data types and other interfaces aren't. */
function isContract(declaration: TypeDeclaration, types: TypeCatalog): boolean {
  if (declaration.kind !== 'interface' || declaration.typeParameters || declaration.tags?.['spi']) return false;
  const levels = supertypesOf({ kind: 'named', id: declaration.id }, types).map(({ id }) => types.declaration(id));
  const methods = levels.flatMap((level) => level?.methods ?? []);
  if (methods.length === 0) return false;
  // A tagged one is meant to be a contract, so what is wrong with it is reported instead of passed over.
  if (declaration.javaName !== undefined) return true;
  return (
    !levels.some((level) => level?.fields) &&
    methods.every(({ returns }) => returns.kind === 'promise' || returns.kind === 'stream')
  );
}

/** The contracts that an `@EnableDubboReferenceScan` on `owner` finds. */
export async function scanContracts(
  { types, environment }: BeanDefinitionRegistry,
  owner: BeanDefinition,
  basePackages: readonly string[] = [],
): Promise<ScannedContract[]> {
  const packages = [basePackages].flat().map((name) => environment.resolvePlaceholders(name, owner.location));
  const scanned = await types.scan({ packages, from: { type: (owner.type as NamedTypeRef).id } });
  const contracts = scanned.types
    .flatMap((id) => types.declaration(id) ?? [])
    .filter((declaration) => isContract(declaration, types))
    .map(({ id, name, location }): ScannedContract => ({
      type: { kind: 'named', id },
      name: name.charAt(0).toLowerCase() + name.slice(1),
      location,
    }));
  if (contracts.length > 0) return contracts;
  throw new DubbeanError(
    'NO_SUCH_CONTRACT',
    `@EnableDubboReferenceScan finds no contract in ${packages.join(', ') || 'its own folder'}.`,
    {
      fix: 'point basePackages at the interfaces, whose methods must return promises.',
    },
  );
}
