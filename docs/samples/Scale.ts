import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const volume = Tk.ref(40);
mw.Scale({
  label: 'Volume',
  orient: 'horizontal',
  length: 200,
  tickinterval: 25,
  variable: volume,
}).pack({ padx: 8, pady: 8 });
await Tk.MainLoop();
