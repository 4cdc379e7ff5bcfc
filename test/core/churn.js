// Makes and destroys 100,000 widgets, and prints the sizes of the heaps before and after. Needs --expose-gc.
import * as Tk from '../../dist/index.js';
import { heapBytes } from '../../dist/paint/surface.js';

const mw = new Tk.MainWindow({ screen: 'headless' });
const variable = Tk.ref(0);
const font = mw.fontCreate({ size: 9 });
const image = mw.Photo({ width: 4, height: 4 });

/** Makes 100 widgets that hold on to what outlives them, shows them, and destroys them. */
function round(number) {
  const top = mw.Toplevel();
  for (let row = 0; row < 14; row++) {
    const frame = top.Frame().grid({ row });
    const command = () => frame;
    frame.Label({ textvariable: variable, font }).pack({ side: 'left' }).bind('<Enter>', command);
    frame.Button({ image, command }).pack({ side: 'left' }).after(1e6, command);
    frame
      .Checkbutton({ variable, text: `${number}` })
      .pack({ side: 'left' })
      .focus();
    frame.Radiobutton({ variable, value: number }).place({ x: 0, y: 0 });
    frame.Menubutton({ menuitems: [['checkbutton', 'On', { variable }]] });
  }
  top.Label();
  variable.value = number;
  mw.update();
  top.destroy();
}

function heapsAfter(first, end) {
  for (let number = first; number < end; number++) round(number);
  mw.update();
  globalThis.gc();
  return { script: process.memoryUsage().heapUsed, wasm: heapBytes() };
}

console.log(JSON.stringify([heapsAfter(0, 200), heapsAfter(200, 1000)]));
mw.destroy();
