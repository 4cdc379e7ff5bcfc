// The `format` option of a spinbox.
import { fixedPoint } from '../../values/decimals.js';
import { TkError } from '../../values/error.js';
import type { OptionType } from '../../values/option-types.js';
import { textOf } from '../../values/scalar.js';
import type { NumberFormat } from '../scale/number-format.js';

const MOST_DECIMALS = 50;
const WIDEST_FIELD = 1000;

function toFormat(specifier: unknown): NumberFormat {
  const parts = /^%(?!f)([-+ 0]*)(\d*)(?:\.(\d*))?f$/.exec(textOf(specifier));
  const [width, decimals] = [Number(parts?.[2]), Number(parts?.[3] ?? 6)];
  if (!parts || width > WIDEST_FIELD || decimals > MOST_DECIMALS)
    throw new TkError(`bad spinbox format specifier "${textOf(specifier)}"`);
  const flags = parts[1];
  return (value) => {
    const digits = fixedPoint(Math.abs(value), decimals);
    const sign = value < 0 && Number(digits) ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
    if (flags.includes('-')) return (sign + digits).padEnd(width);
    return flags.includes('0')
      ? sign + digits.padStart(width - sign.length, '0')
      : (sign + digits).padStart(width);
  };
}

export const formatSpecifier: OptionType<string, NumberFormat> = {
  parse: toFormat,
  read: (_, written) => textOf(written),
};
