import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const copies = Tk.ref('2');
mw.Spinbox({ from: 1, to: 99, textvariable: copies }).pack({ padx: 8, pady: 4 });
mw.Spinbox({ values: ['A4', 'A5', 'Letter'], wrap: true }).pack({ pady: 4 });
await Tk.MainLoop();
