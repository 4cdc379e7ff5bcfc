import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const sheet = mw.TixGrid({ width: 3, height: 4, selectunit: 'cell' }).pack();
sheet.configure({
  formatcmd(region, ...cells) {
    if (region === 'main') sheet.formatGrid(...cells, { filled: true, bg: 'white' });
    else sheet.formatBorder(...cells, { relief: 'raised', bd: 1 });
  },
});
sheet.set(1, 0, { text: 'Price' });
sheet.set(0, 1, { text: 'Tea' });
sheet.set(1, 1, { text: '2.40' });
await Tk.MainLoop();
