// Runs a program on the headless display, and pictures its windows.
import { readFileSync } from 'node:fs';
import { transform } from 'sucrase';
import { entryPoint, robot, Tk } from './library.js';

/** With no window manager there are no frames, so a line stands for them. */
const OUTLINE = 'gray40';

/** What shows on the screen, from the bottom up. A menubar lies outside its toplevel, so it counts too. */
function windowsOf(mainWindow) {
  const [toplevels, menus] = [[mainWindow], []];
  mainWindow.Walk((widget) => {
    if (widget instanceof Tk.Menu) menus.push(widget);
    else if (widget instanceof Tk.Toplevel) toplevels.push(widget);
  });
  return [...toplevels, ...menus].filter((widget) => widget.viewable());
}

function pictureOf(windows) {
  const left = Math.min(...windows.map((each) => each.rootx())) - 1;
  const top = Math.min(...windows.map((each) => each.rooty())) - 1;
  const picture = windows[0].Photo();
  const outline = (window) => {
    const [x, y] = [window.rootx() - left, window.rooty() - top];
    picture.put(OUTLINE, { to: [x - 1, y - 1, x + window.width() + 1, y + window.height() + 1] });
  };
  const isMenubar = (window) => window instanceof Tk.Menu && window.cget('type') === 'menubar';
  windows.filter(isMenubar).forEach(outline);
  for (const window of windows) {
    if (window instanceof Tk.Toplevel) outline(window);
    picture.put(window.snapshot().png(), { to: [window.rootx() - left, window.rooty() - top] });
  }
  return Buffer.from(picture.data({ format: 'png' }), 'base64');
}

/** Node 20 cannot import TypeScript, and a `data:` module cannot look a package up. */
function importTypeScript(file, source) {
  const { code } = transform(source, {
    transforms: ['typescript'],
    disableESTransforms: true,
  });
  const resolved = code.replace(/(?<=from ')perltk-ts[^']*/g, entryPoint);
  return import(`data:text/javascript,${encodeURIComponent(`${resolved}\n//# sourceURL=${file}`)}`);
}

/**
 * The PNG file of a TypeScript program that ends in `MainLoop`. It throws what the program's callbacks do.
 *
 * @param pose Gets the main window and a robot, to open a menu, say, before the picture is taken. It may
 *   return the one window to picture.
 */
export async function pictureOfProgram(file, pose, source = readFileSync(file, 'utf8')) {
  const ended = importTypeScript(file, source);
  const early = ended.then(() => Promise.reject(new Error(`${file} ended without a window`)));
  while (!Tk.MainWindow.Existing().length) await Promise.race([early, new Promise(setImmediate)]);
  early.catch(() => undefined);
  const [mainWindow] = Tk.MainWindow.Existing();
  const errors = [];
  mainWindow.on('error', (error) => errors.push(error));
  try {
    mainWindow.update();
    const subject = await pose?.(mainWindow, robot(mainWindow));
    mainWindow.update();
    if (errors.length) throw errors[0];
    return pictureOf(subject ? [subject] : windowsOf(mainWindow));
  } finally {
    mainWindow.destroy();
    await ended;
  }
}
