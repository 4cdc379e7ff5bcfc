import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const look = { width: 12, height: 5, background: 'white' };
const folders = mw.Label({ text: 'Folders', ...look }).pack({ side: 'left', fill: 'y' });
mw.Adjuster().packAfter(folders, { side: 'left' });
mw.Label({ text: 'Files', ...look }).pack({ fill: 'both', expand: true });
await Tk.MainLoop();
