import { random } from './random.mjs';

const WORDS = 'a an the fox, river window keyboard WIDE mill_2 extraordinarily 19.99 7 it is.'.split(' ');
const FONTS = ['Courier -12', 'Helvetica -12', 'Helvetica -14 bold', 'Times -16'];

function prose({ int, pick }, lines, gaps = [' ']) {
  const line = () => Array.from({ length: int(0, 4) * int(1, 3) }, () => pick(WORDS) + pick(gaps)).join('').trimEnd();
  return Array.from({ length: lines }, line).join('\n');
}

function textOf(mw, dice, contents, options = {}) {
  const { int, pick } = dice;
  const look = { font: pick(FONTS), width: int(14, 26), height: int(5, 9), wrap: pick(['word', 'char', 'none']) };
  const text = mw.Text({ ...look, insertofftime: 0, ...options }).pack();
  text.insert('end', contents);
  mw.update();
  return text;
}

function styleAtRandom(text, { int, pick, chance }, lines, looks) {
  for (const tag of ['a', 'b', 'c']) {
    text.tagConfigure(tag, { data: tag, ...Object.fromEntries(Object.entries(looks()).filter(() => chance(0.4))) });
    for (let n = 0; n < 3; n++) {
      const from = `${int(1, lines)}.${pick([0, int(0, 15)])}`;
      text.tagAdd(tag, from, `${from} + ${int(1, 40)} chars`);
    }
  }
}

function scroll(seed, { mw, see }) {
  const dice = random(seed);
  const { int, pick } = dice;
  const text = textOf(mw, dice, prose(dice, 30));
  styleAtRandom(text, dice, 30, () => ({ font: pick(FONTS), spacing1: int(0, 6), spacing3: int(0, 6), offset: int(-3, 3) }));
  const place = () => `${int(1, 30)}.${int(0, 40)}`;
  const steps = [
    () => ['see', place()],
    () => ['see', place()],
    () => ['yview', place()],
    () => ['yviewMoveto', int(0, 20) / 20],
    () => ['yviewScroll', int(-4, 4), 'units'],
    () => ['yviewScroll', pick([-2, -1, 1, 2]), 'pages'],
    () => ['xviewScroll', int(-1, 2), pick(['units', 'pages'])],
    () => ['xviewMoveto', int(0, 10) / 10],
    () => ['insert', place(), pick(['one two ', '\n'])],
    () => ['delete', '@30,0', `@30,0 + ${int(1, 9)} chars`],
  ];
  for (let n = 0; n < 14; n++) {
    const [method, ...args] = pick(steps)();
    text[method](...args);
    mw.update();
    const point = `@${int(0, 150)},${int(0, 120)}`;
    see([method, ...args], text.index('@0,0'), text.yview(), text.xview(), point, text.index(point), text.bbox(point), text.dlineinfo(point));
  }
}

function tabulate(seed, { mw, see }) {
  const dice = random(seed);
  const { int, pick, chance } = dice;
  let x = 0;
  const tabs = Array.from({ length: int(0, 3) }, () => [(x += int(20, 70)), pick(['left', 'right', 'center', 'numeric'])]).flat();
  const text = textOf(mw, dice, prose(dice, 4, [' ', '\t', '\t']), { height: 30, width: int(25, 45), ...(tabs.length && { tabs }) });
  if (chance(0.4)) styleAtRandom(text, dice, 4, () => ({ font: pick(FONTS), lmargin1: int(0, 20), justify: pick(['left', 'right']) }));
  mw.update();
  see(tabs, text.cget('-wrap'), text.Contents());
  for (let n = 0; n < 25; n++) {
    const index = text.index(`1.0 + ${3 * n} chars`);
    see(index, text.bbox(index), text.dlineinfo(index));
  }
}

function paint(seed, { mw, picture }) {
  const dice = random(seed);
  const { int, pick } = dice;
  const text = textOf(mw, dice, prose(dice, 6), { font: 'Courier -15', background: 'white' });
  styleAtRandom(text, dice, 6, () => ({ underline: 1, overstrike: 1, lmargin1: int(0, 20), spacing1: int(0, 5), justify: pick(['center', 'right']) }));
  for (const [tag, background] of [['a', 'pink'], ['b', 'gray80'], ['c', 'lightblue']])
    text.tagConfigure(tag, { background, borderwidth: int(0, 3), relief: pick(['raised', 'sunken', 'ridge', 'groove', 'flat', 'solid']) });
  text.markSet('insert', `${int(1, 3)}.${int(0, 9)}`);
  text.focus();
  picture(text);
}

function hide(seed, { mw, see }) {
  const dice = random(seed);
  const { int, pick } = dice;
  const text = textOf(mw, dice, prose(dice, 6), { height: 30 });
  text.tagConfigure('hidden', { elide: 1 });
  for (let n = 0; n < 2; n++) {
    const line = int(1, 6);
    text.tagAdd('hidden', ...pick([[`${line}.0`, `${line + 1}.0`], [`${line}.${int(0, 5)}`, `${line}.${int(6, 20)}`]]));
    const window = text.Frame({ width: int(5, 40), height: int(5, 40) });
    text.windowCreate(`${int(1, 6)}.${int(0, 20)}`, { window, padx: int(0, 3), pady: int(0, 3), align: pick(['top', 'center', 'bottom', 'baseline']) });
  }
  mw.update();
  see(text.cget('-wrap'), text.Contents(), text.tagRanges('hidden'));
  for (let n = 0; n < 25; n++) {
    const index = text.index(`1.0 + ${4 * n} chars`);
    see(index, text.bbox(index), text.dlineinfo(index));
  }
}

const cases = (name, run) => (seeds) => Object.fromEntries(seeds.map((seed) => [`${name} ${seed}`, (given) => run(seed, given)]));

export const scrollings = cases('the view follows scrolling and editing in sequence', scroll);
export const tabulations = cases('tabs line up and wrap in layout', tabulate);
export const paintings = cases('overlapping tags paint their borders and lines in picture', paint);
export const hidings = cases('elided text and embedded windows take their room in layout', hide);
