// Other programs, pipes, and the clock.
import { isWindows } from '../../host/process.js';
import { declare } from '../declarations.js';
import { BOOLEAN, INTEGER, NATURAL, STRING } from '../value-kinds.js';
import { integer, num, type Scalar, str } from '../language/scalars.js';
import { special, succeeds, trySystem } from '../language/special.js';
import { textMode } from '../language/text-mode.js';
import type { Device } from './devices/device.js';
import { makePipe } from './devices/pipe-devices.js';
import { HandleState, STATE } from './handle-state.js';
import { handle } from './handles.js';
import { closeStream, openCommand, reopen, streamOn } from './opening.js';
import { run, start } from './processes/children.js';
import { type Command, commandOf } from './processes/shell-commands.js';
import type { Stream } from './stream.js';
import { BINARY_LAYERS, FILE_LAYERS } from './text/layers.js';
import { waitUntil } from './thread/link.js';

function runAndNote(command: Command): number {
  return (special.childStatus = trySystem(() => run(command)) ?? -1);
}

/**
 * `system`. One argument is a command line; several are a program and its arguments. On Windows, a first
 * argument of 1 starts the rest without waiting, and gives its pid.
 *
 * @category System
 */
export function system(...words: Scalar[]): number {
  if (!isWindows || words.length < 2 || words[0] !== 1) return runAndNote(commandOf(words));
  const pid = trySystem(() => start(commandOf(words.slice(1))));
  if (pid === undefined) special.childStatus = 255 << 8;
  return pid ?? -1;
}
declare('system', system, { gives: INTEGER });

/**
 * `system { PROGRAM } LIST`
 *
 * @category System
 */
export function systemAs(program: Scalar, ...argv: Scalar[]): number {
  return runAndNote({ program: str(program), argv: argv.map(str) });
}

function outputOf<Output>(
  command: Scalar,
  layers: Scalar,
  read: (stream: Stream) => Output,
): Output | undefined {
  const state = new HandleState();
  const stream = trySystem(() => openCommand('-|', [command], FILE_LAYERS.with(str(layers))));
  if (!stream) return void (special.childStatus = -1);
  state.setStream(stream);
  try {
    const output = read(stream);
    special.childStatus = closeStream(state);
    return output;
  } finally {
    // A handler of a signal has died, and the command is not to be waited for.
    state.stream?.close();
    state.setStream(undefined);
  }
}

/**
 * Backticks: what a command prints, or `undefined` if it cannot start.
 *
 * @category System
 */
export function shell(command: Scalar, layers?: Scalar): Scalar {
  return outputOf(command, layers, (stream) => stream.read(Infinity)) ?? (textMode.isPerls ? undefined : '');
}

/**
 * Backticks in list context: the lines that a command prints.
 *
 * @category System
 */
export function shellLines(command: Scalar, layers?: Scalar): string[] {
  const lines: string[] = [];
  outputOf(command, layers, (stream) => {
    for (let line; (line = stream.readRecord(special.inputSeparator));) lines.push(line);
  });
  return lines;
}
declare('readpipe', shellLines, { gives: STRING, inScalar: shell });

/** Opens a handle on a device. */
export function openOn(target: Scalar, device: Device): void {
  reopen(handle(target)[STATE], () => streamOn(device, BINARY_LAYERS));
}

/**
 * `pipe`
 *
 * @category Files
 */
export function pipe(reader: Scalar, writer: Scalar): boolean {
  return succeeds(() => makePipe().forEach((end, at) => openOn(at ? writer : reader, end)));
}
declare('pipe', pipe, { takes: '\\*\\*', gives: BOOLEAN });

/**
 * Blocks for some seconds, or a fraction of one, or until a signal is handled. Returns how long it slept.
 *
 * @category System
 */
export function sleep(seconds: Scalar = Infinity): number {
  const start = performance.now();
  const isWhole = succeeds(() => waitUntil(() => false, 'stop', (num(seconds) || 0) * 1000));
  return isWhole ? num(seconds) : (performance.now() - start) / 1000;
}

/**
 * Perl's own `sleep`, which drops any fraction.
 *
 * @category System
 */
export function sleepSeconds(...seconds: Scalar[]): number {
  return Math.round(sleep(seconds.length ? Math.max(0, integer(seconds[0])) : Infinity));
}
declare('sleep', sleepSeconds, { gives: NATURAL });
