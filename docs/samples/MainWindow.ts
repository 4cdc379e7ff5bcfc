import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
mw.title('Hello');
mw.Label({ text: 'Hello, world' }).pack({ padx: 30, pady: 8 });
mw.Button({ text: 'Quit', command: [mw, 'destroy'] }).pack({ pady: 8 });
await Tk.MainLoop();
