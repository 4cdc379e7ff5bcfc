import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const editor = mw.TextUndo({ width: 30, height: 4 }).pack();
editor.insert('end', 'Every change can be undone.');
mw.Button({ text: 'Undo', command: () => editor.undo() }).pack({ pady: 4 });
await Tk.MainLoop();
