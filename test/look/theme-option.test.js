import * as Tk from 'perltk-ts';
import { PEER } from '../../dist/core/tree/handle.js';
import { colorAt, countOf, useApplication } from '../support/application.js';

const app = useApplication();
const [CLASSIC, LIGHT, DARK] = ['#d9d9d9', '#f5f5f7', '#252528'];

afterEach(() => void delete process.env.PERLTK_THEME);

test('the theme is classic until it is set, and its change is an event', () => {
  const { mw } = app;
  const seen = [];
  mw.bind('<<ThemeChanged>>', () => seen.push(mw.cget('background')));
  expect([mw.cget('theme'), mw.cget('background')]).toEqual(['classic', CLASSIC]);
  for (const theme of ['dark', 'dark', 'light']) (mw.configure({ theme }), mw.update());
  expect([mw.cget('theme'), seen]).toEqual(['light', [DARK, LIGHT]]);
  expect(mw.configure('background').slice(3)).toEqual([LIGHT, LIGHT]);
});

test('PERLTK_THEME gives the default, and the option overrules it', () => {
  process.env.PERLTK_THEME = 'dark';
  const windows = [new Tk.MainWindow(), new Tk.MainWindow({ theme: 'classic' })];
  expect(windows.map((each) => [each.cget('theme'), each.cget('background')])).toEqual([
    ['dark', DARK],
    ['classic', CLASSIC],
  ]);
  for (const each of windows) each.destroy();
  process.env.PERLTK_THEME = 'blue';
  expect(() => new Tk.MainWindow()).toThrow(
    'bad PERLTK_THEME "blue": must be classic, light, dark, or system',
  );
  expect(Tk.MainWindow.Existing()).toEqual([app.mw]);
});

test('system follows the display', () => {
  const { display } = app.mw[PEER].app.screen;
  app.mw.configure({ theme: 'system' });
  expect(app.mw.cget('background')).toBe(LIGHT);
  display.prefersDark = () => true;
  display.onInput({ type: 'colorScheme' });
  expect([app.mw.update().cget('background'), app.mw.cget('theme')]).toEqual([DARK, 'system']);
  expect([app.mw, app.mw.Toplevel()].map((each) => each[PEER].shell.properties.isDark)).toEqual([true, true]);
});

test.each([
  ['pink', 'bad theme "pink"'],
  [{ base: 'classic' }, 'bad base theme "classic"'],
  [{ windw: 'red' }, 'unknown theme setting "windw"'],
  [{ window: 'nocolour' }, 'unknown color name "nocolour"'],
  [{ radius: 500 }, 'bad radius "500": must be a number from 0 to 20'],
])('the theme %j is refused, and changes nothing', (theme, message) => {
  app.mw.configure({ theme: 'dark' });
  expect(() => app.mw.configure({ theme })).toThrow(message);
  expect([app.mw.cget('theme'), app.mw.cget('background')]).toEqual(['dark', DARK]);
});

test('accent colours a tick, and a derived theme reads back', () => {
  const theme = { base: 'dark', window: '#102030', radius: 0 };
  app.mw.configure({ theme, accent: '#ff8800' });
  const box = app.mw
    .Checkbutton({ variable: Tk.ref(1) })
    .pack()
    .update();
  expect(countOf(box.snapshot(), '#ff8800')).toBeGreaterThan(150);
  expect([app.mw.cget('theme'), box.cget('background')]).toEqual([theme, '#102030']);
});

describe('what a program chose wins', () => {
  test("in options, even where it is classic's default", () => {
    const button = app.mw.Button({ background: CLASSIC, padx: '3m' });
    app.mw.configure({ theme: 'dark' });
    expect(['background', 'padx', 'pady'].map((name) => button.cget(name))).toEqual([CLASSIC, '3m', 4]);
  });

  test('in the option database', () => {
    app.mw.optionAdd('*Entry.background', 'wheat');
    const entries = [app.mw.Entry()];
    app.mw.configure({ theme: 'dark' });
    entries.push(app.mw.Entry());
    expect(entries.map((each) => each.cget('background'))).toEqual(['wheat', 'wheat']);
  });

  test('in a palette, set before or after the theme', () => {
    app.mw.configure({ theme: 'dark' });
    const entries = [app.mw.Entry()];
    app.mw.setPalette('wheat');
    entries.push(app.mw.Entry());
    app.mw.configure({ theme: 'light' });
    expect(entries.map((each) => each.cget('background'))).toEqual(['wheat', 'wheat']);
  });

  test('in a menu and its menubar', () => {
    const menu = app.mw.Menu({ background: 'wheat', menuitems: [['command', 'File']] });
    app.mw.configure({ menu });
    app.mw.configure({ theme: 'dark' });
    const bar = app.mw.children().find((child) => child !== menu);
    expect([bar.cget('background'), bar.cget('borderwidth')]).toEqual(['wheat', 1]);
  });

  test('but not in a configure that failed', () => {
    const field = app.mw.LabEntry();
    expect(() => field.configure({ background: 'red', width: 'wide' })).toThrow('wide');
    app.mw.configure({ theme: 'dark' });
    expect(field.Subwidget('entry').cget('background')).toBe('#1b1b1e');
  });
});

test("a composite's parts keep their own defaults, and follow a change", () => {
  class Row extends Tk.Frame {
    Populate(options) {
      super.Populate(options);
      this.Component('Entry', 'field').pack();
    }
  }
  app.mw.configure({ theme: 'light' });
  const fields = [new Row(app.mw), new Row(app.mw, { background: 'wheat' })].map((row) =>
    row.Subwidget('field'),
  );
  expect(fields.map((each) => each.cget('background'))).toEqual(['#fefeff', 'wheat']);
  app.mw.configure({ theme: 'classic' });
  expect(fields.map((each) => each.cget('background'))).toEqual([CLASSIC, 'wheat']);
});

test('a rounded corner shows what the widget lies on', () => {
  app.mw.configure({ theme: 'light' });
  const frame = app.mw.Frame({ background: '#336699' }).pack();
  const button = app.mw.Button({ highlightthickness: 0 }).pack({ in: frame }).update();
  expect(colorAt(button.snapshot(), 0, 0)).toBe('#336699');
});

test("a dark canvas's default pen prints dark", () => {
  app.mw.configure({ theme: 'dark' });
  const canvas = app.mw.Canvas().pack().update();
  canvas.createText(20, 20, { text: 'x' });
  const shares = /([\d.]+) ([\d.]+) ([\d.]+) setrgbcolor/.exec(canvas.postscript()).slice(1).map(Number);
  expect(Math.max(...shares)).toBeLessThan(0.2);
});

describe.each(['classic', 'light'])('in %s', (theme) => {
  beforeEach(() => app.mw.configure({ theme }));

  test.each(['Entry', 'Spinbox'])('the placeholder of an %s shows only while it is empty', (kind) => {
    const field = app.mw[kind]({
      placeholder: 'IIII',
      placeholderforeground: '#cc0000',
      font: 'Helvetica -30 bold',
    });
    const hint = () => countOf(field.update().snapshot(), '#cc0000');
    field.pack();
    expect([hint() > 100, field.get()]).toEqual([true, '']);
    field.insert(0, 'x');
    expect(hint()).toBe(0);
  });

  test('a switch is a wider checkbutton whose knob moves', () => {
    const [check, toggle] = ['check', 'switch'].map((appearance) =>
      app.mw.Checkbutton({ appearance }).pack().update(),
    );
    const off = toggle.snapshot().data;
    app.user.click(toggle).away();
    expect([toggle.Value, toggle.width() > check.width() + 10]).toEqual([1, true]);
    expect(toggle.snapshot().data).not.toEqual(off);
  });
});
