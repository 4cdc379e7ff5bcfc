import type { EventData } from '../../core/events/event-data.js';
import { underPalette } from '../../core/options/palette.js';
import { NORMAL_BACKGROUND, ACTIVE_BACKGROUND, standard } from '../../core/options/standard-options.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import type { Cursor } from '../../values/cursor.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import { option, pick, REDRAW, withDefaults } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { rect } from '../../values/rect.js';
import { clamp, half, numberIn, type Scalar, textOf } from '../../values/scalar.js';
import type { ReadsAs } from '../../values/typing.js';
import { numberFormat } from '../scale/number-format.js';
import { formatSpecifier } from './format-specifier.js';
import { lineOptions } from './line-options.js';
import { LinePeer } from './line-peer.js';

/**
 * One of the two buttons of a {@link Spinbox}, or neither.
 *
 * @category Option values
 */
export type SpinButton = 'none' | 'buttondown' | 'buttonup';

const valueList: types.OptionType<readonly Scalar[] | string | ReadsAs<string[]>, string[]> = {
  parse: (value) => toList(value).map(textOf),
  read: (values) => [...values],
};

export const spinboxOptions = {
  ...lineOptions,
  ...withDefaults(pick(standard, 'repeatdelay', 'repeatinterval'), { repeatdelay: 400, repeatinterval: 100 }),
  /** Only kept, as in Perl/Tk. */
  activebackground: option(types.color, ACTIVE_BACKGROUND, 'activeBackground Background'),
  /** The colour of the buttons. */
  buttonbackground: option(types.color, NORMAL_BACKGROUND, 'Button.background Background', REDRAW),
  /** The shape of the pointer over the buttons. */
  buttoncursor: option(types.cursor, '', 'Button.cursor Cursor'),
  /** The relief of the lower button while it is not pressed. */
  buttondownrelief: option(types.relief, 'raised', 'Button.relief Relief', REDRAW),
  /** The relief of the upper button while it is not pressed. */
  buttonuprelief: option(types.relief, 'raised', 'Button.relief Relief', REDRAW),
  /** Called after each step, with the new text and the direction. */
  command: option(types.callback<[value: string, direction: 'up' | 'down']>(), '', 'command Command'),
  /** How numbers are written, as `%5.2f` is in C. If empty, the range and `increment` decide the digits. */
  format: option(types.optional(formatSpecifier), '', 'format Format'),
  /** The lowest number. */
  from: option(types.real, 0, 'from From'),
  /** What one step adds or takes away. */
  increment: option(types.real, 1, 'increment Increment'),
  /** The highest number. */
  to: option(types.real, 0, 'to To'),
  /** Texts to step through in place of numbers. Setting them shows the first. */
  values: option(valueList, '', 'values Values'),
  /** Whether a step past one end goes to the other. */
  wrap: option(types.flag, false, 'wrap Wrap'),
};

/** The share of a step that is put down to binary fractions, so that 0.2 + 0.1 is not past 0.3. */
const ROUNDING = 1e-9;

export class SpinboxPeer extends LinePeer<typeof spinboxOptions> {
  /** The button that is drawn sunken. */
  pressed: SpinButton = 'none';
  protected override readonly noun = 'spinbox';
  /** In `values`, which may hold a text twice. */
  #place = 0;
  #hovered: SpinButton = 'none';

  protected override get buttonWidth(): number {
    return this.look.measures.spinButtonWidth(this.values.font.face);
  }

  override get cursor(): Cursor | undefined {
    return this.#hovered !== 'none' ? (this.values.buttoncursor ?? this.enclosing?.cursor) : super.cursor;
  }

  get #hasRange(): boolean {
    return !this.values.values.length && this.values.from !== this.values.to;
  }

  checkOptions(): void {
    if (this.values.from > this.values.to) throw new TkError('-to value must be greater than -from value');
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    super.optionsChanged(names, effect);
    const { values, from, to } = this.values;
    if (this.isDestroyed) return;
    if (names.includes('values') && values.length) this.setText(values[(this.#place = 0)]);
    else if (this.#hasRange && ['from', 'to', 'format'].some((name) => names.includes(name)))
      this.#setNumber(clamp(numberIn(this.text) ?? from, from, to));
  }

  #setNumber(number: number): void {
    const { format, from, to, increment } = this.values;
    const print = format ?? numberFormat(Math.max(Math.abs(from), Math.abs(to)), Math.abs(increment), 0);
    this.setText(print(number));
  }

  step(direction: 1 | -1): unknown {
    if (this.isDisabled) return undefined;
    if (this.values.values.length) this.#stepThroughValues(direction);
    else if (this.#hasRange) this.#stepThroughRange(direction);
    if (this.isDestroyed) return undefined;
    return this.app.call(this, this.values.command, this.text, direction > 0 ? 'up' : 'down');
  }

  #stepThroughValues(direction: 1 | -1): void {
    const { values, wrap } = this.values;
    const isElsewhere = values[this.#place] !== this.text && values.includes(this.text);
    const next = (isElsewhere ? values.indexOf(this.text) : this.#place) + direction;
    this.#place = wrap ? (next + values.length) % values.length : clamp(next, 0, values.length - 1);
    this.setText(values[this.#place]);
  }

  #stepThroughRange(direction: 1 | -1): void {
    const { from, to, increment, wrap } = this.values;
    const number = numberIn(this.text);
    if (number === undefined) return this.#setNumber(from);
    const next = number + direction * increment;
    const excess = direction > 0 ? next - to : from - next;
    if (wrap && excess > ROUNDING * Math.abs(increment)) this.#setNumber(direction > 0 ? from : to);
    else this.#setNumber(clamp(next, from, to));
  }

  partAt(x: number, y: number): 'entry' | 'buttondown' | 'buttonup' | undefined {
    if (x < 0 || y < 0 || x > this.width || y > this.height) return undefined;
    return x <= this.textRight ? 'entry' : y > half(this.height) ? 'buttondown' : 'buttonup';
  }

  override notice(event: EventData): void {
    super.notice(event);
    const { type, x = 0, y = 0 } = event;
    if (type !== 'Motion' && type !== 'Enter' && type !== 'Leave') return;
    const isOverButtons = type !== 'Leave' && x > this.textRight;
    const hovered = !isOverButtons ? 'none' : y > half(this.height) ? 'buttondown' : 'buttonup';
    if (hovered !== this.#hovered) this.redraw();
    this.#hovered = hovered;
    this.app.screen.pointer.refreshCursor();
  }

  protected override paintButtons(painter: Painter, fill: Color): void {
    const { values, buttonWidth, isDisabled } = this;
    const inset = values.borderwidth + values.highlightthickness;
    const left = this.width - inset - buttonWidth;
    const height = half(this.height - 2 * inset);
    const background = underPalette(this.app, values.buttonbackground.on(fill), values.foreground);
    const ink = background.legible((isDisabled && values.disabledforeground) || values.foreground);
    for (const isUp of [true, false]) {
      const name = isUp ? 'buttonup' : 'buttondown';
      this.look.drawSpinButton(painter, {
        area: rect(left, inset + (isUp ? 0 : height), buttonWidth, height),
        isUp,
        isPressed: this.pressed === name,
        isHovered: this.#hovered === name && !isDisabled,
        relief: isUp ? values.buttonuprelief : values.buttondownrelief,
        background,
        paper: fill,
        ink,
      });
    }
  }

  override accessible(): Accessible {
    const { from: min, to: max } = this.values;
    const range = this.#hasRange ? { min, max, now: numberIn(this.text) ?? min } : undefined;
    return { ...super.accessible(), role: 'spinbutton', range };
  }
}
