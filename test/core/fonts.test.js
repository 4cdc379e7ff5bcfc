import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { colorAt, countOf, useApplication } from '../support/application.js';

const app = useApplication();
const fontFile = (name) =>
  readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
const FONT = 'Helvetica -24';
const measure = (text, font = FONT) => app.mw.fontMeasure(font, text);

function pictureOf(text, underline = -1) {
  const label = app.mw.Label({ text, underline, font: FONT, bg: 'white', bd: 0, padx: 0, pady: 0 }).pack();
  const picture = label.update().snapshot();
  label.destroy();
  return picture;
}

const inkIn = (picture) => picture.width * picture.height - countOf(picture, '#ffffff');

/** How many dark pixels each column has. */
function columnsOf(picture) {
  const rows = [...Array(picture.height).keys()];
  return Array.from(
    { length: picture.width },
    (_, x) => rows.filter((y) => colorAt(picture, x, y) < '#c').length,
  );
}

test('a glyph that the face lacks comes from another, or is a box', () => {
  const [box, otherBox, snowman] = ['\u{10fff0}', '\u{10fff1}', '☃'].map((text) => pictureOf(text));
  expect(inkIn(box)).toBeGreaterThan(0);
  expect(otherBox.data.join()).toBe(box.data.join());
  expect(inkIn(snowman)).toBeGreaterThan(0);
  expect(snowman.data.join()).not.toBe(box.data.join());
});

test('any text can be measured, wrapped, underlined and drawn', () => {
  const odd = [...'\0\t\n\r \u007f\u0301\u200d\u202e\u2028\ufe0f\uffffשال١कि🙂👩a', '\ud800', '\udfff'];
  const text = fc.oneof(fc.string({ unit: fc.constantFrom(...odd) }), fc.string({ unit: 'binary' }));
  const label = app.mw.Label().pack();
  const property = fc.property(text, fc.nat(40), fc.nat(5), (given, wraplength, underline) => {
    label.configure({ text: given, wraplength, underline });
    expect(Number.isInteger(measure(given))).toBe(true);
    expect(label.update().snapshot().width).toBe(label.reqwidth());
  });
  fc.assert(property, { seed: 804, numRuns: 150 });
});

describe('shaping', () => {
  const blankRuns = (text) =>
    columnsOf(pictureOf(text))
      .map((ink) => (ink ? 'x' : ' '))
      .join('')
      .trim()
      .split(/ +/).length - 1;

  test('Arabic letters join', () => {
    expect(measure('ببب')).toBeLessThan(3 * measure('ب') * 0.7);
    expect([blankRuns('ببب'), blankRuns('ب ب ب')]).toEqual([0, 2]);
  });

  test.each([
    ['Hebrew', 'ל', 'י'],
    ['Arabic', 'ا', 'ء'],
  ])('%s runs from right to left', (_, tall, short) => {
    const tallestAt = (text) => {
      const columns = columnsOf(pictureOf(text));
      return columns.indexOf(Math.max(...columns)) / columns.length;
    };
    expect(tallestAt(tall + short.repeat(4))).toBeGreaterThan(0.6);
    expect(tallestAt(short.repeat(4) + tall)).toBeLessThan(0.4);
  });

  test.each([
    ['שלום', 0, 'right'],
    ['مرحبا', 4, 'left'],
    ['ab שלום', 3, 'right'],
    ['ab שלום', 0, 'left'],
  ])('in %s, character %i is underlined at the %s end', (text, underline, end) => {
    const [plain, marked] = [-1, underline].map((place) => columnsOf(pictureOf(text, place)));
    const first = marked.findIndex((ink, x) => ink !== plain[x]) / plain.length;
    expect(end === 'right' ? first > 0.6 : first >= 0 && first < 0.1).toBe(true);
  });

  test('vowel points take no room, but show', () => {
    expect(measure('שָׁלוֹם')).toBe(measure('שלום'));
    expect(inkIn(pictureOf('שָׁלוֹם'))).toBeGreaterThan(inkIn(pictureOf('שלום')));
  });

  test('shaped text wraps between words', () => {
    const wraplength = measure('مرحبا مرحبا') + 2;
    const label = app.mw.Label({
      text: 'مرحبا مرحبا مرحبا',
      font: FONT,
      wraplength,
      bd: 0,
      padx: 0,
      pady: 0,
    });
    expect([label.reqwidth(), label.reqheight()]).toEqual([
      wraplength - 2,
      2 * app.mw.fontMetrics(FONT).linespace,
    ]);
  });
});

test.each(['mono', 'Consolas', 'terminal', 'fixedsys', 'Lucida Console', '9x15'])(
  '%s has a fixed width',
  (family) => {
    expect(app.mw.fontMetrics([family, 10], 'fixed')).toBe(true);
  },
);

test("a font's Pattern describes the same font", () => {
  const font = app.mw.Font({ family: 'Times', size: 13, weight: 'bold', slant: 'italic' });
  expect(app.mw.fontActual(font.Pattern())).toEqual(font.actual());
});

// Last, because a loaded font stays, and supplies missing glyphs from then on.
describe('loadFont', () => {
  test('adds a family, and widgets that had asked for it change over', () => {
    const font = ['DejaVu Serif', -20];
    const label = app.mw.Label({ text: 'iiii', font }).pack().update();
    expect(measure('iiii', font)).toBe(measure('iiii', 'Helvetica -20'));
    const before = label.width();
    expect(Tk.loadFont(fontFile('DejaVuSerif'))).toBe('DejaVu Serif');
    expect([measure('iiii', font), app.mw.fontActual(font).family]).toEqual([24, 'DejaVu Serif']);
    expect(label.update().width()).toBeGreaterThan(before);
    expect(app.mw.fontFamilies()).toContain('DejaVu Serif');
  });

  test.each([
    ['a name', 'font.ttf'],
    ['nothing', undefined],
    ['no bytes', new Uint8Array()],
    ['other data', Buffer.from('GIF89a'.repeat(99))],
    ['a file that is cut short', fontFile('DejaVuSerif').subarray(0, 300)],
  ])('refuses %s', (_, bytes) => {
    expect(() => Tk.loadFont(bytes)).toThrow(Tk.TkError);
  });
});
