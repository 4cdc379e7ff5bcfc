// Servers of other kinds, and the ways to reach them.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { folderWith } from '../../port/support.js';
import { becomes, Desktop, describeWithX, eventually } from './desktop.js';

const FIRST_X_PORT = 6000;
const HELLO = `try { console.log(new Tk.MainWindow().update().screendepth()); } catch (error) { console.log(error.message); }`;

describeWithX('a server', () => {
  let desktop;
  const start = async (screen) => (desktop = await new Desktop().start(false, screen));
  afterEach(() => desktop.stop());

  async function outputOf(source, env) {
    const script = desktop.script(source, env);
    await script.ended;
    return script.output;
  }

  /** Stands in for `ssh -X`: a port on loopback that leads to the server, and counts what it is sent. */
  async function forward() {
    const link = { sent: 0 };
    const relay = createServer((client) => {
      const server = connect(`/tmp/.X11-unix/X${desktop.env.DISPLAY.slice(1)}`);
      client.on('data', (bytes) => (link.sent += bytes.length)).on('error', () => server.destroy());
      client
        .pipe(server)
        .on('error', () => client.destroy())
        .pipe(client);
    });
    await once(relay.listen(0, '127.0.0.1').unref(), 'listening');
    return Object.assign(link, { DISPLAY: `localhost:${relay.address().port - FIRST_X_PORT}.0` });
  }

  /** The frame buffer is an XWD file. */
  function frameBuffer() {
    const xwd = readFileSync(desktop.env.SCREEN_FILE);
    const [bytes, stride] = [xwd.readUInt32BE(44) / 8, xwd.readUInt32BE(48)];
    const start = xwd.readUInt32BE(0) + 12 * xwd.readUInt32BE(76);
    return (x, y) => xwd.readUIntLE(start + y * stride + bytes * x, bytes);
  }

  test.each([
    [16, 0xfc00, 0x001f],
    [30, 0x3ff80800, 0x3ff],
  ])('of depth %d shows fills and pictures in their colours', async (depth, orange, blue) => {
    await start({ depth });
    desktop.script(`
      const mw = new Tk.MainWindow({ background: '#ff8000' });
      mw.geometry('99x99+0+0');
      const image = mw.Photo();
      image.put([['#0000ff', '#ff8000', '#0000ff'], ['#ff8000', '#0000ff', '#ff8000']]);
      mw.Label({ image, borderwidth: 0, padx: 0, pady: 0 }).place({ x: 0, y: 0 });
      await Tk.MainLoop();`);
    const places = [
      [50, 50],
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ];
    await becomes(() => places.map((place) => frameBuffer()(...place)), [orange, blue, orange, orange, blue]);
  });

  test('with a palette is refused for that', async () => {
    await start({ depth: 8 });
    expect(await outputOf(HELLO)).toContain('its screen has a palette of depth 8, and true colour is needed');
  });

  test('is reached as unix:N, and has only the screens that it has', async () => {
    const { DISPLAY } = (await start()).env;
    expect(await outputOf(HELLO, { DISPLAY: `unix${DISPLAY}` })).toBe('24\n');
    expect(await outputOf(HELLO, { DISPLAY: `${DISPLAY}.3` })).toContain('its server has no screen 3');
  });

  test('with only an abstract socket is reached, where Node can', async () => {
    const { DISPLAY } = (await start({ extraFlags: ['-nolisten', 'unix'] })).env;
    const expected =
      parseInt(process.versions.node) < 22 ? /^24\n$|abstract socket, which needs Node 22/ : /^24\n$/;
    expect(await outputOf(HELLO, { DISPLAY: `unix${DISPLAY}` })).toMatch(expected);
  });

  test("that wants a cookie gets the user's, and its refusal is passed on", async () => {
    const field = (text) => Buffer.concat([Buffer.of(0, text.length), Buffer.from(text)]);
    const entry = (host, cookie) =>
      Buffer.concat([Buffer.of(1, 0), ...[host, '', 'MIT-MAGIC-COOKIE-1', cookie].map(field)]);
    const XAUTHORITY = join(folderWith(), 'cookies');
    writeFileSync(
      XAUTHORITY,
      Buffer.concat([entry('elsewhere', 'x'.repeat(16)), entry(hostname(), 'y'.repeat(16))]),
    );
    const serversFile = join(folderWith({ cookie: entry(hostname(), 'y'.repeat(16)) }), 'cookie');
    await start({ extraFlags: ['-auth', serversFile] });
    expect(await outputOf(HELLO, { XAUTHORITY })).toBe('24\n');
    expect(await outputOf(HELLO, { XAUTHORITY, DISPLAY: (await forward()).DISPLAY })).toBe('24\n');
    expect(await outputOf(HELLO, { XAUTHORITY: `${XAUTHORITY}-gone` })).toMatch(
      /its server refused: Authorization/,
    );
  });

  test('over a network is sent only what it lacks, and shows just what the program drew', async () => {
    await start();
    const link = await forward();
    const script = desktop.script(
      `const mw = new Tk.MainWindow();
      mw.geometry('+0+0');
      const text = mw.Scrolled('Text', { scrollbars: 'se', wrap: 'none', width: 50 }).pack();
      for (let row = 0; row < 99; row++) text.insert('end', [1, 2, 3, 4].map((by) => Math.sin(row * by)).join(' ') + '\\n');
      const menu = mw.Menu({ menuitems: [['command', 'One'], ['command', 'Two']] });
      process.stdin.on('data', (step) => {
        eval(String(step));
        const { width, data } = mw.update().snapshot();
        console.log(width, Buffer.from(data).toString('base64'));
      });
      await Tk.MainLoop();`,
      { DISPLAY: link.DISPLAY },
    );
    async function cost(step) {
      [script.output, link.sent] = ['', 0];
      script.stdin.write(`${step}\n`);
      await eventually(() => expect(script.output.endsWith('\n')).toBe(true));
      const [width, data] = script.output.split(' ');
      const [drawn, shown] = [Buffer.from(data, 'base64'), frameBuffer()];
      let wrong = 0;
      for (let at = 0; at < drawn.length / 4; at++)
        wrong += drawn.readUIntBE(4 * at, 3) !== (shown(at % width, Math.floor(at / width)) & 0xffffff);
      expect(wrong).toBe(0);
      return link.sent;
    }
    const atStart = await cost('');
    expect(await cost(`text.yview('scroll', 1, 'units')`)).toBeLessThan(atStart / 8);
    expect(await cost(`text.xview('scroll', 1, 'units')`)).toBeLessThan(atStart / 8);
    const visit = 'menu.post(20, 20); mw.update(); menu.unpost()';
    await cost(visit);
    expect(await cost(visit)).toBeLessThan(400);
    expect(await cost(`mw.geometry('700x500')`)).toBeLessThan(2 * atStart);
    desktop.stopServer();
    expect(await script.ended).toBe(1);
    expect(script.output).toContain('lost the connection');
  });
});
