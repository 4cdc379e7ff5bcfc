// An option is declared once; its parser, default, names, type and effect all come from there.
import { bare, givenOnly, type GivenOptions } from './arguments.js';
import { dialect } from './dialect.js';
import { didYouMean, TkError } from './error.js';
import type { OptionType } from './option-types.js';
import { textOf } from './scalar.js';

/** What must happen when an option changes. */
export const NO_EFFECT = 0;
export const REDRAW = 1;
export const RESIZE = 2 | REDRAW;

export interface Option<Input = unknown, Parsed = unknown> {
  readonly type: OptionType<Input, Parsed, never>;
  readonly default: unknown;
  readonly databaseName?: string;
  readonly databaseClass?: string;
  readonly effect: number;
  /** From another Tk. It is not listed and matches only its full name, so Perl/Tk programs never meet it. */
  readonly isExtension?: boolean;
  /** Can be given only at creation. */
  readonly isFixed?: boolean;
  /** The error for a later change, where Perl/Tk has words of its own. */
  readonly refusal?: string;
}

/** @param database The option's name and class in the option database, as `'borderWidth BorderWidth'`. */
export function option<Input, Parsed>(
  type: OptionType<Input, Parsed, never>,
  defaultValue: unknown,
  database = '',
  effect = NO_EFFECT,
): Option<Input, Parsed> {
  const [databaseName, databaseClass] = database ? database.split(' ') : [];
  return { type, default: defaultValue, databaseName, databaseClass, effect };
}

export function extension<Input, Parsed>(declared: Option<Input, Parsed>): Option<Input, Parsed> {
  return { ...declared, isExtension: true };
}

export function fixed<Input, Parsed>(
  declared: Option<Input, Parsed>,
  refusal?: string,
): Option<Input, Parsed> {
  return { ...declared, isFixed: true, refusal };
}

export type Declarations = Record<string, Option>;

/** Some of a set of declarations. Their types and documentation come along. */
export function pick<All extends Declarations, Name extends keyof All>(
  all: All,
  ...names: Name[]
): Pick<All, Name> {
  return Object.fromEntries(names.map((name) => [name, all[name]])) as Pick<All, Name>;
}

/** The same declarations, with other defaults for some. */
export function withDefaults<All extends Declarations>(
  all: All,
  defaults: { [Name in keyof All]?: unknown },
): All {
  const changed = Object.entries(defaults).map(([name, value]) => [name, { ...all[name], default: value }]);
  return { ...all, ...Object.fromEntries(changed) } as All;
}

/**
 * The options that users write, derived from their declarations.
 *
 * @category Typing
 */
export type Inputs<All> = { [Name in keyof All]?: All[Name] extends Option<infer Input> ? Input : never };

/** The values that a widget works with. */
export type Parsed<All> = {
  [Name in keyof All]: All[Name] extends Option<unknown, infer Value> ? Value : never;
};

export interface NamedOption extends Option {
  readonly name: string;
}

export const SYNONYMS = new Map([
  ['bd', 'borderwidth'],
  ['bg', 'background'],
  ['fg', 'foreground'],
  ['invcmd', 'invalidcommand'],
  ['vcmd', 'validatecommand'],
]);

export function unknownOption(key: string, known: readonly string[]): TkError {
  const name = `-${bare(key)}`;
  const dashed = known.map((other) => `-${other}`);
  return new TkError(`unknown option "${name}"${didYouMean(name, dashed)}`);
}

/** The options of a class, shared by all its instances. */
export class OptionTable<All extends Declarations = Declarations> {
  readonly options: readonly NamedOption[];
  /** What `configure` lists and abbreviations can stand for, synonyms too, in alphabetical order. */
  readonly listedNames: readonly string[];
  /** Every spelling that has been resolved. */
  readonly #bySpelling = new Map<string, NamedOption>();

  /** @param style The name under which a theme has defaults for these options. */
  constructor(
    readonly declarations: All,
    readonly style = '',
  ) {
    this.options = Object.entries(declarations).map(([name, declared]) => ({ ...declared, name }));
    const listed = this.options.filter((each) => !each.isExtension).map((each) => each.name);
    for (const each of this.options) this.#bySpelling.set(each.name, each);
    for (const [synonym, name] of SYNONYMS) {
      if (!listed.includes(name)) continue;
      this.#bySpelling.set(synonym, this.find(name));
      listed.push(synonym);
    }
    this.listedNames = listed.sort();
  }

  /** The option that `key` names, with or without its dash, in full or by a unique prefix. */
  lookUp(key: string): NamedOption | undefined {
    const known = this.#bySpelling.get(key);
    if (known) return known;
    const name = bare(textOf(key));
    const matches = name ? this.listedNames.filter((each) => each.startsWith(name)) : [];
    const found = this.#bySpelling.get(name) ?? (matches.length === 1 ? this.find(matches[0]) : undefined);
    if (found) this.#bySpelling.set(key, found);
    return found;
  }

  /** Leaves out what is `undefined`, unless that empties an option of something that exists. */
  meant(given: GivenOptions, context: unknown, isCreation: boolean): GivenOptions {
    if (dialect.isLoaded || isCreation) return givenOnly(given);
    const canBeEmpty = ({ type }: Option): boolean => {
      try {
        type.parse(undefined, context as never);
        return true;
      } catch {
        return false;
      }
    };
    const entries = Object.entries(given);
    return Object.fromEntries(
      entries.filter(([key, value]) => value !== undefined || canBeEmpty(this.find(key))),
    );
  }

  find(key: string): NamedOption {
    const found = this.lookUp(key);
    if (!found) throw unknownOption(textOf(key), this.listedNames);
    return found;
  }
}
