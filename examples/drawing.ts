// A drawing program: drag to draw a shape, or with the Move tool, drag one about.
import * as Tk from 'perltk-ts';

const TOOLS = ['Move', 'Line', 'Rectangle', 'Oval', 'Pencil'] as const;
const COLOURS = ['steel blue', 'tomato', 'gold', 'sea green'];

const mw = new Tk.MainWindow({ title: 'Drawing' });
const tool = Tk.ref<(typeof TOOLS)[number]>('Rectangle');
const colour = Tk.ref(COLOURS[0]);

const toolbar = mw.Frame().pack({ side: 'top', fill: 'x' });
mw.Label({ text: 'Drag to draw. Right-click a shape to delete it.', anchor: 'w' }).pack({
  side: 'bottom',
  fill: 'x',
});
const canvas = mw.Canvas({ width: 560, height: 360, background: 'white', closeenough: 3 });
canvas.pack({ fill: 'both', expand: true });

const toggle = { indicatoron: false, padx: 6, pady: 4 };
for (const name of TOOLS)
  toolbar.Radiobutton({ ...toggle, text: name, value: name, variable: tool }).pack({ side: 'left' });
for (const value of COLOURS) {
  const swatch = { width: 2, background: value, activebackground: value, selectcolor: value };
  toolbar.Radiobutton({ ...toggle, ...swatch, value, variable: colour }).pack({ side: 'left' });
}
toolbar.Button({ text: 'Clear', command: () => canvas.delete('shape') }).pack({ side: 'right' });

type Point = [x: number, y: number];

/** The shape that is being drawn or moved, with where the pointer was pressed and where it last was. */
let drag: { shape: number; start: Point; last: Point } | undefined;

function pointer(): Point {
  const event = canvas.XEvent();
  return [canvas.canvasx(event.x()), canvas.canvasy(event.y())];
}

function startShape(at: Point): number {
  const look = { fill: colour.value, tags: 'shape' };
  if (tool.value === 'Rectangle') return canvas.createRectangle(at, at, { ...look, activewidth: 3 });
  if (tool.value === 'Oval') return canvas.createOval(at, at, { ...look, activewidth: 3 });
  return canvas.createLine(at, at, { ...look, width: 3, activewidth: 5, capstyle: 'round', smooth: true });
}

// Item bindings run before the widget's, and only over an item.
canvas.bind('shape', '<Button-1>', () => {
  if (tool.value !== 'Move') return;
  const [shape] = canvas.find('withtag', 'current');
  canvas.raise(shape);
  drag = { shape, start: pointer(), last: pointer() };
});
canvas.bind('shape', '<Button-3>', () => canvas.delete('current'));

canvas.CanvasBind('<Button-1>', () => {
  if (tool.value !== 'Move') drag = { shape: startShape(pointer()), start: pointer(), last: pointer() };
});

canvas.CanvasBind('<B1-Motion>', () => {
  if (!drag) return;
  const now = pointer();
  if (tool.value === 'Move') canvas.move(drag.shape, now[0] - drag.last[0], now[1] - drag.last[1]);
  else if (tool.value === 'Pencil') canvas.insert(drag.shape, 'end', now);
  else canvas.coords(drag.shape, drag.start, now);
  drag.last = now;
});

canvas.CanvasBind('<ButtonRelease-1>', () => {
  const isMereClick = String(drag?.start) === String(drag?.last);
  if (drag && isMereClick && (tool.value === 'Rectangle' || tool.value === 'Oval')) canvas.delete(drag.shape);
  drag = undefined;
});

await Tk.MainLoop();
