import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const panes = mw.Panedwindow({ showhandle: true }).pack({ fill: 'both', expand: true });
for (const text of ['Folders', 'Files']) {
  const pane = panes.Label({ text, width: 12, height: 5, background: 'white' });
  panes.add(pane, { minsize: 40 });
}
await Tk.MainLoop();
