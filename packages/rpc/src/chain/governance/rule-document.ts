const LONGEST_RULE = 1024 * 1024;

/** One value of a rule's YAML. Each accessor throws an error that says where the rule is malformed. */
export class RuleNode {
  constructor(
    private readonly value: unknown,
    readonly path: string,
  ) {}

  /** Dubbo Admin writes `null` for what isn't set. */
  get isAbsent(): boolean {
    const { value } = this;
    return value === undefined || value === null || value === '' || value === 'null' || value === '~';
  }

  get isList(): boolean {
    return Array.isArray(this.value);
  }

  fail(expected: string): never {
    throw new Error(`${this.path || 'the rule'} must be ${expected}`);
  }

  field(name: string): RuleNode {
    return new RuleNode(this.#map().get(name), this.path ? `${this.path}.${name}` : name);
  }

  keys(): string[] {
    return [...this.#map().keys()].map((key) => (typeof key === 'string' ? key : this.fail('a map with text keys')));
  }

  items(): RuleNode[] {
    if (this.isAbsent) return [];
    if (!Array.isArray(this.value)) this.fail('a list');
    return this.value.map((item, index) => new RuleNode(item, `${this.path}[${index}]`));
  }

  text(): string {
    return typeof this.value === 'string' && this.value !== '' ? this.value : this.fail('text');
  }

  optionalText(): string | undefined {
    return this.isAbsent ? undefined : this.text();
  }

  texts(): string[] {
    return this.items().map((item) => item.text());
  }

  flag(fallback: boolean): boolean {
    const text = this.optionalText()?.toLowerCase() ?? String(fallback);
    return text === 'true' || (text !== 'false' && this.fail('true or false'));
  }

  #map(): ReadonlyMap<unknown, unknown> {
    if (this.isAbsent) return new Map();
    return this.value instanceof Map ? this.value : this.fail('a map');
  }
}

/** Every scalar stays text, so that the version 1.10 isn't read as 1.1; maps are `Map`s, which have no prototype to reach. */
export async function readRule(text: string): Promise<RuleNode> {
  if (text.length > LONGEST_RULE) throw new Error(`it is longer than ${LONGEST_RULE} characters`);
  const { parseDocument } = await import('yaml');
  const document = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const [error] = document.errors;
  if (error)
    throw new Error(`it is not YAML, at line ${text.slice(0, error.pos[0]).split('\n').length}: ${error.message}`);
  return new RuleNode(document.toJS({ mapAsMap: true }), '');
}
