import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow();
const canvas = mw.Canvas({ scrollregion: [0, 0, '5i', 300] }).pack();
canvas.configure({ scrollregion: canvas.bbox('all') });

const line = canvas.createLine(0, 0, '1i', 20, { arrow: 'last', dash: [4, 2], '-fill': 'red' });
canvas.createLine([0, 0, 5, 5], ...canvas.coords(line));
canvas.createText(0, 0, '-text', 'flat', '-width', 30);
canvas.create('window', 0, 0, { window: mw.Button() });
// @ts-expect-error A line has no outline.
canvas.createLine(0, 0, 5, 5, { outline: 'red' });
// @ts-expect-error That is no style.
canvas.create('arc', 0, 0, 5, 5, { style: 'wedge' });
// @ts-expect-error That is no search.
canvas.find('nearest', 1, 2);
// @ts-expect-error No item has that option.
canvas.itemconfigure(line, { colour: 'red' });

typeOf(canvas.find('closest', 1, 2)).is<number[]>();
typeOf(canvas.itemcget(line, 'width')).is<number | undefined>();
typeOf(canvas.itemcget(line, '-tags')).is<string[] | undefined>();
typeOf(canvas.focus()).is<number | undefined>();
typeOf(canvas.select('item')).is<number | undefined>();

canvas.bind(line, '<1>', (widget) => typeOf(widget).is<typeof canvas>());
canvas.bind('a&&b', '<B1-Motion>', [(_: Tk.Canvas, x: number) => x, Tk.Ev('x')]);
canvas.CanvasBind('<1>', (widget) => widget.delete('current'));
canvas.raise(line, 'a');
canvas.postscript({ rotate: true, fontmap: { fixed: ['Courier', 10] } });

// It is still a widget like any other.
mw.Frame().raise(canvas);
mw.Scrolled('Canvas').createOval(0, 0, 5, 5);
