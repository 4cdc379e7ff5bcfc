// What scales and dials share.
import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { peerOf } from '../../../dist/core/tree/handle.js';
import { useApplication } from '../../support/application.js';
import { isFreshlyPainted, pause, shown } from './support.js';

const app = useApplication();

const NUMBERS = [0, 1, -1, 0.1, 7, 100, -250, 1e-9, 5e-324, 1e15, 1e21, -1e300, Number.MAX_VALUE];
const number = fc.constantFrom(...NUMBERS);
const distance = fc.constantFrom(-3, 0, 1, 2, 9, 40, 2 ** 31 - 1);
const COMMON = {
  ...{ from: number, to: number, resolution: number, tickinterval: number, digits: number },
  ...{ bigincrement: number, borderwidth: distance, highlightthickness: distance, height: distance },
  ...{ length: distance, width: distance, sliderlength: distance },
  orient: fc.constantFrom('horizontal', 'vertical'),
};
const ODD_OPTIONS = {
  Scale: COMMON,
  Dial: {
    ...COMMON,
    ...{ radius: distance, dialborderwidth: distance, tickwidth: distance },
    ...{ beginangle: number, endangle: number, minortickinterval: number },
    constrainvalue: fc.boolean(),
    needletype: fc.constantFrom('arc', 'line', 'triangle'),
  },
};

describe.each(['Scale', 'Dial'])('%s', (kind) => {
  const make = (options) =>
    shown(app.mw, kind, kind === 'Dial' ? { constrainvalue: true, ...options } : options);
  const pressTowardsTo = (widget) => {
    const [x, y] = kind === 'Dial' ? [widget.width() - 2, 10] : widget.coords(widget.cget('to'));
    app.user.moveTo(widget, x, y).down();
  };

  test('gives plain numbers to get, the variable and the command', () => {
    const [variable, calls] = [Tk.ref('0.5'), []];
    const widget = make({
      from: -1,
      to: 1,
      resolution: 0.1,
      variable,
      command: (value) => calls.push(value),
    });
    expect(variable.value).toBe(0.5);
    for (const value of [0.3, -0.01]) {
      widget.set(value);
      app.mw.update();
    }
    expect([widget.get(), variable.value, calls]).toEqual([0, 0, [0.5, 0.3, 0]]);
  });

  test('reads its rounded ends back without stray digits', () => {
    const widget = make({ from: 0.31, to: 0.7, tickinterval: 0.3, resolution: 0.1 });
    expect(['from', 'to', 'tickinterval'].map((name) => widget.cget(name))).toEqual([0.3, 0.7, 0.3]);
  });

  test('can be the base of a class, whose options all arrive together', () => {
    class Fine extends Tk[kind] {
      Populate(options) {
        super.Populate(options);
        this.ConfigSpecs({ unit: ['PASSIVE', 'unit', 'Unit', 'mm'] });
      }
    }
    const widget = new Fine(app.mw, { variable: Tk.ref(500.5), from: 0.5, to: 900, resolution: 0.5 });
    expect([widget.get(), widget.cget('from'), widget.cget('unit')]).toEqual([500.5, 0.5, 'mm']);
  });

  test('follows a slot of an object', () => {
    const settings = { level: 10 };
    const widget = make({ variable: Tk.ref(settings, 'level') });
    settings.level = 500;
    expect([widget.get(), settings.level]).toEqual([100, 100]);
  });

  test('ignores a variable while it holds no number', () => {
    const variable = Tk.ref(20);
    const widget = make({ variable });
    for (const value of ['', '-', 'abc', NaN, undefined]) {
      variable.value = value;
      expect([widget.get(), variable.value]).toEqual([20, value]);
    }
  });

  test('follows a listener that corrects the variable', () => {
    const variable = Tk.ref(0).on('change', (value) => value > 50 && (variable.value = 50));
    const widget = make({ variable });
    widget.set(80);
    expect([widget.get(), variable.value]).toEqual([50, 50]);
  });

  test('does not argue for ever with another whose range lies apart', () => {
    const variable = Tk.ref(0);
    const [low, high] = [make({ to: 10, variable }), make({ from: 20, to: 30, variable })];
    variable.value = 15;
    expect([low.get(), high.get()]).toEqual([10, 20]);
  });

  test.each([{ from: NaN }, { to: Infinity }, { to: 'far' }, { from: -1e308, to: 1e308 }])(
    'refuses the range %o and stays as it was',
    (range) => {
      const widget = make({ variable: Tk.ref(30) });
      const before = widget.configure();
      expect(() => widget.configure({ label: 'new', ...range })).toThrow(Tk.TkError);
      expect([widget.configure(), widget.get()]).toEqual([before, 30]);
    },
  );

  test('stays put in a range of no length', () => {
    const widget = make({ from: 5, to: 5, tickinterval: 1 });
    app.user
      .click(widget, ...widget.coords(9))
      .key('End')
      .key('Control-Right');
    expect([widget.get(), widget.get(3, 3)]).toEqual([5, 5]);
  });

  test('shows some ticks where millions are asked for', () => {
    const widget = make({ to: 1e12, resolution: 0 });
    const bare = widget.reqwidth();
    widget.configure({ tickinterval: 1e-6 });
    expect(widget.snapshot().width).toBeGreaterThan(bare);
  });

  test('repeats a step while the button is held, and no longer', () => {
    const variable = Tk.ref(0);
    const widget = make({ to: 1e6, variable, repeatdelay: 1, repeatinterval: 1 });
    pressTowardsTo(widget);
    while (variable.value < 4) app.mw.waitVariable(variable);
    app.user.up();
    const reached = widget.get();
    pause(app.mw, 10);
    expect(widget.get()).toBe(reached);
  });

  test('stops repeating when its command destroys it', () => {
    const variable = Tk.ref(0);
    const command = (value) => value > 0 && widget.destroy();
    const widget = make({ to: 1e6, variable, command, repeatdelay: 1, repeatinterval: 1 });
    pressTowardsTo(widget);
    const reached = variable.value;
    pause(app.mw, 10);
    app.user.up();
    expect([Tk.Exists(widget), variable.value]).toEqual([false, reached]);
  });

  test('takes its height from the option of that name, which only its full name finds', () => {
    for (const orient of ['horizontal', 'vertical']) expect(make({ orient, height: 133 }).height()).toBe(133);
    expect(() => make({ heig: 5 })).toThrow('unknown option "-heig"');
  });

  test('describes itself as a slider', () => {
    const widget = make({ label: 'Gain', from: 1, to: -1, resolution: 0.1 });
    peerOf(widget).accessible().setValue('0.32');
    expect(peerOf(widget).accessible()).toMatchObject({
      role: 'slider',
      name: 'Gain',
      value: '0.3',
      range: { min: -1, max: 1, now: 0.3 },
      disabled: false,
    });
  });

  test('looks the same after a move as when it is painted afresh', () => {
    const looks = fc.record({
      orient: COMMON.orient,
      font: fc.constantFrom('Helvetica -12 bold', 'Times -30 italic'),
      sliderlength: fc.integer({ min: 0, max: 50 }),
      borderwidth: fc.integer({ min: 0, max: 6 }),
      tickinterval: fc.constantFrom(0, 500),
      showvalue: fc.boolean(),
      ...(kind === 'Dial' && { needletype: ODD_OPTIONS.Dial.needletype, radius: fc.nat(40) }),
    });
    const values = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 1, maxLength: 3 });
    const property = fc.property(looks, values, (options, moves) => {
      const widget = make({ from: -999, to: 999, label: 'Level', ...options });
      for (const value of moves) {
        widget.set(value);
        app.mw.update();
      }
      expect(isFreshlyPainted(widget)).toBe(true);
      widget.destroy();
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('takes odd options or refuses them with a TkError, and always answers in finite numbers', () => {
    const options = fc.record(ODD_OPTIONS[kind], { requiredKeys: [] });
    const property = fc.property(fc.array(options, { maxLength: 3 }), number, (changes, value) => {
      const widget = app.mw[kind]().place({ width: 120, height: 120 });
      widget.focus();
      for (const change of changes) {
        try {
          widget.configure(change);
        } catch (error) {
          expect(error).toBeInstanceOf(Tk.TkError);
        }
        widget.set(value);
        app.user.key('Control-Right');
        const answers = [widget.get(), widget.get(50, 60), ...widget.coords(value), widget.reqwidth()];
        expect(answers.filter((answer) => !Number.isFinite(answer))).toEqual([]);
      }
      widget.destroy();
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
