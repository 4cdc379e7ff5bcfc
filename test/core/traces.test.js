import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

test('a write trace corrects what is typed, until it is deleted', () => {
  const text = Tk.ref('');
  const entry = app.mw.Entry({ textvariable: text });
  app.mw.traceVariable(text, 'w', (_, value) => value.toUpperCase());
  entry.insert(0, 'ab');
  app.mw.traceVdelete(text);
  entry.insert('end', 'c');
  expect([entry.get(), text.value, app.mw.traceVinfo(text)]).toEqual(['ABc', 'ABc', undefined]);
});

test('the newest runs first, the oldest decides, and listed arguments come last', () => {
  const [number, calls] = [Tk.ref(1), []];
  app.mw.traceVariable(number, 'w', [(...args) => calls.push(args) && args[1] * 2, 'listed']);
  app.mw.traceVariable(number, 'rw', (...args) => calls.push(args) && args[1] + 1);
  number.value = 5;
  expect(number.value).toBe(11);
  expect(calls).toEqual([
    [undefined, 5, 'w'],
    [undefined, 5, 'w', 'listed'],
    [undefined, 10, 'r'],
  ]);
  expect(app.mw.traceVinfo(number)).toMatchObject({ value: 10, fetch: { length: 1 }, store: { length: 2 } });
});

test('a trace may write its variable or return nothing, and one that throws stops the write', () => {
  const number = Tk.ref(1);
  app.mw.traceVariable(number, 'w', (_, value) => {
    if (value < 0) throw new RangeError('negative');
    if (value > 9) number.value = 9;
  });
  number.value = 50;
  expect(() => (number.value = -1)).toThrow('negative');
  expect(number.value).toBe(9);
  expect(() => app.mw.traceVariable(number, 'x', () => 1)).toThrow(Tk.TkError);
});
