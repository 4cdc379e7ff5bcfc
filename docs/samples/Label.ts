import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const status = Tk.ref('Ready');
mw.Label({ text: 'Status:' }).pack({ side: 'left', padx: 8, pady: 8 });
mw.Label({ textvariable: status, relief: 'sunken', width: 12 }).pack({
  side: 'left',
  padx: 8,
});
status.value = 'Saving...';
await Tk.MainLoop();
