import { spawnSync } from 'node:child_process';
import * as Tk from 'perltk-ts';
import { robot } from 'perltk-ts/testing';

const windows = [];
const mainWindow = () => windows[windows.push(new Tk.MainWindow()) - 1];
afterEach(() => windows.splice(0).forEach((mw) => mw.destroy()));

function fail(message) {
  throw new Error(message);
}

test('a call throws what a callback threw, and leaves no button held', () => {
  const mw = mainWindow();
  const [user, label] = [robot(mw), mw.Label({ text: 'A' }).pack()];
  const released = [];
  label.bind('<1>', () => fail('pressed'));
  label.bind('<ButtonRelease-1>', () => released.push(1));
  expect(() => user.click(label)).toThrow('pressed');
  expect(released).toEqual([1]);
  mw.bind('<Key>', () => fail(mw.XEvent().K()));
  expect(() => user.type('ab')).toThrow('a\nb');
  expect(() => user.away()).not.toThrow();
});

test('a listener takes the error instead', () => {
  const [mw, heard] = [mainWindow(), []];
  mw.on('error', ({ message }) => heard.push(message));
  robot(mw).click(mw.Button({ command: () => fail('oops') }).pack());
  expect(heard).toEqual(['oops']);
});

test('what an async callback throws later is an unhandled rejection', () => {
  const program = `import * as Tk from 'perltk-ts'; import { robot } from 'perltk-ts/testing';
    const mw = new Tk.MainWindow();
    process.on('unhandledRejection', ({ message }) => console.log(message));
    robot(mw).click(mw.Button({ command: async () => { await null; throw new Error('late'); } }).pack());`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    encoding: 'utf8',
    env: process.env,
  });
  expect(stdout).toBe('late\n');
});

test('with two main windows, each robot works its own', () => {
  const [first, second] = [mainWindow(), mainWindow()].map((mw) => ({
    user: robot(mw),
    entry: mw.Entry().pack(),
  }));
  second.user.click(second.entry).type('b');
  first.user.click(first.entry).type('a');
  second.user.type('b');
  first.user.type('a').click(second.entry).key('End').type('c');
  expect([first.entry.get(), second.entry.get()]).toEqual(['aa', 'bbc']);
});

test('keys reach a second main window that has never been clicked', () => {
  mainWindow().update();
  const entry = mainWindow().Entry().pack();
  entry.focus();
  robot(entry).type('here');
  expect(entry.get()).toBe('here');
});
