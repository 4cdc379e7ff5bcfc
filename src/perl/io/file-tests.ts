// `stat` and the file tests. A failure sets `special.osError`.
import * as fs from 'node:fs';
import { isatty } from 'node:tty';
import { isWindows } from '../../host/process.js';
import { declare } from '../declarations.js';
import { BOOLEAN, NATURAL, NUMBER, UNDEFINED, WORD } from '../value-kinds.js';
import { isReference, type Scalar, str } from '../language/scalars.js';
import { noteFailure, special, trySystem } from '../language/special.js';
import { textMode } from '../language/text-mode.js';
import { readBytes } from './devices/device.js';
import { findHandle, type HandleState, stateOf } from './handle-state.js';
import { systemPath } from './system-path.js';
import { decodeWith, UTF8 } from './text/encodings.js';

const SECONDS_IN_DAY = 86_400;

function seconds(milliseconds: number): number {
  return Math.floor(milliseconds / 1000);
}

/** A file, and what was found out about it. */
class Tested {
  constructor(
    readonly file: Scalar,
    readonly stats?: fs.Stats,
  ) {}
}

let latest = new Tested('');

/** Where a function takes a path or a handle, text is always a path. */
export function stateIfHandle(file: Scalar): HandleState | undefined {
  return isReference(file) && findHandle(file) ? stateOf(file) : undefined;
}

function statsOf(file: Scalar, read: (path: fs.PathLike) => fs.Stats = fs.statSync): fs.Stats | undefined {
  if (file instanceof Tested) return file.stats ?? void noteFailure('EBADF');
  const state = stateIfHandle(file);
  const path = state ? state.folder?.path : (file ?? '');
  latest = new Tested(
    file,
    trySystem(() => (path === undefined ? state!.open.device.stats() : read(systemPath(path)))),
  );
  return latest.stats;
}

type Test = (file: Scalar) => Scalar;

/** Of a file that is not there, the answer is undefined. */
function testing(check: (stats: fs.Stats) => boolean, read?: (path: fs.PathLike) => fs.Stats): Test {
  return (file) => {
    const stats = statsOf(file, read);
    return stats ? check(stats) : textMode.isPerls ? undefined : false;
  };
}

/** @param bit As it is for all users: 4, 2 or 1. */
function allowing(bit: number, isReal = false): Test {
  return testing((stats) => {
    const [user, group] = isReal
      ? [process.getuid?.(), process.getgid?.()]
      : [process.geteuid?.(), process.getegid?.()];
    if (isWindows)
      return (
        stats.isDirectory() ||
        (bit === 1 ? /\.(exe|com|bat|cmd)$/i.test(str(latest.file)) : Boolean(stats.mode & bit))
      );
    if (!user) return bit !== 1 || stats.isDirectory() || Boolean(stats.mode & 0o111);
    const isInGroup = stats.gid === group || process.getgroups!().includes(stats.gid);
    return Boolean(stats.mode & (bit << (stats.uid === user ? 6 : isInGroup ? 3 : 0)));
  });
}

function ageBy(time: 'mtimeMs' | 'atimeMs' | 'ctimeMs'): Test {
  return (file) => {
    const stats = statsOf(file);
    return stats && (special.startTime - seconds(stats[time])) / SECONDS_IN_DAY;
  };
}

const SAMPLE = 512;

function sampleOf(file: Scalar): string {
  const stream = stateIfHandle(file)?.open;
  if (stream) {
    const text = stream.read(SAMPLE);
    stream.unread(text);
    return text;
  }
  const descriptor = fs.openSync(systemPath(file), 'r');
  try {
    return readBytes(descriptor, SAMPLE);
  } finally {
    fs.closeSync(descriptor);
  }
}

function looksLikeText(sample: string): boolean {
  const [, rest] = decodeWith(UTF8, sample, (_, isStump) => (isStump ? '' : undefined));
  if (!rest && /[\x80-\xff]/.test(sample)) return true;
  // eslint-disable-next-line no-control-regex -- Text may have a backspace or an escape.
  return !sample.includes('\0') && 3 * sample.replace(/[ -~\b\t\n\f\r\x1b]/g, '').length <= sample.length;
}

/** An empty file is both text and binary. */
function looking(isText: boolean): Test {
  return (file) => {
    const stats = statsOf(file);
    if (stats?.isDirectory()) return !isText;
    const sample = stats && trySystem(() => sampleOf(latest.file));
    if (sample === undefined) return textMode.isPerls ? undefined : false;
    return !sample || looksLikeText(sample) === isText;
  };
}

/**
 * The file tests. Each takes a path, a handle, or `fileTest.latest()`.
 *
 * @category Files
 */
export const fileTest = {
  /** `_`: the file of the latest test or `stat`. */
  latest: (): Scalar => latest,
  /** `-e` */
  exists: testing(() => true),
  /** `-f` */
  isFile: testing((stats) => stats.isFile()),
  /** `-d` */
  isDirectory: testing((stats) => stats.isDirectory()),
  /** `-l` */
  isLink: testing((stats) => stats.isSymbolicLink(), fs.lstatSync),
  /** `-p` */
  isPipe: testing((stats) => stats.isFIFO()),
  /** `-S` */
  isSocket: testing((stats) => stats.isSocket()),
  /** `-b` */
  isBlockDevice: testing((stats) => stats.isBlockDevice()),
  /** `-c` */
  isCharacterDevice: testing((stats) => stats.isCharacterDevice()),
  /** `-t` */
  isTerminal: (file: Scalar = 'STDIN'): Scalar =>
    stateOf(file).attempt(({ device }) => isatty(device.descriptor ?? -1)),
  /** `-r` */
  isReadable: allowing(4),
  /** `-w` */
  isWritable: allowing(2),
  /** `-x` */
  isExecutable: allowing(1),
  /** `-o` */
  isOwned: testing(({ uid }) => uid === (process.geteuid?.() ?? uid)),
  /** `-R` */
  isReallyReadable: allowing(4, true),
  /** `-W` */
  isReallyWritable: allowing(2, true),
  /** `-X` */
  isReallyExecutable: allowing(1, true),
  /** `-O` */
  isReallyOwned: testing(({ uid }) => uid === (process.getuid?.() ?? uid)),
  /** `-u` */
  setsUser: testing(({ mode }) => Boolean(mode & 0o4000)),
  /** `-g` */
  setsGroup: testing(({ mode }) => Boolean(mode & 0o2000)),
  /** `-k` */
  isSticky: testing(({ mode }) => Boolean(mode & 0o1000)),
  /** `-z` */
  isEmpty: testing(({ size }) => size === 0),
  /** `-T` */
  isText: looking(true),
  /** `-B` */
  isBinary: looking(false),
  /** `-s` */
  size(file: Scalar): Scalar {
    const size = statsOf(file)?.size;
    return size === 0 ? (textMode.isPerls ? '' : undefined) : size;
  },
  /** `-M`: days from the last change to the start of the program. */
  age: ageBy('mtimeMs'),
  /** `-A` */
  accessAge: ageBy('atimeMs'),
  /** `-C` */
  inodeAge: ageBy('ctimeMs'),
};

const QUESTIONS = {
  e: 'exists',
  f: 'isFile',
  d: 'isDirectory',
  l: 'isLink',
  p: 'isPipe',
  S: 'isSocket',
  b: 'isBlockDevice',
  c: 'isCharacterDevice',
  t: 'isTerminal',
  r: 'isReadable',
  w: 'isWritable',
  x: 'isExecutable',
  o: 'isOwned',
  R: 'isReallyReadable',
  W: 'isReallyWritable',
  X: 'isReallyExecutable',
  O: 'isReallyOwned',
  u: 'setsUser',
  g: 'setsGroup',
  k: 'isSticky',
  z: 'isEmpty',
  T: 'isText',
  B: 'isBinary',
} as const;
for (const [letter, name] of Object.entries(QUESTIONS))
  declare(`-${letter}`, fileTest[name], { gives: BOOLEAN | UNDEFINED });
for (const [letter, name] of Object.entries({ M: 'age', A: 'accessAge', C: 'inodeAge' } as const))
  declare(`-${letter}`, fileTest[name], { gives: NUMBER | UNDEFINED });
declare('-s', fileTest.size, { gives: NATURAL | WORD | UNDEFINED });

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

/**
 * `lstat` in scalar context.
 *
 * @category Files
 */
export function canLstat(file: Scalar): boolean {
  return lstat(file).length > 0;
}

/**
 * `stat` in scalar context.
 *
 * @category Files
 */
export function canStat(file: Scalar): boolean {
  return stat(file).length > 0;
}
declare('stat', stat, { gives: NUMBER, inScalar: canStat });
declare('lstat', lstat, { gives: NUMBER, inScalar: canLstat });
