import { becomes, eventually, onEachDesktop } from './desktop.js';

const TEXT = 'Größe\n日本語 🙂';
/** Too long for one request, so xclip sends it in parts. */
const LONG = 'äbc '.repeat(400_000);

onEachDesktop(({ desktop, run, show, logs }) => {
  const paste = (selection, ...args) => desktop.tool('xclip', '-o', '-selection', selection, ...args);
  const copy = (selection, text) =>
    desktop
      .spawn('xclip', ['-quiet', '-selection', selection], { stdio: ['pipe', 'ignore', 'ignore'] })
      .stdin.end(text);
  const setClipboard = (text) =>
    run(({ mw }, given) => [mw.clipboardSet('--', given), mw.update().width()], text);
  const clipboard = () => run(({ mw }) => mw.clipboardGet());

  test('an empty clipboard is an error', async () => {
    await expect(clipboard()).rejects.toThrow(/CLIPBOARD selection doesn't exist/);
  });

  test.each([
    ['text', TEXT],
    ['a long text', LONG],
  ])('%s goes to another program and comes from one', async (_, text) => {
    await setClipboard(text);
    expect((await paste('clipboard')) === text).toBe(true);
    copy('clipboard', `${text}!`);
    await eventually(async () => expect((await clipboard()) === `${text}!`).toBe(true));
  });

  test('the targets are listed', async () => {
    await setClipboard(TEXT);
    const targets = (await paste('clipboard', '-t', 'TARGETS')).split('\n');
    expect(targets).toEqual(expect.arrayContaining(['TARGETS', 'UTF8_STRING', 'STRING']));
  });

  test('a selection that is cleared and at once taken again stays ours', async () => {
    await run(({ mw, log }) => {
      mw.SelectionHandle((offset, length) => 'ours'.slice(offset, offset + length));
      mw.SelectionOwn();
      mw.update();
      mw.SelectionClear();
      mw.SelectionOwn({ command: () => log.push('lost') });
      mw.update();
    });
    expect(await paste('primary')).toBe('ours');
    await logs();
  });

  test("an entry's selection is exported, and dropped when another program selects", async () => {
    await run((scope) => {
      scope.entry = scope.mw.Entry().pack();
      scope.entry.insert(0, 'one two');
      scope.entry.selectionRange(4, 7);
    });
    await show();
    expect(await paste('primary')).toBe('two');
    copy('primary', 'theirs');
    await becomes(() => run(({ entry }) => entry.selectionPresent()), false);
    expect(await run(({ mw }) => mw.SelectionGet())).toBe('theirs');
  });
});
