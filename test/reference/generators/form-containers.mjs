// Random messages, labelled frames, panedwindows, notebooks, progress bars, panes and tables.
import { random } from './random.mjs';

const WORDS = 'a the of window button message paragraph is broken into lines so that its shape comes out'.split(' ');
const RELIEFS = ['flat', 'groove', 'raised', 'ridge', 'solid', 'sunken'];
const ANCHORS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw', 'center'];
const STICKIES = ['', 'n', 'se', 'ew', 'ns', 'nsew', 'nw'];

export const place = (part) =>
  Number(part.ismapped()) ? [part.x(), part.y(), part.width(), part.height()] : 'hidden';

/** Each option is given with a chance of a half. */
export const some = (r, options) => Object.fromEntries(Object.entries(options).filter(() => r.chance(0.5)));

export const casesOf = (name, body) => (seeds) =>
  Object.fromEntries(seeds.map((seed) => [`${name} ${seed}`, (given) => body(random(seed), given)]));

const words = (r, least, most) => Array.from({ length: r.int(least, most) }, () => r.pick(WORDS)).join(' ');
const block = (r, parent, most = 60) =>
  parent.Frame({ width: r.int(8, most), height: r.int(8, most), background: r.pick(['white', 'blue', 'gold']) });
const border = (r) => ({ borderwidth: r.int(0, 5), relief: r.pick(RELIEFS) });

export const messages = casesOf('message', (r, { mw, see, picture }) => {
  const options = { aspect: r.int(30, 600), padx: r.int(0, 9), pady: r.int(0, 9), highlightthickness: r.int(0, 2) };
  const look = { ...border(r), anchor: r.pick(ANCHORS), justify: r.pick(['left', 'center', 'right']) };
  const message = mw.Message({ text: words(r, 0, 25), ...some(r, { ...options, ...look }) });
  see(message.reqwidth(), message.reqheight());
  picture(message.pack({ ipadx: r.int(0, 9), ipady: r.int(0, 9) }));
});

export const labelframes = casesOf('labelframe', (r, { mw, see, picture }) => {
  const options = { ...border(r), padx: r.int(0, 6), pady: r.int(0, 6), highlightthickness: r.int(0, 2) };
  const frame = mw.Labelframe({ text: words(r, 0, 2), ...some(r, options) }).pack();
  frame.configure({ labelanchor: r.pick('e en es n ne nw s se sw w wn ws'.split(' ')) });
  const parts = [block(r, frame, 120).pack()];
  if (r.chance(0.4)) frame.configure({ labelwidget: (parts[1] = block(r, mw, 40)) });
  picture(frame);
  see(frame.width(), frame.height(), parts.map(place));
});

export const panedwindows = casesOf('panedwindow', (r, { mw, see, picture }) => {
  const sashes = { sashwidth: r.int(1, 12), sashpad: r.int(0, 4), sashrelief: r.pick(RELIEFS) };
  const handles = { showhandle: r.int(0, 1), handlesize: r.int(4, 12), handlepad: r.int(0, 12) };
  const window = mw.Panedwindow(some(r, { orient: 'vertical', ...border(r), ...sashes, ...handles }));
  window.pack({ fill: 'both', expand: 1 });
  const panes = Array.from({ length: r.int(2, 4) }, () => block(r, window));
  for (const pane of panes) {
    const sizes = r.chance(0.3) ? { width: r.int(20, 70), height: r.int(20, 70) } : {};
    const room = { minsize: r.int(0, 30), padx: r.int(0, 5), pady: r.int(0, 5), sticky: r.pick(STICKIES) };
    window.add(pane, { ...sizes, ...some(r, room) });
  }
  const look = () => {
    mw.update();
    see(window.reqwidth(), window.reqheight(), panes.map(place));
    see(panes.slice(1).map((_, index) => window.sashCoord(index)));
  };
  look();
  picture(window);
  const [x, y] = window.sashCoord(0).map(Number);
  see(Array.from({ length: 12 }, () => window.identify(x + r.int(-8, 14), y + r.int(-8, 14))));
  mw.geometry(`${Number(window.width()) + r.int(0, 60)}x${Number(window.height()) + r.int(0, 60)}`);
  look();
  for (let move = 0; move < 3; move++) {
    const index = r.int(0, panes.length - 2);
    const distance = r.int(-50, 50);
    window.sashPlace(index, ...window.sashCoord(index).map((at) => Number(at) + distance));
    look();
  }
});

export const notebooks = casesOf('notebook', (r, { mw, see, picture }) => {
  const tabs = { tabpadx: r.int(0, 9), tabpady: r.int(0, 9), borderwidth: r.int(1, 4) };
  const colors = { backpagecolor: 'white', inactivebackground: 'gold' };
  const book = mw.NoteBook(some(r, { ...tabs, ...colors, dynamicgeometry: 1 })).pack();
  const names = ['a', 'b', 'c', 'd'].slice(0, r.int(1, 4));
  const pages = names.map((name) => {
    const tab = { wraplength: r.int(40, 70), anchor: r.pick(ANCHORS), justify: 'left', underline: 0 };
    const page = book.add(name, { label: words(r, 1, 2), ...some(r, tab) });
    block(r, page, 200).pack();
    return page;
  });
  mw.update();
  book.configure({ relief: r.pick(RELIEFS) });
book.raise(r.pick(names));
  if (r.chance(0.5)) book.focusForce();
  picture(book);
  see(book.reqwidth(), book.reqheight(), book.geometryinfo(), pages.map(place));
});

export const progressBars = casesOf('progress bar', (r, { mw, see, picture }) => {
  const size = { length: r.int(60, 200), width: r.int(22, 40), anchor: r.pick(['n', 's', 'e', 'w']) };
  const room = { ...border(r), padx: r.int(0, 3), pady: r.int(0, 3), highlightthickness: r.int(0, 2) };
  const scale = { from: r.int(-20, 20), to: r.int(60, 150), resolution: r.pick([0, 0.5, 5, 10]) };
  const blocks = { blocks: r.int(1, 12), gap: r.int(0, 3), colors: [0, 'green', r.int(10, 45), 'gold', 50, 'red'] };
  const bar = mw.ProgressBar(some(r, { ...size, ...room, ...scale, ...blocks })).pack();
  bar.value(r.int(-50, 1100) / 10);
  picture(bar);
  see(bar.reqwidth(), bar.reqheight(), bar.value());
});

export const panes = casesOf('pane', (r, { mw, see }) => {
  const options = { width: r.int(60, 150), height: r.int(60, 150), sticky: r.pick(STICKIES), ...border(r) };
  const pane = mw.Scrolled('Pane', { scrollbars: r.pick(['se', 'osoe', 'e', 'nw']), ...some(r, options) }).pack();
  const rows = Array.from({ length: r.int(1, 8) }, () => block(r, pane, 130).pack());
  const steps = [
    () => {},
    () => pane.yview('moveto', r.int(0, 100) / 100),
    () => pane.yview('scroll', r.int(-2, 2), r.pick(['units', 'pages'])),
    () => pane.see(r.pick(rows)),
  ];
  for (let step = 0; step < 5; step++) {
    (step ? r.pick(steps) : steps[0])();
    mw.update();
    see(pane.width(), pane.height(), place(rows[0].parent()), pane.Subwidget('yscrollbar').get());
  }
});

export const tables = casesOf('table', (r, { mw, see }) => {
  const shape = { rows: 2 * r.int(2, 3), columns: 2 * r.int(2, 3), scrollbars: r.pick(['', 'se', 'w', 'nw', 'ne']) };
  const options = { fixedrows: 1, fixedcolumns: 1, highlightthickness: r.int(0, 3), borderwidth: r.int(0, 3) };
  const table = mw.Table({ ...shape, ...some(r, options) }).pack();
  const [rows, columns] = [r.int(2, 9), r.int(2, 8)];
  const cells = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      cells.push(block(r, table, 40));
      table.put(row, column, cells.at(-1));
    }
  }
  mw.update();
  const bars = ['xscrollbar', 'yscrollbar'].flatMap((name) => table.Subwidget(name) ?? []);
  for (let step = 0; step < 4; step++) {
    const request = r.chance(0.3) ? ['moveto', r.int(0, 8) / 8] : ['scroll', r.int(-1, 2), r.pick(['units', 'pages'])];
    if (step) table[r.pick(['xview', 'yview'])](...request);
    mw.update();
    const shown = bars.filter((bar) => Number(bar.ismapped()));
    see(table.width(), table.height(), shown.map((bar) => [place(bar), bar.get()]));
    see(cells.flatMap((cell, at) => (Number(cell.ismapped()) ? [`${at}: ${place(cell)}`] : [])).join(' '));
  }
});
