import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const box = mw.FileSelect({ directory: '/usr', filter: '*.txt' });
async function open() {
  const path = await box.ShowAsync();
  if (path) console.log(path);
}
mw.Button({ text: 'Open', command: open }).pack();
await Tk.MainLoop();
