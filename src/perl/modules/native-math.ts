// The functions of numbers that JavaScript has itself.
import { declare, type Facts } from '../declarations.js';
import { NUMBER } from '../value-kinds.js';
import { num } from '../language/scalars.js';

export const ON_NUMBERS: Facts = { gives: NUMBER, wants: 'numbers', isPure: true };

/** @param names Each is `perlName`, or `perlName=ownName` where the two differ. */
export function declareMath(module: string, names: string, facts: Facts): void {
  for (const entry of names.split(' ')) {
    const [name, own = name] = entry.split('=');
    const compute = Math[own as 'max'];
    declare(`${module}::${name}`, (...args) => compute(...args.map(num)), {
      ...ON_NUMBERS,
      ...facts,
      spelled: `Math.${own}`,
    });
  }
}
