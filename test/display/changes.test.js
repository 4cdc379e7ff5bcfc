import fc from 'fast-check';
import { SentPicture } from '../../dist/display/changes/sent-picture.js';

const [WIDTH, HEIGHT] = [150, 90];
const WHOLE = { x: 0, y: 0, width: WIDTH, height: HEIGHT };
const WHITE = -1;

function eachPixel({ x, y, width, height }, visit) {
  for (let row = y; row < y + height; row++)
    for (let column = x; column < x + width; column++) visit(row * WIDTH + column, column, row);
}

/** Has many colours, and no two parts alike. */
const noise = (x, y) => Math.imul(x * 7919 + y * y * 31 + y, x * y + 104729) | 0xff000000;

/** Does to `shown` what a server would, and returns how many pixels had to be sent. */
function apply({ scrolls, fills, pictures }, source, shown) {
  for (const { from, to } of scrolls) {
    const before = shown.slice();
    eachPixel(to, (at) => (shown[at] = before[at + (from.y - to.y) * WIDTH + from.x - to.x]));
  }
  for (const [color, areas] of fills) for (const area of areas) eachPixel(area, (at) => (shown[at] = color));
  for (const area of pictures) eachPixel(area, (at) => (shown[at] = source[at]));
  return pictures.reduce((sum, { width, height }) => sum + width * height, 0);
}

/** Gives a function that paints areas, sends the changes, checks the result, and returns the cost. */
function link() {
  const sent = new SentPicture(WHOLE, WHITE);
  const [pixels, shown] = [sent.pixels.slice(), sent.pixels.slice()];
  return (...strokes) => {
    for (const [area, colorAt] of strokes) eachPixel(area, (at, x, y) => (pixels[at] = colorAt(x, y)));
    const cost = apply(
      sent.changesTo(
        { pixels, stride: WIDTH },
        strokes.map(([area]) => area),
      ),
      pixels,
      shown,
    );
    expect(Buffer.from(shown.buffer).equals(Buffer.from(pixels.buffer))).toBe(true);
    return cost;
  };
}

test('the other side becomes the same, whatever is painted', () => {
  const area = fc
    .tuple(fc.nat(WIDTH - 1), fc.nat(HEIGHT - 1), fc.nat(WIDTH), fc.nat(HEIGHT))
    .map(([x, y, width, height]) => ({
      x,
      y,
      width: Math.min(width + 1, WIDTH - x),
      height: Math.min(height + 1, HEIGHT - y),
    }));
  const paint = fc
    .tuple(fc.nat(3), fc.nat(9))
    .map(
      ([kind, by]) =>
        [
          () => WHITE - by,
          (x, y) => noise(x, y + by),
          (x, y) => noise(x + by, y),
          (x, y) => ((x * y) % (by + 9) ? WHITE : noise(x, y)),
        ][kind],
    );
  const frames = fc.array(fc.array(fc.tuple(fc.oneof(area, fc.constant(WHOLE)), paint), { maxLength: 3 }), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(frames, (all) => {
      const send = link();
      for (const strokes of all) send(...strokes);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('what is unchanged or of one colour costs no pixels, and a scroll only those that come into view', () => {
  const send = link();
  const beside = (dx, dy) => [WHOLE, (x, y) => (x < 96 ? noise(x + dx, y + dy) : noise(x, y))];
  expect(send([WHOLE, (x, y) => (x > 9 && y > 9 ? WHITE - 1 : WHITE - 2)])).toBe(0);
  expect(send(beside(0, 0))).toBe(WIDTH * HEIGHT);
  expect(send(beside(0, 0))).toBe(0);
  expect(send(beside(0, 7))).toBe(96 * 7);
  expect(send(beside(0, 2))).toBe(96 * 5);
  expect(send(beside(4, 2))).toBe(4 * HEIGHT);
});
