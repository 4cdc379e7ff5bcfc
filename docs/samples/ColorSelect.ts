import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
mw.ColorSelect({ color: 'orange' }).pack();
await Tk.MainLoop();
