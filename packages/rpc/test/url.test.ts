import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DubboUrl } from '../src';

const numRuns = process.env.DUBBEAN_TEST_FULL === '1' ? 100_000 : 2000;

describe('DubboUrl', () => {
  it('reads every part, and writes its keys sorted', () => {
    const url = DubboUrl.parse('dubbo://10.0.0.1:20880/a.B?version=1.0.0&group=g&say.timeout=5&timeout=9');
    expect([url.host, url.port, url.serviceKey]).toEqual(['10.0.0.1', 20880, 'g/a.B:1.0.0']);
    expect([url.getNumber('timeout', 1, 'say'), url.getNumber('timeout', 1, 'other')]).toEqual([5, 9]);
    expect(url.toFullString()).toBe('dubbo://10.0.0.1:20880/a.B?group=g&say.timeout=5&timeout=9&version=1.0.0');
  });

  it('takes 0 and false as values', () => {
    const url = DubboUrl.parse('dubbo://h/a?retries=0&check=false');
    expect([url.getNumber('retries', 2), url.getBoolean('check', true)]).toEqual([0, false]);
  });

  it('falls back to the default. keys of older providers', () => {
    expect(DubboUrl.parse('dubbo://h/a.B?default.group=g&default.version=1&version=2').serviceKey).toBe('g/a.B:2');
  });

  it.each(['[::1]:20880', '::1:20880'])('reads the IPv6 address %s', (address) => {
    expect(DubboUrl.parse(`dubbo://${address}/a`)).toMatchObject({ host: '::1', address: '[::1]:20880' });
  });

  it('masks secrets when it is printed, and when it is refused', () => {
    const url = DubboUrl.parse('zookeeper://me:p@ss@h:2181?token=hidden&password=hidden');
    expect(url.password).toBe('p@ss');
    expect(`${String(url)} ${JSON.stringify(url)}`).not.toMatch(/hidden|p@ss/);
    expect(() => DubboUrl.parse('zookeeper://me:hidden@h:x?token=hidden')).toThrow(/^BAD_URL(?!.*hidden)/s);
  });

  it('keeps __proto__ as plain data', () => {
    const url = DubboUrl.parse('dubbo://h/a?__proto__=x').withParameters({ b: '1' });
    expect([url.get('__proto__'), url.get('constructor')]).toEqual(['x', undefined]);
  });

  it('refuses any text with BAD_URL, or reads back what it writes', () => {
    const piece = fc.constantFrom('dubbo', '://', ':', '/', '?', '&', '=', '@', '[', ']', '1', 'a', '%', '__proto__');
    const text = fc.array(piece, { maxLength: 14 }).map((pieces) => `dubbo://${pieces.join('')}`);
    fc.assert(
      fc.property(text, (input) => {
        let url;
        try {
          url = DubboUrl.parse(input);
        } catch (error) {
          expect(error.code).toBe('BAD_URL');
          return;
        }
        expect(DubboUrl.parse(url.toFullString()).toFullString()).toBe(url.toFullString());
      }),
      { seed: 1, numRuns },
    );
  });
});
