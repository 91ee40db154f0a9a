import { existsSync, readdirSync } from 'node:fs';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { SourceTypes } from '../../packages/scanner/src';
import { resolveContract } from '../../packages/types/src';
import { compileJava, describeJava } from '../support/java';
import { execute, Project, succeeded } from '../support/project';
import { classesIn, jarOf } from './jar';

const STRICTEST = {
  noUnusedLocals: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
};

function filesOf(project: Project, folder = 'src/api'): Record<string, string> {
  const names = readdirSync(project.path(folder), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  return Object.fromEntries(names.map((name) => [name, project.read(`${folder}/${name}`)]));
}

/** A class file in which a constant that is exactly `from` is `to` instead. */
function renamed(bytes: Uint8Array, from: string, to: string): Uint8Array {
  const constant = (text: string) => {
    const { length } = Buffer.from(text);
    return Buffer.concat([Buffer.of(1, length >> 8, length), Buffer.from(text)]).toString('latin1');
  };
  return Buffer.from(
    Buffer.from(bytes)
      .toString('latin1')
      .replaceAll(constant(from), () => constant(to)),
    'latin1',
  );
}

describeJava('dubbean generate', () => {
  let folder: string;
  let classes: Record<string, Uint8Array>;

  beforeAll(async () => {
    folder = await compileJava(['values-api', 'generate']);
    classes = classesIn(folder);
    delete classes['org/example/absent/Absent.class'];
  });

  function projectWith(jar = classes) {
    const project = new Project({}, { compilerOptions: STRICTEST });
    onTestFinished(() => project[Symbol.dispose]());
    project.write({ 'api.jar': jarOf(jar) });
    return {
      project,
      generate: (...args: string[]) => project.dubbean('generate', 'api.jar', '--out', 'src/api', ...args),
    };
  }

  it('writes contracts that compile under strict and have the signatures that javap shows', async () => {
    const { project, generate } = projectWith();
    const { services } = JSON.parse(succeeded(await generate('--json')).stdout);
    await project.build({ check: true });

    const types = new SourceTypes({ log: console });
    const declarations = [...(await types.readFile(project.path('src/api/index.ts'))), ...types.declarations()];
    const contractOf = (name: string) =>
      resolveContract({ kind: 'named', id: declarations.find(({ javaName }) => javaName === name)!.id }, types, {
        loadErrors: false,
      });
    const names = ['Echo', 'Feed', 'Feed$Listener', 'Probe', 'Shop', 'Store'].map((name) => `org.example.shop.${name}`);
    expect(services).toEqual(['org.example.odd.Odd', ...names]);

    const unary = services.filter((name: string) => !name.endsWith('.Feed'));
    const { stdout } = succeeded(await execute('javap', ['-s', '-cp', folder, ...unary], project.root));
    const declared = [...stdout.matchAll(/(?:abstract|default) .* (\w+)\(.*\n\s+descriptor: \((.*)\)/g)];
    const generated = (await Promise.all(unary.map(contractOf))).flatMap(({ methods }) => methods);
    expect(new Set(generated.map(({ javaName, descriptor }) => `${javaName} ${descriptor}`))).toEqual(
      new Set(declared.map(([, name, descriptor]) => `${name} ${descriptor}`)),
    );
    expect((await contractOf('org.example.shop.Feed')).methods).toMatchObject([
      { name: 'watch', streaming: 'server', parameterTypes: ['java.lang.String'] },
      { name: 'chat', streaming: 'bidirectional', parameterTypes: ['java.lang.String'], returns: { scalar: 'bigint' } },
      { name: 'subscribe', parameters: [{}, { type: { kind: 'callback' } }] },
    ]);
  });

  it('writes readable code, the same whatever the order of the classes', async () => {
    const { project, generate } = projectWith();
    succeeded(await generate());
    const files = filesOf(project);
    const body = (name: string) => files[`org/example/${name}.ts`]!.replace(/^.*?\n\n/s, '');
    expect(['shop/Shop', 'shop/ShopUser', 'odd/Odd', 'odd/OddBase', 'odd/OddLater'].map(body).join('\n'))
      .toMatchInlineSnapshot(`
      "/** @java org.example.shop.Shop */
      export interface Shop extends Store<ShopUser, bigint> {
        /** @java describe */
        describeString(value: string | null): Promise<string | null>;
        /** @java describe */
        describeLong(value: bigint): Promise<string | null>;
        /** @java describe */
        describeDouble(value: number): Promise<string | null>;
        /** @java describe */
        describeBoxedLong(value: Java<'java.lang.Long', bigint>): Promise<string | null>;
        clear(): Promise<void>;
        later(name: string | null): Promise<Result<Page<ShopUser>> | null>;
        /**
         * @throws {@link OutOfStock}
         * @throws {@link Refused}
         */
        fail(how: string | null): Promise<void>;
        sample(): Promise<Everything>;
      }

      /** @java org.example.shop.User */
      export interface ShopUser extends Entity {
        name?: string;
        age?: Int;
        friend?: ShopUser | null;
      }

      /** @java org.example.odd.Odd */
      export interface Odd {
        /** @java find */
        findString(name: string | null): Promise<Java<'java.util.UUID', string> | null>;
        pick(
          users: (ShopUser | null)[] | null,
          fallback: ShopUser | null,
          hints: Map<unknown, unknown> | null,
        ): Promise<ShopUser | null>;
        /** @java then */
        then_(function_: string, in_: JavaArray<Int> | null): Promise<string>;
        absent(
          absent: Java<'org.example.absent.Absent', unknown>,
          duration: Java<'java.time.Duration', unknown>,
        ): Promise<Java<'org.example.absent.Absent', unknown>>;
        shape(
          rows: Java<'org.example.odd.Odd$Rows', (OddSub | null)[]> | null,
          tree: Java<'org.example.odd.Odd$Tree', Java<'org.example.odd.Odd$Tree', unknown>[]> | null,
          user: OddUser | null,
          date: OddDate | null,
        ): Promise<OddShape | null>;
        /**
         * @throws {@link OddLate}
         * @deprecated
         */
        zzOld(): Promise<void>;
        save(
          item: Java<'java.lang.Object', Java<'java.util.UUID', string>> | null,
        ): Promise<Java<'java.util.UUID', string> | null>;
        /** @java find */
        findNumber(key: Java<'java.lang.Number', Int> | null): Promise<Java<'java.util.UUID', string> | null>;
      }

      /** @java org.example.odd.Odd$Base */
      export interface OddBase {
        /** The Java name of the value's class, where that is not the declared one. */
        $class?: string;
        version?: unknown;
      }

      /** @java org.example.odd.Odd$Later */
      export class OddLater extends OddLate {
        override name: string = 'OddLater';
        declare days?: Int;
      }
      "
    `);

    project.write({ 'api.jar': jarOf(Object.fromEntries(Object.entries(classes).toReversed())) });
    succeeded(await project.dubbean('generate', 'api.jar', '--out', 'again'));
    expect(filesOf(project, 'again')).toEqual(files);
  });

  it('names a class that is missing, until a class folder supplies it', async () => {
    const { project, generate } = projectWith();
    const { stderr, stdout } = succeeded(await generate('--json'));
    expect(stderr).toContain('org.example.absent.Absent, which org.example.odd.Odd uses, is not in the given jars');
    expect(JSON.parse(stdout).missing).toEqual(['org.example.absent.Absent']);
    expect(JSON.parse(succeeded(await generate('--json', folder)).stdout).missing).toEqual([]);
    expect(project.read('src/api/org/example/odd/Odd.ts')).toContain('absent(absent: Absent | null');
  });

  it('writes only what --include reaches, and removes only its own files of the last run', async () => {
    const { project, generate } = projectWith();
    succeeded(await generate());
    project.write({ 'src/api/mine.ts': 'export {};' });
    succeeded(await generate('--include', '*.Feed', '--include', 'org.example.odd.Odd$Unchecked'));
    expect(
      Object.keys(filesOf(project))
        .map((path) => /(\w+)\.ts$/.exec(path)![1]!)
        .toSorted(),
    ).toEqual(['Feed', 'FeedListener', 'OddUnchecked', 'Order', 'OrderLine', 'Status', 'index', 'mine']);
    project.write({ 'src/api/index.ts': '// mine' });
    expect(await generate()).toMatchObject({ code: 1, stderr: expect.stringContaining('is in the way') });
    expect(project.read('src/api/index.ts')).toBe('// mine');
  });

  it('lets no name in a jar leave the output folder or become code', async () => {
    const code = "x'; */ throw new Error(`injected`); //\n\u2028\x1b[31m";
    const renames = [
      ['org/example/shop/Probe', '../../escaped'],
      ['org/example/shop/Echo', '/org/example/shop/Echo'],
      ['Lorg/example/odd/Odd$Tone;', `L${code.replaceAll(';', '')};`],
      ['zzRadius', code],
      ['zzOld', code],
      ['function', code],
      ['OPEN', code],
    ];
    const jar = Object.entries(classes).map(([name, bytes]) => [
      `../${name}`,
      renames.reduce((patched, [from, to]) => renamed(patched, from!, to!), bytes),
    ]);
    const { project, generate } = projectWith(Object.fromEntries(jar));
    const { stderr } = succeeded(await generate());
    expect(stderr).toContain('escaped is left out');
    expect(stderr).not.toContain('\x1b');
    expect(readdirSync(project.root).toSorted()).toEqual(['api.jar', 'package.json', 'src', 'tsconfig.json']);
    expect(readdirSync(project.path('src'))).toEqual(['api']);
    expect(Object.values(filesOf(project)).join()).not.toContain('Error(');
    project.write({
      'src/main.ts': `import type { OddCircle, Status } from './api/index.js';
        export const circle: OddCircle = { ${JSON.stringify(code)}: 1 }, status: Status = ${JSON.stringify(code)};`,
    });
    await project.build({ check: true });
  });

  it('fails clearly on what it cannot read, and writes nothing', async () => {
    const { project } = projectWith();
    const cut = classes['org/example/shop/Shop.class']!.subarray(0, 100);
    project.write({
      'text.jar': 'text',
      'half.jar': jarOf(classes).subarray(0, 999),
      'empty.jar': jarOf({}),
      'cut.jar': jarOf({ 'A.class': cut }),
    });
    const cases = [
      [['none.jar'], "none.jar can't be read"],
      [['text.jar'], 'not a jar'],
      [['half.jar'], 'cut short'],
      [['empty.jar'], 'holds no compiled class'],
      [['cut.jar'], 'A.class in cut.jar is not a valid class'],
      [['api.jar', '--include', 'Shop'], 'did you mean org.example.shop.Shop?'],
    ] as const;
    for (const [args, message] of cases)
      expect(await project.dubbean('generate', ...args, '--out', 'out')).toMatchObject({
        code: 1,
        stderr: expect.stringContaining(message),
      });
    expect((await project.dubbean('generate', 'api.jar')).code).toBe(2);
    expect(existsSync(project.path('out'))).toBe(false);
  });
});
