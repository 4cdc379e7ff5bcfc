import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { becomes, colorAt, newFolder, startProgram, useProgram, xdotool } from './wine.js';

const folder = newFolder();
const { run, show, gives, logs } = useProgram();

for (const name of ['a.txt', 'b.txt']) writeFileSync(join(folder.path, name), '');
mkdirSync(join(folder.path, 'sub'));

const isOpen = ({ windows }, title) => {
  const handle = windows.call('FindWindowW', '#32770', title);
  return (
    handle !== 0 &&
    windows.call('IsWindowVisible', handle) !== 0 &&
    handle === windows.call('GetForegroundWindow')
  );
};

/** What the call gives goes to the log. */
async function open(method, options) {
  await show('200x150+1200+700');
  const all = { title: 'Pick', initialdir: folder.onWindows, ...options };
  await run(
    ({ mw, log }, name, given) => void mw[`${name}Async`](given).then((result) => log.push(result ?? 'none')),
    method,
    all,
  );
  await gives(isOpen, true, 'Pick');
}

/** Wine's dialog drops keys while it is still filling its list, and does not say when it is ready. */
async function press(key) {
  const isAnswered = async () => (await xdotool('key', key), await pause(200), run(({ log }) => log.length));
  await becomes(isAnswered, 1);
}

async function enter(text) {
  await run(({ windows: { call } }, name) => {
    const field = call('FindWindowExW', call('FindWindowW', '#32770', 'Pick'), 0, 'Edit', null);
    call('SendMessageW', field, 0xc, 0, name);
  }, text);
  await press('Return');
}

test('getOpenFile gives a path with slashes, and the program goes on painting meanwhile', async () => {
  await open('getOpenFile', {
    filetypes: [
      ['Text', '.txt'],
      ['All', '*'],
    ],
  });
  await run(({ mw }) => void mw.Toplevel({ background: '#8000ff' }).overrideredirect(true));
  await becomes(() => colorAt(50, 50), '#8000ff');
  await enter('b.txt');
  await logs(`${folder.onWindows}/b.txt`);
});

test('it can give several', async () => {
  await open('getOpenFile', { multiple: true });
  await enter('"a.txt" "b.txt"');
  await logs(['a.txt', 'b.txt'].map((name) => `${folder.onWindows}/${name}`));
});

test('getSaveFile starts with a name, and adds the extension', async () => {
  await open('getSaveFile', { initialfile: 'née', defaultextension: '.log' });
  await press('Return');
  await logs(`${folder.onWindows}/née.log`);
});

test('chooseDirectory gives a folder', async () => {
  await open('chooseDirectory', {});
  await enter('sub');
  await logs(`${folder.onWindows}/sub`);
});

test('Escape cancels', async () => {
  await open('getOpenFile', {});
  await press('Escape');
  await logs('none');
});

test('a bad option is refused before anything opens', async () => {
  await expect(run(({ mw }) => mw.getOpenFile({ filetypes: [['Text']] }))).rejects.toThrow('bad file type');
});

test('destroying its parent ends a blocking call, and closes the dialog', async () => {
  const answer = await run(({ mw, windows }) => {
    const top = mw.Toplevel().update();
    top.repeat(20, () => windows.call('FindWindowW', '#32770', 'Doomed') && top.destroy());
    return top.getOpenFile({ title: 'Doomed' }) ?? 'none';
  });
  expect(answer).toBe('none');
  await gives(({ windows }) => windows.call('FindWindowW', '#32770', 'Doomed'), 0);
});

test('a program can exit while one is open', async () => {
  const other = await startProgram();
  await other.run(({ Tk }) => void new Tk.MainWindow().update().getOpenFileAsync({ title: 'Last' }));
  await other.gives(isOpen, true, 'Last');
  expect([await other.stop(), other.output()]).toEqual([0, '']);
});
