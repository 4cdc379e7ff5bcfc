import * as Tk from 'perltk-ts';
import { countOf, useApplication } from '../../support/application.js';

const app = useApplication();
const values = ['Small', 'A much larger one', 'Small'];
let choice, variable, calls;

beforeEach(() => {
  [variable, calls] = [Tk.ref(1), []];
  const command = () => calls.push(variable.value);
  choice = app.mw.Choicebutton({ values, variable, command }).pack().update();
});

test('it shows the value whose index the variable holds', () => {
  expect([choice.get(), choice.getvalue(), choice.cget('text')]).toEqual([1, values[1], values[1]]);
  expect([choice.get('Small'), choice.get('Huge'), choice.getvalue(2), choice.valuecount()]).toEqual([
    0,
    -1,
    'Small',
    3,
  ]);
});

test('the variable is followed only where it holds an integer in range', () => {
  const followed = [0, '2', 3, -1, 0.5, 'x', undefined].map(
    (value) => ((variable.value = value), choice.get()),
  );
  expect([followed, calls]).toEqual([[0, 2, 2, 2, 2, 2, 2], []]);
});

test('set and setvalue write the variable, and invoke also runs the command', () => {
  choice.set(2);
  expect(variable.value).toBe(2);
  choice.setvalue('Small');
  expect([variable.value, calls]).toEqual([0, []]);
  expect(choice.invoke(1)).toBe(1);
  choice.configure({ state: 'disabled' });
  expect([choice.invoke(0), calls, choice.get()]).toEqual([undefined, [1], 1]);
});

test.each([
  ['set', 3],
  ['set', 'x'],
  ['setvalue', 'Huge'],
  ['getvalue', -1],
  ['invoke', undefined],
  ['configure', { values: ['a'], width: 'wide' }],
  ['configure', { values: ['a'], variable: 0 }],
  ['configure', { variable: Tk.ref(0), selectcolor: 'ultraviolet' }],
])('%s(%j) is refused, and changes nothing', (method, argument) => {
  expect(() => choice[method](argument)).toThrow(Tk.TkError);
  expect([choice.get(), choice.cget('values'), choice.cget('variable'), calls]).toEqual([
    1,
    values,
    variable,
    [],
  ]);
});

test('one that was made without values has none after a configure that fails', () => {
  const empty = app.mw.Choicebutton();
  expect(() => empty.configure({ values, width: 'wide' })).toThrow(Tk.TkError);
  expect([empty.cget('values'), empty.cget('text')]).toEqual([[], '']);
});

test('the user chooses with the mouse or the keys', () => {
  const menu = choice.menu();
  app.user
    .click(choice)
    .click(menu, 10, menu.yposition(2) + 5)
    .away();
  choice.focus();
  app.user.key('space').key('Return');
  expect([calls, menu.ismapped()]).toEqual([[2, 0], false]);
});

test('it is as wide as its widest value, unless it is given a size', () => {
  const width = choice.reqwidth();
  choice.set(0);
  expect(choice.reqwidth()).toBe(width);
  choice.configure({ values: ['Small'] });
  expect(choice.reqwidth()).toBeLessThan(width);
  choice.configure({ width: '1i', height: 40 });
  expect([choice.reqwidth(), choice.reqheight()]).toEqual([96, 40]);
});

test('with no values, nothing is chosen', () => {
  choice.configure({ values: [] });
  app.user.click(choice).key('Escape');
  expect([choice.get(), choice.getvalue(), choice.cget('text'), choice.valuecount()]).toEqual([
    -1,
    '',
    '',
    0,
  ]);
});

test('selectcolor marks the chosen value in the menu', () => {
  const marked = (selectcolor) => {
    choice.configure({ selectcolor });
    choice.Post();
    return countOf(choice.menu().update().snapshot(), '#00ff00') > 0;
  };
  expect([marked('#00ff00'), marked('')]).toEqual([true, false]);
});
