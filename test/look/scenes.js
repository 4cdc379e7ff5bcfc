// Every widget in every state that options can give it. Each scene fills a parent.
import * as Tk from 'perltk-ts';

const LEFT = { side: 'left', padx: 3, pady: 2 };
const row = (parent) => parent.Frame().pack({ fill: 'x', padx: 6 });
const RELIEFS = ['flat', 'raised', 'sunken', 'groove', 'ridge', 'solid'];

function buttons(parent) {
  let line = row(parent);
  line.Button({ text: 'Normal', underline: 0 }).pack(LEFT);
  line.Button({ text: 'Hover', state: 'active' }).pack(LEFT);
  line.Button({ text: 'Pressed', state: 'active', relief: 'sunken' }).pack(LEFT);
  line.Button({ text: 'Focus' }).pack(LEFT).focus();
  line.Button({ text: 'Default', default: 'active' }).pack(LEFT);
  line.Button({ text: 'Disabled', state: 'disabled' }).pack(LEFT);
  line = row(parent);
  line.Button({ text: 'Flat', relief: 'flat' }).pack(LEFT);
  line.Button({ text: 'Flat hover', relief: 'flat', state: 'active' }).pack(LEFT);
  const image = parent.Getimage('folder');
  line.Button({ text: 'Open', image, compound: 'left' }).pack(LEFT);
  line.Button({ image }).pack(LEFT);
  line.Button({ image, state: 'disabled' }).pack(LEFT);
  line.Menubutton({ text: 'Menu' }).pack(LEFT);
  line.Optionmenu({ options: ['January', 'February'] }).pack(LEFT);
  for (const [Kind, more] of [['Checkbutton'], ['Radiobutton'], ['Checkbutton', { appearance: 'switch' }]]) {
    line = row(parent);
    const own = Kind === 'Radiobutton' ? { value: 1 } : {};
    const add = (text, value, state) =>
      line[Kind]({ text, variable: Tk.ref(value), tristatevalue: 2, state, ...own, ...more }).pack(LEFT);
    add('Off', 0, 'normal');
    add('On', 1, 'normal');
    add('Mixed', 2, 'normal');
    add('Hover', 0, 'active');
    add('Hover', 1, 'active');
    add('Off', 0, 'disabled');
    add('On', 1, 'disabled');
  }
  line = row(parent);
  const toggle = { indicatoron: false, tristatevalue: 2, padx: 8, pady: 4 };
  ['Off', 'On', 'Mixed'].forEach((text, value) =>
    line.Checkbutton({ ...toggle, text, variable: Tk.ref(value) }).pack(LEFT),
  );
  line.Checkbutton({ ...toggle, text: 'Disabled', variable: Tk.ref(1), state: 'disabled' }).pack(LEFT);
  for (const bitmap of ['info', 'question', 'warning', 'error', 'hourglass'])
    line.Label({ bitmap }).pack(LEFT);
  line = row(parent);
  for (const relief of RELIEFS) line.Label({ text: relief, relief, width: 7 }).pack(LEFT);
  line.Label({ text: 'disabled', state: 'disabled' }).pack(LEFT);
}

function fields(parent) {
  let line = row(parent);
  const entry = (text, options) =>
    line.Entry({ textvariable: Tk.ref(text), width: 12, ...options }).pack(LEFT);
  const focused = entry('Some text');
  focused.focus();
  focused.selectionRange(5, 9);
  entry('', { placeholder: 'Search' });
  entry('Read only', { state: 'readonly' });
  entry('Disabled', { state: 'disabled' });
  line = row(parent);
  line.Spinbox({ from: 1, to: 9, width: 6 }).pack(LEFT);
  line.Spinbox({ from: 1, to: 9, width: 6, state: 'disabled' }).pack(LEFT);
  line.BrowseEntry({ variable: Tk.ref('Paris'), width: 8 }).pack(LEFT);
  line.BrowseEntry({ variable: Tk.ref('Rome'), width: 8, state: 'readonly' }).pack(LEFT);
  line = row(parent);
  const text = line.Scrolled('Text', { width: 30, height: 5, scrollbars: 'e' }).pack(LEFT);
  text.tagConfigure('key', { relief: 'raised', borderwidth: 2 });
  text.insert('end', 'The quick brown fox\njumps ', [], 'over', 'key', ' the dog.\n1\n2\n3\n4\n5\n6');
  text.configure({ exportselection: false });
  text.tagAdd('sel', '1.4', '1.15');
  const group = line.Labelframe({ text: 'Labelframe' }).pack({ ...LEFT, fill: 'y' });
  group.Message({ text: 'A message that is broken into lines.', width: 110 }).pack();
  line
    .LabFrame({ label: 'LabFrame' })
    .pack({ ...LEFT, fill: 'y' })
    .LabEntry({ label: 'LabEntry', width: 6 })
    .pack();
}

function ranges(parent) {
  let line = row(parent);
  const scale = (value, options) =>
    line.Scale({ orient: 'horizontal', length: 110, variable: Tk.ref(value), ...options }).pack(LEFT);
  scale(30, { label: 'Normal' });
  scale(60, { label: 'Hover', state: 'active' });
  scale(50, { label: 'Focus' }).focus();
  scale(70, { label: 'Disabled', state: 'disabled' });
  line = row(parent);
  scale(75, { orient: 'vertical', from: 100, to: 0, tickinterval: 50 });
  scale(40, { tickinterval: 50, troughcolor: 'tomato' });
  line.Dial({ variable: Tk.ref(65), label: 'Dial', tickinterval: 25 }).pack(LEFT);
  line.Dial({ variable: Tk.ref(30), state: 'disabled', needletype: 'triangle' }).pack(LEFT);
  line = row(parent);
  line.ProgressBar({ value: 60, length: 130 }).pack(LEFT);
  line
    .ProgressBar({ value: 85, length: 130, width: 18, gap: 2, colors: [0, 'green3', 70, 'orange'] })
    .pack(LEFT);
  for (const active of ['', 'slider']) {
    const bar = line.Scrollbar({ orient: 'horizontal' }).pack({ ...LEFT, ipadx: 36 });
    bar.set(0.2, 0.5);
    bar.activate(active);
  }
}

function lists(parent) {
  let line = row(parent);
  const list = line
    .Scrolled('Listbox', { width: 11, height: 6, scrollbars: 'e', selectmode: 'extended' })
    .pack(LEFT);
  list.insert('end', ...'Apple Banana Cherry Damson Elder Fig Grape Haw'.split(' '));
  list.selectionSet(1, 2);
  list.activate(2);
  list.focus();
  const table = line.HList({ columns: 2, header: true, width: 20, height: 6 }).pack({ ...LEFT, fill: 'y' });
  ['Name', 'Price'].forEach((text, column) => table.headerCreate(column, { text }));
  const money = table.ItemStyle('text', { anchor: 'e' });
  ['Tea', 'Coffee', 'Cocoa'].forEach((text, at) => {
    table.add(text, { text });
    table.itemCreate(text, 1, { text: `${at + 2}.40`, style: money });
  });
  table.selectionSet('Coffee');
  const tree = line.Tree({ width: 18, height: 6 }).pack({ ...LEFT, fill: 'y' });
  for (const path of ['src', 'src.core', 'src.core.a', 'src.index', 'docs', 'docs.b']) {
    const image = tree.Getimage(/index|\.[ab]$/.test(path) ? 'srcfile' : 'folder');
    tree.add(path, { itemtype: 'imagetext', image, text: path.split('.').at(-1) });
  }
  tree.autosetmode();
  tree.close('docs');
  tree.selectionSet('src.core');
  line = row(parent);
  const names = line.TList({ width: 18, height: 4 }).pack({ ...LEFT, fill: 'y' });
  for (const text of ['one', 'two', 'three', 'four', 'five']) names.insert('end', { text });
  names.selectionSet(1);
  const grid = line.TixGrid({ width: 3, height: 3 }).pack(LEFT);
  grid.configure({
    formatcmd: (area, ...block) =>
      area === 'main'
        ? grid.formatGrid(...block)
        : grid.formatBorder(...block, { filled: true, relief: 'raised', borderwidth: 1 }),
  });
  for (let at = 0; at < 9; at++)
    grid.set(at % 3, Math.floor(at / 3), { text: 'ABC'[at % 3] + Math.floor(at / 3) });
}

function containers(parent) {
  const book = parent.NoteBook().pack({ fill: 'both', padx: 6, pady: 4 });
  const page = book.add('a', { label: 'General' });
  book.add('b', { label: 'Advanced', underline: 0 });
  book.add('c', { label: 'Disabled', state: 'disabled' });
  book.focus();
  const panes = page.Panedwindow().pack({ fill: 'both' });
  const canvas = panes.Canvas({ width: 170, height: 90 });
  canvas.createLine(10, 80, 50, 20, 90, 60, { arrow: 'last' });
  canvas.createRectangle(100, 10, 160, 40, { fill: 'yellow' });
  canvas.createText(130, 25, { text: 'on yellow' });
  canvas.createText(130, 65, { text: 'on canvas' });
  const right = panes.Frame({ width: 240 });
  right.packPropagate(false);
  panes.add(canvas, right);
  right.Label({ text: 'Panedwindow' }).packAdjust({ side: 'left', fill: 'y' });
  right.Label({ text: 'Adjuster' }).pack({ side: 'left', expand: true });
}

/** Old scripts choose half of a pair of colours. */
function halves(parent) {
  for (const colors of [
    { bg: 'white' },
    { bg: 'navy' },
    { fg: 'navy' },
    { fg: 'yellow' },
    { bg: 'red3', fg: 'white' },
  ]) {
    const line = row(parent);
    line.Label({ text: 'Label', ...colors }).pack(LEFT);
    line.Button({ text: 'Button', ...colors }).pack(LEFT);
    line.Button({ text: 'Hover', state: 'active', ...colors }).pack(LEFT);
    line.Checkbutton({ text: 'Check', variable: Tk.ref(1), ...colors }).pack(LEFT);
    line.Entry({ textvariable: Tk.ref('Entry'), width: 6, ...colors }).pack(LEFT);
    line
      .Scale({ orient: 'horizontal', length: 70, showvalue: false, variable: Tk.ref(50), ...colors })
      .pack(LEFT);
  }
}

function menus(parent) {
  const items = [
    ['command', '~New', { accelerator: 'Ctrl+N' }],
    ['command', '~Open...', { accelerator: 'Ctrl+O' }],
    ['cascade', 'Recent', { menuitems: [['command', 'notes.txt']] }],
    ['command', 'Save', { state: 'disabled', accelerator: 'Ctrl+Shift+S' }],
    '-',
    ['checkbutton', 'Wrap', { variable: Tk.ref(1) }],
    ['checkbutton', 'Numbers', { variable: Tk.ref(0) }],
    ['radiobutton', 'Left', { variable: Tk.ref('Left') }],
    ['radiobutton', 'Right', { variable: Tk.ref('Left') }],
  ];
  const bar = parent.Menu({
    type: 'menubar',
    menuitems: ['File', 'Edit', 'Help'].map((name) => ['cascade', `~${name}`]),
  });
  bar.pack({ fill: 'x' }).activate('Edit');
  return [
    parent.Menu({ menuitems: items }),
    parent.Menu({ tearoff: true, menuitems: items.slice(0, 4) }),
  ].map((menu) => {
    menu.post(600, 500);
    menu.activate('Open...');
    return menu;
  });
}

function dialogs(parent) {
  const question = {
    message: 'Save changes to "notes.txt"?',
    detail: 'Your changes will be lost otherwise.',
  };
  const all = [
    parent.MsgBox({ ...question, icon: 'question', type: 'yesnocancel' }),
    parent.Dialog({ text: 'The disk is full.', bitmap: 'error', buttons: ['Retry', 'Cancel'] }),
  ];
  parent.update();
  for (const dialog of all) void dialog.ShowAsync();
  return all;
}

/** A scene may return more windows to look at. */
export const SCENES = { buttons, fields, ranges, lists, containers, halves, menus, dialogs };

/** Pictures one below the other, as `{ width, height, data }`. */
export function stacked(pictures, gap = 6) {
  const width = Math.max(...pictures.map((each) => each.width));
  const height = pictures.reduce((sum, each) => sum + each.height + gap, -gap);
  const data = new Uint8Array(4 * width * height).fill(128).map((level, at) => (at % 4 === 3 ? 255 : level));
  let top = 0;
  for (const each of pictures) {
    for (let y = 0; y < each.height; y++)
      data.set(each.data.subarray(4 * y * each.width, 4 * (y + 1) * each.width), 4 * (top + y) * width);
    top += each.height + gap;
  }
  return { width, height, data };
}

/** The picture of a scene in a main window of its own. `change` runs once it is shown. */
export function drawScene(scene, options, change = () => {}) {
  const mw = new Tk.MainWindow({ screen: 'headless', ...options });
  const errors = [];
  mw.on('error', (error) => errors.push(error));
  try {
    const more = scene(mw) ?? [];
    mw.update();
    change(mw);
    mw.update();
    if (errors.length) throw errors[0];
    return stacked([...(mw.packSlaves().length ? [mw] : []), ...more].map((each) => each.snapshot()));
  } finally {
    mw.destroy();
  }
}
