import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const age = Tk.ref('36');
const entry = mw.Entry({
  textvariable: age,
  validate: 'key',
  validatecommand: (text) => !/\D/.test(text),
});
entry.bind('<Return>', () => console.log(age.value));
entry.pack({ padx: 8, pady: 8 });
await Tk.MainLoop();
