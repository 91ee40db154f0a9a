import { parseArgs } from 'node:util';
import { measureCalls } from './calls/measure.mjs';
import { measureInProcess } from './in-process.mjs';
import { printReport, writeReport } from './report.mjs';
import { measureStartup } from './startup/measure.mjs';

const GROUPS = { calls: measureCalls, 'in-process': measureInProcess, startup: measureStartup };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, write: { type: 'boolean' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${Object.keys(GROUPS).join(', ')}.`);
if (values.write && (values.quick || positionals.length > 0)) throw new Error('--write needs a whole run.');

const report = { tables: [], targets: [] };
for (const name of positionals.length > 0 ? positionals : Object.keys(GROUPS)) {
  console.error(`Measuring ${name}…`);
  const { tables, targets } = await GROUPS[name]({
    repeats: values.quick ? 3 : 7,
    milliseconds: values.quick ? 500 : 1000,
  });
  report.tables.push(...tables);
  report.targets.push(...targets);
}
printReport(report);
if (values.write) writeReport(report);
