// How a spinbox writes its numbers.
import { TkError } from '../../values/error.js';
import type { OptionType } from '../../values/option-types.js';
import { textOf } from '../../values/scalar.js';

type Format = (value: number) => string;

const MOST_DECIMALS = 50;
const WIDEST_FIELD = 1000;

/** As C writes it: an exact half goes to the even digit, where `toFixed` would go up. */
function fixed(value: number, decimals: number): string {
  const exact = value.toFixed(2 * MOST_DECIMALS);
  const cut = exact.indexOf('.') + 1 + decimals;
  const kept = exact.slice(0, decimals ? cut : cut - 1);
  const text = /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

function toFormat(specifier: unknown): Format {
  const parts = /^%(?!f)([-+ 0]*)(\d*)(?:\.(\d*))?f$/.exec(textOf(specifier));
  const [width, decimals] = [Number(parts?.[2]), Number(parts?.[3] ?? 6)];
  if (!parts || width > WIDEST_FIELD || decimals > MOST_DECIMALS)
    throw new TkError(`bad spinbox format specifier "${textOf(specifier)}"`);
  const flags = parts[1];
  return (value) => {
    const digits = fixed(Math.abs(value), decimals);
    const sign = value < 0 && Number(digits) ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
    if (flags.includes('-')) return (sign + digits).padEnd(width);
    return flags.includes('0')
      ? sign + digits.padStart(width - sign.length, '0')
      : (sign + digits).padStart(width);
  };
}

export const numberFormat: OptionType<string, Format> = {
  parse: toFormat,
  read: (_, written) => textOf(written),
};

/** Shows digits down to the first of `increment`, with an exponent if that is shorter. */
export function shortestFormat(from: number, to: number, increment: number): Format {
  const placeOf = (number: number): number => (number ? Math.floor(Math.log10(Math.abs(number))) : 0);
  const highest = placeOf(Math.max(Math.abs(from), Math.abs(to)));
  const digits = Math.min(Math.max(1, highest - placeOf(increment) + 1), MOST_DECIMALS);
  const decimals = Math.max(0, digits - highest - 1);
  const fixedLength = (highest < 0 ? 1 : highest) + (decimals && decimals + 1);
  const exponentLength = digits + (digits > 1 ? 5 : 4);
  if (fixedLength <= exponentLength) return (value) => fixed(value, Math.min(decimals, MOST_DECIMALS));
  return (value) => value.toExponential(digits - 1).replace(/(?<=e[+-])\d$/, '0$&');
}
