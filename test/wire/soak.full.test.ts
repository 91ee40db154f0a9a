import { expect, it } from 'vitest';
import { join } from 'node:path';
import { describeJava } from '../support/java';
import { startNode } from '../support/process';
import { startZooKeeper } from '../support/zookeeper';

describeJava('the soak', () => {
  it('leaves heap, sockets and timers at their baseline, with a real ZooKeeper', async () => {
    await using zookeeper = await startZooKeeper();
    const cwd = join(import.meta.dirname, '..', '..', 'bench', 'soak');
    await using soak = startNode(['--import', 'tsx', 'main.ts', `--registry=${zookeeper.url}`], { cwd });
    const { code } = await soak.exited;
    const output = `${soak.lines.join('\n')}\n${soak.stderr}`;
    console.log(output);
    expect([code, soak.lines.at(-1)]).toEqual([0, 'Heap, sockets and timers are at their baseline.']);
  }, 3_600_000);
});
