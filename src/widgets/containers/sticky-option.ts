import { sidesIn } from '../../geometry/sticky.js';
import { TkError } from '../../values/error.js';
import type { OptionType } from '../../values/option-types.js';
import { textOf } from '../../values/scalar.js';

/** Any of the letters `n`, `e`, `s` and `w`, which may be parted by spaces or commas. */
export const sticky: OptionType<string, string> = {
  parse(value) {
    const sides = sidesIn(textOf(value));
    if (sides !== undefined) return sides;
    throw new TkError(
      `bad stickyness value "${textOf(value)}": must be a string containing zero or more of n, e, s, and w`,
    );
  },
};
