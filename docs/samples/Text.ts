import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const log = mw.Text({ width: 30, height: 5, wrap: 'word' }).pack();
log.tagConfigure('error', { foreground: 'red', underline: true });
log.insert('end', 'Opening notes.txt\n');
log.insert('end', 'No such file\n', 'error');
await Tk.MainLoop();
