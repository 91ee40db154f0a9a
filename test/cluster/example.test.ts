import { join } from 'node:path';
import { expect, it } from 'vitest';
import { execute, ROOT, succeeded, TSC } from '../support/project';

it('runs the example whose filter uses an injected bean and a reference', async () => {
  const folder = join(ROOT, 'examples', 'audit');
  succeeded(await execute(process.execPath, [TSC, '-p', '.', '--noEmit'], folder));
  expect(succeeded(await execute(process.execPath, ['--import', 'tsx', 'main.ts'], folder)).lines).toEqual([
    'owner: the contents of drawer 7',
    'guest: FORBIDDEN',
    'audit log: owner called open; guest was refused open',
  ]);
}, 300_000);
