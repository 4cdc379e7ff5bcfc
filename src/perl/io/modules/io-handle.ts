// IO::Handle and the classes for files, folders and pipes. Their methods are those of every handle.
import { WATCH } from '../../../core/loop/stream-watch.js';
import { declareClass, declareModule } from '../../declarations.js';
import { die } from '../../language/errors.js';
import { callContext, results } from '../../language/results.js';
import { blessingOf, isReference, type Scalar, str } from '../../language/scalars.js';
import { special, succeeds } from '../../language/special.js';
import { Glob } from '../../packages/globs.js';
import { objectHooks } from '../../packages/methods.js';
import { stashOf } from '../../packages/stash.js';
import { AS_HANDLE, findHandle, STATE } from '../handle-state.js';
import { FileHandle, handle } from '../handles.js';
import { openTemporary } from '../opening.js';
import { openOn, pipe } from '../system.js';

/**
 * `IO::Handle`
 *
 * @category Files
 */
export class IOHandle extends FileHandle {
  /** A handle that is not open yet. */
  static new(..._args: Scalar[]): Scalar {
    return new this();
  }

  /** A handle on a descriptor, or on a copy of that of another handle. */
  static new_from_fd(source: Scalar, mode: Scalar): Scalar {
    return new this().fdopen(source, mode);
  }
}

/**
 * `IO::Seekable`
 *
 * @category Files
 */
export class IOSeekable extends IOHandle {}

/**
 * `IO::File`
 *
 * @category Files
 */
export class IOFile extends IOSeekable {
  /** With a path, and perhaps a mode and permissions, it is opened, and is `undefined` if that fails. */
  static override new(...args: Scalar[]): Scalar {
    const made = new this();
    const [path, mode, permissions] = args;
    if (!args.length) return made;
    const rest = mode === undefined ? [] : permissions === undefined ? [mode] : [mode, permissions];
    return made.open(path, ...rest) && made;
  }

  /** A file with no name, to write and read. */
  static new_tmpfile(): Scalar {
    const made = new this();
    return succeeds(() => openOn(made, openTemporary())) ? made : undefined;
  }
}

/**
 * The package `FileHandle`, which is `IO::File` by an older name.
 *
 * @category Files
 */
export class IOFileHandle extends IOFile {}

/**
 * `IO::File->new`: an open handle, or else `undefined`.
 *
 * @category Files
 */
export function openFile(path?: Scalar, mode?: Scalar): Scalar {
  return path === undefined ? new IOFile() : IOFile.new(path, mode || undefined);
}

/**
 * `IO::Dir` and `DirHandle`
 *
 * @category Files
 */
export class IODir extends FileHandle {
  /** With a path it is opened, and is `undefined` if that fails. */
  static new(...path: Scalar[]): Scalar {
    const made = new this();
    return !path.length || made.opendir(path[0]) ? made : undefined;
  }

  /** `opendir` */
  override open(path: Scalar): boolean {
    return this.opendir(path);
  }

  /** `readdir`, which asks for its context. */
  override read(): Scalar {
    return callContext() === 'list' ? results(this.readdirAll()) : this.readdir();
  }

  /** `seekdir` */
  override seek(position: Scalar): boolean {
    return this.seekdir(position);
  }

  /** `telldir` */
  override tell(): number {
    return this.telldir();
  }

  /** `rewinddir` */
  rewind(): boolean {
    return this.rewinddir();
  }
}

/**
 * `IO::Pipe`, which becomes one of its two ends.
 *
 * @category Files
 */
export class IOPipe extends IOHandle {
  #ends: FileHandle[] = [];

  /** Opens the two handles if they are given. */
  static override new(...given: Scalar[]): Scalar {
    const made = new this();
    made.#ends = given.length ? given.map(handle) : [new IOHandle(), new IOHandle()];
    return pipe(made.#ends[0], made.#ends[1]) ? made : undefined;
  }

  #become(mode: string, command: Scalar[]): this {
    const [reader, writer] = this.#ends;
    if (!command.length) this.fdopen(mode === '-|' ? reader : writer, mode === '-|' ? '<' : '>');
    for (const end of this.#ends) end.release();
    if (command.length && !this.open(mode, ...command)) die(`IO::Pipe: Cannot exec: ${str(special.osError)}`);
    return this;
  }

  /** Becomes the end to read, of the output of a command if one is given. */
  reader(...command: Scalar[]): this {
    return this.#become('-|', command);
  }

  /** Becomes the end to write, to the input of a command if one is given. */
  writer(...command: Scalar[]): this {
    return this.#become('|-', command);
  }
}

export const HANDLE_FACTS = { lists: ['stat'], writers: ['read', 'sysread'] };
declareClass('IO::Handle', IOHandle, HANDLE_FACTS);
declareClass('IO::Seekable', IOSeekable, HANDLE_FACTS);
declareClass('IO::File', IOFile, HANDLE_FACTS);
declareClass('FileHandle', IOFileHandle, HANDLE_FACTS);
declareClass('IO::Pipe', IOPipe, HANDLE_FACTS);
declareClass('IO::Dir DirHandle', IODir, { lists: ['read'] });
declareModule('IO::Handle', { version: '1.48' });

/** For calls by name, in which the first argument may be any kind of handle. */
function offer(owner: string, names: string): void {
  for (const name of names.split(/\s+/)) {
    const method: Scalar = FileHandle.prototype[name as keyof FileHandle];
    stashOf(owner).subs.set(name, (self, ...args) => method.apply(handle(self), args));
  }
}

offer(
  'IO::Handle',
  `fdopen close opened fileno getc eof print printf say getline truncate read sysread write syswrite stat autoflush
  input_line_number format_page_number format_lines_per_page format_lines_left format_name format_top_name
  format_write fcntl printflush blocking ungetc error clearerr sync flush binmode`,
);
offer('IO::Seekable', 'seek sysseek tell getpos setpos');
offer('IO::File', 'open');
offer('IO::Dir', 'close');
stashOf('IO::Handle').subs.set('getlines', (self) => results(handle(self).getlines()));

const standIns = new WeakMap<FileHandle, IOFile>();

// Perl takes any handle that is not blessed for an IO::File. This is one that shares all with the handle.
objectHooks.standIn = (invocant) => {
  const found: FileHandle | undefined = blessingOf(invocant) ? undefined : findHandle(invocant);
  if (!found || (!isReference(invocant) && !found[STATE].stream && !found[STATE].tied)) return undefined;
  if (blessingOf(found)) return found;
  if (!standIns.has(found)) {
    const shared = { [STATE]: { value: found[STATE] }, [AS_HANDLE]: { value: () => found } };
    standIns.set(found, Object.defineProperties(new IOFile(), shared));
  }
  return standIns.get(found);
};

Object.defineProperty(Glob.prototype, WATCH, {
  value(this: Glob) {
    return handle(this)[WATCH]();
  },
});
