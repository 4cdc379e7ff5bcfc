// File::Copy.
import * as fs from 'node:fs';
import { Ref } from '../../../values/ref.js';
import { declare, declareModule } from '../../declarations.js';
import { handle } from '../../io/handles.js';
import { read } from '../../io/index.js';
import { systemPath } from '../../io/system-path.js';
import { NATURAL } from '../../value-kinds.js';
import { die, warn } from '../../language/errors.js';
import { reftype, type Scalar, str } from '../../language/scalars.js';
import { ERRNO, succeeds } from '../../language/special.js';
import { basename } from './file-basename.js';
import { catfile } from './file-spec.js';

declareModule('File::Copy', { version: '2.39' });

const CHUNK = 1 << 20;

function isHandle(value: Scalar): boolean {
  return /^(GLOB|IO)$/.test(str(reftype(value)));
}

function statsOf(path: Scalar): fs.Stats | undefined {
  try {
    return isHandle(path) ? undefined : fs.statSync(systemPath(path));
  } catch {
    return undefined;
  }
}

function destination(from: Scalar, to: Scalar): Scalar {
  const goesInside = !isHandle(from) && statsOf(to)?.isDirectory() && !statsOf(from)?.isDirectory();
  return goesInside ? catfile(to, basename(from)) : to;
}

function nextChunk(source: Scalar): Buffer {
  if (typeof source === 'number') {
    const bytes = Buffer.allocUnsafe(CHUNK);
    return bytes.subarray(0, fs.readSync(source, bytes));
  }
  const text = new Ref<Scalar>('');
  read(handle(source), text, CHUNK);
  return Buffer.from(text.value, 'latin1');
}

function pour(from: Scalar, to: Scalar, mode: number): void {
  const opened: number[] = [];
  const open = (file: Scalar, flags: string): Scalar =>
    isHandle(file) ? file : opened[opened.push(fs.openSync(systemPath(file), flags, mode)) - 1];
  try {
    const [source, sink] = [open(from, 'r'), open(to, 'w')];
    for (let bytes; (bytes = nextChunk(source)).length;) {
      if (typeof sink === 'number') fs.writeFileSync(sink, bytes);
      else handle(sink).printf('%s', bytes.toString('latin1'));
    }
  } finally {
    for (const descriptor of opened) fs.closeSync(descriptor);
  }
}

function copied(args: Scalar[], mode = 0o666): number {
  if (args.length < 2 || args.length > 3) die('Usage: copy(FROM, TO [, BUFFERSIZE]) ');
  const [from, to] = [args[0], destination(args[0], args[1])];
  const [source, target] = [from, to].map(statsOf);
  const isSame = source && !source.isFIFO() && source.dev === target?.dev && source.ino === target.ino;
  if (isSame) warn(`'${str(from)}' and '${str(to)}' are identical (not copied)`);
  return Number(!isSame && succeeds(() => pour(from, to, mode)));
}

/**
 * `File::Copy::copy`, from a file or a handle to a file, a folder or a handle.
 *
 * @category Files
 */
export function copyFile(...fromAndTo: Scalar[]): number {
  return copied(fromAndTo);
}
declare('File::Copy::copy', copyFile, { gives: NATURAL, isExported: true });

/**
 * `File::Copy::cp`: {@link copyFile}, but a new file gets the permissions of the old.
 *
 * @category Files
 */
export function cp(...fromAndTo: Scalar[]): number {
  return copied(fromAndTo, statsOf(fromAndTo[0])?.mode);
}
declare('File::Copy::cp', cp, { gives: NATURAL });

/**
 * `File::Copy::move`
 *
 * @category Files
 */
export function moveFile(...fromAndTo: Scalar[]): number {
  if (fromAndTo.length !== 2) die('Usage: move(FROM, TO) ');
  const [from, to] = fromAndTo.map(str).with(1, destination(str(fromAndTo[0]), str(fromAndTo[1])));
  if (succeeds(() => fs.renameSync(systemPath(from), systemPath(to)))) return 1;
  const stats = statsOf(from);
  const finish = (): void => {
    fs.utimesSync(systemPath(to), stats!.atime, stats!.mtime);
    fs.unlinkSync(systemPath(from));
  };
  return Number(Boolean(ERRNO.EXDEV && stats?.isFile() && cp(from, to)) && succeeds(finish));
}
declare('File::Copy::move', moveFile, { gives: NATURAL, isExported: true });
declare('File::Copy::mv', moveFile, { gives: NATURAL });
