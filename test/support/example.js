import * as Tk from 'perltk-ts';
import { robot } from 'perltk-ts/testing';

let runs = 0;

/** The first widget in `parent` of that class, and with that text if one is given. */
export function find(parent, className, text) {
  const found = [];
  parent.Walk((widget) => {
    if (widget.class() === className && (text === undefined || widget.cget('text') === text))
      found.push(widget);
  });
  if (!found.length) throw new Error(`no ${className} "${text ?? ''}" in ${parent}`);
  return found[0];
}

/** Clicks the entries with those labels in turn, starting in a menubar or in a menu that is posted. */
export function clickEntries(user, menu, ...labels) {
  for (const label of labels) {
    const submenu = menu.type(label) === 'cascade' ? menu.entrycget(label, 'menu') : undefined;
    user.click(menu, menu.xposition(label) + 10, menu.yposition(label) + 5);
    menu = submenu;
  }
}

/** The menubar that shows in a toplevel, which is a clone of its `menu` option. */
export const menubarOf = (toplevel) => toplevel.containing(toplevel.rootx() + 5, toplevel.rooty() - 5);

/** Starts `examples/<file>` afresh for each test, and checks afterwards that it ends without an error. */
export function useExample(file) {
  const app = {};
  let [errors, ended] = [[], undefined];
  beforeEach(async () => {
    errors = [];
    ended = import(`../../examples/${file}?run=${++runs}`);
    while (!Tk.MainWindow.Existing().length) await Promise.race([ended, new Promise(setImmediate)]);
    [app.mw] = Tk.MainWindow.Existing();
    app.mw.on('error', (error) => errors.push(error));
    app.mw.update();
    app.user = robot(app.mw);
    app.find = (className, text) => find(app.mw, className, text);
  });
  afterEach(async () => {
    if (Tk.Exists(app.mw)) app.mw.destroy();
    await ended;
    if (errors.length) throw errors[0];
  });
  return app;
}
