import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const table = mw.Table({ rows: 5, columns: 2, fixedrows: 1, scrollbars: 'e' }).pack();
table.put(0, 0, 'Number');
table.put(0, 1, 'Square');
for (let row = 1; row <= 12; row++) {
  table.put(row, 0, row);
  table.put(row, 1, table.Label({ text: row ** 2, relief: 'sunken' }));
}
await Tk.MainLoop();
