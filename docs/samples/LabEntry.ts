import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const town = Tk.ref('Bath');
mw.LabEntry({
  label: 'Town:',
  labelPack: { side: 'left' },
  textvariable: town,
}).pack({ padx: 8, pady: 8 });
await Tk.MainLoop();
