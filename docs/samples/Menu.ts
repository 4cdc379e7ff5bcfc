import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const wrap = Tk.ref(1);
const bar = mw.Menu({ type: 'menubar' });
const file = bar.cascade({ label: '~File', tearoff: false });
file.command({ label: '~Open', command: () => console.log('open') });
file.checkbutton({ label: '~Wrap lines', variable: wrap });
file.separator();
file.command({ label: '~Quit', command: [mw, 'destroy'] });
mw.configure({ menu: bar, width: 200, height: 100 });
await Tk.MainLoop();
