// A private X server, bare or with a window manager, and the tools that look at it from outside.
import { execFile, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import x11 from 'x11';
import { startScreen } from '../../reference/lib/screen.mjs';

const TOOLS = ['Xvfb', 'xdotool', 'openbox', 'xprop', 'xwininfo', 'xclip', 'setxkbmap'];
const PACKAGES = 'xvfb xdotool openbox x11-utils xclip x11-xkb-utils';
const PATIENCE = 15_000;

const folders = (process.env.PATH ?? '').split(delimiter);
const missing = TOOLS.filter((tool) => !folders.some((folder) => existsSync(join(folder, tool))));

/** Tries `check` until it stops throwing, and returns its result. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(20);
    }
  }
}

/** Waits until what `read` gives equals `expected`. */
export function becomes(read, expected) {
  return eventually(async () => expect(await read()).toEqual(expected));
}

async function end(child) {
  if (child.exitCode !== null || child.signalCode) return;
  child.kill('SIGKILL');
  await once(child, 'exit');
}

export class Desktop {
  #screen;
  #children = [];
  #client;

  async start(hasManager, screen) {
    this.#screen = await startScreen(screen);
    this.env = { ...process.env, ...this.#screen.env, PERLTK_DISPLAY: 'x11', LC_ALL: 'C.UTF-8' };
    // The user's own settings stay out.
    this.env.HOME = this.env.XDG_CONFIG_HOME = join(this.env.SCREEN_FILE, '..');
    for (const name of ['GTK_THEME', 'XDG_CURRENT_DESKTOP', 'XCOMPOSEFILE']) delete this.env[name];
    if (hasManager) await this.startManager();
    return this;
  }

  /** Openbox runs its startup command once it is ready, and reads no settings but the system's. */
  async startManager() {
    const manager = this.spawn('openbox', ['--sm-disable', '--startup', 'echo ready'], {
      env: { ...this.env, XDG_CACHE_HOME: this.env.HOME },
    });
    this.manager = manager;
    await once(manager.stdout, 'data');
  }

  async stop() {
    this.#client?.terminate();
    await Promise.all(this.#children.map(end));
    await this.stopServer();
  }

  stopServer() {
    return this.#screen.stop();
  }

  spawn(command, args, options) {
    return this.adopt(spawn(command, args, { env: this.env, ...options }));
  }

  adopt(child) {
    this.#children.push(child);
    return child;
  }

  async tool(command, ...args) {
    const options = { env: this.env, maxBuffer: Infinity, timeout: PATIENCE };
    return (await promisify(execFile)(command, args.map(String), options)).stdout;
  }

  xdotool(...args) {
    return this.tool('xdotool', ...args);
  }

  /** Where a window's inside is on the screen, and whether it can be seen. */
  async window(id) {
    const text = await this.tool('xwininfo', '-id', id);
    const [x, y, width, height] = ['Absolute upper-left X', 'Absolute upper-left Y', 'Width', 'Height'].map(
      (name) => Number(new RegExp(`${name}: +(-?\\d+)`).exec(text)[1]),
    );
    return { x, y, width, height, isShown: text.includes('IsViewable') };
  }

  /** The colour of a pixel of the frame buffer, which is an XWD file. */
  colorAt(x, y) {
    const xwd = readFileSync(this.env.SCREEN_FILE);
    const at = xwd.readUInt32BE(0) + 12 * xwd.readUInt32BE(76) + y * xwd.readUInt32BE(48) + 4 * x;
    return `#${xwd.readUIntLE(at, 3).toString(16).padStart(6, '0')}`;
  }

  /** A connection of the tests' own, for what no tool does. */
  async client() {
    if (!this.#client) {
      const setup = await promisify(x11.createClient)({ display: this.env.DISPLAY });
      [this.#client, this.root] = [setup.client, setup.screen[0].root];
    }
    return this.#client;
  }

  async request(name, ...args) {
    const client = await this.client();
    return promisify(client[name]).apply(client, args);
  }

  /** The `x11` package shares its atoms among servers, so it is made to forget them. */
  async atom(name) {
    (await this.client()).atoms = {};
    return this.request('InternAtom', false, name);
  }

  /** Makes an unseen window that plays another program. Its `events` grow as they come. */
  async otherProgram() {
    const client = await this.client();
    const [id, events] = [client.AllocID(), []];
    client.on('event', (event) => events.push(event));
    await this.request('CreateWindow', id, this.root, 0, 0, 1, 1, 0, 0, 0, 0, {
      eventMask: x11.eventMask.PropertyChange,
    });
    const next = (accepts) =>
      eventually(() => {
        expect(events.some(accepts)).toBe(true);
        return events.splice(events.findIndex(accepts), 1)[0];
      });
    return { id, client, next };
  }

  /** Whether another program could take the pointer and the keyboard now. */
  async isFreeOfGrabs() {
    await this.request('GetInputFocus');
    const pointer = await this.request('GrabPointer', this.root, 0, 0, 1, 1, 0, 0, 0);
    const keyboard = await this.request('GrabKeyboard', this.root, 0, 0, 1, 1);
    this.#client.UngrabPointer(0);
    this.#client.UngrabKeyboard(0);
    await this.request('GetInputFocus');
    return !pointer && !keyboard;
  }

  /** Starts a whole program. Its `output` grows as it prints, and `ended` gives its status. */
  script(source, env = {}) {
    const code = `import * as Tk from 'perltk-ts';\n${source}`;
    const child = this.spawn(process.execPath, ['--input-type=module', '-e', code], {
      env: { ...this.env, ...env },
      cwd: fileURLToPath(new URL('.', import.meta.url)),
    });
    const script = {
      pid: child.pid,
      stdin: child.stdin,
      output: '',
      ended: once(child, 'close').then(([status]) => status),
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (script.output += text));
    return script;
  }
}

/** Like `describe`. Without the X tools its tests are skipped, except in CI, where that fails. */
export function describeWithX(name, body) {
  if (!missing.length) return describe(name, body);
  const message = `needs ${missing.join(', ')}; on Debian: apt-get install ${PACKAGES}`;
  if (process.env.CI === 'true') {
    return test(name, () => {
      throw new Error(message);
    });
  }
  process.stderr.write(`Skipping "${name}", which ${message}\n`);
  return describe.skip(name, body);
}

/**
 * Gives the tests of a block one desktop, and on it a program with a fresh main window for each.
 * `run(action, ...args)` calls `action({ Tk, mw, log }, ...args)` in that program, so it can use no closure.
 */
export function useProgram(hasManager, env = {}) {
  const desktop = new Desktop();
  let child;
  const call = async (message) => {
    child.send(message);
    const [{ result, error }] = await once(child, 'message');
    if (error) throw new Error(error);
    // Jest tells the arrays and objects of its own realm from those of Node's.
    return result === undefined ? result : JSON.parse(JSON.stringify(result));
  };
  const run = (action, ...args) => call({ source: `(${action})`, args });
  beforeAll(async () => {
    await desktop.start(hasManager);
    const options = { env: { ...desktop.env, ...env }, execArgv: [] };
    child = desktop.adopt(fork(new URL('program.js', import.meta.url), options));
  });
  beforeEach(async () => {
    await desktop.xdotool('mousemove', 1439, 959);
    await call({});
  });
  afterAll(() => desktop.stop());
  return {
    desktop,
    run,
    hasManager,
    /** Shows the main window, and returns its id. */
    show: (geometry = '') =>
      run(({ mw }, wanted) => (mw.geometry(wanted), mw.update().wrapper()[0]), geometry),
    logs: (...entries) => becomes(() => run(({ log }) => log), entries),
  };
}

/** Declares the same tests twice: with no window manager, and under one that reparents. */
export function onEachDesktop(body) {
  describeWithX('on a bare X server', () => body(useProgram(false)));
  describeWithX('under openbox', () => body(useProgram(true)));
}
