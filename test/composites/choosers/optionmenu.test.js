import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';

const app = useApplication();
const options = [
  ['One', 1],
  ['Two', 2],
];

test.each(['variable', 'textvariable'])('a configure that fails does not link its %s', (name) => {
  const chooser = app.mw.Optionmenu({ options });
  const [own, other] = [chooser.cget(name), Tk.ref(2)];
  expect(() => chooser.configure({ [name]: other, relief: 'wobbly' })).toThrow('bad relief');
  expect(chooser.cget(name)).toBe(own);
  expect(chooser.cget('text')).toBe('One');
  chooser.setOption('Two', 2);
  expect([chooser.cget('text'), other.value]).toEqual(['Two', 2]);
});

test('the choice stays when the variable is unlinked', () => {
  const variable = Tk.ref();
  const chooser = app.mw.Optionmenu({ options, variable });
  variable.value = 2;
  chooser.configure({ variable: '' });
  variable.value = 1;
  expect([chooser.cget('text'), chooser.cget('variable').value]).toEqual(['Two', 2]);
});

test('a width given at creation holds against a longer choice', () => {
  const widthWith = (given) => app.mw.Optionmenu({ options: ['Unidirectional'], ...given }).cget('width');
  expect([widthWith({ width: 9 }), widthWith({})]).toEqual([9, 14]);
});
