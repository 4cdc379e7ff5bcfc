// Versions, as `$^V` compares them.
import { type Scalar, str } from './scalars.js';

/** `v5.8.1`, `5.8.1`, `5.008001` and the characters of a bare `v5.8.1` are all 5, 8 and 1. */
function partsOf(version: Scalar): number[] {
  const text = str(version);
  if (text < ' ') return [...text].map((char) => char.codePointAt(0)!);
  const [whole, ...rest] = text.replace(/^v|_/g, '').split('.');
  const isDecimal = text[0] !== 'v' && rest.length === 1;
  const parts = isDecimal ? (rest[0].match(/.{1,3}/g) ?? []).map((part) => part.padEnd(3, '0')) : rest;
  return [whole, ...parts].map(Number);
}

/**
 * -1, 0 or 1, as the first version is older than the second, the same, or newer.
 *
 * @category Numbers
 */
export function compareVersions(first: Scalar, second: Scalar): number {
  const [a, b] = [partsOf(first), partsOf(second)];
  for (let at = 0; at < Math.max(a.length, b.length); at++)
    if ((a[at] ?? 0) !== (b[at] ?? 0)) return (a[at] ?? 0) < (b[at] ?? 0) ? -1 : 1;
  return 0;
}
