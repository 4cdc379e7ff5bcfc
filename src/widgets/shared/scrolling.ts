// The protocol between a widget that scrolls and its scrollbars.
import { Ev } from '../../core/events/event.js';
import type { BindTag } from '../../core/methods/binding-methods.js';
import type { Peer } from '../../core/peer.js';
import { Handle, peerOf } from '../../core/tree/handle.js';
import { afterLayout } from '../../core/tree/layout.js';
import type { Widget } from '../../core/widget.js';
import type { Callback } from '../../values/callback.js';
import { toKeyword } from '../../values/keyword.js';
import { toInteger, toNumber } from '../../values/scalar.js';
import { bindClass, type ClassBindings } from './class-bindings.js';

/**
 * The start and the end of what can be seen, as shares of the whole from 0 to 1.
 *
 * @category Scrolling
 */
export type Fractions = [first: number, last: number];

/**
 * A step of scrolling: a line or a character, or nearly the height or width of the widget.
 *
 * @category Scrolling
 */
export type ScrollUnit = 'units' | 'pages';

/**
 * What a scrollbar passes to its command, and `xview` and `yview` take.
 *
 * @category Scrolling
 */
export type ScrollRequest = ['moveto', fraction: number] | ['scroll', count: number, unit: ScrollUnit];

export type ScrollAxis = 'x' | 'y';

/** A widget's view along one direction. */
export interface View {
  fractions(): Fractions;
  moveTo(fraction: number): void;
  scrollBy(count: number, unit: ScrollUnit): void;
  /** For `yview(index)` and whatever else the widget takes beside `moveto` and `scroll`. */
  show?(args: readonly unknown[]): void;
}

export interface ScrollingPeer extends Peer {
  view(axis: ScrollAxis): View;
}

/** Carries out the arguments of `xview` or `yview`. */
export function changeView(
  widget: Handle,
  axis: ScrollAxis,
  args: readonly unknown[],
): Fractions | undefined {
  const view = peerOf<ScrollingPeer>(widget).view(axis);
  if (!args.length) return view.fractions();
  const isPickplace =
    args.length > 1 && typeof args[0] === 'string' && args[0].length > 1 && '-pickplace'.startsWith(args[0]);
  if (view.show && (args.length === 1 || isPickplace)) view.show(args);
  else if (toKeyword(args[0], ['moveto', 'scroll'], 'option') === 'moveto') view.moveTo(toNumber(args[1]));
  else view.scrollBy(toInteger(args[1]), toKeyword<ScrollUnit>(args[2], ['units', 'pages'], 'argument'));
  return undefined;
}

/** Calls a widget's `xscrollcommand` and `yscrollcommand` once its view has settled, if that or any option has changed. */
export class ScrollReporter {
  readonly #last = new Map<ScrollAxis, { settings: number; text: string }>();
  #isPending = false;

  constructor(private readonly peer: ScrollingPeer) {}

  /** Cheap, so call it after anything that may have changed the view, the contents or the commands. */
  viewChanged(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    afterLayout(() => {
      this.#isPending = false;
      this.#report('x');
      this.#report('y');
    });
  }

  #report(axis: ScrollAxis): void {
    const { peer } = this;
    const command = peer.values[`${axis}scrollcommand`] as Callback | undefined;
    if (!command || peer.isDying) return;
    const fractions = peer.view(axis).fractions();
    const last = this.#last.get(axis);
    const { settings } = peer.options;
    if (last?.settings === settings && last.text === String(fractions)) return;
    const reported = { settings, text: String(fractions) };
    this.#last.set(axis, reported);
    const origin = `(${axis === 'x' ? 'horizontal' : 'vertical'} scrolling command executed by ${peer.className.toLowerCase()})`;
    peer.app.guard(peer, () => command.Call(...fractions), origin);
    // A command that configures its widget must not be called again for that.
    reported.settings = peer.options.settings;
  }
}

export const SIDEWAYS_KEYS: ClassBindings = {
  '<Left>': ['xview', 'scroll', -1, 'units'],
  '<Right>': ['xview', 'scroll', 1, 'units'],
  '<Control-Left> <Control-Prior>': ['xview', 'scroll', -1, 'pages'],
  '<Control-Right> <Control-Next>': ['xview', 'scroll', 1, 'pages'],
  '<Home>': ['xview', 'moveto', 0],
  '<End>': ['xview', 'moveto', 1],
};

export const PAGE_KEYS: ClassBindings = {
  '<Prior>': ['yview', 'scroll', -1, 'pages'],
  '<Next>': ['yview', 'scroll', 1, 'pages'],
};

export const LINE_KEYS: ClassBindings = {
  '<Up>': ['yview', 'scroll', -1, 'units'],
  '<Down>': ['yview', 'scroll', 1, 'units'],
};

/** The wheel scrolls the widget under the pointer, and sideways with Shift. */
export function bindWheel(mainWindow: Widget, tag: BindTag, unitsPerNotch: number): void {
  bindClass(mainWindow, tag, {
    ...wheelBindings('y', unitsPerNotch),
    ...wheelBindings('x', unitsPerNotch),
    ...mouseWheelBinding(unitsPerNotch),
    ...mouseWheelBinding(unitsPerNotch, 'x'),
  });
}

export function mouseWheelBinding(unitsPerNotch: number, axis: ScrollAxis = 'y'): ClassBindings {
  const units = Ev((widget: Widget) => (-widget.XEvent().D() / 120) * unitsPerNotch);
  return {
    [axis === 'y' ? '<MouseWheel>' : '<Shift-MouseWheel>']: [`${axis}view`, 'scroll', units, 'units'],
  };
}

export function wheelBindings(axis: ScrollAxis, unitsPerNotch: number): ClassBindings {
  const [back, on] =
    axis === 'y'
      ? ['<Button-4>', '<Button-5>']
      : ['<Shift-Button-4> <Button-6>', '<Shift-Button-5> <Button-7>'];
  return {
    [back]: [`${axis}view`, 'scroll', -unitsPerNotch, 'units'],
    [on]: [`${axis}view`, 'scroll', unitsPerNotch, 'units'],
  };
}

/**
 * Scrolling sideways.
 *
 * @hidden
 */
export abstract class XViewMethods extends Handle {
  /** The part of its width that can be seen. */
  xview(): Fractions;
  /** Scrolls sideways, as a scrollbar asks; or, where the widget has indices, to put one at the left edge. */
  xview(...request: ScrollRequest | [index: number | string]): void;
  xview(...args: unknown[]): unknown {
    return changeView(this, 'x', args);
  }

  /** Scrolls so that this share of the whole width is out of sight to the left. */
  xviewMoveto(fraction: number): void {
    changeView(this, 'x', ['moveto', fraction]);
  }

  /** Scrolls right, or left if `count` is negative. */
  xviewScroll(count: number, unit: ScrollUnit): void {
    changeView(this, 'x', ['scroll', count, unit]);
  }
}

/**
 * Scrolling up and down.
 *
 * @hidden
 */
export abstract class YViewMethods extends Handle {
  /** The part of its height that can be seen. */
  yview(): Fractions;
  /** Scrolls up or down, as a scrollbar asks; or, where the widget has indices, to put one at the top. */
  yview(...request: ScrollRequest | [index: number | string] | ['-pickplace', index: string]): void;
  yview(...args: unknown[]): unknown {
    return changeView(this, 'y', args);
  }

  /** Scrolls so that this share of the whole height is out of sight above. */
  yviewMoveto(fraction: number): void {
    changeView(this, 'y', ['moveto', fraction]);
  }

  /** Scrolls down, or up if `count` is negative. */
  yviewScroll(count: number, unit: ScrollUnit): void {
    changeView(this, 'y', ['scroll', count, unit]);
  }
}
