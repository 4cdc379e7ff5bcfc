// What scales and dials have in common: a value in a range, with its variable and its command.
import { Peer } from '../../core/peer.js';
import { afterLayout } from '../../core/tree/layout.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Grip } from '../../look/parts.js';
import type { Color } from '../../values/color.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import type { Parsed } from '../../values/option-table.js';
import type { Point, Rect } from '../../values/rect.js';
import { watchRef } from '../../values/ref.js';
import { numberIn, textOf, tidy, toNumber } from '../../values/scalar.js';
import { type NumberFormat, numberFormat } from './number-format.js';
import { between, constrain, directionOf, roundTo } from './range-arithmetic.js';
import type { scaleOptions } from './scale-options.js';

/** What lies under the pointer: the part that can be dragged, or the way towards one end of the range. */
export type Zone = 'grip' | End;
export type End = 'from' | 'to';

export abstract class RangedPeer<All extends typeof scaleOptions = typeof scaleOptions> extends Peer<All> {
  /** How the value and the ticks are printed. */
  format: NumberFormat = String;
  /** Missing until the first options have been applied. */
  #value?: number;
  #owesCommand = true;
  #isCommandQueued = false;
  /** Set while the variable is being given this number. */
  #writing?: number;
  #unwatch?: () => void;
  #drag?: (pointer: Point) => number;

  /** The pixel that stands for `value`. */
  abstract pointOf(value: number): Point;

  abstract valueAt(point: Point): number;

  abstract zoneAt(point: Point): Zone | undefined;

  /** Takes hold of the grip. Returns what gives the value for each later place of the pointer. */
  abstract grip(start: Point): (pointer: Point) => number;

  /** How many pixels the range is spread over. Without a resolution, that decides the digits. */
  protected abstract get travel(): number;

  /** Covers all that is drawn differently for the two values. */
  protected abstract areaOfChange(before: number, after: number): Rect;

  /** The options or the size have changed. */
  protected abstract forgetLayout(): void;

  /** Hook: whether the value itself is kept to the range and the resolution, as what is shown always is. */
  protected get isConstrained(): boolean {
    return true;
  }

  /** Hook: whether the grip moves up and down. */
  get isUpright(): boolean {
    return false;
  }

  get #own(): Parsed<typeof scaleOptions> {
    return this.values;
  }

  get isDisabled(): boolean {
    return this.#own.state === 'disabled';
  }

  get shownValue(): number {
    return constrain(this.#own, this.#value ?? 0);
  }

  /** The value as `get` and the variable have it. */
  get reading(): number {
    const value = this.#value ?? 0;
    return this.isConstrained || this.#own.digits > 0 ? this.asPrinted(value) : value;
  }

  /** A converted Perl program gets the digits that are shown, where a number would lose some. */
  asAnswer(value: number): number | string {
    const shown = dialect.isPerls && this.isConstrained ? this.format(value) : String(value);
    return shown === String(value) ? value : shown;
  }

  asPrinted(value: number): number {
    return (numberIn(this.format(value)) ?? value) + 0; // The sum turns -0 into 0.
  }

  checkOptions(): void {
    const { from, to, resolution } = this.#own;
    if (!Number.isFinite(roundTo(resolution, to) - roundTo(resolution, from)))
      throw new TkError(`bad range "${textOf(from)}" to "${textOf(to)}": its length is too great a number`);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    this.#settleRange();
    this.forgetLayout();
    super.optionsChanged(names, effect);
    if (names.includes('variable')) this.#link();
    this.#change(this.#value ?? this.shownValue);
    this.#writeVariable();
  }

  #settleRange(): void {
    const values = this.#own;
    const { resolution, digits } = values;
    const from = (values.from = roundTo(resolution, values.from));
    const to = (values.to = roundTo(resolution, values.to));
    values.tickinterval = directionOf(values) * Math.abs(roundTo(resolution, values.tickinterval)) + 0;
    const step = resolution > 0 ? resolution : Math.abs(to - from) / Math.max(1, this.travel);
    this.format = numberFormat(Math.max(Math.abs(from), Math.abs(to)), step, digits);
  }

  #link(): void {
    const { variable } = this.#own;
    this.#unwatch?.();
    this.#unwatch = variable && watchRef(variable, () => this.#followVariable(variable.value));
    const given = numberIn(variable?.value);
    if (given !== undefined) this.#moveTo(this.#rounded(given));
  }

  #followVariable(written: unknown): void {
    const given = numberIn(written);
    if (given === undefined || given === this.#writing) return;
    const rounded = this.#rounded(given);
    const value = this.#allowed(rounded);
    this.#moveTo(value);
    if (value !== rounded) this.#writeVariable();
  }

  /** It never answers a write that its own caused, or widgets with ranges apart would argue for ever. */
  #writeVariable(): void {
    const { variable } = this.#own;
    if (!variable || this.#writing !== undefined) return;
    const { reading } = this;
    const written = this.asAnswer(reading);
    if (variable.value === written) return;
    this.#writing = reading;
    try {
      variable.value = written;
    } finally {
      this.#writing = undefined;
    }
  }

  #rounded(value: number): number {
    return this.isConstrained ? roundTo(this.#own.resolution, value) : tidy(value + 0);
  }

  #allowed(value: number): number {
    const rounded = this.#rounded(value);
    return this.isConstrained ? between(this.#own, rounded) : rounded;
  }

  #moveTo(value: number): void {
    const before = this.shownValue;
    this.#value = value;
    const after = this.shownValue;
    if (after === before || !this.isMapped || this.awaitsPainting) return;
    this.redrawArea(this.areaOfChange(before, after));
  }

  /** Returns whether that made a difference. */
  #change(wanted: number): boolean {
    const value = this.#allowed(wanted);
    if (value === this.#value) return false;
    this.#moveTo(value);
    this.#owesCommand = true;
    this.#queueCommand();
    return true;
  }

  set(value: number): void {
    if (!this.isDisabled && this.#change(value)) this.#writeVariable();
  }

  override resized(): void {
    this.forgetLayout();
  }

  override mappingChanged(): void {
    this.#queueCommand();
  }

  #queueCommand(): void {
    if (!this.#owesCommand || !this.isMapped || this.#isCommandQueued) return;
    this.#isCommandQueued = true;
    afterLayout(() => {
      this.#isCommandQueued = false;
      if (!this.#owesCommand || !this.isMapped || this.isDying) return;
      this.#owesCommand = false;
      const { command } = this.#own;
      if (command)
        this.app.guard(this, () => command.Call(tidy(this.#value ?? 0)), '(command executed by scale)');
      // A command that corrects the value is not called again for that.
      this.#owesCommand = false;
    });
  }

  override accessible(): Accessible {
    const { from, to, label } = this.#own;
    const [min, max] = [Math.min(from, to), Math.max(from, to)].map(tidy);
    return {
      role: 'slider',
      name: label || undefined,
      disabled: this.isDisabled,
      value: this.format(this.shownValue),
      range: { min, max, now: tidy(this.shownValue) },
      setValue: (value) => this.set(constrain(this.#own, toNumber(value))),
    };
  }

  /** While the user drags the grip: what gives the value for a place of the pointer. */
  get drag(): ((pointer: Point) => number) | undefined {
    return this.#drag;
  }

  set drag(valueFor: ((pointer: Point) => number) | undefined) {
    if (!valueFor !== !this.#drag) this.redrawArea(this.areaOfChange(this.shownValue, this.shownValue));
    this.#drag = valueFor;
  }

  protected get ink(): Color {
    const { background, foreground } = this.#own;
    const ink = background.legible(foreground);
    return this.isDisabled ? this.look.lesserInk(ink, background) : ink;
  }

  protected get gripState(): Grip {
    const { state, background, activebackground: activeBackground, troughcolor: troughColor } = this.#own;
    return {
      state,
      background,
      activeBackground,
      troughColor,
      isPressed: !!this.#drag,
      hasFocus: this.hasFocus,
    };
  }

  override dispose(): void {
    this.#unwatch?.();
  }
}
