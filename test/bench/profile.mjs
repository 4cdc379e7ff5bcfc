// profile.mjs [--runs N] [WORKLOAD...]
// Says where the main thread's time goes in the timed part of each workload. Of several runs, it shows the fastest.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { startScreen } from '../reference/lib/screen.mjs';

const WORKLOADS = 'startup create toggle repaint resize scale menu listbox text canvas'.split(' ');

/** The first that matches a sample's function and file takes it. */
const SHARES = {
  waiting: /^(sleepUntilInput|read|\(idle\)) /,
  sending: /^(writeBuffer|postMessage) /,
  collecting: /^\(garbage collector\) /,
  Skia: /wasm|canvaskit/i,
  Node: / (node:.*)?$/,
  JavaScript: /./,
};

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' } },
});

/** Milliseconds for each share, over the last `span` of the profile. */
function shares({ nodes, samples, timeDeltas }, span) {
  const frames = new Map(
    nodes.map(({ id, callFrame }) => [id, `${callFrame.functionName} ${callFrame.url}`]),
  );
  const totals = Object.fromEntries(Object.keys(SHARES).map((share) => [share, 0]));
  for (let at = samples.length - 1; at > 0 && span > 0; at--) {
    const frame = frames.get(samples[at - 1]);
    totals[Object.keys(SHARES).find((share) => SHARES[share].test(frame))] += timeDeltas[at] / 1000;
    span -= timeDeltas[at] / 1000;
  }
  return Object.values(totals);
}

function profile(name, env, folder) {
  const profiling = ['--cpu-prof', '--cpu-prof-dir', folder, '--cpu-prof-name', 'profile.json'];
  const program = [beside('workloads.mjs'), beside('../../dist/node/index.js'), name, '1'];
  const timed = parseFloat(execFileSync('node', [...profiling, ...program], { env, encoding: 'utf8' }));
  const recorded = JSON.parse(readFileSync(join(folder, 'profile.json'), 'utf8'));
  const parts = shares(recorded, name === 'startup' ? Infinity : timed);
  return [parts.reduce((sum, part) => sum + part), ...parts];
}

const row = (first, cells) => console.log(first.padEnd(10) + cells.map((cell) => cell.padStart(12)).join(''));
const screen = await startScreen();
const folder = mkdtempSync(join(tmpdir(), 'perltk-profile-'));
try {
  const env = { ...process.env, ...screen.env, PERLTK_DISPLAY: 'x11' };
  row('workload', ['all', ...Object.keys(SHARES)]);
  for (const name of positionals.length ? positionals : WORKLOADS) {
    const runs = Array.from({ length: Number(flags.runs) }, () => profile(name, env, folder));
    const [fastest] = runs.sort(([a], [b]) => a - b);
    row(
      name,
      fastest.map((ms) => ms.toFixed(0)),
    );
  }
} finally {
  screen.stop();
  rmSync(folder, { recursive: true });
}
