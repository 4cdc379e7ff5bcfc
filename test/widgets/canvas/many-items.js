// Prints the bytes of heap that each of 200,000 canvas items takes. It needs --expose-gc.
import * as Tk from 'perltk-ts';

const COUNT = 200_000;
const mw = new Tk.MainWindow({ screen: 'headless' });
const canvas = mw.Canvas().pack().update();
const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
const before = heap();
for (let at = 0; at < COUNT; at++) {
  const [x, y] = [5 * (at % 1000), 5 * Math.floor(at / 1000)];
  canvas.createRectangle(x, y, x + 4, y + 4, { fill: ['red', 'green', 'blue'][at % 3] });
}
mw.update();
console.log(Math.round((heap() - before) / COUNT));
mw.destroy();
