// Starts the provider, runs the consumer against it, and stops the provider.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

function start(file, args, stdout) {
  const options = { cwd: import.meta.dirname, stdio: ['ignore', stdout, 'inherit'] };
  const child = spawn(process.execPath, ['--import', 'tsx', file, ...args], options);
  return { child, exited: once(child, 'exit') };
}

const provider = start('provider/main.ts', [], 'pipe');
process.exitCode = 1;
for await (const line of createInterface({ input: provider.child.stdout })) {
  console.log(line);
  [process.exitCode] = await start('consumer/main.ts', [`--greeter.url=${line.split(' ').at(-1)}`], 'inherit').exited;
  process.exitCode ??= 1;
  break;
}
provider.child.kill('SIGTERM');
await provider.exited;
