import { createHash } from 'node:crypto';
import type { Subscription } from '@dubbean/rpc';
import { DubbeanError } from '@dubbean/types';
import { textOf } from './json';
import { Link, type LinkOptions } from './link';
import { escapeConfig } from './names';
import type { Payload } from './payload';
import { ServerError, type Session } from './session';
import { Topic } from './topic';

const NOT_FOUND = 300;
const STALE_PAUSE = 100;
/** Nacos refuses other names, so nothing can be stored under one. */
const VALID_NAME = /^[\w.:-]+$/;

/** What names a configuration in a request. */
type ConfigId = Readonly<Record<'tenant' | 'group' | 'dataId', string>>;

function md5(text: string): string {
  return createHash('md5').update(text).digest('hex');
}

function isValid({ dataId, group }: ConfigId): boolean {
  return VALID_NAME.test(dataId) && VALID_NAME.test(group);
}

async function query(session: Session, id: ConfigId): Promise<string | undefined> {
  if (!isValid(id)) return undefined;
  try {
    return textOf((await session.request('ConfigQueryRequest', id))['content']);
  } catch (error) {
    if (error instanceof ServerError && error.errorCode === NOT_FOUND) return undefined;
    throw error;
  }
}

class ConfigTopic extends Topic<string | undefined> {
  readonly #id: ConfigId;

  constructor(link: Link, id: ConfigId, onUnused: () => void) {
    super(link, `watch ${id.dataId}`, onUnused);
    this.#id = id;
  }

  /** A push says only that something has changed. */
  changed(): void {
    this.duty.refresh();
  }

  protected override async follow(session: Session): Promise<void> {
    const text = await query(session, this.#id);
    const stale = await this.#listen(session, true, text);
    this.publish(text, Object.is);
    // It changed between the two requests, and no push will come for that.
    if (stale) setTimeout(() => this.changed(), STALE_PAUSE).unref();
  }

  protected override async unfollow(session: Session): Promise<void> {
    await this.#listen(session, false, undefined);
  }

  /** True if the entry is no longer `text`. */
  async #listen(session: Session, listen: boolean, text: string | undefined): Promise<boolean> {
    if (!isValid(this.#id)) return false;
    const configListenContexts = [{ ...this.#id, md5: text === undefined ? '' : md5(text) }];
    const { changedConfigs } = await session.request('ConfigBatchListenRequest', { listen, configListenContexts });
    return Array.isArray(changedConfigs) && changedConfigs.length > 0;
  }
}

/** Nacos's configurations: text by data id and group. */
export class Configs {
  readonly link: Link;
  readonly #topics = new Map<string, ConfigTopic>();

  constructor(options: Omit<LinkOptions, 'module' | 'onPush'>) {
    this.link = new Link({ ...options, module: 'config', onPush: (push) => this.#onPush(push) });
  }

  read(session: Session, key: string, group: string): Promise<string | undefined> {
    return query(session, this.#id(key, group));
  }

  /** Nacos keeps no empty text, so that removes the entry too. */
  async write(session: Session, key: string, group: string, text: string | undefined): Promise<void> {
    const id = this.#writableId(key, group);
    if (text) await session.request('ConfigPublishRequest', { ...id, content: text });
    else await session.request('ConfigRemoveRequest', id);
  }

  /** Rejects if the entry is no longer `before`. */
  async replace(session: Session, key: string, group: string, before: string | undefined, text: string): Promise<void> {
    // "0" matches nothing, as in Java Dubbo, so an entry that has appeared meanwhile is not overwritten.
    const casMd5 = before ? md5(before) : '0';
    await session.request('ConfigPublishRequest', { ...this.#writableId(key, group), content: text, casMd5 });
  }

  watch(
    key: string,
    group: string,
    listener: (text: string | undefined) => void,
    strict: boolean,
  ): Promise<Subscription> {
    const id = this.#id(key, group);
    const name = `${id.group} ${id.dataId}`;
    const topic = this.#topics.get(name) ?? new ConfigTopic(this.link, id, () => this.#topics.delete(name));
    this.#topics.set(name, topic);
    return topic.watch(listener, strict);
  }

  #id(key: string, group: string): ConfigId {
    return { tenant: this.link.options.cluster.namespace, group: escapeConfig(group), dataId: escapeConfig(key) };
  }

  #writableId(key: string, group: string): ConfigId {
    const id = this.#id(key, group);
    if (isValid(id)) return id;
    throw new DubbeanError('BAD_REGISTRY_NAME', `Nacos can't store "${key}" in the group "${group}".`, {
      fix: 'use only ASCII letters, digits and _ . : - in the names of applications, groups and versions.',
    });
  }

  #onPush({ type, body }: Payload): void {
    if (type === 'ConfigChangeNotifyRequest')
      this.#topics.get(`${textOf(body['group'])} ${textOf(body['dataId'])}`)?.changed();
  }
}
