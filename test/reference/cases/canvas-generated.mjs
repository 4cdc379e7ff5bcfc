import { random, seeds } from '../generators/random.mjs';

const SHAPES = {
  arcs: ({ int, pick }, points) => ['arc', ...points(2), { start: int(-400, 400), extent: int(-350, 350), style: pick(['arc', 'chord', 'pieslice']), width: pick([1, 2, 5]), fill: pick(['red', undefined]) }],
  lines: ({ int, pick }, points) => ['line', ...points(int(2, 5)), { width: pick([1, 2, 5, 9]), arrow: pick(['none', 'first', 'last', 'both']), joinstyle: pick(['round', 'miter', 'bevel']), capstyle: pick(['butt', 'round', 'projecting']), smooth: pick([0, 0, 1]) }],
  polygons: ({ int, pick }, points) => ['polygon', ...points(int(3, 5)), { width: pick([1, 2, 5, 9]), outline: pick(['red', undefined]), fill: pick(['red', undefined]), joinstyle: pick(['round', 'miter', 'bevel']), smooth: pick([0, 0, 1]) }],
};

function searchShapes(shape, dice, { mw, see }) {
  const canvas = mw.Canvas();
  const points = (count) => Array.from({ length: 2 * count }, () => dice.int(0, 150) + 0.2);
  for (let count = 0; count < 3; count++) see(canvas.bbox(canvas.create(...shape(dice, points))));
  for (let count = 0; count < 6; count++) {
    const [x, y] = points(1).map((value) => value + 0.23);
    see(canvas.find('closest', x, y), canvas.find('overlapping', x, y, x + 20, y + 20), canvas.find('enclosed', x - 120, y - 120, x + 100, y + 100));
  }
}

function scroll({ int, pick }, { mw, see }) {
  const scrollregion = [int(-200, 30), int(-200, 30), int(40, 500), int(40, 500)];
  const steps = { xscrollincrement: pick([0, 7, 20]), yscrollincrement: pick([0, 0, 3]) };
  const canvas = mw.Canvas({ width: int(50, 200), height: int(50, 200), borderwidth: int(0, 4), confine: pick([1, 1, 0]), scrollregion, ...steps }).pack();
  mw.update();
  for (let count = 0; count < 8; count++) {
    const move = pick([['moveto', int(-2, 12) / 10], ['scroll', int(-3, 3), pick(['units', 'pages'])]]);
    canvas.xview(...move);
    canvas.yview(...move);
    see(move, canvas.canvasx(0), canvas.canvasy(0), canvas.xview(), canvas.yview(), canvas.get_corners());
  }
}

function edit({ int, pick }, { mw, see }) {
  const canvas = mw.Canvas();
  const text = canvas.createText(20, 20, { text: 'one two three\nfour\tfive', width: pick([0, 40, 70]), justify: pick(['left', 'right', 'center']) });
  const changes = [
    () => canvas.insert(text, int(0, 22), pick(['x', 'a b', '\n'])),
    () => canvas.dchars(text, int(0, 12), int(0, 14)),
    () => canvas.icursor(text, int(0, 20)),
    () => canvas.select(pick(['from', 'to', 'adjust']), text, int(0, 20)),
  ];
  for (let count = 0; count < 14; count++) {
    pick(changes)();
    const indices = ['insert', `@${int(-30, 70)},${int(-10, 50)}`, ...(Number(canvas.selectItem()) ? ['sel.first', 'sel.last'] : [])];
    see(canvas.itemcget(text, '-text'), canvas.bbox(text), indices.map((index) => canvas.index(text, index)));
  }
}

export default Object.fromEntries(
  seeds(1, 6).flatMap((seed) => [
    ...Object.entries(SHAPES).map(([name, shape]) => [`bbox and find follow the ${name} of scene ${seed}`, (given) => searchShapes(shape, random(seed), given)]),
    [`view ${seed} scrolls within its region and increments`, (given) => scroll(random(seed), given)],
    [`the cursor and the selection follow the edits of text ${seed}`, (given) => edit(random(seed), given)],
  ]),
);
