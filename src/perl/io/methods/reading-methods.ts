import { opendirSync, readdirSync } from 'node:fs';
import { argumentList, placesIn } from '../../language/references.js';
import { inList, wanting } from '../../language/results.js';
import { integer, type Scalar, str } from '../../language/scalars.js';
import { noteFailure, special, trySystem } from '../../language/special.js';
import { chr } from '../../language/strings.js';
import { textMode } from '../../language/text-mode.js';
import { callMethod } from '../../packages/methods.js';
import { current, type Folder, STATE } from '../handle-state.js';
import { systemPath } from '../system-path.js';
import { read, sysread } from '../transfer.js';
import { OpeningMethods } from './opening-methods.js';

function namesIn(path: Scalar): string[] {
  if (!textMode.isPerls) return readdirSync(str(path));
  // In the system's own order, as Perl has them.
  const folder = opendirSync(systemPath(path), { encoding: 'latin1' });
  const names: string[] = [];
  for (let entry; (entry = folder.readSync());) names.push(entry.name);
  folder.closeSync();
  return names;
}

/**
 * How a handle is read, that of a folder too.
 *
 * @hidden
 */
export abstract class ReadingMethods extends OpeningMethods {
  /** @param isAlone In scalar context, where all of an empty file is empty text the first time. */
  #record(isAlone: boolean): Scalar {
    const state = this[STATE];
    const { stream, variables } = state;
    const separator = special.inputSeparator;
    current.lastRead = this;
    if (!stream) return void noteFailure('EBADF');
    stream.readFailure = undefined;
    const record = stream.readRecord(separator);
    const isEmptyFile = isAlone && separator === undefined && !stream.hasGiven && !stream.readFailure;
    if (!record && !(isEmptyFile && textMode.isPerls)) return undefined;
    stream.hasGiven = true;
    variables.lineNumber++;
    return record;
  }

  /** `<FH>`: the next line with its ending, or `undefined` at the end. */
  getline(): Scalar {
    return this[STATE].tied ? this[STATE].askTied('READLINE', ...wanting('scalar')) : this.#record(true);
  }

  /** `<FH>` in list context. */
  getlines(): string[] {
    const { tied } = this[STATE];
    if (tied) return inList(callMethod(tied, 'READLINE', ...wanting('list')));
    const lines: string[] = [];
    for (let line; (line = this.#record(false)) !== undefined;) lines.push(line);
    return lines;
  }

  /** The lines that are left, one at a time. */
  *[Symbol.iterator](): Iterator<string> {
    for (let line; (line = this.getline()) !== undefined;) yield line;
  }

  /** With a count alone, gives up to so many characters. Else it is {@link read}, with its buffer `aliased`. */
  read(...args: Scalar[]): Scalar {
    if (args.length === 1) return this[STATE].stream?.read(integer(args[0])) ?? '';
    return read(this, placesIn(argumentList(args))[0], args[1], ...args.slice(2));
  }

  /** {@link sysread}, with its buffer `aliased`. */
  sysread(...args: Scalar[]): Scalar {
    return sysread(this, placesIn(argumentList(args))[0], args[1], ...args.slice(2));
  }

  /** `getc` */
  getc(): Scalar {
    const state = this[STATE];
    return state.tied ? state.askTied('GETC') : state.attempt((stream) => stream.read(1)) || undefined;
  }

  /** `IO::Handle::ungetc`: puts back the character with this code. */
  ungetc(code: Scalar): Scalar {
    return this[STATE].attempt((stream) => (stream.unread(chr(code)), integer(code))) ?? -1;
  }

  /** `eof` */
  eof(): boolean {
    const state = this[STATE];
    current.lastRead = this;
    return state.tied ? state.askTied('EOF', 1) : !(state.stream?.access.canRead && state.stream.hasMore());
  }

  /** `tell` */
  tell(): number {
    const state = this[STATE];
    current.lastRead = this;
    return state.tied ? state.askTied('TELL') : (state.attempt((stream) => stream.tell()) ?? -1);
  }

  /** `seek`: from the start (0), from here (1) or from the end (2). */
  seek(offset: Scalar, whence: Scalar): boolean {
    const state = this[STATE];
    current.lastRead = this;
    if (state.tied) return state.askTied('SEEK', offset, whence);
    return (
      state.attempt((stream) => (stream.seek(stream.origin(integer(whence)) + integer(offset)), true)) ??
      false
    );
  }

  /** `sysseek`: gives the new position, which is true even if it is 0. */
  sysseek(offset: Scalar, whence: Scalar): Scalar {
    const state = this[STATE];
    if (state.tied) return state.askTied('SEEK', offset, whence);
    return state.attempt((stream) => {
      stream.discard();
      stream.seek(stream.origin(integer(whence)) + integer(offset));
      return stream.tell() || '0 but true';
    });
  }

  /** `IO::Seekable::getpos` */
  getpos(): Scalar {
    return this[STATE].attempt((stream) => stream.tell());
  }

  /** `IO::Seekable::setpos` */
  setpos(position: Scalar): Scalar {
    return this.seek(position, 0) ? '0 but true' : undefined;
  }

  /** `$.` of this handle. Returns what it was. */
  input_line_number(...given: Scalar[]): Scalar {
    return this[STATE].swap('lineNumber', given);
  }

  #inFolder<Result>(use: (folder: Folder) => Result): Result | undefined {
    const { folder } = this[STATE];
    return folder ? use(folder) : void noteFailure('EBADF');
  }

  /** `opendir` */
  opendir(path: Scalar): boolean {
    this[STATE].folder = trySystem(() => ({ path: str(path), names: ['.', '..', ...namesIn(path)], at: 0 }));
    return this[STATE].folder !== undefined;
  }

  /** `readdir`: the next name, or `undefined` at the end. */
  readdir(): Scalar {
    return this.#inFolder((folder) =>
      folder.at < folder.names.length ? folder.names[folder.at++] : undefined,
    );
  }

  /** `readdir` in list context. */
  readdirAll(): string[] {
    const rest = this.#inFolder((folder) => folder.names.slice(folder.at, (folder.at = folder.names.length)));
    return rest ?? [];
  }

  /** `rewinddir`, after which it sees what has changed. */
  rewinddir(): boolean {
    return this.#inFolder(({ path }) => this.opendir(path)) ?? false;
  }

  /** `telldir` */
  telldir(): Scalar {
    return this.#inFolder(({ at }) => at);
  }

  /** `seekdir` */
  seekdir(position: Scalar): boolean {
    return this.#inFolder((folder) => ((folder.at = integer(position)), true)) ?? false;
  }

  /** `closedir` */
  closedir(): boolean {
    return this.#inFolder(() => !(this[STATE].folder = undefined)) ?? false;
  }
}
