import { becomes, colorAt, useProgram, xdotool } from './wine.js';

const { run, show, gives, logs } = useProgram();

const [SIZING_BORDER, MAXIMIZE_BOX, CAPTION] = [0x40000, 0x10000, 0xc00000];
const hasStyle = (bits) => run(({ mw, windows }, mask) => (windows.styleOf(mw) & mask) === mask, bits);
const edges = () => run(({ mw, windows }) => windows.edgesOf(windows.handleOf(mw)));
const geometryIs = (expected) => gives(({ mw }) => mw.update().geometry(), expected);
const command = (code) => run(({ mw, windows }, which) => windows.post(mw, 0x112, which, 0), code);
const [MINIMIZE, MAXIMIZE, RESTORE] = [0xf020, 0xf030, 0xf120];

/** Presses at a point, and goes on once Windows' own loop for moving and sizing has begun. */
async function takeHold(x, y) {
  await xdotool('mousemove', x, y, 'mousedown', 1);
  await gives(({ mw, windows }) => windows.captureIn(mw) !== 0, true);
}

test('win32 is the default, and a window has a frame, a title and its pixels', async () => {
  await run(({ mw }) => mw.configure({ background: '#123456', title: 'Grüße 世界' }));
  const [x, y] = await show('200x150+300+200');
  const seen = await run(({ mw, windows }) => [
    mw.screen(),
    mw.windowingsystem(),
    windows.titleOf(windows.handleOf(mw)),
    windows.edgesOf(windows.handleOf(mw), 'GetClientRect'),
    mw.geometry(),
  ]);
  expect(seen).toEqual(['win32', 'win32', 'Grüße 世界', [0, 0, 200, 150], '200x150+300+200']);
  expect((await edges()).slice(0, 2)).toEqual([300, 200]);
  expect(y).toBeGreaterThan(210);
  await becomes(() => [colorAt(x, y), colorAt(x + 199, y + 149)], ['#123456', '#123456']);
});

test('a place may be measured from the far edges', async () => {
  await show('200x150-10-20');
  expect((await edges()).slice(2)).toEqual([1430, 940]);
  await geometryIs('200x150-10-20');
});

test('the program goes on painting while its window is dragged', async () => {
  const [x, y] = await show();
  await takeHold(x + 60, y - 10);
  await xdotool('mousemove', x + 160, y + 40);
  await geometryIs('200x150+400+250');
  await run(({ mw }) => void mw.after(1, () => mw.configure({ background: '#ff8000' })));
  await becomes(() => colorAt(x + 150, y + 100), '#ff8000');
  await xdotool('mouseup', 1);
});

test('it lays out and paints during a resize, which keeps to the limits and the grid', async () => {
  await run((scope) => {
    scope.mw.Frame({ background: '#00ff80', width: 200, height: 150 }).pack({ expand: true, fill: 'both' });
    scope.mw.update().wmGrid(20, 15, 10, 10);
    scope.mw.maxsize(30, 40);
  });
  const [x, y] = await show('+300+200');
  const [, , right, bottom] = await edges();
  await takeHold(right - 2, bottom - 2);
  await xdotool('mousemove', right + 51, bottom + 31);
  await geometryIs('25x18+300+200');
  await becomes(() => colorAt(x + 245, y + 175), '#00ff80');
  await xdotool('mousemove', right + 400, bottom + 31);
  await geometryIs('30x18+300+200');
  await xdotool('mouseup', 1);
});

test('and while a button of its frame is held', async () => {
  const [x, y] = await show();
  await takeHold(x + 192, y - 10);
  const isPainted = ({ mw, windows }) => {
    mw.configure({ background: '#ff8000' });
    return windows.call('GetPixel', windows.call('GetDC', windows.handleOf(mw)), 50, 50) === 0x0080ff;
  };
  await gives(isPainted, true);
  await xdotool('mousemove', x + 50, y + 50, 'mouseup', 1);
});

test('a window that is destroyed while it is dragged lets go', async () => {
  const [x, y] = await show();
  await takeHold(x + 60, y - 10);
  await run((scope) => scope.startAfresh());
  await xdotool('mouseup', 1);
  await show('100x100+10+10');
  await geometryIs('100x100+10+10');
});

test('one that cannot be resized loses its sizing border, and keeps its size', async () => {
  await show();
  await run(({ mw }) => mw.resizable(false, false));
  expect([await hasStyle(SIZING_BORDER), await hasStyle(MAXIMIZE_BOX)]).toEqual([false, false]);
  await geometryIs('200x150+300+200');
  await run(({ mw }) => mw.resizable(true, true));
  expect(await hasStyle(SIZING_BORDER | MAXIMIZE_BOX)).toBe(true);
  await geometryIs('200x150+300+200');
});

test('the program and the user both minimize and restore it', async () => {
  const states = ({ mw, windows }) => [
    mw.update().state(),
    ...['IsIconic', 'IsWindowVisible'].map((name) => !!windows.call(name, windows.handleOf(mw))),
  ];
  await show();
  await run(({ mw }) => mw.iconify());
  await gives(states, ['iconic', true, true]);
  await command(RESTORE);
  await gives(states, ['normal', false, true]);
  await command(MINIMIZE);
  await gives(states, ['iconic', true, true]);
  await run(({ mw }) => mw.withdraw());
  await gives(({ mw, windows }) => windows.call('IsWindowVisible', windows.handleOf(mw)), 0);
  await run(({ mw }) => mw.deiconify());
  await gives(states, ['normal', false, true]);
  await geometryIs('200x150+300+200');
});

test('it fills the screen, maximized or with no frame, and goes back', async () => {
  await show();
  await command(MAXIMIZE);
  await gives(({ mw }) => [mw.update().width(), mw.attributes('zoomed')], [1440, true]);
  await command(RESTORE);
  await geometryIs('200x150+300+200');
  expect(await run(({ mw }) => mw.attributes('zoomed'))).toBe(false);
  for (const name of ['zoomed', 'fullscreen']) {
    await run(({ mw }, key) => mw.attributes({ [key]: true }), name);
    await gives(({ mw }) => [mw.update().width(), mw.height() === 960], [1440, name === 'fullscreen']);
    expect(await hasStyle(CAPTION)).toBe(name === 'zoomed');
    await run(({ mw }, key) => mw.attributes({ [key]: false }), name);
    await geometryIs('200x150+300+200');
  }
});

test('the close button and Alt-F4 ask the program', async () => {
  await run(({ mw, log }) => void mw.protocol('WM_DELETE_WINDOW', () => log.push('asked')));
  const [x, y] = await show();
  await xdotool('mousemove', x + 192, y - 10, 'click', 1);
  await logs('asked');
  await xdotool('key', 'alt+F4');
  await logs('asked', 'asked');
});

test('alpha, topmost and overrideredirect reach the window', async () => {
  await show();
  const seen = await run(({ mw, windows }) => {
    mw.attributes({ alpha: 0.5, topmost: true });
    const alpha = new Uint8Array(1);
    windows.call('GetLayeredWindowAttributes', windows.handleOf(mw), null, alpha, null);
    const on = windows.extendedStyleOf(mw) & 0x80008;
    mw.attributes({ alpha: 1, topmost: false });
    return [alpha[0], on, windows.extendedStyleOf(mw) & 0x80008];
  });
  expect(seen).toEqual([128, 0x80008, 0]);
  await run(({ mw }) => void mw.overrideredirect(true));
  await becomes(edges, [300, 200, 500, 350]);
});

test('so do toolwindow and disabled', async () => {
  await show();
  const seen = await run(({ mw, windows }) => {
    mw.attributes({ toolwindow: true, disabled: true });
    return [windows.extendedStyleOf(mw) & 0x80, windows.call('IsWindowEnabled', windows.handleOf(mw))];
  });
  expect(seen).toEqual([0x80, 0]);
  await geometryIs('200x150+300+200');
});

test('raise and lower restack, and a transient belongs to its master and can outlive it', async () => {
  const seen = await run(({ mw, windows }) => {
    const [a, b, c] = ['a', 'b', 'c'].map((Name) => mw.Toplevel({ Name }).update());
    const order = () => mw.update().stackorder().join(' ');
    const found = [
      (mw.raise(), order()),
      (mw.raise(a), order()),
      (c.lower(), order()),
      (b.lower(a), order()),
    ];
    b.transient(a);
    found.push(windows.call('GetWindow', windows.handleOf(b), 4) === windows.handleOf(a));
    a.destroy();
    return [...found, windows.call('IsWindowVisible', windows.handleOf(b))];
  });
  expect(seen).toEqual(['.a .b .c .', '.a . .b .c', '.c .a . .b', '.c .b .a .', true, 1]);
});

test('an icon shows in the title bar', async () => {
  await run(({ mw }) => {
    const photo = mw.Photo({ width: 16, height: 16 });
    photo.put('#ff0080', { to: [0, 0, 16, 16] });
    mw.iconimage(photo);
  });
  const [x, y] = await show();
  await becomes(() => colorAt(x + 9, y - 10), '#ff0080');
});

test('on a denser monitor a window is painted anew at that scale, and keeps its measures', async () => {
  await run(({ mw, log }) => {
    mw.geometry('200x150+300+200');
    mw.Frame({ background: '#0000ff' }).place({ x: 100, y: 50, width: 1, height: 20 });
    mw.bind('<Button-1>', () => log.push([mw.XEvent().X() - mw.rootx(), mw.XEvent().Y() - mw.rooty()]));
    mw.update().Toplevel({ Name: 'other', width: 80, height: 60 }).geometry('+900+10');
  });
  const [x, y, width, height] = await run(({ mw, windows }) => {
    windows.send(mw, 0x2e0, 192 * 0x10001, Int32Array.of(300, 200, 700, 500));
    const corner = new Int32Array(2);
    windows.call('ClientToScreen', windows.handleOf(mw), corner);
    return [...corner, ...windows.edgesOf(windows.handleOf(mw), 'GetClientRect').slice(2)];
  });
  // Wine goes on drawing the frame at 96 dpi, so the inside gets what that leaves over.
  expect(Math.min(width - 400, height - 300)).toBeGreaterThanOrEqual(0);
  const isBlue = (across) => colorAt(x + across, y + 110) === '#0000ff';
  await becomes(() => [199, 200, 201, 202].map(isBlue), [false, true, true, false]);
  await xdotool('mousemove', x + 61, y + 41, 'click', 1);
  await logs([30, 20]);
  expect(await run(({ mw }) => mw.Widget('.other').snapshot().width)).toBe(80);
});

test('colours and cursors have the names of Windows', async () => {
  const seen = await run(({ mw, windows }) => {
    const face = windows.call('GetSysColor', 15);
    mw.configure({ cursor: 'wait', background: 'SystemButtonFace' });
    return {
      face: mw.rgb('SystemButtonFace').map((channel) => channel >> 8),
      wanted: [face & 255, (face >> 8) & 255, face >> 16],
    };
  });
  expect(seen.face).toEqual(seen.wanted);
  await expect(run(({ mw }) => mw.rgb('SystemNothing'))).rejects.toThrow('unknown color name');
});

test('the system theme follows dark mode', async () => {
  await run(({ Tk }) => void new Tk.MainWindow({ theme: 'system' }).geometry('100x100+600+300'));
  const isShade = (pattern) => becomes(() => colorAt(650, 380), expect.stringMatching(pattern));
  await isShade(/^#[ef]/);
  await run(({ windows }) => windows.setDarkMode(true));
  await isShade(/^#[123]/);
  await run(({ windows }) => windows.setDarkMode(false));
  await isShade(/^#[ef]/);
});

test('windows, icons and cursors leave no handle behind', async () => {
  const [before, during, after] = await run(({ mw, windows, load }) =>
    load('node:fs').then(({ writeFileSync }) => {
      const head = ['width 8', 'height 2', 'x_hot 0', 'y_hot 0'].map((each) => `#define c_${each}\n`);
      writeFileSync('c.xbm', `${head.join('')}static char c_bits[] = { 0x0f, 0xf0 };`);
      const cycle = () => {
        const tops = Array.from({ length: 8 }, () => mw.Toplevel({ cursor: '@c.xbm red' }));
        for (const top of tops) {
          for (const size of [16, 32]) {
            top.iconimage(mw.Photo({ width: size, height: size }));
            top.update().eventGenerate('<Motion>', { warp: true, x: 5, y: size });
          }
        }
        const counted = (mw.update(), windows.countHandles());
        for (const top of tops) top.destroy();
        return [counted, (mw.update(), windows.countHandles())];
      };
      return [cycle()[1], ...cycle()];
    }),
  );
  expect(during.windows).toBeGreaterThanOrEqual(before.windows + 8);
  expect(during.icons).toBeGreaterThan(before.icons + 16);
  expect(during.gdi).toBeGreaterThan(before.gdi);
  expect(after).toEqual(before);
});
