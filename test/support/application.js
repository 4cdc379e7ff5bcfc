import * as Tk from 'perltk-ts';
import { robot } from 'perltk-ts/testing';

/**
 * Gives each test of a file a fresh headless main window, shown and focused. An error in a callback fails
 * the test, unless the test takes it with `app.takeErrors()`.
 */
export function useApplication() {
  let errors = [];
  const app = { takeErrors: () => errors.splice(0) };
  beforeEach(() => {
    errors = [];
    app.mw = new Tk.MainWindow({ screen: 'headless' });
    app.mw.on('error', (error) => errors.push(error));
    app.mw.update();
    app.user = robot(app.mw);
  });
  afterEach(() => {
    if (Tk.Exists(app.mw)) app.mw.destroy();
    if (errors.length) throw errors[0];
  });
  return app;
}

/** The colour of one pixel of a snapshot, as `#rrggbb`. */
export function colorAt({ width, data }, x, y) {
  const at = 4 * (y * width + x);
  return `#${Buffer.from(data.subarray(at, at + 3)).toString('hex')}`;
}

/** How many pixels of a snapshot have that `#rrggbb` colour. */
export function countOf(snapshot, color) {
  let count = 0;
  for (let at = 0; at < snapshot.width * snapshot.height; at++) count += colorAt(snapshot, at, 0) === color;
  return count;
}
