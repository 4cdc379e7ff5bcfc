import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const size = Tk.ref(1);
mw.Choicebutton({
  values: ['Small', 'Medium', 'Large'],
  variable: size,
  command: () => console.log(size.value),
}).pack({ padx: 20, pady: 8 });
await Tk.MainLoop();
