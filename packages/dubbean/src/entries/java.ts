export { argumentsFromJson } from '@dubbean/rpc';
export { toJson, type Json } from '@dubbean/types';

// The scanner reads these aliases by name, so values stay plain numbers, strings and arrays.

/** Java's `int`; `Integer` when it may be null. */
export type Int = number;
/** Java's `short`; `Short` when it may be null. */
export type Short = number;
/** Java's `byte`, from -128 to 127; `Byte` when it may be null. */
export type Byte = number;
/** Java's `float`; `Float` when it may be null. A number with more digits than a float has is an error. */
export type Float = number;
/** Java's `char`, a string of one UTF-16 unit; `Character` when it may be null. */
export type Char = string;
/** Java's `long` as a number. A value past 2^53 is an error, never a rounded value; `bigint` holds every long. */
export type SafeLong = number;
/** `java.math.BigDecimal`, such as `'17.60'`. The scale is kept. */
export type BigDecimal = string;
/** `java.math.BigInteger`. */
export type BigInteger = bigint;
/** `java.time.LocalDate`, such as `'2024-02-29'`. */
export type LocalDate = string;
/** `java.time.LocalTime`, such as `'10:15:30'`, with up to nine digits of a second. */
export type LocalTime = string;
/** `java.time.LocalDateTime`, such as `'2024-02-29T10:15:30'`. */
export type LocalDateTime = string;
/** `java.time.Instant`, such as `'2024-02-29T10:15:30Z'`. */
export type Instant = string;
/** A Java array. A plain `T[]` is a `java.util.List`. */
export type JavaArray<T> = T[];
/** The Java type of this name, with values as `T`: `Java<'java.util.Collection', string[]>`. */
export type Java<_Name extends string, T> = T;
