import { SCREEN } from '../../reference/lib/screen.mjs';
import { becomes, onEachDesktop } from './desktop.js';

onEachDesktop(({ desktop, run, show, logs }) => {
  const isFree = (expected) => becomes(() => desktop.isFreeOfGrabs(), expected);
  const isPosted = (expected) => becomes(() => run(({ menu }) => menu.ismapped()), expected);
  const pointAt = async (name, y = 8) =>
    desktop.xdotool(
      'mousemove',
      ...(await run((all, key, down) => [all[key].rootx() + 15, all[key].rooty() + down], name, y)),
    );

  beforeEach(async () => {
    await run((scope) => {
      const { mw, log } = scope;
      const fail = () => {
        throw new Error('no disk');
      };
      const menuitems = [
        ['command', '~Save', { command: fail }],
        ['command', '~Open', { command: () => log.push('open') }],
      ];
      scope.button = mw.Menubutton({ text: 'File', underline: 0, tearoff: false, menuitems }).pack();
      scope.menu = scope.button.menu();
      scope.entry = mw.Entry().pack();
      scope.entry.focus();
    });
    await show('+100+100');
  });

  test('a popup at the corner stays on the screen, in a window of its own with no frame', async () => {
    const [id, frame] = await run(({ mw, menu }) => {
      menu.Post(mw.screenwidth() - 3, mw.screenheight() - 3);
      return [menu.update().wrapper()[0], Number(menu.frame())];
    });
    const { x, y, width, height, isShown } = await desktop.window(id);
    expect([x + width, y + height, isShown, frame]).toEqual([SCREEN.width, SCREEN.height, true, id]);
  });

  test('its window is made for the window manager to leave alone, which Weston needs', async () => {
    const { client, next } = await desktop.otherProgram();
    const listen = (eventMask) => desktop.request('ChangeWindowAttributes', desktop.root, { eventMask });
    await listen(client.eventMask.SubstructureNotify);
    const id = await run(({ mw }) => {
      const menu = mw.Menu();
      menu.post(10, 10);
      return menu.update().wrapper()[0];
    });
    const made = await next((event) => event.name === 'CreateNotify' && event.wid === id);
    await listen(0);
    expect(made.overrideRedirect).toBeTruthy();
  });

  test('the grab is given back when a command throws', async () => {
    await pointAt('button');
    await desktop.xdotool('click', 1);
    await isPosted(true);
    await isFree(false);
    await pointAt('menu');
    await desktop.xdotool('click', 1);
    await logs('error: no disk');
    await isPosted(false);
    await isFree(true);
  });

  test('a drag from the button into the menu chooses', async () => {
    await pointAt('button');
    await desktop.xdotool('mousedown', 1);
    await isPosted(true);
    await pointAt('menu', 35);
    await desktop.xdotool('mouseup', 1);
    await logs('open');
    await isFree(true);
  });

  test('a click outside the program closes it', async () => {
    await run(({ menu }) => [menu.Post(300, 300), menu.update().width()]);
    await desktop.xdotool('mousemove', 900, 700, 'click', 1);
    await isPosted(false);
    await isFree(true);
    await logs();
  });

  test('the keys work it, and then go back to the widget that had them', async () => {
    await pointAt('entry');
    await becomes(() => run(({ mw }) => `${mw.focusCurrent()}`), '.entry');
    await desktop.xdotool('key', 'alt+f');
    await isPosted(true);
    await desktop.xdotool('key', 'Down', 'Return');
    await logs('open');
    await isFree(true);
    await desktop.xdotool('key', 'x');
    await becomes(() => run(({ entry }) => entry.get()), 'x');
  });

  test('a menubar opens its menu right under its entry', async () => {
    const [x, y] = await run((scope) => {
      const { mw } = scope;
      scope.menu = mw
        .menu()
        .cascade({ label: 'Edit', menuitems: [['command', 'Cut']] })
        .menu();
      return [mw.update().rootx(), mw.rooty()];
    });
    await desktop.xdotool('mousemove', x + 15, y - 12, 'click', 1);
    await becomes(() => run(({ mw }, ...at) => mw.containing(...at).class(), x + 15, y + 5), 'Menu');
    await desktop.xdotool('key', 'Escape');
    await isFree(true);
  });
});
