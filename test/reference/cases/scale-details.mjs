import { random, seeds } from '../generators/random.mjs';

function shown(mw, options) {
  const scale = mw.Scale({ repeatdelay: 600000, ...options }).pack();
  mw.update();
  return scale;
}

const FORMATS = [
  [{ to: 1e9, resolution: 1e6 }, 5e8],
  [{ to: 1e12, resolution: 1e10 }, 5.5e11],
  [{ to: 1e-6, resolution: 1e-8 }, 5.5e-7],
  [{ to: 1e-4, resolution: 1e-6 }, 5.5e-5],
  [{ to: 1e-5, resolution: 1e-6 }, 5e-6],
  [{ to: 1e7, digits: 2 }, 5678912],
  [{ to: 1e8, digits: 2 }, 12500000],
  [{ to: 1e22, resolution: 1, digits: 20 }, 1e21],
  [{ to: 100, resolution: 0 }, 12.3456],
  [{ to: 100, resolution: 0, length: 1000 }, 12.3456],
  [{ to: 0, resolution: 0.1 }, 0],
  [{ to: 1, resolution: 0.25 }, 0.25],
  [{ to: 1, resolution: 0.25 }, 0.75],
  [{ to: 10, resolution: 2.5 }, 2.5],
  [{ to: 10, digits: 25 }, 3],
  [{ to: 1, resolution: 0.1 }, 0.35],
];

const KEYS = ['Up', 'Down', 'Left', 'Right', 'Control-Up', 'Control-Right', 'Home', 'End'];

const randomUse =
  (seed) =>
  ({ Tk, mw, see, user }) => {
    const r = random(seed ** 3);
    const variable = Tk.ref(r.int(-9, 9));
    const scale = shown(mw, {
      ...r.pick([{}, { from: 40, to: -40, resolution: 2 }, { from: -3, to: 3, resolution: 0.5 }]),
      orient: r.pick(['horizontal', 'vertical']),
      length: r.int(100, 200),
      sliderlength: r.int(15, 60),
      variable,
      command: (value) => see('command', value),
    });
    scale.focus();
    mw.update();
    const wander = () => {
      const [x, y] = scale.coords(r.int(-5, 45)).map(Number);
      user.moveTo(scale, x + r.int(-13, 13), y + r.int(-13, 13));
    };
    const actions = [
      wander,
      () => (wander(), user.down(), user.up()),
      () => (user.moveTo(scale, ...scale.coords().map(Number)), user.down(), wander(), wander(), user.up()),
      () => user.key(r.pick(KEYS)),
      () => ((variable.value = r.int(-50, 50)), mw.update()),
      () => (scale.configure({ to: r.int(1, 30) * 2 }), mw.update()),
    ];
    for (let count = 0; count < 14; count++) {
      r.pick(actions)();
      see(scale.get(), variable.value, scale.cget('-state'));
    }
  };

export default {
  'numbers take the shorter of the plain and the scientific form, and exact halves go to the even digit'({ mw, see }) {
    for (const [options, value] of FORMATS) {
      const scale = mw.Scale(options);
      scale.set(value);
      see(scale.get(), scale.reqwidth());
    }
  },
  'ticks that would be too many are spread out'({ mw, picture }) {
    for (const font of ['Helvetica -12 bold', 'Times -20']) {
      for (const ends of [{ to: 1000 }, { from: 1e6, to: 0, resolution: 10 }]) {
        mw.Scale({ font, length: 220, tickinterval: 10, showvalue: 0, ...ends }).pack({ side: 'left' });
      }
    }
    picture(mw);
  },
  'the command gets the value with more digits than are shown'({ mw, see }) {
    const scale = shown(mw, { to: 50, resolution: 0.001, digits: 2, command: (value) => see(value) });
    scale.set(12.3468);
    mw.update();
  },
  'a command that sets the scale is not called again for that'({ mw, see }) {
    const scale = shown(mw, { command: (value) => (see(value), value > 0 && scale.set(Number(value) + 1)) });
    scale.set(3);
    mw.update();
    see(scale.get());
  },
  'the command follows a new range, and waits while the scale cannot be seen'({ Tk, mw, see }) {
    const scale = shown(mw, { variable: Tk.ref(5), command: (value) => see('command', value) });
    const steps = {
      label: () => scale.configure({ label: 'a' }),
      range: () => scale.configure({ to: 3 }),
      variable: () => scale.configure({ variable: Tk.ref(2) }),
      forget: () => scale.packForget(),
      set: () => scale.set(1),
      pack: () => scale.pack(),
      withdraw: () => mw.withdraw(),
      setAgain: () => scale.set(0),
      deiconify: () => mw.deiconify(),
    };
    for (const [name, step] of Object.entries(steps)) {
      see(name);
      step();
      mw.update();
    }
  },
  'a variable keeps a value between steps until the scale is configured'({ Tk, mw, see }) {
    const variable = Tk.ref(0);
    const scale = shown(mw, { variable });
    variable.value = 4.4;
    see(variable.value, scale.get());
    scale.configure({ label: 'x' });
    see(variable.value);
  },
  'a slider with no room to move keeps its value'({ mw, see }) {
    for (const options of [{ sliderlength: 200 }, { length: 30 }, { from: 5, to: 5, tickinterval: 1 }]) {
      const scale = shown(mw, options);
      scale.set(30);
      see(scale.coords(), scale.get(10, 50));
    }
  },
  'methods refuse the wrong arguments'({ mw, fails }) {
    const scale = mw.Scale();
    fails(() => scale.get(1));
    fails(() => scale.set());
    fails(() => scale.set('x'));
    fails(() => scale.identify(1));
    fails(() => scale.coords(1, 2));
    fails(() => scale.configure({ to: 'x' }));
  },
  ...Object.fromEntries(seeds(1, 12).map((seed) => [`random use ${seed} moves the scale alike`, randomUse(seed)])),
};
