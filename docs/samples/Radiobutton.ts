import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const paper = Tk.ref('A4');
for (const value of ['A4', 'A5', 'Letter']) {
  mw.Radiobutton({ text: value, value, variable: paper }).pack({
    anchor: 'w',
    padx: 20,
    pady: 2,
  });
}
await Tk.MainLoop();
