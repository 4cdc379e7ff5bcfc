// Other programs, and the clock.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { constants } from 'node:os';
import { sleep as sleepMilliseconds } from '../../host/sleep.js';
import { decode } from '../../values/text-file.js';
import { num, str } from '../language/scalars.js';
import { noteFailure, special } from '../language/special.js';
import type { Scalar } from '../language/scalars.js';

/** Sets `$?`, and returns it. */
export function noteStatus({ error, status, signal }: SpawnSyncReturns<unknown>): number {
  if (error) noteFailure(error);
  const ending = signal ? constants.signals[signal] : status! << 8;
  return (special.childStatus = error ? -1 : ending);
}

/**
 * `system`. One argument goes to the shell; several are a program and its arguments.
 *
 * @category System
 */
export function system(...words: Scalar[]): number {
  const [command, ...args] = words.map(str);
  return noteStatus(spawnSync(command, args, { shell: !args.length, stdio: 'inherit' }));
}

/** Runs a command to its end. Without arguments it goes to the shell. */
export function runForOutput(command: string, args: string[] = []): SpawnSyncReturns<Buffer> {
  return spawnSync(command, args, {
    shell: !args.length,
    stdio: ['inherit', 'pipe', 'inherit'],
    maxBuffer: Infinity,
  });
}

/**
 * Backticks: what a shell command prints.
 *
 * @category System
 */
export function shell(command: Scalar): string {
  const result = runForOutput(str(command));
  noteStatus(result);
  return result.stdout ? decode(result.stdout).text : '';
}

/**
 * Backticks in list context: the lines that a shell command prints.
 *
 * @category System
 */
export function shellLines(command: Scalar): string[] {
  return shell(command).match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * `sleep`. It blocks, and takes fractions of a second.
 *
 * @category System
 */
export function sleep(seconds: Scalar = Infinity): number {
  sleepMilliseconds(num(seconds) * 1000);
  return num(seconds);
}
