import { SCREEN } from '../../reference/lib/screen.mjs';
import { becomes, describeWithX, eventually, onEachDesktop, useProgram } from './desktop.js';

const area = ({ mw }) => ({ x: mw.rootx(), y: mw.rooty(), width: mw.width(), height: mw.height() });

onEachDesktop(({ desktop, run, show, logs, hasManager }) => {
  const property = (id, name) => desktop.tool('xprop', '-id', id, name);
  const frame = async () => desktop.window(await run(({ mw }) => mw.frame()));

  async function pressClose(id) {
    if (hasManager) {
      const { x, y, width } = await frame();
      return desktop.xdotool('mousemove', x + width - 10, y + 10, 'click', 1);
    }
    const deletion = await desktop.request('InternAtom', false, 'WM_DELETE_WINDOW');
    const protocols = await desktop.request('InternAtom', false, 'WM_PROTOCOLS');
    await desktop.request('SendClientMessage', id, id, protocols, 32, [deletion], 0);
  }

  test('the title is UTF-8, and follows a change', async () => {
    const id = await show();
    for (const title of ['Größe', 'Ελλάδα 日本語 🙂']) {
      await run(({ mw }, text) => mw.title(text), title);
      await becomes(() => property(id, '_NET_WM_NAME'), `_NET_WM_NAME(UTF8_STRING) = "${title}"\n`);
      expect(await property(id, 'WM_NAME')).toContain(title);
    }
  });

  test('the close button runs the protocol callback, and without one destroys the window', async () => {
    await run(({ mw, log }) => mw.protocol('WM_DELETE_WINDOW', () => log.push('asked')));
    const id = await show('+100+100');
    await pressClose(id);
    await logs('asked');
    await run(({ mw }) => mw.protocol('WM_DELETE_WINDOW', undefined));
    await pressClose(id);
    await becomes(() => run(({ Tk, mw }) => Tk.Exists(mw)), false);
  });

  test('size hints are published', async () => {
    await run(({ mw }) => [mw.minsize(120, 80), mw.maxsize(500, 400), mw.aspect(1, 2, 3, 1)]);
    const id = await show('300x200+10+20');
    const hints = await property(id, 'WM_NORMAL_HINTS');
    for (const part of ['minimum size: 120 by 80', 'maximum size: 500 by 400', 'minimum aspect ratio: 1/2'])
      expect(hints).toContain(part);
    await run(({ mw }) => [mw.resizable(false, true), mw.update().width()]);
    expect(await property(id, 'WM_NORMAL_HINTS')).toMatch(/minimum size: 300 by 80[^]*size: 300 by 400/);
  });

  test('a size that the user gives is laid out, painted and kept', async () => {
    await run((scope) => {
      scope.fill = scope.mw.Frame({ width: 150, height: 100, bg: 'red' });
      scope.fill.pack({ fill: 'both', expand: true });
    });
    const id = await show('+50+50');
    await desktop.xdotool('windowsize', id, 400, 300);
    await becomes(() => run(({ fill }) => [fill.width(), fill.height()]), [400, 300]);
    const { x, y } = await desktop.window(id);
    await becomes(() => desktop.colorAt(x + 399, y + 299), '#ff0000');
    await run(({ mw, fill }) => [fill.configure({ width: 170 }), mw.update().width()]);
    expect(await desktop.window(id)).toMatchObject({ x, y, width: 400, height: 300 });
    await show('');
    await becomes(() => desktop.window(id), { x, y, width: 170, height: 100, isShown: true });
  });

  test('the window goes on following its contents, and stays in its place', async () => {
    await run((scope) => void (scope.fill = scope.mw.Frame({ width: 150, height: 100 }).pack()));
    const id = await show('+50+60');
    const before = await desktop.window(id);
    for (const width of [260, 180, 330, 200])
      await run(({ mw, fill }, wanted) => [fill.configure({ width: wanted }), mw.update().width()], width);
    await becomes(() => desktop.window(id), { ...before, width: 200 });
    await becomes(() => run(({ mw }) => mw.geometry()), '200x100+50+60');
  });

  test('geometry places the frame, and rootx and rooty give the inside', async () => {
    const id = await show('300x200+120+90');
    expect(await frame()).toMatchObject({ x: 120, y: 90 });
    const inside = await desktop.window(id);
    expect(inside.y > 90).toBe(hasManager);
    expect(inside).toMatchObject(await run(area));
    await show('+400+300');
    await eventually(async () => expect(await frame()).toMatchObject({ x: 400, y: 300 }));
    await becomes(() => run(({ mw }) => mw.geometry()), '300x200+400+300');
    await eventually(async () => expect(await desktop.window(id)).toMatchObject(await run(area)));
  });

  test('a place from the far edges holds for the frame, whatever its size', async () => {
    for (const [geometry, expected] of [
      ['300x200-10-20', '300x200-10-20'],
      ['350x260', '350x260-10-20'],
    ]) {
      await show(geometry);
      await eventually(async () => {
        const { x, y, width, height } = await frame();
        expect([SCREEN.width - x - width, SCREEN.height - y - height]).toEqual([10, 20]);
      });
      await becomes(() => run(({ mw }) => mw.geometry()), expected);
    }
  });

  test('a move by the user is noticed', async () => {
    const id = await show('300x200+10+10');
    await desktop.xdotool('windowmove', id, 500, 400);
    await becomes(() => run(({ mw }) => mw.geometry()), '300x200+500+400');
    expect(await desktop.window(id)).toMatchObject(await run(area));
  });

  test('withdrawing and showing it again does not make it creep', async () => {
    const id = await show('300x200+120+90');
    const before = await desktop.window(id);
    for (let round = 0; round < 3; round++) {
      await run(({ mw }) => [mw.withdraw(), mw.update().state()]);
      expect((await desktop.window(id)).isShown).toBe(false);
      await run(({ mw }) => [mw.deiconify(), mw.update().state()]);
      await becomes(() => desktop.window(id), before);
    }
  });

  test('what another window uncovers is painted again', async () => {
    await run(({ mw }) => mw.configure({ bg: 'blue' }));
    await show('200x200+100+100');
    await run((scope) => void (scope.over = scope.mw.Toplevel({ bg: 'red' })).geometry('+120+120'));
    await becomes(() => desktop.colorAt(200, 200), '#ff0000');
    await run(({ over }) => over.destroy());
    await becomes(() => desktop.colorAt(200, 200), '#0000ff');
  });

  test('raise and lower change the stacking order', async () => {
    await show('200x200+100+100');
    await run((scope) => void (scope.other = scope.mw.Toplevel()).update());
    const order = () => run(({ mw }) => mw.stackorder().map(String));
    await becomes(order, ['.', '.toplevel']);
    await run(({ other }) => other.lower());
    await becomes(order, ['.toplevel', '.']);
    await run(({ mw, other }) => other.raise(mw));
    await becomes(order, ['.', '.toplevel']);
  });
});

describeWithX('what only a window manager does', () => {
  const { desktop, run, show } = useProgram(true);
  const state = () => run(({ mw }) => [mw.state(), mw.ismapped()]);

  test('the limits hold against the user', async () => {
    await run(({ mw }) => [mw.minsize(120, 80), mw.maxsize(500, 400)]);
    await desktop.xdotool('windowsize', await show(), 900, 10);
    await becomes(() => run(({ mw }) => [mw.width(), mw.height()]), [500, 80]);
  });

  test("a size that it grants late is not taken for the user's", async () => {
    await run((scope) => void (scope.fill = scope.mw.Frame({ width: 150, height: 100 }).pack()));
    const id = await show('+40+40');
    const ask = (width) =>
      run(({ mw, fill }, wanted) => [fill.configure({ width: wanted }), mw.update().width()], width);
    const gets = (width) =>
      becomes(async () => [(await desktop.window(id)).width, (await run(area)).width], [width, width]);
    desktop.manager.kill('SIGSTOP');
    await ask(250).finally(() => desktop.manager.kill('SIGCONT'));
    await gets(250);
    await ask(350);
    await gets(350);
  });

  test('a move of its frame is noticed though it is not announced, as under Weston', async () => {
    const id = await show('+40+40');
    await desktop.request('ConfigureWindow', await run(({ mw }) => Number(mw.frame())), { x: 300, y: 200 });
    const { x, y } = await desktop.window(id);
    expect(x).toBeGreaterThanOrEqual(300);
    await becomes(() => run(({ mw }) => [mw.rootx(), mw.rooty()]), [x, y]);
  });

  test('a grid counts the size in steps', async () => {
    await run(({ mw }) => mw.wmGrid(20, 10, 10, 20));
    await desktop.xdotool('windowsize', await show('+0+0'), 305, 250);
    await becomes(() => run(({ mw }) => [mw.geometry(), mw.width()]), ['30x12+0+0', 300]);
  });

  test('the user and the program can each minimise it and bring it back', async () => {
    const id = await show();
    await desktop.xdotool('windowminimize', id);
    await becomes(state, ['iconic', false]);
    await run(({ mw }) => mw.deiconify());
    await becomes(async () => (await desktop.window(id)).isShown, true);
    await run(({ mw }) => mw.iconify());
    await becomes(async () => (await desktop.window(id)).isShown, false);
    await desktop.xdotool('windowactivate', id);
    await becomes(state, ['normal', true]);
  });

  test('one that the user has maximised comes back so, and keeps its normal size and place', async () => {
    const id = await show('150x100+40+40');
    const before = await desktop.window(id);
    const atoms = [];
    for (const name of ['', '_MAXIMIZED_VERT', '_MAXIMIZED_HORZ'])
      atoms.push(await desktop.atom(`_NET_WM_STATE${name}`));
    const maximise = (isOn) =>
      desktop.request('SendClientMessage', desktop.root, id, atoms[0], 32, [isOn, ...atoms.slice(1), 2]);
    const seen = () => run(({ mw }) => [mw.width(), Boolean(mw.attributes('-zoomed'))]);
    await maximise(1);
    await becomes(seen, [SCREEN.width, true]);
    await run(({ mw }) => [mw.withdraw(), mw.update().deiconify(), mw.update().width()]);
    await becomes(seen, [SCREEN.width, true]);
    await maximise(0);
    await becomes(() => desktop.window(id), before);
    await becomes(seen, [150, false]);
  });

  test.each(['zoomed', 'fullscreen'])('%s fills the screen, and is undone', async (name) => {
    await run((scope) => void (scope.fill = scope.mw.Frame({ width: 150, height: 100 }).pack()));
    const id = await show('+40+40');
    const before = await desktop.window(id);
    await run(({ mw }, key) => mw.attributes({ [key]: true }), name);
    await becomes(() => run(({ mw }) => mw.width()), SCREEN.width);
    await run(({ mw }, key) => mw.attributes({ [key]: false }), name);
    await becomes(() => desktop.window(id), before);
    await becomes(() => run(({ mw }) => mw.geometry()), '150x100+40+40');
  });

  test('a dialog names its master, takes the keys, and hands them back', async () => {
    await run(({ mw }) => void mw.Entry().pack().focus());
    const id = await show();
    const focus = () => run(({ mw }) => `${mw.focusCurrent()}`);
    await becomes(focus, '.entry');
    const dialog = await run((scope) => {
      const top = (scope.top = scope.mw.Toplevel());
      top.transient(scope.mw);
      top.Entry().pack().focus();
      return top.update().wrapper()[0];
    });
    expect(await desktop.tool('xprop', '-id', dialog, 'WM_TRANSIENT_FOR')).toContain(id.toString(16));
    await becomes(focus, '.toplevel.entry');
    await run(({ top }) => top.destroy());
    await becomes(focus, '.entry');
  });
});

describeWithX('at twice the density', () => {
  const { desktop, run, show, logs } = useProgram(true, { PERLTK_SCALE: '2' });

  test('the window has twice the pixels, and the pointer is told in those of Tk', async () => {
    await run(({ Tk, mw, log }) => mw.bind('<1>', [(_, x, y) => log.push([x, y]), Tk.Ev('x'), Tk.Ev('y')]));
    const id = await show('200x100+50+50');
    const { x, y, width, height } = await desktop.window(id);
    expect([width, height]).toEqual([400, 200]);
    await desktop.xdotool('mousemove', x + 61, y + 41, 'click', 1);
    await logs([30, 20]);
  });
});
