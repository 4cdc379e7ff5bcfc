#!/usr/bin/env node
// compare.mjs [--runs N] [--size N] [--peers] [--floors] [WORKLOAD...]
// Times the library beside Perl/Tk and Tcl/Tk on one X server, in turn, and prints medians in milliseconds.
// `startup` and `script` are whole processes; the others are timed inside one. Exits 1 where a target is missed.
// `--floors` puts the bare trials of floors.mjs in the library's place.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { command, exported } from '../reference/lib/project.mjs';
import { startScreen } from '../reference/lib/screen.mjs';

/** The most the library may take, as a share of the faster peer's time. */
const TARGETS = {
  startup: 4,
  script: undefined,
  create: 0.25,
  configure: 0.33,
  variable: 0.33,
  invoke: 0.33,
  toggle: 1,
  repaint: 1,
  resize: 1,
  scale: 1,
  menu: 1,
  listbox: 1,
  text: 1,
  canvas: 1,
};

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    size: { type: 'string', default: '1' },
    peers: { type: 'boolean' },
    floors: { type: 'boolean' },
  },
});
const WITHOUT_FLOOR = ['variable', 'resize'];

function commandsFor(name) {
  const work = [name === 'script' ? 'startup' : name, flags.size];
  const peers = {
    'Perl/Tk': ['perl', beside('workloads.pl'), ...work],
    'Tcl/Tk': ['wish', beside('workloads.tcl'), ...work],
  };
  if (flags.peers) return peers;
  if (flags.floors) return { ...peers, floor: [process.execPath, beside('floors.mjs'), name] };
  const args =
    name === 'script'
      ? [command('.'), 'run', beside('script.pl')]
      : [beside('workloads.mjs'), exported('.', '.'), ...work];
  return { ...peers, library: [process.execPath, ...args] };
}

const screen = await startScreen();
const env = {
  ...process.env,
  ...screen.env,
  PERLTK_DISPLAY: 'x11',
  FONTCONFIG_FILE: beside('../reference/lib/fonts.conf'),
};

function once([program, ...args], name) {
  const start = performance.now();
  const [ms, proof] = execFileSync(program, args, { env, encoding: 'utf8' }).trim().split(' ');
  return { ms: name === 'startup' || name === 'script' ? performance.now() - start : Number(ms), proof };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const row = (first, ...rest) =>
  console.log(first.padEnd(10) + rest.map((cell) => String(cell).padStart(10)).join(''));
const missed = [];
try {
  row('workload', ...Object.keys(commandsFor('')), ...(flags.peers ? [] : ['ratio', 'target']));
  const all = Object.keys(TARGETS).filter((name) => !flags.floors || !WITHOUT_FLOOR.includes(name));
  for (const name of positionals.length ? positionals : all) {
    const runs = Array.from({ length: Number(flags.runs) }, () =>
      Object.values(commandsFor(name)).map((c) => once(c, name)),
    );
    const proofs = new Set(runs.flat().flatMap((run) => run.proof ?? []));
    if (proofs.size > 1)
      throw new Error(`${name}: the programs disagree on the result: ${[...proofs].join(', ')}`);
    const times = runs[0].map((_, i) => median(runs.map((run) => run[i].ms)));
    const ratio = times[2] / Math.min(times[0], times[1]);
    row(
      name,
      ...times.map((ms) => ms.toFixed(0)),
      ...(flags.peers ? [] : [ratio.toFixed(2), TARGETS[name] ?? '']),
    );
    if (ratio > TARGETS[name]) missed.push(`${name} ${ratio.toFixed(2)}`);
  }
} finally {
  screen.stop();
}
if (!flags.peers) console.log(missed.length ? `over target: ${missed.join(', ')}` : 'every target is met');
process.exit(missed.length ? 1 : 0);
