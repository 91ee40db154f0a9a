import { describe, expect, it } from 'vitest';
import { DubboUrl } from '../../packages/rpc/src';
import { defineContract, type DataClass, type JavaField, type JavaType } from '../../packages/types/src';
import { eventually, openPeer, providerOf, unique, type PeerOptions } from './peer';

interface RegistryTraits {
  /** Whether the server applies compare-and-set, which a race for one mapping needs. */
  comparesAndSets?: boolean;
}

/** What holds for every registry. `address` is asked in each test, so a server may be started in `beforeAll`. */
export function registrySuite(address: () => string, { comparesAndSets = true }: RegistryTraits = {}): void {
  const open = (parameters: Record<string, string> = {}, options?: PeerOptions) =>
    openPeer(DubboUrl.parse(address()).withParameters(parameters).toFullString(), options);
  const service = () => unique('org.example.Service');

  describe.each([
    ['all', 'APPLICATION_FIRST'],
    ['interface', 'APPLICATION_FIRST'],
    ['instance', 'APPLICATION_FIRST'],
    ['all', 'FORCE_INTERFACE'],
    ['all', 'FORCE_APPLICATION'],
  ])('with register-mode %s and a consumer at %s', (mode, step) => {
    const provider = (name?: string) => open({ 'register-mode': mode }, { name });
    const consumer = () => open({}, { application: { 'service-discovery.migration': step } });

    it('follows providers as they come, withdraw and close', async () => {
      const name = service();
      const application = unique('app-');
      const view = await consumer().subscribe(name);
      expect(view.ports()).toEqual([]);

      const first = await provider(application).publish(providerOf(name, 1));
      await eventually(view.ports).toEqual([1]);
      const second = provider(application);
      await second.publish(providerOf(name, 2));
      await eventually(view.ports).toEqual([1, 2]);
      await first.withdraw();
      await eventually(view.ports).toEqual([2]);
      await second.close();
      await eventually(view.ports).toEqual([]);
    });

    it('gives the group, version, token and settings of a provider', async () => {
      const name = `${service()}$Inner`;
      const identity = { group: 'blue', version: '1.0.0' };
      const settings = { ...identity, token: 't0k', 'greet.timeout': '70', owner: '张三 +1 100%' };
      await provider().publish(providerOf(name, 1, settings));
      const view = await consumer().subscribe(name, identity);
      await eventually(view.ports).toEqual([1]);
      expect(view.providers[0]).toMatchObject({
        protocol: 'dubbo',
        host: '127.0.0.1',
        path: name,
        parameters: settings,
      });
    });

    it('never loses a provider while its URL is replaced, and leaves the others as the same objects', async () => {
      const name = service();
      const publisher = provider();
      const publication = await publisher.publish(providerOf(name, 1));
      await provider().publish(providerOf(name, 2));
      const view = await consumer().subscribe(name);
      await eventually(view.ports).toEqual([1, 2]);
      const other = view.providers.find(({ port }) => port === 2);
      view.history.length = 0;

      await publication.update(providerOf(name, 1, { weight: '7', application: publisher.name }));
      await eventually(() => view.providers.filter(({ port }) => port === 1).map((url) => url.get('weight'))).toEqual([
        '7',
      ]);
      expect(view.history.every((list) => list.some(({ port }) => port === 1) && list.includes(other!))).toBe(true);
    });

    it("keeps an application's other services when one is withdrawn", async () => {
      const [gone, kept] = [service(), service()];
      const publisher = provider();
      const [publication] = await Promise.all([gone, kept].map((name) => publisher.publish(providerOf(name, 1))));
      const subscriber = consumer();
      const [goneView, keptView] = [await subscriber.subscribe(gone), await subscriber.subscribe(kept)];
      await eventually(() => [goneView.ports(), keptView.ports()]).toEqual([[1], [1]]);
      keptView.history.length = 0;

      await publication!.withdraw();
      await eventually(goneView.ports).toEqual([]);
      expect(keptView.history.map((list) => list.length)).not.toContain(0);
    });
  });

  describe('with providers at different levels', () => {
    async function publishAtEachLevel() {
      const name = service();
      const modes = ['interface', 'instance', 'all'];
      const peers = modes.map((mode) => open({}, { application: { 'register-mode': mode } }));
      await Promise.all(peers.map((peer, index) => peer.publish(providerOf(name, index + 1))));
      return { name, peers };
    }

    it.each([
      [undefined, [1, 2, 3]],
      ['FORCE_INTERFACE', [1, 3]],
      ['FORCE_APPLICATION', [2, 3]],
    ])('lists each provider of migration step %s once', async (step, ports) => {
      const { name } = await publishAtEachLevel();
      await eventually((await open().subscribe(name, { 'migration.step': step })).ports).toEqual(ports);
    });

    it('follows the migration rule of the config center', async () => {
      const { name } = await publishAtEachLevel();
      const consumer = open({}, { rules: true });
      const config = await open().config();
      const setRule = (text?: string) =>
        config.set(`${consumer.name}.migration`, 'DUBBO_SERVICEDISCOVERY_MIGRATION', text);
      const view = await consumer.subscribe(name);
      // Until the instance is seen, the list is the same as under the first rule.
      await eventually(view.ports).toEqual([1, 2, 3]);

      await setRule('step: FORCE_INTERFACE\nthreshold: 1.0');
      await eventually(view.ports).toEqual([1, 3]);
      expect(consumer.logs.join()).toContain('without its threshold');
      await setRule(`step: FORCE_INTERFACE\ninterfaces:\n  - serviceKey: ${name}\n    step: FORCE_APPLICATION`);
      await eventually(view.ports).toEqual([2, 3]);
      await setRule('step: SIDEWAYS');
      await eventually(() => consumer.logs.join()).toContain('"SIDEWAYS" is not a migration step');
      expect(view.ports()).toEqual([2, 3]);
      await setRule(undefined);
      await eventually(view.ports).toEqual([1, 2, 3]);
    });

    it('takes the applications of provided-by in place of the mapping', async () => {
      const { name, peers } = await publishAtEachLevel();
      const view = await open().subscribe(name, {
        'migration.step': 'FORCE_APPLICATION',
        'provided-by': peers[1]!.name,
      });
      await eventually(view.ports).toEqual([2]);
    });

    it("takes the registry's subscribed-services in place of the mapping", async () => {
      const { name, peers } = await publishAtEachLevel();
      const consumer = open({ 'registry-type': 'service', 'subscribed-services': peers[2]!.name });
      await eventually((await consumer.subscribe(name)).ports).toEqual([3]);
    });

    it('skips instances that have no revision', async () => {
      const { name, peers } = await publishAtEachLevel();
      const consumer = open();
      const { instances } = await open().connect();
      await instances!.register({ application: peers[1]!.name, host: '127.0.0.1', port: 9, metadata: { web: 'yes' } });
      await eventually((await consumer.subscribe(name)).ports).toEqual([1, 2, 3]);
      expect(consumer.logs.join()).not.toContain('metadata');
    });
  });

  it.runIf(comparesAndSets)('keeps every application in a mapping that many write at once', async () => {
    const name = service();
    const applications = Array.from({ length: 10 }, (_, index) => `app-${index}`);
    const connections = await Promise.all(applications.map(() => open().connect()));
    await Promise.all(connections.map(({ metadata }, index) => metadata!.addMapping(name, applications[index]!)));
    await connections[0]!.metadata!.addMapping(name, 'app-0');
    let mapped: readonly string[] = [];
    await connections[0]!.metadata!.watchMapping(name, (names) => (mapped = names));
    await eventually(() => mapped.toSorted()).toEqual(applications);
  });

  it("reports a service's methods and types, without its token", async () => {
    const name = service();
    const text: JavaType = { kind: 'scalar', scalar: 'string' };
    const fields: JavaField[] = [{ name: 'name', type: text }];
    const user: DataClass = { kind: 'data', javaName: 'org.example.User', fields, supertypes: [] };
    const users: JavaType = { kind: 'list', element: { kind: 'data', class: user } };
    fields.push({ name: 'friends', type: users });
    const ids: JavaType = { kind: 'set', element: { kind: 'scalar', scalar: 'bigint' } };
    const methods = [{ name: 'find', parameters: [{ name: 'ids', type: ids }], returns: users }];
    const peer = open();
    const provider = providerOf(name, 1, { version: '2', token: 'hush', application: peer.name });
    await peer.publish(provider, defineContract({ javaName: name, methods }));

    const read = () => open().registries.serviceDefinition(peer.url, provider);
    await eventually(read).toBeDefined();
    const json = (await read())!;
    expect(json).not.toContain('hush');
    expect(JSON.parse(json)).toMatchObject({
      canonicalName: name,
      parameters: { version: '2', application: peer.name },
      methods: [
        {
          name: 'find',
          parameterTypes: ['java.util.Set<java.lang.Long>'],
          returnType: 'java.util.List<org.example.User>',
        },
      ],
      types: expect.arrayContaining([
        expect.objectContaining({
          type: 'org.example.User',
          properties: { name: 'java.lang.String', friends: 'java.util.List<org.example.User>' },
        }),
      ]),
    });
  });

  it('reads and watches configuration by key and group', async () => {
    const key = `${service()}::.configurators`;
    const [writer, reader] = [await open().config(), await open().config()];
    const seen: (string | undefined)[] = [];
    await reader.watch(key, 'dubbo', (text) => seen.push(text));
    expect(seen).toEqual([undefined]);

    await writer.set(key, 'dubbo', 'a: 甲');
    await eventually(() => seen.at(-1)).toBe('a: 甲');
    expect([await reader.get(key, 'dubbo'), await reader.get(key, 'other')]).toEqual(['a: 甲', undefined]);
    await writer.set(key, 'dubbo', 'a: 2');
    await eventually(() => seen.at(-1)).toBe('a: 2');
    await writer.set(key, 'dubbo', undefined);
    await eventually(() => seen).toEqual([undefined, 'a: 甲', 'a: 2', undefined]);
  });

  it('tells a closed subscription nothing more, and goes on with the others', async () => {
    const name = service();
    const consumer = open();
    const [closed, live] = [await consumer.subscribe(name), await consumer.subscribe(name)];
    closed.close();
    await open().publish(providerOf(name, 1));
    await eventually(live.ports).toEqual([1]);
    expect(closed.ports()).toEqual([]);
  });

  it('honours register=false and subscribe=false', async () => {
    const name = service();
    const deaf = await open({ subscribe: 'false' }).subscribe(name);
    await open({ register: 'false' }).publish(providerOf(name, 1));
    await open({ subscribe: 'false' }).publish(providerOf(name, 2));
    await eventually((await open({ register: 'false' }).subscribe(name)).ports).toEqual([2]);
    expect(deaf.history).toEqual([]);
  });

  it('publishes only the essential and the extra keys when simplified', async () => {
    const name = service();
    const settings = { version: '1', timeout: '5', 'greet.timeout': '6', retries: '1', owner: 'me', layer: 'core' };
    const peer = open({ simplified: 'true', 'extra-keys': 'owner', 'register-mode': 'interface' });
    await peer.publish(providerOf(name, 1, settings));
    const view = await open().subscribe(name, { version: '1' });
    await eventually(view.ports).toEqual([1]);
    const [provider] = view.providers;
    expect(provider!.interface).toBe(name);
    expect(Object.keys(settings).filter((key) => provider!.get(key))).toEqual([
      'version',
      'timeout',
      'greet.timeout',
      'owner',
    ]);
  });

  it.each(['interface', 'instance'])('publishes no password or local setting at %s level', async (mode) => {
    const name = service();
    const hidden = { password: 'p', secretKey: 's', monitor: 'dubbo://u:p@h', 'bind.ip': '0.0.0.0', '.note': 'n' };
    const url = providerOf(name, 1, { ...hidden, methods: 'resetPassword', 'resetPassword.retries': '0' });
    await open({ 'register-mode': mode }).publish(url.with({ username: 'u', password: 'p' }));
    const view = await open().subscribe(name);
    await eventually(view.ports).toEqual([1]);
    const [provider] = view.providers;
    expect([provider!.username, provider!.password]).toEqual([undefined, undefined]);
    expect(Object.keys(hidden).filter((key) => provider!.get(key))).toEqual([]);
    expect(provider!.get('retries', 'resetPassword')).toBe('0');
  });

  it('refuses an unknown register-mode or migration step by name', async () => {
    await expect(open({ 'register-mode': 'both' }).publish(providerOf(service(), 1))).rejects.toThrow(
      /"both".*\n.*instance/,
    );
    await expect(open().subscribe(service(), { 'migration.step': 'LATER' })).rejects.toThrow(
      /"LATER".*\n.*FORCE_INTERFACE/,
    );
  });

  it('can be closed twice, and then refuses work', async () => {
    const peer = open();
    const publication = await peer.publish(providerOf(service(), 1));
    await Promise.all([peer.close(), peer.close()]);
    await publication.withdraw();
    await expect(peer.subscribe(service())).rejects.toMatchObject({ code: 'CLOSED' });
  });
}
