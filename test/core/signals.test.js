import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { becomes } from '../display/x11/desktop.js';

const children = [];
afterEach(() => children.splice(0).forEach((child) => child.kill('SIGKILL')));

/** Starts a program, and returns once it is within its first wait. */
async function start(source, flags = []) {
  const code = `import * as Tk from 'perltk-ts';
    const [mw, isOver] = [new Tk.MainWindow(), Tk.ref(0)];
    mw.after(1, () => console.log('ready'));
    mw.after(600_000, () => {});
    ${source}`;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const child = spawn(process.execPath, [...flags, '--input-type=module', '-e', code], {
    cwd,
    env: process.env,
  });
  children.push(child);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const prints = (text) => becomes(() => output, `ready\n${text}`);
  await prints('');
  return { child, prints, ended: once(child, 'close') };
}

test.each([
  [
    'a dialog',
    'SIGINT',
    `mw.after(1, () => isOver.on('change', () => mw.destroy())); mw.messageBox({ message: 'Well?' })`,
  ],
  ['waitVariable', 'SIGTERM', 'mw.waitVariable(isOver)'],
  ['a loop of update', 'SIGINT', 'while (!isOver.value) mw.update()'],
])('during %s, a listener of %s runs, and only once', async (_, signal, wait) => {
  const { child, prints, ended } = await start(`
    process.on('${signal}', (name) => (console.log(name), isOver.value++));
    ${wait};
    setTimeout(() => process.exit(7), 100);`);
  child.kill(signal);
  expect(await ended).toEqual([7, null]);
  await prints(`${signal}\n`);
});

test("one that Node's loop has heard is not heard again in a wait that its listener begins", async () => {
  const { child, prints } = await start(`
    process.on('SIGINT', () => {
      console.log('listeners', process.listenerCount('SIGINT'));
      mw.after(100, () => isOver.value++);
      mw.waitVariable(isOver);
      console.log('waited');
    });
    mw.update();
    await Tk.MainLoop();`);
  for (const count of [1, 2]) {
    child.kill('SIGINT');
    await prints('listeners 1\nwaited\n'.repeat(count));
  }
});

test('a listener can leave, and end the program with the signal', async () => {
  const { child, ended } = await start(`
    process.once('SIGTERM', () => process.kill(process.pid, 'SIGTERM'));
    mw.waitVariable(isOver);`);
  child.kill('SIGTERM');
  expect(await ended).toEqual([null, 'SIGTERM']);
});

test('where a listener awaits what cannot happen meanwhile, a second signal ends the program', async () => {
  const { child, prints, ended } = await start(`
    process.on('SIGINT', async () => (console.log('saving'), await new Promise(setImmediate)));
    mw.waitVariable(isOver);`);
  child.kill('SIGINT');
  await prints('saving\n');
  child.kill('SIGINT');
  expect(await ended).toEqual([null, 'SIGINT']);
});

test('where Node allows no thread to hear it, the signal ends the program', async () => {
  const permission = parseInt(process.versions.node) < 22 ? '--experimental-permission' : '--permission';
  const source = `process.on('SIGTERM', () => {}); mw.waitVariable(isOver);`;
  const { child, ended } = await start(source, [permission, '--allow-fs-read=*', '--no-warnings']);
  child.kill('SIGTERM');
  expect(await ended).toEqual([null, 'SIGTERM']);
});
