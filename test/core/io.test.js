import { spawnSync } from 'node:child_process';
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

function job(options) {
  const calls = [];
  const note = (value) => void calls.push(value);
  return [new Tk.IO({ linecommand: note, childcommand: note, ...options }), calls];
}

test.each(['wait', 'waitAsync'])(
  '%s gives the status, after the lines and with timers running',
  async (wait) => {
    const [io, calls] = job();
    app.mw.after(1, () => calls.unshift('timer'));
    expect(io.exec('echo é; sleep 0.1; printf "b\\nc"; exit 3')).toBe(io.pid());
    expect(await io[wait]()).toBe(3 << 8);
    expect(calls).toEqual(['timer', 'é\n', 'b\n', 'c', 768]);
  },
);

test('much output arrives whole, and latin1 gives its bytes', () => {
  const [io, calls] = job({ encoding: 'latin1' });
  io.exec('seq 100000; echo é');
  io.wait();
  expect([calls.length, ...calls.slice(-3)]).toEqual([100_002, '100000\n', '\xc3\xa9\n', 0]);
});

test('a command can be signalled, and only one runs at a time', () => {
  const [io] = job();
  io.exec('sleep 30; echo late');
  expect(() => io.exec('true')).toThrow('is still running');
  expect(() => io.kill('NONSENSE')).toThrow("can't send the signal");
  expect([io.killpg('TERM'), io.wait(), io.kill()]).toEqual([true, 15, false]);
});

test("an error in a callback goes to the main window, and the command's other lines still come", () => {
  const [io] = job({
    linecommand(line) {
      throw new Error(line);
    },
  });
  io.exec('echo a; echo b');
  io.wait();
  expect(app.takeErrors().map(({ message }) => message)).toEqual(['a\n', 'b\n']);
});

test('a command that never ends does not outlast the last main window', () => {
  const script = `import * as Tk from 'perltk-ts';
    const mw = new Tk.MainWindow({ screen: 'headless' });
    new Tk.IO({ linecommand: () => Tk.Exists(mw) && mw.destroy() }).exec('exec yes 2>/dev/null');
    await Tk.MainLoop();`;
  expect(spawnSync(process.execPath, ['--input-type=module', '-e', script], { timeout: 20_000 }).status).toBe(
    0,
  );
});
