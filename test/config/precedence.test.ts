import {
  Bean,
  Component,
  Configuration,
  EnableDubboConfig,
  PropertySource,
  Reference,
  Extension,
  Activate,
} from 'dubbean';
import { ConsumerConfig, type Filter, type Invocation, type Invoker } from 'dubbean/rpc';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { connectMemoryRegistry } from '../../packages/rpc/src';
import { LOOPBACK, Ones, newRegistry, start, type Counter } from './support';

function pairsOf<T>(levels: readonly T[]): [T, T][] {
  return levels.flatMap((stronger, index) => levels.slice(index + 1).map((weaker): [T, T] => [stronger, weaker]));
}

@EnableDubboConfig()
@PropertySource('classpath:extra.properties')
class App {}

describe('between values of one key', () => {
  const KEY = 'dubbo.consumer.owner';
  const LEVELS = [
    'options.properties',
    'an argument',
    'a variable',
    "the config center's application document",
    "the config center's global document",
    'application-prod.properties',
    'application-prod.yml',
    'application.properties',
    'application.yml',
    'application.yaml',
    'extra.properties',
    'code',
    'dubbo.properties',
  ];

  @Configuration()
  class Code {
    @Bean() consumer(): ConsumerConfig {
      return new ConsumerConfig({ owner: 'code' });
    }
  }

  /** Each of these levels sets the key to its own name. */
  async function winnerOf(levels: string[]) {
    const center = newRegistry();
    const store = connectMemoryRegistry(center.slice('memory://'.length));
    onTestFinished(() => store.close());
    const files: Record<string, string> = { 'extra.properties': '' };
    const properties: Record<string, string> = {
      'dubbo.config-center.address': center,
      'dubbo.application.name': 'shop',
    };
    for (const level of levels) {
      if (level === 'options.properties') properties[KEY] = level;
      else if (level === 'a variable') vi.stubEnv('DUBBO_CONSUMER_OWNER', level);
      else if (level === 'an argument')
        vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', 'main.js', `--${KEY}=${level}`]);
      else if (level.includes('center'))
        await store.config.set('dubbo.properties', level.includes('global') ? 'dubbo' : 'shop', `${KEY}=${level}`);
      else if (level !== 'code') files[level] = `${KEY}: ${level}`;
    }
    onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
    const context = await start(App, files, {
      properties,
      profiles: ['prod'],
      beans: levels.includes('code') ? [Code] : [],
    });
    return context.getBean(ConsumerConfig).owner;
  }

  it.each(pairsOf(LEVELS))('%s wins over %s', async (stronger, weaker) => {
    expect(await winnerOf([weaker, stronger])).toBe(stronger);
  });

  it('dubbo.properties counts when nothing else is set', async () => {
    expect(await winnerOf(['dubbo.properties'])).toBe('dubbo.properties');
  });
});

describe('between keys', () => {
  const LEVELS = [
    'dubbo.reference.org.example.Counter.next',
    'dubbo.service.org.example.Counter.next',
    'dubbo.reference.org.example.Counter',
    'dubbo.consumer',
    'dubbo.service.org.example.Counter',
    'dubbo.provider',
  ];
  // Far enough apart to be told from each other after any time on the way.
  const STEP = 1_000_000;

  @Extension({ name: 'tell' })
  @Activate({ group: 'provider' })
  class TellTimeout implements Filter {
    async invoke(_: Invoker, { timeout }: Invocation) {
      return { value: LEVELS[Math.round(timeout! / STEP) - 1], attachments: {} };
    }
  }

  @Component()
  class Caller {
    @Reference() counter!: Counter;
  }

  it.each(pairsOf(LEVELS))('the timeout of %s wins over that of %s', async (...pair) => {
    const timeouts = Object.fromEntries(
      [...pair, 'dubbo.provider'].map((level) => [`${level}.timeout`, (LEVELS.indexOf(level) + 1) * STEP]),
    );
    const properties = { ...LOOPBACK, ...timeouts, 'dubbo.registry.address': newRegistry() };
    const files = { 'extra.properties': '' };
    await start(App, files, { properties, beans: [Ones, TellTimeout] });
    const { counter } = (await start(App, files, { properties, beans: [Caller] })).getBean(Caller);
    expect(await counter.next('')).toBe(pair[0]);
    expect(await counter.other()).toBe(pair.find((level) => !level.endsWith('.next')) ?? 'dubbo.provider');
  });
});
