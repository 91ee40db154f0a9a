import { printable } from '../wording';
import type { ClassField, ClassFile } from './class-file';
import { docComment } from './doc-comment';
import type { Hierarchy } from './hierarchy';
import type { Module } from './module';
import { propertyName, quoted } from './names';
import { erasedName } from './signature';
import { isPrimitiveType } from './type-writer';

/** JavaScript's Error has these with another meaning. */
const ERROR_MEMBERS = new Set(['name', 'stack', 'cause', 'constructor', 'javaClass', 'remoteStack']);

function sameType(a: ClassField, b: ClassField): boolean {
  return a.nonNull === b.nonNull && JSON.stringify(a.type) === JSON.stringify(b.type) && !hasVariable(a);
}

function hasVariable({ type }: ClassField): boolean {
  return JSON.stringify(type).includes('"kind":"variable"');
}

/** TypeScript lets a subtype only narrow a field, so one that Java shadows with another type must start out wide. */
function isShadowedByAnotherType(hierarchy: Hierarchy, file: ClassFile, field: ClassField): boolean {
  const below = hierarchy.descendants(file).flatMap(({ fields }) => fields);
  return below.some((other) => other.name === field.name && !sameType(other, field));
}

function fieldLines(module: Module, field: ClassField, modifier = ''): string[] {
  const { file, hierarchy, types } = module;
  const javaName = erasedName(field.type);
  let type = isShadowedByAnotherType(hierarchy, file, field) ? 'unknown' : types.slot(field);
  // A field that is left out is sent as null, which Java takes for zero, except in these places.
  if (isPrimitiveType(field.type) && (file.kind === 'record' || javaName === 'char') && type !== 'unknown')
    type = `${module.alias('Java')}<'${javaName}', ${type}>`;
  return [
    ...docComment([field.deprecated && '@deprecated'], '  '),
    `  ${modifier}${propertyName(field.name)}?: ${type};`,
  ];
}

function usableFields(module: Module, isUsable: (field: ClassField) => boolean): ClassField[] {
  const seen = new Set(['$class']);
  return module.file.fields.filter((field) => {
    const usable = !seen.has(field.name) && isUsable(field);
    seen.add(field.name);
    if (!usable) module.warn(`${module.file.name}.${printable(field.name)} is left out: TypeScript needs that name.`);
    return usable;
  });
}

export function dataDeclaration(module: Module): string[] {
  const { file, hierarchy } = module;
  const parents = module.parents('data');
  const className =
    parents.length === 0 && (file.kind === 'interface' || hierarchy.descendants(file).length > 0)
      ? ["  /** The Java name of the value's class, where that is not the declared one. */", '  $class?: string;']
      : [];
  const fields = usableFields(module, () => true).flatMap((field) => fieldLines(module, field));
  return module.block('interface', parents, [...className, ...fields]);
}

export function errorDeclaration(module: Module): string[] {
  const isText = ({ type }: ClassField): boolean => type.kind === 'class' && type.name === 'java.lang.String';
  const fields = usableFields(module, (field) =>
    field.name === 'message' ? isText(field) : !ERROR_MEMBERS.has(field.name),
  );
  const lines = fields.flatMap((field) =>
    field.name === 'message' ? '  declare message: string;' : fieldLines(module, field, 'declare '),
  );
  const name = `  override name: string = ${quoted(module.name)};`;
  return module.block('class', module.parents('error'), [name, ...lines]);
}

export function enumDeclaration(module: Module): string[] {
  const constants = [...new Set(module.file.constants)].map(quoted);
  const line = `export type ${module.name} = ${constants.join(' | ')};`;
  if (line.length <= 120) return [line];
  return `export type ${module.name} =\n${constants.map((constant) => `  | ${constant}`).join('\n')};`.split('\n');
}
