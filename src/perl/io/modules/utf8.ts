// The functions of `utf8`, `bytes` and `PerlIO`, and those of Encode that are about Perl's flag for decoded text.
import type { Ref } from '../../../values/ref.js';
import { declare } from '../../declarations.js';
import { BOOLEAN, NATURAL, UNDEFINED, WORD } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { type Scalar, str, truth } from '../../language/scalars.js';
import { fromUtf8, isBytes, isDecoded } from '../../language/text-mode.js';
import { stateOf } from '../handle-state.js';
import { fromLaxUtf8, toLaxUtf8 } from '../text/encodings.js';

/**
 * `utf8::is_utf8`. Text has no such flag here, so this tells whether it looks decoded, which ASCII never does.
 *
 * @category Text
 */
export function isUtf8(text: Scalar, mustBeValid?: Scalar): boolean {
  return isDecoded(str(text)) && (!truth(mustBeValid) || utf8Valid(text));
}
declare('utf8::is_utf8 Encode::is_utf8', isUtf8, { takes: '$;$', gives: BOOLEAN, isPure: true });

/**
 * `utf8::encode`
 *
 * @category Text
 */
export function utf8Encode(text: Ref<Scalar>): void {
  text.value = toLaxUtf8(str(text.value));
}
declare('utf8::encode', utf8Encode, { takes: '\\$', gives: UNDEFINED, mayBeEmpty: true });

/**
 * `utf8::decode`, which leaves the text as it is unless it is valid UTF-8.
 *
 * @category Text
 */
export function utf8Decode(text: Ref<Scalar>): boolean {
  const decoded = fromUtf8(str(text.value));
  if (decoded !== undefined) text.value = decoded;
  return decoded !== undefined;
}
declare('utf8::decode', utf8Decode, { takes: '\\$', gives: BOOLEAN });

/**
 * `utf8::upgrade`, which changes no character. Returns the length in UTF-8.
 *
 * @category Text
 */
export function utf8Upgrade(text: Ref<Scalar>): number {
  return toLaxUtf8(str(text.value)).length;
}
declare('utf8::upgrade', utf8Upgrade, { takes: '\\$', gives: NATURAL });

/**
 * `utf8::downgrade`, which changes no character.
 *
 * @category Text
 */
export function utf8Downgrade(text: Ref<Scalar>, mayFail?: Scalar): boolean {
  return isBytes(str(text.value)) || (!truth(mayFail) && die('Wide character in subroutine entry'));
}
declare('utf8::downgrade', utf8Downgrade, { takes: '\\$;$', gives: BOOLEAN });

/**
 * `utf8::valid`: false if bytes that are not UTF-8 were read as if they were.
 *
 * @category Text
 */
export function utf8Valid(text: Scalar): boolean {
  return !/[\udc80-\udcff]/u.test(str(text));
}
declare('utf8::valid', utf8Valid, { takes: '$', gives: BOOLEAN, isPure: true });

/**
 * `Encode::_utf8_on`
 *
 * @category Text
 */
export function utf8On(text: Ref<Scalar>): boolean {
  const wasOn = isUtf8(text.value);
  if (!wasOn && typeof text.value === 'string') text.value = fromLaxUtf8(text.value);
  return wasOn;
}
declare('Encode::_utf8_on', utf8On, { takes: '\\$', gives: BOOLEAN });

/**
 * `Encode::_utf8_off`
 *
 * @category Text
 */
export function utf8Off(text: Ref<Scalar>): boolean {
  return isUtf8(text.value) && (utf8Encode(text), true);
}
declare('Encode::_utf8_off', utf8Off, { takes: '\\$', gives: BOOLEAN });

/**
 * `bytes::length`
 *
 * @category Text
 */
export function byteLength(text: Scalar): number {
  return (isUtf8(text) ? toLaxUtf8(str(text)) : str(text)).length;
}
declare('bytes::length', byteLength, { takes: '_', gives: NATURAL, isPure: true });

/**
 * `PerlIO::get_layers`. They are the same for input and for output.
 *
 * @category Files
 */
export function getLayers(from: Scalar, ...options: Scalar[]): string[] {
  if (options.includes('details')) die('the details of PerlIO::get_layers are not supported');
  return stateOf(from).stream?.layers.names() ?? [];
}
declare('PerlIO::get_layers', getLayers, { takes: '*;@', gives: WORD, inScalar: 'last' });
