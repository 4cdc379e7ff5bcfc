import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const help = mw.ROText({ width: 30, height: 4, wrap: 'word' }).pack();
help.insert('end', 'This text can be selected and copied, but not changed.');
await Tk.MainLoop();
