import { spawnSync } from 'node:child_process';

test('what should compile does, and what should not does not, without the types of Node or the DOM', () => {
  const { stdout, status } = spawnSync(process.execPath, [
    'node_modules/typescript/bin/tsc',
    '-p',
    'test/types',
  ]);
  expect(String(stdout)).toBe('');
  expect(status).toBe(0);
}, 120_000);
