// What checkbuttons and radiobuttons have in common: a variable, and an indicator that shows its value.
import type { ImageSlot } from '../../core/image.js';
import { image } from '../../core/options/app-option-types.js';
import { INDICATOR_COLOR } from '../../core/options/standard-options.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { ButtonState, EdgeKind, IndicatorShape, Selection } from '../../look/parts.js';
import type { Painter } from '../../paint/painter.js';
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
import { type Rect, rect, type Size } from '../../values/rect.js';
import { holds, type Ref, watchRefFor } from '../../values/ref.js';
import { half, textOf } from '../../values/scalar.js';
import type { ReadsAs } from '../../values/typing.js';
import { bindHabit } from '../shared/class-bindings.js';
import { NO_TRIM, type Trim } from '../shared/labelled-peer.js';
import type { Ink } from '../shared/text-attributes.js';
import { type Pressable, pressableOptions, PressablePeer } from './pressable.js';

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

const BUTTON_1 = 1 << 8;
const LINK_OPTIONS = ['variable', 'value', 'onvalue', 'tristatevalue'];

export abstract class SelectablePeer<
  All extends typeof selectableOptions = typeof selectableOptions,
> extends PressablePeer<All> {
  #indicatorSize?: number;
  /** Where the indicator was last painted. */
  #indicatorLane?: Rect;
  /** Set while a mouse button is held, in a look that acts on its release. */
  #isArmed = false;
  #unwatch?: (() => void)[];

  abstract get variable(): Ref;

  /** What the variable holds while this widget is selected. */
  abstract get ownValue(): unknown;

  protected abstract get shape(): IndicatorShape;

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
    if (names.some((name) => LINK_OPTIONS.includes(name))) this.#outdate(undefined);
    super.optionsChanged(names, effect);
  }

  #outdate(area: Rect | undefined): void {
    this.dispose();
    if (area) this.redrawArea(area);
    else this.redraw();
  }

  /** Only the picture depends on the variable, so it is watched from each painting until the first change. */
  override paint(painter: Painter): void {
    if (!this.#unwatch) {
      const { tristatevalue } = this.#own;
      const shown = tristatevalue === undefined ? [this.ownValue] : [this.ownValue, tristatevalue];
      const changed = (): void => this.#outdate(this.#own.image ? undefined : this.#indicatorLane);
      this.#unwatch = shown.map((value) => watchRefFor(this.variable, textOf(value), changed));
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
    this.#indicatorSize = undefined;
    if (!indicatoron && !this.picture && !this.options.isChosen('padx')) {
      const { x, y } = this.look.measures.togglePadding;
      return { ...NO_TRIM, before: x, after: x, above: y };
    }
    if (!indicatoron || selector === '') return NO_TRIM;
    const { size, room } = this.look.measures.indicator(this.shape, font.face, this.picture && height);
    this.#indicatorSize = size;
    return { ...NO_TRIM, before: room };
  }

  protected override get kind(): EdgeKind {
    return this.#own.indicatoron ? 'choice' : 'button';
  }

  arm(): void {
    if (this.isDisabled) return;
    this.#isArmed = true;
    this.redraw();
    // No binding of the program can come between the two halves of a click.
    this.notice = ({ type, button }) => type === 'ButtonRelease' && button === 1 && this.#release();
  }

  #release(): unknown {
    const isClicked = this.#isPressed;
    this.#isArmed = false;
    this.notice = undefined;
    this.redraw();
    return isClicked && (this.widget as Pressable<object>).Invoke();
  }

  override enter(): void {
    if (this.#isArmed) this.redraw();
    // With no button down, a grab has swallowed the release.
    if (!((this.lastEvent?.state ?? 0) & BUTTON_1)) this.#isArmed = false;
    super.enter();
  }

  override leave(): void {
    if (this.#isArmed) this.redraw();
    super.leave();
  }

  get #isPressed(): boolean {
    return this.#isArmed && this.isHovered;
  }

  get #selection(): Selection {
    return this.isSelected ? 'on' : this.isMixed ? 'mixed' : 'off';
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

  protected override get buttonState(): Pick<ButtonState, 'isPressed' | 'selection' | 'selectColor'> {
    return { isPressed: this.#isPressed, selection: this.#selection, selectColor: this.#selectColor };
  }

  protected override paintTrim(painter: Painter, caption: Rect, ink: Ink): void {
    this.#indicatorLane = undefined;
    if (this.#indicatorSize === undefined || !this.trim.before) return;
    this.#indicatorLane = rect(caption.x - this.trim.before, 0, this.trim.before, this.height);
    const { background, borderwidth, state } = this.#own;
    const leftMiddle = { x: caption.x - this.trim.before, y: caption.y + half(caption.height) };
    this.look.drawIndicator(painter, leftMiddle, this.#indicatorSize, {
      shape: this.shape,
      selection: this.#selection,
      state,
      isPressed: this.#isPressed,
      paper: ink.background,
      background,
      ink: ink.foreground,
      selectColor: this.#selectColor,
      border: borderwidth,
    });
  }
}

/** Makes the class bindings that check and radio buttons share. */
export function bindSelectable(mainWindow: Widget, tag: WidgetClass): void {
  mainWindow.bind(tag, '<Button-1>', 'Invoke');
  bindHabit(mainWindow, tag, 'actOnRelease', {
    '<Button-1>': (button) => peerOf<SelectablePeer>(button).arm(),
  });
}
