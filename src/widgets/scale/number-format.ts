// How a scale prints its numbers: all with the same number of digits, as C's printf would.
import { clamp } from '../../values/scalar.js';

export type NumberFormat = (value: number) => string;

const MOST_DIGITS = 50;
/** A number that is only near a half shows another digit within this many places. */
const TIE_PLACES = 25;
/** From here on `toFixed` turns to an exponent. */
const LEAST_HUGE = 1e21;

function withPoint(value: number, places: number): string {
  if (Math.abs(value) < LEAST_HUGE) return value.toFixed(places);
  return BigInt(value).toString() + (0).toFixed(places).slice(1);
}

function withExponent(value: number, places: number): string {
  return value.toExponential(places).replace(/(?<=e[+-])\d$/, '0$&');
}

/** JavaScript rounds an exact half away from zero, and C to the even digit. */
function roundedToEven(print: typeof withPoint, value: number, places: number): string {
  const longer = print(value, places + 1);
  const evenThenHalf = /(?<=[02468])\.?5(?=e|$)/;
  const isTie = evenThenHalf.test(longer) && /50{25}(e|$)/.test(print(value, places + 1 + TIE_PLACES));
  return isTie ? longer.replace(evenThenHalf, '') : print(value, places);
}

/** C's `%.*f`. */
export function fixedPoint(value: number, places: number): string {
  return roundedToEven(withPoint, value, places);
}

/** The power of ten of the first digit. */
function leadingPlace(magnitude: number): number {
  return magnitude > 0 ? Math.floor(Math.log10(magnitude)) : 0;
}

/**
 * The shorter of the plain and the scientific form, for numbers up to `largest`.
 *
 * @param digits How many are significant. With 0 or less, enough to tell apart numbers `step` apart.
 */
export function numberFormat(largest: number, step: number, digits: number): NumberFormat {
  const first = leadingPlace(largest);
  const significant = clamp(digits > 0 ? digits : first - leadingPlace(step) + 1, 1, MOST_DIGITS);
  const places = Math.max(0, significant - first - 1);
  const plainLength = (first < 0 ? 1 : first) + (places ? places + 1 : 0);
  const scientificLength = significant + (significant > 1 ? 1 : 0) + 'e+00'.length;
  return plainLength <= scientificLength
    ? (value) => fixedPoint(value, places)
    : (value) => roundedToEven(withExponent, value, significant - 1);
}
