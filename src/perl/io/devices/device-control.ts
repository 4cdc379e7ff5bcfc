// `flock` and `fcntl`, which Node does not have.
import { constants } from 'node:fs';
import { loadForWindows } from '../../../host/packages.js';
import { isWindows } from '../../../host/process.js';
import type * as windowsLocks from '../../../host/win32-locks.js';
import { die } from '../../language/errors.js';
import { run } from '../processes/children.js';
import type { Stream } from '../stream.js';
import { fail } from '../thread/link.js';
import { allocate, descriptors, slotAt } from './descriptors.js';
import { FileDevice } from './device.js';

export const LOCKS = { LOCK_SH: 1, LOCK_EX: 2, LOCK_NB: 4, LOCK_UN: 8 };
export const CONTROLS = { F_DUPFD: 0, F_GETFD: 1, F_SETFD: 2, F_GETFL: 3, F_SETFL: 4, FD_CLOEXEC: 1 };

const LOCK_OPTIONS = new Map([
  [LOCKS.LOCK_SH, '-s'],
  [LOCKS.LOCK_EX, '-x'],
  [LOCKS.LOCK_UN, '-u'],
]);
const LOCK_IN_PERL = 'open my $h, $ARGV[0], 3 or exit 2; exit !flock $h, $ARGV[1]';
const FIRST_PATH = process.env.PATH;

/** A lock belongs to the open file, so a child can take it for us on a descriptor that it inherits. */
export function lock({ device }: Stream, operation: number): void {
  const option = LOCK_OPTIONS.get(operation & ~LOCKS.LOCK_NB) ?? fail('EINVAL');
  if (isWindows) {
    const { lockFile } = loadForWindows('win32-locks') as typeof windowsLocks;
    const kind = option === '-s' ? 'shared' : option === '-x' ? 'exclusive' : 'none';
    if (!lockFile(device.descriptor ?? fail('EBADF'), kind, !(operation & LOCKS.LOCK_NB)))
      fail('EWOULDBLOCK');
    return;
  }
  const lent = new FileDevice(device.access, device.descriptor ?? fail('EBADF'));
  const ways = [
    ['flock', option, ...(operation & LOCKS.LOCK_NB ? ['-n'] : []), '3'],
    ['perl', '-e', LOCK_IN_PERL, device.access.canRead ? '<&=' : '>&=', String(operation)],
  ];
  for (const argv of ways) {
    let status: number;
    try {
      status = run(
        { program: argv[0], argv },
        { devices: { 3: lent }, isSecret: true, searchPath: FIRST_PATH },
      );
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
      throw error;
    }
    return status ? fail(status === 1 << 8 ? 'EAGAIN' : 'ENOLCK') : undefined;
  }
  die('flock needs the program "flock", or else "perl", and neither was found');
}

export function control({ descriptor, device }: Stream, command: number, value: number): number {
  const { O_RDWR, O_WRONLY, O_APPEND, O_NONBLOCK } = constants;
  const { canRead, canWrite, appends } = device.access;
  const slot = slotAt(descriptor);
  switch (command) {
    case CONTROLS.F_DUPFD:
      while (descriptors[value]) value++;
      return allocate(device, value);
    case CONTROLS.F_GETFD:
      return slot.isInherited ? 0 : CONTROLS.FD_CLOEXEC;
    case CONTROLS.F_SETFD:
      slot.isInherited = !(value & CONTROLS.FD_CLOEXEC);
      return 0;
    case CONTROLS.F_GETFL:
      return (
        (canWrite ? (canRead ? O_RDWR : O_WRONLY) : 0) |
        (appends ? O_APPEND : 0) |
        (device.isBlocking ? 0 : O_NONBLOCK)
      );
    case CONTROLS.F_SETFL:
      if (value & O_APPEND && !appends) die('fcntl cannot turn O_APPEND on');
      device.isBlocking = !(value & O_NONBLOCK);
      return 0;
    default:
      return die(`fcntl with the command ${command} is not supported`);
  }
}
