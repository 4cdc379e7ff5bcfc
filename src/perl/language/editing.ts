// The functions that change text in place, for where their value is used or they are assigned to.
import type { Ref } from '../../values/ref.js';
import { place } from './references.js';
import { type Scalar, str } from './scalars.js';
import { chomp, chop, length, replaceSubstr, substr } from './strings.js';
import { isDecoded, utf8 } from './text-mode.js';
import { vec, withVec } from './vec.js';

/**
 * `chomp`, which gives the number of characters that it takes off.
 *
 * @category Text
 */
export function chompAll(...texts: Ref<Scalar>[]): number {
  return texts.reduce(
    (count, text) => count + length(text.value) - length((text.value = chomp(text.value))),
    0,
  );
}

/**
 * `chop`, which gives the last character that it takes off.
 *
 * @category Text
 */
export function chopAll(...texts: Ref<Scalar>[]): string {
  const last = substr(texts.at(-1)?.value, -1) ?? '';
  for (const text of texts) text.value = chop(text.value);
  return last;
}

/**
 * A reference to a part of some text: `substr` where it is assigned to.
 *
 * @category Text
 */
export function substrPlace(text: Ref<Scalar>, offset: Scalar, count?: Scalar): Ref<Scalar> {
  return place(
    () => substr(text.value, offset, count),
    (part) => {
      text.value = replaceSubstr(text.value, offset, count, part);
      if (count !== undefined) count = length(part);
    },
  );
}

/**
 * A reference to some bits of a string: `vec` where it is assigned to.
 *
 * @category Text
 */
export function vecPlace(text: Ref<Scalar>, offset: Scalar, bits: Scalar): Ref<Scalar> {
  return place(
    () => vec(text.value, offset, bits),
    (value) => (text.value = withVec(text.value, offset, bits, value)),
  );
}

/**
 * Text as `use bytes` sees it.
 *
 * @category Text
 */
export function storedBytes(value: Scalar): Scalar {
  return isDecoded(str(value)) ? utf8(value) : value;
}
