// Run it in this folder, with: node --import tsx main.ts
import { bootstrap, EnableDubbo, RpcContext, type RpcError } from 'dubbean';
import type { AuditLog, Vault } from './api.js';

@EnableDubbo()
class App {}

// The services are called in process, through the same filters as over the network, so no port is opened.
const context = await bootstrap(App, { properties: { 'dubbo.provider.scope': 'local', 'vault.keyholder': 'owner' } });
const vault = await context.getReference<Vault>('Vault', { timeout: 20_000, retries: 0 });
for (const user of ['owner', 'guest']) {
  const answer = RpcContext.run({ attachments: { user } }, () => vault.open('7'));
  console.log(`${user}: ${await answer.catch((error: RpcError) => error.code)}`);
}
const auditLog = await context.getReference<AuditLog>('AuditLog', { timeout: 10_000 });
console.log(`audit log: ${(await auditLog.entries()).join('; ')}`);
await context.close();
