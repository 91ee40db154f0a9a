/** Where audit entries go. An application may bring its own. */
export interface AuditSink {
  write(entry: string): void;
}

export class Auditor {
  constructor(
    private readonly sink: AuditSink,
    private readonly prefix: string,
  ) {}

  record(action: string): void {
    this.sink.write(`${this.prefix} ${action}`);
  }
}
