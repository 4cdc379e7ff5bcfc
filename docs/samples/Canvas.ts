import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const canvas = mw.Canvas({ width: 220, height: 120, background: 'white' }).pack();
canvas.createRectangle(140, 30, 200, 90, { fill: 'sky blue' });
canvas.createLine(85, 60, 135, 60, { arrow: 'last', width: 2 });
canvas.createOval(20, 30, 80, 90, { fill: 'gold', tags: 'coin' });
canvas.bind('coin', '<Button-1>', () => canvas.move('coin', 10, 0));
await Tk.MainLoop();
