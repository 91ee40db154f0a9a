// A class file may call things almost anything. Only what passes through here reaches a path or a line of source.

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]{0,199}$/u;

const KEYWORDS = new Set(
  `any arguments await bigint boolean break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in infer instanceof interface intrinsic keyof let never
  new null number object package private protected public readonly return static string super switch symbol this throw
  true try type typeof undefined unique unknown var void while with yield as abstract`.split(/\s+/),
);
/** What generated code itself refers to, and the name of the file that lists it all. */
const TAKEN_TYPES =
  `Array AsyncIterable Buffer Date Error Map Object Promise Record Set Uint8Array Index BigDecimal BigInteger
  Byte Char Float Instant Int Java JavaArray LocalDate LocalDateTime LocalTime SafeLong Short`.split(/\s+/);

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** A qualified name, or the name of an array type. */
export function isJavaName(name: string): boolean {
  return name
    .replace(/(?:\[\]){1,255}$/, '')
    .split('.')
    .every(isIdentifier);
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function quoted(text: string): string {
  return `'${text.replace(/[^\w$./[\] \p{L}-]/gu, (match) => match.split('').map(escaped).join(''))}'`;
}

export function propertyName(name: string): string {
  return isIdentifier(name) ? name : quoted(name);
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `wanted`, or else `wanted2`, `wanted3` and so on. */
export function unique(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let suffix = 2; isTaken(name); suffix++) name = `${wanted}${suffix}`;
  return name;
}

export function variableName(name: string | undefined, fallback: string): string {
  if (name === undefined || !isIdentifier(name)) return fallback;
  return KEYWORDS.has(name) ? `${name}_` : name;
}

export function isBuiltinType(name: string): boolean {
  return TAKEN_TYPES.includes(name);
}

/** `Order$Line` is `OrderLine`. */
export function simpleName(javaName: string): string {
  const name = javaName.slice(javaName.lastIndexOf('.') + 1);
  return name.replace(/(?<=[^$])\$(?=[^$])/g, '');
}

/**
 * A name for each class that no other has, even where file names ignore case. Where simple names clash, each gets as
 * much of its package in front as tells them apart.
 */
export function typeNames(javaNames: readonly string[]): Map<string, string> {
  const nameOf = (javaName: string, packages: number): string =>
    [...javaName.split('.').slice(-1 - packages, -1), simpleName(javaName)]
      .map((part) => (packages > 0 ? capitalized(part) : part))
      .join('');
  const taken = new Set(TAKEN_TYPES.map((name) => name.toLowerCase()));
  const names = new Map<string, string>();
  const give = (javaName: string, name: string): void => {
    names.set(javaName, name);
    taken.add(name.toLowerCase());
  };
  const isTaken = (name: string): boolean => KEYWORDS.has(name) || taken.has(name.toLowerCase());
  for (let packages = 0; packages <= 3; packages++) {
    const wanted = javaNames.filter((name) => !names.has(name)).map((name) => [name, nameOf(name, packages)] as const);
    const counts = new Map<string, number>();
    for (const [, name] of wanted) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
    for (const [javaName, name] of wanted)
      if (counts.get(name.toLowerCase()) === 1 && !isTaken(name)) give(javaName, name);
  }
  for (const javaName of javaNames) if (!names.has(javaName)) give(javaName, unique(simpleName(javaName), isTaken));
  return names;
}
