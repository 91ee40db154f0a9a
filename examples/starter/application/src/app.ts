import type { Auditor, AuditSink } from 'audit-starter';
import { Component, ComponentScan, Configuration, Profile, type ApplicationRunner } from 'dubbean';

@Configuration()
@ComponentScan()
export class App {}

@Component()
export class Checkout implements ApplicationRunner {
  /** The starter provides it. Nothing here names the starter's configurations. */
  constructor(private readonly auditor: Auditor) {}

  run(): void {
    this.auditor.record('order placed');
  }
}

@Component()
@Profile('prod')
export class LedgerSink implements AuditSink {
  write(entry: string): void {
    console.log(`ledger: ${entry}`);
  }
}
