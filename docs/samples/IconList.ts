import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const list = mw.IconList().pack();
const image = mw.Getimage('folder');
for (const name of ['bin', 'docs', 'lib', 'src', 'test']) list.Add(image, name);
list.Arrange();
await Tk.MainLoop();
