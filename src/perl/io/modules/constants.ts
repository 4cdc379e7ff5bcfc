// Fcntl and Errno, and the same constants in POSIX.
import { constants as fileConstants } from 'node:fs';
import { constants } from 'node:os';
import { isWindows } from '../../../host/process.js';
import { declare, declareConstants, declareModule } from '../../declarations.js';
import { BOOLEAN, NATURAL } from '../../value-kinds.js';
import { integer, type Scalar } from '../../language/scalars.js';
import { CONTROLS, LOCKS } from '../devices/device-control.js';
import { O_BINARY } from '../opening.js';

function startingWith(prefix: string): Record<string, number> {
  return Object.fromEntries(Object.entries(fileConstants).filter(([name]) => name.startsWith(prefix)));
}

const SEEKS = { SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2 };
const OPENING = { ...startingWith('O_'), ...CONTROLS, O_ACCMODE: 3 };
const { S_IFMT, ...TYPES } = startingWith('S_IF');
const PERMISSIONS = {
  ...startingWith('S_IR'),
  ...startingWith('S_IW'),
  ...startingWith('S_IX'),
  S_ISUID: 0o4000,
  S_ISGID: 0o2000,
};
const ERRORS: Record<string, number> = { ...constants.errno };

declareConstants(
  'Fcntl',
  { ...OPENING, O_NDELAY: fileConstants.O_NONBLOCK, O_BINARY, O_TEXT: isWindows ? 0x4000 : 0 },
  { isExported: true },
);
declareConstants('Fcntl', LOCKS, { tags: ['flock'] });
declareConstants('Fcntl', SEEKS, { tags: ['seek'] });
declareConstants('Fcntl', { ...TYPES, ...PERMISSIONS, S_ISVTX: 0o1000, _S_IFMT: S_IFMT }, { tags: ['mode'] });
declareConstants('IO::File', { ...OPENING, ...SEEKS }, { isExported: true });
declareConstants('FileHandle', OPENING, { isExported: true });
declareConstants('IO::Seekable', SEEKS, { isExported: true });
declareConstants('IO::Handle', SEEKS);
declareConstants('Errno', ERRORS, { tags: ['POSIX'] });
declareModule('IO');

const POSIX_HEADERS = {
  fcntl_h: OPENING,
  sys_stat_h: PERMISSIONS,
  errno_h: ERRORS,
  signal_h: { ...constants.signals },
  unistd_h: {
    ...SEEKS,
    STDIN_FILENO: 0,
    STDOUT_FILENO: 1,
    STDERR_FILENO: 2,
    F_OK: 0,
    X_OK: 1,
    W_OK: 2,
    R_OK: 4,
  },
};
for (const [tag, values] of Object.entries(POSIX_HEADERS))
  declareConstants('POSIX', values, { isExported: true, tags: [tag] });

function isOfType(name: string): (mode: Scalar) => boolean {
  return (mode) => (integer(mode) & S_IFMT) === TYPES[name];
}

/**
 * What Fcntl tells from a file's mode.
 *
 * @category Files
 */
export const fileMode = {
  /** `S_ISREG` */
  isFile: isOfType('S_IFREG'),
  /** `S_ISDIR` */
  isDirectory: isOfType('S_IFDIR'),
  /** `S_ISLNK` */
  isLink: isOfType('S_IFLNK'),
  /** `S_ISFIFO` */
  isPipe: isOfType('S_IFIFO'),
  /** `S_ISSOCK` */
  isSocket: isOfType('S_IFSOCK'),
  /** `S_ISBLK` */
  isBlockDevice: isOfType('S_IFBLK'),
  /** `S_ISCHR` */
  isCharacterDevice: isOfType('S_IFCHR'),
  /** `S_IFMT` */
  type: (mode: Scalar = S_IFMT): number => integer(mode) & S_IFMT,
  /** `S_IMODE` */
  permissions: (mode: Scalar): number => integer(mode) & 0o7777,
};

const { isFile, isDirectory, isLink, isPipe, isSocket, isBlockDevice, isCharacterDevice } = fileMode;
const ON_MODE = { takes: ';$', tags: ['mode'], isPure: true };
for (const [name, test] of Object.entries({
  REG: isFile,
  DIR: isDirectory,
  LNK: isLink,
  FIFO: isPipe,
  SOCK: isSocket,
  BLK: isBlockDevice,
  CHR: isCharacterDevice,
})) {
  declare(`Fcntl::S_IS${name}`, test, { ...ON_MODE, gives: BOOLEAN });
  if (test !== isLink && test !== isSocket)
    declare(`POSIX::S_IS${name}`, test, {
      ...ON_MODE,
      gives: BOOLEAN,
      isExported: true,
      tags: ['sys_stat_h', 'fcntl_h'],
    });
}
declare('Fcntl::S_IFMT', fileMode.type, { ...ON_MODE, gives: NATURAL });
declare('Fcntl::S_IMODE', fileMode.permissions, { ...ON_MODE, gives: NATURAL });
