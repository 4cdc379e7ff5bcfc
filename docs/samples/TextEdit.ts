import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const editor = mw.TextEdit({ width: 30, height: 4 }).pack();
editor.SetGUICallbacks([]);
editor.insert('end', 'print(join(" ", @words));');
editor.SetCursor('1.17');
editor.HighlightAllPairsBracketingCursor();
await Tk.MainLoop();
