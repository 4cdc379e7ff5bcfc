import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';

const app = useApplication();
const FAMILY = '👩‍👩‍👧';

function focused(text, options = {}, kind = 'Entry') {
  const entry = app.mw[kind](options).pack();
  entry.insert(0, text);
  app.mw.update();
  entry.focus();
  return entry.update();
}

describe('characters', () => {
  test('indices count code points', () => {
    const entry = focused('a😀b');
    entry.selectionRange(1, 2);
    expect([entry.index('end'), entry.getSelected()]).toEqual([3, '😀']);
  });

  test('keys take a letter with its marks, and joined emoji, as one', () => {
    const entry = focused(`e\u0301${FAMILY}z`);
    app.user.key('Left').key('BackSpace');
    expect(entry.get()).toBe('e\u0301z');
    app.user.key('Control-t');
    expect(entry.get()).toBe('ze\u0301');
  });

  test('no key, click or icursor leaves the cursor within a character', () => {
    const entry = focused('');
    const pieces = fc.array(fc.constantFrom('a', ' ', 'e\u0301', FAMILY, '😀', '\t'), { maxLength: 8 });
    const keys = [
      'Left',
      'Right',
      'Shift-Left',
      'Control-Left',
      'Control-Right',
      'BackSpace',
      'Delete',
      'Control-t',
    ];
    const steps = fc.array(fc.oneof(fc.constantFrom(...keys), fc.nat(12)), { maxLength: 8 });
    const property = fc.property(pieces, steps, (text, actions) => {
      entry.delete(0, 'end');
      entry.insert(0, text.join(''));
      for (const action of actions) {
        if (typeof action === 'string') app.user.key(action);
        else entry.icursor(action % 2 ? action : `@${action * 5}`);
        const before = [...entry.get()].slice(0, entry.index('insert')).join('').length;
        const starts = [...new Intl.Segmenter().segment(`${entry.get()}.`)].map(({ index }) => index);
        expect(starts).toContain(before);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('the word keys do not give away the spaces of a password', () => {
    const entry = focused('open sesame', { show: '*' });
    app.user.key('Control-Left');
    expect(entry.index('insert')).toBe(0);
  });
});

describe('validation', () => {
  test('the action is 1 for an insertion, 0 for a deletion, and otherwise -1', () => {
    const actions = [];
    const entry = app.mw.Entry({ validate: 'key', vcmd: (...args) => actions.push(args[4]) });
    entry.insert(0, 'ab');
    entry.delete(0);
    expect([entry.validate(), actions]).toEqual([true, [1, 0, -1]]);
  });

  test('a callback that throws leaves the text, and turns validation off', () => {
    const entry = focused('kept');
    entry.configure({ validate: 'key', vcmd: () => JSON.parse('{') });
    app.user.type('xy');
    expect([entry.get(), entry.cget('validate'), app.takeErrors().length]).toEqual(['kepty', 'none', 1]);
  });

  test('what a callback writes to the variable is the text', () => {
    const text = Tk.ref('AB');
    const entry = focused('', { textvariable: text });
    entry.configure({ validate: 'key', vcmd: (proposed) => (text.value = proposed.toUpperCase()) });
    entry.insert('end', 'c');
    expect([entry.get(), text.value]).toEqual(['ABC', 'ABC']);
  });

  test('a refused value of the variable is shown all the same', () => {
    const text = Tk.ref('');
    const entry = app.mw.Entry({ textvariable: text, validate: 'key', vcmd: () => false });
    text.value = 'x';
    expect([entry.get(), entry.cget('validate')]).toEqual(['x', 'none']);
  });

  test.each(['x', 'BackSpace', 'Control-t', 'Control-x', 'Control-v'])(
    'a callback may destroy it on %s',
    (key) => {
      const entry = focused('abc');
      entry.clipboardSet('clip');
      entry.selectionRange(1, 3);
      entry.configure({ validate: 'key', vcmd: () => entry.destroy() ?? true });
      app.user.key(key);
      expect(Tk.Exists(entry)).toBe(false);
    },
  );
});

test('a bad index changes nothing', () => {
  const entry = focused('abc');
  entry.selectionRange(0, 2);
  for (const call of [
    () => entry.delete(0, 'x'),
    () => entry.selectionRange(1, NaN),
    () => entry.insert('@', 'a'),
  ])
    expect(call).toThrow(Tk.TkError);
  expect([entry.get(), entry.getSelected()]).toEqual(['abc', 'ab']);
});

test('dragging beyond the end scrolls and selects until the button is released', async () => {
  const entry = focused('x'.repeat(200), { width: 5 });
  app.user.moveTo(entry, 5, 8).down().moveTo(entry, 300, 8);
  while (entry.index('@0') < 6) await entry.afterAsync(10);
  app.user.up();
  expect([entry.index('sel.last') > 10, entry.afterInfo()]).toEqual([true, []]);
});

test('a LabEntry keeps the options of a label that comes later', () => {
  const field = app.mw.LabEntry({ labelWidth: 9, background: 'red' });
  field.configure({ label: 'Town' });
  expect(['width', 'background'].map((name) => field.Subwidget('label').cget(name))).toEqual([9, 'red']);
  expect(() => field.configure({ labelAnchor: 'up' })).toThrow(Tk.TkError);
});

describe('Spinbox', () => {
  test('tenths reach the end of the range before it wraps', () => {
    const box = app.mw.Spinbox({ to: 0.3, increment: 0.1, wrap: true });
    expect([1, 2, 3, 4].map(() => box.invoke('buttonup') ?? box.get())).toEqual(['0.1', '0.2', '0.3', '0.0']);
  });

  test.each([
    ['%+.1f', '+2.5'],
    ['%-5.0f', '2    '],
    ['%06.2f', '002.50'],
  ])('the format %s', (format, text) => {
    expect(app.mw.Spinbox({ from: 2.5, to: 9, format }).get()).toBe(text);
  });

  test('a held button repeats, until its command opens a dialog', async () => {
    const dialog = app.mw.Dialog();
    const command = (value) => value === '3' && dialog.ShowAsync();
    const box = focused('', { to: 99, repeatdelay: 1, repeatinterval: 30, command }, 'Spinbox');
    app.user.moveTo(box, box.width() - 7, 5).down();
    await dialog.waitVisibilityAsync();
    app.user.up();
    expect([box.get(), box.selectionElement(), box.afterInfo()]).toEqual(['3', 'none', []]);
  });
});
