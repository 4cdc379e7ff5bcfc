import fc from 'fast-check';
import { colorAt, countOf, useApplication } from '../../support/application.js';

const app = useApplication();

const sheet = (options) =>
  app.mw.Canvas({ width: 120, height: 100, background: 'white', highlightthickness: 0, ...options }).pack();

const place = fc.oneof(
  fc.integer({ min: -30, max: 150 }),
  fc.integer({ min: -300, max: 1500 }).map((tenths) => tenths / 10),
);
const points = (count) => fc.array(place, { minLength: 2 * count, maxLength: 2 * count });
const small = fc
  .tuple(place, place, fc.nat(20), fc.nat(20))
  .map(([x, y, width, height]) => [x, y, x + width, y + height]);
const corners = fc.oneof(points(2), small);
const oneOf = fc.constantFrom;
const pen = {
  width: oneOf(0, 1, 1.5, 2, 3, 8),
  dash: oneOf('', '', '-.', [3, 2]),
  stipple: oneOf('', '', 'gray50'),
};
const shape = { ...pen, fill: oneOf('', 'red', 'navy'), outline: oneOf('', 'black', 'green') };
const path = { joinstyle: oneOf('round', 'miter', 'bevel'), smooth: fc.boolean() };
const line = {
  ...pen,
  ...path,
  arrow: oneOf('none', 'both'),
  capstyle: oneOf('butt', 'round', 'projecting'),
};
const angle = fc.integer({ min: -360, max: 360 });
const item = fc.oneof(
  fc.tuple(oneOf('rectangle', 'oval'), corners, fc.record(shape)),
  fc.tuple(
    oneOf('arc'),
    corners,
    fc.record({ ...shape, start: angle, extent: angle, style: oneOf('arc', 'chord', 'pieslice') }),
  ),
  fc.tuple(oneOf('line'), fc.oneof(corners, points(4)), fc.record(line)),
  fc.tuple(oneOf('polygon'), points(4), fc.record({ ...shape, ...path })),
  fc.tuple(
    oneOf('text'),
    points(1),
    fc.record({ text: oneOf('Åf', 'two\nlines'), font: oneOf('Times -30 italic', 'Courier -9') }),
  ),
  fc.tuple(oneOf('bitmap'), points(1), oneOf({ bitmap: 'gray25' })),
  fc.tuple(oneOf('grid'), oneOf([0.5, 3, 21.2, 30]), fc.record({ ...pen, lines: fc.boolean() })),
);

describe('at random', () => {
  const id = fc.integer({ min: 1, max: 6 });
  const change = fc.oneof(
    fc.tuple(oneOf('move'), id, oneOf(-7, 0.3, 12), oneOf(-2.6, 0, 9)),
    fc.tuple(oneOf('scale'), id, place, place, oneOf(-1, 0.7), oneOf(1, 1.3)),
    fc.tuple(oneOf('raise', 'lower', 'delete'), id),
    fc.tuple(oneOf('itemconfigure'), id, fc.record({ state: oneOf('normal', 'hidden') })),
  );

  test('what is painted change by change equals a fresh painting', () => {
    const scene = fc.property(
      fc.array(item, { minLength: 6, maxLength: 6 }),
      fc.array(change, { minLength: 4 }),
      fc.boolean(),
      (items, changes, antialias) => {
        const [stepwise, fresh] = [sheet({ antialias }), sheet({ antialias })];
        for (const args of items) for (const canvas of [stepwise, fresh]) canvas.create(...args);
        for (const [method, ...args] of changes) fresh[method](...args);
        for (const [method, ...args] of changes) {
          app.mw.update();
          stepwise[method](...args);
        }
        const isSame = Buffer.from(stepwise.snapshot().data).equals(Buffer.from(fresh.snapshot().data));
        for (const canvas of [stepwise, fresh]) canvas.destroy();
        return isSame;
      },
    );
    fc.assert(scene, { seed: 6, numRuns: 60 });
  });

  test('searches that take in everything agree on what there is', () => {
    const scene = fc.property(fc.array(item, { minLength: 4 }), points(1), (items, [x, y]) => {
      const canvas = sheet();
      for (const args of items) canvas.create(...args);
      const everything = canvas.find('overlapping', -1e6, -1e6, 1e6, 1e6);
      expect(canvas.find('enclosed', -1e6, -1e6, 1e6, 1e6)).toEqual(everything);
      expect(canvas.find('closest', x, y, 1e6)).toEqual(everything.slice(-1));
      canvas.destroy();
    });
    fc.assert(scene, { seed: 6, numRuns: 40 });
  });
});

test('a slanting edge has shades, and a level one has none', () => {
  const canvas = sheet();
  const shades = () =>
    120 * 100 - countOf(canvas.snapshot(), '#000000') - countOf(canvas.snapshot(), '#ffffff');
  for (const width of [1, 2, 3]) canvas.createLine(5, 10 * width, 50, 10 * width, { width, dash: [4, 3] });
  canvas.createPolygon(60, 10, 90, 10, 90, 20, 80, 20, 80, 40, 60, 40);
  expect(shades()).toBe(0);
  canvas.createLine(5, 50, 100, 90);
  expect(shades()).toBeGreaterThan(90);
});

test('a canvas that is wider than one sheet has no seam', () => {
  const canvas = sheet({ width: 1300 });
  for (const x of [100, 1010]) canvas.createOval(x, 5, x + 25, 30, { fill: 'red' });
  for (const x of [100, 1010]) canvas.createRectangle(x, 40, x + 60, 90, { fill: 'blue', dash: '.' });
  const picture = canvas.snapshot();
  const part = (left) =>
    Array.from({ length: 7000 }, (_, at) => colorAt(picture, left + (at % 70), Math.floor(at / 70)));
  expect(part(1005)).toEqual(part(95));
});

test.each([1e5, 1e9, 1e17, 1e300])(
  'shapes that reach %d pixels away are drawn where they cross the view',
  (far) => {
    const canvas = sheet();
    canvas.createOval(-far, -far, far, far, { fill: 'yellow', dash: '.' });
    canvas.createArc(-far, -far, far, far, { start: 100, extent: 5, dash: [1, 1], width: 3 });
    canvas.createLine(-far, -far, far, far, { dash: [1, 1], smooth: true, arrow: 'both' });
    canvas.createPolygon(-far, 80, far, 80, 0, far, { fill: 'blue', outline: 'red', dash: '.' });
    canvas.createLine(-far, 50, far, 50, { fill: 'green' });
    canvas.createText(far, far, { text: 'far' });
    const picture = canvas.snapshot();
    expect([20, 50, 90].map((y) => colorAt(picture, 110, y))).toEqual(['#ffff00', '#00ff00', '#0000ff']);
    expect(canvas.find('closest', 110, 90)).toEqual([4]);
    for (let times = 0; times < 3; times++) canvas.scale('all', 0, 0, 1e300, -1e300);
    app.mw.update();
    expect([...canvas.bbox('all'), ...canvas.coords(1)].filter(Number.isFinite)).toHaveLength(8);
  },
);

test('a huge pen, and a grid with no spacing, just cover everything', () => {
  const canvas = sheet();
  canvas.createLine(-500, 0, 900, 300, { width: 1e9, fill: 'red', joinstyle: 'miter' });
  expect(countOf(canvas.snapshot(), '#ff0000')).toBe(120 * 100);
  canvas.createGrid(0, 0, 0, 0, { width: 1e9, color: 'blue' });
  expect(countOf(canvas.snapshot(), '#0000ff')).toBe(120 * 100);
});

test('a tile is repeated from its offset, and scrolls with the items', () => {
  const tile = app.mw.Photo({ width: 4, height: 1 });
  tile.put('red', { to: [0, 0, 1, 1] });
  const canvas = sheet({ tile, offset: [1, 0], xscrollincrement: 1 });
  const redColumns = () => [0, 1, 2, 3, 4, 5].filter((x) => colorAt(canvas.snapshot(), x, 50) === '#ff0000');
  expect(redColumns()).toEqual([1, 5]);
  canvas.xviewScroll(2, 'units');
  expect(redColumns()).toEqual([3]);
});

test('a disabled canvas gives its items their disabled look', () => {
  const canvas = sheet();
  canvas.createRectangle(10, 10, 20, 20, { fill: 'red', disabledfill: 'blue' });
  canvas.createRectangle(30, 10, 40, 20, { fill: 'red', disabledfill: 'blue', state: 'normal' });
  app.mw.update();
  canvas.configure({ state: 'disabled' });
  expect([15, 35].map((x) => colorAt(canvas.snapshot(), x, 15))).toEqual(['#0000ff', '#ff0000']);
});
