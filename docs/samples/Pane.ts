import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const pane = mw.Scrolled('Pane', { scrollbars: 'e', height: 110 }).pack();
for (let line = 1; line <= 20; line++) {
  pane.Checkbutton({ text: `Choice ${line}` }).pack({ anchor: 'w', padx: 12 });
}
await Tk.MainLoop();
