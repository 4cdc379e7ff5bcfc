import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// In a process of its own, since the monkey replaces the clock and the working folder.
test('a short run of the monkey reaches every widget class and finds no fault', () => {
  const script = fileURLToPath(new URL('run.js', import.meta.url));
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--expose-gc', script, '--steps', '10000'],
    { encoding: 'utf8' },
  );
  expect({ stdout, stderr, status }).toEqual({
    stdout: expect.stringMatching(/Classes not reached: none.*\nFaults: 0\n$/),
    stderr: '',
    status: 0,
  });
  expect(Number(/succeeded \(([\d.]+)%\)/.exec(stdout)[1])).toBeGreaterThan(70);
}, 300_000);
