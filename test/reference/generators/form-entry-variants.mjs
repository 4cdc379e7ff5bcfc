// Random looks of entries and spinboxes, and random work with the mouse.
import { random } from './random.mjs';

const FONTS = ['Helvetica -12', 'Courier -14', 'Times -16', 'Helvetica -14 bold', 'Courier -20', 'Helvetica -24'];
const TEXTS = ['oak', 'Willow and elm', 'birch fir maple ash 2048 and a long tail', ''];

/** Perl/Tk's spinbox gives its view as one string of rounded numbers. */
const asText = (view) => String(view).split(/[ ,]/).map((share) => Number(Number(share).toPrecision(6))).join(' ');

const cases = (title, make) => (seeds) => Object.fromEntries(seeds.map((seed) => [`${title} ${seed}`, make(random(seed))]));

export const looks = cases('size, view and picture of variant', ({ int, pick, chance }) => {
  const kind = pick(['Entry', 'Spinbox']);
  const options = {
    font: pick(FONTS),
    width: int(0, 14),
    borderwidth: int(0, 4),
    highlightthickness: int(0, 3),
    relief: pick(['flat', 'sunken', 'groove', 'raised', 'ridge']),
    justify: pick(['left', 'center', 'right']),
    background: pick(['white', 'khaki', '#d9d9d9']),
    selectborderwidth: int(0, 3),
    insertwidth: int(1, 5),
    insertofftime: 0,
  };
  const [text, state] = [pick(TEXTS), pick(['normal', 'normal', 'readonly', 'disabled'])];
  const padding = { ipadx: int(0, 5), ipady: pick([0, 0, 1, 2, 5]) };
  const [first, count, cursor, left, isFocused] = [int(0, 6), int(0, 9), int(0, 12), int(0, 9), chance(0.7)];
  return ({ mw, see, picture }) => {
    const entry = mw[kind](options).pack(padding);
    entry.insert(0, text);
    mw.update();
    entry.selectionRange(first, first + count);
    entry.icursor(cursor);
    entry.xview(left);
    if (isFocused) entry.focus();
    entry.configure({ state });
    mw.update();
    see(entry.reqwidth(), entry.reqheight(), entry.bbox(2), kind === 'Entry' ? entry.xview() : asText(entry.xview()), [0, 20, 45, 300].map((x) => entry.index(`@${x}`)));
    entry.xviewScroll(1, 'pages');
    see(entry.index('@0'));
    picture(entry);
  };
});

export const drags = cases('cursor and selection follow drag', ({ int, pick }) => {
  const kind = pick(['Entry', 'Entry', 'Spinbox']);
  const strokes = Array.from({ length: 3 }, (_, at) => [at ? pick(['', 'Shift_L']) : '', Array.from({ length: 4 }, () => int(3, 190))]);
  return ({ mw, see, user }) => {
    const entry = mw[kind]({ width: 30 }).pack();
    entry.insert(0, 'Willow birch and maple 2048');
    mw.update();
    const note = (x) => {
      const range = entry.selectionPresent() ? [entry.index('sel.first'), entry.index('sel.last')] : [0, 0];
      see(x, entry.index(`@${x}`), entry.index('insert'), entry.index('anchor'), range[0] === range[1] ? 'none' : range);
    };
    for (const [modifier, [start, ...moves]] of strokes) {
      see(modifier);
      if (modifier) user.keyDown(modifier);
      user.moveTo(entry, start, 10);
      user.down();
      note(start);
      for (const x of [start + 1, ...moves]) {
        user.moveTo(entry, x, 10);
        note(x);
      }
      user.up();
      if (modifier) user.keyUp(modifier);
    }
  };
});
