import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

test('100,000 widgets come and go, and leave both heaps flat', async () => {
  const program = fileURLToPath(new URL('churn.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', program]);
  const [before, after] = JSON.parse(stdout);
  expect(after.wasm).toBe(before.wasm);
  // Under 13 bytes a widget, which is less than any object.
  expect(after.script - before.script).toBeLessThan(1 << 20);
}, 240_000);
