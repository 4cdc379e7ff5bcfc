import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const dialog = mw.ColorDialog({ title: 'Ink' });
const choose = async () => console.log(await dialog.ShowAsync({ initialcolor: 'navy' }));
mw.Button({ text: 'Ink...', command: choose }).pack();
await Tk.MainLoop();
