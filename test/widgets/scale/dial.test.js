import * as Tk from 'perltk-ts';
import { colorAt, countOf, useApplication } from '../../support/application.js';
import { afterKeys, shown } from './support.js';

const app = useApplication();
const dialWith = (options) => shown(app.mw, 'Dial', options);
const dialAt = (value, options) => dialWith({ variable: Tk.ref(value), ...options });
const HALF_TURN = { beginangle: -90, endangle: 90 };
const [RED, BLUE] = ['#ff0000', '#0000ff'];

/** Of a dial whose range lies evenly about the top. */
function centreOf(dial) {
  const [x, top] = dial.coords((dial.cget('from') + dial.cget('to')) / 2);
  return [x, top + dial.cget('radius') - 1];
}

const leftOf = (dial) => [2, centreOf(dial)[1]];
const rightOf = (dial) => [dial.width() - 3, centreOf(dial)[1]];
const pictureOf = (dial) => Buffer.from(dial.snapshot().data).toString('base64');

/** The rows that hold any pixel of a colour. */
function rowsWith(dial, color) {
  const picture = dial.snapshot();
  const upTo = (length) => Array.from({ length }, (_, index) => index);
  return upTo(picture.height).filter((y) =>
    upTo(picture.width).some((x) => colorAt(picture, x, y) === color),
  );
}

describe('options', () => {
  test('have the defaults of the manual', () => {
    const defaults = {
      ...{ constrainvalue: false, dialborderwidth: 3, dialcolor: '#d9d9d9', dialrelief: 'raised' },
      ...{ needlecolor: 'Black', needletype: 'line', minortickinterval: 0, resolution: 1, showtags: 'value' },
      ...{ tickcolor: 'Black', tickinterval: 0, tickwidth: 0 },
    };
    const dial = app.mw.Dial();
    for (const [name, value] of Object.entries(defaults))
      expect([name, dial.cget(name)]).toEqual([name, value]);
    expect([dial.class(), dial.PathName()]).toEqual(['Dial', '.dial']);
  });

  test('include all those of a scale', () => {
    const dial = app.mw.Dial();
    const rows = app.mw.Scale().configure();
    for (const [name, , , , value] of rows.filter((row) => row.length === 5)) {
      dial.configure(name, value);
      expect(dial.cget(name)).toEqual(value);
    }
  });

  test.each([
    [{ needletype: 'hand' }, 'bad needletype "hand": must be arc, line, or triangle'],
    [{ showtags: 'some' }, 'bad showtags "some"'],
    [{ radius: 'big' }, 'bad screen distance "big"'],
    [{ beginangle: -200, endangle: 200 }, 'must span at most 360 degrees'],
  ])('%o is refused', (options, message) => {
    const dial = app.mw.Dial();
    const before = dial.configure();
    expect(() => dial.configure({ to: 5, ...options })).toThrow(message);
    expect(dial.configure()).toEqual(before);
  });

  test('without constrainvalue only what is shown is constrained', () => {
    const variable = Tk.ref(0);
    const dial = dialWith({ variable });
    dial.set(150.25);
    expect([dial.get(), variable.value]).toEqual([150.25, 150.25]);
    const beyond = pictureOf(dial);
    dial.set(100);
    expect(pictureOf(dial)).toBe(beyond);
    variable.value = 12.3;
    expect([dial.get(), ...afterKeys(app.user, dial, 'Up')]).toEqual([12.3, 13]);
  });

  test('with constrainvalue the value itself is', () => {
    const dial = dialAt(150, { resolution: 5 });
    dial.configure({ constrainvalue: true });
    expect(dial.cget('variable').value).toBe(100);
    dial.set(12.6);
    expect(dial.get()).toBe(15);
  });

  test('it starts within its range', () => expect(dialWith({ from: 10, to: 20 }).get()).toBe(10));

  test('digits rounds the value', () => expect(dialAt(12.3456, { digits: 5 }).get()).toBe(12.35));

  test('radius sets the size, in any screen units', () => {
    const [small, large] = [dialWith({ radius: 48 }), dialWith({ radius: '1i' })];
    expect([large.width() - small.width(), large.height() - small.height()]).toEqual([96, 96]);
  });
});

describe('looks', () => {
  test('the label is above the knob and the value below it', () => {
    const font = 'Helvetica -20 bold';
    const labelled = dialWith({ label: 'Hi', showvalue: false, foreground: BLUE, font });
    const valued = dialWith({ foreground: BLUE, font });
    expect(rowsWith(labelled, BLUE).at(-1)).toBeLessThan(centreOf(labelled)[1] - 24);
    expect(rowsWith(valued, BLUE)[0]).toBeGreaterThan(centreOf(valued)[1] + 24);
  });

  test.each(['line', 'triangle'])('a %s needle points at the value', (needletype) => {
    const dial = dialAt(100, { ...HALF_TURN, radius: 40, needletype, needlecolor: RED });
    const [x, y] = centreOf(dial);
    const isRed = ([across, down]) => colorAt(dial.snapshot(), x + across, y + down) === RED;
    expect(
      [
        [18, 0],
        [0, -18],
        [-18, 0],
      ].map(isRed),
    ).toEqual([true, false, false]);
  });

  test('an arc is filled from the start of the range up to the value', () => {
    const dial = dialAt(50, { ...HALF_TURN, needletype: 'arc', needlecolor: RED });
    const [x, y] = centreOf(dial);
    const isRed = ([across, down]) => colorAt(dial.snapshot(), x + across, y + down) === RED;
    expect(
      [
        [-8, -8],
        [8, -8],
        [-8, 8],
      ].map(isRed),
    ).toEqual([true, false, false]);
  });

  test('the knob has dialcolor, and activebackground under the pointer', () => {
    const dial = dialWith({ dialcolor: RED, activebackground: BLUE });
    const centre = centreOf(dial);
    const seen = () => [dial.cget('state'), colorAt(dial.snapshot(), ...centre)];
    app.user.moveTo(dial, ...centre);
    expect(seen()).toEqual(['active', BLUE]);
    app.user.moveTo(dial, ...leftOf(dial));
    expect(seen()).toEqual(['normal', RED]);
  });

  test.each([
    ['raised', '#ffffff', '#828282'],
    ['sunken', '#828282', '#ffffff'],
    ['flat', '#d9d9d9', '#d9d9d9'],
  ])('a %s knob is lit from the top left', (dialrelief, upper, lower) => {
    const dial = dialWith({ dialrelief, dialborderwidth: 8 });
    const [x, y] = centreOf(dial);
    expect([-14, 14].map((by) => colorAt(dial.snapshot(), x + by, y + by))).toEqual([upper, lower]);
  });

  test('ticks have their colour and width, and minor ones are shorter', () => {
    const inked = (options) =>
      countOf(dialWith({ ...HALF_TURN, tickcolor: RED, ...options }).snapshot(), RED);
    expect(inked({})).toBe(0);
    expect(inked({ tickinterval: 50, tickwidth: 3 })).toBe(3 * 3 * 6);
    expect(inked({ minortickinterval: 50, tickwidth: 3 })).toBe(3 * 3 * 3);
  });

  test('showtags chooses between values and labels', () => {
    const looks = (showtags, text) => {
      const dial = dialWith({ tickinterval: 50, showtags });
      dial.label(50, text);
      return pictureOf(dial);
    };
    const modes = ['value', 'label', 'both', 'none'];
    expect(new Set(modes.map((mode) => looks(mode, 'half'))).size).toBe(4);
    expect(modes.filter((mode) => looks(mode, 'half') !== looks(mode, ''))).toEqual(['label', 'both']);
    expect(looks('all', 'half')).toBe(looks('both', 'half'));
  });

  test('a label shows only at a tick', () => {
    const dial = dialWith({ from: -0.3, to: 0.3, resolution: 0, tickinterval: 0.1, showtags: 'label' });
    const shows = (value) => {
      const before = pictureOf(dial);
      dial.label(value, 'x');
      return pictureOf(dial) !== before;
    };
    expect([0.15, 0, 0.3, 0.4].map(shows)).toEqual([false, true, true, false]);
  });
});

describe('methods', () => {
  test('coords goes clockwise from the top, as on a compass', () => {
    const dial = dialAt(100, HALF_TURN);
    const [x, y] = centreOf(dial);
    expect([dial.coords(0), dial.coords(50), dial.coords()]).toEqual([
      [x - 23, y],
      [x, y - 23],
      [x + 23, y],
    ]);
  });

  test.each([{}, { beginangle: 100, endangle: 400 }, { beginangle: 90, endangle: -90 }, { from: 20, to: 0 }])(
    'get undoes coords with %o',
    (options) => {
      const dial = dialWith({ to: 20, ...options });
      for (let value = 0; value <= 20; value++) expect(dial.get(...dial.coords(value))).toBe(value);
    },
  );

  test('get gives the nearer end between the ends, and the current value at the centre', () => {
    const dial = dialAt(30);
    const [x, y] = centreOf(dial);
    expect([dial.get(x - 2, y + 20), dial.get(x + 2, y + 20), dial.get(x, y)]).toEqual([0, 100, 30]);
  });

  test('identify tells the knob from its sides', () => {
    const dial = dialWith();
    const [x, y] = centreOf(dial);
    expect([-25, -24, 24, 25].map((by) => dial.identify(x + by, y))).toEqual([
      'left',
      'dial',
      'dial',
      'right',
    ]);
  });

  test('set without a value is get', () => expect(dialAt(7).set()).toBe(7));

  test('label sets, reads, lists and removes', () => {
    const dial = dialWith();
    dial.label(100, 'full', 0, 'off', 50, 'half');
    dial.label(50, '');
    expect([dial.label(0), dial.label(50)]).toEqual(['off', undefined]);
    expect(dial.label()).toEqual([
      [0, 'off'],
      [100, 'full'],
    ]);
  });

  test('label -constrain moves values to the nearest tick, once', () => {
    const dial = dialWith({ from: 5, tickinterval: 30 });
    dial.label('-constrain', 40, 'some', 999, 'most');
    expect(dial.label('-constrain', 30)).toBe('some');
    dial.configure({ tickinterval: 10 });
    expect(dial.label()).toEqual([
      [35, 'some'],
      [95, 'most'],
    ]);
  });

  test('label with a bad argument sets nothing', () => {
    const dial = dialWith();
    expect(() => dial.label(1, 'one', 'two', 'two')).toThrow("'two' isn't numeric");
    expect(() => dial.label(1, 'one', 2)).toThrow('wrong # args');
    expect(dial.label()).toEqual([]);
  });
});

describe('bindings', () => {
  const afterClicks = (dial, ...points) =>
    points.map((point) => (app.user.click(dial, ...point), dial.get()));

  test('a click beside the knob turns it that way by the resolution', () => {
    const dial = dialAt(50, { resolution: 5 });
    expect(afterClicks(dial, leftOf(dial), rightOf(dial), rightOf(dial))).toEqual([45, 50, 55]);
  });

  test('a press on the knob turns it to the pointer, and a drag follows even outside', () => {
    const calls = [];
    const dial = dialWith({ ...HALF_TURN, resolution: 5, command: (value) => calls.push(value) });
    const [x, y] = centreOf(dial);
    app.user.moveTo(dial, x - 10, y - 10).down();
    app.user
      .moveTo(dial, x, y - 5)
      .moveTo(dial, x + 400, y)
      .up();
    app.user.moveTo(dial, x - 10, y);
    expect(calls).toEqual([0, 25, 50, 100]);
  });

  test('Control and a click beside the knob go to that end', () => {
    const dial = dialAt(50);
    app.user.keyDown('Control_L');
    expect(afterClicks(dial, leftOf(dial), rightOf(dial))).toEqual([0, 100]);
  });

  test('Down and Left turn it anticlockwise, Up and Right clockwise', () => {
    const keys = ['Down', 'Left', 'Up', 'Right'];
    expect(afterKeys(app.user, dialAt(50), ...keys)).toEqual([49, 48, 49, 50]);
    expect(afterKeys(app.user, dialAt(50, { from: 100, to: 0 }), ...keys)).toEqual([51, 52, 51, 50]);
    expect(afterKeys(app.user, dialAt(50, { beginangle: 90, endangle: 0 }), ...keys)).toEqual([
      51, 52, 51, 50,
    ]);
  });

  test('with Control they turn it by bigincrement, or a tenth of the range', () => {
    const keys = ['Control-Down', 'Control-Left', 'Control-Up', 'Control-Right'];
    expect(afterKeys(app.user, dialAt(50, { bigincrement: 7 }), ...keys)).toEqual([43, 36, 43, 50]);
    expect(afterKeys(app.user, dialAt(50, { to: 200 }), ...keys)).toEqual([30, 10, 30, 50]);
  });

  test('Home and End go to the ends', () => {
    expect(afterKeys(app.user, dialAt(15, { from: 10, to: 20 }), 'Home', 'End')).toEqual([10, 20]);
  });

  test('a disabled dial ignores them all, and set', () => {
    const dial = dialAt(50, { state: 'disabled' });
    dial.set(1);
    expect(afterClicks(dial, leftOf(dial), dial.coords(10))).toEqual([50, 50]);
    expect(afterKeys(app.user, dial, 'Up', 'Control-Down', 'Home', 'End')).toEqual([50, 50, 50, 50]);
    expect(dial.cget('state')).toBe('disabled');
  });

  test('a class binding can be replaced', () => {
    const dial = dialWith();
    app.mw.bind('Tk::Dial', '<Home>', (widget) => widget.set(50));
    expect(afterKeys(app.user, dial, 'Home')).toEqual([50]);
  });
});
