// The vocabulary of the key table. The types of attributes and config classes are derived from the table.

export type KeyKind =
  | 'text'
  | 'boolean'
  | 'integer'
  | 'time'
  | 'size'
  | 'list'
  | 'choice'
  | 'parameters'
  | 'methods'
  | 'arguments'
  | 'code'
  | 'any';

interface KeyOptions {
  /** For the reference. The code that reads the key applies it, so that "not set" stays different from a value. */
  readonly default?: string;
  /** Its key in a URL, where that isn't its name in kebab case; false if it is not put there. */
  readonly url?: string | false;
  readonly aliases?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  /** The lists of `dubbo.provider` and of a service are joined, as are those of `dubbo.consumer` and a reference. */
  readonly append?: boolean;
  /** It switches a protection on, so a near miss of its name is an error and not a warning. */
  readonly protection?: boolean;
  /** It stands for every key under it too. */
  readonly tree?: boolean;
}

export interface KeySpec<Value = unknown, Input = Value> extends KeyOptions {
  readonly kind: KeyKind;
  /** What it does; or why it is ignored or refused. */
  readonly meaning: string;
  readonly status?: 'ignored' | 'refused';
  readonly choices?: readonly string[];
  /** Code that may also be written as text. */
  readonly text?: boolean;
  /** Never set: it carries the type of the converted value, and of what may be written. */
  readonly types?: { readonly value: Value; readonly input: Input };
}

export type KeyTable = Readonly<Record<string, KeySpec>>;

/** Converted values. */
export type ValuesOf<Table extends KeyTable> = {
  -readonly [Name in keyof Table]?: NonNullable<Table[Name]['types']>['value'] | undefined;
};

/** What may be written in code. */
export type InputOf<Table extends KeyTable> = {
  readonly [Name in keyof Table]?: NonNullable<Table[Name]['types']>['input'] | undefined;
};

/** Text with a `${key:default}` in it. */
export type Placeholder = `${string}\${${string}}${string}`;
export type Plain = string | number | boolean;

type Define<Value, Input> = (meaning: string, options?: KeyOptions) => KeySpec<Value, Input>;

function define<Value, Input>(kind: KeyKind, fixed: Partial<KeySpec<Value, Input>> = {}): Define<Value, Input> {
  return (meaning, options) => ({ kind, meaning, ...fixed, ...options });
}

export const text = define<string, string>('text');
/** Text of which `true` and `false` are special cases. */
export const textOrFlag = define<string, string | boolean>('text');
export const flag = define<boolean, boolean | Placeholder>('boolean');
export const integer = define<number, number | Placeholder>('integer', { min: 0 });
export const port = define<number, number | Placeholder>('integer', { min: 0, max: 65535 });
export const time = define<number, number | string>('time', { min: 0 });
export const size = define<number, number | string>('size', { min: 0 });
export const list = define<string[], string | readonly string[]>('list');
/** A class, a function or another object, which only code can give. */
export const code = define<object, object>('code');
export const codeOrText = define<string | object, string | boolean | object>('code', { text: true });
export const parameters = define<Record<string, string>, Readonly<Record<string, Plain>> | readonly string[] | string>(
  'parameters',
  { url: false },
);
/** A key of Dubbo's that changes nothing here. Using it costs one line in the log. */
export const ignored = define<Plain, Plain>('any', { status: 'ignored', url: false });
/** A key of Dubbo's that can't be left without effect. Any value but `false` stops start-up. */
export const refused = define<false, false>('any', { status: 'refused', url: false });

export function choice<const Choice extends string>(
  choices: readonly Choice[],
  meaning: string,
  options?: KeyOptions,
): KeySpec<Choice, Choice | Placeholder | ('true' extends Choice ? boolean : never)> {
  return { kind: 'choice', meaning, choices, ...options };
}

export function nested<Value, Input>(
  kind: 'methods' | 'arguments',
  meaning: string,
): KeySpec<Value[], readonly Input[]> {
  return { kind, meaning, url: false };
}

/** Several ignored keys with one reason. */
export function allIgnored<const Name extends string>(
  reason: string,
  names: readonly Name[],
  options?: KeyOptions,
): Record<Name, KeySpec<Plain>> {
  return Object.fromEntries(names.map((name) => [name, ignored(reason, options)])) as Record<Name, KeySpec<Plain>>;
}

export const NO_THREADS = 'Node runs calls on its event loop, without thread pools.';
export const JVM_ONLY = 'It is about the JVM or a Java library.';
export const NO_CONSOLE = 'There is no telnet console.';

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** What `qos-port`, `qosPort`, `qos.port` and `QOS_PORT` have in common. */
export function lettersOf(name: string): string {
  return name.replace(/[-_.$]/g, '').toLowerCase();
}
