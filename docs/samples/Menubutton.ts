import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
mw.Menubutton({
  text: 'File',
  relief: 'raised',
  menuitems: [
    ['command', '~Open', { command: () => console.log('open') }],
    '-',
    ['command', '~Quit', { command: [mw, 'destroy'] }],
  ],
}).pack({ padx: 40, pady: 8 });
await Tk.MainLoop();
