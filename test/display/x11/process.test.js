import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { Desktop, describeWithX, eventually } from './desktop.js';

const X_BASE_PORT = 6000;
const WINDOW = `
  const mw = new Tk.MainWindow();
  mw.Button({ text: 'Hello' }).pack();
  console.log('shown', mw.update().wrapper()[0]);
`;

/** The clock ticks that a process has used, and how often its threads have been woken. */
function activity(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  const switches = readdirSync(`/proc/${pid}/task`).map(
    (task) =>
      /^voluntary_ctxt_switches:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/task/${task}/status`, 'utf8'))[1],
  );
  return { ticks: Number(fields[11]) + Number(fields[12]), switches };
}

for (const hasManager of [false, true]) {
  describeWithX(hasManager ? 'under openbox' : 'on a bare X server', () => {
    let desktop;
    beforeEach(async () => (desktop = await new Desktop().start(hasManager)));
    afterEach(() => desktop.stop());

    async function shown(rest) {
      const script = desktop.script(WINDOW + rest);
      await eventually(() => expect(script.output).toContain('shown'));
      return script;
    }

    test('the process ends by itself when the last main window goes', async () => {
      const script = await shown(`
        const second = new Tk.MainWindow();
        second.repeat(60000, () => {});
        mw.after(1, [mw, 'destroy']);
        second.after(20, [second, 'destroy']);
        await Tk.MainLoop();
        console.log('after the loop');
      `);
      expect(await script.ended).toBe(0);
      expect(script.output).toMatch(/^shown \d+\nafter the loop\n$/);
    });

    const WAITS = { 'the main loop': 'await Tk.MainLoop()', 'a blocking wait': 'mw.waitWindow()' };

    test.each(Object.keys(WAITS))(
      '%s sleeps while idle, and fails clearly when the server goes',
      async (wait) => {
        const script = await shown(WAITS[wait]);
        // A program that polled would be woken in every one of these spans, however slow the machine.
        await eventually(async () => {
          const before = activity(script.pid);
          await pause(600);
          expect(activity(script.pid)).toEqual(before);
        });
        desktop.stopServer();
        expect(await script.ended).toBe(1);
        expect(script.output).toContain(`TkError: lost the connection to display "${desktop.env.DISPLAY}"`);
      },
    );
  });
}

describeWithX('servers and window managers that come and go', () => {
  let desktop;
  beforeEach(async () => (desktop = await new Desktop().start(false)));
  afterEach(() => desktop.stop());

  test('a missing server is named, and the program can go on without it', async () => {
    // The near end of a connection is a port that is ours for now, and that nothing listens on.
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const held = connect(server.address().port, '127.0.0.1');
    await once(held, 'connect');
    const DISPLAY = `127.0.0.1:${held.localPort - X_BASE_PORT}`;
    const script = desktop.script(
      `try { new Tk.MainWindow(); } catch (error) { console.log(error instanceof Tk.TkError, error.message); }
       new Tk.MainWindow({ screen: 'headless' }).destroy();`,
      { DISPLAY },
    );
    const status = await script.ended;
    held.destroy();
    server.close();
    expect(script.output).toContain(`true couldn't connect to display "${DISPLAY}": no X server is running`);
    expect(status).toBe(0);
  });

  test("closing a display leaves the program's files open, and none of its own", async () => {
    const script = desktop.script(`
      import { fstatSync, openSync, readdirSync, readlinkSync } from 'node:fs';
      function targetOf(descriptor) {
        try { return readlinkSync('/proc/self/fd/' + descriptor); } catch { return ''; }
      }
      // The one thread that all displays share opens descriptors of other kinds, whenever it gets to run.
      const held = () =>
        readdirSync('/proc/self/fd').filter((each) => each > 2 && /^socket:|^.dev.shm/.test(targetOf(each))).length;
      let threads = 0;
      process.on('worker', () => threads++);
      async function useDisplay() {
        const mw = new Tk.MainWindow().update();
        const files = Array.from({ length: 10 }, () => openSync(process.execPath));
        await new Promise(setImmediate);
        mw.Label({ text: 'Hello' }).pack().update();
        const isDue = Tk.ref(0);
        mw.after(20, () => isDue.value++);
        mw.waitVariable(isDue);
        mw.destroy();
        await new Promise(setImmediate);
        files.forEach((file) => fstatSync(file));
        return held();
      }
      console.log(await useDisplay(), await useDisplay(), threads);
    `);
    await script.ended;
    expect(script.output).toMatch(/^0 0 [01]\n$/);
  });

  test('a window manager that starts later leaves the positions right', async () => {
    const script = desktop.script(`${WINDOW}
      mw.geometry('+100+100');
      mw.bind('<Configure>', () => console.log('at', mw.rootx(), mw.rooty()));
      await Tk.MainLoop();
    `);
    await eventually(() => expect(script.output).toMatch(/at 100 100\n$/));
    await desktop.startManager();
    await eventually(async () => {
      const { x, y } = await desktop.window(/shown (\d+)/.exec(script.output)[1]);
      expect(y).toBeGreaterThan(100);
      expect(script.output).toMatch(new RegExp(`at ${x} ${y}\n$`));
    });
  });
});
