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

  /** Asks for the clipboard as another program does, and gives the property of the answer. */
  async function convert(target, pairs) {
    const { id, next } = await desktop.otherProgram();
    const property = await desktop.atom('ANSWER');
    const bytes = pairs && Buffer.from(Uint32Array.from(pairs).buffer);
    if (pairs)
      await desktop.request('ChangeProperty', 0, id, property, await desktop.atom('ATOM_PAIR'), 32, bytes);
    await desktop.request(
      'ConvertSelection',
      id,
      await desktop.atom('CLIPBOARD'),
      await desktop.atom(target),
      property,
      0,
    );
    await next((event) => event.name === 'SelectionNotify' && event.property === property);
    const read = (atom) => desktop.request('GetProperty', 0, id, atom, 0, 0, 100);
    return { ...(await read(property)), read };
  }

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

  test('a long text goes in parts, since Tk takes no large property', async () => {
    await setClipboard(LONG);
    // Perl/Tk can miss the parts while its first window is still coming up.
    const script = `use Tk; $mw = MainWindow->new; $mw->waitVisibility; $mw->update;
      print length $mw->SelectionGet(-selection => "CLIPBOARD", -type => "UTF8_STRING")`;
    const hasPerlTk = await desktop.tool('perl', '-MTk', '-e1').then(
      () => true,
      () => false,
    );
    if (hasPerlTk) expect(await desktop.tool('perl', '-e', script)).toBe(String(LONG.length));
    const { type } = await convert('UTF8_STRING');
    expect(type).toBe(await desktop.atom('INCR'));
  });

  test('the time when it was taken is given, and several forms at once', async () => {
    await setClipboard('é');
    const timestamp = await convert('TIMESTAMP');
    expect(timestamp.data.readUInt32LE()).toBeGreaterThan(0);
    const atoms = [];
    for (const name of ['STRING', 'ONE', 'image/png', 'TWO', 'UTF8_STRING', 'THREE'])
      atoms.push(await desktop.atom(name));
    const { data, read } = await convert('MULTIPLE', atoms);
    expect([...new Uint32Array(Uint8Array.from(data).buffer)]).toEqual(atoms.with(3, 0));
    expect([[...(await read(atoms[1])).data], [...(await read(atoms[5])).data]]).toEqual([
      [0xe9],
      [0xc3, 0xa9],
    ]);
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
