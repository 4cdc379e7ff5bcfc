import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
mw.Dirlist({ directory: '.', command: (path) => console.log(path) }).pack();
await Tk.MainLoop();
