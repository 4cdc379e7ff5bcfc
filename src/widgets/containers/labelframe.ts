import { widget } from '../../core/options/app-option-types.js';
import { standard } from '../../core/options/standard-options.js';
import type { Peer } from '../../core/peer.js';
import { canHold, checkNoLoop, findLayout, Layout, layoutIn, remeasure } from '../../core/tree/layout.js';
import { restack } from '../../core/tree/lifecycle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import { TextBlock } from '../../paint/text-block.js';
import { TkError } from '../../values/error.js';
import { type Inputs, option, OptionTable, pick, RESIZE, withDefaults } from '../../values/option-table.js';
import { keyword } from '../../values/option-types.js';
import {
  type Anchor,
  anchoredWithin,
  evenInsets,
  NO_INSETS,
  type Rect,
  shrink,
  type Size,
  within,
} from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import { paintEdges } from '../shared/edges.js';
import { frameLabelOptions, LOOKS_AT_CREATION, showLabel } from './frame-label.js';
import { containerOptions, ContainerPeer } from './frame.js';

const LABEL_ANCHORS = ['e', 'en', 'es', 'n', 'ne', 'nw', 's', 'se', 'sw', 'w', 'wn', 'ws'] as const;
const SIDES = { n: 'top', e: 'right', s: 'bottom', w: 'left' } as const;
/** Room above and below the text of the label. */
const TEXT_PADDING = 1;
/** How much of the border shows between a corner and the label. */
const CORNER_LENGTH = 4;

export const labelframeOptions = withDefaults(
  {
    ...containerOptions,
    ...frameLabelOptions,
    ...pick(standard, 'font', 'foreground'),
    /** Where the label lies: the first letter is its side, and a second one the end of that side. */
    labelanchor: option(keyword('labelanchor', LABEL_ANCHORS), 'nw', 'labelAnchor LabelAnchor', RESIZE),
    /** A widget to show in place of `text`. Its parent must be the labelframe or one of its ancestors. */
    labelwidget: option(widget(), undefined, 'labelWidget LabelWidget', RESIZE),
    /** The text of the label. If empty, the border has no gap. */
    text: standard.text,
  },
  { borderwidth: 2, class: 'Labelframe', relief: 'groove' },
);

/**
 * The options of a {@link Labelframe}.
 *
 * @category Widget options
 */
export interface LabelframeOptions extends Inputs<typeof labelframeOptions> {}

/** Holds the `labelwidget`. */
class LabelLayout extends Layout<undefined> {
  readonly name = 'labelframe';
  declare readonly master: LabelframePeer;

  protected neededSize(): undefined {
    this.master.followLabel();
  }

  protected distribute(): void {
    for (const label of this.slots.keys()) this.put(label, this.master.labelArea());
  }

  override release(label: Peer): void {
    super.release(label);
    if (this.master.values.labelwidget === label) this.master.values.labelwidget = undefined;
    remeasure(this.master);
    this.master.redraw();
  }
}

class LabelframePeer extends ContainerPeer<typeof labelframeOptions> {
  /** What the label asks for, if there is one. */
  #labelSize?: Size;

  get #side(): 'top' | 'right' | 'bottom' | 'left' {
    return SIDES[this.values.labelanchor[0] as keyof typeof SIDES];
  }

  get #runsAcross(): boolean {
    return /^[ns]/.test(this.values.labelanchor);
  }

  /** How far the label keeps from the ends of its side. */
  get #endMargin(): number {
    const { borderwidth, highlightthickness } = this.values;
    return highlightthickness + (borderwidth > 0 ? borderwidth + CORNER_LENGTH : 0);
  }

  checkOptions(names: readonly string[]): void {
    showLabel(this, this.values, names);
    const label = this.values.labelwidget;
    if (!label || !names.includes('labelwidget')) return;
    if (!label.enclosing || !canHold(this, label))
      throw new TkError(`can't use ${label.path} as label in this frame`);
    checkNoLoop(this, label);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    const label = this.values.labelwidget;
    const layout = findLayout(this, LabelLayout);
    for (const held of layout?.slots.keys() ?? []) if (held !== label) layout?.release(held);
    if (label && !layout?.slots.has(label)) this.#adopt(label);
    super.optionsChanged(names, effect);
  }

  #adopt(label: Peer): void {
    layoutIn(this, LabelLayout).hold(label, undefined);
    const cover = [...(label.parent?.children ?? [])].find((sibling) => this.isWithin(sibling));
    if (cover) restack(label, true, cover);
  }

  #textBlock(): TextBlock {
    return new TextBlock(this.values.font.face, this.values.text, 0, 'center');
  }

  #measureLabel(): Size | undefined {
    const { labelwidget, text, borderwidth } = this.values;
    if (!labelwidget && !text) return undefined;
    const { width, height } = labelwidget?.requested ?? this.#textBlock();
    const [across, down] = labelwidget ? [0, 0] : [2 * this.look.measures.captionPadding, 2 * TEXT_PADDING];
    return this.#runsAcross
      ? { width: width + across, height: Math.max(height + down, borderwidth) }
      : { width: Math.max(width + across, borderwidth), height: height + down };
  }

  /** Measures again if the `labelwidget` now asks for another size. */
  followLabel(): void {
    const [before, now] = [this.#labelSize, this.#measureLabel()];
    if (before?.width === now?.width && before?.height === now?.height) return;
    remeasure(this);
    this.redraw();
  }

  override measure(): void {
    super.measure();
    const label = (this.#labelSize = this.#measureLabel());
    this.smallest = { width: 0, height: 0 };
    if (!label) return;
    const extra = (this.#runsAcross ? label.height : label.width) - this.values.borderwidth;
    const insets = (this.insets = { ...this.insets, [this.#side]: this.insets[this.#side] + extra });
    this.smallest = this.#runsAcross
      ? { width: label.width + 2 * this.#endMargin, height: insets.top + insets.bottom }
      : { width: insets.left + insets.right, height: label.height + 2 * this.#endMargin };
  }

  #placed(size: Size): Rect {
    const { labelanchor, highlightthickness } = this.values;
    const anchor = (this.#runsAcross ? labelanchor : [...labelanchor].reverse().join('')) as Anchor;
    const margins = this.#runsAcross
      ? evenInsets(this.#endMargin, highlightthickness)
      : evenInsets(highlightthickness, this.#endMargin);
    return anchoredWithin(anchor, size, this.bounds, margins);
  }

  /** Where the label lies, cut down to the room that there is. */
  labelArea(): Rect | undefined {
    const label = this.#labelSize;
    if (!label) return undefined;
    const ends = 2 * this.#endMargin;
    return this.#placed({
      width: Math.min(label.width, Math.max(1, this.width - (this.#runsAcross ? ends : 0))),
      height: Math.min(label.height, Math.max(1, this.height - (this.#runsAcross ? 0 : ends))),
    });
  }

  override paint(painter: Painter): void {
    const area = this.labelArea();
    if (!area || !this.#labelSize) return super.paint(painter);
    const { values, bounds, background } = this;
    const { borderwidth, highlightthickness } = values;
    // The border runs through the middle of the label, and at the top rather lower than higher.
    const thickness = this.#runsAcross ? area.height : area.width;
    const shift = half(thickness - borderwidth + Number(this.#side === 'top'));
    const border = within(shrink(bounds, highlightthickness), { ...NO_INSETS, [this.#side]: shift });
    painter.fillRect(background, bounds);
    this.look.drawBorder(painter, background, border, borderwidth, values.relief);
    const labelPainter = values.labelwidget ? undefined : painter.clippedTo(area);
    if (labelPainter) {
      const { x, y } = this.#placed(this.#labelSize);
      labelPainter.fillRect(background, area);
      this.#textBlock().draw(
        labelPainter,
        x + this.look.measures.captionPadding,
        y + TEXT_PADDING,
        background.legible(values.foreground),
      );
    }
    paintEdges(painter, this, 'panel', background, { relief: 'flat' });
  }

  override accessible(): Accessible {
    const { labelwidget, text } = this.values;
    return { role: 'group', name: labelwidget ? labelwidget.accessible()?.name : text };
  }
}

/**
 * A frame with a label set into its border. The label is a text, or any widget.
 *
 * It has no bindings of its own.
 *
 * @example
 * ```ts
 * const group = mw.Labelframe({ text: 'Paper' }).pack({ padx: 4, pady: 4 });
 * group.Checkbutton({ text: 'Both sides' }).pack();
 * ```
 * @see {@link LabFrame}, whose label can also lie outside the border.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Labelframe<Extra extends object = object> extends Widget<Extended<LabelframeOptions, Extra>> {}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Labelframe} in this widget. */
    Labelframe: Factory<Labelframe>;
  }
}

defineWidget('Labelframe', Labelframe, {
  table: new OptionTable(labelframeOptions, 'Labelframe'),
  Peer: LabelframePeer,
  creationOnly: LOOKS_AT_CREATION,
});
