import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { RpcContext, watchProviderOverrides } from '../../src/chain';
import { Condition, parseConditionRule } from '../../src/chain/governance/condition';
import { addressMatcher } from '../../src/chain/governance/matchers';
import { parseOverrideRule } from '../../src/chain/governance/overrides';
import { readRule } from '../../src/chain/governance/rule-document';
import { parseTagRule } from '../../src/chain/governance/tags';
import { isTuningKey } from '../../src/chain/tuning-keys';
import { DubboUrl } from '../../src/url';
import { reached, SHOP, World } from './world';

const CONDITIONS = 'org.example.Shop::.condition-router';
const OVERRIDES = 'org.example.Shop::.configurators';

const orCode = (call: Promise<unknown>) => call.catch((error: { code: string }) => error.code);
const where = async (shop: any, attachments = {}, key?: unknown) =>
  (await reached(() => orCode(RpcContext.run({ attachments }, () => shop.who(key))))).join();

async function threeProviders(consumer = {}) {
  const world = new World();
  const peers = [
    world.provider('a', { region: 'east' }),
    world.provider('b', { region: 'west' }),
    world.provider('c', { build: 7 }),
  ];
  return { world, peers, shop: await world.reference(consumer) };
}

describe('condition rules', () => {
  it.each([
    ['=> region = east', 'a'],
    ['region = east,west', 'a,b'],
    ['true => region != east', 'b'],
    ['=> region = *st & region != w*', 'a'],
    ['=> region = $region', 'b'],
    ['=> host = 10.0.0.3', 'c'],
    ['=> address = *.2:20880', 'b'],
    ['=> provider.port = 20880 & build = 5~9', 'c'],
    ['=> build = 8~', 'a,b,c'],
    ['method = wh* => region = east', 'a'],
    ['method = other => region = east', 'a,b,c'],
    ['consumer.host = 10.9.* & application = front => region = west', 'b'],
    ['application != front => region = west', 'a,b,c'],
    ['missing != x => region = west', 'a,b,c'],
    ['arguments[0] = 1~100 => region = east', 'a'],
    ['arguments[0] = ~41 => region = east', 'a,b,c'],
    ['arguments[1] != 1 => region = east', 'a,b,c'],
    ['attachments[user.tier] = gold => region = west', 'b'],
    ['attachments[constructor] = * => region = west', 'a,b,c'],
    ['=> region = north', 'a,b,c'],
    ['host = 10.9.9.9 =>', 'NO_PROVIDER'],
    ['=> false', 'NO_PROVIDER'],
  ])('send a call under "%s" to %s', async (condition, expected) => {
    const { world, shop } = await threeProviders({ region: 'west' });
    await world.rule(CONDITIONS, JSON.stringify({ conditions: [condition] }));
    expect(await where(shop, { 'user.tier': 'gold' }, 42)).toBe(expected);
  });

  it('come into force when a config center that could not be watched is back', async () => {
    const world = new World();
    world.provider('a', { region: 'east' });
    world.provider('b', { region: 'west' });
    await world.rule(CONDITIONS, JSON.stringify({ conditions: ['=> region = west'] }), false);
    const watch = vi.spyOn(world.registry.config, 'watch').mockRejectedValue(new Error('away'));
    const shop = await world.reference();
    const asked = watch.mock.calls.length;
    await vi.waitUntil(() => watch.mock.calls.length > 2 * asked, { timeout: 10_000 });
    expect(await where(shop)).toBe('a,b');
    watch.mockRestore();
    await expect.poll(() => where(shop), { timeout: 10_000 }).toBe('b');
    expect(world.logs.filter(({ msg }) => msg.includes(`${CONDITIONS} yet: away`))).toHaveLength(1);
  });

  it('are read as Dubbo Admin writes them, hold from the first call, and end when they are removed or disabled', async () => {
    const world = new World();
    world.provider('a', { version: '1.10', group: 'g' });
    world.provider('b', { version: '1.10', group: 'g' });
    const key = 'org.example.Shop:1.10:g.condition-router';
    const rule = (enabled: boolean) => `!!org.apache.dubbo.admin.model.store.RoutingRule
conditions:
- ' => host != 10.0.0.1'
configVersion: v3.0
enabled: ${enabled}
force: false
key: org.example.Shop:1.10:g
priority: 0
runtime: false
scope: service
`;
    await world.rule(key, rule(true), false);
    const shop = await world.reference({ version: '1.10', group: 'g' });
    expect(await where(shop)).toBe('b');
    await world.rule(key, rule(false));
    expect(await where(shop)).toBe('a,b');
    await world.rule(key, rule(true));
    await world.rule(key, undefined);
    expect(await where(shop)).toBe('a,b');
  });

  it("apply one after another: the service's, the provider application's and the consumer application's", async () => {
    const { world, shop } = await threeProviders();
    await world.rule('shop.condition-router', 'conditions: ["=> host != 10.0.0.1"]');
    expect(await where(shop)).toBe('b,c');
    await world.rule(CONDITIONS, 'conditions: ["=> region = *"]');
    expect(await where(shop)).toBe('b');
    await world.rule('front.condition-router', 'conditions: ["=> region = east"]');
    expect(await where(shop)).toBe('b');
    await world.rule('front.condition-router', 'force: true\nconditions: ["=> region = east"]');
    await expect(shop.who()).rejects.toThrow('routing rules leave none of the 3');
  });

  it.each([
    ['conditions: [', 'not YAML, at line 1'],
    ['just text', 'must be a map'],
    ['force: true', 'conditions must be a list'],
    ['force: maybe\nconditions: []', 'force must be true or false'],
    ['conditions: ["=> region"]', 'not of the form key = value'],
    ['conditions: ["a = 1 => b = 2 => c = 3"]', 'not of the form when => then'],
    ['conditions: ["=> build = a~b"]', 'not a range'],
    ['configVersion: v3.1\nconditions: [{ from: {} }]', 'v3.1 are not supported'],
    [`a: &a [x, x, x, x, x, x, x, x]\nb: &b [${'*a, '.repeat(50)}]\nconditions: [${'*b, '.repeat(50)}]`, 'alias'],
    [`conditions: ${'['.repeat(20_000)}`, 'not YAML'],
    [`# ${'x'.repeat(2_000_000)}`, 'longer than'],
  ])('keep the last good one when a malformed one (%#) comes', async (text, reason) => {
    const { world, shop } = await threeProviders();
    await world.rule(CONDITIONS, 'conditions: ["=> region = east"]');
    await world.rule(CONDITIONS, text);
    expect(world.logs.at(-1)).toMatchObject({ level: 50, msg: expect.stringContaining(reason) });
    expect(await where(shop)).toBe('a');
  });

  it('end with the newest of changes that come at once', async () => {
    const { world, shop } = await threeProviders();
    void world.rule(CONDITIONS, 'conditions: ["=> region = east"]', false);
    await world.rule(CONDITIONS, undefined, false);
    await vi.waitFor(() => expect(world.logText).toMatch(/in force.*\n.*removed/), 20_000);
    expect(await where(shop)).toBe('a,b,c');
  });

  it('are watched once for many references, and no longer than the last of them', async () => {
    const world = new World();
    world.provider('a');
    const open = new Set<string>();
    const watch = vi.spyOn(world.registry.config, 'watch').mockImplementation(async (key) => {
      open.add(key);
      return { close: () => void open.delete(key) };
    });
    const chains = await Promise.all(Array.from({ length: 30 }, (_, index) => world.chain({ timeout: index + 1 })));
    expect(watch).toHaveBeenCalledTimes(open.size);
    for (const chain of chains.slice(1)) chain.destroy();
    expect(open).toContain(CONDITIONS);
    chains[0]!.destroy();
    expect(open.size).toBe(0);
  });

  it("cost a warning, not the start, when the config center can't be read", async () => {
    const world = new World();
    world.provider('a');
    vi.spyOn(world.registry.config, 'watch').mockRejectedValue(new Error('no access'));
    expect(await (await world.reference()).who()).toBe('a');
    expect(world.logText).toContain('no access');
  });
});

describe('tags', () => {
  const tagged = (tag: string, force?: boolean) => ({ 'dubbo.tag': tag, 'dubbo.force.tag': force });

  it('that providers publish take tagged calls, which fall back to untagged providers unless forced', async () => {
    const world = new World();
    world.provider('gray', { 'dubbo.tag': 'gray' });
    const plain = world.provider('plain');
    const shop = await world.reference();
    expect(await where(shop)).toBe('plain');
    expect(await where(shop, tagged('gray'))).toBe('gray');
    expect(await where(shop, tagged('blue'))).toBe('plain');
    expect(await where(shop, tagged('blue', true))).toBe('NO_PROVIDER');
    expect(await where(await world.reference(tagged('gray')))).toBe('gray');
    expect(await where(await world.reference(tagged('gray')), tagged('blue'))).toBe('plain');
    expect(await where(await world.reference(tagged('blue', true)))).toBe('NO_PROVIDER');
    await world.registry.unregister(plain.url);
    expect(await where(shop)).toBe('NO_PROVIDER');
  });

  it('that a rule gives by address or by parameter do the same, until it is removed', async () => {
    const { world, shop } = await threeProviders();
    const rule = (force: boolean) => `
configVersion: v3.0
force: ${force}
key: shop
tags:
  - { name: gray, addresses: ["10.0.0.1:20880"] }
  - { name: west, addresses: null, match: [{ key: region, value: { exact: west } }] }
  - { name: gone, addresses: ["10.0.0.1:1"] }
`;
    await world.rule('shop.tag-router', rule(false));
    const places = (...tags: string[]) => Promise.all(tags.map((tag) => where(shop, tagged(tag))));
    expect(await places('', 'gray', 'west', 'gone', 'gray|one|two')).toEqual(['c', 'a', 'b', 'c', 'a']);
    world.provider('d', { region: 'west' });
    world.provider('e', { region: 'west', application: 'another' });
    await world.rule('shop.tag-router', rule(true));
    expect(await places('west', 'gone', 'unknown')).toEqual(['b,d', 'NO_PROVIDER', 'c,e']);
    await world.rule('shop.tag-router', undefined);
    expect(await places('gray')).toEqual(['a,b,c,d,e']);
  });

  it.each([
    ['{ prefix: ea }', 'a'],
    ['{ regex: "east|we" }', 'a'],
    ['{ wildcard: "*" }', 'a,b'],
    ['{ noempty: true }', 'a,b'],
    ['{ empty: true }', 'c'],
  ])('match a parameter by %s', async (value, expected) => {
    const { world, shop } = await threeProviders();
    await world.rule('shop.tag-router', `tags: [{ name: t, match: [{ key: region, value: ${value} }] }]`);
    expect(await where(shop, tagged('t'))).toBe(expected);
  });

  it('give up on a regular expression that never ends', async () => {
    const world = new World();
    world.provider('a', { name: `${'a'.repeat(80)}!` });
    const shop = await world.reference();
    await world.rule('shop.tag-router', 'tags: [{ name: t, match: [{ key: name, value: { regex: "(a+)+" } }] }]');
    expect(await shop.who()).toBe('a');
  });

  it.each([
    ['10.0.0.7', true],
    ['10.0.0.7:20880', true],
    ['10.0.0.7:20881', false],
    ['10.0.0.70', false],
    ['0.0.0.0:20880', true],
    ['10.0.*', true],
    ['10.*.0.1-9:20880', true],
    ['10.0.0.1-6', false],
    ['10.0.0.0/29', true],
    ['10.0.0.0/30', false],
    ['[::1]:20880', false],
  ])('take the address pattern %s to match 10.0.0.7:20880: %s', (pattern, expected) => {
    expect(addressMatcher(pattern)({ host: '10.0.0.7', port: 20880 })).toBe(expected);
  });
});

describe('overrides', () => {
  const lastTimeout = async (shop: any, peer: { calls: { timeout?: number }[] }) => {
    await reached(shop.who);
    return peer.calls.at(-1)!.timeout;
  };

  it("beat the consumer's own setting but not its method's, and a service's rule beats an application's", async () => {
    const { world, peers, shop } = await threeProviders({ timeout: 1, 'otherInJava.timeout': 2 });
    await world.rule('front.configurators', 'configs: [{ side: consumer, parameters: { timeout: 3 } }]');
    expect(await lastTimeout(shop, peers[0]!)).toBe(3);
    await world.rule(
      OVERRIDES,
      `configVersion: v2.7
configs:
- addresses: [0.0.0.0]
  applications: null
  enabled: false
  parameters: {timeout: 4}
  providerAddresses: null
  side: consumer
  type: null
enabled: true
key: org.example.Shop
scope: service`,
    );
    expect(await lastTimeout(shop, peers[0]!)).toBe(4);
    expect(await lastTimeout({ who: shop.other }, peers[0]!)).toBe(2);
    await world.rule(OVERRIDES, undefined);
    await world.rule('front.configurators', undefined);
    expect(await lastTimeout(shop, peers[0]!)).toBe(1);
  });

  it.each([
    ['side: provider', false],
    ['side: consumer, addresses: [10.9.9.9]', true],
    ['side: consumer, addresses: [10.9.9.8]', false],
    ['side: consumer, applications: [front]', true],
    ['side: consumer, applications: [shop]', false],
    ['side: consumer, services: [org.example.Shop]', true],
    ['side: consumer, services: [org.example.Other]', false],
    ['side: consumer, type: weight, enabled: false', false],
    ['side: consumer, match: { address: { cird: 10.9.0.0/16 }, app: { oneof: [{ prefix: fr }] } }', true],
    ['side: consumer, match: { service: { oneof: [{ exact: Other }] } }', false],
    ['side: consumer, match: { providerAddress: { exact: "10.0.0.1:20880" } }', true],
    ['side: consumer, match: { param: [{ key: region, value: { exact: east } }] }', true],
    ['side: consumer, match: { param: [{ key: region, value: { exact: west } }] }', false],
  ])('with { %s } apply: %s', async (selectors, applies) => {
    const { world, peers, shop } = await threeProviders();
    await world.rule('front.configurators', `configs: [{ ${selectors}, parameters: { timeout: 5 } }]`);
    expect(await lastTimeout(shop, peers[0]!)).toBe(applies ? 5 : 1000);
  });

  it('weigh and disable single providers, and leave the others as they are', async () => {
    const { world, shop } = await threeProviders();
    await world.rule(
      OVERRIDES,
      `configs:
        - { side: consumer, providerAddresses: ["10.0.0.1:20880"], parameters: { weight: 0 } }
        - { side: consumer, providerAddresses: [10.0.0.2], parameters: { disabled: true } }`,
    );
    expect(await where(shop)).toBe('c');
    expect([world.referred.length, world.open.size]).toEqual([4, 2]);
    await world.rule(OVERRIDES, undefined);
    expect(await where(shop)).toBe('a,b,c');
  });

  it('change the cluster, the load balance and the mock of a running reference, even one with no provider', async () => {
    const { world, peers, shop } = await threeProviders();
    const set = (parameters: string) =>
      world.rule(OVERRIDES, `configs: [{ side: consumer, parameters: { ${parameters} } }]`);
    await set('loadbalance: consistenthash');
    expect(await where(shop)).toHaveLength(1);
    await set('cluster: broadcast');
    expect(await where(shop)).toBe('c');
    for (const { url } of peers) await world.registry.unregister(url);
    await set('who.mock: "force:return degraded"');
    expect(await where(shop)).toBe('degraded');
  });

  it('set no stub, filter, class, file or TLS key, and say so', async () => {
    const { world, shop } = await threeProviders();
    const refused = {
      stub: 'a.B',
      'reference.filter': '-default',
      accesslog: '/tmp/x',
      'ssl-enabled': false,
      token: 'secret',
    };
    const parameters = { ...refused, mock: 'force:a.Mock', ['__proto__']: 'x', timeout: 5 };
    await world.rule(OVERRIDES, JSON.stringify({ configs: [{ side: 'consumer', parameters }] }));
    expect(await where(shop)).toBe('a,b,c');
    const merged = world.referred.at(-1)!.parameters;
    expect(Object.keys(parameters).filter((key) => key in merged)).toEqual(['timeout']);
    expect(world.logText).toContain('may not set stub, reference.filter, accesslog, ssl-enabled, token, __proto__');
    expect(world.logText).not.toContain('secret');
  });

  it('give a provider its new URL when they change it, and its old one when they go', async () => {
    const world = new World();
    const { url } = world.peer('a', { timeout: 1 });
    await world.rule(
      'shop.configurators',
      'configs: [{ side: provider, parameters: { tps: 9, accesslog: /tmp/x } }]',
      false,
    );
    const changes: DubboUrl[] = [];
    const watch = await watchProviderOverrides(world.host, url, (changed) => changes.push(changed));
    expect(changes).toEqual([url.withParameters({ tps: '9' })]);
    const rule = (address: string) => `configs:
      - { side: provider, addresses: ["${address}"], parameters: { timeout: 3, disabled: true } }
      - { side: provider, parameters: { tps: 9 } }
      - { side: consumer, parameters: { weight: 1 } }`;
    await world.rule(OVERRIDES, rule('10.0.0.1:1'));
    expect(changes).toHaveLength(1);
    await world.rule(OVERRIDES, rule('10.0.0.1:20880'));
    expect(changes[1]!.parameters).toEqual({ ...url.parameters, tps: '9', timeout: '3', disabled: 'true' });
    await world.rule('shop.configurators', undefined);
    await world.rule(OVERRIDES, undefined);
    expect(changes.at(-1)).toBe(url);
    watch.close();
  });
});

describe('the older rule URLs', () => {
  const url = (text: string, category: string) =>
    DubboUrl.parse(text.replace('/?', '/org.example.Shop?')).withParameters({ category });
  const condition = encodeURIComponent('method = who => region = west');

  it.each([
    ['override://10.0.0.1:20880/?disabled=true', 'b,c'],
    ['override://0.0.0.0/?disabled=true&~region=west', 'a,c'],
    ['override://0.0.0.0/?disabled=true&enabled=false', 'a,b,c'],
    ['override://0.0.0.0/?disabled=true&version=2', 'a,b,c'],
    ['override://10.9.9.9/?mock=force:return+x&application=front', 'x'],
    ['override://10.9.9.8/?mock=force:return+x', 'a,b,c'],
    ['override://0.0.0.0/?mock=force:return+x&application=another', 'a,b,c'],
    ['absent://0.0.0.0/?mock=force:return+x', 'x'],
    [`condition://0.0.0.0/?rule=${condition}`, 'b'],
    [`route://0.0.0.0/?router=condition&rule=${condition.replaceAll('%20', '+')}`, 'b'],
    [`condition://0.0.0.0/?rule=${condition}&enabled=false`, 'a,b,c'],
    [`condition://0.0.0.0/?rule=${condition}&group=other`, 'a,b,c'],
    [`condition://0.0.0.0/?rule=${condition}x&force=true`, 'NO_PROVIDER'],
    ['condition://0.0.0.0/?rule=%', 'a,b,c'],
  ])('send calls under %s to %s, until it is removed', async (text, expected) => {
    const { world, shop } = await threeProviders();
    const rule = url(text, /^(override|absent)/.test(text) ? 'configurators' : 'routers');
    await world.registry.register(rule);
    expect(await where(shop)).toBe(expected);
    await world.registry.unregister(rule);
    expect(await where(shop)).toBe('a,b,c');
  });

  it('set with absent:// only what is not set, and may come as a list in the config center', async () => {
    const { world, shop } = await threeProviders({ timeout: 1 });
    await world.rule(OVERRIDES, '["absent://0.0.0.0/org.example.Shop?timeout=2&retries=0"]');
    await shop.who();
    expect(world.referred.at(-1)!.parameters).toMatchObject({ timeout: '1', retries: '0' });
  });

  it('refuse a script, as the config center does', async () => {
    const { world, shop } = await threeProviders();
    const script = 'globalThis.wasRun = true';
    await world.registry.register(url(`script://0.0.0.0/?rule=${encodeURIComponent(script)}`, 'routers'));
    await world.registry.register(url(`route://0.0.0.0/?router=script&rule=${encodeURIComponent(script)}`, 'routers'));
    await world.rule('shop.script-router', `type: javascript\nscript: ${script}`);
    expect(await where(shop)).toBe('a,b,c');
    expect(world.logText.match(/script rules are refused/g)).toHaveLength(3);
    expect(globalThis).not.toHaveProperty('wasRun');
  });
});

describe('the rule parsers, under random input,', () => {
  const options = { seed: 5, numRuns: process.env['DUBBEAN_TEST_FULL'] === '1' ? 30_000 : 1000 };
  const provider = DubboUrl.parse('dubbo://10.0.0.1:20880/org.example.Shop?a=1&application=shop');
  const invokers = [provider, provider.with({ port: 1 })].map((url) => ({ url }) as never);
  const invocation = {
    service: 'Shop',
    method: 'who',
    signature: SHOP.methods[0]!,
    args: [1],
    attachments: { a: '1' },
  };
  const joined = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));

  /** A parser refuses with a plain Error of its own. Any other kind would be a slip. */
  async function parsed<T>(parse: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await parse();
    } catch (error) {
      expect(['Error', 'DubbeanError']).toContain((error as Error).name);
      return undefined;
    }
  }

  const word = joined('a', '1', '*', '$', '~', 'port', 'method', 'arguments[0]', 'attachments[a]', '__proto__').filter(
    Boolean,
  );
  const term = fc.tuple(fc.constantFrom('a', 'port', 'method', 'arguments[0]'), fc.constantFrom('=', ' != '), word);
  const side = fc.array(term, { maxLength: 2 }).map((terms) => terms.map((parts) => parts.join('')).join(' & '));
  const conditionText = fc.oneof(
    fc.tuple(side, side).map((sides) => sides.join(' => ')),
    joined('=>', '=', '!=', '!', '&', ',', ' ', 'a', '1', '*', '$', '~', '[', ']', 'true', 'false', 'arguments[9]'),
    fc.string({ unit: 'binary' }),
  );

  it('refuse a condition, or route by it to some of the same providers', async () => {
    let accepted = 0;
    await fc.assert(
      fc.asyncProperty(conditionText, fc.boolean(), async (text, force) => {
        const condition = await parsed(() => new Condition(text, force));
        if (!condition) return;
        accepted++;
        expect(condition.route(invokers, provider, invocation).every((one) => invokers.includes(one as never))).toBe(
          true,
        );
      }),
      options,
    );
    expect(accepted).toBeGreaterThan(options.numRuns / 20);
  });

  const GOOD_RULE = {
    force: true,
    conditions: ['a = 1 => port = 1'],
    tags: [
      { name: 't', addresses: ['10.0.0.0/8'] },
      { name: 'u', match: [{ key: 'a', value: { regex: '\\d' } }] },
    ],
    configs: [
      {
        side: 'consumer',
        addresses: ['10.*'],
        parameters: { timeout: 1, stub: 'x' },
        match: { address: { cird: '10.0.0.0/8' }, service: { oneof: [{ prefix: 'o' }] }, param: [] },
      },
    ],
  };

  function replaced(value: any, path: number[], replacement: unknown): unknown {
    const keys = typeof value === 'object' ? Object.keys(value) : [];
    if (path.length === 0 || keys.length === 0) return replacement;
    const key = keys[path[0]! % keys.length]!;
    return Object.assign(structuredClone(value), { [key]: replaced(value[key], path.slice(1), replacement) });
  }

  it('refuse a document, or give rules that can be applied and that set only tuning keys', async () => {
    const good = JSON.stringify(GOOD_RULE);
    const oddValue = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      joined('10', '.', '*', '/', ':', '-', '[', ']', '(', '99'),
    );
    const text = fc.oneof(
      fc
        .tuple(fc.array(fc.nat(), { maxLength: 7 }), oddValue)
        .map(([path, value]) => JSON.stringify(replaced(GOOD_RULE, path, value))),
      fc
        .tuple(fc.nat(good.length), fc.nat(5), fc.string({ maxLength: 3 }))
        .map(([at, cut, put]) => good.slice(0, at) + put + good.slice(at + cut)),
      joined(
        'conditions',
        'tags',
        '__proto__',
        ': ',
        '\n',
        '- ',
        '  ',
        '&a ',
        '!!js/function ',
        '? ',
        '{',
        '[',
        '"',
        '<<',
      ),
    );
    let applied = 0;
    await fc.assert(
      fc.asyncProperty(text, async (yaml) => {
        const rule = await readRule(yaml).catch(() => undefined);
        if (!rule) return;
        for (const condition of (await parsed(() => parseConditionRule(rule))) ?? [])
          condition.route(invokers, provider, invocation);
        for (const { includes } of (await parsed(() => parseTagRule(rule)))?.tags ?? [])
          expect(includes(provider)).toBeTypeOf('boolean');
        for (const override of (await parsed(() => parseOverrideRule(rule, () => undefined))) ?? []) {
          applied += Number(override.applies({ side: 'consumer', own: provider, provider }));
          expect(Object.keys(override.parameters).every(isTuningKey)).toBe(true);
        }
      }),
      options,
    );
    expect(applied).toBeGreaterThan(options.numRuns / 20);
    expect(Object.keys(Object.prototype)).toEqual([]);
  }, 600_000);
});
