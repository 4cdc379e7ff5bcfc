// The options that a program gives Getopt::Long, and where their values go.
import { Ref } from '../../../values/ref.js';
import { die } from '../../language/errors.js';
import { hash } from '../../language/hashes.js';
import { placeIn } from '../../language/references.js';
import { type Hash, isReference, num, type Scalar, str } from '../../language/scalars.js';
import { arrayNamed, hashNamed, scalarsOf } from '../../packages/stash.js';
import { callIn } from '../callbacks.js';
import { settings } from './getopt-settings.js';

export interface Option {
  name: string;
  /** `s`, `i`, `o` or `f`; nothing if it takes no value. */
  type: string;
  /** `@`, `%` or nothing. */
  shape: string;
  /** How many values it takes each time. */
  least: number;
  most: number;
  /** Its value if it is given none. */
  fallback?: Scalar;
  /** Without a value, it adds one. */
  counts: boolean;
  isNegation?: boolean;
  /** A `Ref`, an array, a hash or a sub. */
  destination: Scalar;
}

export const INCREMENT = Symbol('increment');

const SPECIFICATION =
  /^(\w[-\w]*(?:\|(?:\?|\w[-\w]*)?)*|\?(?:\|\w[-\w]*)*)?(?:([!+])|([=:])([sinof])([@%]?)(?:\{(\d*)(,?)(\d*)\})?|:(-?\d+|\+)([@%]?))?$/;

function shapeOf(destination: Scalar): string {
  if (destination instanceof Ref || typeof destination === 'function') return '';
  return Array.isArray(destination) ? '@' : '%';
}

function destinationFor(name: string, shape: string, results: Hash | undefined): Scalar {
  if (results) return isReference(results[name]) ? results[name] : placeIn(results, name);
  const variable = `opt_${name.replace(/\W/g, '_')}`;
  if (!shape) return placeIn(scalarsOf('main'), variable);
  return (shape === '@' ? arrayNamed : hashNamed)(`main::${variable}`);
}

/** Adds an option to `table`, under each name that it may be given by. */
export function addOption(
  table: Map<string, Option>,
  specification: string,
  linked: Scalar,
  results?: Hash,
): void {
  const [, list = '', flag, mode, type, shape, least, comma, most, fallback, fallbackShape] =
    SPECIFICATION.exec(specification) ?? die(`Error in option spec: "${specification}"\n`);
  if (least !== undefined && num(settings.bundling))
    die(`Cannot repeat while bundling: "${specification}"\n`);
  const names = list.split('|');
  const named = shape || fallbackShape || '';
  const destination = linked ?? destinationFor(names[0], named, results);
  const fewest = least ? Number(least) : Number(mode === '=');
  const option: Option = {
    name: names[0],
    type: fallback || type === 'n' ? 'i' : (type ?? ''),
    shape: shapeOf(destination) || named,
    least: fewest,
    most: most ? Number(most) : comma ? Infinity : fewest || 1,
    fallback: fallback === '+' ? undefined : fallback,
    counts: flag === '+' || fallback === '+',
    destination,
  };
  for (const name of names) {
    const ignoresCase = num(settings.ignorecase) > (num(settings.bundling) && name.length === 1 ? 1 : 0);
    const key = ignoresCase ? name.toLowerCase() : name;
    table.set(key, option);
    for (const prefix of flag === '!' ? ['no', 'no-'] : [])
      table.set(prefix + key, { ...option, isNegation: true });
  }
}

export function store({ name, shape, destination }: Option, value: Scalar, key?: string): void {
  const following = (before: Scalar): Scalar => (value === INCREMENT ? num(before) + 1 : value);
  if (typeof destination === 'function')
    return void callIn('void', destination, name, ...(key === undefined ? [] : [key]), following(0));
  if (!shape) return void (destination.value = following(destination.value));
  const holder =
    destination instanceof Ref ? (destination.value ??= shape === '@' ? [] : hash()) : destination;
  if (shape === '@') holder.push(following(0));
  else holder[str(key)] = following(holder[str(key)]);
}
