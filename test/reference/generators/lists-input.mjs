// Random gestures on scrollbars, listboxes, hierarchical lists and trees, and random layouts of Scrolled.
import { random } from './random.mjs';

const MODES = ['single', 'browse', 'multiple', 'extended'];

/** Presses at the first point and releases at the last. */
function gesture(user, widget, points, { holding, button = 1 } = {}) {
  user.moveTo(widget, ...points[0]);
  if (holding) user.keyDown(holding);
  user.down(button);
  for (const point of points.slice(1)) user.moveTo(widget, ...point);
  user.up(button);
  if (holding) user.keyUp(holding);
}

function scrolled({ int, pick }, { mw, see, user }) {
  const scrollbars = pick(['se', 'nw', 'osoe', 'onoe', 'ose', 'sow', 'oe', 'os', 'w']);
  const list = mw.Scrolled('Listbox', { scrollbars, width: int(2, 20), height: int(1, 9) }).pack();
  const bars = ['xscrollbar', 'yscrollbar'].map((name) => list.Subwidget(name));
  for (const bar of bars) bar.configure({ repeatdelay: 60000 });
  for (let step = 0; step < 5; step++) {
    if (step === 3) list.delete(int(0, 3), 'end');
    else list.insert('end', ...Array.from({ length: int(0, 8) }, () => 'word '.repeat(int(1, 5))));
    mw.update();
    mw.update();
    const shown = bars.filter((bar) => Number(bar.viewable()));
    see(list.width(), list.height(), shown.map((bar) => [bar.rootx() - list.rootx(), bar.rooty() - list.rooty(), bar.width(), bar.height()]));
    for (const bar of shown.filter((each) => Math.max(each.width(), each.height()) > 60)) {
      const along = () => (bar === bars[0] ? [int(4, bar.width() - 5), 5 + 10 * (step % 2)] : [5 + 10 * (step % 2), int(4, bar.height() - 5)]);
      gesture(user, bar, [along(), along()], { button: pick([1, 1, 2]) });
      see(list.xview(), list.yview());
    }
  }
}

function listbox({ int, pick }, { mw, see, user }, seed) {
  const list = mw.Listbox({ selectmode: MODES[Math.min(3, seed % 6)], height: 10, width: 24 }).pack();
  list.insert('end', ...'abcdefghijkl', 'a line that is much wider than the listbox is, by far');
  let events = 0;
  list.bind('<<ListboxSelect>>', () => void events++);
  mw.update();
  list.focus();
  for (let step = 0; step < 12; step++) {
    const rows = Array.from({ length: int(1, 3) }, () => [8 + 13 * step, 11 + 17 * int(0, 9)]);
    const action = step ? pick(['drag', 'drag', 'Control_L', 'Shift-Down', 'Shift-Up', 'Down', 'Up', 'space', 'Right', 'Control-slash', 'wheel']) : 'drag';
    if (action === 'drag' || action === 'Control_L') gesture(user, list, rows, { holding: action === 'drag' ? undefined : action });
    else if (action === 'wheel') gesture(user, list, [rows[0]], { button: pick([4, 5]), holding: pick([undefined, 'Shift_L']) });
    else user.key(action);
    see(action, list.curselection(), list.index('active'), list.index('anchor'), events, list.xview(), list.yview());
  }
}

function hierarchy({ int, pick, chance }, { mw, see, user }, seed) {
  const isTree = seed % 3 === 0;
  const calls = [];
  const note = (name) => (...args) => void calls.push([name, ...args].join(' '));
  const list = mw[isTree ? 'Tree' : 'HList']({ selectmode: MODES[seed % 4], height: 12, width: 30, browsecmd: note('browse'), command: note('command') }).pack();
  const paths = [];
  for (let i = 0; i < 16; i++) paths.push(list.addchild(i && chance(0.6) ? pick(paths.slice(-3)) : '', { text: `entry ${i}`, ...(i && chance(0.1) && { state: 'disabled' }) }));
  if (isTree) list.autosetmode();
  mw.update();
  list.focus();
  for (let step = 0; step < 14; step++) {
    const action = pick(['click', 'click', 'drag', 'Control_L', 'Shift_L', 'Down', 'Down', 'Up', 'Left', 'Right', 'Return', 'space', 'Next', 'Prior', 'see', 'wheel', 'sign']);
    const rows = Array.from({ length: action === 'drag' ? 3 : 1 }, () => [40 + 12 * step, 14 + 20 * int(0, 7)]);
    const path = pick(paths);
    if (action === 'see') list.see(path);
    else if (action === 'sign') isTree && gesture(user, list, [[14, rows[0][1]]]);
    else if (action === 'wheel') gesture(user, list, rows, { button: pick([4, 5]) });
    else if (/click|drag|_L$/.test(action)) gesture(user, list, rows, { holding: action.endsWith('_L') ? action : undefined });
    else user.key(action);
    mw.update();
    see(action, calls.splice(0), list.infoSelection(), list.infoAnchor(), list.yview(), paths.filter((each) => Number(list.infoHidden(each))));
  }
}

export const gestures = (seeds) =>
  Object.fromEntries(
    Object.entries({ scrolled, listbox, hierarchy }).flatMap(([name, run]) => seeds.map((seed) => [`${name} gestures ${seed}`, (given) => run(random(seed), given, seed)])),
  );
