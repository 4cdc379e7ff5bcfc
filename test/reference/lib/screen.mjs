// A private X screen, with a mouse and keyboard to drive it and a camera on it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** 1440 x 960 at 96 dpi is a whole number of millimetres, so screen distances are exact. */
export const SCREEN = { width: 1440, height: 960 };

export async function startScreen({ depth = 24, extraFlags = [] } = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'screen-'));
  const flags = `-displayfd 3 -screen 0 ${SCREEN.width}x${SCREEN.height}x${depth} -dpi 96 -noreset -nocursor -nolisten tcp -r`;
  const server = spawn('Xvfb', [...flags.split(' '), ...extraFlags, '-fbdir', dir], { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const ended = new Promise((resolve) => server.once('exit', resolve));
  const [number] = await once(server.stdio[3], 'data');
  return {
    env: { DISPLAY: `:${String(number).trim()}`, SCREEN_FILE: join(dir, 'Xvfb_screen0') },
    stop() {
      server.kill();
      rmSync(dir, { recursive: true, force: true });
      return ended;
    },
  };
}

const xdotool = (...args) => execFileSync('xdotool', args.map(String));

export function parkPointer() {
  xdotool('mouseup', 1, 'mouseup', 2, 'mouseup', 3, 'mousemove', SCREEN.width - 1, SCREEN.height - 1);
}

/** The primitives of `robot`, as real X input. */
export function xRobot(mw, tool = xdotool) {
  const act = (...args) => {
    tool(...args);
    mw.update();
    mw.update();
  };
  const chord = (keys) => keys.replace(/Control-/, 'ctrl+').replace(/Shift-/, 'shift+').replace(/Alt-/, 'alt+');
  return {
    move: (x, y) => act('mousemove', x, y),
    down: (button = 1) => act('mousedown', button),
    up: (button = 1) => act('mouseup', button),
    key: (keys) => act('key', '--delay', 0, chord(keys)),
    keyDown: (key) => act('keydown', '--delay', 0, key),
    keyUp: (key) => act('keyup', '--delay', 0, key),
    type: (text) => act('type', '--delay', 1, '--', text),
  };
}

/** The screen's pixels under `widget`, as RGBA. The frame buffer is an XWD file. */
export function xSnapshot(widget) {
  const [left, top, width, height] = ['rootx', 'rooty', 'width', 'height'].map((name) => Number(widget[name]()));
  if (left < 0 || top < 0 || left + width > SCREEN.width || top + height > SCREEN.height) {
    throw new Error('picture: the widget is not wholly on the screen');
  }
  const xwd = readFileSync(process.env.SCREEN_FILE);
  const [start, stride] = [xwd.readUInt32BE(0) + xwd.readUInt32BE(76) * 12, xwd.readUInt32BE(48)];
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = start + (top + y) * stride + (left + x) * 4;
      data.set([xwd[from + 2], xwd[from + 1], xwd[from], 255], (y * width + x) * 4);
    }
  }
  return { width, height, data };
}
