import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const save = mw.Button({ text: 'Save' }).pack({ padx: 30, pady: 12 });
mw.Balloon().attach(save, { balloonmsg: 'Writes the file' });
await Tk.MainLoop();
