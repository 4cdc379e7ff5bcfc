// File tests, and changes to the file system. A failure sets `special.osError`.
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { FileHandle } from '../io/handles.js';
import { num, str } from '../language/scalars.js';
import { special, succeeds, trySystem } from '../language/special.js';
import type { Scalar } from '../language/scalars.js';

const SECONDS_IN_DAY = 86_400;

function seconds(milliseconds: number): number {
  return Math.floor(milliseconds / 1000);
}

/** A file, and what was found out about it. */
class Tested {
  constructor(
    readonly path: string,
    readonly stats: fs.Stats | undefined,
  ) {}

  toString(): string {
    return this.path;
  }
}

let latest = new Tested('', undefined);

function statsOf(file: Scalar, read: (path: string) => fs.Stats = fs.statSync): fs.Stats | undefined {
  if (file instanceof Tested) return file.stats;
  const stats = trySystem(() => (file instanceof FileHandle ? fs.fstatSync(file.fileno()) : read(str(file))));
  latest = new Tested(str(file), stats);
  return stats;
}

function allows(path: Scalar, mode: number): boolean {
  return statsOf(path) !== undefined && succeeds(() => fs.accessSync(str(path), mode));
}

function isBinary(path: Scalar): boolean | undefined {
  return statsOf(path) && trySystem(() => fs.readFileSync(str(path)).subarray(0, 512).includes(0));
}

/**
 * The file tests.
 *
 * @category Files
 */
export const fileTest = {
  /** `_`: the file of the latest test or `stat`. */
  latest: (): Scalar => latest,
  /** `-e` */
  exists: (path: Scalar): boolean => statsOf(path) !== undefined,
  /** `-f` */
  isFile: (path: Scalar): boolean => statsOf(path)?.isFile() ?? false,
  /** `-d` */
  isDirectory: (path: Scalar): boolean => statsOf(path)?.isDirectory() ?? false,
  /** `-l` */
  isLink: (path: Scalar): boolean => statsOf(path, fs.lstatSync)?.isSymbolicLink() ?? false,
  /** `-r` */
  isReadable: (path: Scalar): boolean => allows(path, fs.constants.R_OK),
  /** `-w` */
  isWritable: (path: Scalar): boolean => allows(path, fs.constants.W_OK),
  /** `-x` */
  isExecutable: (path: Scalar): boolean => allows(path, fs.constants.X_OK),
  /** `-z` */
  isEmpty: (path: Scalar): boolean => statsOf(path)?.size === 0,
  /** `-T` */
  isText: (path: Scalar): boolean => isBinary(path) === false,
  /** `-B` */
  isBinary: (path: Scalar): boolean => isBinary(path) === true,
  /** `-s` */
  size: (path: Scalar): Scalar => statsOf(path)?.size || undefined,
  /** `-M`: days from the last change to the start of the program. */
  age(path: Scalar): Scalar {
    const stats = statsOf(path);
    return stats && (special.startTime - seconds(stats.mtimeMs)) / SECONDS_IN_DAY;
  },
};

function fieldsOf(stats: fs.Stats | undefined): number[] {
  if (!stats) return [];
  const { dev, ino, mode, nlink, uid, gid, rdev, size, atimeMs, mtimeMs, ctimeMs, blksize, blocks } = stats;
  const times = [atimeMs, mtimeMs, ctimeMs].map(seconds);
  return [dev, ino, mode, nlink, uid, gid, rdev, size, ...times, blksize, blocks];
}

/**
 * `stat`: its 13 fields, or none.
 *
 * @category Files
 */
export function stat(file: Scalar): number[] {
  return fieldsOf(statsOf(file));
}

/**
 * `lstat`, which does not follow a symbolic link.
 *
 * @category Files
 */
export function lstat(file: Scalar): number[] {
  return fieldsOf(statsOf(file, fs.lstatSync));
}

function countDone(paths: Scalar[], change: (path: string) => unknown): number {
  return paths.filter((path) => succeeds(() => change(str(path)))).length;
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
export function chmod(mode?: Scalar, ...paths: Scalar[]): number {
  return countDone(paths, (path) => fs.chmodSync(path, num(mode)));
}

/**
 * `mkdir`
 *
 * @category Files
 */
export function mkdir(path: Scalar, mode: Scalar = 0o777): number {
  return countDone([path], (name) => fs.mkdirSync(name, num(mode)));
}

/**
 * `rmdir`
 *
 * @category Files
 */
export function rmdir(path: Scalar): number {
  return countDone([path], fs.rmdirSync);
}

/**
 * `chdir`
 *
 * @category Files
 */
export function chdir(path: Scalar = homedir()): number {
  return countDone([path], (name) => process.chdir(name));
}

/**
 * `rename`
 *
 * @category Files
 */
export function rename(from: Scalar, to: Scalar): number {
  return countDone([from], (name) => fs.renameSync(name, str(to)));
}
