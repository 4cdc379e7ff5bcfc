// Handles: the class, the standard three, and the way from any value to its handle.
import { fsyncSync } from 'node:fs';
import { WATCH, type WatchedHandle } from '../../core/loop/stream-watch.js';
import { Ref } from '../../values/ref.js';
import { declare } from '../declarations.js';
import { BOOLEAN, HANDLE, INTEGER, NATURAL, STRING, UNDEFINED } from '../value-kinds.js';
import { results } from '../language/results.js';
import { integer, packageNames, type Scalar, str, truth } from '../language/scalars.js';
import { isBytes, utf8 } from '../language/text-mode.js';
import { qualified, stashOf } from '../packages/stash.js';
import { control, lock } from './devices/device-control.js';
import { stat } from './file-tests.js';
import { truncate } from './file-functions.js';
import { findHandle, STATE } from './handle-state.js';
import { WritingMethods } from './methods/writing-methods.js';
import { openVariable } from './opening.js';
import { fail } from './thread/link.js';
import { watchedHandle } from './watching.js';

export { AS_HANDLE } from './handle-state.js';

/**
 * A Perl handle: of a file, a command, a socket, a variable or a folder. It has the methods of `IO::Handle`,
 * `IO::Seekable` and `IO::File`. A failure sets `special.osError`.
 *
 * After {@link usePerlStrings} a character is a byte, unless a layer decodes. Without that call, text is written
 * as UTF-8, and is read as UTF-8 where it is valid and else as Windows-1252.
 *
 * @category Files
 */
export class FileHandle extends WritingMethods {
  /** @hidden */
  [WATCH](): WatchedHandle {
    return watchedHandle(this[STATE]);
  }

  /** `flock` */
  flock(operation: Scalar): boolean {
    return this[STATE].attempt((stream) => (lock(stream, integer(operation)), true)) ?? false;
  }

  /** `fcntl`, for `O_NONBLOCK`, `FD_CLOEXEC` and `F_DUPFD`. */
  fcntl(command: Scalar, value: Scalar): Scalar {
    return this[STATE].attempt((stream) => control(stream, integer(command), integer(value)) || '0 but true');
  }

  /** `IO::Handle::blocking`. Returns what it was. */
  blocking(...given: Scalar[]): Scalar {
    return this[STATE].attempt(({ device }) => {
      const before = Number(device.isBlocking);
      if (given.length) device.isBlocking = Boolean(truth(given[0]));
      return before;
    });
  }

  /** `IO::Handle::stat`, as `results`. */
  stat(): Scalar {
    const fields = stat(this);
    return results(fields, () => fields.length > 0);
  }

  /** `IO::Handle::truncate` */
  truncate(size: Scalar): Scalar {
    return truncate(this, size);
  }

  /** `IO::Handle::sync` */
  sync(): Scalar {
    return this[STATE].attempt(
      ({ device }) => (fsyncSync(device.descriptor ?? fail('EINVAL')), '0 but true'),
    );
  }

  /** `IO::Handle::error` */
  error(): number {
    const { stream } = this[STATE];
    return Number(!stream || stream.error !== undefined);
  }

  /** `IO::Handle::clearerr` */
  clearerr(): number {
    return this[STATE].attempt((stream) => ((stream.error = undefined), 0)) ?? -1;
  }
}
packageNames.set(FileHandle, '');

const methods = FileHandle.prototype;
declare('open', methods.open, { takes: '\\*;$@' });
declare('sysopen', methods.sysopen, { takes: '\\*$$;$', gives: BOOLEAN | UNDEFINED });
declare('opendir', methods.opendir, { takes: '\\*$', gives: BOOLEAN });
declare('readdir', methods.readdirAll, { gives: STRING, inScalar: methods.readdir });
declare('readline', methods.getlines, { gives: STRING, inScalar: methods.getline });
declare('binmode', methods.binmode, { gives: BOOLEAN | UNDEFINED });
declare('fileno', methods.fileno, { gives: INTEGER | UNDEFINED });
for (const name of ['syswrite', 'telldir'] as const)
  declare(name, methods[name], { gives: NATURAL | UNDEFINED });
for (const name of ['sysseek', 'fcntl'] as const) declare(name, methods[name]);
for (const name of ['close', 'closedir', 'rewinddir', 'seek', 'seekdir', 'flock'] as const)
  declare(name, methods[name], { gives: BOOLEAN });

/**
 * The handle of a package that has this name, such as `main::LOG`. It is made if there is none.
 *
 * @category Files
 */
export function handleNamed(name: string): FileHandle {
  const [owner, bare] = qualified(name);
  const { handles } = stashOf(owner);
  if (!handles.has(bare)) handles.set(bare, new FileHandle().named(`${owner}::${bare}`));
  return handles.get(bare);
}

/**
 * The handle that a value stands for: itself, a glob, a reference to one, or a name. Anything else gives a
 * closed one.
 *
 * @category Files
 */
export function handle(value: Scalar): FileHandle {
  const isName = typeof value === 'string' && /^\*?(::)?[a-z_][\w:]*$/i.test(value);
  return findHandle(value) ?? (isName ? handleNamed(value) : new FileHandle());
}

function standard(name: string, descriptor: number): FileHandle {
  const made = new FileHandle(descriptor).named(`main::${name}`);
  stashOf('main').handles.set(name, made);
  return made;
}

/**
 * Standard input.
 *
 * @category Files
 */
export const STDIN = standard('STDIN', 0);
/**
 * Standard output.
 *
 * @category Files
 */
export const STDOUT = standard('STDOUT', 1);
/**
 * Standard error.
 *
 * @category Files
 */
export const STDERR = standard('STDERR', 2);

/**
 * `Symbol::gensym`: a handle that is not open yet.
 *
 * @category Files
 */
export function gensym(): FileHandle {
  return new FileHandle();
}
declare('Symbol::gensym', gensym, { takes: '', gives: HANDLE, isExported: true });
declare('Symbol::geniosym', gensym, { takes: '', gives: HANDLE });

/**
 * `DATA`: a handle that reads what follows `__DATA__`.
 *
 * @param bytes One character for each. Text with any character beyond 255 is taken as its UTF-8.
 * @category Files
 */
export function dataHandle(bytes: string, layers?: Scalar): FileHandle {
  const made = new FileHandle().named('DATA');
  made[STATE].setStream(openVariable(new Ref(isBytes(bytes) ? bytes : utf8(bytes)), '<', str(layers)));
  return made;
}
