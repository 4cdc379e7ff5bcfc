// The recorded cases compare as loosely as Perl does, so the JavaScript types are checked here.
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

test('options read back as numbers, booleans, objects and undefined', () => {
  const variable = Tk.ref(0);
  const given = { width: '7', underline: '1', indicatoron: '0', borderwidth: '3', text: 12, variable };
  const box = app.mw.Checkbutton(given);
  const names = ['width', 'underline', 'indicatoron', 'borderwidth', 'text', 'onvalue', 'offvalue'];
  expect(names.map((name) => box.cget(name))).toStrictEqual([7, 1, false, 3, '12', 1, 0]);
  for (const name of ['command', 'image', 'textvariable', 'cursor']) expect(box.cget(name)).toBeUndefined();
  expect(box.cget('-variable')).toBe(variable);
  expect(box.cget('font')).toBeInstanceOf(Tk.Font);
  expect(box.configure('text')).toStrictEqual(['-text', 'text', 'Text', '', '12']);
  expect(box.configure()).toContainEqual(['-bg', '-background']);
});

test('the geometry managers describe a slave with an object of bare keys', () => {
  const [packed, gridded, placed] = [1, 2, 3].map(() => app.mw.Frame().Label());
  expect(packed.pack('-expand', '1', '-padx', '2').packInfo()).toMatchObject({
    in: packed.parent(),
    expand: true,
    padx: 2,
    side: 'top',
  });
  expect(gridded.grid({ row: '2', columnspan: '3' }).gridInfo()).toMatchObject({ row: 2, columnspan: 3 });
  expect(gridded.parent().gridSize()).toStrictEqual([3, 3]);
  expect(placed.place({ x: '5', relx: '0.5' }).placeInfo()).toMatchObject({ x: 5, relx: 0.5 });
  expect(packed.parent().packPropagate()).toBe(true);
  expect(packed.packSlaves()).toStrictEqual([]);
});

test('questions about windows, fonts and the screen', () => {
  const { mw } = app;
  const label = mw.Label();
  expect([label.ismapped(), mw.viewable(), Tk.Exists(label), Tk.Exists('.')]).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect([label.manager(), mw.parent(), mw.grabCurrent(), mw.Widget('.none')]).toEqual(
    Array(4).fill(undefined),
  );
  expect([mw.rootx(), mw.width(), mw.pixels('1i'), mw.screenwidth()]).toEqual([0, 200, 96, 1440]);
  expect([mw.resizable(), mw.minsize(), mw.rgb('red')]).toEqual([
    [true, true],
    [1, 1],
    [65535, 0, 0],
  ]);
  expect(mw.fontActual('Courier -12 bold')).toMatchObject({ weight: 'bold', underline: false });
  expect(mw.fontMetrics('Courier -12')).toEqual({ ascent: 10, descent: 4, linespace: 14, fixed: true });
});

test("an event's numeric fields are numbers", () => {
  const seen = [];
  app.mw.bind('<ButtonPress>', [
    (_, ...fields) => seen.push(fields),
    ...[...'xYbW'].map((each) => Tk.Ev(each)),
  ]);
  app.user.click(app.mw, 5, 7);
  expect(seen).toEqual([[5, 7, 1, app.mw]]);
});

test('a widget is printed as its path, so that a comparison that fails does not list the application', () => {
  const button = app.mw.Button();
  expect(JSON.stringify({ button })).toBe('{"button":".button"}');
  expect(() => expect([button]).toEqual([app.mw])).toThrow('".button"');
});
