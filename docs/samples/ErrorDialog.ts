import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
mw.ErrorDialog({ appendtraceback: false });
mw.Label({ text: 'Click to fail' })
  .pack()
  .bind('<Button-1>', () => {
    throw new Error('out of tea');
  });
await Tk.MainLoop();
