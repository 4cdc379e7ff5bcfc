// Our objects, subs and handles, for which Perl has stand-ins, and what those ask of us.
import type { Sub } from '../declarations.js';
import { handle } from '../io/handles.js';
import { entry, exists, take } from '../language/hashes.js';
import { aliased, placesIn } from '../language/references.js';
import type { Context } from '../language/results.js';
import { reftype, type Scalar, str } from '../language/scalars.js';
import { special } from '../language/special.js';
import { callIn, withTopic } from '../modules/callbacks.js';
import { callMethod } from '../packages/methods.js';
import type { Ref } from '../../values/ref.js';

const things = new Map<number, Scalar>();
const ids = new Map<object, number>();
let lastId = 0;

export function isLent(thing: object): boolean {
  return ids.has(thing);
}

export function lend(thing: object): number {
  if (!ids.has(thing)) {
    ids.set(thing, ++lastId);
    things.set(lastId, thing);
  }
  return ids.get(thing)!;
}

export function lentWithId(id: number): Scalar {
  return things.get(id);
}

export function takeBack(id: number): void {
  ids.delete(things.get(id));
  things.delete(id);
}

/** What the sub writes to `$_` and to `@_` goes back with the reply. */
function callBack(context: Context, sub: Sub, args: Scalar[], topic: Ref<Scalar>): Scalar[] {
  return withTopic(topic.value, () => {
    try {
      return callIn(context, sub, ...aliased(...placesIn(args)));
    } finally {
      topic.value = special.topic;
    }
  });
}

/** Each is given the thing itself first. The key of a scalar is `value`. */
export const SERVICES: Record<string, (thing: Scalar, ...args: Scalar[]) => Scalar[]> = {
  call: (sub, context, args, topic) => callBack(context, sub, args, topic),
  method(thing, name, context, args, topic) {
    const self = reftype(thing) === 'GLOB' ? handle(thing) : thing;
    return callBack(context, (...rest) => callMethod(self, name, ...rest), args, topic);
  },
  get: (thing, key) => [entry(thing, key)],
  set: (thing, key, value) => ((thing[key] = value), []),
  has: (thing, key) => [exists(thing, key)],
  remove: (thing, key) => [take(thing, key)],
  keys: (thing) => Object.keys(thing),
  text: (thing) => [str(thing)],
};
