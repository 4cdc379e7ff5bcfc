import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const size = Tk.ref('small');
mw.LabRadiobutton({
  label: 'Size',
  radiobuttons: ['small', 'medium', 'large'],
  variable: size,
}).pack();
await Tk.MainLoop();
