import type { DubboUrl, ExtensionLoader } from '@dubbean/rpc';
import type { SerialLimits, SerialOutput, Serialization } from '@dubbean/types';
import { FASTJSON2_ID, readFastjson2String } from './fastjson2';
import { BLANK_HEADER } from './frame';

const JAVA_NAMES = new Map([
  [3, 'java'],
  [6, 'fastjson'],
  [8, 'kryo'],
  [21, 'protobuf-json'],
  [22, 'protobuf'],
  [FASTJSON2_ID, 'fastjson2'],
]);

const TEXT_LIMITS: SerialLimits = { maxDepth: 1, maxBytes: Infinity };

/** The serializations in use, by the id that frames carry. */
export class Serializations {
  readonly #byId: (Serialization | undefined)[] = [];

  constructor(
    private readonly loader: ExtensionLoader<Serialization>,
    /** Hessian 2, which every peer reads. Events and failures are written in it. */
    readonly standard: Serialization,
  ) {
    this.#byId[standard.id] = standard;
  }

  byId(id: number): Serialization | undefined {
    return this.#byId[id];
  }

  /** The first that a provider's URL prefers and that exists here. It is a promise until that one has been built. */
  choose(url: DubboUrl): Serialization | Promise<Serialization> {
    const names = [...url.getList('prefer.serialization'), ...url.getList('serialization')];
    const name = names.find((candidate) => this.loader.hasExtension(candidate));
    if (name === undefined) return this.standard;
    const loaded = this.loader.getLoadedExtension(name);
    return loaded ? (this.#byId[loaded.id] = loaded) : this.#load(name);
  }

  /** A provider can't wait for one when a frame arrives. */
  async loadAll(): Promise<void> {
    await Promise.all(this.loader.getSupportedExtensions().map((name) => this.#load(name)));
  }

  /** An unsealed frame whose body is one string: an event or a failure. */
  textFrame(text: string | null): Buffer {
    const output = this.standard.createOutput(TEXT_LIMITS);
    output.writeRaw(BLANK_HEADER);
    output.writeString(text);
    return output.finish();
  }

  /** The string that is the body of an event or a failure, or undefined if there is none that can be read. */
  readText(id: number, body: Buffer): string | undefined {
    const serialization = this.#byId[id];
    if (!serialization) return id === FASTJSON2_ID ? readFastjson2String(body) : undefined;
    try {
      return serialization.createInput(body, TEXT_LIMITS).readString() ?? undefined;
    } catch {
      return undefined;
    }
  }

  async #load(name: string): Promise<Serialization> {
    const serialization = await this.loader.getExtension(name);
    return (this.#byId[serialization.id] = serialization);
  }
}

/** Strings, or a map of them, as bytes that are kept for many messages. */
export function encodeOnce(serialization: Serialization, write: (output: SerialOutput) => void): Buffer {
  const output = serialization.createOutput(TEXT_LIMITS);
  write(output);
  // A copy of its own, since a slice would keep a whole pool alive.
  const bytes = output.finish();
  return Buffer.allocUnsafeSlow(bytes.length).fill(bytes);
}

export function describeSerialization(id: number): string {
  return `serialization ${JAVA_NAMES.get(id) ?? 'unknown'} (id ${id})`;
}
