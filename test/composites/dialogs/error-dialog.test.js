import * as Tk from 'perltk-ts';

let mw;
beforeEach(() => (mw = new Tk.MainWindow({ screen: 'headless' }).update()));
afterEach(() => {
  Tk.useErrorDialog(false);
  mw.destroy();
});

function fail(...messages) {
  for (const message of messages)
    mw.afterIdle(() => {
      throw new Error(message);
    });
  mw.update().update();
}

const reporters = () => mw.children().filter((child) => child instanceof Tk.ErrorDialog);
const dialog = () => reporters()[0].Subwidget('error_dialog');
const shown = () => dialog().viewable() && dialog().cget('text');
const press = (label) => (dialog().Subwidget(`B_${label}`).invoke(), mw.update());

test('useErrorDialog makes one dialog at the first error, which shows them in turn', () => {
  Tk.useErrorDialog();
  expect(reporters()).toHaveLength(0);
  fail('one', 'two', 'three');
  expect([reporters().length, shown()]).toEqual([1, 'Error:  one']);
  press('OK');
  expect(shown()).toBe('Error:  two');
  press('Skip Messages');
  expect([shown(), mw.grabCurrent()]).toEqual([false, undefined]);
});

test('a listener of the program comes first', () => {
  const errors = [];
  Tk.useErrorDialog();
  mw.on('error', (error) => errors.push(error.message));
  fail('one');
  expect([errors, reporters()]).toEqual([['one'], []]);
});

test('the stack trace can be shown, and the cleanup code is told', () => {
  const cleaned = [];
  const reporter = mw.ErrorDialog({
    appendtraceback: false,
    cleanupcode: (top, text) => cleaned.push([top, text]),
  });
  fail('one', 'two');
  press('OK');
  press('Stack trace');
  expect(reporter.viewable()).toBe(true);
  expect(reporter.Subwidget('text').Contents()).toMatch(
    /^--- Begin Traceback ---\ntwo\n.*error-dialog\.test/s,
  );
  expect(cleaned).toEqual([
    [mw, 'one'],
    [mw, 'two'],
  ]);
});
