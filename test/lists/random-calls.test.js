import * as Tk from 'perltk-ts';
import { random } from '../reference/generators/random.mjs';
import { useApplication } from '../support/application.js';

const app = useApplication();

const VALUES = [
  0,
  1,
  2,
  5,
  -1,
  0.5,
  1e9,
  -1e9,
  NaN,
  '',
  'end',
  'active',
  '@3,40',
  '0',
  '0.0',
  '1',
  'units',
  'pages',
  'open',
  undefined,
  null,
  [],
];
const OPTIONS = {
  borderwidth: [0, 3, 90],
  selectborderwidth: [0, 4],
  selectmode: ['single', 'browse', 'multiple', 'extended'],
  font: ['Courier -20', 'Times -9'],
  state: ['normal', 'disabled'],
  activestyle: ['dotbox', 'underline'],
  height: [0, 3, 9],
  header: [0, 1],
  indent: [0, 25],
  text: ['', 'a long text', 'two\nlines'],
  orient: ['horizontal', 'vertical'],
  jump: [0, 1],
  scrollbars: ['osoe', 'nw', ''],
};
const VIEW =
  'xview yview xviewMoveto yviewMoveto xviewScroll yviewScroll see nearest selectionSet selectionClear';
const HIERARCHY = `${VIEW} add addchild addchild itemCreate itemDelete entryconfigure headerCreate headerDelete indicatorCreate
  indicatorDelete columnWidth deleteEntry deleteSiblings hideEntry showEntry anchorSet dropsiteSet infoBbox infoItem`;
const METHODS = {
  Scrollbar: 'set set activate identify delta fraction',
  Listbox: `${VIEW} insert insert delete activate selectionAnchor bbox scanMark scanDragto get`,
  HList: HIERARCHY,
  Tree: `${HIERARCHY} autosetmode setmode open close`,
};
const KEYS = [
  'Up',
  'Down',
  'Shift-Down',
  'Shift-Up',
  'Left',
  'Right',
  'space',
  'Return',
  'Next',
  'End',
  'Escape',
  'Control-slash',
];

describe.each(Object.keys(METHODS))('%s', (kind) => {
  test.each([1, 2, 3, 4])(
    'random calls and input throw only TkError, and leave a true picture (seed %i)',
    (seed) => {
      const { int, pick, chance } = random(seed);
      const { mw, user } = app;
      const isHierarchy = kind === 'HList' || kind === 'Tree';
      const widget =
        kind === 'Scrollbar' ? mw.Scrollbar() : mw.Scrolled(kind, isHierarchy ? { columns: 3 } : {});
      const someOption = () =>
        [pick(Object.entries(OPTIONS))].map(([name, values]) => ({ [name]: pick(values) }))[0];
      const call = () =>
        widget[pick(METHODS[kind].split(/\s+/))](
          ...Array.from({ length: int(1, 2) }, () => pick(VALUES)),
          ...(chance(0.3) ? [someOption()] : []),
        );
      const steps = [
        call,
        call,
        call,
        () => widget.configure(someOption()),
        () => user.move(int(0, 180), int(0, 180)),
        () => user.down(pick([1, 1, 2, 5])),
        () => user.up(pick([1, 2, 5])),
        () => user.key(pick(KEYS)),
      ];
      mw.geometry('160x160');
      widget.pack({ fill: 'both', expand: true }).focus();
      if (isHierarchy) widget.configure({ browsecmd: call, command: call });
      for (let i = 0; i < 20; i++) {
        if (isHierarchy) widget.addchild(i > 3 ? pick(['', '0', '1']) : '', { text: `entry ${i}` });
        else if (kind === 'Listbox') widget.insert('end', `item ${i}`);
      }
      const errors = [];
      for (let step = 0; step < 400; step++) {
        try {
          pick(steps)();
        } catch (error) {
          errors.push(error);
        }
        if (step % 40) continue;
        for (const button of [1, 2]) user.up(button);
        user.move(900, 900);
        const painted = Buffer.from(mw.snapshot().data);
        const cover = mw.Frame().place({ relwidth: 1, relheight: 1 });
        mw.update();
        cover.destroy();
        expect(painted.equals(Buffer.from(mw.snapshot().data))).toBe(true);
      }
      expect([...errors, ...app.takeErrors()].filter((error) => !(error instanceof Tk.TkError))).toEqual([]);
    },
  );
});
