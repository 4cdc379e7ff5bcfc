// What checkbuttons and radiobuttons have in common: a variable, and an indicator that shows its value.
import type { ImageSlot } from '../../core/image.js';
import { image } from '../../core/options/app-option-types.js';
import { INDICATOR_COLOR } from '../../core/options/standard-options.js';
import type { Painter } from '../../paint/painter.js';
import type { IndicatorLook, IndicatorShares } from '../../paint/relief.js';
import { type Color, toColor } from '../../values/color.js';
import { extension, option, type Parsed, REDRAW, RESIZE } from '../../values/option-table.js';
import {
  color,
  flag,
  optional,
  type OptionType,
  type Relief,
  relief,
  scalar,
} from '../../values/option-types.js';
import type { Point, Rect, Size } from '../../values/rect.js';
import { holds, type Ref, watchRefFor } from '../../values/ref.js';
import { half, textOf } from '../../values/scalar.js';
import type { ReadsAs } from '../../values/typing.js';
import { NO_TRIM, type Trim } from '../shared/labelled-peer.js';
import { pressableOptions, PressablePeer } from './pressable.js';

/** Unlike other colours, an empty one differs from none at all. */
const selectorColor: OptionType<string | ReadsAs<string | undefined>, Color | '' | undefined> = {
  parse: (value) => (value === undefined || value === '' ? value : toColor(value)),
  read: (parsed) => parsed && parsed.name,
};

export const selectableOptions = {
  ...pressableOptions,
  /** Whether it has an indicator. Without one, the whole widget sinks while it is selected. */
  indicatoron: option(flag, true, 'indicatorOn IndicatorOn', RESIZE),
  /** The relief while it has no indicator and is not selected. */
  offrelief: option(relief, 'raised', 'offRelief OffRelief', REDRAW),
  /** The colour of the indicator while it is selected; without an indicator, of the whole widget. */
  selectcolor: option(optional(color), INDICATOR_COLOR, 'selectColor Background', REDRAW),
  /** Shown in place of `image` while it is selected. */
  selectimage: option(image, undefined, 'selectImage SelectImage', REDRAW),
  /** From GCL: overrules `selectcolor`. An empty string leaves the indicator out, and the relief as it is. */
  selector: extension(option(selectorColor, undefined, 'selector Selector', RESIZE)),
  /** From STk: whether values are stored in the variable as strings, whatever type they were given in. */
  stringvalue: extension(option(flag, false, 'stringValue StringValue')),
  /** From Tk 8.5: shown in place of `image` while the variable holds `tristatevalue`. */
  tristateimage: extension(option(image, undefined, 'tristateImage TristateImage', REDRAW)),
  /** From Tk 8.5: while the variable holds this value, the indicator is greyed, to say "some of each". */
  tristatevalue: extension(option(scalar, undefined, 'tristateValue TristateValue', REDRAW)),
};

const LINK_OPTIONS = ['variable', 'value', 'onvalue', 'tristatevalue'];

export abstract class SelectablePeer<
  All extends typeof selectableOptions = typeof selectableOptions,
> extends PressablePeer<All> {
  #indicatorSize = 0;
  #unwatch?: (() => void)[];

  abstract get variable(): Ref;

  /** What the variable holds while this widget is selected. */
  abstract get ownValue(): unknown;

  protected abstract get indicatorShares(): IndicatorShares;

  protected abstract paintIndicator(
    painter: Painter,
    leftMiddle: Point,
    size: number,
    look: IndicatorLook,
  ): void;

  get #own(): Parsed<typeof selectableOptions> {
    return this.values;
  }

  get isSelected(): boolean {
    return holds(this.variable, this.ownValue);
  }

  get isMixed(): boolean {
    const { tristatevalue } = this.#own;
    return tristatevalue !== undefined && !this.isSelected && holds(this.variable, tristatevalue);
  }

  store(value: unknown): void {
    this.variable.value = this.#own.stringvalue ? textOf(value) : value;
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    if (names.some((name) => LINK_OPTIONS.includes(name))) this.#outdate();
    super.optionsChanged(names, effect);
  }

  #outdate(): void {
    this.dispose();
    this.redraw();
  }

  /** Only the picture depends on the variable, so it is watched from each painting until the first change. */
  override paint(painter: Painter): void {
    if (!this.#unwatch) {
      const { tristatevalue } = this.#own;
      const shown = tristatevalue === undefined ? [this.ownValue] : [this.ownValue, tristatevalue];
      this.#unwatch = shown.map((value) => watchRefFor(this.variable, textOf(value), () => this.#outdate()));
    }
    super.paint(painter);
  }

  override dispose(): void {
    this.#unwatch?.forEach((stop) => stop());
    this.#unwatch = undefined;
  }

  get #selectColor(): Color | undefined {
    return this.#own.selector || this.#own.selectcolor;
  }

  protected override trimFor({ height }: Size): Trim {
    const { indicatoron, selector, font } = this.#own;
    if (!indicatoron || selector === '') return NO_TRIM;
    const { text, picture } = this.indicatorShares;
    this.#indicatorSize = Math.floor((this.picture ? height * picture : font.face.linespace * text) / 100);
    return { ...NO_TRIM, before: this.picture ? height : this.#indicatorSize + font.face.digitWidth };
  }

  protected override get shownRelief(): Relief {
    const { indicatoron, relief: set, overrelief, offrelief } = this.#own;
    if (indicatoron) return set;
    return this.isSelected ? 'sunken' : set === overrelief ? set : offrelief;
  }

  protected override get shownImage(): ImageSlot | undefined {
    const { image: plain, selectimage, tristateimage } = this.#own;
    return plain && ((this.isSelected ? selectimage : this.isMixed ? tristateimage : undefined) ?? plain);
  }

  protected override fillFor(background: Color): Color {
    const { indicatoron, state } = this.#own;
    if (indicatoron || state === 'active') return background;
    if (this.isSelected) return this.#selectColor ?? background;
    return this.isMixed ? this.#mixedColor : background;
  }

  /** Half way between the colours of on and off, and greyed. */
  get #mixedColor(): Color {
    const { background } = this.#own;
    const mark = (this.#selectColor ?? background.dark).wide;
    return background.derive((channel, index) => (channel + background.dark.wide[index] + mark[index]) / 3);
  }

  protected override paintTrim(painter: Painter, caption: Rect, base: Color): void {
    if (!this.trim.before) return;
    const { background, borderwidth, foreground } = this.#own;
    const { isSelected, isMixed } = this;
    const mark = this.isDisabled ? (this.disabledColor ?? foreground) : (this.#selectColor ?? background);
    const fill = isSelected ? mark : isMixed ? this.#mixedColor : background;
    const look: IndicatorLook = {
      base,
      fill,
      thickness: borderwidth,
      relief: isSelected || isMixed ? 'sunken' : 'raised',
    };
    const leftMiddle = { x: caption.x - this.trim.before, y: caption.y + half(caption.height) };
    this.paintIndicator(painter, leftMiddle, this.#indicatorSize, look);
  }
}
