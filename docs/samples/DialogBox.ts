import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const box = mw.DialogBox({ title: 'Rename', buttons: ['OK', 'Cancel'] });
const name = box.add('Entry').pack({ padx: 12, pady: 12 });
name.insert(0, 'notes.txt');
async function rename() {
  if ((await box.ShowAsync()) === 'OK') console.log(name.get());
}
mw.Button({ text: 'Rename', command: rename }).pack();
await Tk.MainLoop();
