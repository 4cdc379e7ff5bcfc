// The options that buttons take from the manuals of other Tks.
import * as Tk from 'perltk-ts';
import { countOf, useApplication } from '../../support/application.js';

const app = useApplication();
const [RED, GREEN, BLUE, WHITE, BLACK] = ['#ff0000', '#00ff00', '#0000ff', '#ffffff', '#000000'];
const BIG = { text: 'Hill', font: 'Helvetica -40', fg: BLACK, bg: WHITE, bd: 0, highlightthickness: 0 };

const make = (kind, options) => app.mw[kind]({ ...BIG, ...options }).pack();
const count = (widget, color) => countOf(widget.update().snapshot(), color);
const picture = (widget) => Buffer.from(widget.update().snapshot().data).toString('base64');

function swatch(color) {
  const image = app.mw.Photo({ width: 10, height: 10 });
  image.put(color, { to: [0, 0, 10, 10] });
  return image;
}

test('they match by their full name only', () => {
  const box = make('Checkbutton', { disabled: RED });
  expect(box.cget('disabledforeground')).toBe(RED);
  expect(() => box.configure({ tristateval: 2 })).toThrow('unknown option');
});

describe.each([
  ['Checkbutton', { onvalue: 1 }],
  ['Radiobutton', { value: 1 }],
])('a %s', (kind, on) => {
  let variable;
  beforeEach(() => (variable = Tk.ref(0)));
  const whenHolding = (values, look) => values.map((value) => ((variable.value = value), look()));

  test.each([true, false])('has a third look for its tristatevalue, with indicatoron %s', (indicatoron) => {
    const button = make(kind, { ...on, variable, indicatoron, bd: 2 });
    const looks = () => new Set(whenHolding([0, 1, ''], () => picture(button))).size;
    expect(looks()).toBe(2);
    button.configure({ tristatevalue: '' });
    expect(looks()).toBe(3);
    button.invoke();
    expect(variable.value).toBe(1);
  });

  test('shows tristateimage only in place of an image', () => {
    const images = { image: swatch(RED), selectimage: swatch(GREEN), tristateimage: swatch(BLUE) };
    const button = make(kind, { ...on, variable, tristatevalue: 'some', ...images });
    const shown = () => [RED, GREEN, BLUE].find((color) => count(button, color));
    expect(whenHolding([0, 1, 'some'], shown)).toEqual([RED, GREEN, BLUE]);
    button.configure({ image: '' });
    expect(shown()).toBeUndefined();
  });

  test('has its indicator in the colour of selector, and none if that is empty', () => {
    const button = make(kind, { ...on, variable, selector: GREEN, selectcolor: RED });
    expect(whenHolding([0, 1], () => count(button, GREEN) > 0)).toEqual([false, true]);
    button.configure({ selector: '' });
    expect(picture(button)).toBe(picture(make('Label')));
  });

  test('stores a string with stringvalue', () => {
    make(kind, { ...on, variable, stringvalue: true }).invoke();
    expect(variable.value).toBe('1');
  });
});

describe.each(['Button', 'Checkbutton', 'Radiobutton'])('a %s', (kind) => {
  test('takes a negative width as a minimum', () => {
    const widthOf = (options) => make(kind, options).reqwidth();
    expect(widthOf({ width: -10 })).toBe(widthOf({ width: 10 }));
    expect(widthOf({ width: -1 })).toBe(widthOf({}));
    expect(widthOf({ image: swatch(RED), width: -50 })).toBe(widthOf({ image: swatch(RED), width: 50 }));
  });

  test('uses disabledcolor and disabledbackground only while it is disabled', () => {
    const button = make(kind, { disabledcolor: RED, disabledforeground: GREEN, disabledbackground: BLUE });
    const colors = () => [RED, GREEN, BLUE, BLACK].filter((color) => count(button, color));
    expect(colors()).toEqual([BLACK]);
    button.configure({ state: 'disabled' });
    expect(colors()).toEqual([RED, BLUE]);
  });
});

describe('text attributes', () => {
  test.each([
    ['bold', { font: 'Helvetica -40 bold' }],
    [['underline', 'bold'], { font: 'Helvetica -40 bold underline' }],
    ['reverse', { fg: WHITE, bg: BLACK }],
    ['dim', { fg: '#7f7f7f' }],
    ['normal', {}],
  ])('%j looks like %j', (attributes, plain) => {
    expect(picture(make('Button', { attributes }))).toBe(picture(make('Button', plain)));
  });

  test('each state has its own, and the size stays', () => {
    const options = { attributes: 'underline', activeattributes: 'bold', disabledattributes: 'normal' };
    const button = make('Button', { ...options, activebackground: WHITE, disabledforeground: BLACK });
    const [normal, active, disabled] = ['normal', 'active', 'disabled'].map((state) => {
      button.configure({ state });
      return { ink: count(button, BLACK), width: button.width() };
    });
    expect(Math.min(normal.ink, active.ink)).toBeGreaterThan(disabled.ink);
    expect([active.ink === normal.ink, active.width]).toEqual([false, normal.width]);
  });

  test('blink hides and shows the text', async () => {
    const button = make('Button', { attributes: 'blink' });
    const seen = new Set();
    while (seen.add(count(button, BLACK) > 0).size < 2) await app.mw.afterAsync(50);
    expect(button.cget('attributes')).toEqual(['blink']);
  });

  test('the underlined character has its own colour and attributes', () => {
    const button = make('Button', { underline: 0, underlineforeground: RED });
    const underlined = count(button, RED);
    button.configure({ underlineattributes: 'normal' });
    expect(count(button, RED)).toBeLessThan(underlined);
    button.configure({ underlineattributes: 'reverse' });
    expect(count(button, RED)).toBeGreaterThan(2 * underlined);
    button.configure({ underline: -1 });
    expect(count(button, RED)).toBe(0);
  });

  test('an unknown one is refused', () => {
    expect(() => make('Button', { attributes: 'bold loud' })).toThrow('bad attribute "loud"');
  });
});
