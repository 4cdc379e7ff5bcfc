// Programs under Wine, and the mouse, keyboard and screen that they have.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { jest } from '@jest/globals';
import x11 from 'x11';
import { SCREEN } from '../../reference/lib/screen.mjs';

const PATIENCE = 60_000;

// Wine has races of its own. A failure that does not repeat is printed, and stops nothing.
jest.retryTimes(1, { logErrorsBeforeRetry: true });

export const env = JSON.parse(process.env.WINE_ENVIRONMENT);
export const inProject = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** A new folder on the drive `C:`, by both its names. */
export function newFolder() {
  const drive = join(env.WINEPREFIX, 'drive_c');
  const path = mkdtempSync(join(drive, 'test-'));
  return { path, onWindows: `C:${path.slice(drive.length)}` };
}

/** It gets no pipes, which the services that Wine may start would keep open. */
export async function tool(command, ...args) {
  const [status] = await once(spawn(command, args.map(String), { env, stdio: 'ignore' }), 'exit');
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with status ${status}`);
}

let xClient;

/** Once the X server has answered another client, it has also sent the input on. */
export async function xdotool(...args) {
  await tool('xdotool', ...args);
  xClient ??= (await promisify(x11.createClient)({ display: env.DISPLAY })).client;
  await promisify(xClient.GetInputFocus).call(xClient);
}

/** Waits until what `read` gives equals `expected`. */
export async function becomes(read, expected) {
  for (const deadline = Date.now() + PATIENCE; ; await pause(20)) {
    const actual = await read();
    try {
      return expect(actual).toEqual(expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** The colour of a pixel of the frame buffer, which is an XWD file. */
export function colorAt(x, y) {
  const xwd = readFileSync(env.SCREEN_FILE);
  const at = xwd.readUInt32BE(0) + 12 * xwd.readUInt32BE(76) + y * xwd.readUInt32BE(48) + 4 * x;
  return `#${xwd.readUIntLE(at, 3).toString(16).padStart(6, '0')}`;
}

afterAll(() => xClient?.terminate());

/** Starts Windows' Node. Its output goes to a file, since under Wine it fails on a Unix pipe. */
export function startNode(args, { cwd = newFolder().path, ...more } = {}) {
  const log = join(newFolder().path, 'output');
  const file = openSync(log, 'a');
  const options = { cwd, env: { ...env, ...more }, stdio: ['ignore', file, file] };
  const child = spawn('wine', [env.WINDOWS_NODE, ...args], options);
  closeSync(file);
  const ended = once(child, 'exit').then(([status]) => status);
  return { ended, output: () => readFileSync(log, 'utf8') };
}

export const perltk = (args, options) => startNode([`Z:${inProject('dist/node/cli.js')}`, ...args], options);

/**
 * Starts program.js. `run(action, ...args)` calls `action({ Tk, mw, log, windows }, ...args)` there, so it can use
 * no closure.
 */
export async function startProgram(options) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const node = perltk(
    ['run', `Z:${inProject('test/display/win32/program.js')}`, server.address().port],
    options,
  );
  const died = node.ended.then((status) => {
    throw new Error(`the program ended with status ${status}:\n${node.output()}`);
  });
  died.catch(() => undefined);
  const [socket] = await Promise.race([once(server, 'connection'), died]).finally(() => server.close());
  const waiting = new Map();
  const lines = createInterface({ input: socket.setNoDelay() });
  lines.on('error', () => undefined);
  lines.on('line', (line) => {
    const answer = JSON.parse(line);
    waiting.get(answer.id)(answer);
  });
  async function run(action, ...args) {
    const id = waiting.size;
    const answered = new Promise((resolve) => waiting.set(id, resolve));
    socket.write(`${JSON.stringify({ id, source: `(${action})`, args })}\n`);
    const { result, error } = await Promise.race([answered, died]);
    if (error) throw new Error(error);
    return result;
  }
  const gives = (action, expected, ...args) => becomes(() => run(action, ...args), expected);
  return { ...node, run, gives, stop: () => (socket.end(), node.ended) };
}

/** Gives the tests of a block one program, with a fresh main window for each. */
export function useProgram(options) {
  let program;
  const run = (...args) => program.run(...args);
  beforeAll(async () => (program = await startProgram(options)));
  beforeEach(async () => {
    await xdotool('mouseup', 1, 'mousemove', SCREEN.width - 1, SCREEN.height - 1);
    await run((scope) => scope.startAfresh());
  });
  afterAll(async () => {
    const status = await program.stop();
    expect([status, program.output()]).toEqual([0, '']);
  });
  return {
    run,
    /** Shows the main window, and gives the corner of its inside. */
    show: (geometry = '200x150+300+200') =>
      run(({ mw }, wanted) => (mw.geometry(wanted), [mw.update().rootx(), mw.rooty()]), geometry),
    /** Moves the pointer to the widget that has that name in the scope. */
    async pointAt(name, x = 10, y = 8) {
      const [left, top] = await run((all, key) => [all[key].update().rootx(), all[key].rooty()], name);
      await xdotool('mousemove', left + x, top + y);
    },
    gives: (...args) => program.gives(...args),
    logs: (...entries) => becomes(() => run(({ log }) => log), entries),
  };
}
