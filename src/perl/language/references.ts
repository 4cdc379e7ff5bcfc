// Stand-ins for variables and elements, for what Perl does by aliasing.
import { Ref, ref } from '../../values/ref.js';
import { type Hash, packageNames, type Scalar } from './scalars.js';

/** A reference that reads and writes through functions. Unlike `Tk.ref(holder, key)`, it leaves no trace. */
export class Place extends Ref<Scalar> {
  constructor(
    private readonly read: () => Scalar,
    private readonly write: (value: Scalar) => unknown,
  ) {
    super(undefined);
  }

  override get value(): Scalar {
    return this.read();
  }

  override set value(value: Scalar) {
    this.write(value);
  }
}
packageNames.set(Place, '');

/**
 * A reference to a variable that is not held in a `Tk.Ref`.
 *
 * @category Scalars
 */
export function place(read: () => Scalar, write: (value: Scalar) => unknown): Ref<Scalar> {
  return new Place(read, write);
}

/**
 * A reference to one element, which is made only if it is written to.
 *
 * @category Lists and hashes
 */
export function placeIn(holder: Scalar, key: Scalar): Ref<Scalar> {
  return new Place(
    () => (key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : holder[key]),
    (value) => (holder[key] = value),
  );
}

const cellsBehind = new WeakMap<object, Ref<Scalar>[]>();

/**
 * References to the items of an array or the values of a hash, or to those with the given keys.
 *
 * @category Lists and hashes
 */
export function placesIn(holder: Scalar[] | Hash, keys?: readonly Scalar[]): Ref<Scalar>[] {
  const isArray = Array.isArray(holder);
  if (!keys)
    return (
      cellsBehind.get(holder)?.slice() ?? placesIn(holder, isArray ? [...holder.keys()] : Object.keys(holder))
    );
  return keys.map((key) => placeIn(holder, isArray && key < 0 ? holder.length + Number(key) : key));
}

/**
 * References to copies of some values.
 *
 * @category Lists and hashes
 */
export function placesFor(values: Iterable<Scalar>): Ref<Scalar>[] {
  return Array.from(values, (value) => new Ref(value));
}

let passed: { cells: Ref<Scalar>[]; values: Scalar[] } | undefined;

/**
 * The values behind some references, as the last arguments of a sub that may change them through `@_`.
 * That sub gets at the references with {@link argumentList}.
 *
 * @category Lists and hashes
 */
export function aliased(...cells: Ref<Scalar>[]): Scalar[] {
  passed = { cells, values: cells.map((cell) => cell.value) };
  return passed.values;
}

function cellsFor(args: Scalar[]): Ref<Scalar>[] {
  const { cells = [], values = [] } = passed ?? {};
  const start = args.length - cells.length;
  passed = undefined;
  const areThese = start >= 0 && values.every((value, at) => Object.is(value, args[start + at]));
  return areThese ? [...placesFor(args.slice(0, start)), ...cells] : placesFor(args);
}

/**
 * `@_` in a sub that changes it: a write to an item reaches the variable that was passed with {@link aliased}.
 *
 * @category Lists and hashes
 */
export function argumentList(args: Scalar[]): Scalar[] {
  const cells = cellsFor(args);
  const isIndex = (key: PropertyKey): key is number => typeof key === 'string' && /^\d+$/.test(key);
  // These move the aliases, where an array's own methods would write through them.
  const movers: Hash = {
    __proto__: null,
    shift: () => cells.shift()?.value,
    pop: () => cells.pop()?.value,
    unshift: (...items: Scalar[]) => cells.unshift(...placesFor(items)),
    splice: (start: number, count = Infinity, ...items: Scalar[]) =>
      cells.splice(start, count, ...placesFor(items)).map((cell) => cell.value),
  };
  const list = new Proxy<Scalar[]>(cells, {
    get: (_, key) => (isIndex(key) ? cells[key]?.value : (movers[key as string] ?? Reflect.get(cells, key))),
    set(_, key, value): boolean {
      if (!isIndex(key)) return Reflect.set(cells, key, value);
      (cells[key] ??= new Ref(value)).value = value;
      return true;
    },
  });
  cellsBehind.set(list, cells);
  return list;
}

/**
 * A loop whose variable other subs can see: it holds each item in turn, and then what it held before. What
 * they assign to it goes to the item.
 *
 * @category Lists and hashes
 */
export function* holdingEach(variable: Ref<Scalar>, items: Iterable<Ref<Scalar>>): Generator<Ref<Scalar>> {
  const before = variable.value;
  try {
    for (const item of items) {
      const given = (variable.value = item.value);
      try {
        yield item;
      } finally {
        if (!Object.is(variable.value, given)) item.value = variable.value;
      }
    }
  } finally {
    variable.value = before;
  }
}

/**
 * Calls `body` while a variable that other subs can see stands for `item`.
 *
 * @category Lists and hashes
 */
export function holding(variable: Ref<Scalar>, item: Ref<Scalar>, body: () => Scalar): Scalar {
  for (const _ of holdingEach(variable, [item])) return body();
}

/**
 * References that a widget can follow, to the items of an array or the values of a hash.
 *
 * @category Lists and hashes
 */
export function referencesIn(holder: Scalar, keys?: readonly Scalar[]): Ref<Scalar>[] {
  return (keys ?? (Array.isArray(holder) ? [...holder.keys()] : Object.keys(holder))).map((key) =>
    ref(holder, key),
  );
}
