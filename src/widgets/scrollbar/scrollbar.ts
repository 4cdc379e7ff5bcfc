import { mixIn, peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { TkError } from '../../values/error.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import { toPoint } from '../../values/rect.js';
import { textOf, toInteger, toNumber } from '../../values/scalar.js';
import { bindClass } from '../shared/class-bindings.js';
import { SCROLLBAR_BINDINGS, ScrollbarBoundMethods } from './scrollbar-bindings.js';
import { inOrder, type ScrollbarElement, scrollbarOptions, ScrollbarPeer } from './scrollbar-peer.js';

export { scrollbarOptions };

/**
 * The options of a {@link Scrollbar}.
 *
 * @category Widget options
 */
export interface ScrollbarOptions extends Inputs<typeof scrollbarOptions> {}

export interface Scrollbar<Extra extends object = object> extends ScrollbarBoundMethods {}

/**
 * Shows which part of another widget is in view, and lets the user move that view. `Scrolled` makes a
 * widget with its scrollbars already wired.
 *
 * | the user | the view |
 * | --- | --- |
 * | presses button 1 on an arrow, or on the trough | moves a unit, or a page, and repeats while it is held |
 * | drags the slider | follows |
 * | presses button 2 on the trough or the slider | is centred there, and follows a drag |
 * | presses a button with Control | goes to that end |
 * | turns the wheel | moves three units |
 * | presses an arrow key that points along it | moves a unit, or a page with Control |
 * | presses Prior or Next | moves a page |
 * | presses Home or End | goes to that end |
 *
 * @example
 * ```ts
 * const list = mw.Listbox().pack({ side: 'left' });
 * const bar = mw.Scrollbar({ command: ['yview', list] }).pack({ side: 'left', fill: 'y' });
 * list.configure({ yscrollcommand: ['set', bar] });
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Scrollbar<Extra extends object = object> extends Widget<Extended<ScrollbarOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindClass(mainWindow, this, SCROLLBAR_BINDINGS);
  }

  /** The element that is drawn as active, if any. */
  activate(): ScrollbarElement | undefined;
  /** Makes an arrow or the slider active. With any other name, none is. */
  activate(element: ScrollbarElement | '' | undefined): void;
  activate(...args: unknown[]): unknown {
    const peer = peerOf<ScrollbarPeer>(this);
    return args.length ? peer.activate(textOf(args[0])) : peer.active;
  }

  /** How much the view changes, as a share of the whole, when the slider moves by so many pixels. */
  delta(deltaX: number, deltaY: number): number {
    return peerOf<ScrollbarPeer>(this).delta(toPoint(deltaX, deltaY));
  }

  /** How far along the trough a point lies, from 0 to 1. */
  fraction(x: number, y: number): number {
    return peerOf<ScrollbarPeer>(this).fraction(toPoint(x, y));
  }

  /** The element at a point, if there is one. */
  identify(x: number, y: number): ScrollbarElement | undefined {
    return peerOf<ScrollbarPeer>(this).elementAt(toPoint(x, y));
  }

  /** The two or four numbers that `set` was last given. Before that they are four zeros. */
  get(): [first: number, last: number, ...more: number[]] {
    const { units, fractions } = peerOf<ScrollbarPeer>(this);
    return [...(units ?? fractions)];
  }

  /** Whether some of the whole is out of view. */
  Needed(): boolean {
    const [first, last] = peerOf<ScrollbarPeer>(this).fractions;
    return first > 0 || last < 1;
  }

  /** Places the slider: the start and the end of what is in view, as shares of the whole. */
  set(first: number, last: number): void;
  /** Tk 3's form, in whole units. The command then gets one number: the unit to put first. */
  set(totalUnits: number, windowUnits: number, firstUnit: number, lastUnit: number): void;
  set(...args: unknown[]): void {
    const peer = peerOf<ScrollbarPeer>(this);
    if (args.length === 2) return peer.show(inOrder(toNumber(args[0]), toNumber(args[1])));
    if (args.length !== 4) {
      const forms = ['firstFraction lastFraction', 'totalUnits windowUnits firstUnit lastUnit'];
      throw new TkError(
        `wrong # args: should be ${forms.map((form) => `"${peer.path} set ${form}"`).join(' or ')}`,
      );
    }
    const [total, window, first, last] = args.map(toInteger);
    if (total <= 0) return peer.show([0, 1], [0, Math.max(0, window), 0, 0]);
    const end = Math.max(first, last);
    peer.show(inOrder(first / total, (end + 1) / total), [total, Math.max(0, window), first, end]);
  }
}

mixIn(Scrollbar, ScrollbarBoundMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Scrollbar} in this widget. */
    Scrollbar: Factory<Scrollbar>;
  }
}

defineWidget('Scrollbar', Scrollbar, {
  table: new OptionTable(scrollbarOptions, 'Scrollbar'),
  Peer: ScrollbarPeer,
});
