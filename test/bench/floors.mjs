// node floors.mjs NAME: puts the pictures of a workload on the server, with no widgets, options, layout or events.
// It prints the milliseconds taken. `compare.mjs --floors` runs it.
import { bevel, fill, map, open, send, stamp, stampOf, unmap, update, write } from './bare-window.mjs';

const GREY = 0xd9d9d9;

function times(count, action) {
  for (let at = 0; at < count; at++) action(at);
}

function button(text, x, y, width, height, color = GREY) {
  fill(color, x, y, width, height);
  write(text, x + 8, y + 4);
  bevel(x, y, width, height);
}

/** Only as wide as the text is. */
function pages(count, textOf, step, width) {
  open(width, 640);
  return () => {
    const lines = Array.from({ length: count }, (_, at) => textOf(at));
    times(300, (page) => {
      fill(GREY, 0, 0, width, 640);
      times(40, (row) => write(lines[page * step + row], 2, 16 * row));
      send(0, 0, width, 640);
      update();
    });
  };
}

/** Each sets up, then returns its timed part. */
const floors = {
  startup: () => () => (open(60, 28), button('Hello', 0, 0, 60, 28), send(0, 0, 60, 28), update()),
  create: () => () => {
    open(1200, 800);
    times(12 * 28, (at) => button(`item ${at}`, 100 * (at % 12), 28 * Math.floor(at / 12), 100, 28));
    send(0, 0, 1200, 800);
    update();
    fill(GREY, 0, 0, 1200, 800);
    send(0, 0, 1200, 800);
    update();
  },
  configure() {
    const values = {};
    const parsers = { text: String, relief: (word) => ['raised', 'sunken'].indexOf(word) };
    const configure = (given) => {
      for (const name in given) values[name] = parsers[name](given[name]);
    };
    return () => times(100_000, (at) => configure({ text: `n${at}`, relief: at % 2 ? 'sunken' : 'raised' }));
  },
  invoke() {
    const state = { isOn: false, total: 0 };
    const [command, ...args] = [(step) => (state.total += step), 2];
    return () => times(200_000, () => ((state.isOn = !state.isOn), command(...args)));
  },
  toggle() {
    open(800, 500);
    return () =>
      times(2000, (at) => {
        const [x, y] = [80 * (at % 10), 25 * Math.floor((at % 200) / 10)];
        fill(at % 400 < 200 ? 0xb03060 : GREY, x, y, 12, 12);
        bevel(x, y, 12, 12);
        send(x, y, 12, 12);
        update();
      });
  },
  repaint() {
    open(800, 560);
    write('item 0123456789', 0, 0);
    return () =>
      times(100, (frame) => {
        const color = frame % 2 ? 0xc0d0e0 : 0xe0d0c0;
        times(200, (at) => button(`item ${at}`, 80 * (at % 10), 28 * Math.floor(at / 10), 80, 28, color));
        send(0, 0, 800, 560);
        update();
      });
  },
  scale() {
    open(540, 60);
    write('0123456789', 0, 0);
    return () =>
      times(2000, (at) => {
        const x = (at % 1000) >> 1;
        fill(GREY, x, 0, 32, 36);
        write(String(at % 1000), x + 4, 2);
        bevel(x + 1, 20, 15, 15);
        bevel(x + 16, 20, 15, 15);
        send(x, 0, 32, 36);
        update();
      });
  },
  menu() {
    open(150, 630);
    const entry = (at) => button(`item ${at}   Ctrl+X`, 0, 21 * at, 150, 21);
    return () => {
      times(30, entry);
      send(0, 0, 150, 630);
      times(200, (at) => {
        const row = at % 29;
        map();
        entry(row);
        entry(row + 1);
        send(0, 21 * row, 150, 42);
        update();
        unmap();
        update();
      });
    };
  },
  listbox: () => pages(100_000, (at) => `row ${at} of the list`, 300, 160),
  text: () => pages(50_000, (at) => `line ${at} of the log`, 150, 160),
  canvas() {
    open(800, 600);
    return () => {
      const dot = stampOf((canvas, ink) => canvas.drawCircle(6.5, 6.5, 6.5, ink));
      times(30, (frame) => {
        fill(GREY, 0, 0, 800, 600);
        times(2000, (at) => stamp(dot, ((at * 37) % 780) + 2 * (frame % 2), (at * 53) % 580));
        send(0, 0, 800, 600);
        update();
      });
    };
  },
};

const timed = floors[process.argv[2]]();
const start = performance.now();
timed();
console.log(performance.now() - start);
process.exit(0);
