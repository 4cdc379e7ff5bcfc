import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const ask = mw.MsgBox({
  message: 'Start the firing?',
  detail: 'It takes nine hours.',
  icon: 'question',
  type: 'yesno',
});
const fire = async () => console.log(await ask.ShowAsync());
mw.Button({ text: 'Fire', command: fire }).pack();
await Tk.MainLoop();
