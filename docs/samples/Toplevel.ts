import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
mw.Label({ text: 'The main window', anchor: 'nw', width: 20, height: 5 }).pack();
const about = mw.Toplevel({ title: 'About' });
about.geometry('+70+30');
about.Label({ text: 'Version 1.0' }).pack({ padx: 20, pady: 4 });
about.Button({ text: 'Close', command: [about, 'destroy'] }).pack({ pady: 4 });
await Tk.MainLoop();
