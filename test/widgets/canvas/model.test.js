import fc from 'fast-check';
import { visibleRuns } from '../../../dist/widgets/canvas/drawing/clipping.js';
import { BoxIndex } from '../../../dist/widgets/canvas/model/box-index.js';
import { DisplayList } from '../../../dist/widgets/canvas/model/display-list.js';
import { box, overlaps } from '../../../dist/widgets/canvas/model/plane-geometry.js';
import { Region } from '../../../dist/widgets/canvas/model/region.js';
import { parseTagExpression } from '../../../dist/widgets/canvas/model/tag-expression.js';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 6, numRuns: 200 });
const ids = (entries) => entries.map(({ id }) => id);

const tag = fc.constantFrom('a', 'b', 'c');
const tags = fc.uniqueArray(tag);

/** The text of an expression, with a function that decides it. */
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    tag.map((name) => [name, (held) => held.includes(name)]),
    tie('expression').map(([text, decide]) => [`!(${text})`, (held) => !decide(held)]),
    fc
      .tuple(tie('expression'), fc.constantFrom('&&', '||', '^'), tie('expression'))
      .map(([[a, isA], operator, [b, isB]]) => [
        `(${a}) ${operator} (${b})`,
        (held) =>
          ({ '&&': isA(held) && isB(held), '||': isA(held) || isB(held), '^': isA(held) !== isB(held) })[
            operator
          ],
      ]),
  ),
}));

describe('the display list', () => {
  const step = fc.tuple(
    fc.constantFrom('add', 'add', 'remove', 'retag', 'restack'),
    fc.nat(),
    tags,
    expression,
  );

  test('agrees with an array that is searched in full', () => {
    holds(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const list = new DisplayList();
      let plain = [];
      steps.forEach(([action, place, given, [text, decide]], id) => {
        const chosen = plain[place % (plain.length + 1)];
        if (action === 'add') {
          plain.push({ id, tags: [] });
          list.add(plain.at(-1));
          list.retag(plain.at(-1), given);
        } else if (action === 'restack') {
          const moved = plain.filter((entry) => decide(entry.tags));
          const stays = (entry) => !moved.includes(entry);
          const cut = plain.indexOf(chosen) + 1;
          plain = [...plain.slice(0, cut).filter(stays), ...moved, ...plain.slice(cut).filter(stays)];
          list.restack(moved, chosen);
        } else if (chosen && action === 'retag') list.retag(chosen, given);
        else if (chosen) list.remove(...plain.splice(plain.indexOf(chosen), 1));
        expect(ids(list.all())).toEqual(ids(plain));
        expect(ids(list.matching(text))).toEqual(ids(plain.filter((entry) => decide(entry.tags))));
      });
    });
  });

  test('keeps its ranks in order when one gap is split again and again', () => {
    const list = new DisplayList();
    const entries = Array.from({ length: 3000 }, (_, id) => ({ id, tags: [] }));
    for (const entry of entries) list.add(entry);
    for (const entry of entries.slice(2000)) list.restack([entry], entries[1000]);
    expect(list.all().filter((entry) => entry.above && entry.above.rank <= entry.rank)).toEqual([]);
  });
});

describe('tag expressions', () => {
  test.each([
    ['a||b&&c', ['a'], true],
    ['a&&b||c', ['c'], false],
    ['a^b&&c', ['a'], false],
    ['"x&y"||two words', ['two words'], true],
    ['all&&!a', [], true],
  ])('%s on %j is %s', (text, held, wanted) => expect(parseTagExpression(text).matches(held)).toBe(wanted));

  test.each([
    ['a&&(b', 'Unbalanced'],
    ['a&&b)', 'Unbalanced'],
    ['!!a', "Too many '!'"],
    ['a&&"b', 'Missing endquote'],
    ['a&&""', 'Null quoted'],
    ['hi!', 'Invalid boolean operator'],
    ['!('.repeat(200), 'levels of brackets'],
  ])('%s is refused', (text, words) => expect(() => parseTagExpression(text)).toThrow(words));
});

describe('the index of boxes', () => {
  const length = fc.oneof(fc.nat(300), fc.nat(1e7), fc.constant(1e100));
  const place = fc.tuple(length, fc.boolean()).map(([size, isNegative]) => (isNegative ? -size : size));
  const someBox = fc
    .tuple(place, place, length, length)
    .map(([x, y, width, height]) => box(x, y, x + width, y + height));

  test('finds what a look at every box finds', () => {
    holds(
      fc.array(fc.tuple(fc.nat(9), fc.option(someBox, { nil: undefined }), someBox), {
        maxLength: 40,
        size: 'max',
      }),
      (steps) => {
        const index = new BoxIndex();
        const entries = Array.from({ length: 10 }, (_, id) => ({ id }));
        for (const [id, placed, area] of steps) {
          index.place(entries[id], placed);
          const present = entries.filter((entry) => entry.indexedBox);
          expect(ids(index.overlapping(area)).sort()).toEqual(
            ids(present.filter((entry) => overlaps(entry.indexedBox, area))),
          );
          expect(index.count).toBe(present.length);
        }
      },
    );
  });

  test('looks at no more boxes among 50,000 than among 500', () => {
    const looksAmong = (count) => {
      const index = new BoxIndex();
      let looks = 0;
      for (let at = 0; at < count; at++) {
        const [x, y] = [20 * (at % 25), 20 * Math.floor(at / 25)];
        const entry = {};
        index.place(entry, box(x, y, x + 12, y + 12));
        Object.defineProperty(entry.indexedBox, 'x1', { get: () => (looks++, x) });
      }
      looks = 0;
      expect(index.overlapping(box(95, 95, 115, 115))).toHaveLength(1);
      expect(looks).toBeGreaterThan(0);
      return looks;
    };
    expect(looksAmong(50000)).toBe(looksAmong(500));
  });
});

describe('paths', () => {
  const coordinate = fc.integer({ min: -50, max: 50 });
  const point = fc.tuple(coordinate, coordinate);

  test('a round stroke is as far away as the nearest of many points along it', () => {
    holds(fc.array(point, { minLength: 2, maxLength: 5 }), point, fc.nat(9), (points, [x, y], width) => {
      const region = new Region(box(-99, -99, 99, 99));
      region.addStroke(points.flat(), false, { width: width + 1, cap: 'round', join: 'round' });
      const samples = points.slice(1).flatMap(([x2, y2], at) => {
        const [x1, y1] = points[at];
        return Array.from({ length: 401 }, (_, step) =>
          Math.hypot(x1 + ((x2 - x1) * step) / 400 - x, y1 + ((y2 - y1) * step) / 400 - y),
        );
      });
      expect(region.distanceTo(x, y)).toBeCloseTo(Math.max(0, Math.min(...samples) - (width + 1) / 2), 0);
    });
  });

  test('clipping leaves each dash where it was', () => {
    const dashes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 });
    holds(dashes, coordinate, fc.integer({ min: 1, max: 1e6 }), (lengths, dashOffset, reach) => {
      const runs = visibleRuns([-reach, 0, 1e50, 0], box(0, -1, 60, 1), {
        width: 1,
        dashes: lengths,
        dashOffset,
      });
      const period = [...lengths, ...lengths].flatMap((length, at) => Array(length).fill(at % 2 === 0));
      const pixels = Array.from({ length: 60 }, (_, x) => x);
      expect(pixels.map((x) => runs.some((run) => run[0] <= x && x < run.at(-2)))).toEqual(
        pixels.map((x) => period.at((x + reach + dashOffset) % period.length)),
      );
    });
  });
});
