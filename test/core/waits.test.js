import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

describe.each([
  ['blocking', ''],
  ['async', 'Async'],
])('a %s wait', (_, suffix) => {
  const wait = async (widget, name, ...args) => widget[name + suffix](...args);

  test('for a variable ends at a write, even of the same value', async () => {
    const [variable, order] = [Tk.ref(0), []];
    app.mw.after(1, () => order.push('other timer'));
    app.mw.after(2, () => order.push((variable.value = 0)));
    await wait(app.mw, 'waitVariable', variable);
    expect(order).toEqual(['other timer', 0]);
  });

  test('for a variable ends with the main window', async () => {
    app.mw.after(1, [app.mw, 'destroy']);
    await wait(app.mw, 'waitVariable', Tk.ref(0));
    expect(Tk.Exists(app.mw)).toBe(false);
  });

  test('for a window outlasts an error in a callback', async () => {
    const top = app.mw.Toplevel();
    top.after(1, [top, 'noSuchMethod']);
    top.after(2, [top, 'destroy']);
    await wait(top, 'waitWindow');
    expect([Tk.Exists(top), app.takeErrors().length]).toEqual([false, 1]);
  });

  test('for visibility ends when the widget shows, and fails if it goes first', async () => {
    const [shown, lost] = [app.mw.Label(), app.mw.Label()];
    app.mw.after(1, [shown, 'pack']);
    await wait(shown, 'waitVisibility');
    expect(shown.viewable()).toBe(true);
    app.mw.after(1, [lost, 'destroy']);
    await expect(wait(lost, 'waitVisibility')).rejects.toThrow('deleted before its visibility changed');
  });

  test('refuses a plain value', async () => {
    await expect(wait(app.mw, 'waitVariable', 0)).rejects.toThrow(Tk.TkError);
  });
});

test('blocking waits nest, and the inner one ends first', () => {
  const [outer, inner, order] = [Tk.ref(), Tk.ref(), []];
  app.mw.after(0, () => {
    app.mw.after(1, () => (outer.value = 1));
    app.mw.after(2, () => (inner.value = 1));
    app.mw.waitVariable(inner);
    order.push('inner');
  });
  app.mw.waitVariable(outer);
  expect(order).toEqual(['inner']);
});

test('a blocking wait that nothing could end says so', () => {
  expect(() => app.mw.waitWindow()).toThrow('waitWindow would wait forever');
});

test("an async wait and MainLoop can be ended from Node's own callbacks", async () => {
  const variable = Tk.ref();
  setImmediate(() => (variable.value = 1));
  await app.mw.waitVariableAsync(variable);
  setImmediate(() => app.mw.destroy());
  await Tk.MainLoop();
  expect([variable.value, Tk.Exists(app.mw)]).toEqual([1, false]);
});

test('after only sleeps, while its twin lets timers run', async () => {
  let runs = 0;
  app.mw.after(0, () => runs++);
  app.mw.after(2);
  expect(runs).toBe(0);
  await app.mw.afterAsync(1);
  expect(runs).toBe(1);
});
