import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const done = Tk.ref(0);
mw.ProgressBar({
  length: 200,
  width: 20,
  variable: done,
  colors: [0, 'forest green', 50, 'gold'],
}).pack({ padx: 8, pady: 8 });
done.value = 70;
await Tk.MainLoop();
