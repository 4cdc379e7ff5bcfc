import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const text = mw.ReindexedROText({ width: 24, height: 3 }).pack();
text.insert('end', 'zero\none');
text.insert('1.0', 'line ');
await Tk.MainLoop();
