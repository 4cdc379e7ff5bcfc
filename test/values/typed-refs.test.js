import { jest } from '@jest/globals';
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

/** What the variable holds after each key. */
function typedInto(variable, keys) {
  const entry = app.mw.Entry({ textvariable: variable }).pack();
  entry.focus();
  entry.delete(0, 'end');
  return [[...keys].map((key) => app.user.type(key) && variable.value), entry.get()];
}

test('a ref of a number gets one whenever the text is how that number prints', () => {
  expect(typedInto(Tk.ref(50), '-1.50')).toEqual([['-', -1, '-1.', -1.5, '-1.50'], '-1.50']);
  expect(typedInto(Tk.ref(50), '07')).toEqual([[0, '07'], '07']);
  expect(typedInto(Tk.ref('50'), '12')).toEqual([['1', '12'], '12']);
});

test('a spinbox and a BrowseEntry keep a number a number', () => {
  const level = Tk.ref(50);
  app.mw.Spinbox({ from: 0, to: 99, textvariable: level }).invoke('buttonup');
  expect(level.value).toBe(51);
  app.mw.BrowseEntry({ variable: level, choices: [10, 20] });
  expect(level.value).toBe(10);
});

test('a numberRef is always a number, and the entry keeps its text', () => {
  const volts = Tk.numberRef(50);
  expect(typedInto(volts, '-01.50x')).toEqual([[50, -0, -1, -1, -1.5, -1.5, -1.5], '-01.50x']);
  volts.value = -1.5;
  expect(app.mw.children()[0].get()).toBe('-1.5');
  app.mw.Radiobutton({ variable: volts, value: -1.5 }).deselect();
  expect(volts.value).toBe(-1.5);
  expect(() => Tk.numberRef('many')).toThrow("'many' isn't numeric");
});

test("the entry follows a listener's correction", () => {
  const percent = Tk.numberRef(0);
  percent.on('change', (value) => value > 100 && (percent.value = 100));
  expect(typedInto(percent, '250')).toEqual([[2, 25, 100], '100']);
});

test.each([
  [false, {}, [true, false]],
  [0, {}, [1, 0]],
  [false, { onvalue: 1, offvalue: 0 }, [1, 0]],
  [false, { onvalue: 'on' }, ['on', 0]],
])('from %j, check buttons and entries with %j write %j', (initial, values, written) => {
  for (const make of [
    (variable) => app.mw.Checkbutton({ variable, ...values }),
    (variable) => {
      const menu = app.mw.Menu({ menuitems: [['checkbutton', 'A', { variable, ...values }]] });
      return { invoke: () => menu.invoke('A') };
    },
  ]) {
    const variable = Tk.ref(initial);
    const control = make(variable);
    expect(written.map(() => (control.invoke(), variable.value))).toEqual(written);
  }
});

test.each(['Frame', 'Button', 'Entry', 'Listbox', 'Menu', 'LabEntry', 'Optionmenu', 'Tree'])(
  'a %s that is made with undefined for any option has its default',
  (kind) => {
    const plain = (widget) => widget.configure().filter((row) => typeof row[4] !== 'object');
    const rows = plain(app.mw[kind]());
    const given = Object.fromEntries(rows.map(([name]) => [name, undefined]));
    expect(plain(app.mw[kind](given)).map((row) => row[4])).toEqual(rows.map((row) => row[4]));
  },
);

test('later, undefined changes nothing, except to empty what can be empty', () => {
  const button = app.mw.Button({ background: 'red', command: () => 1 }).pack({ side: undefined });
  button.configure({ background: undefined, command: undefined });
  expect([button.cget('background'), button.cget('command')]).toEqual(['red', undefined]);
  const field = app.mw.LabEntry({ background: 'red' });
  field.configure({ background: undefined });
  expect(field.cget('background')).toBe('red');
  const canvas = app.mw.Scrolled('Canvas', { scrollbars: undefined });
  expect(canvas.itemcget(canvas.createLine(0, 0, 1, 1, { width: undefined }), 'width')).toBe(1);
});

test("the web's names for events get a hint", () => {
  const printed = jest.spyOn(console, 'error').mockImplementation(() => {});
  app.mw.bind('hello', () => {});
  app.mw.bind('click', () => {});
  expect(printed.mock.calls).toEqual([
    ["Tk: bind('click') waits for the keys c, l, i, c, k; did you mean <Button-1>?"],
  ]);
  printed.mockRestore();
  expect(() => app.mw.bind('<keydown>', () => {})).toThrow('did you mean <KeyPress>?');
});

test.each([
  ['command', { lable: 'A' }, 'did you mean -label?'],
  ['command', { text: 'A' }, 'did you mean -label?'],
  ['cascade', { label: 'A', menuitem: [] }, 'did you mean -menuitems?'],
])("a slip in a menu's %s %j is named", (type, options, hint) => {
  expect(() => app.mw.Menu()[type](options)).toThrow(hint);
});
