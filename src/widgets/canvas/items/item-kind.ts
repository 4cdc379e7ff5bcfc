import { defaultsOf } from '../../../values/configuration.js';
import type { Declarations, OptionTable, Parsed } from '../../../values/option-table.js';
import type { ItemHost } from './item.js';

/** Enough for the few looks that a chart or a board goes round. */
const REMEMBERED_LOOKS = 16;

function isSameValue(a: unknown, b: unknown): boolean {
  return (
    a === b ||
    (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((each, at) => each === b[at]))
  );
}

function isSameLook(
  a: Record<string, unknown>,
  b: Record<string, unknown>,
  names: readonly string[],
): boolean {
  return (
    names.every((name) => Object.hasOwn(b, name) && isSameValue(a[name], b[name])) &&
    Object.keys(b).length === names.length
  );
}

/** What the items of one type on one canvas have in common, so that each of a million need not hold it. */
export class ItemKind<All extends Declarations = Declarations> {
  /** The values of an item have only the options that were set, and inherit these. */
  readonly defaults: Parsed<All>;
  readonly #looks: Parsed<All>[] = [];
  #oldest = 0;

  constructor(
    readonly host: ItemHost,
    readonly type: string,
    readonly table: OptionTable<All>,
  ) {
    this.defaults = defaultsOf(table, host.app) as Parsed<All>;
    host.onDestroy(host.app.watchLook(() => Object.assign(this.defaults, defaultsOf(table, host.app))));
  }

  copy(values: Parsed<All>): Parsed<All> {
    const copy = Object.create(this.defaults) as Parsed<All>;
    return values === this.defaults ? copy : Object.assign(copy, values);
  }

  /** The equal values of a recent item, or else these. From now on nothing may change them. */
  shared(values: Parsed<All>): Parsed<All> {
    const names = Object.keys(values);
    const equal = this.#looks.find((look) => isSameLook(values, look, names));
    if (!equal) this.#looks[this.#oldest++ % REMEMBERED_LOOKS] = values;
    return equal ?? values;
  }
}
