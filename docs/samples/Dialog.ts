import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const ask = mw.Dialog({
  text: 'Save the file?',
  bitmap: 'question',
  buttons: ['Yes', 'No'],
});
async function close() {
  if ((await ask.ShowAsync()) === 'Yes') console.log('saving');
}
mw.Button({ text: 'Close', command: close }).pack();
await Tk.MainLoop();
