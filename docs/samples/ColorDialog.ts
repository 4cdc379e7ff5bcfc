import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const dialog = mw.ColorDialog({ title: 'Ink' });
async function choose() {
  const color = await dialog.ShowAsync({ initialcolor: 'navy' });
  if (color) mw.configure({ background: color });
}
mw.Button({ text: 'Ink...', command: choose }).pack();
await Tk.MainLoop();
