// What a browser brings from the desktop around it, and what a tab is sent.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import {
  describeInChromium,
  eventually,
  middleOf,
  PATIENCE,
  startProgram,
  startSite,
  useChromium,
} from './support.js';

jest.setTimeout(PATIENCE);

/** @param read The source of a function that gives a dropped file's text. */
const basket = (read) => `
  import * as Tk from 'perltk-ts';
  const mw = new Tk.MainWindow();
  const label = mw.Label({ text: 'empty', width: 60, height: 5 }).pack();
  const texts = [];
  label.DropSite({
    droptypes: ['XDND'],
    entercommand: (isInside) => isInside && label.configure({ text: 'ready' }),
    async dropcommand(selection) {
      const path = label.SelectionGet({ selection });
      console.log(path);
      texts.push(decodeURIComponent(path.split(/[/#]/).pop()) + '=' + (await (${read})(path)));
      label.configure({ text: texts.sort().join(' ') });
    },
  });
  mw.Button({ text: 'Quit', command: [mw, 'destroy'] }).pack();
  await Tk.MainLoop();`;

const LIST = `
  import * as Tk from 'perltk-ts';
  const mw = new Tk.MainWindow();
  const list = mw.Scrolled('Listbox', { scrollbars: 'e', width: 60, height: 30 }).pack();
  for (let row = 0; row < 99; row++) list.insert('end', Math.sin(row) + ' and ' + Math.cos(row));
  process.stdin.on('data', () => {
    list.yview('scroll', 1, 'units');
    console.log(Buffer.from(mw.update().snapshot().data).toString('base64'));
  });
  await Tk.MainLoop();`;

describeInChromium('a browser', () => {
  const open = useChromium();
  const folder = mkdtempSync(join(tmpdir(), 'perltk-dropped-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  async function dropFiles({ page, context }) {
    const files = Object.entries({ 'a b.txt': 'tea', 'é.txt': 'milk' }).map(([name, text]) => {
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    });
    const [x, y] = await middleOf(page.getByText('empty'));
    const browser = await context.newCDPSession(page);
    const drag = (type) =>
      browser.send('Input.dispatchDragEvent', {
        type,
        x,
        y,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    await drag('dragEnter');
    // The program's answer comes with this text.
    await page.getByText('ready').waitFor();
    for (const type of ['dragOver', 'drop']) await drag(type);
    await page.getByText('a b.txt=tea é.txt=milk').waitFor();
  }

  test('gives a program in Node copies of dropped files, which last as long as it does', async () => {
    const read = `async (path) => (await import('node:fs')).readFileSync(path, 'utf8')`;
    const opened = await open(startProgram(basket(read)));
    await dropFiles(opened);
    const [path] = opened.program.output.split('\n');
    expect(existsSync(path)).toBe(true);
    await opened.page.getByRole('button', { name: 'Quit' }).click();
    await opened.program.ended;
    expect(existsSync(path)).toBe(false);
  });

  test('gives a program in a page addresses to fetch', async () => {
    await dropFiles(await open(startSite(basket('async (path) => (await fetch(path)).text()'))));
  });

  test('tells its colour scheme, and darkens the frame of a dark window', async () => {
    const { page } = await open(
      startSite(`
        import * as Tk from 'perltk-ts';
        import { peerOf } from './dist/core/tree/handle.js';
        const { shell, app } = peerOf(new Tk.MainWindow());
        const { display } = app.screen;
        const follow = () => shell.describe({ isDark: display.prefersDark() });
        const { onInput } = display;
        display.onInput = (input) => (input.type === 'colorScheme' ? queueMicrotask(follow) : onInput(input));
        follow();`),
      { colorScheme: 'dark' },
    );
    const red = () =>
      page
        .getByRole('dialog')
        .evaluate((frame) => Number(/\d+/.exec(getComputedStyle(frame).backgroundColor)));
    expect(await red()).toBeLessThan(80);
    await page.emulateMedia({ colorScheme: 'light' });
    await eventually(async () => expect(await red()).toBeGreaterThan(200));
  });

  test('is sent little more than the new row of a list that scrolls', async () => {
    const { page, program } = await open(startProgram(LIST));
    let received = 0;
    page.on('websocket', (socket) =>
      socket.on(
        'framereceived',
        ({ payload }) => (received += Buffer.isBuffer(payload) ? payload.length : 0),
      ),
    );
    await page.reload();
    const scroll = async () => {
      program.output = '';
      program.child.stdin.write('\n');
      await eventually(async () => {
        const shown = await page.locator('canvas').evaluate((canvas) => {
          const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
        });
        expect(`${shown}\n` === program.output).toBe(true);
      });
    };
    await page.getByRole('listbox').waitFor();
    await scroll();
    const atStart = received;
    await scroll();
    expect(received - atStart).toBeLessThan(atStart / 10);
  });
});
