import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { figure } from './statistics.mjs';

const DOCS = join(import.meta.dirname, '..', 'docs');
const isMet = ({ ratio, atLeast = 0, atMost = Infinity }) => ratio >= atLeast && ratio <= atMost;

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function markdown({ tables, targets }) {
  const rows = targets.map((one) => [
    one.work,
    one.atLeast === undefined ? `at most ${one.atMost}×` : `at least ${one.atLeast}×`,
    `${figure(one.ratio)}×`,
    isMet(one) ? 'met' : '**missed**',
  ]);
  const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`;
  return [
    `Measured on ${machine}.`,
    table(['work', 'target', 'measured', ''], rows),
    ...tables.map(({ title, head, rows: cells }) => `### ${title}\n\n${table(head, cells)}`),
  ].join('\n\n');
}

/** One panel of bars for each chart. */
function svg(charts) {
  let y = 0;
  const parts = charts.flatMap(({ title, bars }) => {
    const longest = Math.max(...bars.map(([, value]) => value));
    const heading = `<text x="12" y="${(y += 34)}" font-weight="bold">${title}</text>`;
    const rows = bars.map(([name, value]) => {
      const width = Math.max(Math.round((value / longest) * 440), 1);
      const colour = name.startsWith('dubbean') ? '#1f6feb' : '#aab2bb';
      y += 21;
      return `<text x="160" y="${y}" text-anchor="end">${name}</text><rect x="168" y="${y - 12}" width="${width}" height="15" fill="${colour}"/><text x="${174 + width}" y="${y}">${figure(value)}</text>`;
    });
    return [heading, ...rows];
  });
  const size = `width="680" height="${y + 20}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#1f2328">\n<rect ${size} fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`;
}

export function printReport(report) {
  console.log(markdown(report));
}

/** Replaces the figures and the chart of docs/performance.md. */
export function writeReport(report) {
  const page = join(DOCS, 'performance.md');
  const figures = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(figures, () => `\n${markdown(report)}\n\n`),
  );
  writeFileSync(join(DOCS, 'performance.svg'), svg(report.tables.flatMap(({ charts = [] }) => charts)));
}
