import { standard } from '../../core/options/standard-options.js';
import { Peer } from '../../core/peer.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import { TextBlock } from '../../paint/text-block.js';
import { defaultsOf, type Restyling } from '../../values/configuration.js';
import { type Inputs, option, OptionTable, pick, RESIZE, withDefaults } from '../../values/option-table.js';
import { distance, integer, pixels } from '../../values/option-types.js';
import { anchoredWithin, evenInsets, type Insets, type Size } from '../../values/rect.js';
import { half, textOf } from '../../values/scalar.js';
import { paintEdges } from '../shared/edges.js';

export const messageOptions = withDefaults(
  {
    ...pick(standard, 'anchor', 'background', 'borderwidth', 'cursor', 'font', 'foreground', 'justify'),
    ...pick(standard, 'highlightbackground', 'highlightcolor', 'highlightthickness', 'relief', 'takefocus'),
    ...pick(standard, 'text', 'textvariable'),
    /** The shape to aim for, as 100 times the width over the height. `width` overrules it. */
    aspect: option(integer, 150, 'aspect Aspect', RESIZE),
    /** Room left and right of the text. If negative, it is half of the ascent of the font that it has when this is set. */
    padx: option(distance, -1, 'padX Pad', RESIZE),
    /** Room above and below the text. If negative, it is a quarter of that ascent. */
    pady: option(distance, -1, 'padY Pad', RESIZE),
    /** The length at which lines are broken. With 0, `aspect` decides. */
    width: option(pixels, 0, 'width Width', RESIZE),
  },
  { highlightthickness: 0, justify: 'left', takefocus: false },
);

/**
 * The options of a {@link Message}.
 *
 * @category Widget options
 */
export interface MessageOptions extends Inputs<typeof messageOptions> {}

class MessagePeer extends Peer<typeof messageOptions> {
  #block?: TextBlock;
  /** What a negative `padx` or `pady` stands for. As in Perl/Tk, giving it a font does not change that. */
  readonly #padding = { x: half(this.values.font.face.ascent), y: half(half(this.values.font.face.ascent)) };

  override optionsChanged(names: readonly string[], effect: number): void {
    const { values } = this;
    if (values.textvariable) values.text = textOf(values.textvariable.value);
    const usual = half(values.font.face.ascent);
    if (names.includes('padx')) this.#padding.x = usual;
    if (names.includes('pady')) this.#padding.y = half(usual);
    this.#block = undefined;
    super.optionsChanged(names, names.some((name) => name.startsWith('pad')) ? RESIZE : effect);
  }

  override restyle(before?: Restyling): void {
    const { ascent } = (defaultsOf(this.options.table, this.app) as typeof this.values).font.face;
    Object.assign(this.#padding, { x: half(ascent), y: half(half(ascent)) });
    super.restyle(before);
  }

  get #margins(): Insets {
    const { borderwidth, highlightthickness, padx, pady } = this.values;
    const border = borderwidth + highlightthickness;
    const { x, y } = this.#padding;
    return evenInsets(border + (padx < 0 ? x : padx), border + (pady < 0 ? y : pady));
  }

  #sizeAround(block: TextBlock): Size {
    const { left, top } = this.#margins;
    return { width: block.width + 2 * left, height: block.height + 2 * top };
  }

  /** Bisects the line length, from half of the screen, until the widget's shape is near enough. */
  #breakLines(): TextBlock {
    const { font, text, justify, width, aspect } = this.values;
    if (width > 0) return new TextBlock(font.face, text, width, justify);
    const tolerance = Math.max(5, Math.trunc(aspect / 10));
    let length = half(this.app.screen.info.width);
    for (let step = half(length); ; step = half(step)) {
      const block = new TextBlock(font.face, text, length, justify);
      const size = this.#sizeAround(block);
      const excess = Math.trunc((100 * size.width) / size.height) - aspect;
      if (step <= 2 || Math.abs(excess) <= tolerance) return block;
      length += excess < 0 ? step : -step;
    }
  }

  override measure(): void {
    const { width, height } = this.#sizeAround((this.#block ??= this.#breakLines()));
    this.insets = evenInsets(this.values.borderwidth + this.values.highlightthickness);
    this.request(width, height);
  }

  override paint(painter: Painter): void {
    const { values, bounds, background } = this;
    const block = (this.#block ??= this.#breakLines());
    const { x, y } = anchoredWithin(values.anchor, block, bounds, this.#margins);
    painter.fillRect(background, bounds);
    block.draw(painter, x, y, background.legible(values.foreground));
    paintEdges(painter, this, 'panel', background);
  }

  override accessible(): Accessible {
    return { role: 'text', name: this.values.text };
  }
}

/**
 * Shows a text, broken into lines so that the widget has the shape that `aspect` asks for.
 *
 * It has no bindings of its own.
 *
 * @example
 * ```ts
 * mw.Message({ text: 'The file has changed on disk since it was opened.', aspect: 300 }).pack();
 * ```
 * @see {@link Label}, which breaks lines only at `wraplength`.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Message<Extra extends object = object> extends Widget<Extended<MessageOptions, Extra>> {}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Message} in this widget. */
    Message: Factory<Message>;
  }
}

defineWidget('Message', Message, { table: new OptionTable(messageOptions), Peer: MessagePeer });
