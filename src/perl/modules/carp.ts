// Carp: errors that name the place from which a module was called.
import { declare, declareModule } from '../declarations.js';
import { BOOLEAN, STRING } from '../value-kinds.js';
import { die, warn } from '../language/errors.js';
import { located } from '../language/location.js';
import { integer, isReference, type Scalar, str } from '../language/scalars.js';
import { type Call, callsUnderWay } from '../packages/caller.js';
import { stashOf } from '../packages/stash.js';
import { lineage } from '../packages/inheritance.js';
import { isTrue } from './callbacks.js';
import { variablesOf } from './package-variables.js';

declareModule('Carp', { version: '1.52' });
const settings = variablesOf('Carp', { Verbose: 0, CarpLevel: 0 });

const EVAL = '(eval)';

/** Whether an error in `owner` is not to be blamed on `other`. */
function trusts(owner: string, other: string, asked = new Set<string>()): boolean {
  if (owner === other) return true;
  if (asked.has(owner)) return false;
  const stash = stashOf(owner);
  const named = stash.arrays.get('CARP_NOT');
  const trusted = named?.length ? named.map(str) : lineage(stash).map(({ name }) => name);
  return trusted.some((each) => trusts(each, other, asked.add(owner)));
}

function isBlamed({ sub, package: caller }: Call): boolean {
  const called = sub.replace(/::\w*$/, '');
  const isInternal = isTrue(stashOf('Carp').hashes.get('Internal')?.[caller]);
  return sub !== EVAL && !isInternal && !trusts(called, caller) && !trusts(caller, called);
}

function backtrace(parts: Scalar[], skipped: number): Scalar {
  if (isReference(parts[0])) return parts[0];
  const calls = callsUnderWay();
  const lines = calls
    .slice(skipped)
    .map(
      ({ sub, place }) =>
        `\t${sub === EVAL ? 'eval {...}' : `${sub}()`} called at ${place.file} line ${place.line}\n`,
    );
  return parts.map(str).join('') + located('', calls[skipped - 1]?.place) + lines.join('');
}

/**
 * `Carp::longmess`: a message with the calls that led to the current sub, without their arguments.
 *
 * @category Errors
 */
export function longmess(...parts: Scalar[]): Scalar {
  return backtrace(parts, integer(settings.CarpLevel) + 1);
}
declare('Carp::longmess', longmess, { gives: STRING });

/**
 * `Carp::shortmess`: a message with the place of the latest call from another package.
 *
 * @category Errors
 */
export function shortmess(...parts: Scalar[]): Scalar {
  const level = integer(settings.CarpLevel);
  const blamed = callsUnderWay().filter(isBlamed)[level];
  if (!blamed || isTrue(settings.Verbose) || isReference(parts[0])) return backtrace(parts, level);
  return `${parts.map(str).join('')} at ${blamed.place.file} line ${blamed.place.line}.\n`;
}
declare('Carp::shortmess', shortmess, { gives: STRING });

/**
 * `Carp::croak`: `die`, in the name of the caller.
 *
 * @category Errors
 */
export function croak(...parts: Scalar[]): never {
  die(shortmess(...parts));
}
declare('Carp::croak', croak, { isExported: true });

/**
 * `Carp::confess`: `die`, with all the calls that are under way.
 *
 * @category Errors
 */
export function confess(...parts: Scalar[]): never {
  die(backtrace(parts, integer(settings.CarpLevel)));
}
declare('Carp::confess', confess, { isExported: true });

/**
 * `Carp::carp`: `warn`, in the name of the caller.
 *
 * @category Errors
 */
export function carp(...parts: Scalar[]): boolean {
  return warn(shortmess(...parts));
}
declare('Carp::carp', carp, { isExported: true, gives: BOOLEAN });

/**
 * `Carp::cluck`: `warn`, with all the calls that are under way.
 *
 * @category Errors
 */
export function cluck(...parts: Scalar[]): boolean {
  return warn(backtrace(parts, integer(settings.CarpLevel)));
}
declare('Carp::cluck', cluck, { gives: BOOLEAN });
