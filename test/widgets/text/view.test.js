import { jest } from '@jest/globals';
import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { peerOf } from '../../../dist/core/tree/handle.js';
import { Face } from '../../../dist/paint/face.js';
import { countOf, useApplication } from '../../support/application.js';
import { shown } from './support.js';

const app = useApplication();
afterEach(() => jest.restoreAllMocks());

const index = fc.oneof(
  fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(40)).map((parts) => parts.join('.')),
  fc.constantFrom('end', 'insert', '@30,30', '1.900'),
);
const tag = fc.constantFrom('big', 'box', 'hidden', 'sel');
const call = (method, ...args) => fc.tuple(fc.constant(method), ...args);
const calls = fc.oneof(
  call(
    'insert',
    index,
    fc.constantFrom('x', ' ', '\n', 'one two\tthree ', 'ab\ncd', 'long words '.repeat(90)),
  ),
  call('delete', index),
  call('delete', index, index),
  call('tagAdd', tag, index, index),
  call('tagRemove', tag, index, index),
  call('tagRaise', tag),
  call('tagConfigure', tag, fc.record({ lmargin2: fc.nat(20), spacing1: fc.nat(4) })),
  call('markSet', fc.constant('insert'), index),
  call('see', index),
  call('yviewScroll', fc.integer({ min: -3, max: 3 }), fc.constant('units')),
  call('xviewScroll', fc.integer({ min: -3, max: 3 }), fc.constant('units')),
  call('bbox', index),
  call('update'),
  call('update'),
);

test('what is painted piece by piece equals a fresh layout and a full repaint', () => {
  const property = fc.property(
    fc.constantFrom('word', 'char', 'none'),
    fc.array(calls, { minLength: 12, maxLength: 30 }),
    (wrap, steps) => {
      const text = shown(app.mw, 'The quick brown fox jumps\nover\n\nthe lazy dog\n'.repeat(2), { wrap });
      text.tagConfigure('big', { font: 'Times -22', underline: true });
      text.tagConfigure('box', { background: 'pink', relief: 'ridge', borderwidth: 3 });
      text.tagConfigure('hidden', { elide: true });
      try {
        for (const [method, ...args] of steps) text[method](...args);
        const painted = Buffer.from(text.snapshot().data);
        peerOf(text).viewport.reset();
        peerOf(text).redraw();
        expect(painted.equals(text.snapshot().data)).toBe(true);
      } finally {
        text.destroy();
      }
    },
  );
  fc.assert(property, { seed: 6, numRuns: 150 });
});

/** How often text is measured while `action` runs and is shown. */
function measurementsIn(action) {
  const spies = ['fit', 'measure'].map((method) => jest.spyOn(Face.prototype, method));
  action();
  app.mw.update();
  const count = spies[0].mock.calls.length + spies[1].mock.calls.length;
  jest.restoreAllMocks();
  return count;
}

test('appending to a log lays out as much at 500,000 lines as at 5,000', () => {
  const [short, long] = [5_000, 500_000].map((lines) => {
    const log = shown(app.mw, 'a line\n'.repeat(lines));
    log.see('end');
    app.mw.update();
    return measurementsIn(() => (log.insert('end', 'one more\n'), log.see('end')));
  });
  expect(long).toBe(short);
});

test.each(['word', 'none'])('typing in a line of 1 MB with wrap %s lays out little of it', (wrap) => {
  const text = shown(app.mw, 'some words '.repeat(100_000), { wrap });
  text.SetCursor('1.900000');
  app.mw.update();
  expect(measurementsIn(() => app.user.type('x'))).toBeLessThan(600);
  expect([text.get('insert - 1c'), text.bbox('insert').length]).toEqual(['x', 4]);
});

test('a long run of elided lines is skipped at once', () => {
  const text = shown(app.mw, `first\n${'folded\n'.repeat(100_000)}last`);
  text.tagConfigure('fold', { elide: true });
  text.tagAdd('fold', '2.0', 'end - 1 lines');
  expect(peerOf(text).viewport.scene.rows).toHaveLength(3);
  text.SetCursor('1.2');
  app.user.key('Down');
  expect(text.index('insert')).toBe('100002.2');
});

test('fgstipple thins the text out', () => {
  const text = shown(app.mw, 'MMMM', { font: 'Helvetica -40 bold', foreground: 'red' });
  const solid = countOf(text.snapshot(), '#ff0000');
  text.tagConfigure('grey', { fgstipple: 'gray50' });
  text.tagAdd('grey', '1.0', 'end');
  expect(countOf(text.snapshot(), '#ff0000') / solid).toBeCloseTo(0.5, 1);
});

test('an embedded window is made when it comes into view, and followed as it grows or goes', () => {
  const text = shown(app.mw, '\n'.repeat(30));
  const made = [];
  text.windowCreate('30.0', { create: () => made[made.push(text.Frame({ width: 20, height: 20 })) - 1] });
  app.mw.update();
  expect(made).toHaveLength(0);
  text.see('end');
  app.mw.update();
  made[0].configure({ width: 50 });
  app.mw.update();
  expect([made[0].ismapped(), made[0].width(), text.bbox('30.1')[0]]).toEqual([true, 50, 54]);
  made[0].destroy();
  app.mw.update();
  expect(text.windowNames()).toEqual([made[1]]);
});

test('a create callback that fails is reported once', () => {
  const text = shown(app.mw);
  text.windowCreate('end', { create: () => app.mw });
  app.mw.update();
  expect(app.takeErrors()).toEqual([new Tk.TkError("can't embed . in .text")]);
});

test('setgrid counts the size of the toplevel in characters', () => {
  const text = shown(app.mw, '', { setgrid: true });
  expect(app.mw.geometry()).toMatch(/^20x6\+/);
  text.configure({ setgrid: false });
  app.mw.update();
  expect(app.mw.geometry()).toMatch(/^188x116\+/);
});
