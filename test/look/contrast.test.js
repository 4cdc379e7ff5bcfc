// Old scripts choose half of a pair of colours. The contrast of their text is measured in the pixels.
import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { colorAt, countOf, useApplication } from '../support/application.js';

const app = useApplication();
/** Its strokes cover whole pixels, so the ink shows unblended. */
const font = 'Helvetica -40 bold';
const text = 'HHH';

function luminance(color) {
  const [red, green, blue] = [1, 3, 5]
    .map((at) => parseInt(color.slice(at, at + 2), 16) / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one, other) {
  const [darker, lighter] = [one, other].map(luminance).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

/** That of the two commonest colours in the middle of a widget, or in `area` of it. */
function measured(widget, area) {
  const picture = widget.update().snapshot();
  const [left, top, right, bottom] = area ?? [12, 12, picture.width - 12, picture.height - 12];
  const counts = new Map();
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++)
      counts.set(colorAt(picture, x, y), (counts.get(colorAt(picture, x, y)) ?? 0) + 1);
  const [paper, ink = paper] = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  return contrast(paper, ink);
}

const shown = (widget) => measured(widget.pack());
const FIRST_ROW = [14, 14, 90, 42];

/** Each shows the text with a `foreground` or a `background`, and gives its contrast. */
const PLACES = {
  Label: (mw, half) => shown(mw.Label({ text, font, ...half })),
  Message: (mw, half) => shown(mw.Message({ text, font, width: 300, ...half })),
  Button: (mw, half) => shown(mw.Button({ text, font, ...half })),
  'hovered Button': (mw, half) => shown(mw.Button({ text, font, state: 'active', ...half })),
  'pressed Button': (mw, half) =>
    shown(mw.Button({ text, font, state: 'active', relief: 'sunken', ...half })),
  'default Button': (mw, half) => shown(mw.Button({ text, font, default: 'active', ...half })),
  Checkbutton: (mw, half) => shown(mw.Checkbutton({ text, font, ...half })),
  'selected toggle': (mw, half) =>
    shown(mw.Checkbutton({ text, font, indicatoron: false, variable: Tk.ref(1), ...half })),
  Optionmenu: (mw, half) => shown(mw.Optionmenu({ options: [text], font, ...half })),
  Entry: (mw, half) => shown(mw.Entry({ textvariable: Tk.ref(text), font, width: 4, ...half })),
  'readonly Entry': (mw, half) =>
    shown(mw.Entry({ textvariable: Tk.ref(text), font, width: 4, state: 'readonly', ...half })),
  Spinbox: (mw, half) => shown(mw.Spinbox({ values: [text], font, width: 4, ...half })),
  Scale: (mw, half) =>
    measured(mw.Scale({ label: text, font, orient: 'horizontal', length: 200, ...half }).pack(), FIRST_ROW),
  Labelframe: (mw, half) =>
    measured(mw.Labelframe({ text, font, width: 200, height: 80, ...half }).pack(), FIRST_ROW),
  NoteBook(mw, half) {
    const book = mw.NoteBook({ font, ...half }).pack();
    book.add('page', { label: text });
    return measured(book, FIRST_ROW);
  },
  Text(mw, half) {
    const editor = mw.Text({ font, width: 6, height: 1, ...half });
    editor.insert('end', text);
    return shown(editor);
  },
  tag(mw, half) {
    const editor = mw.Text({ font, width: 6, height: 1 });
    editor.tagConfigure('tag', half);
    editor.insert('end', `${text}\n`, 'tag');
    return shown(editor);
  },
  'Listbox item'(mw, half) {
    const list = mw.Listbox({ font, width: 5, height: 1 });
    list.insert('end', text);
    list.itemconfigure(0, half);
    return shown(list);
  },
  ItemStyle(mw, half) {
    const list = mw.HList({ width: 20 }).pack();
    list.add('row', { text, style: list.ItemStyle('text', { font, ...half }) });
    return measured(list, FIRST_ROW);
  },
  'HList header'(mw, half) {
    const list = mw.HList({ font, header: true, height: 1, ...half }).pack();
    list.headerCreate(0, { text });
    return measured(list, FIRST_ROW);
  },
  'active menu entry'(mw, half) {
    const menu = mw.Menu({ font, tearoff: false, ...half, menuitems: [['command', text]] });
    menu.post(0, 0);
    menu.activate(0);
    return measured(menu);
  },
  'canvas text'(mw, { foreground, background }) {
    const canvas = mw.Canvas({ width: 120, height: 60, ...(background && { background }) });
    canvas.createText(60, 30, { text, font, ...(foreground && { fill: foreground }) });
    return shown(canvas);
  },
  'canvas text on a shape'(mw, { foreground, background }) {
    const canvas = mw.Canvas({ width: 120, height: 60 });
    canvas.createRectangle(0, 0, 130, 70, { fill: background ?? '' });
    canvas.createText(60, 30, { text, font, ...(foreground && { fill: foreground }) });
    return shown(canvas);
  },
};

const RANDOM_COLORS = fc
  .sample(fc.integer({ min: 0, max: 0xffffff }), { seed: 15, numRuns: 4 })
  .map((number) => `#${number.toString(16).padStart(6, '0')}`);
const COLORS = ['white', 'black', 'navy', 'yellow', 'red', 'gray46', ...RANDOM_COLORS];
const HALVES = [{}, ...COLORS.flatMap((color) => [{ foreground: color }, { background: color }])];

describe.each(['light', 'dark'])('in %s', (theme) => {
  beforeEach(() => app.mw.configure({ theme }));

  test.each(Object.keys(PLACES))('the text of a %s has a contrast of 4.5', (place) => {
    const faint = HALVES.filter((half) => {
      for (const child of app.mw.children()) child.destroy();
      return PLACES[place](app.mw, half) < 4.5;
    });
    expect(faint).toEqual([]);
  });

  test('a pair that the program chose stays, however faint', () => {
    const label = app.mw.Label({ text, font, foreground: '#777777', background: '#888888' }).pack().update();
    expect(countOf(label.snapshot(), '#777777')).toBeGreaterThan(300);
  });

  test("a background that the program read from a widget is still the theme's", () => {
    const background = app.mw.cget('background');
    for (const foreground of ['black', 'white'])
      expect(shown(app.mw.Label({ text, font, foreground, background }))).toBeGreaterThanOrEqual(4.5);
  });

  test.each(['yellow', 'navy', 'gray50'])('the default button can be read on the accent %s', (accent) => {
    app.mw.configure({ accent });
    expect(PLACES['default Button'](app.mw, {})).toBeGreaterThanOrEqual(4.5);
  });

  test('a black icon shows on a button and on a white square of a canvas', () => {
    const image = app.mw.Photo({ width: 40, height: 40 });
    image.put('black', { to: [0, 0, 18, 40] });
    const canvas = app.mw.Canvas({ width: 60, height: 60 });
    canvas.createRectangle(0, 0, 70, 70, { fill: 'white' });
    canvas.createImage(30, 30, { image });
    for (const widget of [app.mw.Button({ image }), canvas])
      expect(shown(widget)).toBeGreaterThanOrEqual(4.5);
  });

  test('a canvas text follows the shape that moves under it', () => {
    const canvas = app.mw.Canvas({ width: 120, height: 60 }).pack();
    const shape = canvas.createRectangle(200, 0, 330, 70, { fill: theme === 'dark' ? 'white' : 'black' });
    canvas.createText(60, 30, { text, font });
    canvas.update().move(shape, -200, 0);
    expect(measured(canvas)).toBeGreaterThanOrEqual(4.5);
  });
});

describe('after a dark setPalette in classic', () => {
  beforeEach(() => app.mw.setPalette('gray15'));

  test('the header of an HList can be read', () => {
    expect(PLACES['HList header'](app.mw, {})).toBeGreaterThanOrEqual(4.5);
  });

  test("a Spinbox's arrows can be seen", () => {
    const box = app.mw.Spinbox({ font, width: 2 }).pack().update();
    expect(measured(box, [box.width() - 27, 6, box.width() - 5, 22])).toBeGreaterThanOrEqual(4.5);
  });
});
