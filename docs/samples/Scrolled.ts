import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const list = mw.Scrolled('Listbox', { scrollbars: 'se', height: 6 }).pack();
for (let line = 1; line <= 20; line++) {
  list.insert('end', `Line ${line} is too long for the list to show`);
}
await Tk.MainLoop();
