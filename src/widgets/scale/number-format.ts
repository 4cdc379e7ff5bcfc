// How a scale prints its numbers: all with the same number of digits, as C's printf would.
import { fixedPoint, scientific } from '../../values/decimals.js';
import { clamp } from '../../values/scalar.js';

export type NumberFormat = (value: number) => string;

const MOST_DIGITS = 50;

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
    : (value) => scientific(value, significant - 1);
}
