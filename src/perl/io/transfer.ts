// Perl's functions that fill a variable from a handle, or ask about the one that was read last.
import type { Ref } from '../../values/ref.js';
import { declare } from '../declarations.js';
import { BOOLEAN, INTEGER, NATURAL, STRING, UNDEFINED } from '../value-kinds.js';
import { die } from '../language/errors.js';
import { aliased, placesFor } from '../language/references.js';
import { integer, type Scalar, str } from '../language/scalars.js';
import { length, substr } from '../language/strings.js';
import { isBytes } from '../language/text-mode.js';
import { current, findHandle, type HandleState, stateOf } from './handle-state.js';
import type { Stream } from './stream.js';
import { fail } from './thread/link.js';

type Take = (stream: Stream, count: number) => string;

function fill(state: HandleState, take: Take, buffer: Ref<Scalar>, count: Scalar, offset: Scalar[]): Scalar {
  if (state.tied) return state.askTied('READ', ...aliased(buffer, ...placesFor([count, ...offset])));
  if (integer(count) < 0) die('Negative length');
  const before = str((buffer.value ??= ''));
  const start = integer(offset[0]) < 0 ? length(before) + integer(offset[0]) : integer(offset[0]);
  if (start < 0) die('Offset outside string');
  const text = state.attempt((stream) =>
    stream.access.canRead ? take(stream, integer(count)) : fail('EBADF'),
  );
  if (text === undefined) return undefined;
  const kept = start ? substr(before, 0, start) : '';
  buffer.value = kept + '\0'.repeat(start - length(kept)) + text;
  return length(text);
}

export function refuseUtf8(stream: Stream, name: string): void {
  if (stream.layers.isUtf8) die(`${name}() isn't allowed on :utf8 handles`);
}

/**
 * `read`: puts up to `count` characters in `buffer`, from an offset if one is given. Returns how many, or
 * `undefined` if it fails.
 *
 * @category Files
 */
export function read(from: Scalar, buffer: Ref<Scalar>, count: Scalar, ...offset: Scalar[]): Scalar {
  const take: Take = (stream, most) => {
    stream.readFailure = undefined;
    return stream.read(most) || (stream.readFailure ? fail(stream.readFailure) : '');
  };
  return fill(stateOf(from), take, buffer, count, offset);
}
declare('read', read, { takes: '*\\$$;$', gives: NATURAL | UNDEFINED });

/**
 * `sysread`: as {@link read}, but takes only what has arrived, and passes by what `readline` has read ahead.
 *
 * @category Files
 */
export function sysread(from: Scalar, buffer: Ref<Scalar>, count: Scalar, ...offset: Scalar[]): Scalar {
  const take: Take = (stream, most) => {
    refuseUtf8(stream, 'sysread');
    return most ? stream.legible(stream.device.read(most, 'stop')) : '';
  };
  return fill(stateOf(from), take, buffer, count, offset);
}
declare('sysread', sysread, { takes: '*\\$$;$', gives: NATURAL | UNDEFINED });

/** The part of a text that `syswrite` and its kin are to write. */
export function partToWrite(text: Scalar, count: Scalar, offset: Scalar): string {
  if (integer(count) < 0) die('Negative length');
  if (Math.abs(integer(offset)) > length(text)) die('Offset outside string');
  return substr(text, offset, count);
}

export function bytesToWrite(stream: Stream, text: string, name: string): string {
  refuseUtf8(stream, name);
  if (stream.layers.isLenient) return stream.layers.encode([text]);
  return isBytes(text) ? text : die(`Wide character in ${name}`);
}

/**
 * `eof`, of a handle or else of the one that was read last. For `eof()` see {@link ArgumentFiles.eofAll}.
 *
 * @category Files
 */
export function eof(...from: Scalar[]): boolean {
  return findHandle(from.length ? from[0] : current.lastRead)?.eof() ?? true;
}
declare('eof', eof, { gives: BOOLEAN });

/**
 * `tell`, of a handle or else of the one that was read last.
 *
 * @category Files
 */
export function tell(...from: Scalar[]): number {
  return findHandle(from.length ? from[0] : current.lastRead)?.tell() ?? -1;
}
declare('tell', tell, { gives: INTEGER });

/**
 * `getc`
 *
 * @category Files
 */
export function getc(from: Scalar = 'STDIN'): Scalar {
  return findHandle(from)?.getc();
}
declare('getc', getc, { gives: STRING | UNDEFINED });
