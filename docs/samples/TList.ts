import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const list = mw.TList({ width: 30, height: 5 }).pack();
const image = mw.Getimage('folder');
for (const text of ['bin', 'docs', 'lib', 'src', 'test']) {
  list.insert('end', { itemtype: 'imagetext', image, text });
}
list.selectionSet(1);
await Tk.MainLoop();
