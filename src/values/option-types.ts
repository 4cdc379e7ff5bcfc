// The kinds of value that options take. Those that need an application are in core/options/.
import { type Callback, toOptionalCallback } from './callback.js';
import { type Color, toColor } from './color.js';
import type { OptionContext } from './configuration.js';
import { type Cursor, toCursor } from './cursor.js';
import { type Distance, type Resolution, toPixels } from './distance.js';
import { toKeyword } from './keyword.js';
import { toList } from './list.js';
import { type Anchor, ANCHORS } from './rect.js';
import { type Ref, toVariable, watchRef } from './ref.js';
import { isEmpty, numberIn, type Scalar, textOf, toBoolean, toInteger, toNumber } from './scalar.js';
import type {
  CallbackSpec,
  ColorSpec,
  CursorSpec,
  Flag,
  NumberSpec,
  ReadsAs,
  RefSpec,
  TextSpec,
} from './typing.js';

export interface OptionType<Input, Parsed, Context = Resolution> {
  /** Never set: it carries the TypeScript type of what users write. */
  readonly input?: [Input];
  /** Throws a `TkError` if the value is bad. */
  parse(value: unknown, context: Context): Parsed;
  /** What `cget` returns. Without this it is the parsed value. */
  read?(parsed: Parsed, written: unknown): unknown;
  /** Set where `read` has no use for what was written, which then need not be kept. */
  readonly forgetsWritten?: boolean;
  /** For a value that can change by itself, as an image can. Returns a function that ends the watch. */
  watch?(parsed: Parsed, onChange: () => void): (() => void) | undefined;
}

/** `type`, or nothing: an empty string or `undefined`, which reads back as `blank`. */
export function optional<Input, Parsed, Context, Blank extends '' | undefined = undefined>(
  type: OptionType<Input, Parsed, Context>,
  blank?: Blank,
): OptionType<Input | '' | (Blank extends '' ? never : Nothing<Input>), Parsed | undefined, Context> {
  return {
    parse: (value, context) => (isEmpty(value) ? undefined : type.parse(value, context)),
    read: (parsed, written) =>
      parsed === undefined ? blank : type.read ? type.read(parsed, written) : parsed,
    forgetsWritten: !type.read || type.forgetsWritten,
    watch:
      type.watch &&
      ((parsed, onChange) => (parsed === undefined ? undefined : type.watch?.(parsed, onChange))),
  };
}

type Nothing<Input> = [Extract<Input, ReadsAs<unknown>>] extends [never]
  ? ReadsAs<Input | undefined>
  : ReadsAs<undefined>;

export function keyword<const Word extends string>(
  what: string,
  words: readonly Word[],
  listed?: string,
): OptionType<Word, Word> {
  return { parse: (value) => toKeyword(value, words, what, listed) };
}

export const text: OptionType<TextSpec, string> = { parse: textOf };

export const integer: OptionType<NumberSpec, number> = { parse: toInteger };

export const real: OptionType<NumberSpec, number> = { parse: toNumber };

export const flag: OptionType<Flag, boolean> = { parse: toBoolean };

/** Kept with the type it was given in. */
export const scalar: OptionType<Scalar, unknown> = { parse: (value) => value };

/** Reads back as it was written. */
export const distance: OptionType<Distance, number> = {
  parse: toPixels,
  read: (_, written) => numberIn(written) ?? written,
};

/** A distance for which anything below zero counts as zero. */
export const thickness: OptionType<Distance, number> = {
  ...distance,
  parse: (value, resolution) => Math.max(0, toPixels(value, resolution)),
};

/** A distance that reads back in pixels. */
export const pixels: OptionType<Distance | ReadsAs<number>, number> = { parse: toPixels };

/** A thickness that reads back in pixels. */
export const pixelThickness: typeof pixels = { parse: thickness.parse };

export const color: OptionType<ColorSpec, Color> = {
  parse: (value, context) => (context as OptionContext).restyling?.colors.get(value) ?? toColor(value),
  read: (parsed) => parsed.name,
  forgetsWritten: true,
};

export const cursor: OptionType<CursorSpec, Cursor | undefined> = optional({
  parse: toCursor,
  read: (_, written) => (toList(written).length > 1 ? toList(written).map(textOf) : textOf(written)),
}) as OptionType<never, Cursor | undefined>;

/** A variable that its owner watches by itself. */
export const reference: OptionType<RefSpec, Ref | undefined> = {
  parse: (value) => (isEmpty(value) ? undefined : toVariable(value)),
};

/** A variable whose every write has the effect of configuring its option. */
export const watchedReference: OptionType<RefSpec, Ref | undefined> = {
  ...reference,
  watch: (variable, onChange) => variable && watchRef(variable, onChange),
};

/** @typeParam Passed - What the widget passes to the callback. */
export function callback<Passed extends unknown[] = []>(): OptionType<
  CallbackSpec<Passed>,
  Callback | undefined
> {
  return { parse: toOptionalCallback };
}

/**
 * How a border makes its inside look.
 *
 * @category Option values
 */
export type Relief = 'flat' | 'groove' | 'raised' | 'ridge' | 'solid' | 'sunken';

/**
 * How the lines of a text line up with each other.
 *
 * @category Option values
 */
export type Justify = 'left' | 'right' | 'center';

/**
 * `active` is for a widget under the pointer; a `disabled` one ignores the user.
 *
 * @category Option values
 */
export type State = 'active' | 'disabled' | 'normal';

/**
 * Where a picture goes beside its text. With `none`, the picture replaces the text.
 *
 * @category Option values
 */
export type Compound = 'bottom' | 'center' | 'left' | 'none' | 'right' | 'top';

/**
 * The way a widget runs.
 *
 * @category Option values
 */
export type Orient = 'horizontal' | 'vertical';

export const anchor = keyword<Anchor>('anchor', ANCHORS);
export const relief = keyword<Relief>('relief', ['flat', 'groove', 'raised', 'ridge', 'solid', 'sunken']);
export const justify = keyword<Justify>('justification', ['left', 'right', 'center']);
export const state = keyword<State>('state', ['active', 'disabled', 'normal']);
export const compound = keyword<Compound>('compound', ['bottom', 'center', 'left', 'none', 'right', 'top']);
export const orient = keyword<Orient>('orient', ['horizontal', 'vertical'], 'horizontal, or vertical');
