import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const list = mw.TextList({ width: 20, height: 4 }).pack();
list.insert('end', 'apples', 'pears', 'plums');
list.tagConfigure('late', { foreground: 'red' });
list.tagAdd('late', 2, 2);
list.selectionSet(0, 0);
await Tk.MainLoop();
