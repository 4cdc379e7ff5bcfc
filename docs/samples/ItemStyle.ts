import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const list = mw.HList({ columns: 2, height: 3 }).pack();
const money = list.ItemStyle('text', { anchor: 'e', foreground: 'dark green' });
list.add('tea', { text: 'Tea' });
list.itemCreate('tea', 1, { text: '2.40', style: money });
await Tk.MainLoop();
