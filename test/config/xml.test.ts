import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Component, ImportResource } from 'dubbean';
import { ApplicationConfig, ProtocolConfig } from 'dubbean/rpc';
import { describe, expect, it } from 'vitest';
import { configFolder } from '../../packages/container/test/config-folder';
import { connectMemoryRegistry } from '../../packages/rpc/src';
import { newRegistry, start, type Counter } from './support';

@Component('counterImpl')
class CounterImpl implements Counter {
  async next(step: string) {
    return `after ${step}`;
  }
  async other() {
    return 'other';
  }
}

@ImportResource('classpath:dubbo.xml')
class App {}

const beans = (body: string) => `<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:d="http://dubbo.apache.org/schema/dubbo">
${body}
</beans>`;

const startXml = (body: string, files = {}, properties = {}) =>
  start(
    App,
    { 'dubbo.xml': beans(body), ...files },
    { beans: [CounterImpl], properties: { 'dubbo.service.shutdown.grace': 0, ...properties } },
  );

describe('@ImportResource', () => {
  it('exports the bean that ref names, and a reference in another file calls it', async () => {
    const registry = newRegistry();
    const provider = await startXml(
      `<d:application name="xml-provider"><d:parameter key="zone" value="east"/></d:application>
      <d:module name="billing"/>
      <d:registry id="main" address="\${registry}"/>
      <d:protocol name="dubbo" host="127.0.0.1" port="0"/>
      <d:provider timeout="1"/>
      <d:provider timeout="40s" token="true">
        <d:service interface="org.example.Counter" ref="counterImpl" version="1.0" registry="main" protocol="dubbo">
          <d:method name="other" retries="0"><d:parameter key="hint" value="a"/></d:method>
        </d:service>
      </d:provider>
      <bean id="counterImpl" class="org.example.CounterImpl"/>`,
      {},
      { registry },
    );
    const connection = connectMemoryRegistry(registry.slice('memory://'.length));
    const [published] = (await connection.list!().finally(() => connection.close())).providers;
    expect({ ...published?.parameters }).toMatchObject({
      application: 'xml-provider',
      zone: 'east',
      module: 'billing',
      version: '1.0',
      timeout: '40000',
      'other.retries': '0',
      'other.hint': 'a',
    });
    expect(provider.warnings).toEqual([expect.stringMatching(/^<bean> \(from dubbo\.xml, line 13\) is ignored/)]);

    const consumer = await startXml(
      `<d:registry address="${registry}"/><d:reference id="counter" interface="org.example.Counter" version="1.0"/>`,
    );
    expect(await consumer.getBean<Counter>('counter').next('one')).toBe('after one');
  });

  it('ranks as code, and follows imports, property placeholders and profiles', async () => {
    const context = await startXml(
      `<d:application name="xml" owner="\${owner}" version="xml"/>
      <import resource="more.xml"/>
      <beans profile="prod"><d:protocol id="prod"/></beans>`,
      {
        'more.xml': beans(
          '<c:property-placeholder xmlns:c="urn:c" location="classpath:more.properties"/><import resource="dubbo.xml"/><d:protocol id="more"/>',
        ),
        'more.properties': 'owner=more',
        'application.yml': 'dubbo.application.name: yaml\ndubbo.protocols.more.port: 1',
        'dubbo.properties': 'dubbo.application.version=weak\ndubbo.application.organization=weak',
      },
    );
    expect(context.getBean(ApplicationConfig)).toMatchObject({
      name: 'yaml',
      owner: 'more',
      version: 'xml',
      organization: 'weak',
    });
    expect(context.getBeans(ProtocolConfig)).toEqual([new ProtocolConfig({ id: 'more', port: 1 })]);
  });

  it('reads the config center that it names', async () => {
    const center = newRegistry();
    const connection = connectMemoryRegistry(center.slice('memory://'.length));
    await connection.config.set('dubbo.properties', 'xml', 'far.port=7').finally(() => connection.close());
    const context = await startXml(
      `<d:application name="xml"/><d:config-center address="${center}"/><d:protocol port="\${far.port}"/>`,
    );
    expect(context.getBean(ProtocolConfig).port).toBe(7);
  });

  it('warns of a misspelt attribute, with its own line', async () => {
    const { warnings } = await startXml('<d:consumer check="false"\n timout="1"/>');
    expect(warnings).toEqual([
      expect.stringMatching(/^timout of <dubbo:consumer> \(from dubbo\.xml, line 4\).*Did you mean timeout/),
    ]);
  });

  it.each([
    ['<d:registry password="hunter2" address="a?b=1&c=2"/>', /BAD_CONFIG_FILE: The XML is malformed/],
    ['<d:protocol port="http"/>', /port of <dubbo:protocol> .* must be a whole number/],
    ['<d:protocol name="rest"/>', /protocol "rest"/],
    ['<d:registry address="${nowhere}"/>', /\$\{nowhere\} has no value/],
    ['<d:servce/>', /did you mean <dubbo:service>/],
    ['<d:service interface="org.example.Counter"/>', /has no ref/],
    ['<d:service interface="org.example.Counter" ref="nobody"/>', /nobody/],
    ['<d:service interface="org.example.Counter" ref="counterImpl" registry="nowhere"/>', /registry "nowhere"/],
    ['<d:service interface="org.example.Counter" ref="counterImpl" auth="true"/>', /authentication/],
    ['<d:reference interface="org.example.Nothing"/>', /org\.example\.Nothing/],
  ])('stops at %s, naming the file and the line', async (body, message) => {
    const error = await startXml(body).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.message).toMatch(/dubbo\.xml:3:/);
    expect(error.message).not.toContain('hunter2');
  });

  it('reads no external entity', async () => {
    const secret = join(configFolder({}), 'secret.txt');
    writeFileSync(secret, 'hunter2');
    const xml = `<!DOCTYPE beans [<!ENTITY x SYSTEM "file://${secret}">]>\n<beans><dubbo:application name="&x;"/></beans>`;
    await expect(start(App, { 'dubbo.xml': xml })).rejects.toThrow(
      /malformed: Named entity isn't defined[^]*dubbo\.xml:2:/,
    );
  });

  it('names a file that is missing', async () => {
    await expect(start(App)).rejects.toThrow(/NO_CONFIG_FILE.*dubbo\.xml[^]*xml\.test\.ts/);
  });
});
