import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const apple = mw.Label({ text: 'Drag me' }).pack();
const basket = mw.Listbox({ height: 3 }).pack();
apple.DragDrop({ text: 'Apple' });
basket.DropSite({
  dropcommand: (selection) => basket.insert('end', basket.SelectionGet({ selection })),
});
await Tk.MainLoop();
