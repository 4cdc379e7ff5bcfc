// Random scrollbars, listboxes and hierarchical lists, with their pictures and measurements.
import { random } from './random.mjs';

const COLORS = ['white', 'light blue', 'wheat', 'pale green', 'pink'];
const INKS = ['black', 'navy', 'dark red', 'dark green'];
const FONTS = ['Helvetica -12 bold', 'Courier -14', 'Times -16'];
const RELIEFS = ['flat', 'groove', 'raised', 'ridge', 'solid', 'sunken'];
const ANCHORS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw', 'center'];
const WORDS = ['oak', 'birch', 'mountain ash', 'yew', 'sweet chestnut tree', 'fir'];

/** Each of the choices, with that chance. */
const some = ({ chance }, share, choices) => Object.fromEntries(Object.entries(choices).filter(() => chance(share)));

const edges = ({ int, pick }) => ({ borderwidth: int(0, 4), highlightthickness: int(0, 3), relief: pick(RELIEFS), background: pick(COLORS) });

function scrollbar(dice, { mw, see, picture }) {
  const { int, pick } = dice;
  const orient = pick(['vertical', 'horizontal']);
  const own = { width: int(8, 24), elementborderwidth: int(0, 3), troughcolor: pick(COLORS), activerelief: pick(['raised', 'sunken', 'flat']) };
  const bar = mw.Scrollbar({ orient, ...some(dice, 0.5, { ...edges(dice), ...own }) });
  bar.place({ x: 0, y: 0, [orient === 'vertical' ? 'height' : 'width']: int(70, 190) });
  const first = int(0, 9) / 10;
  bar.set(first, first + int(0, 5) / 10);
  bar.activate(pick(['arrow1', 'slider', 'arrow2', '']));
  picture(bar);
  see(bar.reqwidth(), bar.reqheight(), bar.cget('-width'), bar.fraction(50, 50), bar.delta(7, 9), [15, 30, 45, 60].map((at) => [bar.identify(at, 8), bar.identify(8, at)]));
}

function listbox(dice, { mw, see, picture }) {
  const { int, pick, chance } = dice;
  const own = { font: pick(FONTS), foreground: pick(INKS), selectbackground: pick(COLORS), selectborderwidth: int(0, 3), activestyle: pick(['dotbox', 'none']) };
  const list = mw.Listbox({ width: int(6, 14), height: int(3, 6), ...some(dice, 0.5, { ...edges(dice), ...own }) }).pack({ ipady: int(0, 5) });
  list.insert('end', ...Array.from({ length: 10 }, () => pick(WORDS)));
  for (let i = 0; i < 3; i++) list.itemconfigure(int(0, 9), { background: pick(COLORS), selectforeground: pick(INKS) });
  for (const first of [int(0, 4), int(4, 9)]) list.selectionSet(first, first + int(0, 2));
  list.activate(int(1, 4));
  mw.update();
  if (chance(0.5)) list.focus();
  list.yview(int(0, 3));
  list.xviewMoveto(pick([0, 0, 0.17, 0.31, 1]));
  picture(list);
  list.scanMark(50, 50);
  list.scanDragto(int(45, 55), int(40, 60));
  see(list.xview(), list.yview(), list.bbox(4), list.nearest(500));
}

function hlist(dice, { mw, see, picture }) {
  const { int, pick, chance } = dice;
  const columns = int(1, 3);
  const own = { font: pick(FONTS), foreground: pick(INKS), selectborderwidth: int(0, 3), indent: int(8, 24), padx: int(0, 5), pady: int(0, 4), wideselection: 0, drawbranch: 0 };
  const options = { columns, header: int(0, 1), indicator: int(0, 1), width: pick([0, 14, 26]), height: pick([0, 8, 14]), selectbackground: 'yellow' };
  const list = mw.HList({ ...options, ...some(dice, 0.25, { ...edges(dice), ...own }) }).pack();
  const images = ['red', 'blue'].map((color) => {
    const [width, height] = [int(7, 20), int(7, 24)];
    const image = mw.Photo({ width, height });
    image.put(color, '-to', 0, 0, width, height);
    return image;
  });
  const item = () => {
    const itemtype = pick(['text', 'text', 'imagetext', 'imagetext', 'image']);
    const text = itemtype !== 'image' && { text: chance(0.1) ? pick(['two\nlines', '']) : pick(WORDS) };
    const image = (itemtype === 'image' || (itemtype === 'imagetext' && chance(0.7))) && { image: pick(images) };
    const look = { anchor: pick(ANCHORS), padx: int(0, 6), pady: int(0, 4), background: pick(COLORS), ...(text && { foreground: pick(INKS), font: pick(FONTS) }) };
    if (itemtype === 'imagetext') Object.assign(look, { gap: int(0, 8), textanchor: pick(['e', 'w', 'n', 's']) });
    return { itemtype, ...text, ...image, ...(chance(0.25) && { style: list.ItemStyle(itemtype, some(dice, 0.5, look)) }) };
  };
  const paths = [];
  for (let i = 0; i < 8; i++) {
    const path = list.addchild(chance(0.6) && i ? pick(paths.slice(-3)) : '', item());
    paths.push(path);
    for (let column = 1; column < columns; column++) if (chance(0.7)) list.itemCreate(path, column, item());
    if (chance(0.3)) list.indicatorCreate(path, { itemtype: 'image', image: images[0] });
  }
  for (let column = 0; column < columns; column++) {
    if (chance(0.8)) list.headerCreate(column, { ...item(), ...some(dice, 0.3, { borderwidth: int(0, 3), relief: pick(RELIEFS), headerbackground: pick(COLORS) }) });
    if (chance(0.2)) list.columnWidth(column, int(30, 120));
  }
  list.selectionSet(pick(paths));
  if (chance(0.5)) list.anchorSet(pick(paths));
  mw.update();
  list.yview('moveto', pick([0, 0, 0.2]));
  list.xview('moveto', pick([0, 0, 0.1]));
  mw.update();
  see(list.reqwidth(), list.reqheight(), Array.from({ length: columns }, (_, column) => list.columnWidth(column)));
  see(list.xview(), list.yview(), paths.map((path) => list.infoBbox(path)), [0, 40, 90].map((y) => list.nearest(y)));
  picture(list);
}

export const looks = (seeds) =>
  Object.fromEntries(
    Object.entries({ scrollbar, listbox, hlist }).flatMap(([name, show]) => seeds.map((seed) => [`${name} look ${seed}`, (given) => show(random(seed), given)])),
  );
