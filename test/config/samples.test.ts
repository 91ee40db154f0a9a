// Real files of Java applications, where the project's shared folder has them. They are only bound: bootstrapTest opens no socket.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { Bean, Configuration, EnableDubboConfig, Extension, ImportResource, PropertySource } from 'dubbean';
import * as rpc from 'dubbean/rpc';
import { bootstrapTest } from 'dubbean/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { configFolder } from '../../packages/container/test/config-folder';
import { warningLog } from './support';

const SAMPLES = join(import.meta.dirname, '..', '..', '..', 'shared', 'config-samples');
const files = existsSync(SAMPLES)
  ? readdirSync(SAMPLES, { recursive: true, encoding: 'utf8' }).filter((name) => /\.(ya?ml|xml|properties)$/.test(name))
  : [];

const REFUSED: Record<string, RegExp> = {
  'rest/rest-provider.xml': /protocol "rest"/,
  'triple-http3/application.yml': /HTTP\/3/,
  'triple-websocket/application.yml': /WebSocket/,
  'protostuff-provider/application.yml': /serialization "protostuff"/,
  'protobuf-json-serialization-demo/provider.xml': /serialization "x-protobuf"/,
};

interface Anything {
  call(): Promise<void>;
}
/** @java org.apache.dubbo.samples.metrics.prometheus.api.DemoService */
interface Measured extends Anything {}
/** @java org.apache.dubbo.samples.metrics.prometheus.api.DemoService2 */
interface MeasuredToo extends Anything {}
/** @java org.apache.dubbo.samples.simplified.registry.xml.api.DemoService */
interface Simplified extends Anything {}

@Configuration()
class Implementations {
  @Bean({
    name: [
      'helloService',
      'demoService',
      'demoService2',
      'userService',
      'userRestService',
      'anotherUserRestService',
      'swaggerService',
    ],
  })
  service(): Anything {
    return { call: async () => {} };
  }
}

@Configuration()
class Contracts {
  measured?: Measured;
  measuredToo?: MeasuredToo;
  simplified?: Simplified;
}

/** One sample also names Hessian over HTTP, a protocol that an application would have to bring itself. */
@Extension({ name: 'hessian' })
class HessianOverHttp implements rpc.Protocol {
  defaultPort = 80;
  listen(): never {
    throw new Error('No socket is opened.');
  }
  refer(): never {
    throw new Error('No socket is opened.');
  }
  async destroy() {}
}

@ImportResource('${sample}')
class FromXml {}

@EnableDubboConfig()
@PropertySource('${sample}')
class FromPropertySource {}

@EnableDubboConfig()
class FromConfigDir {}

async function bind(name: string, beans: (new () => object)[] = [HessianOverHttp]) {
  const file = join(SAMPLES, name);
  const isStandard = /^(application\.\w+|dubbo\.properties)$/.test(basename(file));
  const app = name.endsWith('.xml') ? FromXml : isStandard ? FromConfigDir : FromPropertySource;
  const { warnings, logger } = warningLog();
  const context = await bootstrapTest(app, {
    logger,
    configDir: isStandard ? dirname(file) : configFolder({}),
    properties: { sample: file },
    beans: [...beans, readFileSync(file, 'utf8').includes('dubbo:service') ? Implementations : Contracts],
  });
  onTestFinished(() => context.close());
  return Object.assign(context, { warnings });
}

function flatten(value: unknown, key = ''): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[key, String(value)]];
  return Object.entries(value).flatMap(([name, item]) => flatten(item, key ? `${key}.${name}` : name));
}

function xmlEntries(element: XmlElement, prefix: string): [string, string][] {
  return element.children.flatMap((child) => {
    if (!(child instanceof XmlElement) || !/^dubbo:(?!service|reference)/.test(child.name)) return [];
    const key = `${prefix}.${child.name.slice('dubbo:'.length)}`;
    return [...flatten({ ...child.attributes }, key), ...xmlEntries(child, key)];
  });
}

/** What a file says, by a reader that shares no code with the product's. */
function statedIn(name: string): [key: string, value: string][] {
  const text = readFileSync(join(SAMPLES, name), 'utf8');
  const entries = name.endsWith('.xml')
    ? xmlEntries(parseXml(text).root!, 'dubbo')
    : name.endsWith('.properties')
      ? Array.from(text.matchAll(/^([\w.-]+)=(.*)/gm), ([, key, value]): [string, string] => [key!, value!.trim()])
      : flatten(parse(text));
  const resolve = (value: string) =>
    value.replace(/\$\{([^:}]+)(?::([^}]*))?\}/g, (_, key, fallback) => new Map(entries).get(key) ?? fallback);
  return entries.filter(([key]) => key.startsWith('dubbo.')).map(([key, value]) => [key, resolve(value)]);
}

const letters = (key: string) => key.replace(/[-.]/g, '').toLowerCase();
const ALIASES: Record<string, string> = { metricsenable: 'metricsenabled' };

/** Each value of each config bean, under its singular key and under its plural one. */
function boundIn(context: { getBeans(type: never): object[] }): string[] {
  return Object.entries(rpc)
    .filter(([name]) => /^(?!Service|Reference)\w+Config$/.test(name))
    .flatMap(([name, configClass]) => {
      const section = name.replace(/Config$/, '');
      return context
        .getBeans(configClass as never)
        .flatMap((config: any) =>
          [section, `${section.replace(/y$/, 'ie')}s.${config.id}`].flatMap((prefix) =>
            Object.entries(config).map(([key, value]) => `${letters(`${prefix}.${key}`)}=${String(value)}`),
          ),
        );
    });
}

describe.skipIf(files.length === 0)('the sample', () => {
  it.each(files.filter((name) => !REFUSED[name]))('%s binds with the values that it states', async (name) => {
    const context = await bind(name);
    const stated = statedIn(name)
      .filter(([key]) => !key.startsWith('dubbo.reference.'))
      .map(([key, value]) => [letters(key.slice('dubbo.'.length)), value])
      .map(([key, value]) => `${ALIASES[key!] ?? key}=${value}`);
    expect(stated.length).toBeGreaterThan(0);
    const bound = boundIn(context);
    expect(stated.filter((entry) => !bound.includes(entry))).toEqual([]);
    expect(
      context.warnings.filter((warning) => !/has no effect on Node|^<bean>|OpenTelemetry SDK/.test(warning)),
    ).toEqual([]);
  });

  it.each(Object.entries(REFUSED))('%s is refused by name', async (name, cause) => {
    const error = await bind(name).catch((thrown) => thrown);
    expect(error.message).toMatch(cause);
    expect(error.message).toMatch(new RegExp(`${name}:\\d+`));
  });

  it('with the hessian protocol is refused by that name unless an extension provides it', async () => {
    await expect(bind('default-config/provider.xml', [])).rejects.toThrow('protocol "hessian"');
  });

  it('XML files declare their services and references', async () => {
    const provider = await bind('simplified-registry-xml/simplified-provider.xml');
    expect(provider.getBeans('ServiceBean')).toMatchObject([
      { interfaceName: expect.stringMatching(/xml\.api\.DemoService$/), version: '1.2.3', group: 'dubbo-simple' },
    ]);
    const consumer = await bind('simplified-registry-xml/simplified-consumer.xml');
    expect(consumer.getBeanNames().join('\n')).toMatch(
      /@Reference\(actives=6,group=dubbo-simple,.*retries=4,timeout=4500,version=1\.2\.3\)/,
    );
  });
});
