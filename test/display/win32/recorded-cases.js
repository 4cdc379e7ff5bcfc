// For program.js: runs a recorded case with real input, and takes its pictures from the screen.
import { openSync, readSync, writeSync } from 'node:fs';
import * as Tk from 'perltk-ts';
import { runCase } from '../../reference/lib/run-case.mjs';
import { SCREEN, xRobot, xSnapshot } from '../../reference/lib/screen.mjs';
import { call } from './windows-calls.js';

const PATIENCE = 20_000;
const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
const clamp = (at, length) => Math.max(0, Math.min(Math.trunc(at), length - 1));

const [requests, answers] = [openSync('requests', 'a'), openSync('answers', 'r')];

function pointerIsAt(x, y) {
  const point = new Int32Array(2);
  call('GetCursorPos', point);
  return point[0] === clamp(x, SCREEN.width) && point[1] === clamp(y, SCREEN.height);
}

/** Under Wine, Node cannot wait for a Unix program. The test runs it, and then answers with a byte. */
function xdotool(...args) {
  writeSync(requests, `${JSON.stringify(args)}\n`);
  while (!readSync(answers, Buffer.alloc(1))) pause();
  // Wine takes a while to notice a pointer that has left its windows.
  if (args[0] === 'mousemove') while (!pointerIsAt(args[1], args[2])) pause();
}

// It keeps the display open between cases.
new Tk.MainWindow().withdraw();
// The recordings were made by a program of this name.
process.argv[1] = 'app';

const { snapshot } = Tk.Widget.prototype;
Tk.Widget.prototype.snapshot = function () {
  // Wine sends pixels on to the X server in its own time.
  const painted = Buffer.from(snapshot.call(this).data);
  for (const deadline = Date.now() + PATIENCE; ; pause()) {
    const shown = xSnapshot(this);
    if (painted.equals(shown.data) || Date.now() > deadline) return shown;
  }
};

/** The recordings have no frames, and so the inside of the main window starts in the screen's corner. */
function robot(mw) {
  mw.geometry(`+${mw.x() - mw.rootx()}+${mw.y() - mw.rooty()}`);
  return xRobot(mw.update(), xdotool);
}

export async function runRecorded(topic, name) {
  const cases = await import(`../../reference/cases/${topic}.mjs`);
  xdotool('mousemove', SCREEN.width - 1, SCREEN.height - 1, 'mouseup', 1, 'mouseup', 2, 'mouseup', 3);
  return runCase(Tk, cases.default[name], robot);
}
