import type { Timer } from '../../core/loop/timer.js';
import { callSubmethod, type Submethod, type SubmethodResult } from '../../core/methods/submethods.js';
import { peerOf } from '../../core/tree/handle.js';
import { defineWidget, Exists, type Extended, type Factory, type Widget } from '../../core/widget.js';
import { toKeyword } from '../../values/keyword.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import type { Point } from '../../values/rect.js';
import { textOf, toInteger } from '../../values/scalar.js';
import { bindClass, eventPoint } from '../shared/class-bindings.js';
import { bindWheelTurning } from '../shared/wheel-habits.js';
import { type EntryIndex, LineEditor, SELECTION_METHODS } from './line-editor.js';
import { spinboxOptions, SpinboxPeer, type SpinButton } from './spinbox-peer.js';

export { spinboxOptions };

/**
 * The options of a {@link Spinbox}.
 *
 * @category Widget options
 */
export interface SpinboxOptions extends Inputs<typeof spinboxOptions> {}

const BUTTONS = ['none', 'buttondown', 'buttonup'] as const;
const SPINBOX_SELECTION_METHODS = [...SELECTION_METHODS, 'element' as const].sort();

/** For each spinbox one of whose buttons is held. */
const holds = new WeakMap<Spinbox, { hasRepeated: boolean; timer?: Timer }>();

function repeatAfter(widget: Spinbox, delay: number): void {
  const hold = holds.get(widget);
  if (!hold || delay <= 0) return;
  hold.timer = widget.after(delay, () => {
    hold.hasRepeated = true;
    widget.invoke(widget.selectionElement());
    if (holds.get(widget) === hold && Exists(widget)) repeatAfter(widget, widget.cget('repeatinterval'));
  });
}

function letGo(widget: Spinbox): void {
  holds.get(widget)?.timer?.cancel();
  if (holds.delete(widget)) widget.selectionElement('none');
}

/** Takes a press of mouse button 1 that is not in the text. Returns whether it was one. */
function pressBesideText(widget: Spinbox, { x, y }: Point): boolean {
  const part = widget.identify(x, y);
  if (part === 'entry') return false;
  if (!part || peerOf<SpinboxPeer>(widget).isDisabled) return true;
  letGo(widget);
  holds.set(widget, { hasRepeated: false });
  widget.selectionElement(part);
  repeatAfter(widget, widget.cget('repeatdelay'));
  return true;
}

/** Likewise, for the press that is being handled, if any. */
function isPressBesideText(widget: Spinbox): boolean {
  return peerOf(widget).lastEvent?.type === 'ButtonPress' && pressBesideText(widget, eventPoint(widget));
}

/**
 * An entry with two buttons that step through a range of numbers or a list of values. It has the bindings
 * of an {@link Entry}, and these:
 *
 * | the user | the spinbox |
 * | --- | --- |
 * | clicks a button | takes a step, and runs the command |
 * | holds a button | goes on stepping, after `repeatdelay` |
 * | presses Up or Down, or turns the wheel | takes a step, and runs the command |
 *
 * A `readonly` spinbox steps but takes no typing, and a `disabled` one does neither.
 *
 * @example
 * ```ts
 * const copies = Tk.ref('1');
 * mw.Spinbox({ from: 1, to: 99, width: 3, textvariable: copies }).pack();
 * mw.Spinbox({ values: ['A4', 'A5', 'Letter'], wrap: true, state: 'readonly' }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Spinbox<Extra extends object = object> extends LineEditor<Extended<SpinboxOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    bindClass(mainWindow, this, {
      '<Up> <Button-4>': ['invoke', 'buttonup'],
      '<Down> <Button-5>': ['invoke', 'buttondown'],
    });
    bindWheelTurning(mainWindow, this, (box, notches) =>
      (box as Spinbox).invoke(notches > 0 ? 'buttonup' : 'buttondown'),
    );
  }

  /** A click: holds the button at that point, or else does what an entry does. */
  override Button1(x: number, y = this.height() >> 1): void {
    if (!pressBesideText(this as Spinbox, { x, y })) super.Button1(x, y);
  }

  /** @hidden */
  override Shift_1(): void {
    if (!isPressBesideText(this as Spinbox)) super.Shift_1();
  }

  /** @hidden */
  override Control_1(): void {
    if (!isPressBesideText(this as Spinbox)) super.Control_1();
  }

  /** @hidden */
  override MouseSelect(x: number, unit?: 'char' | 'word' | 'line', cursor?: EntryIndex): void {
    if (!unit || !isPressBesideText(this as Spinbox)) super.MouseSelect(x, unit, cursor);
  }

  /** @hidden */
  override AutoScan(x: number): void {
    // This also ends the repeats when the command opens a dialog, whose grab takes the release.
    letGo(this as Spinbox);
    super.AutoScan(x);
  }

  /** Mouse button 1 is released: takes a step, if a button was held and has not repeated. */
  override Button1Release(x?: number, y?: number): unknown {
    super.Button1Release(x, y);
    const hold = holds.get(this as Spinbox);
    const button = this.selectionElement();
    letGo(this as Spinbox);
    return hold && !hold.hasRepeated ? this.invoke(button) : undefined;
  }

  /** Replaces the text, in any state, if one is given. Returns the text. */
  set(text?: string | number): string {
    const peer = peerOf<SpinboxPeer>(this);
    if (text !== undefined) peer.setText(textOf(text));
    return peer.text;
  }

  /** Takes a step and runs the command, unless it is disabled. Returns the command's result. */
  invoke(button: SpinButton): unknown {
    const peer = peerOf<SpinboxPeer>(this);
    const chosen = toKeyword(button, BUTTONS, 'element');
    return chosen === 'none' ? undefined : peer.step(chosen === 'buttonup' ? 1 : -1);
  }

  /** The part at a point of the widget, if that is within it. */
  identify(x: number, y: number): 'entry' | 'buttondown' | 'buttonup' | undefined {
    return peerOf<SpinboxPeer>(this).partAt(toInteger(x), toInteger(y));
  }

  /** The button that is drawn pressed. Give one to change that. */
  selectionElement(button?: SpinButton): SpinButton {
    const peer = peerOf<SpinboxPeer>(this);
    if (button === undefined) return peer.pressed;
    peer.pressed = toKeyword(button, BUTTONS, 'selection element');
    peer.redraw();
    return peer.pressed;
  }

  /** `selection('range', 0, 3)` is `selectionRange(0, 3)`, and so on. */
  override selection<Name extends (typeof SELECTION_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<LineEditor, 'selection', Name>>
  ): SubmethodResult<LineEditor, 'selection', Name>;
  /** The same as `selectionElement`. */
  override selection(name: 'element', button?: SpinButton): SpinButton;
  override selection(...args: unknown[]): unknown {
    return callSubmethod(this, 'selection', SPINBOX_SELECTION_METHODS, args, 'selection option');
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Spinbox} in this widget. */
    Spinbox: Factory<Spinbox>;
  }
}

defineWidget('Spinbox', Spinbox, { table: new OptionTable(spinboxOptions, 'Spinbox'), Peer: SpinboxPeer });
