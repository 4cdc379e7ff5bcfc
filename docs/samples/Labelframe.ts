import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const group = mw.Labelframe({ text: 'Paper' }).pack({ padx: 8, pady: 8 });
group.Checkbutton({ text: 'Both sides' }).pack({ padx: 8, pady: 8 });
await Tk.MainLoop();
