import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const tiler = mw.Scrolled('Tiler', { columns: 4, rows: 2, scrollbars: 'e' }).pack();
for (let day = 1; day <= 14; day++) tiler.Manage(tiler.Button({ text: day }));
await Tk.MainLoop();
