import * as Tk from 'perltk-ts';
import { peerOf } from '../../../dist/core/tree/handle.js';
import { colorAt, useApplication } from '../../support/application.js';

const app = useApplication();
let canvas;
beforeEach(() => {
  canvas = app.mw.Canvas({ width: 120, height: 100, background: 'white' }).pack();
  app.mw.update();
});

const square = (options) => canvas.createRectangle(10, 10, 50, 50, { fill: 'red', ...options });

test('results have JavaScript types, and are copies', () => {
  const id = canvas.createLine(0, 0, '10', '1i', '-dash', '-.', '-tags', 'a b', '-width', '2');
  canvas.coords(id).pop();
  canvas.itemcget(id, 'tags').pop();
  canvas.addtag('c', 'all');
  expect([id, canvas.coords(id), canvas.bbox('none'), canvas.type('none')]).toEqual([
    1,
    [0, 0, 10, 96],
    [],
    undefined,
  ]);
  expect(['dash', 'tags', 'width', 'smooth'].map((name) => canvas.itemcget(id, name))).toEqual([
    '-.',
    ['a', 'b', 'c'],
    2,
    false,
  ]);
});

test('what find gives can name items', () => {
  const ids = [square(), square({ tags: 'b' }), square()];
  canvas.move(canvas.find('withtag', 'b'), 5, 0);
  canvas.itemconfigure([3, 1], { fill: 'blue' });
  expect(ids.map((id) => [canvas.coords(id)[0], canvas.itemcget(id, 'fill')])).toEqual([
    [10, 'blue'],
    [15, 'red'],
    [10, 'blue'],
  ]);
  canvas.delete(canvas.find('all'));
  expect(canvas.find('all')).toEqual([]);
});

test.each([
  ['createLine', 0, 0, NaN, 5],
  ['createOval', 0, 0, Infinity, 5],
  ['createText', 0, 0, { tags: 'x', font: 'Times', fill: 'blurple' }],
  ['coords', 'all', 1, 2, 3, NaN],
  ['move', 'all', 5, Infinity],
  ['scale', 'all', 0, 0, 2, NaN],
  ['itemconfigure', 'all', { outline: 'blue' }],
  ['itemconfigure', 'all', { width: -3 }],
  ['insert', 'all', 0, 'word'],
  ['insert', 'all', 0, [1, 2, 3]],
  ['dchars', 'all', 'insert'],
  ['delete', 1, 'a&&'],
  ['raise', 1, '(a||b'],
  ['find', 'overlapping', 1, 2],
  ['bind', 'a&&', '<1>', () => {}],
  ['postscript', { colormode: 'sepia' }],
])('%s with bad input throws and changes nothing', (method, ...args) => {
  square();
  canvas.createText(5, 5, { text: 'text' });
  canvas.createLine(0, 0, 9, 9);
  const state = () => canvas.find('all').map((id) => [canvas.coords(id), String(canvas.itemconfigure(id))]);
  const before = state();
  expect(() => canvas[method](...args)).toThrow(Tk.TkError);
  expect(state()).toEqual(before);
});

test('the indices of a text count characters, not UTF-16 units', () => {
  const text = canvas.createText(0, 0, { text: 'a😀b😀' });
  canvas.insert(text, 2, '-');
  canvas.selectFrom(text, 1);
  canvas.selectTo(text, 3);
  canvas.dchars(text, 4);
  expect([canvas.itemcget(text, 'text'), canvas.index(text, 'end'), app.mw.SelectionGet()]).toEqual([
    'a😀-b',
    4,
    '😀-b',
  ]);
});

test('the indices of a polygon go round', () => {
  const polygon = canvas.createPolygon(0, 0, 10, 0, 20, 10, 10, 20, 0, 10);
  expect([12, -2, [19, 9]].map((index) => canvas.index(polygon, index))).toEqual([2, 8, 4]);
  canvas.dchars(polygon, 8, 12);
  expect(canvas.coords(polygon)).toEqual([20, 10, 10, 20]);
});

test('Tab and the pointer can give the widget the focus, although its focus method is about items', () => {
  canvas.configure({ takefocus: true });
  app.user.key('Tab');
  expect([app.mw.focusCurrent(), canvas.focus()]).toEqual([canvas, undefined]);
  app.mw.focus();
  canvas.focusFollowsMouse();
  app.user.moveTo(canvas);
  expect(app.mw.focusCurrent()).toBe(canvas);
});

describe('bindings', () => {
  test('may delete their item, or destroy the canvas', () => {
    const [lower, upper] = [square(), square()];
    canvas.bind(upper, '<Enter>', () => canvas.delete(upper));
    canvas.bind(lower, '<Leave>', () => canvas.destroy());
    app.user.moveTo(canvas, 20, 20);
    expect(canvas.find('withtag', 'current')).toEqual([lower]);
    app.user.moveTo(canvas, 90, 90);
    expect(Tk.Exists(canvas)).toBe(false);
  });

  test('that keep covering the current item come to an end', () => {
    square();
    canvas.bind('all', '<Enter>', () => square());
    app.user.moveTo(canvas, 20, 20);
    expect(canvas.find('all').length).toBeLessThan(200);
  });

  test('may wait in a loop of their own, while the canvas goes on painting', () => {
    let seen;
    canvas.bind('late', '<Enter>', () => {
      canvas.itemconfigure('late', { fill: 'blue' });
      seen = colorAt(canvas.snapshot(), 30, 30);
    });
    app.user.moveTo(canvas, 20, 20);
    square({ tags: 'late' });
    app.mw.update();
    expect(seen).toBe('#0000ff');
  });
});

test('updatecommand runs when its item is painted, and may change the item', () => {
  let calls = 0;
  const id = square({ updatecommand: () => canvas.itemconfigure(id, { width: ++calls }) });
  app.mw.update();
  canvas.createLine(80, 80, 90, 90);
  app.mw.update();
  expect(calls).toBe(1);
  canvas.createLine(0, 0, 30, 30);
  app.mw.update();
  expect(calls).toBe(2);
});

describe('a window item', () => {
  test('lets go of a widget that is destroyed, or taken by another item', () => {
    const window = canvas.Frame({ width: 10, height: 10 });
    const ids = [canvas.createWindow(10, 10, { window }), canvas.createWindow(60, 60, { window })];
    app.mw.update();
    expect([ids.map((id) => canvas.itemcget(id, 'window')), window.x()]).toEqual([[undefined, window], 55]);
    window.destroy();
    expect(canvas.itemcget(ids[1], 'window')).toBeUndefined();
  });

  test('leaves a sibling unmanaged when the canvas goes', () => {
    const window = app.mw.Frame({ width: 10, height: 10 });
    canvas.createWindow(10, 10, { window });
    app.mw.update();
    canvas.destroy();
    app.mw.update();
    expect([window.ismapped(), window.manager() || undefined]).toEqual([false, undefined]);
  });

  test('refuses the canvas, a toplevel and a stranger', () => {
    for (const window of [canvas, app.mw, app.mw.Frame().Frame()])
      expect(() => canvas.createWindow(0, 0, { window })).toThrow('in a window item of this canvas');
  });
});

test('an image is in use only while an item shows it', () => {
  const image = app.mw.Photo({ width: 5, height: 5 });
  const ids = [canvas.createImage(0, 0, { image }), canvas.createImage(0, 0, { activeimage: image })];
  canvas.delete(ids[0]);
  expect(image.inuse()).toBe(true);
  canvas.destroy();
  expect(image.inuse()).toBe(false);
});

test('a screen reader is told the texts that can be seen', () => {
  expect(peerOf(canvas).accessible().role).toBe('img');
  for (const y of [20, 2000]) canvas.createText(50, y, { text: `at ${y}` });
  expect(peerOf(canvas).accessible()).toMatchObject({
    role: 'group',
    parts: [{ role: 'text', name: 'at 20' }],
  });
});
