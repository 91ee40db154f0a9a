/** @java org.example.Vault */
export interface Vault {
  open(drawer: string): Promise<string>;
}

/** @java org.example.AuditLog */
export interface AuditLog {
  record(entry: string): Promise<void>;
  entries(): Promise<string[]>;
}
