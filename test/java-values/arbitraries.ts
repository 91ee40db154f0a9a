// Random values for the types of org.example.shop.Everything, in the form in which they are read back.
import fc from 'fast-check';

const orNull = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 8 });
const record = (fields: Record<string, fc.Arbitrary<unknown>>) => fc.record(fields, { noNullPrototype: true });
const listOf = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 12 });
const mapOf = <K, V>(key: fc.Arbitrary<K>, value: fc.Arbitrary<V>) =>
  listOf(fc.tuple(key, orNull(value))).map((entries) => new Map(entries));
const padded = (value: number, length: number) => String(value).padStart(length, '0');

/** Each width has its own encoding, so each gets its share of the values. */
const signed = (...widths: number[]) =>
  fc.oneof(...widths.map((bits) => fc.bigInt({ min: -(2n ** BigInt(bits - 1)), max: 2n ** BigInt(bits - 1) - 1n })));

const tiny = signed(8).map(Number);
const small = signed(7, 13, 16).map(Number);
const whole = signed(7, 13, 20, 32).map(Number);
const large = signed(6, 13, 20, 33, 55, 64);
const letter = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
const text = fc.oneof(
  fc.string({ maxLength: 40 }),
  fc.string({ unit: 'binary', maxLength: 200, size: 'max' }),
  fc.string({ unit: letter }),
);
// Java's Hessian writes -0.0 as 0.
const real = fc
  .oneof(
    fc.double(),
    whole,
    whole.map((value) => value / 1000),
  )
  .map((value) => value + 0);
const single = fc
  .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -30, max: 30 }))
  .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
const decimal = fc.tuple(signed(8, 100), fc.stringMatching(/^(\.[1-9]\d{0,20})?$/)).map((parts) => parts.join(''));
const date = fc.oneof(
  fc.date({ noInvalidDate: true }),
  whole.map((minutes) => new Date(minutes * 60_000)),
);
const day = fc
  .date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  .map((value) => value.toISOString().slice(0, 10));
const time = fc
  .tuple(fc.nat(23), fc.nat(59), fc.nat(59), fc.stringMatching(/^(\.(\d{3}){0,2}\d\d[1-9])?$/))
  .map(([hour, minute, second, fraction]) => `${padded(hour, 2)}:${padded(minute, 2)}:${padded(second, 2)}${fraction}`);
const moment = fc.tuple(day, time).map((parts) => parts.join('T'));
const bytes = fc.uint8Array({ maxLength: 1100, size: 'max' }).map((value) => Buffer.from(value));
const status = fc.constantFrom('OPEN', 'PAID', 'SHIPPED');

const person = { id: large, name: text, age: whole };
const loner = record({ ...person, friend: fc.constant(null) });
const user = fc.oneof(
  record({ ...person, friend: orNull(loner) }),
  record({
    $class: fc.constant('org.example.shop.Admin'),
    ...person,
    friend: orNull(loner),
    rights: orNull(listOf(text).map((rights) => new Set(rights))),
  }),
);
const line = record({ sku: orNull(text), quantity: whole, price: orNull(decimal) });
const { anything } = fc.letrec((tie) => ({
  anything: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constant(null), fc.boolean(), whole, large, real, text, date, bytes),
    record({ $class: fc.constant('java.math.BigDecimal'), value: decimal }),
    record({ $class: fc.constant('java.time.LocalDateTime'), value: moment }),
    record({ $class: fc.constant('org.example.shop.Status'), name: status }),
    loner.map((value) => ({ ...value, $class: 'org.example.shop.User' })),
    fc.array(tie('anything'), { maxLength: 4 }),
    fc.dictionary(fc.string(), tie('anything'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

const PRIMITIVES = { flag: fc.boolean(), tiny, small, whole, large, single, real, letter };
const OBJECTS = {
  boxedFlag: fc.boolean(),
  boxedTiny: tiny,
  boxedSmall: small,
  boxedWhole: whole,
  boxedLarge: large,
  boxedSingle: single,
  boxedReal: real,
  boxedLetter: letter,
  text,
  decimal,
  huge: signed(2, 33, 65, 300),
  date,
  stamp: fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true }),
  day,
  time,
  moment,
  instant: moment.map((value) => `${value}Z`),
  uuid: fc.uuid(),
  bytes,
  letters: listOf(letter),
  wholes: listOf(whole),
  larges: listOf(large),
  texts: listOf(orNull(text)),
  grid: listOf(orNull(listOf(real))),
  users: listOf(orNull(user)),
  list: listOf(orNull(text)),
  nested: listOf(orNull(listOf(orNull(large)))),
  statuses: listOf(status).map((items) => new Set(items)),
  collection: listOf(orNull(whole)),
  linked: listOf(text),
  byName: mapOf(text, real),
  byInt: mapOf(whole, text),
  byLong: mapOf(large, text),
  byStatus: mapOf(status, decimal),
  byUser: mapOf(user, whole),
  sorted: mapOf(text, whole),
  status,
  user,
  order: record({ status: orNull(status), lines: orNull(listOf(orNull(line))) }),
  result: record({ code: whole, data: orNull(record({ items: orNull(listOf(orNull(user))), total: large })) }),
  anything,
};

export const everything = record({
  ...PRIMITIVES,
  ...Object.fromEntries(Object.entries(OBJECTS).map(([name, value]) => [name, orNull<unknown>(value)])),
});
