// Numbers and version strings.
import { characterOf } from './escapes.js';
import type { Scanner } from './scanner.js';
import { type Expression, node } from './syntax-tree.js';

const BINARY_FLOAT = /0x[\da-f_]+(?:\.[\da-f_]*)?p[-+]?\d+/iy;
const NOT_DECIMAL = /0(?:x[\da-f_]*|b[01_]*|o?[\d_]+)/iy;
const DECIMAL = /(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:e[-+]?_*\d[\d_]*)?/iy;
const PAST_UNSIGNED = 2n ** 64n;

/** `v1.2.3` or `1.2.3`, which has been read, is a string with a character for each of its numbers. */
export function versionString(s: Scanner, written: string, start: number): Expression {
  const codes = written.replace(/[v_]/g, '').split('.');
  const value = codes.map((code) => characterOf(Number(code)) ?? s.fail('no character has that number'));
  return node('string', s.since(start), { value: value.join('') });
}

function binaryFloat(written: string): number {
  const [digits, exponent] = written.slice(2).replaceAll('_', '').split(/p/i);
  const [whole, fraction = ''] = digits.split('.');
  return parseInt(`0${whole}${fraction}`, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}

/** JavaScript writes `0o17` for `017`, and allows an underscore only between digits. */
function spelling(written: string): string {
  const digits = /^(?:0[xbo])?[\da-f]+(?:_[\da-f]+)+$/i.test(written) && !/^0_|^\d[\d_]*e/i.test(written);
  const text = digits ? written : written.replaceAll('_', '');
  return text.replace(/^0(?=\d)/, '0o').replace(/^0[xb]$/i, '0');
}

export function readNumber(s: Scanner, start: number): Expression {
  const version = s.take(/\d[\d_]*(?:\.\d[\d_]*){2,}/y);
  if (version) return versionString(s, version, start);
  const float = s.take(BINARY_FLOAT);
  const text = float ? String(binaryFloat(float)) : spelling(s.take(NOT_DECIMAL) ?? s.expect(DECIMAL));
  const plain = text.replaceAll('_', '');
  const value = Number(plain);
  if (Number.isNaN(value)) s.fail('illegal digit in a number', start);
  const isLongInteger = !float && value >= 2 ** 53 && value <= 2 ** 64 && /^(?:0[xbo]|\d+$)/i.test(plain);
  const isExact = isLongInteger && BigInt(plain) < PAST_UNSIGNED;
  return node('number', s.since(start), { value: isExact ? BigInt(plain) : value, text });
}
