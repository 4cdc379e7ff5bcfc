import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const bar = mw.Frame({ relief: 'groove', borderwidth: 2 }).pack({ padx: 8, pady: 8 });
for (const text of ['Open', 'Save']) {
  bar.Button({ text }).pack({ side: 'left', padx: 6, pady: 6 });
}
await Tk.MainLoop();
