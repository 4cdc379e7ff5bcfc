// Changes to the file system. A failure sets `special.osError`.
import * as fs from 'node:fs';
import { declare } from '../declarations.js';
import { BOOLEAN, NATURAL, STRING, UNDEFINED } from '../value-kinds.js';
import { integer, type Scalar } from '../language/scalars.js';
import { ENV, succeeds, trySystem } from '../language/special.js';
import { stateIfHandle } from './file-tests.js';
import { programPath, systemPath } from './system-path.js';
import { fail } from './thread/link.js';

function countDone(
  files: Scalar[],
  byPath: (path: fs.PathLike) => unknown,
  byDescriptor?: (descriptor: number) => unknown,
): number {
  const change = (file: Scalar): unknown => {
    const state = stateIfHandle(file);
    if (state?.folder || !state || !byDescriptor) return byPath(systemPath(state?.folder?.path ?? file));
    return byDescriptor(state.open.device.descriptor ?? fail('EBADF'));
  };
  return files.filter((file) => succeeds(() => change(file))).length;
}

/**
 * `unlink`. Returns how many files went.
 *
 * @category Files
 */
export function unlink(...paths: Scalar[]): number {
  return countDone(paths, fs.unlinkSync);
}

/**
 * `chmod`. Returns how many files changed.
 *
 * @category Files
 */
export function chmod(mode?: Scalar, ...files: Scalar[]): number {
  const bits = integer(mode) & 0o7777;
  return countDone(
    files,
    (path) => fs.chmodSync(path, bits),
    (open) => fs.fchmodSync(open, bits),
  );
}

/**
 * `chown`, for which -1 leaves the user or the group as it is. Returns how many files changed.
 *
 * @category Files
 */
export function chown(user?: Scalar, group?: Scalar, ...files: Scalar[]): number {
  const owners = [integer(user), integer(group)] as const;
  return countDone(
    files,
    (path) => fs.chownSync(path, ...owners),
    (open) => fs.fchownSync(open, ...owners),
  );
}

/**
 * `utime`, for which two undefined times mean now. Returns how many files changed.
 *
 * @category Files
 */
export function utime(accessed?: Scalar, changed?: Scalar, ...files: Scalar[]): number {
  const isNow = accessed === undefined && changed === undefined;
  const [first, second] = [accessed, changed].map(
    (time) => new Date(isNow ? Date.now() : integer(time) * 1000),
  );
  return countDone(
    files,
    (path) => fs.utimesSync(path, first, second),
    (open) => fs.futimesSync(open, first, second),
  );
}

/**
 * `truncate`, of a path or a handle.
 *
 * @category Files
 */
export function truncate(file: Scalar, size: Scalar): Scalar {
  const length = (): number => (integer(size) < 0 ? fail('EINVAL') : integer(size));
  trySystem(() => stateIfHandle(file)?.stream?.settle());
  const count = countDone(
    [file],
    (path) => fs.truncateSync(path, length()),
    (open) => fs.ftruncateSync(open, length()),
  );
  return count ? true : undefined;
}
declare('truncate', truncate, { takes: '*$', gives: BOOLEAN | UNDEFINED });

/**
 * `mkdir`
 *
 * @category Files
 */
export function mkdir(path: Scalar, mode: Scalar = 0o777): number {
  return countDone([path], (name) => fs.mkdirSync(name, integer(mode)));
}

/**
 * `rmdir`
 *
 * @category Files
 */
export function rmdir(path: Scalar): number {
  return countDone([path], fs.rmdirSync);
}

function enter(path: fs.PathLike): void {
  if (typeof path === 'string') return process.chdir(path);
  // Node takes only UTF-8 here, so any other name is reached through a descriptor.
  const descriptor = fs.openSync(path, 'r');
  try {
    process.chdir(`/dev/fd/${descriptor}`);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * `chdir`. With no folder it goes home.
 *
 * @category Files
 */
export function chdir(...given: Scalar[]): number {
  return countDone(given.length ? given.slice(0, 1) : [ENV.HOME ?? ENV.LOGDIR ?? ENV.USERPROFILE], enter);
}

/**
 * `rename`
 *
 * @category Files
 */
export function rename(from: Scalar, to: Scalar): number {
  return countDone([from], (name) => fs.renameSync(name, systemPath(to)));
}

/**
 * `link`
 *
 * @category Files
 */
export function link(from: Scalar, to: Scalar): number {
  return countDone([from], (name) => fs.linkSync(name, systemPath(to)));
}

/**
 * `symlink`
 *
 * @category Files
 */
export function symlink(target: Scalar, path: Scalar): number {
  return countDone([target], (name) => fs.symlinkSync(name, systemPath(path)));
}

/**
 * `readlink`
 *
 * @category Files
 */
export function readlink(path: Scalar): Scalar {
  return trySystem(() => programPath(fs.readlinkSync(systemPath(path), 'buffer')));
}
declare('readlink', readlink, { gives: STRING | UNDEFINED });

/**
 * `umask`. Returns what it was.
 *
 * @category Files
 */
export function umask(mask?: Scalar): number {
  const before = process.umask(0o777);
  process.umask(mask === undefined ? before : integer(mask) & 0o777);
  return before;
}

const COUNTING = { unlink, chmod, chown, utime, mkdir, rmdir, chdir, rename, link, symlink, umask };
for (const [name, sub] of Object.entries(COUNTING)) declare(name, sub, { gives: NATURAL });
