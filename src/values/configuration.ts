import { type GivenOptions, optionsIn } from './arguments.js';
import { Color } from './color.js';
import type { Resolution } from './distance.js';
import { TkError } from './error.js';
import {
  type Declarations,
  type NamedOption,
  NO_EFFECT,
  type OptionTable,
  type Parsed,
} from './option-table.js';
import { isEmpty } from './scalar.js';
import type { OptionRow, SynonymRow } from './typing.js';

/** The defaults that a theme puts in place of the declared ones. */
export interface Restyling {
  /** By option, wherever the declared default is not empty. */
  readonly common: GivenOptions;
  /** By the style of a table, or by the name of a composite's part. */
  readonly styles: Readonly<Record<string, GivenOptions | undefined>>;
  /** The colours that stay the theme's when a program passes on what `cget` gave. */
  readonly colors: ReadonlyMap<unknown, Color>;
}

/** What options are parsed against. */
export interface OptionContext extends Resolution {
  /** The parsed defaults of each table. Whoever changes what they parse to empties this. */
  readonly parsedDefaults: Map<OptionTable, Record<string, unknown>>;
  readonly restyling?: Restyling;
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

function themed({ name, default: declared }: NamedOption, style: string, theme?: Restyling): unknown {
  return theme && (theme.styles[style]?.[name] ?? (isEmpty(declared) ? undefined : theme.common[name]));
}

let areDefaults = false;

/** The options that `action` sets are defaults and not the program's choice, so a theme may change them. */
export function asDefaults<Result>(action: () => Result, isOn = true): Result {
  const before = areDefaults;
  areDefaults = isOn;
  try {
    return action();
  } finally {
    areDefaults = before;
  }
}

export function isSettingDefaults(): boolean {
  return areDefaults;
}

export function defaultsOf(table: OptionTable, context: OptionContext): Record<string, unknown> {
  let defaults = context.parsedDefaults.get(table);
  if (!defaults) {
    const parsed = table.options.map((each) => [
      each.name,
      each.type.parse(themed(each, table.style, context.restyling) ?? each.default, context as never),
    ]);
    defaults = { ...Object.fromEntries(parsed) } as Record<string, unknown>;
    context.parsedDefaults.set(table, defaults);
  }
  return defaults;
}

/** Colours are the same in any case. */
function isSameDefault(value: unknown, declared: unknown): boolean {
  const areWords = typeof value === 'string' && typeof declared === 'string';
  return areWords ? value.toLowerCase() === declared.toLowerCase() : value === declared;
}

/** The current options of one owner. */
export class Configuration<All extends Declarations = Declarations> {
  /** Parsed, and updated in place. */
  readonly values: Parsed<All>;
  /** How often options have been set. */
  settings = 0;
  /** What the owner is in a composite, as a theme's `styles` name it. */
  #part?: string;
  /** The options that the program has set. */
  #chosen?: string[];
  /** Defaults that differ from the table's. */
  #ownDefaults?: GivenOptions;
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
    let written = Object.values(given);
    if (written.includes(undefined))
      written = Object.values((given = this.table.meant(given, this.context, isCreation)));
    const values = this.values as Record<string, unknown>;
    const names = Object.keys(given);
    const count = names.length;
    const options = new Array<NamedOption>(count);
    const swapped = new Array<unknown>(count);
    for (let at = 0; at < count; at++) names[at] = (options[at] = this.table.find(names[at])).name;
    if (areDefaults) written = written.map((value, at) => this.#asDefault(options[at], value));
    for (let at = 0; at < count; at++) {
      const { name, type, isFixed, refusal } = options[at];
      if (isFixed && !isCreation)
        throw new TkError(refusal ?? `can't modify -${name} option after widget is created`);
      swapped[at] = type.parse(written[at], this.context as never);
    }
    let effect = creationEffect ?? NO_EFFECT;
    for (let at = 0; at < names.length; at++) {
      const previous = values[names[at]];
      // A theme may treat the same value in another way once it is the program's choice.
      const changesHands = this.context.restyling && this.isChosen(names[at]) === areDefaults;
      if (previous !== swapped[at] || changesHands) effect |= options[at].effect;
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
      if (type.read && !type.forgetsWritten) (this.#written ??= {})[names[at]] = written[at];
      if (type.watch) this.#watch(options[at]);
    }
    this.settings++;
    if (areDefaults) this.#chosen &&= this.#chosen.filter((name) => !names.includes(name));
    else if (!this.#chosen) this.#chosen = names.slice();
    else for (let at = 0; at < count; at++) if (!this.isChosen(names[at])) this.#chosen.push(names[at]);
    this.owner.optionsChanged(names, effect);
  }

  /** Returns what the theme puts in its place. */
  #asDefault(option: NamedOption, value: unknown): unknown {
    if (!isSameDefault(value, option.default)) (this.#ownDefaults ??= {})[option.name] = value;
    else delete this.#ownDefaults?.[option.name];
    return this.#themed(option, this.context.restyling) ?? value;
  }

  #themed(option: NamedOption, theme: Restyling | undefined): unknown {
    const ofPart = this.#part === undefined ? undefined : theme?.styles[this.#part]?.[option.name];
    return (
      ofPart ??
      (this.#ownDefaults?.[option.name] === undefined ? themed(option, this.table.style, theme) : undefined)
    );
  }

  isChosen(name: string): boolean {
    return this.#chosen?.includes(name) ?? false;
  }

  /** Returns a function that brings back the present values of these options, and whether they are chosen. */
  checkpoint(keys: readonly string[]): () => void {
    const before = Object.fromEntries(keys.map((key) => [key, this.read(key)]));
    const chosen = this.#chosen?.slice();
    return () => {
      asDefaults(() => this.apply(before), false);
      this.#chosen = chosen;
      this.restyle();
    };
  }

  /** What an option is without a theme, if the program has not chosen. */
  plainDefault(name: string): unknown {
    return this.#ownDefaults?.[name] ?? this.table.find(name).default;
  }

  /** Gives the options that the program has not chosen the defaults of the theme that has replaced `before`. */
  restyle(before?: Restyling): void {
    const isThemed = (option: NamedOption): boolean =>
      (this.#themed(option, before) ?? this.#themed(option, this.context.restyling)) !== undefined;
    const changing = this.table.options.filter((option) => !this.isChosen(option.name) && isThemed(option));
    const plain = Object.fromEntries(changing.map(({ name }) => [name, this.plainDefault(name)]));
    if (changing.length) asDefaults(() => this.apply(plain));
  }

  /** Makes the owner a part that themes know by that name. */
  becomePart(part: string): void {
    this.#part = part;
    this.restyle();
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
    const option = this.table.find(key);
    const { name, type } = option;
    const parsed = this.values[name];
    return type.read
      ? type.read(parsed, this.#written && name in this.#written ? this.#written[name] : this.#listed(option))
      : parsed;
  }

  /** The default that `configure` lists. */
  #listed(option: NamedOption): unknown {
    const value = this.#themed(option, this.context.restyling) ?? option.default;
    return value instanceof Color ? value.name : value;
  }

  describe(key: string): OptionRow {
    const option = this.table.find(key);
    const { name, databaseName, databaseClass } = option;
    return [`-${name}`, databaseName, databaseClass, this.#listed(option), this.read(name)];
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
