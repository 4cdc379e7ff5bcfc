// Runs the code of the guides, and draws their pictures. Run it after a build: node docs/tools/draw-guides.js [FOLDER]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readGuide } from './guides.js';
import { pictureOfProgram } from './picture.js';

const folder = process.argv[2] ?? fileURLToPath(new URL('../pictures', import.meta.url));

/** What the user has done by the time of the picture. */
const POSES = {
  'tutorial-menus': (_, user) => void user.key('Alt-v'),
  'tutorial-dialogs'(mainWindow, user) {
    user.key('Alt-f').key('Down').key('Return');
    return mainWindow.grabCurrent();
  },
};

for (const guide of ['tutorial', 'layout']) {
  for (const [name, program] of readGuide(guide).pictures) {
    const source = `${program}\nawait Tk.MainLoop();`;
    writeFileSync(join(folder, `${name}.png`), await pictureOfProgram(`${name}.ts`, POSES[name], source));
  }
}
