import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow();

typeOf(Tk.numberRef(50)).is<Tk.Ref<number>>();

// An Optionmenu's command gets the values of its options.
mw.Optionmenu({ options: ['a', 'b'], command: (value) => typeOf(value).is<'a' | 'b'>() });
mw.Optionmenu({
  options: [
    ['One', 1],
    ['Two', 2],
  ],
  command: (value) => typeOf(value).is<1 | 2>(),
});
declare const names: string[];
mw.Optionmenu({ command: (value) => typeOf(value).is<string>(), options: names });
mw.Optionmenu({ options: names, command: (value: 'a' | 'b') => value });
mw.Optionmenu({ options: [1, 2], command: (value: number) => value, variable: Tk.ref(1) });
mw.Optionmenu({ options: [1, 2], command: [(first: string, value: number) => first + value, 'a'] });
mw.Optionmenu({ command: (value: string) => value });
mw.Optionmenu('-options', [1, 2]);
mw.Optionmenu();
// @ts-expect-error The values are numbers.
mw.Optionmenu({ options: [1, 2], command: (value: string) => value });
// @ts-expect-error No such option.
mw.Optionmenu({ options: [1, 2], comand: () => 0 });

// A radiobutton's value fits its variable.
const side = Tk.ref<'left' | 'right'>('left');
mw.Radiobutton({ variable: side, value: 'right' });
for (const value of names) mw.Radiobutton({ variable: side, value });
mw.Radiobutton({ variable: Tk.ref(), value: 3 });
mw.Radiobutton({ variable: Tk.ref(0), value: 3 });
mw.Radiobutton({ variable: Tk.ref(false), value: true });
mw.Radiobutton({ value: 3 });
mw.ProgressBar({ variable: Tk.ref(0), value: '3' });
// @ts-expect-error Not one of the variable's words.
mw.Radiobutton({ variable: side, value: 'rihgt' });
// @ts-expect-error The variable holds numbers.
mw.Menu().radiobutton({ label: 'A', variable: Tk.ref(0), value: 'a' });

// A slip in a method's name is refused, and a method that the type does not know is let through.
declare const any: Tk.Widget;
mw.Button({ command: [mw, 'destroy'] });
mw.Button({ command: ['destroy', mw] });
mw.Button({ command: [any, 'invoke'] });
mw.Button({ command: [any, 'get'] });
mw.Button({ command: [mw, names[0]] });
mw.bind('<1>', ['configure', { title: 'a' }]);
// @ts-expect-error A slip.
mw.Button({ command: [mw, 'destory'] });
// @ts-expect-error A slip.
mw.after(1, ['iconfy', mw]);
// @ts-expect-error A slip.
mw.bind('<Escape>', [mw, 'destory']);

mw.Label({ background: undefined }).pack({ side: undefined });

export function choices<Value extends string>(variable: Tk.Ref<Value>, value: Value): void {
  mw.Radiobutton({ variable, value });
  mw.Optionmenu({ options: [value], command: (chosen: Value) => chosen });
}

// @ts-expect-error A slip in a pair's value is still a mismatch.
mw.Optionmenu({ options: [['One', 1]], command: (value: string) => value });
// @ts-expect-error No command.
mw.Optionmenu({ command: 3 });
mw.Optionmenu({ options: ['a', ['One', 1]], command: (value) => typeOf(value).is<'a' | 1>() });
