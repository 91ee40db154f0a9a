import { Component, Extension, Reference, RpcError, Value } from 'dubbean';
import type { Filter, Invocation, Invoker, Result } from 'dubbean/rpc';
import type { AuditLog } from './api.js';

@Component()
export class Keyholders {
  @Value('${vault.keyholder}')
  private keyholder!: string;

  includes(user: string): boolean {
    return user === this.keyholder;
  }
}

/** A filter is a bean: this one is given another bean, and a reference. */
@Extension({ name: 'audit' })
export class AuditFilter implements Filter {
  @Reference({ timeout: 10_000 })
  private auditLog!: AuditLog;

  constructor(private readonly keyholders: Keyholders) {}

  async invoke(next: Invoker, invocation: Invocation): Promise<Result> {
    const user = String(invocation.attachments['user']);
    const allowed = this.keyholders.includes(user);
    await this.auditLog.record(`${user} ${allowed ? 'called' : 'was refused'} ${invocation.method}`);
    if (!allowed) throw new RpcError('FORBIDDEN', `${user} holds no key.`);
    return next.invoke(invocation);
  }
}
