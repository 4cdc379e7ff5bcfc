import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

function expectRefusal(action, words) {
  expect(action).toThrow(Tk.TkError);
  expect(action).toThrow(words);
}

const BAD_OPTIONS = [
  [{ txet: 'a' }, /unknown option "-txet".*-text/s],
  [{ relief: 'bumpy' }, 'bad relief'],
  [{ background: 'ultraviolet' }, 'unknown color name "ultraviolet"'],
  [{ borderwidth: '3 furlongs' }, 'bad screen distance'],
  [{ padx: NaN }, 'bad screen distance'],
  [{ width: 'wide' }, 'wide'],
  [{ underline: {} }, /expected integer|isn't numeric/],
  [{ cursor: 'claw' }, 'bad cursor spec "claw"'],
  [{ font: 'Times twelve' }, 'twelve'],
  [{ image: 'nowhere' }, 'image "nowhere" doesn\'t exist'],
  [{ bitmap: 'nowhere' }, 'bitmap "nowhere" not defined'],
  [{ textvariable: { value: 'plain' } }, 'Tk.ref'],
  [{ variable: true }, 'Tk.ref'],
  [{ command: 5 }, 'bad callback'],
];

describe.each(BAD_OPTIONS)('%j', (bad, words) => {
  test('in configure changes nothing', () => {
    const box = app.mw.Checkbutton({ text: 'old' }).pack().update();
    const state = () => [box.configure().map(String), box.update().snapshot().data.join()];
    const before = state();
    expectRefusal(() => box.configure({ text: 'new', fg: 'red', ...bad }), words);
    expect(state()).toEqual(before);
  });

  test('at creation leaves no widget', () => {
    expectRefusal(() => app.mw.Checkbutton(bad), words);
    expect(app.mw.children()).toEqual([]);
    expect(app.mw.Checkbutton().PathName()).toBe('.checkbutton');
  });
});

test.each([
  ['pack', { side: 'left' }, { side: 'right', fill: 'some' }],
  ['grid', { row: 1 }, { row: 2, sticky: 'q' }],
  ['place', { x: 1 }, { x: 2, anchor: 'middle' }],
])('a bad option of %s leaves the slave where it was', (manager, good, bad) => {
  const [managed, loose] = [app.mw.Label()[manager](good), app.mw.Label()];
  for (const label of [managed, loose]) expect(() => label[manager](bad)).toThrow(Tk.TkError);
  expect(managed[`${manager}Info`]()).toMatchObject(good);
  expect(loose.manager()).toBeUndefined();
});

test('every method of a destroyed widget throws a TkError, or needs nothing of it', () => {
  const harmless = [
    'constructor',
    'destroy',
    'toString',
    'toJSON',
    'PathName',
    'Populate',
    'break',
    'afterCancel',
    ...['IsFrame', 'IsToplevel', 'IsMenu', 'IsMenubutton'],
    ...['SetBindtags', 'ConfigChanged', 'NoOp', 'Exists', 'IsWidget', 'IS', 'DoOneEvent'],
  ];
  const emitter = Object.getPrototypeOf(Tk.Ref.prototype);
  for (const kind of ['Checkbutton', 'Toplevel', 'Menu', 'Menubutton']) {
    const widget = app.mw[kind]();
    widget.destroy();
    const names = [];
    for (let step = widget; (step = Object.getPrototypeOf(step)) !== emitter;) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(step)))
        if (typeof value === 'function' && !harmless.includes(name) && !name.endsWith('Async'))
          names.push(name);
    }
    const fails = (name) => {
      try {
        return void widget[name]();
      } catch (error) {
        return error instanceof Tk.TkError;
      }
    };
    expect(names.length).toBeGreaterThan(200);
    expect(names.filter((name) => !fails(name))).toEqual([]);
    expect(() => widget.cget('cursor')).toThrow(`${widget}`);
  }
});

test('a broken image is refused, and the old one stays', () => {
  const photo = app.mw.Photo({ width: 4, height: 4 });
  const cut = Buffer.from(app.mw.snapshot().png().subarray(0, 60)).toString('base64');
  const names = app.mw.imageNames().map(String);
  expect(() => app.mw.Photo({ data: cut })).toThrow(Tk.TkError);
  expect(() => photo.configure({ data: cut })).toThrow(Tk.TkError);
  expect([app.mw.imageNames().map(String), photo.width()]).toEqual([names, 4]);
});

describe('limits', () => {
  test('a window is cut down to 8192 pixels a side', () => {
    app.mw.Frame({ width: 1e9, height: 10 }).pack();
    expect([app.mw.update().width(), app.mw.snapshot().width]).toEqual([8192, 8192]);
    app.mw.geometry('10x999999999999');
    expect(app.mw.update().height()).toBe(8192);
  });

  test('huge distances are laid out and painted', () => {
    const huge = 2 ** 31 - 1;
    const options = { padx: huge, borderwidth: huge, highlightthickness: huge, text: 'a' };
    app.mw.geometry('50x50');
    for (const kind of ['Button', 'Checkbutton', 'Radiobutton']) app.mw[kind](options).place({ x: 0, y: 0 });
    expect(app.mw.update().snapshot().width).toBe(50);
  });

  test('a huge image, grid or snapshot is refused', () => {
    expectRefusal(() => app.mw.Photo({ width: 30000, height: 30000 }), /large|memory/);
    expectRefusal(() => app.mw.Label().grid({ row: 1e9 }), /row/);
    const frame = app.mw.Frame().place({ width: 1e6, height: 1e6 }).update();
    expectRefusal(() => frame.snapshot(), /large|memory/);
  });

  test('widgets nest 500 deep, and no deeper', () => {
    let frame = app.mw;
    for (let depth = 0; depth < 500; depth++) frame = frame.Frame({ width: 5, height: 5 }).pack();
    expectRefusal(() => frame.Frame(), '500 deep');
    expect(frame.update().viewable()).toBe(true);
  });
});
