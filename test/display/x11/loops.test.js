// A program that calls `update` in a tight loop never lets Node's own loop run.
import { becomes, describeWithX, Desktop, onEachDesktop } from './desktop.js';

onEachDesktop(({ desktop, run, show, logs }) => {
  test.each([
    ['small', 40],
    ['large', 600],
  ])('each %s picture is on the screen when update returns', async (_, side) => {
    await run((scope, length) => {
      scope.fill = scope.mw.Frame({ width: length, height: length, background: 'red' }).pack();
    }, side);
    const { x, y } = await desktop.window(await show('+50+50'));
    // A window manager may show its frame a little after the window.
    await becomes(() => desktop.colorAt(x + side - 1, y + side - 1), '#ff0000');
    const wrongFrames = await run(async ({ mw, fill }, length) => {
      const { openSync, readSync } = await import('node:fs');
      const file = openSync(process.env.SCREEN_FILE);
      const read = (at, count) => {
        const bytes = Buffer.alloc(count);
        readSync(file, bytes, 0, count, at);
        return bytes;
      };
      const head = read(0, 80);
      const [x, y] = [fill.rootx() + length - 1, fill.rooty() + length - 1];
      const corner = head.readUInt32BE(0) + 12 * head.readUInt32BE(76) + y * head.readUInt32BE(48) + 4 * x;
      return Array.from({ length: 200 }, (_, frame) => frame).filter((frame) => {
        fill.configure({ background: `#0000${frame.toString(16).padStart(2, '0')}` });
        mw.update();
        return read(corner, 1)[0] !== frame;
      });
    }, side);
    expect(wrongFrames).toEqual([]);
  });

  test('a click gets through while the loop runs', async () => {
    await run((scope) => {
      scope.button = scope.mw.Button({ width: 20, command: () => scope.log.push('stop') }).pack();
    });
    const { x, y } = await desktop.window(await show('+50+50'));
    const looping = run(({ mw, button, log }) => {
      for (let count = 0; !log.length; count++) {
        button.configure({ text: count });
        mw.update();
        if (count === 200) mw.title('busy');
      }
    });
    await becomes(() => desktop.xdotool('search', '--name', 'busy').then(Boolean, () => false), true);
    await desktop.xdotool('mousemove', x + 20, y + 10, 'click', 1);
    await looping;
    await logs('stop');
  });
});

describeWithX('a server that ends in the middle of a loop', () => {
  test('gives the usual message', async () => {
    const desktop = await new Desktop().start(false);
    try {
      const script = desktop.script(`
        const label = new Tk.MainWindow().Label({ width: 20 }).pack();
        for (let count = 0; ; count++) {
          label.configure({ text: count });
          label.update();
          if (count === 200) console.log('looping');
        }`);
      await becomes(() => script.output, 'looping\n');
      desktop.stopServer();
      expect(await script.ended).toBe(1);
      expect(script.output).toContain('lost the connection to display');
    } finally {
      await desktop.stop();
    }
  });
});
