// Starting children, and waiting for them.
import { spawnSync } from 'node:child_process';
import { isWindows } from '../../../host/process.js';
import { declare } from '../../declarations.js';
import { INTEGER, NATURAL } from '../../value-kinds.js';
import { reporting } from '../../language/errors.js';
import { integer, looksLikeNumber, type Scalar, str } from '../../language/scalars.js';
import { noteFailure, special, succeeds } from '../../language/special.js';
import { descriptors } from '../devices/descriptors.js';
import type { Device } from '../devices/device.js';
import { settleStreams } from '../handle-state.js';
import {
  ask,
  isLinked,
  listen,
  listeners,
  pendingSignals,
  runSignalHandlers,
  waitUntil,
} from '../thread/link.js';
import type { Launch } from '../thread/thread-messages.js';
import { type Command, forNode } from './shell-commands.js';
import { isCaught, raise, SIGNAL_NUMBERS, signalName } from './signals.js';
import { needsNoConsole } from './windows-commands.js';

export const WNOHANG = 1;

export interface Setting {
  /** What the child has for some descriptors, in place of what the program has. */
  devices?: Record<number, Device | undefined>;
  /** It leads a session of its own. */
  isDetached?: boolean;
  /** The program is not to know of it. */
  isSecret?: boolean;
  /** In place of the program's `PATH`. */
  searchPath?: string;
}

interface Child {
  status?: number;
  /** Something is waiting for this very child, so `wait` must leave it. */
  isClaimed?: boolean;
}

/** Those that have not been waited for. */
const children = new Map<number, Child>();

function devicesFor(command: Command, setting: Setting): (Device | undefined)[] {
  const devices = Array.from(descriptors, (slot) => (slot?.isInherited ? slot.device : undefined));
  Object.assign(devices, setting.devices);
  if (command.mergesErrors) devices[2] = devices[1];
  return Array.from({ length: Math.max(3, devices.findLastIndex(Boolean) + 1) }, (_, at) => devices[at]);
}

function launchOf(command: Command, devices: (Device | undefined)[], setting: Setting): Launch {
  const { program, args, argv0 } = forNode(command);
  settleStreams();
  const stdio = devices.map((device) => device?.forChild() ?? 'ignore');
  const env = { ...process.env, PATH: setting.searchPath ?? process.env.PATH };
  const options = {
    argv0,
    env,
    detached: Boolean(setting.isDetached) || (isWindows && needsNoConsole(program)),
    windowsVerbatimArguments: command.isVerbatim,
  };
  return { program, args, stdio, options };
}

/** Returns the pid, or throws why the command cannot start. */
export function start(command: Command, setting: Setting = {}): number {
  const devices = devicesFor(command, setting);
  const child: Child = { isClaimed: setting.isSecret };
  const to = listen(({ status }) => {
    child.status = status;
    listeners.delete(to);
    if (!setting.isSecret && isCaught('CHLD')) pendingSignals.add('CHLD');
  });
  const pid = ask('launch', to, launchOf(command, devices, setting));
  children.set(pid, child);
  devices.forEach((device, number) => device?.noteChild(pid, number));
  return pid;
}

function ignoresChildren(): boolean {
  return reporting.handlers.CHLD === 'IGNORE';
}

/** Waits for one child, and gives its status, or -1 if that has been taken. */
export function reap(pid: number): number {
  const child = children.get(pid);
  if (!child) return (noteFailure('ECHILD'), -1);
  const { isClaimed } = child;
  child.isClaimed = true;
  try {
    waitUntil(() => child.status !== undefined, 'resume');
  } finally {
    // A handler has died, and nobody else knows of this child.
    if (isClaimed && child.status === undefined) process.kill(pid);
    child.isClaimed = isClaimed;
  }
  children.delete(pid);
  runSignalHandlers();
  return !isClaimed && ignoresChildren() ? (noteFailure('ECHILD'), -1) : child.status!;
}

/** Runs a command to its end, and gives its status. */
export function run(command: Command, setting: Setting = {}): number {
  if (isLinked() || isCaught('CHLD')) return reap(start(command, setting));
  const { program, args, stdio, options } = launchOf(command, devicesFor(command, setting), setting);
  const { error, status, signal } = spawnSync(program, args, { ...options, stdio: stdio as number[] });
  if (error) throw error;
  return signal ? SIGNAL_NUMBERS[signal.slice('SIG'.length)] : status! << 8;
}

/**
 * `waitpid`: the pid of a child that has ended, whose status goes to `special.childStatus`; or 0 if none has
 * and `flags` has `WNOHANG`; or -1 if there is no such child.
 *
 * @category System
 */
export function waitpid(pid: Scalar, flags?: Scalar): number {
  const wanted = integer(pid);
  const candidates = (): [number, Child][] =>
    [...children].filter(
      ([each, { isClaimed, status }]) =>
        (wanted === -1 || !wanted ? !isClaimed : each === Math.abs(wanted)) &&
        !(status !== undefined && ignoresChildren()),
    );
  const ended = (): [number, Child] | undefined =>
    candidates().find(([, { status }]) => status !== undefined);
  if (children.size) ask('look');
  if (!(integer(flags) & WNOHANG)) waitUntil(() => !candidates().length || Boolean(ended()), 'resume');
  const [found, child] = ended() ?? [candidates().length ? 0 : -1];
  children.delete(found);
  runSignalHandlers();
  if (found < 0) noteFailure('ECHILD');
  special.childStatus = child?.status ?? -1;
  return found;
}
declare('waitpid', waitpid, { gives: INTEGER });

/**
 * `wait`
 *
 * @category System
 */
export function wait(): number {
  return waitpid(-1);
}
declare('wait', wait, { gives: INTEGER });

/** Windows has no signals: any ends the process, and a negative one its descendants too. */
function endOnWindows(pid: number, withDescendants: boolean): boolean {
  if (withDescendants && spawnSync('taskkill', ['/f', '/t', '/pid', String(pid)]).status === 0) return true;
  return succeeds(() => process.kill(pid, 'SIGKILL'));
}

/**
 * `kill`: sends a signal, by name or number, and returns how many processes it reached.
 *
 * @category System
 */
export function kill(signal?: Scalar, ...pids: Scalar[]): number {
  const [, minus, given] = /^(-?)(?:SIG)?(.*)/s.exec(str(signal))!;
  const number = looksLikeNumber(given) ? integer(given) : given === 'ZERO' ? 0 : SIGNAL_NUMBERS[given];
  if (number === undefined) return (noteFailure('EINVAL'), 0);
  const name = signalName(number);
  return pids.map(integer).filter((pid) => {
    if (pid === process.pid && name && !minus) return (raise(name), true);
    // To the program, a child is there until it has been waited for.
    if (children.get(pid)?.status !== undefined) return !ignoresChildren();
    if (isWindows && number) return endOnWindows(pid, Boolean(minus));
    return succeeds(() => process.kill(minus ? -pid : pid, number)) || (!minus && children.has(pid));
  }).length;
}
declare('kill', kill, { gives: NATURAL });
