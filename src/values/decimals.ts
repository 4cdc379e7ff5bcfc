// Numbers with a given count of decimal places, as C's printf writes them.

/** The most that JavaScript prints. */
const MOST_PLACES = 100;
/** From here on `toFixed` turns to an exponent. */
const LEAST_HUGE = 1e21;

function withPoint(value: number, places: number): string {
  if (Math.abs(value) < LEAST_HUGE) return value.toFixed(Math.min(places, MOST_PLACES));
  return BigInt(value) + (places ? `.${'0'.repeat(places)}` : '');
}

function withExponent(value: number, places: number): string {
  return value.toExponential(places).replace(/(?<=e[+-])\d$/, '0$&');
}

/** Whether a value lies exactly between two multiples of `10 ** -place`. */
function isTie(value: number, place: number): boolean {
  // The twos and the fives of that power are taken apart, which keeps each step exact.
  const halves = Math.abs(value) * 2 ** (place + 1);
  return halves % 2 === 1 && (place >= 0 || halves % 5 ** -place === 0);
}

/** JavaScript rounds an exact half away from zero, and C to the even digit. */
function roundedToEven(print: typeof withPoint, value: number, places: number): string {
  if (places >= MOST_PLACES) return print(value, places);
  const evenThenFive = /^([^e]*[02468])\.?5(e.+)?$/.exec(print(value, places + 1));
  if (!evenThenFive) return print(value, places);
  const [, kept, exponent = ''] = evenThenFive;
  return isTie(value, places - Number(exponent.slice(1))) ? kept + exponent : print(value, places);
}

/** `%.*f` */
export function fixedPoint(value: number, places: number): string {
  return roundedToEven(withPoint, value, places);
}

/** `%.*e` */
export function scientific(value: number, places: number): string {
  return roundedToEven(withExponent, value, places);
}
