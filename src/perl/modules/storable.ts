// Storable's deep copy. Its files are left to Perl.
import { Ref } from '../../values/ref.js';
import { callInPerl } from '../bridge/foreign-modules.js';
import { remoteOf } from '../bridge/proxies.js';
import { declare, declareModule } from '../declarations.js';
import { die } from '../language/errors.js';
import { hash } from '../language/hashes.js';
import { blessingOf, isReference, reftype, type Scalar } from '../language/scalars.js';
import { bless } from '../packages/methods.js';
import { arrayNamed } from '../packages/stash.js';

declareModule('Storable', { version: '3.26' });
arrayNamed('Storable::EXPORT').push('store', 'retrieve');

/** @param copies What has been copied, so that what is shared stays shared. */
function copyOf(value: Scalar, copies: Map<object, Scalar>): Scalar {
  if (!isReference(value) || value instanceof RegExp) return value;
  if (copies.has(value)) return copies.get(value);
  if (remoteOf(value)) return copies.set(value, callInPerl('Storable::dclone', value)).get(value);
  if (/^(CODE|GLOB|IO)$/.test(reftype(value))) die(`Can't store ${reftype(value)} items`);
  const isRef = value instanceof Ref;
  const copy: Scalar = isRef ? new Ref(undefined) : Array.isArray(value) ? new Array(value.length) : hash();
  copies.set(value, copy);
  for (const key of isRef ? ['value'] : Object.keys(value))
    copy[key] = copyOf((value as Scalar)[key], copies);
  return blessingOf(value) ? bless(copy, blessingOf(value)) : copy;
}

/**
 * `Storable::dclone`
 *
 * @category Objects
 */
export function dclone(value: Scalar): Scalar {
  return isReference(value) ? copyOf(value, new Map()) : die('Not a reference');
}
declare('Storable::dclone', dclone, { takes: '$' });
