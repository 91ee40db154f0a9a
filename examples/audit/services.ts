import { Service } from 'dubbean';
import type { AuditLog, Vault } from './api.js';

@Service({ filter: 'audit' })
export class VaultImpl implements Vault {
  async open(drawer: string): Promise<string> {
    return `the contents of drawer ${drawer}`;
  }
}

/** In a real system, this would be another application's service. */
@Service()
export class AuditLogImpl implements AuditLog {
  private readonly recorded: string[] = [];

  async record(entry: string): Promise<void> {
    this.recorded.push(entry);
  }

  async entries(): Promise<string[]> {
    return this.recorded;
  }
}
