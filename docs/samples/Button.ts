import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const save = (name: string) => console.log(`saving ${name}`);
mw.Button({ text: 'Save', command: [save, 'notes.txt'] }).pack({
  side: 'left',
  padx: 8,
  pady: 8,
});
mw.Button({ text: 'Undo', state: 'disabled' }).pack({ side: 'left', padx: 8 });
await Tk.MainLoop();
