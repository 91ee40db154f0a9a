import fc from 'fast-check';
import { pino } from 'pino';
import { describe, expect, it } from 'vitest';
import { IndexedTypes, type DubbeanError } from '../../types/src';
import { startContext, type BeanDefinitionInput, type InjectionPoint } from '../src';

type EdgeKind = 'argument' | 'field' | 'dependsOn' | 'after' | 'lazy';
type Step = 'construct' | 'init' | 'destroy';

interface Node {
  edges: { to: number; kind: EdgeKind }[];
  async?: boolean;
  lazy?: boolean;
  scope?: 'singleton' | 'prototype';
}

function define(node: Node, id: number, log: string[], failing?: string): BeanDefinitionInput {
  const targets = (...kinds: EdgeKind[]) => node.edges.filter(({ kind }) => kinds.includes(kind));
  const point = ({ to, kind }: Node['edges'][number], index: number): InjectionPoint => ({
    kind: kind === 'argument' ? kind : 'field',
    member: `${kind}${index}`,
    type: { kind: 'unknown' },
    annotations: kind === 'lazy' ? [{ name: 'Lazy', args: [] }] : [],
    beanName: String(to),
  });
  const step = <T>(name: Step, result?: T) => {
    const run = () => {
      if (failing === `${name} ${id}` && name !== 'destroy') throw new Error('planned failure');
      log.push(`${name} ${id}`);
      if (failing === `${name} ${id}`) throw new Error('planned failure');
      return result;
    };
    return node.async ? Promise.resolve().then(run) : run();
  };
  const hooks = { afterPropertiesSet: () => step('init'), [Symbol.asyncDispose]: () => step('destroy') };
  return {
    name: String(id),
    source: { kind: 'supplier', create: (...args) => step('construct', { id, args, ...hooks }) },
    injectionPoints: [...targets('argument'), ...targets('field', 'lazy')].map(point),
    dependsOn: targets('dependsOn').map(({ to }) => String(to)),
    after: targets('after').map(({ to }) => String(to)),
    lazy: node.lazy,
    scope: node.scope,
  };
}

class App {}

function start(nodes: Node[], log: string[] = [], order = [...nodes.keys()], failing?: string) {
  return startContext(App, {
    types: new IndexedTypes(() => false),
    logger: pino({ level: 'silent' }),
    shutdownHook: false,
    initializers: [
      (_, factory) => order.forEach((id) => factory.registerBeanDefinition(define(nodes[id], id, log, failing))),
    ],
  });
}

/** Edges lead to lower numbers, except that with `cyclic` a field or an `after` may lead anywhere. */
function graphs(cyclic: boolean) {
  const edge = fc.record({
    to: fc.nat(),
    kind: fc.constantFrom<EdgeKind>('argument', 'field', 'dependsOn', 'after', 'lazy'),
  });
  const node = fc.record({ edges: fc.array(edge, { maxLength: 4 }), async: fc.boolean(), lazy: fc.boolean() });
  return fc.array(node, { minLength: 1, maxLength: 25, size: 'max' }).chain((raw) => {
    const nodes = raw.map((item, id) => ({
      ...item,
      edges: item.edges.flatMap(({ to, kind }) => {
        const limit = cyclic && (kind === 'field' || kind === 'after') ? raw.length : id;
        return limit === 0 ? [] : { to: to % limit, kind };
      }),
    }));
    const failure = fc.tuple(fc.constantFrom('construct', 'init', 'destroy'), fc.nat(raw.length - 1));
    return fc.record({
      nodes: fc.constant(nodes),
      order: fc.shuffledSubarray([...raw.keys()], { minLength: raw.length }),
      failing: fc.option(
        failure.map((parts) => parts.join(' ')),
        { nil: undefined },
      ),
    });
  });
}

/** Starts, asks for every bean at once so that the lazy ones are built too, and closes. */
async function live({ nodes, order, failing }: { nodes: Node[]; order: number[]; failing?: string }) {
  const log: string[] = [];
  const expectPlanned = (error: Error) => {
    expect(error.message).toContain('planned failure');
  };
  const context = await start(nodes, log, order, failing).catch(expectPlanned);
  const beans =
    context && (await Promise.all(order.map((id) => context.getBeanAsync(String(id)).catch(expectPlanned))));
  await context?.close();
  const ids = (step: Step) => log.filter((entry) => entry.startsWith(step)).map((entry) => Number(entry.split(' ')[1]));
  expect(ids('destroy').sort((a, b) => a - b)).toEqual(ids('init').sort((a, b) => a - b));
  if (!failing || failing.startsWith('destroy')) {
    expect(ids('construct').sort((a, b) => a - b)).toEqual([...nodes.keys()]);
    expect(ids('init')).toHaveLength(nodes.length);
  }
  return { log, beans, at: (step: Step, id: number) => log.indexOf(`${step} ${id}`) };
}

function leadsTo(nodes: Node[], from: number, to: number): boolean {
  const reached = new Set([from]);
  for (const id of reached) for (const edge of nodes[id].edges) reached.add(edge.to);
  return reached.has(to);
}

const RUNS = { seed: 20_240_607, numRuns: process.env.DUBBEAN_TEST_FULL === '1' ? 1500 : 150 };

describe.each([
  ['without cycles', false],
  ['with cycles of fields', true],
])('in random graphs %s', (_, cyclic) => {
  it(
    'initialises a bean after its dependencies and destroys it before them, also when one step fails',
    { timeout: 600_000 },
    () =>
      fc.assert(
        fc.asyncProperty(graphs(cyclic), async (graph) => {
          const { at } = await live(graph);
          for (const [id, { edges }] of graph.nodes.entries()) {
            for (const { to, kind } of at('init', id) < 0 ? [] : edges) {
              if (kind === 'argument') expect(at('construct', to)).toBeLessThan(at('construct', id));
              if (leadsTo(graph.nodes, to, id) || (kind === 'lazy' && at('init', to) < 0)) continue;
              expect(at('init', to)).toBeGreaterThanOrEqual(0);
              if (kind !== 'lazy') expect(at('init', to)).toBeLessThan(at('init', id));
              expect(at('destroy', id)).toBeLessThan(at('destroy', to));
            }
          }
        }),
        RUNS,
      ),
  );

  it('gives every injection point the one instance of its bean', { timeout: 600_000 }, () =>
    fc.assert(
      fc.asyncProperty(graphs(cyclic), async ({ nodes, order }) => {
        const beans = (await live({ nodes, order })).beans as Record<string, unknown>[];
        for (const [id, { edges }] of nodes.entries()) {
          const bean = beans[order.indexOf(id)];
          const fields = Object.keys(bean)
            .filter((key) => key.startsWith('field'))
            .sort();
          const held = [...(bean.args as unknown[]), ...fields.map((key) => bean[key])];
          const wanted = ['argument', 'field'].flatMap((kind) => edges.filter((edge) => edge.kind === kind));
          expect(held.map((value) => order[beans.indexOf(value as never)])).toEqual(wanted.map(({ to }) => to));
        }
      }),
      RUNS,
    ),
  );
});

it('sees no cycle in a request that waited for a bean which has just been finished', async () => {
  const argument = (to: number) => ({ to, kind: 'argument' as const });
  const nodes = [{ edges: [], async: true }, { edges: [argument(0)] }, { edges: [argument(0), argument(1)] }];
  const { beans } = await live({ nodes: nodes.map((node) => ({ ...node, lazy: true })), order: [2, 1, 0] });
  expect(beans).toMatchObject([{ id: 2, args: [{ id: 0 }, { id: 1 }] }, { id: 1 }, { id: 0 }]);
});

describe('a chain of 10,000 beans', () => {
  const LENGTH = 10_000;
  const chain = (kind: EdgeKind, rest: Partial<Node> = {}, ring = false): Node[] =>
    Array.from({ length: LENGTH }, (_, id) => ({
      edges: ring || id + 1 < LENGTH ? [{ to: (id + 1) % LENGTH, kind }] : [],
      ...rest,
    }));

  it.each([
    ['constructors', chain('argument')],
    ['fields', chain('field')],
    ['@DependsOn', chain('dependsOn')],
    ['async steps', chain('argument', { async: true })],
    ['fields that close a ring', chain('field', {}, true)],
  ])('starts and closes through %s', async (_, nodes) => {
    const log: string[] = [];
    await (await start(nodes, log)).close();
    expect(log.find((entry) => entry.startsWith('init'))).toBe(`init ${LENGTH - 1}`);
    expect(log.at(-1)).toBe(`destroy ${LENGTH - 1}`);
    expect(log).toHaveLength(3 * LENGTH);
  });

  it('builds prototypes synchronously', async () => {
    const log: string[] = [];
    await using context = await start(chain('argument', { scope: 'prototype' }), log);
    expect(context.getBean('0')).toHaveProperty('args.0.id', 1);
    expect(log).toHaveLength(2 * LENGTH);
  });

  it('reports a failure at its end with a shortened path', async () => {
    const nodes = chain('argument');
    const error = (await start(nodes, [], undefined, `init ${LENGTH - 1}`).catch((thrown) => thrown)) as DubbeanError;
    expect(error.path).toEqual([
      '0',
      '1',
      '2',
      '3',
      '4',
      '5',
      '(9988 more)',
      '9994',
      '9995',
      '9996',
      '9997',
      '9998',
      '9999',
    ]);
  });

  it('reports a ring of constructors once, with its whole path', async () => {
    const error = (await start(chain('argument', {}, true)).catch((thrown) => thrown)) as DubbeanError;
    expect([error.code, error.path!.length]).toEqual(['CIRCULAR_DEPENDENCY', LENGTH + 1]);
  });
});
