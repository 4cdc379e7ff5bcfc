import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const list = mw.Listbox({ selectmode: 'extended', height: 5 }).pack();
list.insert('end', 'apple', 'pear', 'plum', 'quince');
list.selectionSet(1);
list.bind('<<ListboxSelect>>', () => console.log(list.curselection()));
await Tk.MainLoop();
