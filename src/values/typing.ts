// The compiler's view of options: what each takes, and what `cget` gives back for it.
import type { Callback, EventArgument } from './callback.js';
import type { Ref } from './ref.js';

declare const readsAs: unique symbol;
declare const passes: unique symbol;

interface Passes<Passed> {
  readonly [passes]: Passed;
}

/**
 * In the type of an option, says what `cget` returns. No value has this type.
 *
 * @category Typing
 */
export interface ReadsAs<Value> {
  /** @hidden */
  readonly [readsAs]: Value;
}

/**
 * What `cget` returns for an option that takes `Input`.
 *
 * @category Typing
 */
export type ValueOf<Input> = [Extract<Input, ReadsAs<unknown>>] extends [never]
  ? unknown extends Input
    ? unknown
    : Exclude<Input, undefined>
  : Extract<Input, ReadsAs<unknown>>[typeof readsAs];

/**
 * Text to show. A number is shown as Perl would print it. Reads back as a string.
 *
 * @category Option values
 */
export type TextSpec = string | number | ReadsAs<string>;

/**
 * A number, or its digits. Reads back as a number.
 *
 * @category Option values
 */
export type NumberSpec = number | `${number}` | ReadsAs<number>;

/**
 * A truth value, a number or one of Tk's words for one. Reads back as a boolean.
 *
 * @category Option values
 */
export type Flag =
  boolean | number | '' | '0' | '1' | 'true' | 'false' | 'yes' | 'no' | 'on' | 'off' | ReadsAs<boolean>;

/**
 * An X11 colour name such as `'light blue'`, `#` with one to four hex digits a channel, or CSS's
 * `rgb(30 90 200)` and `hsl(220, 70%, 45%)`.
 *
 * @category Option values
 */
export type ColorSpec = string | ReadsAs<string>;

/**
 * A variable made by {@link ref}. An empty string unlinks it.
 *
 * @category Option values
 */
export type RefSpec = Ref | '' | ReadsAs<Ref | undefined>;

/**
 * The name of an X11 cursor (`'watch'`), with colours if wanted (`['hand2', 'red', 'white']`), or XBM
 * files (`['@source', 'mask', 'black', 'white']`, `['@source', 'black']`). Empty means the parent's.
 *
 * @category Option values
 */
export type CursorSpec = string | readonly string[] | ReadsAs<string | string[] | undefined>;

/**
 * Any function.
 *
 * @category Typing
 */
export type SomeFunction = (...args: never[]) => unknown;

/**
 * Something to call: `f`, `[f, ...args]`, `'method'`, `['method', object, ...args]` or
 * `[object, 'method', ...args]`. An empty string means none. Reads back as a {@link Callback}.
 *
 * @typeParam Passed - What the caller passes, after the listed arguments.
 * @category Option values
 */
export type CallbackSpec<Passed extends unknown[] = []> =
  | ((...args: Passed) => unknown)
  | readonly [SomeFunction | string | object, ...unknown[]]
  | string
  | Callback
  | (ReadsAs<Callback | undefined> & Passes<Passed>);

/** What a listed argument will be at the call. Literals are inferred read-only, but are not. */
type Arrives<Argument> =
  Argument extends EventArgument<infer Value>
    ? unknown extends Value
      ? never
      : Value
    : Argument extends readonly unknown[]
      ? { -readonly [Index in keyof Argument]: Arrives<Argument[Index]> }
      : Argument;

/** `Word`, whole and with each one of its letters left out. Two words that share one of these are a slip apart. */
type Clipped<Word extends string, Before extends string = ''> = Word extends `${infer First}${infer Rest}`
  ? `${Before}${Rest}` | Clipped<Rest, `${Before}${First}`>
  : Before;

/** Those of `Names` that `Word` is a slip away from. */
type Near<Word extends string, Names> = Names extends string
  ? [Clipped<Names> & Clipped<Word>] extends [never]
    ? never
    : Names
  : never;

/** No value has this type, and the compiler's message quotes the text. */
interface Mistake<Text extends string> {
  readonly [passes]: Text;
}

type Hint<Names extends string> = [Names] extends [never] ? '' : `; did you mean '${Names}'?`;

type Shortened<Word> = Word extends `${string}${string}${infer Rest}` ? Rest : '';

/**
 * An object may have more methods than its type tells, so only a slip in a known one is refused. Short names
 * are too often a slip apart, as `get` and `cget` are.
 */
type CheckedMethod<Given, Target, Name extends string> = Name extends keyof Target
  ? Given
  : [Shortened<Shortened<Name>>] extends ['']
    ? Given
    : [Near<Name, keyof Target>] extends [never]
      ? Given
      : Mistake<`there is no method '${Name}'${Hint<Near<Name, keyof Target>>}`>;

/**
 * `Given`, unless it is `[f, ...args]` and `f` does not take those arguments, or `[object, 'method']` with a slip
 * in the method's name.
 *
 * @typeParam Before - What the caller passes before the listed arguments.
 * @typeParam After - What it passes after them.
 * @category Typing
 */
export type CheckedCallback<
  Given,
  Before extends unknown[] = [],
  After extends unknown[] = [],
> = Given extends readonly [infer Head extends SomeFunction, ...infer Listed]
  ? Head extends (
      ...args: [...Before, ...{ [Index in keyof Listed]: Arrives<Listed[Index]> }, ...After]
    ) => unknown
    ? Given
    : readonly [Head, 'does not take these arguments']
  : Given extends readonly [infer Target extends object, infer Name extends string, ...unknown[]]
    ? CheckedMethod<Given, Target, Name>
    : [Before, Given] extends [
          [],
          readonly [infer Name extends string, infer Target extends object, ...unknown[]],
        ]
      ? CheckedMethod<Given, Target, Name>
      : Given;

interface ShortForms {
  background: 'bg';
  borderwidth: 'bd';
  foreground: 'fg';
  invalidcommand: 'invcmd';
  validatecommand: 'vcmd';
}

type OtherSpellings<Name> =
  `-${Name & string}` | (Name extends keyof ShortForms ? ShortForms[Name] | `-${ShortForms[Name]}` : never);

/**
 * `Options`, with short forms such as `bg`, and with each name also taken with Perl's dash.
 *
 * @category Typing
 */
export type Dashed<Options> = Options & { [Name in keyof Options as OtherSpellings<Name>]?: Options[Name] };

type CheckedOption<Given, Input> = [Extract<Input, { readonly [passes]: unknown }>] extends [never]
  ? Given
  : Extract<Input, { readonly [passes]: unknown }> extends {
        readonly [passes]: infer Passed extends unknown[];
      }
    ? CheckedCallback<Given, [], Passed>
    : Given;

/** What a radiobutton writes must fit its variable. A plain `string` or `number` might, for all that is known. */
type CheckedValue<Value, Given> = Given extends { readonly variable: Ref<infer Held> }
  ? Held | undefined | (string extends Value ? Value : number extends Value ? Value : never)
  : Value;

/**
 * The options `Given` in a call, with unknown names refused, and callback arrays and a variable's values checked.
 *
 * @category Typing
 */
export type Checked<Given, Options> = {
  [Name in keyof Given]: Name extends keyof Dashed<Options>
    ? [Name, boolean] extends ['value', Dashed<Options>[Name]]
      ? CheckedValue<Given[Name], Given>
      : CheckedOption<Given[Name], Dashed<Options>[Name]>
    : string extends Name
      ? Given[Name]
      : Mistake<`there is no option '${Name & string}'${Hint<Near<Name & string, keyof Options>>}`>;
};

/**
 * Perl's flat list of options: `'-text', 'OK', '-width', 8`. It is checked when the program runs.
 *
 * @category Typing
 */
export type FlatOptions = [name: `-${string}` | 'Name', value: unknown, ...more: unknown[]];

/**
 * Options as the last arguments of a call: one object, a flat list, or nothing.
 *
 * @category Typing
 */
export type OptionArguments<Options> = [options?: Dashed<Options>] | FlatOptions;

/**
 * The name of one of `Options`, with or without its dash.
 *
 * @category Typing
 */
export type OptionName<Options> = keyof Dashed<Options> & string;

/**
 * What `cget` returns for the option `Name`.
 *
 * @category Typing
 */
export type OptionValue<Options, Name extends OptionName<Options>> = ValueOf<Dashed<Options>[Name]>;

/**
 * All about one option, as `configure` reports it.
 *
 * @category Typing
 */
export type OptionRow<Value = unknown> = [
  name: string,
  databaseName: string | undefined,
  databaseClass: string | undefined,
  defaultValue: unknown,
  value: Value,
];

/**
 * A synonym such as `-bg`, as `configure` lists it.
 *
 * @category Typing
 */
export type SynonymRow = [name: string, standsFor: string];
