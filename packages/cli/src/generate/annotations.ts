import type { ClassBytes } from './class-bytes';

/** By simple name, since a dozen libraries each have their own. */
const NON_NULL = /[/$](?:NotNull|NonNull|Nonnull|NotBlank|NotEmpty);$/;
const FIELD_TARGET = 0x13;
const RETURN_TARGET = 0x14;
const PARAMETER_TARGET = 0x16;
/** For each target that a field's or a method's type annotation can have, how many bytes tell which one it is. */
const TARGET_SIZES = new Map([
  [0x01, 1],
  [0x12, 2],
  [PARAMETER_TARGET, 1],
  [0x17, 2],
]);

export interface NonNull {
  /** The field, or what the method returns. */
  self: boolean;
  readonly parameters: Set<number>;
}

function skipValue(bytes: ClassBytes): void {
  const tag = String.fromCharCode(bytes.u1());
  if (tag === '@') isNonNull(bytes);
  else if (tag === '[') bytes.list(() => skipValue(bytes));
  else bytes.take(tag === 'e' ? 4 : 2);
}

function isNonNull(bytes: ClassBytes): boolean {
  const type = bytes.text();
  const settings = bytes.list(() => {
    const name = bytes.text();
    skipValue(bytes);
    return name;
  });
  // With these, the annotation holds only in some cases.
  return NON_NULL.test(type) && !settings.includes('when') && !settings.includes('groups');
}

function readTypeAnnotation(bytes: ClassBytes, found: NonNull): void {
  const target = bytes.u1();
  const [index] = bytes.take(TARGET_SIZES.get(target) ?? 0);
  const path = bytes.take(bytes.u1() * 2);
  if (!isNonNull(bytes) || path.length > 0) return;
  if (target === PARAMETER_TARGET) found.parameters.add(index!);
  else if (target === FIELD_TARGET || target === RETURN_TARGET) found.self = true;
}

/** What the annotations of a field or a method declare to be never null. */
export function readNonNull(attributes: ReadonlyMap<string, ClassBytes>): NonNull {
  const found: NonNull = { self: false, parameters: new Set() };
  for (const [name, bytes] of attributes) {
    const kind = /^Runtime(?:Visible|Invisible)(Parameter|Type)?Annotations$/.exec(name);
    if (!kind) continue;
    const anyNonNull = (): boolean => bytes.list(() => isNonNull(bytes)).includes(true);
    if (kind[1] === 'Type') bytes.list(() => readTypeAnnotation(bytes, found));
    else if (kind[1] === undefined) found.self = anyNonNull() || found.self;
    else
      for (const [index, nonNull] of bytes.list(anyNonNull, bytes.u1()).entries())
        if (nonNull) found.parameters.add(index);
  }
  return found;
}
