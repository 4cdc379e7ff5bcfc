import * as Tk from 'perltk-ts';
import { countOf, useApplication } from '../support/application.js';

const app = useApplication();
const isOn = (button) => countOf(button.update().snapshot(), '#ff0000') > 0;

test('a write reaches every widget and listener, and runs no command', () => {
  const [name, heard] = [Tk.ref('a'), []];
  const button = app.mw.Button({ textvariable: name, command: () => heard.push('command') });
  name.on('change', (now, before) => heard.push([now, before, button.cget('text')]));
  name.value = 'b';
  name.value = 'b';
  expect(heard).toEqual([
    ['b', 'a', 'b'],
    ['b', 'b', 'b'],
  ]);
});

test("values match as with Perl's eq, and are stored in the type given", () => {
  const variable = Tk.ref();
  const box = app.mw.Checkbutton({ variable, selectcolor: 'red' }).pack();
  const shown = [1, '1', true, 0, '1.0', false, undefined].map(
    (value) => ((variable.value = value), isOn(box)),
  );
  expect(shown).toEqual([true, true, true, false, false, false, false]);
  for (const onvalue of [2, '2', true]) {
    box.configure({ onvalue });
    box.select();
    expect(variable.value).toBe(onvalue);
  }
});

test('an undefined variable holds the empty string', () => {
  const variable = Tk.ref('x');
  const none = app.mw.Radiobutton({ variable, value: '', selectcolor: 'red' }).pack();
  expect(isOn(none)).toBe(false);
  variable.value = undefined;
  expect(isOn(none)).toBe(true);
});

test('a widget lets go of a variable that is replaced', () => {
  const [first, second] = [Tk.ref('first'), Tk.ref('second')];
  const label = app.mw.Label({ textvariable: first });
  label.configure({ textvariable: second });
  first.value = 'ignored';
  expect(label.cget('text')).toBe('second');
});

describe('a slot', () => {
  class Settings {
    wrap = 0;
  }

  test.each([
    ['an object', () => [{ wrap: 0 }, 'wrap']],
    ['an array', () => [[0, 0], 1]],
    ['an instance', () => [new Settings(), 'wrap']],
    ['an object that lacks the key', () => [{}, 'wrap']],
  ])('of %s is linked both ways', (_, make) => {
    const [holder, key] = make();
    const box = app.mw.Checkbutton({ variable: Tk.ref(holder, key), selectcolor: 'red' }).pack();
    holder[key] = 1;
    expect(isOn(box)).toBe(true);
    box.invoke();
    expect(JSON.parse(JSON.stringify(holder))[key]).toBe(0);
    expect(Tk.ref(holder, key)).toBe(box.cget('variable'));
  });

  test.each([
    ['a frozen object', Object.freeze({ a: 1 }), 'a'],
    ["an array's length", [], 'length'],
    ['an accessor', new Map(), 'size'],
    ['a string', 'text', 'length'],
  ])('of %s is refused', (_, holder, key) => {
    expect(() => Tk.ref(holder, key)).toThrow(Tk.TkError);
  });
});
