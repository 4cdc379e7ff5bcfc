import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { countOf, useApplication } from '../support/application.js';

const KINDS = ['Button', 'Checkbutton', 'Radiobutton', 'Label', 'Menubutton'];
const CHANGES = [
  ...['Wg', 'two\nlines', 'שלום مرحبا', 'fjÅ'].map((text) => ({ text })),
  ...['raised', 'groove', 'solid', 'flat'].map((relief) => ({ relief })),
  ...['normal', 'active', 'disabled'].map((state) => ({ state })),
  ...[0, 1, 3].flatMap((size) => [{ bd: size }, { padx: size }, { highlightthickness: size }]),
  ...[{ underline: 0 }, { disabledforeground: '' }, { bitmap: 'info', compound: 'left' }, { bitmap: '' }],
  ...[{ font: 'Times -17 italic' }, { bg: 'wheat' }],
];

describe.each([1, 1.25, 1.5, 2])('at a scale of %f', (scale) => {
  beforeAll(() => (process.env.PERLTK_SCALE = String(scale)));
  afterAll(() => delete process.env.PERLTK_SCALE);
  const app = useApplication();

  /** How many bytes of the picture change when all of it is painted again. */
  function staleBytes(top) {
    const before = top.update().snapshot().data;
    for (const background of ['red', top.cget('background')]) top.configure({ background });
    return top
      .update()
      .snapshot()
      .data.filter((byte, at) => byte !== before[at]).length;
  }

  test('sizes stay in the pixels of Tk, and the picture has more', () => {
    const label = app.mw.Label({ text: 'Hello', font: 'Courier -20' }).pack().update();
    expect([label.width(), label.height()]).toEqual([66, 29]);
    app.mw.geometry('200x100');
    expect(app.mw.update().snapshot()).toMatchObject({ width: 200 * scale, height: 100 * scale });
  });

  test('neighbours meet with no seam, and borders are as sharp as at 1', () => {
    app.mw.configure({ bg: '#00ff00' });
    for (let cell = 0; cell < 49; cell++) {
      const [row, column] = [Math.floor(cell / 7), cell % 7];
      const look = { bg: '#ff0000', highlightthickness: cell % 2, highlightbackground: '#0000ff' };
      app.mw.Frame({ width: 3 + column, height: 3 + row, ...look }).grid({ row, column });
    }
    const picture = app.mw.update().snapshot();
    expect(countOf(picture, '#ff0000') + countOf(picture, '#0000ff')).toBe(picture.width * picture.height);
  });

  test('painting by damage gives what a full repaint does', () => {
    app.mw.geometry('180x150');
    const variable = Tk.ref(0);
    const widgets = KINDS.map((kind) =>
      app.mw[kind]({ text: kind, ...(/^[CR]/.test(kind) && { variable }) }),
    );
    const step = fc.tuple(fc.nat(KINDS.length - 1), fc.constantFrom(...CHANGES), fc.nat(120), fc.nat(120));
    for (const [at, change, x, y] of fc.sample(step, { seed: 804, numRuns: 50 })) {
      widgets[at].configure(change);
      if (x % 2) widgets[at].place({ x, y });
      variable.value = y % 3 ? y % 3 : '';
      expect([change, staleBytes(app.mw)]).toEqual([change, 0]);
    }
  });

  test('so it does in a menu of several columns', () => {
    const types = ['command', 'checkbutton', 'radiobutton', 'cascade'];
    const menuitems = [...types, ...types, 'command'].map((type, at) => [
      type,
      type,
      { columnbreak: at % 3 === 0, font: `Times ${8 + at}` },
    ]);
    const menu = app.mw.Menu({ tearoff: false, menuitems });
    menu.post(300, 300);
    for (const index of [0, 4, 1, 6, 2, 3, 8, 5, 'none']) {
      menu.activate(index);
      menu.invoke(index);
      expect([index, staleBytes(menu)]).toEqual([index, 0]);
    }
  });
});
