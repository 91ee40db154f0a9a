// How configuration writes booleans, numbers, times and sizes. Each function gives undefined for other text.

const MILLISECONDS: Readonly<Record<string, number>> = { ns: 1e-6, us: 1e-3, ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 };
const BYTES: Readonly<Record<string, number>> = { b: 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30, t: 2 ** 40 };

export function parseBoolean(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

export function parseNumber(text: string): number | undefined {
  const value = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** `3s`, `1.5m` or `PT3S`, in milliseconds. */
export function parseDuration(text: string): number | undefined {
  const iso = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/i.exec(text);
  if (iso && /\d/.test(text)) {
    return ['d', 'h', 'm', 's'].reduce((sum, unit, index) => sum + parseDuration(`${iso[index + 1] ?? 0}${unit}`)!, 0);
  }
  const [, amount, unit] = /^(-?\d+(?:\.\d+)?) ?(ns|us|ms|s|m|h|d)$/i.exec(text) ?? [];
  // Rounding to the nanosecond keeps 1.1s from being 1100.0000000000002.
  return unit === undefined ? undefined : Number((Number(amount) * MILLISECONDS[unit.toLowerCase()]!).toFixed(6));
}

/** `8MB` or `8MiB`, in bytes. As in Spring, a kilobyte is 1,024 bytes. */
export function parseDataSize(text: string): number | undefined {
  const [, amount, unit] = /^(\d+) ?(b|[kmgt]i?b)$/i.exec(text) ?? [];
  return unit === undefined ? undefined : Number(amount) * BYTES[unit[0]!.toLowerCase()]!;
}

/** The items of a comma-separated list, trimmed and without empty ones. */
export function splitList(text: string | undefined): string[] {
  return (text ?? '')
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
