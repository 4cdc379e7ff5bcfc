import { bare, isPlainObject } from '../../../values/arguments.js';
import { toBoolean } from '../../../values/scalar.js';

/**
 * Perl's flat list for arguments that may begin with an object of switches.
 *
 * @param valued The one switch that takes a value. The others are given if they are true.
 */
export function flatSwitches([first, ...rest]: readonly unknown[], valued: string): unknown[] {
  if (!isPlainObject(first)) return [first, ...rest];
  const switches = Object.entries(first).flatMap(([key, value]) => {
    if (bare(key) === valued) return value === undefined ? [] : [`-${valued}`, value];
    return toBoolean(value) ? [`-${bare(key)}`] : [];
  });
  return [...switches, ...rest];
}
