import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const list = mw.Listbox({ height: 6 }).pack({ side: 'left' });
const bar = mw.Scrollbar({ command: ['yview', list] });
bar.pack({ side: 'left', fill: 'y' });
list.configure({ yscrollcommand: ['set', bar] });
for (let line = 1; line <= 20; line++) list.insert('end', `Line ${line}`);
await Tk.MainLoop();
