type MockAction =
  | { readonly kind: 'return'; readonly text: string }
  | { readonly kind: 'throw'; readonly javaClass: string | undefined }
  /** The class given in code. */
  | { readonly kind: 'class' }
  | { readonly kind: 'off' };

export type MockSetting = MockAction & {
  /** No provider is called. Otherwise the mock answers only the calls that fail. */
  readonly force: boolean;
};

/** Reads `[force:|fail:](return [value]|throw [class]|true|default)` or `false`. Anything else gives undefined. */
export function parseMock(setting: string): MockSetting | undefined {
  const [, mode, rest = ''] = /^(?:(force|fail)(?::|$))?(.*)$/s.exec(setting.trim())!;
  const force = mode === 'force';
  const body = rest.trim();
  if (body === 'false') return { kind: 'off', force: false };
  if (body === '' || body === 'true' || body === 'default') return { kind: 'class', force };
  // Rules that passed through a URL have a plus sign for the space.
  const [, verb, text = ''] = /^(return|throw)(?:[\s+](.*))?$/s.exec(body) ?? [];
  if (verb === 'return') return { kind: 'return', text: text.trim() || 'null', force };
  return verb === 'throw' ? { kind: 'throw', javaClass: text.trim() || undefined, force } : undefined;
}
