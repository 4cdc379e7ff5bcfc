import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const group = mw.LabFrame({ label: 'Paper', labelside: 'acrosstop' });
group.Checkbutton({ text: 'Both sides' }).pack({ padx: 8, pady: 8 });
group.pack({ padx: 4, pady: 4 });
await Tk.MainLoop();
