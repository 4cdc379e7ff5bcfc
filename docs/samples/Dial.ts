import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const volume = Tk.ref(40);
mw.Dial({
  label: 'Volume',
  tickinterval: 25,
  minortickinterval: 5,
  variable: volume,
}).pack({ padx: 8, pady: 8 });
await Tk.MainLoop();
