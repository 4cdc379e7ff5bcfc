// `fork`, for a child that goes straight to `exec`, and `exec` itself.
import { loop } from '../../../core/loop/loop.js';
import { declare } from '../../declarations.js';
import { BOOLEAN } from '../../value-kinds.js';
import { caught, reporting } from '../../language/errors.js';
import { Unwinding } from '../../language/jumps.js';
import { type Hash, integer, type Scalar, str } from '../../language/scalars.js';
import { special, trySystem } from '../../language/special.js';
import { branchDescriptors, closeDescriptor, descriptors } from '../devices/descriptors.js';
import { current } from '../handle-state.js';
import { fail } from '../thread/link.js';
import { kill, reap, start } from './children.js';
import { type Command, commandOf, shellCommand } from './shell-commands.js';
import { alarm, sendToSelf, SIG, SIGNAL_NUMBERS, signalName } from './signals.js';

/** Leaves the statements of a child, which goes on as the process `pid`. */
class Departure extends Unwinding {
  constructor(readonly pid: number) {
    super('a child has left');
  }
}

function restore(holder: Hash, saved: Hash): void {
  for (const key of Object.keys(holder)) if (!(key in saved)) delete holder[key];
  for (const key of Object.keys(saved)) if (holder[key] !== saved[key]) holder[key] = saved[key];
}

/** Returns the function that undoes all that a child may change in this process. */
function branch(): () => void {
  const { child, selected } = current;
  const [folder, environment, handlers] = [process.cwd(), { ...process.env }, { ...SIG }];
  const { osError, childStatus, evalError } = special;
  const mask = process.umask(0);
  process.umask(mask);
  const undo = [branchDescriptors()];
  current.child = { undo, isDetached: false };
  return () => {
    for (const step of undo.reverse()) step();
    Object.assign(current, { child, selected });
    Object.assign(special, { osError, childStatus, evalError });
    restore(process.env, environment);
    restore(SIG, handlers);
    process.umask(mask);
    process.chdir(folder);
  };
}

/** A real child, so that it has a pid and can be waited for. */
function childThatEnds(status: Scalar): number {
  return start(shellCommand(`exit ${integer(status) & 255}`));
}

/**
 * `fork`, given the statements of a child that goes straight to `exec`. They run at once, in this process.
 * What they do to handles, the folder, `ENV`, `SIG` and the umask is undone afterwards. Returns the child's pid.
 *
 * @category System
 */
export function fork(child: () => unknown): Scalar {
  const rejoin = branch();
  try {
    child();
    return childThatEnds(0);
  } catch (error) {
    if (error instanceof Departure) return error.pid;
    const status = integer(special.osError) || integer(special.childStatus) >> 8;
    reporting.write(str(caught(error)));
    return childThatEnds(status > 0 ? status : 255);
  } finally {
    rejoin();
  }
}

/**
 * Stands for a `fork` that cannot be made here. It gives `undefined`, and `$!` says that it is not implemented.
 *
 * @category System
 */
export function failedFork(): Scalar {
  return trySystem(() => fail('ENOSYS'));
}

/**
 * Ends the child of a {@link fork} with this status. Anywhere else it does nothing.
 *
 * @category System
 */
export function leaveChild(status: Scalar): void {
  if (current.child) throw new Departure(childThatEnds(status));
}

/**
 * `POSIX::_exit`: ends the program, or the child of a {@link fork}, with no `END` blocks.
 *
 * @category System
 */
export function exitAtOnce(status?: Scalar): never {
  leaveChild(status);
  process.removeAllListeners('exit');
  process.exit(integer(status) & 255);
}
declare('POSIX::_exit', exitAtOnce, { takes: '$', isExported: true, tags: ['unistd_h'] });

/** Node cannot become another program, so it stays behind as a shell would, with nothing open. */
function standIn(pid: number): never {
  for (const display of loop.displays) display.close();
  descriptors.forEach((slot, number) => slot && closeDescriptor(number));
  for (const name of Object.keys(SIGNAL_NUMBERS)) delete SIG[name];
  for (const name of ['HUP', 'INT', 'TERM']) SIG[name] = () => kill(name, pid);
  alarm(0);
  const status = reap(pid);
  const signal = signalName(status & 127);
  if (signal && delete SIG[signal]) sendToSelf(signal);
  exitAtOnce(status >> 8);
}

function become(command: Command): boolean {
  const pid = trySystem(() => start(command, { isDetached: current.child?.isDetached }));
  if (pid === undefined) return false;
  if (current.child) throw new Departure(pid);
  standIn(pid);
}

/**
 * `exec`. It returns only if the command cannot start. Outside a {@link fork}, the program closes its windows,
 * waits for the command, and ends with its status.
 *
 * @category System
 */
export function exec(...words: Scalar[]): boolean {
  return become(commandOf(words));
}
declare('exec', exec, { gives: BOOLEAN });

/**
 * `exec { PROGRAM } LIST`
 *
 * @category System
 */
export function execAs(program: Scalar, ...argv: Scalar[]): boolean {
  return become({ program: str(program), argv: argv.map(str) });
}
