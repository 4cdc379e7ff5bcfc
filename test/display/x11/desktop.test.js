// What a desktop brings: dragged files, and its colour scheme.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { becomes, Desktop, describeWithX, useProgram } from './desktop.js';

describeWithX('files dragged by XDND', () => {
  const { desktop, run, show, logs } = useProgram(true);

  /** Plays a file manager that has begun a drag over the window, whose left half is a site. */
  async function beginDrag(type) {
    await run(({ mw, log }) => {
      const site = mw.Frame({ width: 100, height: 100 }).place({ x: 0, y: 0 });
      site.DropSite({
        droptypes: ['XDND'],
        entercommand: (isInside) => log.push(isInside),
        dropcommand: (selection, ...rest) =>
          log.push([site.SelectionGet({ selection, type: 'FILE_NAME' }), ...rest.slice(2)]),
      });
    });
    const target = await show('200x100+50+50');
    expect(
      await desktop.tool('xprop', '-id', target, '-f', 'XdndAware', '32c', '-notype', 'XdndAware'),
    ).toContain('= 5');
    const corner = await desktop.window(target);
    const { id, next } = await desktop.otherProgram();
    const tell = async (name, ...data) =>
      desktop.request('SendClientMessage', target, target, await desktop.atom(name), 32, [id, ...data], 0);
    const answer = async (name) => {
      const atom = await desktop.atom(name);
      return (await next((event) => event.message_type === atom)).data[1] & 1;
    };
    await desktop.request('SetSelectionOwner', id, await desktop.atom('XdndSelection'), 0);
    await tell('XdndEnter', 5 << 24, await desktop.atom(type));
    const moveTo = async (x, y) => {
      await tell('XdndPosition', 0, ((corner.x + x) << 16) | (corner.y + y));
      return answer('XdndStatus');
    };
    return { tell, answer, moveTo, next };
  }

  test('reach the site under the pointer, and the source is told', async () => {
    const { tell, answer, moveTo, next } = await beginDrag('text/uri-list');
    expect([await moveTo(20, 30), await moveTo(150, 30), await moveTo(21, 31)]).toEqual([1, 0, 1]);
    await tell('XdndDrop');
    const request = await next((event) => event.name === 'SelectionRequest');
    const list = '# two files\r\nfile:///tmp/a%20b\r\nhttp://example.invalid/\r\nfile://here/%C3%A9\r\n';
    await desktop.request('ChangeProperty', 0, request.requestor, request.property, request.target, 8, list);
    const { time, requestor, selection, target, property } = request;
    await desktop.request('SendEvent', requestor, 0, 0, {
      name: 'SelectionNotify',
      time,
      requestor,
      selection,
      target,
      property,
    });
    expect(await answer('XdndFinished')).toBe(1);
    await logs(1, 0, 1, ['/tmp/a b', 21, 31], ['/é', 21, 31], 0);
  });

  test('are all that is taken', async () => {
    const { tell, answer, moveTo } = await beginDrag('text/plain');
    expect(await moveTo(20, 30)).toBe(0);
    await tell('XdndDrop');
    expect(await answer('XdndFinished')).toBe(0);
    await logs();
  });
});

describeWithX('the colour scheme', () => {
  let desktop;
  beforeEach(async () => (desktop = await new Desktop().start(false)));
  afterEach(() => desktop.stop());

  const follow = (env) =>
    desktop.script(
      `import { openDisplay } from '../../../dist/display/open-display.js';
      const display = openDisplay(process.env.DISPLAY);
      display.onInput = () => console.log(display.prefersDark());
      display.onInput();
      process.stdin.resume();`,
      env,
    );

  test('follows the theme in XSETTINGS', async () => {
    const { id } = await desktop.otherProgram();
    const settings = await desktop.atom('_XSETTINGS_SETTINGS');
    const setTheme = (name) => {
      const head = Buffer.from(Uint32Array.of(0, 1, 1, 1 | (13 << 16)).buffer);
      const value = Buffer.concat(
        [Buffer.from(Uint32Array.of(1, name.length).buffer), Buffer.from(name)],
        24,
      );
      const bytes = Buffer.concat([head, Buffer.from('Net/ThemeName\0\0\0'), value]);
      return desktop.request('ChangeProperty', 0, id, settings, settings, 8, bytes);
    };
    await setTheme('Greybird-dark');
    await desktop.request('SetSelectionOwner', id, await desktop.atom('_XSETTINGS_S0'), 0);
    const script = follow();
    await becomes(() => script.output, 'true\n');
    await setTheme('Greybird');
    await becomes(() => script.output, 'true\nfalse\n');
  });

  test("follows KDE's colours, unless GTK_THEME says otherwise", async () => {
    const setColor = (levels) =>
      writeFileSync(
        join(desktop.env.XDG_CONFIG_HOME, 'kdeglobals'),
        `[Colors:Window]\nBackgroundNormal=${levels}\n`,
      );
    setColor('239,240,241');
    const scripts = [
      follow({ XDG_CURRENT_DESKTOP: 'KDE' }),
      follow({ XDG_CURRENT_DESKTOP: 'KDE', GTK_THEME: 'Adwaita:dark' }),
    ];
    await becomes(() => scripts.map(({ output }) => output), ['false\n', 'true\n']);
    setColor('42,46,50');
    await becomes(() => scripts[0].output, 'false\ntrue\n');
  });

  test("is GNOME's setting there", async () => {
    const { HOME, PATH } = desktop.env;
    writeFileSync(join(HOME, 'gsettings'), `#!/bin/sh\n[ "$3" = color-scheme ] && echo "'prefer-dark'"\n`, {
      mode: 0o755,
    });
    const script = follow({ XDG_CURRENT_DESKTOP: 'GNOME', PATH: `${HOME}:${PATH}` });
    await becomes(() => script.output, 'true\n');
  });
});
