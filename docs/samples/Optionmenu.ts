import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const month = Tk.ref('January');
mw.Optionmenu({
  options: ['January', 'February', 'March'],
  variable: month,
  command: () => console.log(month.value),
}).pack({ padx: 20, pady: 8 });
await Tk.MainLoop();
