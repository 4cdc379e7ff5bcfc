import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();
const box = (width = 20, height = 10) => app.mw.Frame({ width, height });

test('formInfo gives options that form takes back', () => {
  const [first, second] = [box().form(), box()];
  second.form({ l: [first, '1i'], t: ['&', first], r: '-0', padx: 2, rs: 3, fill: 'x' });
  const info = second.formInfo();
  expect(info).toMatchObject({ in: app.mw, right: ['%100', 0], bottom: 'none', padleft: 2, rightspring: 3 });
  expect([info.left, info.top]).toEqual([
    [first, 96],
    ['&', first, 0],
  ]);
  second.form('forget');
  expect(second.form(info).form('info')).toEqual(info);
});

test('a bad option changes nothing', () => {
  const [slave, other] = [box().form({ left: 5 }), box()];
  expect(() => slave.form({ left: other, top: 'far' })).toThrow(Tk.TkError);
  expect(() => slave.form({ left: other.Frame() })).toThrow(Tk.TkError);
  expect(() => app.mw.formGrid(0, 5)).toThrow('must be positive');
  expect([slave.formInfo('left'), app.mw.formSlaves(), app.mw.formGrid()]).toEqual([
    ['%0', 5],
    [slave],
    [100, 100],
  ]);
});

test('a circle is reported once, and the layout goes on when it is broken', () => {
  const [first, second] = [box(), box()];
  first.form({ left: second });
  second.form({ left: first });
  app.mw.update();
  app.mw.geometry('300x200');
  app.mw.update();
  expect(app.takeErrors().map(({ message }) => message)).toEqual([expect.stringContaining('circular')]);
  first.form({ left: 7 });
  app.mw.update();
  expect([app.mw.formCheck(), second.x()]).toEqual([false, 27]);
});

test('springs join two widgets that are attached to each other', () => {
  const [first, second] = [box(), box()];
  first.form({ left: 0, right: second, leftspring: 1, rightspring: 2 });
  second.form({ left: first, right: '%100', rightspring: 1 });
  app.mw.geometry('200x50');
  app.mw.update();
  expect([first.x(), second.x()]).toEqual([40, 140]);
});

test('a long line of attachments does not overflow the stack', () => {
  const master = app.mw.Frame().place();
  const slaves = Array.from({ length: 20000 }, () => master.Frame({ width: 1, height: 1 }));
  slaves.slice(1).forEach((next, at) => slaves[at].form({ left: next }));
  app.mw.update();
  expect(slaves[0].x()).toBe(19999);
  master.destroy();
});

test('any attachments are either laid out or reported as a circle', () => {
  const edge = fc.tuple(fc.nat(3), fc.constantFrom('l', 'r', 't', 'b'), fc.nat(3), fc.boolean(), fc.nat(2));
  const property = fc.property(fc.array(edge), (edges) => {
    const master = app.mw.Frame().pack();
    const slaves = [0, 1, 2, 3].map(() => master.Frame({ width: 9, height: 9 }));
    for (const [from, side, to, isParallel, weight] of edges)
      slaves[from].form({ [side]: isParallel ? ['&', slaves[to]] : slaves[to], [`${side}s`]: weight });
    app.mw.update();
    expect(app.takeErrors()).toHaveLength(Number(master.formCheck()));
    master.destroy();
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
