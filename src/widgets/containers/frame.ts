import { standard } from '../../core/options/standard-options.js';
import { Peer } from '../../core/peer.js';
import { rearrange } from '../../core/tree/layout.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import type { Painter } from '../../paint/painter.js';
import type { GivenOptions } from '../../values/arguments.js';
import {
  fixed,
  type Inputs,
  option,
  OptionTable,
  pick,
  REDRAW,
  RESIZE,
  withDefaults,
} from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { evenInsets } from '../../values/rect.js';
import { paintEdges } from '../shared/edges.js';
import { frameLabelOptions, LABEL_OPTIONS, LOOKS_AT_CREATION, showLabel } from './frame-label.js';
import type { LabelLookOptions } from './label-looks.js';

/** What frames and toplevels share. */
export const containerOptions = withDefaults(
  {
    ...pick(standard, 'borderwidth', 'cursor', 'highlightbackground', 'highlightcolor', 'highlightthickness'),
    ...pick(standard, 'relief', 'takefocus'),
    /** The colour of the widget. If empty, it is the parent's. Short form: `bg`. */
    background: option(
      types.optional(types.color, ''),
      standard.background.default,
      'background Background',
      REDRAW,
    ),
    /** Its class in the option database. It can be given only at creation. */
    class: fixed(option(types.text, 'Frame', 'class Class')),
    /** Accepted at creation, and without effect: all windows are true colour. */
    colormap: fixed(option(types.optional(types.text), '', 'colormap Colormap')),
    /** Whether a toplevel of this program may fill it; see the option `use`. Other programs' windows cannot. */
    container: fixed(option(types.flag, false, 'container Container')),
    /** Only kept, since it draws no text. A composite passes it on to its parts. Short form: `fg`. */
    foreground: option(types.color, 'Black', 'foreground Foreground'),
    /** The height to ask for. Slaves overrule it, unless propagation is off. */
    height: option(types.pixels, 0, 'height Height', RESIZE),
    /** Room left and right of the slaves, within the border. */
    padx: standard.padx,
    /** Room above and below the slaves, within the border. */
    pady: standard.pady,
    /** Accepted at creation, and without effect: all windows are true colour. */
    visual: fixed(option(types.optional(types.text), '', 'visual Visual')),
    /** The width to ask for. Slaves overrule it, unless propagation is off. */
    width: option(types.pixels, 0, 'width Width', RESIZE),
  },
  { borderwidth: 0, highlightthickness: 0, padx: 0, pady: 0, takefocus: false },
);

export class ContainerPeer<All extends typeof containerOptions = typeof containerOptions> extends Peer<All> {
  get #own(): Peer<typeof containerOptions>['values'] {
    return this.values;
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    this.#own.class = this.className;
    super.optionsChanged(names, effect);
  }

  override measure(): void {
    const { width, height, borderwidth, highlightthickness, padx, pady } = this.#own;
    const border = borderwidth + highlightthickness;
    this.insets = evenInsets(border + padx, border + pady);
    if (width > 0 || height > 0) this.request(width, height);
  }

  override resized(): void {
    if (this.guest) rearrange(this.guest);
  }

  override paint(painter: Painter): void {
    painter.fillRect(this.background, this.bounds);
    paintEdges(painter, this as ContainerPeer, 'panel', this.background);
  }
}

export const frameOptions = { ...containerOptions, ...frameLabelOptions };

/**
 * The options of a {@link Frame}. Those of {@link LabelLookOptions} can be given at creation, or once it has a label.
 *
 * @category Widget options
 */
export interface FrameOptions extends Inputs<typeof frameOptions>, LabelLookOptions {}

class FramePeer extends ContainerPeer<typeof frameOptions> {
  checkOptions(names: readonly string[]): void {
    showLabel(this, this.values, names);
  }
}

/**
 * A plain rectangle that holds other widgets, and the usual base of a composite.
 *
 * It has no bindings of its own.
 *
 * @example
 * ```ts
 * const bar = mw.Frame({ relief: 'groove', borderwidth: 2 }).pack({ fill: 'x' });
 * bar.Button({ text: 'Open' }).pack({ side: 'left' });
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Frame<Extra extends object = object> extends Widget<Extended<FrameOptions, Extra>> {
  /** Keeps the label's options on the frame, wherever `DEFAULT` sends the others. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.ConfigSpecs(Object.fromEntries(LABEL_OPTIONS.map((name) => [name, ['SELF']])));
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Frame} in this widget. */
    Frame: Factory<Frame>;
  }
}

defineWidget('Frame', Frame, {
  table: new OptionTable(frameOptions),
  Peer: FramePeer,
  creationOnly: LOOKS_AT_CREATION,
});
