import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const ask = mw.MsgBox({
  message: 'Start the firing?',
  detail: 'It takes nine hours.',
  icon: 'question',
  type: 'yesno',
});
async function fire() {
  if ((await ask.ShowAsync()) === 'yes') console.log('firing');
}
mw.Button({ text: 'Fire', command: fire }).pack();
await Tk.MainLoop();
