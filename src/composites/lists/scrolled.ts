import { construct, factoryNames, makeByName, registerClass } from '../../core/classes/widget-class.js';
import type { MadeBy } from '../../core/methods/composite-methods.js';
import { Handle, mixIn, peerOf } from '../../core/tree/handle.js';
import { type CreationOptions, type Factories, type OptionsOf, Widget } from '../../core/widget.js';
import { bareOptionsIn, givenOnly, type GivenOptions, takeOption } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { textOf } from '../../values/scalar.js';
import type { Checked, Dashed, FlatOptions, OptionArguments } from '../../values/typing.js';
import { Frame, type FrameOptions } from '../../widgets/containers/frame.js';
import type { Listbox, ListboxOptions } from '../../widgets/lists/listbox.js';
import type { Scrollbar } from '../../widgets/scrollbar/scrollbar.js';
import { Scrollbars } from './scrollbars.js';
import { standInFor } from './stand-in.js';
import type { Tree } from './tree.js';

/**
 * What `Scrolled` takes beside the options of the widget that it wraps.
 *
 * @category Widget options
 */
export interface ScrolledOptions extends Pick<FrameOptions, 'label' | 'labelPack' | 'labelVariable'> {
  /**
   * The sides that get a scrollbar: `n` or `s`, and `w` or `e`. One with `o` before it, as in `'osoe'`,
   * shows only while there is something to scroll. The default is `'sw'`.
   */
  scrollbars?: string;
}

/**
 * The parts of a {@link Scrolled} widget.
 *
 * @category Scrolling
 */
export interface ScrolledParts<Made> {
  /** The wrapped widget. It is also advertised by the name of its class in lower case. */
  Subwidget(name: 'scrolled'): Made;
  /** A scrollbar, shown or not. It is missing if the widget cannot scroll that way. */
  Subwidget(name: 'xscrollbar' | 'yscrollbar'): Scrollbar | undefined;
  /** The square where the two scrollbars meet. */
  Subwidget(name: 'corner'): Frame | undefined;
}

/**
 * A widget in a frame with scrollbars, as `parent.Scrolled('Listbox', ...)` makes it.
 *
 * The wrapped widget gets its own options, methods and fields, `bind` and `focus`, and the widgets that are
 * made in the whole. The other methods that every widget has, such as `pack`, `width`, `bindtags`,
 * `eventGenerate` and `destroy`, act on the frame.
 *
 * The frame keeps the size that it asked for when it was first shown, so that an optional scrollbar does not
 * move its neighbours. `packPropagate(true)` makes it follow the wrapped widget again.
 *
 * @category Scrolling
 */
export type Scrolled<Made> = ScrolledParts<Made> &
  Made &
  Pick<Widget<OptionsOf<Made> & ScrolledOptions>, 'cget' | 'configure'>;

const FRAME_OPTIONS = ['scrollbars', 'label', 'labelPack', 'labelVariable'];

class ScrolledFrame extends Frame<ScrolledOptions> {
  readonly #kind: string;

  constructor(parent: Widget, kind: string, options: GivenOptions) {
    super(parent, options);
    // A frame cannot scroll, and a pane is a frame that can.
    this.#kind = kind === 'Frame' ? 'Pane' : kind;
  }

  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const names = Object.keys(options).filter((name) => !isFrameOption(name));
    const innerOptions = Object.fromEntries(names.map((name) => [name, takeOption(options, name)]));
    const inner = this.#make(innerOptions);
    inner.pack({ expand: true, fill: 'both' });
    new Scrollbars(this, inner, 'sw');
    this.Advertise(this.#kind.toLowerCase(), inner);
    this.ConfigSpecs({
      background: [inner, 'background', 'Background'],
      // A canvas has none, so the option database must not offer it one.
      foreground: peerOf(inner).access.has('foreground') ? [inner, 'foreground', 'Foreground'] : [inner],
      DEFAULT: [inner],
    });
    standInFor(this, inner);
  }

  #make(options: GivenOptions): Widget {
    if (this.#kind === 'Scrolled') throw new TkError('no widget class is named "Scrolled"');
    return makeByName(this, this.#kind, [options]);
  }
}

/** `scrollbars` may be cut short, as long as it cannot be taken for `scrollregion`. */
function isFrameOption(name: string): boolean {
  return FRAME_OPTIONS.includes(name) || (name.startsWith('scrollb') && 'scrollbars'.startsWith(name));
}

// To programs, bindings and the option database it is a plain frame, as in Perl/Tk.
registerClass(ScrolledFrame, 'Frame', 'Tk::Frame');

/**
 * The factory that wraps other factories.
 *
 * @hidden
 */
export abstract class ScrolledMethods extends Handle {
  /** With Perl's flat list of options. */
  Scrolled<Kind extends keyof Factories>(kind: Kind, ...options: FlatOptions): Scrolled<Wrapped<Kind>>;
  /**
   * Makes a widget with scrollbars, in a frame that stands in for it: see {@link Scrolled}. The scrollbars
   * named take the place of any `xscrollcommand` and `yscrollcommand` given here; configure those afterwards.
   *
   * @param kind The name of any factory, yours too. `'Frame'` gives a `Pane`.
   * @example
   * ```ts
   * const list = mw.Scrolled('Listbox', { scrollbars: 'osoe', height: 6 }).pack();
   * list.insert('end', 'apple', 'pear');
   * ```
   */
  Scrolled<Kind extends keyof Factories, const Given extends Dashed<ScrolledOptionsFor<Kind>>>(
    kind: Kind,
    options?: Given & Checked<Given, ScrolledOptionsFor<Kind>>,
  ): Scrolled<Wrapped<Kind>>;
  Scrolled(kind: string, ...options: unknown[]): unknown {
    return construct(ScrolledFrame, [this, textOf(kind), givenOnly(bareOptionsIn(options))]);
  }

  /** An older spelling of `Scrolled('Listbox', { scrollbars: 'w' })`. */
  ScrlListbox(
    ...options: OptionArguments<ListboxOptions & ScrolledOptions & CreationOptions>
  ): Scrolled<Listbox> {
    return construct(ScrolledFrame, [
      this,
      'Listbox',
      { scrollbars: 'w', ...bareOptionsIn(options) },
    ]) as Scrolled<Listbox>;
  }

  /** An older spelling of `Scrolled('Tree')`. */
  ScrlTree(...options: OptionArguments<OptionsOf<Tree> & ScrolledOptions & CreationOptions>): Scrolled<Tree> {
    return construct(ScrolledFrame, [this, 'Tree', bareOptionsIn(options)]) as Scrolled<Tree>;
  }
}

/**
 * The widget that `Scrolled(kind)` wraps.
 *
 * @category Typing
 */
export type Wrapped<Kind extends keyof Factories> = MadeBy<
  Kind extends 'Frame' ? 'Pane' & keyof Factories : Kind
>;

/**
 * The options of `Scrolled(kind)`. The compiler tries it with all kinds at once when it compares widgets, and
 * the options of them all would be too many for it.
 *
 * @category Typing
 */
export type ScrolledOptionsFor<Kind extends keyof Factories> = ScrolledOptions &
  CreationOptions &
  (keyof Factories extends Kind ? unknown : OptionsOf<Wrapped<Kind>>);

declare module '../../core/widget.js' {
  interface Widget<Options extends object = object> extends ScrolledMethods {}
}

mixIn(Widget, ScrolledMethods);
for (const name of ['Scrolled', 'ScrlListbox', 'ScrlTree']) factoryNames.add(name);
