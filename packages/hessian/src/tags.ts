/** What a value is, as far as its first byte tells. */
export const Kind = {
  Invalid: 0,
  Null: 1,
  Boolean: 2,
  Int: 3,
  Long: 4,
  Double: 5,
  Date: 6,
  String: 7,
  Binary: 8,
  List: 9,
  Map: 10,
  Object: 11,
  Ref: 12,
  Definition: 13,
} as const;

export const KIND_NAMES = [
  'nothing',
  'null',
  'a boolean',
  'an int',
  'a long',
  'a double',
  'a date',
  'a string',
  'bytes',
  'a list',
  'a map',
  'an object',
  'a list, a map or an object',
];

export const NULL = 0x4e;
export const TRUE = 0x54;
export const FALSE = 0x46;
export const END = 0x5a;
export const DEFINITION = 0x43;
export const OBJECT = 0x4f;
export const REF = 0x51;
export const UNTYPED_MAP = 0x48;
export const TYPED_MAP = 0x4d;

const RANGES: readonly (readonly [kind: number, first: number, last?: number])[] = [
  [Kind.String, 0x00, 0x1f],
  [Kind.Binary, 0x20, 0x2f],
  [Kind.String, 0x30, 0x33],
  [Kind.Binary, 0x34, 0x37],
  [Kind.Long, 0x38, 0x3f],
  [Kind.Binary, 0x41, 0x42],
  [Kind.Definition, DEFINITION],
  [Kind.Double, 0x44],
  [Kind.Boolean, FALSE],
  [Kind.Map, UNTYPED_MAP],
  [Kind.Int, 0x49],
  [Kind.Date, 0x4a, 0x4b],
  [Kind.Long, 0x4c],
  [Kind.Map, TYPED_MAP],
  [Kind.Null, NULL],
  [Kind.Object, OBJECT],
  [Kind.Ref, REF],
  [Kind.String, 0x52, 0x53],
  [Kind.Boolean, TRUE],
  [Kind.List, 0x55, 0x58],
  [Kind.Long, 0x59],
  [Kind.Double, 0x5b, 0x5f],
  [Kind.Object, 0x60, 0x6f],
  [Kind.List, 0x70, 0x7f],
  [Kind.Int, 0x80, 0xd7],
  [Kind.Long, 0xd8, 0xff],
];

export const KINDS = new Uint8Array(256);
for (const [kind, first, last = first] of RANGES) KINDS.fill(kind, first, last + 1);
