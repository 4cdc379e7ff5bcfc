import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const colour = Tk.ref('green');
mw.BrowseEntry({
  label: 'Colour',
  variable: colour,
  choices: ['red', 'green', 'blue'],
  listheight: 3,
}).pack({ padx: 8, pady: 8 });
await Tk.MainLoop();
