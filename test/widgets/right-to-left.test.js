import { colorAt, useApplication } from '../support/application.js';

const app = useApplication();
const HEBREW = 'שלום';
const LOOK = { font: 'Helvetica -20', insertbackground: 'red', insertofftime: 0, insertwidth: 2 };

/** The middle of what has that colour, half way down the first line. */
function middleOf(widget, color) {
  const snapshot = widget.update().snapshot();
  const columns = [...Array(snapshot.width).keys()].filter((x) => colorAt(snapshot, x, 15) === color);
  return (columns[0] + columns.at(-1) + 1) / 2;
}

const KINDS = {
  Entry: { at: (index) => index, moveTo: (entry, index) => entry.icursor(index) },
  Text: { at: (index) => `1.${index}`, moveTo: (text, index) => text.markSet('insert', `1.${index}`) },
};

describe.each(Object.entries(KINDS))('%s', (kind, { at, moveTo }) => {
  function holding(text) {
    const widget = app.mw[kind]({ ...LOOK, width: 30 }).pack();
    widget.insert('end', text);
    widget.update().focusForce();
    return widget;
  }

  test.each([
    [HEBREW, 0],
    [`abc ${HEBREW}`, 4],
  ])('the cursor goes leftwards through %s', (text, first) => {
    const widget = holding(text);
    const boxes = [0, 1, 2, 3].map((index) => widget.bbox(at(first + index)));
    const cursors = [0, 1, 2, 3, 4].map(
      (index) => (moveTo(widget, first + index), middleOf(widget, '#ff0000')),
    );
    const edges = [...boxes.map(([x, , width]) => x + width), boxes[3][0]];
    // A letter's ink may cover one of the cursor's two columns.
    edges.forEach((edge, index) => expect(Math.abs(cursors[index] - edge)).toBeLessThanOrEqual(0.5));
    expect(cursors).toEqual(cursors.toSorted((a, b) => b - a));
    expect(new Set(cursors).size).toBe(5);
  });

  test('a point names the character that is drawn there', () => {
    const widget = holding(`ab ${HEBREW} cd`);
    for (let index = 0; index < 10; index++) {
      const [x, y, width] = widget.bbox(at(index));
      expect(widget.index(kind === 'Text' ? `@${x + (width >> 1)},${y}` : `@${x + (width >> 1)}`)).toBe(
        at(index),
      );
    }
  });
});

test('a click at the right end of Hebrew puts the cursor at its start, and a selection lies over its letters', () => {
  const entry = app.mw.Entry({
    ...LOOK,
    selectbackground: 'blue',
    selectforeground: 'blue',
    selectborderwidth: 0,
  });
  entry.pack().insert(0, HEBREW);
  const [x, , width] = entry.update().bbox(0);
  app.user
    .move(entry.rootx() + x + width - 1, entry.rooty() + 10)
    .down()
    .up();
  expect(entry.index('insert')).toBe(0);
  entry.icursor('end');
  entry.selectionRange(0, 1);
  expect(middleOf(entry, '#0000ff')).toBe(x + width / 2);
});
