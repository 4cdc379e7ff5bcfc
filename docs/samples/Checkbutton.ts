import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const bold = Tk.ref(1);
const slant = Tk.ref('roman');
mw.Checkbutton({ text: 'Bold', variable: bold }).pack({ anchor: 'w', padx: 20, pady: 4 });
mw.Checkbutton({
  text: 'Italic',
  variable: slant,
  onvalue: 'italic',
  offvalue: 'roman',
  command: () => console.log(slant.value),
}).pack({ anchor: 'w', padx: 20, pady: 4 });
await Tk.MainLoop();
