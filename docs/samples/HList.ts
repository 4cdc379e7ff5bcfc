import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const list = mw.HList({ columns: 2, header: true, separator: '/', height: 5 });
list.headerCreate(0, { text: 'Name' });
list.headerCreate(1, { text: 'Size' });
list.add('docs', { text: 'docs' });
list.add('docs/notes', { text: 'notes' });
list.itemCreate('docs/notes', 1, { text: 120 });
list.pack();
await Tk.MainLoop();
