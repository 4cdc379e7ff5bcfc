// The limits in docs/compatibility.md that bound a value in place of throwing, and that of a selection.
import { countOf, useApplication } from '../support/application.js';

const app = useApplication();

test('a Scale shows at most 50 digits', () => {
  const widthWith = (digits) => app.mw.Scale({ digits, resolution: 0 }).reqwidth();
  expect(widthWith(500)).toBe(widthWith(50));
  expect(widthWith(49)).toBeLessThan(widthWith(50));
});

test('coordinates stop at 1e100', () => {
  const canvas = app.mw.Canvas();
  expect(canvas.coords(canvas.createLine(-1e200, 0, 1e300, 5))).toEqual([-1e100, 0, 1e100, 5]);
});

test('a pen is drawn at most 4,096 pixels wide', () => {
  const canvas = app.mw.Canvas({ width: 100, height: 10, highlightthickness: 0 }).pack();
  canvas.createLine(-2000, -50, -2000, 50, { width: 9000, fill: 'red' });
  expect(countOf(canvas.update().snapshot(), '#ff0000')).toBe(48 * 10);
});

test('a selection of more than 2^26 characters is refused', () => {
  const longest = 'x'.repeat(2 ** 26);
  app.mw.clipboardSet(longest);
  expect(() => app.mw.clipboardAppend('y')).toThrow('cannot have more than');
  expect(app.mw.clipboardGet().length).toBe(longest.length);
  app.mw.SelectionHandle(() => `${longest}y`);
  app.mw.SelectionOwn();
  expect(() => app.mw.SelectionGet()).toThrow();
  expect(app.takeErrors()[0].message).toContain('cannot have more than');
  app.mw.SelectionClear();
});
