import * as Tk from 'perltk-ts';

let mw;
let heard;
const fail = (message) => () => {
  throw new Error(message);
};

beforeEach(() => {
  mw = new Tk.MainWindow({ screen: 'headless' }).update();
  heard = [];
  Tk.onError((window, error, ...locations) => {
    heard.push([window === mw, error.message, ...locations]);
    if (error.message === 'enough') window.break();
  });
});

afterEach(() => {
  Tk.onError(undefined);
  mw.destroy();
});

test('the handler gets the main window, the error and its origin, at idle time', () => {
  const frame = mw.Frame().pack().update();
  frame.bind('<Button-3>', fail('in a binding'));
  frame.eventGenerate('<Button-3>');
  expect(heard).toEqual([]);
  frame.after(0, fail('in a timer'));
  mw.update();
  expect(heard).toEqual([
    [true, 'in a binding', '(command bound to event)'],
    [true, 'in a timer', '("after" script)'],
  ]);
});

test('break drops the errors that are waiting', () => {
  for (const message of ['first', 'enough', 'dropped']) mw.after(0, fail(message));
  mw.update();
  expect(heard.map(([, message]) => message)).toEqual(['first', 'enough']);
});

test('the error event still comes at once', () => {
  const events = [];
  mw.on('error', (error) => events.push(error.message));
  mw.bind('<<Go>>', fail('both'));
  mw.eventGenerate('<<Go>>');
  expect([events, heard]).toEqual([['both'], []]);
  mw.update();
  expect(heard).toHaveLength(1);
});

test('Error calls the handler at once', () => {
  mw.Label().Error('by hand', 'here');
  expect(heard).toEqual([[true, 'by hand', 'here']]);
});

test("DoOneEvent's flags choose the work", () => {
  const done = [];
  mw.afterIdle(() => done.push('idle'));
  mw.after(0, () => done.push('timer'));
  expect(Tk.DoOneEvent(Tk.WINDOW_EVENTS | Tk.DONT_WAIT)).toBe(false);
  expect([Tk.DoOneEvent(Tk.IDLE_EVENTS), ...done]).toEqual([true, 'idle']);
  expect([mw.DoOneEvent(Tk.TIMER_EVENTS), ...done]).toEqual([true, 'idle', 'timer']);
  mw.after(5, () => done.push('late'));
  while (done.length < 3) Tk.DoOneEvent(Tk.ALL_EVENTS);
  expect(done.at(-1)).toBe('late');
});
