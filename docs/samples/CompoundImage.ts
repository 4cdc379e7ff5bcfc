import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const image = mw.Compound();
image.Bitmap({ bitmap: 'warning' });
image.Space({ width: 8 });
image.Text({ text: 'Careful', underline: 0 });
mw.Button({ image }).pack();
await Tk.MainLoop();
