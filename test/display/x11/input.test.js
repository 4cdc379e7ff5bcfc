import { promisify } from 'node:util';
import { becomes, eventually, onEachDesktop } from './desktop.js';

/** Keys by their place, named as on a US keyboard, so that the layout decides what they type. */
const KEY = {
  two: 11,
  o: 32,
  c: 54,
  menu: 135,
  enter: 36,
  q: 24,
  e: 26,
  y: 29,
  a: 38,
  equal: 21,
  grave: 49,
  semicolon: 47,
  space: 65,
};
const [SHIFT, CONTROL, ALT, CAPS_LOCK, NUM_LOCK, ALT_GR, KEYPAD_1] = [50, 37, 64, 66, 77, 108, 87];

onEachDesktop(({ desktop, run, show, logs }) => {
  /** Each argument is a keycode, or several to be held together. */
  function press(...chords) {
    const steps = chords.flatMap((chord) => [
      ...[chord].flat().flatMap((code) => ['keydown', code]),
      ...[chord]
        .flat()
        .reverse()
        .flatMap((code) => ['keyup', code]),
    ]);
    return desktop.xdotool(...steps);
  }

  async function pointAt(id, x, y) {
    const corner = await desktop.window(id);
    await desktop.xdotool('mousemove', corner.x + x, corner.y + y);
  }

  describe('the keyboard', () => {
    const typed = (text) => becomes(() => run(({ entry }) => entry.get()), text);
    const useLayout = (...args) => desktop.tool('setxkbmap', '-option', '', ...args);

    beforeEach(async () => {
      await run((scope) => (scope.entry = scope.mw.Entry().pack()).focus());
      // Without a window manager, the keys go to the window under the pointer.
      await pointAt(await show('+100+100'), 5, 5);
      await becomes(() => run(({ mw }) => `${mw.focusCurrent()}`), '.entry');
      // Xvfb resets the layout when it first hears from xdotool's keyboard.
      await press(SHIFT);
      await useLayout('us');
    });

    test('Shift, Caps Lock and Num Lock choose the character', async () => {
      await press(KEY.a, [SHIFT, KEY.a], CAPS_LOCK, KEY.a, [SHIFT, KEY.a], KEY.equal, CAPS_LOCK);
      await press(NUM_LOCK, KEYPAD_1, NUM_LOCK);
      await typed('aAAa=1');
    });

    test('modifiers reach bindings', async () => {
      await run(({ mw, log }) => {
        for (const keys of ['<Control-q>', '<Control-Q>', '<Alt-q>', '<Control-Alt-q>'])
          mw.bind(keys, () => log.push(keys));
      });
      await press([CONTROL, KEY.q], [CONTROL, SHIFT, KEY.q], [ALT, KEY.q], [CONTROL, ALT, KEY.q]);
      await logs('<Control-q>', '<Control-Q>', '<Alt-q>', '<Control-Alt-q>');
      await typed('');
    });

    test('a change of layout counts at once, with its third level', async () => {
      await press(KEY.y);
      await typed('y');
      await useLayout('de');
      await press(KEY.y, KEY.semicolon, [SHIFT, KEY.semicolon], [ALT_GR, KEY.q], [ALT_GR, KEY.e]);
      await typed('yzöÖ@€');
    });

    test('dead keys put their accent on the next letter', async () => {
      await useLayout('de');
      await press(KEY.equal, KEY.e, [SHIFT, KEY.equal], [SHIFT, KEY.a], KEY.grave, KEY.space, KEY.e);
      await typed('éÀ^e');
    });

    test('dead keys follow the Compose table, also two in a row', async () => {
      await useLayout('de');
      await press(KEY.grave, KEY.two, KEY.equal, KEY.equal, KEY.equal, KEY.grave, KEY.a);
      await typed('²´ấ');
    });

    test('the Compose key begins a sequence, which Return breaks off', async () => {
      await run(({ mw, log }) => mw.bind('<Return>', () => log.push('Return')));
      await useLayout('us', '-option', 'compose:menu');
      await press(KEY.menu, KEY.o, KEY.c, KEY.menu, KEY.equal, KEY.e, KEY.menu, KEY.o, KEY.enter, KEY.c);
      await typed('©€c');
      await logs('Return');
    });

    test('other scripts are typed, and the second of two layouts', async () => {
      await useLayout('gr,ru');
      await press(KEY.a, KEY.semicolon, KEY.a);
      await desktop.xdotool('key', 'Cyrillic_ef', 'Cyrillic_SHORTI');
      await typed('αάфЙ');
    });
  });

  describe('the pointer', () => {
    test('a click runs a command, and a drag off the window does not', async () => {
      await run(({ mw, log }) => {
        const button = mw.Button({ text: 'Press here', command: () => log.push('command') }).pack();
        button.bind('<ButtonRelease>', () => log.push('release'));
      });
      const id = await show('+100+100');
      await pointAt(id, 20, 10);
      await desktop.xdotool('mousedown', 1, 'mousemove', 700, 700, 'mouseup', 1);
      await logs('release');
      await pointAt(id, 20, 10);
      await desktop.xdotool('click', 1);
      await logs('release', 'command', 'release');
    });

    test('a click that also activates the window runs the command', async () => {
      await run(
        ({ mw, log }) => void mw.Button({ text: 'Press', command: () => log.push('command') }).pack(),
      );
      const id = await show('+100+100');
      await run(({ mw }) => [mw.Toplevel().geometry('+500+500'), mw.update().width()]);
      await pointAt(id, 20, 10);
      await desktop.xdotool('click', 1);
      await logs('command');
    });

    test('the wheel scrolls a list', async () => {
      await run((scope) => (scope.list = scope.mw.Listbox().pack()).insert(0, ...Array(100).keys()));
      await pointAt(await show('+100+100'), 20, 20);
      const top = () => run(({ list }) => list.nearest(0));
      await desktop.xdotool('click', 5, 'click', 5);
      await becomes(top, 2);
      await desktop.xdotool('click', 4);
      await becomes(top, 1);
    });

    test('each widget shows its cursor, and Busy a watch', async () => {
      const fixes = await desktop.request('require', 'fixes');
      const shape = async () => {
        const { width, height, xhot, yhot } = await promisify(fixes.GetCursorImage)();
        return `${width}x${height} at ${xhot},${yhot}`;
      };
      await run(({ mw }) => {
        for (const cursor of ['xterm', 'hand2', '']) mw.Frame({ width: 150, height: 50, cursor }).pack();
      });
      const plain = await shape();
      const id = await show('+100+100');
      const seen = [plain];
      const changes = async () => {
        await eventually(async () => expect(seen).not.toContain(await shape()));
        seen.push(await shape());
      };
      for (const y of [25, 75]) await pointAt(id, 20, y).then(changes);
      await pointAt(id, 20, 125);
      await becomes(shape, plain);
      await run(({ mw }) => mw.Busy()).then(changes);
      await run(({ mw }) => mw.Unbusy());
      await becomes(shape, plain);
    });
  });
});
