import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, execute } from '../support/project';

describe('the project', () => {
  it('has no file, export or dependency that knip finds unused', { timeout: 300_000 }, async () => {
    const knip = join(ROOT, 'test', 'node_modules', 'knip', 'bin', 'knip.js');
    const { code, stdout, stderr } = await execute(process.execPath, [knip, '--no-progress'], ROOT);
    expect(code, stdout + stderr).toBe(0);
  });
});
