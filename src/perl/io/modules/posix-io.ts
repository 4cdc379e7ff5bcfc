// What POSIX has for processes and descriptors.
import { accessSync, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { isatty as isTerminal } from 'node:tty';
import { declare, declareConstants } from '../../declarations.js';
import { NATURAL } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { integer, looksLikeNumber, type Scalar, str } from '../../language/scalars.js';
import { special, trySystem } from '../../language/special.js';
import { allocate, closeDescriptor, descriptors, slotAt } from '../devices/descriptors.js';
import { umask } from '../file-functions.js';
import { current, stateOf } from '../handle-state.js';
import { run, WNOHANG } from '../processes/children.js';
import { commandOf } from '../processes/shell-commands.js';
import { systemPath } from '../system-path.js';
import { fail } from '../thread/link.js';

const IN_SYS_WAIT_H = { isExported: true, tags: ['sys_wait_h'] };
const IN_UNISTD_H = { isExported: true, tags: ['unistd_h'] };
const STOPPED = 0x7f;

declareConstants('POSIX', { WNOHANG, WUNTRACED: 2 }, IN_SYS_WAIT_H);

/**
 * What POSIX tells from a status such as `$?`.
 *
 * @category System
 */
export const waitStatus = {
  /** Whether it ended by itself. */
  WIFEXITED: (status: Scalar): number => Number(!(integer(status) & 0x7f)),
  /** The status that it ended with. */
  WEXITSTATUS: (status: Scalar): number => (integer(status) >> 8) & 0xff,
  /** Whether a signal ended it. */
  WIFSIGNALED: (status: Scalar): number => Number(![0, STOPPED].includes(integer(status) & 0x7f)),
  /** That signal. */
  WTERMSIG: (status: Scalar): number => integer(status) & 0x7f,
  /** Whether a signal stopped it. */
  WIFSTOPPED: (status: Scalar): number => Number((integer(status) & 0xff) === STOPPED),
  /** That signal. */
  WSTOPSIG: (status: Scalar): number => (integer(status) >> 8) & 0xff,
};
for (const [name, sub] of Object.entries(waitStatus))
  declare(`POSIX::${name}`, sub, { ...IN_SYS_WAIT_H, takes: '$', gives: NATURAL, isPure: true });

/** As POSIX gives the result of a system call. */
function outcome(call: () => number | void): Scalar {
  return trySystem(() => call() || '0 but true');
}

/**
 * `POSIX::setsid` and `setpgrp`, in the child of a {@link fork}: its program leads a new session and group.
 *
 * @category System
 */
export function setsid(...ids: Scalar[]): number {
  if (!current.child || ids.some((id) => integer(id) && integer(id) !== process.pid))
    die('A new session or process group is supported only for the child of a fork');
  current.child.isDetached = true;
  return 1;
}
declare('POSIX::setsid POSIX::setpgid', setsid, { ...IN_UNISTD_H, gives: NATURAL });
declare('setpgrp', setsid, { gives: NATURAL });

/**
 * `POSIX::dup`
 *
 * @category Files
 */
export function dup(descriptor: Scalar): Scalar {
  return outcome(() => allocate(slotAt(integer(descriptor)).device));
}

/**
 * `POSIX::dup2`
 *
 * @category Files
 */
export function dup2(from: Scalar, to: Scalar): Scalar {
  return outcome(() => {
    const number = allocate(slotAt(integer(from)).device, integer(to) < 0 ? fail('EBADF') : integer(to));
    slotAt(number).isInherited = true;
    return number;
  });
}

/**
 * `POSIX::close`
 *
 * @category Files
 */
export function closeNumbered(descriptor: Scalar): Scalar {
  return outcome(() => closeDescriptor(integer(descriptor)));
}
declare('POSIX::close', closeNumbered, { takes: '$' });

/**
 * `POSIX::isatty`, of a descriptor or a handle.
 *
 * @category Files
 */
export function isatty(given: Scalar): boolean {
  const number = looksLikeNumber(given) ? integer(given) : stateOf(given).stream?.descriptor;
  return isTerminal(descriptors[number ?? -1]?.device.descriptor ?? -1);
}

/**
 * `POSIX::access`
 *
 * @category Files
 */
export function access(path: Scalar, mode: Scalar): Scalar {
  return outcome(() => accessSync(systemPath(path), integer(mode)));
}

/**
 * `POSIX::mkfifo`, by the program of that name.
 *
 * @category Files
 */
export function mkfifo(path: Scalar, mode: Scalar): Scalar {
  return outcome(() => {
    if (existsSync(systemPath(path))) fail('EEXIST');
    accessSync(systemPath(dirname(str(path))), 2);
    const permissions = (integer(mode) & ~umask() & 0o777).toString(8);
    if (
      run(commandOf(['mkfifo', '-m', permissions, '--', path]), { isSecret: true, devices: { 2: undefined } })
    )
      fail('EPERM');
  });
}
for (const [name, sub] of Object.entries({ dup, dup2, isatty, access }))
  declare(`POSIX::${name}`, sub, IN_UNISTD_H);
declare('POSIX::mkfifo', mkfifo, { isExported: true, tags: ['sys_stat_h'] });

/**
 * `POSIX::errno`
 *
 * @category System
 */
export function errno(): number {
  return integer(special.osError);
}
declare('POSIX::errno', errno, { takes: '', gives: NATURAL, isExported: true, tags: ['errno_h'] });
