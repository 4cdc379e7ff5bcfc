// What labels and all kinds of button have in common: a caption inside a border and a focus ring.
import type { ImageSlot } from '../../core/image.js';
import { standard } from '../../core/options/standard-options.js';
import { Peer } from '../../core/peer.js';
import { type Accessible, helpTexts } from '../../core/windows/accessible-widget.js';
import type { Icon } from '../../look/look.js';
import type { ButtonState, EdgeKind, Edges } from '../../look/parts.js';
import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import { TextBlock } from '../../paint/text-block.js';
import { type Color, toColor } from '../../values/color.js';
import { dialect } from '../../values/dialect.js';
import { type Distance, toPixels } from '../../values/distance.js';
import { extension, option, type Parsed, pick, REDRAW, RESIZE } from '../../values/option-table.js';
import {
  color,
  distance,
  optional,
  type OptionType,
  type Relief,
  thickness,
  watchedReference,
} from '../../values/option-types.js';
import { anchoredWithin, evenInsets, type Point, type Rect, rect, type Size } from '../../values/rect.js';
import { Ref } from '../../values/ref.js';
import { textOf, toInteger } from '../../values/scalar.js';
import { arrangeCaption, type Caption } from './caption.js';
import { paintEdges } from './edges.js';
import {
  attributeOptions,
  faceWith,
  type Ink,
  inkWith,
  isLit,
  type TextAttribute,
} from './text-attributes.js';

/** Characters or lines for text, but a distance for a picture, so it is kept as it was written. */
const extent: OptionType<Distance, unknown> = {
  parse: (value, resolution) => (toPixels(value, resolution), value),
  read: (written) => distance.read?.(0, written),
};

/** Perl/Tk's labels and buttons look through a reference to a reference. */
const captionVariable: typeof watchedReference = {
  ...watchedReference,
  parse(value, context) {
    const variable = watchedReference.parse(value, context);
    return dialect.isPerls && variable?.value instanceof Ref ? variable.value : variable;
  },
};

export const labelledOptions = {
  ...pick(standard, 'activebackground', 'activeforeground', 'anchor', 'background', 'bitmap'),
  ...pick(standard, 'compound', 'cursor', 'disabledforeground', 'font', 'foreground', 'highlightbackground'),
  ...pick(standard, 'highlightcolor', 'image', 'justify', 'padx', 'pady', 'relief'),
  ...pick(standard, 'state', 'takefocus', 'text', 'underline', 'wraplength'),
  /** A variable whose value is shown in place of `text`, and followed as it changes. */
  textvariable: { ...standard.textvariable, type: captionVariable },
  /** The thickness of the border. Short form: `bd`. */
  borderwidth: option(thickness, 2, 'borderWidth BorderWidth', RESIZE),
  /** The thickness of the ring that shows the focus. 0 leaves it out. */
  highlightthickness: option(thickness, 1, 'highlightThickness HighlightThickness', RESIZE),
  /** In lines of text, or a distance if it shows a picture. 0 fits the contents. */
  height: option(extent, 0, 'height Height', RESIZE),
  /** In characters, or a distance if it shows a picture. 0 fits the contents; a negative one is a minimum. */
  width: option(extent, 0, 'width Width', RESIZE),
  ...attributeOptions,
  /** From Ck: the background while the widget is disabled. */
  disabledbackground: extension(option(optional(color), '', 'disabledBackground DisabledBackground', REDRAW)),
  /** From Inferno: the colour of text while the widget is disabled. It overrules `disabledforeground`. */
  disabledcolor: extension(option(optional(color), '', 'disabledColor DisabledColor', REDRAW)),
};

/** What a subclass adds around the caption. */
export interface Trim {
  /** Room beside the caption, for an indicator. */
  readonly before: number;
  readonly after: number;
  /** Room above the caption, and as much below it. */
  readonly above: number;
  /** Room on all sides outside the border, for the ring of a default button. */
  readonly outside: number;
  /** Room on all sides of the caption, so that it can move when the widget is pressed. */
  readonly play: number;
}

export const NO_TRIM: Trim = { before: 0, after: 0, above: 0, outside: 0, play: 0 };

export class LabelledPeer<All extends typeof labelledOptions = typeof labelledOptions> extends Peer<All> {
  protected trim = NO_TRIM;
  #block?: TextBlock;
  #veilColor?: Color;

  get #own(): Parsed<typeof labelledOptions> {
    return this.values;
  }

  /** Hook: the trim around contents of that size. */
  protected trimFor(_contents: Size): Trim {
    return NO_TRIM;
  }

  /** Hook: draws the trim. `area` is where the caption lies. */
  protected paintTrim(_painter: Painter, _area: Rect, _ink: Ink): void {}

  /** Hook: what its edges are those of. */
  protected get kind(): EdgeKind {
    return 'panel';
  }

  /** Hook: whether it has room for the ring of a default button, and is that button. */
  protected get defaultRing(): Edges['defaultRing'] {
    return undefined;
  }

  /** Hook: the relief to draw. */
  protected get shownRelief(): Relief {
    return this.#own.relief;
  }

  /** Hook: the image to draw. The size is always that of the `image` option. */
  protected get shownImage(): ImageSlot | undefined {
    return this.#own.image;
  }

  /** Hook: what else decides the colour of a button. */
  protected get buttonState(): Pick<ButtonState, 'isPressed' | 'selection' | 'selectColor'> {
    return { isPressed: false };
  }

  #fillFor(stateBackground: Color): Color {
    const { background, state } = this.#own;
    if (this.kind !== 'button') return stateBackground.on(background);
    const { shownRelief: relief, defaultRing, buttonState } = this;
    const { isPressed, selection, selectColor } = buttonState;
    const isDefault = defaultRing === 'active';
    return this.look.buttonFill({
      background,
      stateBackground,
      state,
      relief,
      isDefault,
      isPressed,
      selection,
      selectColor,
    });
  }

  /** What the look draws in place of the bitmap. */
  get #icon(): Icon | undefined {
    const { icons } = this.look;
    return icons.size ? icons.get(textOf(this.options.read('bitmap'))) : undefined;
  }

  /** Hook: whether the padding keeps a picture with text from the edge that it is anchored to. */
  protected get padsCompound(): boolean {
    return true;
  }

  protected get picture(): Size | undefined {
    return this.#own.image ?? (this.#own.bitmap && (this.#icon ?? this.#own.bitmap));
  }

  get disabledColor(): Color | undefined {
    return this.#own.disabledcolor ?? this.#own.disabledforeground;
  }

  override accessible(): Accessible {
    const { text, image, state } = this.#own;
    return {
      role: this.picture && !text ? 'img' : 'text',
      name: text || helpTexts.get(this)?.() || (image?.name ?? textOf(this.options.read('bitmap'))),
      disabled: state === 'disabled',
    };
  }

  checkOptions(): void {
    const { width, height } = this.#own;
    if (!this.picture && (typeof width !== 'number' || typeof height !== 'number'))
      [width, height].forEach(toInteger);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    const values = this.#own;
    this.#veilColor ??= this.#defaultBackground();
    if (values.textvariable) values.text = textOf(values.textvariable.value);
    super.optionsChanged(names, effect);
  }

  /** Perl/Tk greys a widget out with this, whatever its `background` option says. */
  #defaultBackground(): Color {
    const { default: standardValue, databaseName, databaseClass } = standard.background;
    try {
      return toColor(this.app.database.get(this, databaseName, databaseClass) ?? standardValue);
    } catch {
      return this.#own.background;
    }
  }

  #attributes(state = this.#own.state): readonly TextAttribute[] {
    const { attributes, activeattributes, disabledattributes } = this.#own;
    const forState =
      state === 'active' ? activeattributes : state === 'disabled' ? disabledattributes : attributes;
    return forState.length ? forState : attributes;
  }

  #newBlock(face: Face): TextBlock {
    const { text, wraplength, justify } = this.#own;
    return new TextBlock(face, text, wraplength, justify);
  }

  #textBlock(attributes: readonly TextAttribute[]): TextBlock {
    const face = faceWith(attributes, this.#own.font);
    if (this.#block?.face !== face) this.#block = this.#newBlock(face);
    return this.#block;
  }

  #caption(block: TextBlock): Caption {
    const { compound, padx, pady } = this.#own;
    return arrangeCaption(this.picture, block, compound, { x: padx, y: pady });
  }

  /** The `width` or `height` option in pixels. */
  #pixelsOf(written: unknown, unit: number): number {
    return this.picture ? toPixels(written, this.app) : toInteger(written) * unit;
  }

  override measure(): void {
    const values = this.#own;
    const { padx, pady, borderwidth, highlightthickness, font } = values;
    // Room for bold in any state, so that the widget keeps its size under the pointer.
    const everyAttribute = values.attributes.concat(values.activeattributes, values.disabledattributes);
    const caption = this.#caption(this.#newBlock(faceWith(everyAttribute, font)));
    this.#block = undefined;
    const setWidth = this.#pixelsOf(values.width, font.face.digitWidth);
    const setHeight = this.#pixelsOf(values.height, font.face.linespace);
    const width = setWidth > 0 ? setWidth : Math.max(caption.width, -setWidth);
    const height = setHeight > 0 ? setHeight : caption.height;
    const { before, after, above, outside, play } = (this.trim = this.trimFor({ width, height }));
    const border = highlightthickness + outside + borderwidth;
    this.insets = evenInsets(border);
    // A picture that the program gave a size or no border is a tile, and gets no more room.
    const isTile = this.kind !== 'button' || setWidth > 0 || !borderwidth;
    const around = isTile ? 0 : this.look.measures.picturePadding;
    const [across, down] = caption.text ? [padx, pady] : [around, around];
    this.request(
      width + before + after + 2 * (across + play + border),
      height + 2 * (down + above + play + border),
    );
  }

  #ink(): Ink {
    const { state, foreground, background, activeforeground, activebackground, disabledbackground } =
      this.#own;
    if (state === 'active')
      return { foreground: activeforeground.on(foreground), background: activebackground };
    if (state === 'normal') return { foreground, background };
    return { foreground: this.disabledColor ?? foreground, background: disabledbackground ?? background };
  }

  /** Where the caption lies. It sinks with a pressed button. */
  #areaOf(caption: Caption): Rect {
    const { anchor, padx, pady } = this.#own;
    const { before, after, play } = this.trim;
    const isPadded = caption.text && (!caption.picture || this.padsCompound);
    const border = this.insets.left;
    const margins = isPadded ? evenInsets(border + padx, border + pady) : this.insets;
    const whole = { width: before + caption.width + after, height: caption.height };
    const { x, y } = anchoredWithin(anchor, whole, this.bounds, margins);
    const shift = this.shownRelief === 'raised' ? 0 : this.shownRelief === 'sunken' ? 2 * play : play;
    return rect(x + before + shift, y + shift, caption.width, caption.height);
  }

  override paint(painter: Painter): void {
    const values = this.#own;
    const attributes = this.#attributes();
    const wanted = inkWith(attributes, this.#ink());
    const fill = this.#fillFor(wanted.background);
    const ink = { foreground: fill.legible(wanted.foreground), background: fill };
    const block = this.#textBlock(attributes);
    const caption = this.#caption(block);
    const area = this.#areaOf(caption);
    const at = (part: Point): Point => ({ x: area.x + part.x, y: area.y + part.y });
    painter.fillRect(fill, this.bounds);
    const picture = caption.picture && at(caption.picture);
    if (picture && this.shownImage) this.shownImage.draw(painter, picture.x, picture.y, fill);
    else if (picture && this.#icon) this.#icon.draw(painter, picture.x, picture.y, ink.foreground);
    else if (picture && values.bitmap)
      painter.bitmap(
        values.bitmap,
        picture.x,
        picture.y,
        ink.foreground,
        this.look.bitmapGround(fill, wanted.background),
      );
    if (caption.text && isLit(attributes, this)) this.#paintText(painter, block, at(caption.text), ink);
    this.paintTrim(painter, area, ink);
    if (values.state === 'disabled') this.#paintVeil(painter, fill, picture);
    const { kind, shownRelief: relief, defaultRing } = this;
    paintEdges(painter, this as LabelledPeer, kind, fill, { relief, defaultRing });
  }

  /** With a colour for disabled text, only an image needs it. */
  #paintVeil(painter: Painter, fill: Color, picture: Point | undefined): void {
    const { image, background } = this.#own;
    const area = !this.disabledColor
      ? this.bounds
      : picture && image && rect(picture.x, picture.y, image.width, image.height);
    if (area) this.look.drawVeil(painter, fill, area, fill === background ? this.#veilColor : undefined);
  }

  #paintText(painter: Painter, block: TextBlock, { x, y }: Point, ink: Ink): void {
    const { underline, underlineattributes: marks, underlineforeground, font } = this.#own;
    const isPlain = !marks.length && !underlineforeground;
    block.draw(painter, x, y, ink.foreground, isPlain ? underline : -1);
    const marked = isPlain ? undefined : block.characterAt(underline);
    if (!marked) return;
    const attributes: readonly TextAttribute[] = marks.length ? marks : ['underline'];
    const { foreground, background } = inkWith(attributes, {
      ...ink,
      foreground: underlineforeground ? ink.background.legible(underlineforeground) : ink.foreground,
    });
    const cell = rect(x + marked.x, y + marked.y, marked.width, block.face.linespace);
    painter.fillRect(background, cell);
    if (isLit(attributes, this))
      painter.text(faceWith(attributes, font), marked.text, cell.x, cell.y + block.face.ascent, foreground);
  }
}
