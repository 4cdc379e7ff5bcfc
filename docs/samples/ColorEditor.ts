import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const editor = mw.ColorEditor({ title: 'Colours', widgets: [mw], color: 'wheat' });
mw.Button({ text: 'Colours...', command: () => editor.Show() }).pack();
await Tk.MainLoop();
