import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
mw.DirTree({ directory: '/usr', command: (path) => console.log(path) }).pack();
await Tk.MainLoop();
