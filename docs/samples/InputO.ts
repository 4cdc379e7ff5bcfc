import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
mw.Button({ text: 'Out of reach' }).pack();
const shield = mw.InputO({ cursor: 'watch' });
shield.place({ relwidth: 1, relheight: 1 });
shield.bind('<Button-1>', () => mw.bell());
await Tk.MainLoop();
