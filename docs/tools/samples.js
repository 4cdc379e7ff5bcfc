// The programs of docs/samples: one in TypeScript and one in Perl, named after the page that shows them.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pictureOfProgram } from './picture.js';

const FOLDER = new URL('../samples/', import.meta.url);

export const sampleNames = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length))
  .sort();

export function sampleText(name, extension) {
  return readFileSync(new URL(`${name}.${extension}`, FOLDER), 'utf8');
}

const childOf = (parent, className) => parent.children().find((child) => child.class() === className);

function postMenu(mainWindow, user) {
  user.click(mainWindow.children()[0]);
}

function showDialog(mainWindow, user) {
  const [dialog, button] = mainWindow.children();
  user.click(button);
  return dialog;
}

/** What the user has done by the time of the picture. A pose that returns a window has only that pictured. */
const POSES = {
  async Balloon(mainWindow, user) {
    user.moveTo(childOf(mainWindow, 'Button'));
    const balloon = childOf(mainWindow, 'Balloon');
    for (let tries = 0; tries < 100 && !balloon.viewable(); tries++) {
      await sleep(50);
      mainWindow.update();
    }
  },
  BrowseEntry: (mainWindow, user) => void user.click(childOf(mainWindow, 'BrowseEntry').Subwidget('arrow')),
  Choicebutton: postMenu,
  ColorDialog: showDialog,
  ColorEditor: showDialog,
  Dialog: showDialog,
  DialogBox: showDialog,
  ErrorDialog(mainWindow, user) {
    // The last listener is the one that would fail the picture.
    mainWindow.off('error', mainWindow.listeners('error').at(-1));
    user.click(childOf(mainWindow, 'Label'));
    return childOf(mainWindow, 'Dialog');
  },
  FBox: showDialog,
  FileSelect: showDialog,
  Menu: (mainWindow, user) => void user.key('Alt-f'),
  Menubutton: postMenu,
  MsgBox: showDialog,
  Optionmenu: postMenu,
};

/** Runs a TypeScript sample, and returns a PNG file of what it shows. */
export function pictureOfSample(name) {
  return pictureOfProgram(new URL(`${name}.ts`, FOLDER), (mainWindow, user) => {
    mainWindow.configure({ theme: 'light' });
    return POSES[name]?.(mainWindow.update(), user);
  });
}
