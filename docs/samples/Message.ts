import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const text = 'The file has changed on disk since it was opened.';
mw.Message({ text, aspect: 300 }).pack();
await Tk.MainLoop();
