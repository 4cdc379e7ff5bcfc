// `vec`: text as a row of unsigned numbers.
import { declare } from '../declarations.js';
import { NATURAL, UNUSUAL } from '../value-kinds.js';
import { narrowed, unsigned } from './arithmetic.js';
import { die } from './errors.js';
import { integer, type Scalar, str } from './scalars.js';
import { isBytes } from './text-mode.js';

function checked(
  text: Scalar,
  offset: Scalar,
  bits: Scalar,
): [bytes: string, firstBit: number, size: number] {
  const [bytes, size] = [str(text), integer(bits)];
  if (![1, 2, 4, 8, 16, 32, 64].includes(size)) die('Illegal number of bits in vec');
  if (!isBytes(bytes)) die('Use of strings with code points over 0xFF as arguments to vec is forbidden');
  return [bytes, integer(offset) * size, size];
}

/**
 * `vec`
 *
 * @category Text
 */
export function vec(text: Scalar, offset: Scalar, bits: Scalar): Scalar {
  const [bytes, firstBit, size] = checked(text, offset, bits);
  const start = Math.floor(firstBit / 8);
  if (firstBit < 0 || firstBit + size > 8 * bytes.length) return 0;
  if (size <= 8) return (bytes.charCodeAt(start) >> (firstBit % 8)) & (2 ** size - 1);
  return narrowed(BigInt(`0x${Buffer.from(bytes.slice(start, start + size / 8), 'latin1').toString('hex')}`));
}
declare('vec', vec, { gives: NATURAL | UNUSUAL, isPure: true });

/**
 * What the text becomes after `vec(text, offset, bits) = value`.
 *
 * @category Text
 */
export function withVec(text: Scalar, offset: Scalar, bits: Scalar, value: Scalar): string {
  const [bytes, firstBit, size] = checked(text, offset, bits);
  if (firstBit < 0) die('Negative offset to vec in lvalue context');
  const [start, shift] = [Math.floor(firstBit / 8), firstBit % 8];
  const kept = BigInt.asUintN(size, unsigned(value));
  const part =
    size <= 8
      ? String.fromCharCode((bytes.charCodeAt(start) & ~((2 ** size - 1) << shift)) | (Number(kept) << shift))
      : Buffer.from(kept.toString(16).padStart(size / 4, '0'), 'hex').toString('latin1');
  return bytes.slice(0, start).padEnd(start, '\0') + part + bytes.slice(start + part.length);
}
