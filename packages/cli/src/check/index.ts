import { relative, sep } from 'node:path';
import { formatLocation, type SourceLocation } from '@dubbean/types';
import type { CliCommand } from '../command';
import type { Terminal } from '../terminal';
import { counted, printable } from '../wording';
import {
  configureApplication,
  planApplication,
  type ApplicationOptions,
  type PlannedApplication,
} from './plan-application';

export function shortLocation(location: SourceLocation): string {
  return formatLocation({ ...location, file: relative('.', location.file) });
}

function byPlace<T extends { readonly location: SourceLocation | undefined }>(items: readonly T[]): T[] {
  const key = ({ location }: T): string => (location ? formatLocation(location) : '');
  return items.toSorted((a, b) => key(a).localeCompare(key(b), 'en', { numeric: true }));
}

function format({ name, beans, faults, unchecked, warnings }: PlannedApplication, terminal: Terminal): string {
  const clean = (text: string): string =>
    text.replaceAll(`${process.cwd()}${sep}`, '').split('\n').map(printable).join('\n');
  const line = (location: SourceLocation | undefined, kind: string, text: string): string =>
    `${terminal.style('bold', location ? printable(shortLocation(location)) : 'dubbean')}: ${kind}: ${clean(text)}`;
  const counts = [
    counted(beans.filter(({ infrastructure }) => !infrastructure).length, 'bean'),
    faults.length === 0 ? 'no faults' : counted(faults.length, 'fault'),
    ...(warnings.length > 0 ? [counted(warnings.length, 'warning')] : []),
    ...(unchecked.length > 0 ? [`${unchecked.length} unchecked`] : []),
  ];
  return [
    ...byPlace(faults).flatMap(({ location, code, description, path, fix }) => [
      line(location, terminal.style('red', `error ${code}`), description),
      ...(path && path.length > 1 ? [`    path: ${clean(path.join(' -> '))}`] : []),
      ...(fix ? [`    fix:  ${clean(fix)}`] : []),
    ]),
    ...warnings.map((warning) => line(undefined, terminal.style('yellow', 'warning'), warning)),
    ...byPlace(unchecked).map(({ location, description }) =>
      line(location, terminal.style('cyan', 'unchecked'), description),
    ),
    `${name}: ${counts.join(', ')}.`,
  ].join('\n');
}

export const checkCommand: CliCommand<[entry: string | undefined], ApplicationOptions> = {
  name: 'check',
  description: 'report the faults in wiring, contracts and configuration, without running the application',
  json: true,
  configure: (command) => void configureApplication(command),
  async run([entry], options, terminal) {
    const application = await planApplication(entry, options, terminal);
    const { name, warnings, unchecked } = application;
    const faults = byPlace(application.faults).map(({ code, description, location, path, fix }) => ({
      code,
      description,
      location,
      path,
      fix,
    }));
    terminal.result({ application: name, faults, warnings, unchecked: byPlace(unchecked) }, () =>
      format(application, terminal),
    );
    return faults.length > 0 ? 1 : 0;
  },
};
