import { startProgram, tool, useProgram, xdotool } from './wine.js';

const { run, show, pointAt, gives, logs } = useProgram();

const typed = (expected) => gives(({ entry }) => entry.get(), expected);

async function showEntry() {
  await run((scope) => void (scope.entry = scope.mw.Entry().pack()));
  await show();
  await pointAt('entry');
  await xdotool('click', 1);
  await gives(({ mw }) => `${mw.focusCurrent()}`, '.entry');
}

describe('the keyboard', () => {
  test('keys have the names, text and modifiers that they have on X11', async () => {
    await showEntry();
    await run(({ entry, log }) => {
      const note = () => log.push(['K', 'A', 's'].map((field) => entry.XEvent()[field]()).join(' '));
      entry.bind('<KeyPress>', note);
    });
    await xdotool('key', 'a', 'shift+1', 'ctrl+b', 'alt+x', 'F5', 'Next', 'KP_Enter');
    await logs(
      ...['a a ', 'Shift_L  ', 'exclam ! Shift-', 'Control_L  ', 'b \x02 Control-', 'Alt_L  ', 'x x Mod1-'],
      ...['F5  ', 'Next  ', 'Return \r '],
    );
  });

  test('Shift-Tab goes back', async () => {
    await run(({ mw }) => mw.Entry({ Name: 'first' }).pack());
    await showEntry();
    await xdotool('key', 'shift+Tab');
    await gives(({ mw }) => `${mw.focusCurrent()}`, '.first');
  });

  test('AltGr, which Windows sends as Control and Alt, types and is no shortcut', async () => {
    await showEntry();
    await run(({ mw, entry, windows, log }) => {
      entry.bind('<Control-Key>', () => log.push('shortcut'));
      // The two keys, and then a key with the character that a German layout would make of it.
      const key = (code, scan, flags) => windows.call('keybd_event', code, scan, flags, 0);
      key(0xa2, 0x1d, 0);
      key(0xa5, 0x38, 1);
      mw.update().update();
      log.length = 0;
      mw.after(0, () => {
        windows.post(mw, 0x102, '€'.charCodeAt(0), 0);
        key(0xa2, 0x1d, 2);
        key(0xa5, 0x38, 3);
      });
    });
    await typed('€');
    await logs();
  });

  test('text from an input method arrives whole, and is composed at the insertion cursor', async () => {
    await showEntry();
    await run(({ mw, windows }) => {
      for (const unit of '漢字😀'.split('')) windows.post(mw, 0x286, unit.charCodeAt(0), 0);
    });
    await typed('漢字😀');
    const [composedAt, caret] = await run(({ mw, entry, windows }) => {
      windows.send(mw, 0x10d, 0, 0);
      const form = new Int32Array(7);
      windows.call('ImmGetCompositionWindow', windows.call('ImmGetContext', windows.handleOf(mw)), form);
      windows.send(mw, 0x10e, 0, 0);
      return [
        [form[1], form[2]],
        [entry.x() + entry.caret().x, entry.y() + entry.caret().y],
      ];
    });
    expect(composedAt).toEqual(caret);
  });

  test('another layout, with AltGr and dead keys', async () => {
    await tool('setxkbmap', 'de');
    // Wine reads the layout as a program starts.
    const german = await startProgram();
    try {
      await german.run((scope) => scope.startAfresh());
      await german.run(({ mw }) => mw.Entry().pack().update().focusForce());
      const hasKeyboard = ({ mw, windows }) => windows.call('GetForegroundWindow') === windows.handleOf(mw);
      await german.gives(hasKeyboard, true);
      // By their places: Y, the key right of L, AltGr with Q, the accent left of Backspace, and E.
      await xdotool('key', 29, 47, 'keydown', 108, 'key', 24, 'keyup', 108, 'key', 21, 26);
      await german.gives(({ mw }) => mw.Widget('.entry').get(), 'zö@é');
    } finally {
      await german.stop();
      await tool('setxkbmap', 'us');
    }
  });
});

describe('the mouse', () => {
  test('a drag goes on outside the window', async () => {
    await run(
      ({ mw, log }) => void mw.bind('<ButtonRelease-1>', () => log.push([mw.XEvent().x(), mw.XEvent().y()])),
    );
    const [x, y] = await show();
    await xdotool('mousemove', x + 5, y + 5, 'mousedown', 1);
    await gives(({ mw, windows }) => windows.captureIn(mw) !== 0, true);
    await xdotool('mousemove', x + 400, y - 100, 'mouseup', 1);
    await logs([400, -100]);
  });

  test('the wheel is MouseWheel where that is bound, and else buttons 4 and 5, but never both', async () => {
    await run((scope) => {
      const { mw, log } = scope;
      scope.label = mw.Label({ text: 'label' }).pack();
      scope.label.bind('<MouseWheel>', () => log.push(scope.label.XEvent().D()));
      scope.label.bind('<Button-4>', () => log.push('twice'));
      mw.bind('<Button-5>', () => log.push('button 5'));
    });
    await show();
    await pointAt('label');
    await xdotool('click', 4, 'click', 5);
    await logs(120, -120, 'button 5');
  });

  test('a list scrolls by whole notches, however finely the wheel turns', async () => {
    await run((scope) => {
      scope.list = scope.mw.Listbox().pack();
      scope.list.insert('end', ...Array(100).keys());
    });
    await show();
    await pointAt('list');
    await xdotool('click', 5);
    await gives(({ list }) => list.nearest(0), 1);
    await run(({ windows }) => [1, 2, 3, 4, 5].map(() => windows.call('mouse_event', 0x800, 0, 0, -30, 0)));
    await gives(({ list }) => list.update().nearest(0), 2);
  });

  test("a widget's cursor is the nearest of Windows' own", async () => {
    await showEntry();
    const isText = ({ windows }) => {
      const info = new Int32Array(6).fill(24, 0, 1);
      windows.call('GetCursorInfo', info);
      return info[2] === windows.call('LoadCursorW', 0, 32513);
    };
    await gives(isText, true);
    await pointAt('mw', 5, 100);
    await gives(isText, false);
  });

  test('dropped files reach the DropSite under them', async () => {
    const paths = ['C:\\a b\\ü.txt', 'D:\\x'];
    await run(({ mw, log, windows }, names) => {
      const frame = mw.Frame({ width: 50, height: 50 }).pack();
      const dropcommand = (selection) => log.push(frame.SelectionGet({ selection, type: 'FILE_NAME' }));
      frame.DropSite({ droptypes: ['Win32'], dropcommand });
      windows.drop(mw, 20, 20, names);
    }, paths);
    await gives(({ log }) => log.flat().join('\n'), paths.join('\n'));
  });
});

describe('a menu', () => {
  const isPosted = (expected) => gives(({ menu }) => menu.ismapped(), expected);

  beforeEach(async () => {
    await run((scope) => {
      const menuitems = [['command', 'Open', { command: () => scope.log.push('open') }]];
      scope.button = scope.mw.Menubutton({ text: 'File', tearoff: false, menuitems }).pack();
      scope.menu = scope.button.menu();
    });
    await showEntry();
    await pointAt('button');
    await xdotool('click', 1);
    await isPosted(true);
  });

  test('takes no focus from its window, even when it is clicked', async () => {
    await pointAt('menu');
    await xdotool('mousedown', 1);
    await gives(({ menu, windows }) => windows.captureIn(menu) === windows.handleOf(menu), true);
    expect(await run(({ mw, windows }) => windows.call('GetForegroundWindow') === windows.handleOf(mw))).toBe(
      true,
    );
    await xdotool('mouseup', 1);
    await logs('open');
    await xdotool('key', 'x');
    await typed('x');
  });

  test('closes at a click on the title bar', async () => {
    await pointAt('mw', 60, -10);
    await xdotool('click', 1);
    await isPosted(false);
    await logs();
  });

  test('closes, and chooses nothing, when the user goes to another program', async () => {
    await pointAt('menu');
    await run(({ windows }) => windows.call('SetForegroundWindow', windows.call('GetDesktopWindow')));
    await isPosted(false);
    await logs();
  });
});

describe('the clipboard', () => {
  test('carries Unicode both ways, with CRLF outside the program', async () => {
    await run(({ mw }) => {
      mw.clipboardClear();
      mw.clipboardAppend('één\n世界 😀');
      mw.update();
    });
    expect(await run(({ windows }) => windows.paste())).toBe('één\r\n世界 😀');
    await run(({ windows }) => windows.copy('twee\r\nДва'));
    await gives(({ mw }) => mw.update().clipboardGet(), 'twee\nДва');
  });

  test('keeps its text when the program has gone', async () => {
    const other = await startProgram();
    await other.run(
      ({ Tk }) =>
        new Tk.MainWindow().clipboardAppend('left behind') ?? Tk.MainWindow.Existing()[0].idletasks(),
    );
    expect(await other.stop()).toBe(0);
    await gives(({ mw }) => mw.update().clipboardGet(), 'left behind');
  });
});
