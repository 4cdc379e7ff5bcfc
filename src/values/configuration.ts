import { type GivenOptions, optionsIn } from './arguments.js';
import type { Resolution } from './distance.js';
import { TkError } from './error.js';
import {
  type Declarations,
  type NamedOption,
  NO_EFFECT,
  type OptionTable,
  type Parsed,
} from './option-table.js';
import type { OptionRow, SynonymRow } from './typing.js';

/** What options are parsed against. */
export interface OptionContext extends Resolution {
  /** The parsed defaults of each table. Whoever changes what they parse to empties this. */
  readonly parsedDefaults: Map<OptionTable, Record<string, unknown>>;
}

/** A widget, a menu entry or an image: whatever has options. */
export interface Configurable {
  /** Throws if the new values do not go together; the old ones are then put back. */
  checkOptions?(names: readonly string[]): void;
  /**
   * @param names The options that were set, or whose image, font or variable changed.
   * @param effect The effects of those that now differ.
   */
  optionsChanged(names: readonly string[], effect: number): void;
}

export function defaultsOf(table: OptionTable, context: OptionContext): Record<string, unknown> {
  let defaults = context.parsedDefaults.get(table);
  if (!defaults) {
    const parsed = table.options.map((each) => [each.name, each.type.parse(each.default, context as never)]);
    defaults = { ...Object.fromEntries(parsed) } as Record<string, unknown>;
    context.parsedDefaults.set(table, defaults);
  }
  return defaults;
}

/** The current options of one owner. */
export class Configuration<All extends Declarations = Declarations> {
  /** Parsed, and updated in place. */
  readonly values: Parsed<All>;
  /** How often options have been set. */
  settings = 0;
  #written?: GivenOptions;
  #watches?: Map<string, (() => void) | undefined>;

  constructor(
    readonly table: OptionTable<All>,
    private readonly context: OptionContext,
    private readonly owner: Configurable,
    values = { ...defaultsOf(table, context) } as Parsed<All>,
  ) {
    this.values = values;
  }

  /** Whether its `values` are all that it knows, so that a new one around them would do as well. */
  get isBare(): boolean {
    return !this.#written && !this.#watches;
  }

  /**
   * Sets all of the options, or throws and sets none.
   *
   * @param creationEffect Given at creation, when the defaults too are new to the owner.
   */
  apply(given: GivenOptions, creationEffect?: number): void {
    const isCreation = creationEffect !== undefined;
    const values = this.values as Record<string, unknown>;
    const keys = Object.keys(given);
    const count = keys.length;
    const options = new Array<NamedOption>(count);
    const names = new Array<string>(count);
    const swapped = new Array<unknown>(count);
    for (let at = 0; at < count; at++) names[at] = (options[at] = this.table.find(keys[at])).name;
    for (let at = 0; at < count; at++) {
      const { name, type, isFixed, refusal } = options[at];
      if (isFixed && !isCreation)
        throw new TkError(refusal ?? `can't modify -${name} option after widget is created`);
      swapped[at] = type.parse(given[keys[at]], this.context as never);
    }
    let effect = creationEffect ?? NO_EFFECT;
    for (let at = 0; at < names.length; at++) {
      const previous = values[names[at]];
      if (previous !== swapped[at]) effect |= options[at].effect;
      values[names[at]] = swapped[at];
      swapped[at] = previous;
    }
    try {
      this.owner.checkOptions?.(names);
    } catch (error) {
      for (let at = names.length - 1; at >= 0; at--) values[names[at]] = swapped[at];
      throw error;
    }
    for (let at = 0; at < count; at++) {
      const { type } = options[at];
      if (type.read && !type.forgetsWritten) (this.#written ??= {})[names[at]] = given[keys[at]];
      if (type.watch) this.#watch(options[at]);
    }
    this.settings++;
    this.owner.optionsChanged(names, effect);
  }

  #watch({ name, type, effect }: NamedOption): void {
    this.#watches?.get(name)?.();
    const stop = type.watch?.(this.values[name], () => this.owner.optionsChanged([name], effect));
    if (stop || this.#watches) (this.#watches ??= new Map()).set(name, stop);
  }

  has(key: string): boolean {
    return this.table.lookUp(key) !== undefined;
  }

  read(key: string): unknown {
    const { name, type, default: defaultValue } = this.table.find(key);
    const parsed = this.values[name];
    return type.read
      ? type.read(parsed, this.#written && name in this.#written ? this.#written[name] : defaultValue)
      : parsed;
  }

  describe(key: string): OptionRow {
    const { name, databaseName, databaseClass, default: defaultValue } = this.table.find(key);
    return [`-${name}`, databaseName, databaseClass, defaultValue, this.read(name)];
  }

  describeAll(): (OptionRow | SynonymRow)[] {
    return this.table.listedNames.map((listed) => {
      const { name } = this.table.find(listed);
      return name === listed ? this.describe(name) : [`-${listed}`, `-${name}`];
    });
  }

  /** Lets go of the images, fonts and variables that the options name. */
  release(): void {
    this.#watches?.forEach((stop) => stop?.());
    this.#watches = undefined;
  }
}

export type OptionAccess = Pick<Configuration, 'has' | 'apply' | 'read' | 'describe' | 'describeAll'>;

/** Tk's `configure`: with no arguments it lists, with one name it describes, and otherwise it sets. */
export function configure(
  options: OptionAccess,
  args: readonly unknown[],
): (OptionRow | SynonymRow)[] | OptionRow | undefined {
  if (args.length === 0) return options.describeAll();
  if (args.length === 1 && typeof args[0] === 'string') return options.describe(args[0]);
  options.apply(optionsIn(args));
  return undefined;
}
