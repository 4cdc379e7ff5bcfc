import fc from 'fast-check';
import { useApplication } from '../support/application.js';

const app = useApplication();
const upTo = (max, min = 0) => fc.integer({ min, max });
const oneOf = fc.constantFrom;
const size = fc.record({ width: upTo(60, 1), height: upTo(60, 1) });
const anchor = oneOf('n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw', 'center');
const padding = { padx: upTo(5), pady: upTo(5), ipadx: upTo(3), ipady: upTo(3) };
const OPTIONS = {
  pack: fc.record({
    side: oneOf('top', 'bottom', 'left', 'right'),
    fill: oneOf('none', 'x', 'y', 'both'),
    expand: fc.boolean(),
    anchor,
    ...padding,
  }),
  grid: fc.record({
    row: upTo(4),
    column: upTo(4),
    rowspan: upTo(3, 1),
    columnspan: upTo(3, 1),
    sticky: oneOf('', 'n', 'ew', 'sw', 'nsew'),
    ...padding,
  }),
  place: fc.record({
    x: upTo(50, -20),
    y: upTo(50, -20),
    relx: oneOf(0, 0.25, 1),
    rely: oneOf(0, 0.5),
    anchor,
  }),
};

const slavesFor = (manager) => fc.array(fc.tuple(size, OPTIONS[manager]), { minLength: 1, maxLength: 7 });
const boxOf = (widget) => ({ x: widget.x(), y: widget.y(), width: widget.width(), height: widget.height() });
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function holds(...args) {
  const clear = () => app.mw.children().forEach((child) => child.destroy());
  fc.assert(fc.property(...args).afterEach(clear), { seed: 804, numRuns: 60 });
}

/** Without `room`, the master gets the size that it asks for. */
function layOut(manager, plan, room) {
  const master = app.mw.Frame().place({ x: 0, y: 0, ...room });
  const slaves = plan.map(([wanted, options], at) =>
    master.Frame({ ...wanted, bg: `#${at}0f` })[manager](options),
  );
  app.mw.update();
  return { master, slaves };
}

function expectInside(master, boxes) {
  for (const { x, y, width, height } of boxes)
    expect(Math.min(x, y, master.width() - x - width, master.height() - y - height)).toBeGreaterThanOrEqual(
      0,
    );
}

test.each(['pack', 'grid'])('%s asks for enough room to give every slave its size', (manager) => {
  // Spans that overlap can come out a pixel short, in Perl/Tk too.
  const isFair = (plan) =>
    plan.filter(([, { rowspan, columnspan }]) => rowspan > 1 || columnspan > 1).length < 2;
  holds(slavesFor(manager).filter(isFair), (plan) => {
    const { master, slaves } = layOut(manager, plan);
    expectInside(master, slaves.map(boxOf));
    plan.forEach(([{ width, height }, { ipadx, ipady }], at) => {
      expect(slaves[at].width()).toBeGreaterThanOrEqual(width + 2 * ipadx);
      expect(slaves[at].height()).toBeGreaterThanOrEqual(height + 2 * ipady);
    });
  });
});

test('packed slaves never overlap or leave their master, however small', () => {
  holds(slavesFor('pack'), fc.record({ width: upTo(200, 1), height: upTo(200, 1) }), (plan, room) => {
    const { master, slaves } = layOut('pack', plan, room);
    const boxes = slaves.filter((slave) => slave.ismapped()).map(boxOf);
    expectInside(master, boxes);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  });
});

test('a gridded slave lies within its cells, and weighted columns use all the room', () => {
  holds(slavesFor('grid'), upTo(100), upTo(3, 1), (plan, extra, weight) => {
    const { master, slaves } = layOut('grid', plan);
    master.gridColumnconfigure(plan[0][1].column, { weight });
    master.update().place({ width: master.reqwidth() + extra });
    expect(master.update().gridBbox()[2]).toBe(master.width());
    plan.forEach(([, { row, column, rowspan, columnspan }], at) => {
      const [x, y, width, height] = master.gridBbox(column, row, column + columnspan - 1, row + rowspan - 1);
      const box = boxOf(slaves[at]);
      expectInside({ width: () => width, height: () => height }, [{ ...box, x: box.x - x, y: box.y - y }]);
    });
  });
});

test("a placed slave's anchor lies at the point asked for", () => {
  holds(slavesFor('place'), (plan) => {
    const { slaves } = layOut('place', plan, { width: 200, height: 100 });
    plan.forEach(([{ width, height }, { x, y, relx, rely, anchor: point }], at) => {
      const back = (length, [near, far]) =>
        point !== 'center' && point.includes(near)
          ? 0
          : point !== 'center' && point.includes(far)
            ? length
            : length >> 1;
      const corner = { x: x + 200 * relx - back(width, 'we'), y: y + 100 * rely - back(height, 'ns') };
      expect(boxOf(slaves[at])).toEqual({ ...corner, width, height });
    });
  });
});

test.each(Object.keys(OPTIONS))(
  'changes under %s end where a fresh start does, in place and picture',
  (manager) => {
    const room = { width: 150, height: 150 };
    holds(slavesFor(manager), slavesFor(manager), (first, second) => {
      const outcome = ({ master, slaves }) => {
        const seen = [
          slaves.map((slave) => slave.ismapped() && boxOf(slave)),
          Buffer.from(master.snapshot().data).toString('hex'),
        ];
        master.destroy();
        return seen;
      };
      const plan = second.slice(0, first.length);
      const changed = layOut(manager, first, room);
      for (const spare of changed.slaves.splice(plan.length)) spare.destroy();
      plan.forEach(([wanted, options], at) => {
        changed.slaves[at].configure(wanted);
        changed.slaves[at][manager](options).update();
      });
      expect(outcome(changed)).toEqual(outcome(layOut(manager, plan, room)));
    });
  },
);
