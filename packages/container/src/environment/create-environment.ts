import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DubbeanError, splitList, type SourceLocation, type TypeCatalog, type TypeRef } from '@dubbean/types';
import { Binder } from './binder';
import { parseDocuments, readDocuments } from './config-files';
import type { ConfigurableEnvironment, EnvironmentOptions } from './environment';
import { expandPlaceholders } from './placeholders';
import { argumentsSource, optionsSource, systemProperty, variablesSource } from './process-sources';
import { expandProfiles, matchesProfiles } from './profiles';
import { segmentsAfter, splitKey, type Property } from './property';
import type { PropertySource } from './property-source';

/** Strongest first. */
const LEVELS = ['process', 'configCenter', 'application', 'propertyFiles', 'dubboProperties'] as const;
const PROFILE_CONDITIONS = ['spring.config.activate.on-profile', 'spring.profiles'].map(splitKey);

function profileCondition(source: PropertySource): Property | undefined {
  return PROFILE_CONDITIONS.map((key) => source.get(key)).find((property) => property?.value);
}

class StandardEnvironment implements ConfigurableEnvironment {
  activeProfiles: readonly string[] = [];
  readonly configDir: string;
  readonly #env: Readonly<Record<string, string | undefined>>;
  readonly #levels: Record<(typeof LEVELS)[number], PropertySource[]>;
  /** The active profiles, or the default ones while there are none. */
  #profiles: readonly string[] = [];

  constructor(options: EnvironmentOptions) {
    this.configDir = resolve(options.configDir ?? '.');
    this.#env = { ...(options.env ?? process.env) };
    this.#levels = {
      process: [
        optionsSource(options.properties ?? {}),
        argumentsSource(options.argv ?? process.argv.slice(2)),
        variablesSource(this.#env),
      ],
      configCenter: [],
      application: [],
      propertyFiles: [],
      dubboProperties: [],
    };
  }

  /** The documents that apply to every profile are read first, because they may say which profiles are active. */
  async loadFiles(profiles: readonly string[] | undefined): Promise<void> {
    const base = await this.#readApplicationFiles('application');
    const file = join(this.configDir, 'dubbo.properties');
    this.#levels.dubboProperties = (await readDocuments('dubbo.properties', file, true)) ?? [];
    this.#levels.application = base.filter((source) => !profileCondition(source));
    const property = (key: string): string | undefined => this.getProperty(key);
    this.activeProfiles = expandProfiles(profiles ?? splitList(property('spring.profiles.active')), property);
    this.#profiles =
      this.activeProfiles.length > 0
        ? this.activeProfiles
        : expandProfiles(splitList(property('spring.profiles.default') ?? 'default'), property);
    const specific = await Promise.all(this.#profiles.map((name) => this.#readApplicationFiles(`application-${name}`)));
    this.#levels.application = this.#applicable([...specific.toReversed().flat(), ...base]);
  }

  getProperty(key: string): string | undefined {
    const property = this.#find(key);
    return property && this.resolveProperty(property);
  }

  resolvePlaceholders(text: string, location?: SourceLocation): string {
    return text.includes('${') ? expandPlaceholders(text, (key) => this.#find(key), location) : text;
  }

  resolveProperty(property: Property): string {
    return expandPlaceholders(property, (key) => this.#find(key));
  }

  acceptsProfiles(expression: string): boolean {
    return matchesProfiles(expression, this.#profiles);
  }

  findProperties(prefix: string): Property[] {
    const segments = splitKey(prefix);
    return this.#sources().flatMap(({ properties }) => properties.filter((found) => segmentsAfter(found, segments)));
  }

  async addRemoteProperties(name: string, text: string): Promise<void> {
    this.#levels.configCenter.push(...this.#applicable(await parseDocuments(name, name, text)));
  }

  async addPropertyFile(
    file: string,
    { optional, location }: { readonly optional: boolean; readonly location?: SourceLocation | undefined },
  ): Promise<void> {
    const name = this.resolvePlaceholders(file, location);
    const path = resolveResource(name, this.configDir);
    const sources = await readDocuments(name.replace(/^classpath\*?:\/*/, ''), path);
    if (sources) this.#levels.propertyFiles.unshift(...this.#applicable(sources));
    else if (!optional) {
      throw new DubbeanError('NO_CONFIG_FILE', `@PropertySource names ${name}, but there is no ${path}.`, {
        location,
        fix: 'correct the name, or set configDir to the folder that has the file.',
      });
    }
  }

  resolveValue(expression: string, type: TypeRef, types: TypeCatalog, location?: SourceLocation): unknown {
    return new Binder(this, types, location).evaluate(expression, type);
  }

  bindProperties(target: object, prefix: string, type: TypeRef, types: TypeCatalog): void {
    new Binder(this, types).bindInto(target, this.resolvePlaceholders(prefix), type);
  }

  #sources(): PropertySource[] {
    return LEVELS.flatMap((level) => this.#levels[level]);
  }

  #find(key: string): Property | undefined {
    const segments = splitKey(key);
    for (const source of this.#sources()) {
      const property = source.get(segments);
      if (property) return property;
    }
    // A variable can always be had by its exact name, also one that is not configuration by itself.
    const value = Object.hasOwn(this.#env, key) ? this.#env[key] : systemProperty(key);
    return value === undefined ? undefined : { key, segments, value, source: 'the environment' };
  }

  #applicable(sources: readonly PropertySource[]): PropertySource[] {
    return sources.filter((source) => {
      const condition = profileCondition(source);
      return !condition || matchesProfiles(this.resolveProperty(condition), this.#profiles, condition.location);
    });
  }

  async #readApplicationFiles(stem: string): Promise<PropertySource[]> {
    const names = ['properties', 'yml', 'yaml'].map((extension) => `${stem}.${extension}`);
    const files = await Promise.all(names.map((name) => readDocuments(name, join(this.configDir, name))));
    return files.flatMap((sources) => sources ?? []);
  }
}

/** The path of a file that an annotation names. `classpath:` and plain names are in `configDir`. */
export function resolveResource(name: string, configDir: string): string {
  if (name.startsWith('file:')) return resolve(name.replace(/^file:(?:\/\/)?/, ''));
  return resolve(configDir, name.replace(/^classpath\*?:\/*/, ''));
}

export async function createEnvironment(options: EnvironmentOptions): Promise<ConfigurableEnvironment> {
  const environment = new StandardEnvironment(options);
  if (!statSync(environment.configDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new DubbeanError('NO_CONFIG_FILE', `configDir is ${environment.configDir}, which is not a folder.`, {
      fix: 'name the folder that has application.yml, or leave configDir out.',
    });
  }
  await environment.loadFiles(options.profiles);
  return environment;
}
