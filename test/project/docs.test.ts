// Each `ts` block of the manual is a module. One whose first line is `// some/file.ts` has that name in its page's
// project, and one with `// prints: …` comments is run.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Project, ROOT, succeeded } from '../support/project';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');

function samplesOf(page: string) {
  return [...read(page).matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => ({
    code,
    file: `src/${/^\/\/ (?:src\/)?(\S+\.[cm]?ts)\n/.exec(code)?.[1] ?? `sample-${index + 1}/main.ts`}`,
    prints: [...code.matchAll(/\/\/ prints: (.*)$/gm)].map(([, line]) => line),
  }));
}

function anchorsOf(file: string): string[] {
  return [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe('the manual', () => {
  it.each(PAGES.filter((page) => samplesOf(page).length > 0))(
    '%s has samples that compile and print what they say',
    async (page) => {
      const samples = samplesOf(page);
      expect(new Set(samples.map(({ file }) => file)).size).toBe(samples.length);
      using project = await new Project(Object.fromEntries(samples.map(({ file, code }) => [file, code]))).build({
        check: true,
      });
      for (const { file, prints } of samples.filter((sample) => sample.prints.length > 0)) {
        expect(succeeded(await project.run(file)).lines, file).toEqual(prints);
      }
    },
  );

  it.each(PAGES)('%s links only to what exists', (page) => {
    const links = [
      ...read(page)
        .replace(/^```.*?^```$/gms, '')
        .matchAll(/\]\((?!https?:)([^)\s]+)\)/g),
    ].map(([, link]) => link);
    const isBroken = (link: string) => {
      const [path, anchor] = link.split('#');
      const target = join(ROOT, dirname(page), path || basename(page));
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    };
    expect(links.filter(isBroken)).toEqual([]);
  });

  it('is listed in the README', () => {
    expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
  });
});
