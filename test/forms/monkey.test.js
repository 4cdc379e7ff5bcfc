import * as Tk from 'perltk-ts';
import { random, seeds } from '../reference/generators/random.mjs';
import { useApplication } from '../support/application.js';

const app = useApplication();

const METHODS = {
  Message: [],
  Labelframe: [],
  LabFrame: [],
  Panedwindow: 'add add forget identify sashPlace sashDragto proxyPlace proxyForget paneconfigure'.split(' '),
  Adjuster: ['packAfter', 'packAfter', 'packForget'],
  NoteBook: 'add add add delete raise pageconfigure identify focus'.split(' '),
  ProgressBar: ['value'],
  Balloon: ['attach', 'attach', 'detach'],
  Pane: ['see', 'xview', 'yviewMoveto'],
  Table: 'put put put see clear yviewMoveto Posn'.split(' '),
};
const PLAIN = [
  0,
  1,
  2,
  7,
  40,
  -3,
  0.5,
  NaN,
  undefined,
  '',
  'a',
  'b',
  'n',
  'se',
  'left',
  'red',
  '%50',
  [],
  [1, 'red'],
];
const EXTRA_OPTIONS = 'left right top bottom ls rs in label msg raisecmd minsize after side'.split(' ');

test.each(seeds(1, Number(process.env.MONKEYS ?? 8)))(
  'random calls and input do no harm, seed %i',
  (seed) => {
    const r = random(seed);
    const { mw, user } = app;
    mw.geometry('300x300');
    let widgets = [];
    const widget = () => r.pick([mw, ...widgets, ...widgets.flatMap((each) => each.children())]);
    const destroyOne = () => r.pick(widgets)?.destroy();
    const value = () => (r.chance(0.25) ? widget() : r.chance(0.05) ? destroyOne : r.pick(PLAIN));
    const options = () => ({ [r.pick(EXTRA_OPTIONS)]: value() });
    const actions = [
      () => {
        widgets.push(r.pick([mw, ...widgets])[r.pick(Object.keys(METHODS))]());
        widgets.at(-1).pack({ side: r.pick(['top', 'left']), fill: 'both', expand: true });
      },
      (one) => one.configure({ [r.pick(one.configure())[0]]: value() }),
      (one) => one.configure({ [r.pick(one.configure())[0]]: value() }),
      (one) => one[r.pick(METHODS[one.class()]) ?? 'pack'](...[value(), value(), value()].slice(r.int(0, 2))),
      (one) => one[r.pick(METHODS[one.class()]) ?? 'pack'](value(), options()),
      () => widget()[r.pick(['form', 'form', 'packAdjust'])](options()),
      () => r.chance(0.2) && r.pick(widgets.flatMap((each) => [each, ...each.children()])).destroy(),
      () => user.move(r.int(0, 300), r.int(0, 300)),
      () => user[r.pick(['down', 'up'])](r.pick([1, 1, 2, 5])),
    ];
    for (let step = 0; step < 300; step++) {
      widgets = widgets.filter(Tk.Exists);
      try {
        (widgets.length ? r.pick(actions) : actions[0])(r.pick(widgets));
      } catch (error) {
        if (!(error instanceof Tk.TkError)) throw error;
      }
      if (step % 20) continue;
      mw.update();
      const painted = Buffer.from(mw.snapshot().data);
      const cover = mw.Frame().place({ relwidth: 1, relheight: 1, bordermode: 'outside' });
      mw.update();
      cover.destroy();
      mw.update();
      expect(painted.equals(Buffer.from(mw.snapshot().data))).toBe(true);
    }
    expect(app.takeErrors().filter((error) => !(error instanceof Tk.TkError))).toEqual([]);
  },
);
