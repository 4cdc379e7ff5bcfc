import { jest } from '@jest/globals';
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();
const echo = (...args) => args;
const target = {
  tell(...args) {
    return [this === target, ...args];
  },
};

afterEach(() => jest.restoreAllMocks());

test.each([
  ['a function', echo, []],
  ['a function with arguments', [echo, 1, [2]], [1, [2]]],
  ['a method and its object', ['tell', target, 1], [true, 1]],
  ['an object and its method', [target, 'tell', 1], [true, 1]],
  ['a Callback with more arguments', [new Tk.Callback([echo, 1]), 2], [1, 2]],
])('a command may be %s', (_, command, result) => {
  const button = app.mw.Button({ command });
  expect(button.invoke()).toEqual(result);
  expect(button.cget('command')).toBeInstanceOf(Tk.Callback);
  expect(button.cget('command').Call('more')).toEqual([...result, 'more']);
});

test('a binding gets its widget first, unless it names an object', () => {
  const seen = [];
  const frame = app.mw.Frame({ width: 20, height: 20 }).pack().update();
  const note = (...args) => seen.push(args);
  for (const callback of [note, [note, Tk.Ev('x'), Tk.Ev(['width'])], [{ note }, 'note', 1], 'destroy']) {
    frame.bind('<1>', callback);
    frame.eventGenerate('<1>', { x: 3 });
  }
  expect(seen).toEqual([[frame], [frame, 3, 20], [1]]);
  expect(Tk.Exists(frame)).toBe(false);
});

describe('an error', () => {
  function saveDocument() {
    throw new RangeError('no disk');
  }

  const TRIGGERS = {
    command: (button, callback) => (button.configure({ command: callback }), app.user.click(button)),
    binding: (button, callback) => (button.bind('<Enter>', callback), app.user.moveTo(button)),
    timer: (button, callback) => (button.after(0, callback), button.update()),
    'idle callback': (button, callback) => (button.afterIdle(callback), button.update()),
    'OnDestroy callback': (button, callback) => (button.OnDestroy(callback), button.destroy()),
  };

  describe.each(Object.keys(TRIGGERS))('in a %s', (kind) => {
    test.each([
      ['thrown', saveDocument],
      ['as a rejection', async () => saveDocument(await undefined)],
    ])('%s is reported once, with its widget', async (_, callback) => {
      const button = app.mw.Button().pack().update();
      const widgets = [];
      app.mw.on('error', (_, widget) => widgets.push(widget));
      TRIGGERS[kind](button, callback);
      await app.mw.afterAsync(0);
      expect(app.takeErrors()).toEqual([new RangeError('no disk')]);
      expect(widgets).toEqual([button]);
    });
  });

  test("with no listener is printed with the path and the user's stack, and the program goes on", () => {
    const print = jest.spyOn(console, 'error').mockImplementation(() => undefined);
    app.mw.removeAllListeners('error');
    const button = app.mw.Button({ Name: 'save', command: saveDocument }).pack().update();
    for (const event of ['<Enter>', '<1>', '<ButtonRelease-1>', '<1>', '<ButtonRelease-1>'])
      button.eventGenerate(event);
    expect(print).toHaveBeenCalledTimes(2);
    expect(print.mock.calls[0][0]).toMatch(
      /\.save: RangeError: no disk\n +at .*callbacks\.test\.js line \d+, in saveDocument/,
    );
    expect(button.cget('relief')).toBe('raised');
  });

  test('goes to the caller of invoke', () => {
    expect(() => app.mw.Button({ command: saveDocument }).invoke()).toThrow(RangeError);
  });

  test.each(['text', undefined, Symbol('odd'), Object.create(null)])(
    'that is no Error is wrapped: %p',
    (thrown) => {
      app.mw.afterIdle(() => {
        throw thrown;
      });
      app.mw.update();
      const [error] = app.takeErrors();
      expect(error).toBeInstanceOf(Error);
      expect(error.cause).toBe(thrown);
    },
  );
});

test("invoke returns an async command's promise", async () => {
  await expect(app.mw.Button({ command: async () => 42 }).invoke()).resolves.toBe(42);
});

describe.each(['Button', 'Checkbutton', 'Radiobutton'])('a %s', (kind) => {
  test.each(['itself', 'its parent', 'the main window'])('may destroy %s in its command', (what) => {
    const frame = app.mw.Frame().pack();
    const button = frame[kind]().pack().update();
    const doomed = { itself: button, 'its parent': frame, 'the main window': app.mw }[what];
    button.configure({ command: [doomed, 'destroy'] });
    app.user.moveTo(button).down();
    if (Tk.Exists(app.mw)) app.user.up();
    expect([Tk.Exists(button), Tk.Exists(doomed)]).toEqual([false, false]);
  });

  test.each(['<Configure>', '<Map>', '<Enter>', '<1>', '<ButtonRelease>', '<FocusIn>', '<Leave>'])(
    'may be destroyed by its %s binding',
    (sequence) => {
      const button = app.mw[kind]().pack();
      button.bindtags([button, ...button.bindtags()]);
      button.bind(sequence, 'destroy');
      button.focus();
      app.mw.update();
      app.user.move(8, 8).down().up().away();
      expect(Tk.Exists(button)).toBe(false);
    },
  );
});

test('a command may write the variable that it was called for', () => {
  const variable = Tk.ref(0);
  const seen = [];
  const command = () => (seen.push(variable.value), (variable.value = 0));
  const box = app.mw.Checkbutton({ variable, command }).pack().update();
  app.user.click(box).click(box);
  expect([seen, variable.value]).toEqual([[1, 1], 0]);
});

test("a variable's listener may write it, or destroy the widget that did", () => {
  const variable = Tk.ref('a');
  const label = app.mw.Label({ textvariable: variable });
  const radio = app.mw.Radiobutton({ variable, value: 'b' }).pack().update();
  variable.on('change', (value) => value === 'b' && ((variable.value = 'c'), radio.destroy()));
  app.user.click(radio);
  expect([label.cget('text'), Tk.Exists(radio)]).toEqual(['c', false]);
});
