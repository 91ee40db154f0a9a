import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

/** Results go to standard output and everything else to standard error, so that a result can be piped. */
export class Terminal {
  /** Whether `--json` was given. */
  readonly json: boolean;
  #showsProgress = false;

  constructor(json: boolean) {
    this.json = json;
  }

  /** Prints `data` under `--json`, and `text` otherwise. */
  result(data: unknown, text: () => string): void {
    this.print(this.json ? JSON.stringify(data, undefined, 2) : text());
  }

  print(text: string): void {
    this.clearProgress();
    process.stdout.write(`${text}\n`);
  }

  /** Makes this usable as the logger of a scan. */
  warn(message: string): void {
    this.#note(`${this.style('yellow', 'warning:', process.stderr)} ${message}`);
  }

  error(message: string): void {
    this.#note(`${this.style('red', 'error:', process.stderr)} ${message}`);
  }

  /** One line that the next output replaces. Only a terminal shows it. */
  progress(text: string): void {
    if (!process.stderr.isTTY || process.env['TERM'] === 'dumb') return;
    this.clearProgress();
    process.stderr.write(text);
    this.#showsProgress = true;
  }

  clearProgress(): void {
    if (this.#showsProgress) process.stderr.write('\r\x1b[K');
    this.#showsProgress = false;
  }

  /** Colours the text if it is for a terminal that has colours. */
  style(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
    return stream.isTTY && stream.hasColors() ? styleText(style, text, { validateStream: false }) : text;
  }

  #note(text: string): void {
    this.clearProgress();
    process.stderr.write(`${text}\n`);
  }
}
