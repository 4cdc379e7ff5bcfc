import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const name = mw.Label({ text: 'Untitled', width: 24, height: 3 }).pack();
const editor = mw.FloatEntry({ value: 'Untitled' });
editor.configure({
  command(text) {
    name.configure({ text });
    editor.unpost();
  },
});
editor.post(12, 12);
await Tk.MainLoop();
