// Draws docs/pictures/themes.png. Run it after a build: node docs/tools/draw-themes.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Tk } from './library.js';

const GAP = 12;
const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'themes-'));
const mw = new Tk.MainWindow();
const all = mw.Photo();

for (const theme of ['classic', 'light', 'dark']) {
  const file = join(folder, `${theme}.png`);
  const run = ['run', '--theme', theme, '--snapshot', file, inProject('examples/sweep.pl')];
  execFileSync(process.execPath, [inProject('dist/node/cli.js'), ...run], { stdio: 'inherit' });
  const one = mw.Photo({ file });
  const left = all.width() && all.width() + GAP;
  all.put('gray60', { to: [left, 0, left + one.width() + 2, one.height() + 2] });
  all.copy(one, { to: [left + 1, 1] });
}
all.write(inProject('docs/pictures/themes.png'), { format: 'png' });
mw.destroy();
rmSync(folder, { recursive: true });
