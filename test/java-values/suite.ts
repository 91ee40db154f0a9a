// One version of Java Dubbo and dubbean call each other, with contracts that are generated from the API's jar.
import { deepStrictEqual } from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { RemoteError } from 'dubbean';
import { argumentsFromJson, toJson } from 'dubbean/java';
import fc from 'fast-check';
import { pino } from 'pino';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { compileJava, describeJava, startJavaPeer, type JavaPeer } from '../support/java';
import { freePort } from '../support/ports';
import { Project, succeeded } from '../support/project';
import { everything } from './arbitraries';
import { classesIn, jarOf } from './jar';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const RUNS = process.env['DUBBEAN_TEST_FULL'] === '1' ? 400 : 100;

async function buildApplication(): Promise<Project> {
  const sources = readdirSync(FIXTURES).map((name) => [`src/${name}`, readFileSync(join(FIXTURES, name), 'utf8')]);
  const project = new Project(Object.fromEntries(sources), { module: 'cjs' });
  project.write({ 'api.jar': jarOf(classesIn(await compileJava('values-api'))) });
  succeeded(await project.dubbean('generate', 'api.jar', '--out', 'src/api'));
  return project.build({ check: true });
}

export function describeValues(stack: string): void {
  /** Dubbo 3.3 has hessian-lite 4, the first that knows records and the JDK's immutable collections. */
  const modern = stack === 'dubbo-3.3';

  describeJava(`values, with ${stack}`, () => {
    let project: Project;
    let app: any;
    let context: any;
    let java: JavaPeer;
    let echo: any, shop: any, probe: any, genericEcho: any, genericShop: any;

    beforeAll(async () => {
      project = await buildApplication();
      vi.stubEnv('DUBBEAN_CACHE_DIR', project.path('.cache'));
      const [port, javaPort] = [await freePort(), await freePort()];
      app = createRequire(import.meta.url)(project.path('dist', 'app.js'));
      context = await app.start(port, javaPort, pino({ level: 'error' }));
      ({ echo, shop, probe, genericEcho, genericShop } = context.getBean(app.Java));
      java = await startJavaPeer({
        stack,
        sources: ['values-api', 'values', ...(modern ? ['values-spring'] : [])],
        main: modern ? 'org.example.shop.boot.SpringPeer' : 'org.example.shop.PlainPeer',
        properties: { 'shop.port': javaPort, 'shop.other': `dubbo://127.0.0.1:${port}` },
      });
    }, 600_000);

    afterAll(async () => {
      await java?.stop();
      await context?.close();
      project?.[Symbol.dispose]();
      vi.unstubAllEnvs();
    });

    describe('dubbean calls Java', () => {
      it('sends a value of every type that Java finds equal to its own', async () => {
        expect(await probe.differences(app.SAMPLE)).toEqual([]);
        expect(await probe.differences({ ...app.SAMPLE, decimal: '17.6' })).toEqual(['decimal is BigDecimal(17.6)']);
      });

      it("reads Java's value of every type", async () => {
        deepStrictEqual(await shop.sample(), app.SAMPLE);
      });

      it('gets random values of every type back, as fields and as arguments', { timeout: 600_000 }, async () => {
        const property = fc.asyncProperty(everything, async (value) => {
          deepStrictEqual(await echo.everything(value), value);
          const names = Object.keys(value).filter((name) => name in echo);
          const echoes = await Promise.all(names.map(async (name) => [name, await echo[name](value[name])]));
          deepStrictEqual({ ...value, ...Object.fromEntries(echoes) }, value);
        });
        await fc.assert(property, { seed: 20240229, numRuns: RUNS, endOnFailure: true });
      });

      it.each([
        ['large', [2n ** 63n - 1n, -(2n ** 63n), 9007199254740993n]],
        ['real', [NaN, Infinity, -Infinity, Number.MIN_VALUE, Number.MAX_VALUE]],
        ['decimal', ['17.60', '1.10', '0.000', '-1E+30']],
        ['text', ['', '\ud800', '\udc00\ud800', 'é😀'.repeat(350_000), 'a'.repeat(32768), 'a'.repeat(1 << 20)]],
        ['bytes', [Buffer.alloc(0), Buffer.alloc(32768, 1), Buffer.alloc(1 << 20, 'abc')]],
        ['day', ['-999999999-01-01', '+999999999-12-31']],
        ['instant', ['-1000000000-01-01T00:00:00Z', '+1000000000-12-31T23:59:59.999999999Z']],
      ])('gets the edges of %s back', async (method, values) => {
        for (const value of values) deepStrictEqual(await echo[method](value), value);
      });

      it('sends -0 and exact numbers, as Java prints them', async () => {
        expect(await shop.describeDouble(-0)).toBe('double -0.0');
        // Java's Hessian writes it as 0.
        expect(await echo.real(-0)).toBe(0);
        expect(await shop.describeLong('9007199254740993')).toBe('long 9007199254740993');
        const instant = { $class: 'java.time.Instant', value: '+1000000000-12-31T23:59:59.999999999Z' };
        expect(await probe.show(instant)).toBe(`Instant(${instant.value})`);
      });

      it('lets fields be left out, which Java then has as null or zero', async () => {
        expect(await echo.everything({})).toMatchObject({ flag: false, whole: 0, large: 0n, letter: '\0', text: null });
      });

      it('reaches each overload, inherited methods, void methods and futures', async () => {
        const overloads = [
          shop.describeString('1'),
          shop.describeLong(1n),
          shop.describeDouble(1),
          shop.describeBoxedLong(1n),
        ];
        expect(await Promise.all(overloads)).toEqual(['String 1', 'long 1', 'double 1.0', 'Long 1']);
        expect(await shop.save(await shop.find(5n))).toEqual({ id: 5n, name: 'Found', age: 30, friend: null });
        expect(await shop.find(0n)).toBeNull();
        expect(await shop.clear()).toBeUndefined();
        expect(await shop.later('Ada')).toEqual(app.SAMPLE.result);
      });

      it('keeps shared and circular objects', async () => {
        const users = await probe.shared();
        expect(users[1]).toBe(users[0]);
        expect(users[0].friend).toBe(users[0]);
        expect(await probe.isShared(users)).toBe(true);
      });

      it('takes whichever of two fields of one name is not null', async () => {
        expect(await probe.make('guest')).toMatchObject({ $class: 'org.example.shop.Guest', name: 'own' });
        expect(await probe.make('shadowed guest')).toMatchObject({ name: 'inherited' });
      });

      it('gives an unknown class as a plain object that goes back unchanged', async () => {
        const secret = await probe.make('secret');
        expect(secret).toMatchObject({
          $class: 'org.example.shop.internal.Secret',
          id: 7n,
          level: { $class: 'org.example.shop.internal.Secret$Level', name: 'HIGH' },
          price: { $class: 'java.math.BigDecimal', value: '1.10' },
          day: { $class: 'java.time.LocalDate', value: '2024-02-29' },
          mixed: [1, 1n, 1, '1'],
          names: new Set(['a']),
        });
        expect(await probe.show(secret)).toBe(await probe.make('secret as text'));
      });

      it.each(['wrapped', 'special', ...(modern ? ['immutable'] : [])])(
        'reads the JDK collections of the kind "%s"',
        async (kind) => {
          const expected = { list: ['a', 'b', 'c'], statuses: new Set(['OPEN']), byInt: new Map([[1, 'one']]) };
          expect(await probe.withCollections(kind)).toMatchObject(expected);
        },
      );

      it('reads one object that Java has in places of different types', async () => {
        expect(await probe.withCollections('shared')).toMatchObject({
          list: [],
          nested: [],
          byInt: new Map(),
          byLong: new Map(),
          decimal: '1',
          anything: { $class: 'java.math.BigDecimal', value: '1' },
        });
      });

      it('reads a float field as it was written, not as its widened double', async () => {
        expect(await probe.gauge()).toEqual({ level: 0.1 });
      });

      if (!modern)
        it('fails clearly on a Map.of(), which this version of Java Dubbo cannot send', async () => {
          await expect(probe.withCollections('immutable')).rejects.toMatchObject({ code: 'BAD_RESPONSE' });
        });

      it('sends a float field', async () => {
        expect(await probe.show({ $class: 'org.example.shop.Gauge', level: 0.3 })).toBe('Gauge[level=Float(0.3)]');
      });

      if (modern)
        it('sends and reads records, and so does Java', async () => {
          expect(await echo.point({ x: 1, y: -2, label: 'here' })).toEqual({ x: 1, y: -2, label: 'here' });
          expect(await echo.point({})).toEqual({ x: 0, y: 0, label: null });
          expect(await java.call('point')).toBe('Point[x=1, y=-2, label=here]');
        });

      it('refuses a value that does not fit, with its path', async () => {
        const lines = [{}, {}, { quantity: 1.5 }];
        await expect(echo.order({ lines })).rejects.toMatchObject({
          code: 'BAD_REQUEST',
          message: expect.stringContaining('value.lines[2].quantity: expected an int'),
        });
      });

      it('throws a declared exception as its generated class, with cause, fields and stack', async () => {
        const error = await shop.fail('stock').catch((thrown: unknown) => thrown);
        expect(error).toBeInstanceOf(app.OutOfStock);
        expect(error).toMatchObject({ name: 'OutOfStock', message: 'No tea', sku: 'tea', left: 2 });
        expect(error.remoteStack).toMatch(/^at org\.example\.shop\.ShopImpl\.fail\(ShopImpl\.java:\d+\)\n/);
        expect(error.cause).toMatchObject({
          javaClass: 'java.lang.IllegalStateException',
          message: 'The shelf is empty',
        });
        expect(error.cause.cause).toBeUndefined();
        await expect(shop.fail('refused')).rejects.toMatchObject({
          name: 'Refused',
          message: 'Not for you',
          code: 403,
        });
      });

      it('throws any other exception as a RemoteError', async () => {
        const error = await shop.fail('other').catch((thrown: unknown) => thrown);
        expect(error).toBeInstanceOf(RemoteError);
        expect(error).toMatchObject({
          javaClass: 'org.example.shop.internal.Broken',
          message: 'Something broke',
          fields: { since: 7n },
        });
      });

      it('passes every value through JSON, as a gateway does', async () => {
        const { byInt, ...sample } = await shop.sample();
        const body = JSON.stringify([toJson({ ...sample, byInt })]);
        expect(await probe.differences(...argumentsFromJson(probe, 'differences', body))).toEqual([]);
      });

      it('makes generic calls, with no contract', async () => {
        const admin = { class: 'org.example.shop.Admin', id: 3n, name: 'Root', age: 30 };
        expect(await genericEcho.$invoke('user', ['org.example.shop.User'], [admin])).toEqual(admin);
        expect(await genericEcho.$invoke('status', ['org.example.shop.Status'], ['PAID'])).toBe('PAID');
        const decimal = { $class: 'java.math.BigDecimal', value: '17.60' };
        expect(await genericEcho.$invoke('decimal', null, ['17.60'])).toEqual(decimal);
        expect(await genericShop.$invoke('describe', ['double'], [1])).toBe('double 1.0');
        await expect(genericShop.$invoke('fail', ['java.lang.String'], ['stock'])).rejects.toMatchObject({
          javaClass: 'org.example.shop.OutOfStock',
          message: 'No tea',
          remoteStack: expect.stringContaining('ShopImpl.fail'),
        });
      });
    });

    describe('Java calls dubbean', () => {
      it("finds dubbean's value of every type equal to its own", async () => {
        expect(await java.call('checkSample')).toEqual([]);
      });

      it('gets its values, nulls, megabytes, circles and unknown classes back', async () => {
        expect(await java.call('checkEchoes')).toEqual(['30 sent']);
      });

      it('reaches each overload, inherited methods, void methods and futures', async () => {
        expect(await java.call('useShop')).toEqual([
          'String 1',
          'long 1',
          'double 1.5',
          'Long 1',
          'Ada',
          'null',
          'Found',
        ]);
      });

      it('catches a tagged error as its class', async () => {
        expect(await java.call('fail', 'stock')).toEqual({
          class: 'org.example.shop.OutOfStock',
          message: 'No tea',
          cause: 'java.lang.RuntimeException: The shelf is empty',
          fields: 'tea 2',
          frame: expect.stringMatching(/^NodeShop\.fail\(.*services\.js:\d+\)$/),
        });
        const refused = { class: 'org.example.shop.Refused', message: 'Not for you', fields: '403' };
        expect(await java.call('fail', 'refused')).toMatchObject(refused);
      });

      it('catches any other error as a RuntimeException', async () => {
        const seen = { class: 'java.lang.RuntimeException', message: 'Something broke' };
        expect(await java.call('fail', 'other')).toMatchObject(seen);
      });

      it('makes generic calls', async () => {
        expect(await java.call('callGenerically')).toEqual([
          'HashMap[String(class)=String(org.example.shop.Order), String(lines)=ArrayList[HashMap[' +
            'String(class)=String(org.example.shop.Order$Line), String(price)=BigDecimal(1.10), ' +
            'String(quantity)=Integer(2), String(sku)=String(tea)]], String(status)=String(PAID)]',
          'HashMap[String(age)=null, String(class)=String(org.example.shop.Admin), String(friend)=null, ' +
            'String(id)=Long(3), String(name)=String(Root), String(rights)=null]',
          'Double(2.0)',
          'String(long 5)',
          'String(double 1.5)',
          'org.example.shop.OutOfStock: No tea',
        ]);
      });
    });
  });
}
