import type { BindTag, CheckedHandler, Handler } from '../../core/methods/binding-methods.js';
import { mixIn, peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget, type WidgetClass } from '../../core/widget.js';
import { optionsIn } from '../../values/arguments.js';
import type { Callback } from '../../values/callback.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { OptionTable } from '../../values/option-table.js';
import { textOf } from '../../values/scalar.js';
import type { OptionArguments } from '../../values/typing.js';
import { bindWheel, XViewMethods, YViewMethods } from '../shared/scrolling.js';
import { bindWheelResting } from '../shared/wheel-habits.js';
import { type CanvasOptions, canvasOptions } from './canvas-options.js';
import { CanvasPeer } from './canvas-peer.js';
import type { TagOrId } from './canvas-types.js';
import { isText } from './items/kinds.js';
import { CreationMethods } from './methods/canvas-creation-methods.js';
import { EditingMethods } from './methods/canvas-editing-methods.js';
import { ItemMethods } from './methods/canvas-item-methods.js';
import { ViewMethods } from './methods/canvas-view-methods.js';
import { type PostScriptOptions, printCanvas } from './postscript/print-canvas.js';

const KEY_BINDINGS = [
  ['<Up>', 'yviewScroll', -1, 'units'],
  ['<Down>', 'yviewScroll', 1, 'units'],
  ['<Prior>', 'yviewScroll', -1, 'pages'],
  ['<Next>', 'yviewScroll', 1, 'pages'],
  ['<Left>', 'xviewScroll', -1, 'units'],
  ['<Right>', 'xviewScroll', 1, 'units'],
  ['<Control-Left>', 'xviewScroll', -1, 'pages'],
  ['<Control-Right>', 'xviewScroll', 1, 'pages'],
  ['<Control-Prior>', 'xviewScroll', -1, 'pages'],
  ['<Control-Next>', 'xviewScroll', 1, 'pages'],
  ['<Home>', 'xviewMoveto', 0],
  ['<End>', 'xviewMoveto', 1],
] as const;

function restack(canvas: Widget, tagOrId: unknown, isUp: boolean, other: unknown): void {
  const { items } = peerOf<CanvasPeer>(canvas);
  const neighbour = other === undefined ? undefined : items.matching(other).at(isUp ? -1 : 0);
  if (other !== undefined && !neighbour) {
    // Perl/Tk's `lower` lets this pass, and programs count on that.
    if (!isUp && dialect.isPerls) return;
    throw new TkError(`${isUp ? 'tagOrId' : 'tag'} "${textOf(other)}" doesn't match any items`);
  }
  const moved = items.matching(tagOrId);
  items.restack(moved, isUp ? (neighbour ?? items.top) : neighbour?.below);
  for (const item of moved) item.host.itemChanged(item);
}

/** With these arguments `raise` and `lower` are meant for the widget. */
function isAboutWidget(first: unknown): first is Widget | undefined {
  return first === undefined || first instanceof Widget;
}

export interface Canvas<Extra extends object = object>
  extends CreationMethods, EditingMethods, ItemMethods, ViewMethods, XViewMethods, YViewMethods {}

/**
 * A surface for lines, shapes, texts, pictures and widgets. Each is an item that can be moved, changed,
 * tagged, searched for and bound to events. Later items cover earlier ones.
 *
 * Its `bind`, `focus`, `raise` and `lower` are about items. For the widget itself there are `CanvasBind`
 * and `CanvasFocus`.
 *
 * | the user | the canvas |
 * | --- | --- |
 * | presses an arrow key | scrolls by a unit |
 * | presses Page Up or Page Down | scrolls up or down by a page |
 * | presses Left, Right, Page Up or Page Down with Control | scrolls sideways by a page |
 * | presses Home or End | scrolls to the left or right edge |
 * | turns the wheel | scrolls by a unit, sideways with Shift |
 *
 * @example
 * ```ts
 * const canvas = mw.Canvas({ width: 300, height: 200, background: 'white' }).pack();
 * canvas.createOval(20, 20, 80, 80, { fill: 'gold', activefill: 'orange', tags: 'coin' });
 * canvas.bind('coin', '<Button-1>', () => canvas.move('current', 10, 0));
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Canvas<Extra extends object = object> extends Widget<Extended<CanvasOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    for (const [sequence, ...call] of KEY_BINDINGS) mainWindow.bind(this, sequence, call);
    bindWheel(mainWindow, this, 1);
    bindWheelResting(mainWindow, this, ({ values }) => !values.scrollregion);
  }

  /** The sequences that are bound on an item or a tag, the newest first. Without one, those of the widget. */
  override bind(tagOrId?: TagOrId | BindTag): string[];
  /** The callback that is bound to `sequence` on an item or a tag. */
  override bind(
    ...which: [sequence: `<${string}`] | [tagOrId: TagOrId | BindTag, sequence: `<${string}`]
  ): Callback | undefined;
  /**
   * Runs `handler` when `sequence` happens to an item of that id or tag, or to one that fits the expression.
   * The pointer's events go to the current item, and keys to the one that has the `focus`. The bindings of
   * `all` run first, then those of the item's tags, of its id, of expressions, and last those of the widget.
   */
  override bind<const Given extends Handler<this>>(
    tagOrId: TagOrId,
    sequence: string,
    handler: CheckedHandler<Given>,
  ): void;
  /** With no item or tag, it is the same as `CanvasBind`. */
  override bind<const Given extends Handler<this>>(sequence: string, handler: CheckedHandler<Given>): void;
  /** With a widget or a class, it is the same as `CanvasBind`. */
  override bind<Made extends Widget>(
    tag: Widget | WidgetClass<Made>,
    sequence: string,
    handler: Handler<Made>,
  ): void;
  override bind(...args: unknown[]): unknown {
    const [first, ...rest] = args;
    const isSequence = (value: unknown): boolean => typeof value === 'string' && value.startsWith('<');
    const isForWidget =
      isAboutWidget(first) ||
      typeof first === 'function' ||
      (args.length < 3 && isSequence(first) && !isSequence(rest[0]));
    return isForWidget
      ? Reflect.apply(super.bind, this, args)
      : peerOf<CanvasPeer>(this).events.bind(first, rest);
  }

  /** The sequences that are bound on the widget, the newest first. */
  CanvasBind(): string[];
  /** The callback that is bound to `sequence` on the widget. */
  CanvasBind(sequence: string): Callback | undefined;
  /** Runs `handler` when `sequence` happens anywhere on the widget. It is what `bind` is for other widgets. */
  CanvasBind<const Given extends Handler<this>>(sequence: string, handler: CheckedHandler<Given>): void;
  /** Binds `sequence` for every widget that has `tag`. */
  CanvasBind<const Given extends Handler>(
    tag: BindTag,
    sequence: string,
    handler: CheckedHandler<Given>,
  ): void;
  CanvasBind(...args: unknown[]): unknown {
    return Reflect.apply(super.bind, this, args);
  }

  /** The id of the text item that gets the keys while the canvas has the focus. */
  override focus(): number | undefined;
  /** Gives the keys and the insertion cursor to the lowest text of the items, or with `''` to none. */
  override focus(tagOrId: TagOrId): void;
  /** @hidden */
  override focus(tagOrId?: TagOrId): undefined;
  override focus(tagOrId?: TagOrId): unknown {
    const { items, editing } = peerOf<CanvasPeer>(this);
    if (tagOrId === undefined) return editing.focusItem?.id;
    const item = items.matching(tagOrId).find(isText);
    if (item || tagOrId === '') editing.focusOn(item);
    return undefined;
  }

  /** Gives the widget the keyboard focus. It is what `focus` is for other widgets. */
  CanvasFocus(): void {
    super.focus();
  }

  /**
   * Puts the items on top, or just above the topmost of `above`, in the order that they had. With a widget
   * or nothing, it raises the canvas among its siblings.
   */
  override raise(tagOrId?: TagOrId | Widget, above?: TagOrId): void {
    if (isAboutWidget(tagOrId)) super.raise(tagOrId);
    else restack(this as Widget, tagOrId, true, above);
  }

  /**
   * Puts the items at the bottom, or just below the lowest of `below`, in the order that they had. With a
   * widget or nothing, it lowers the canvas among its siblings.
   */
  override lower(tagOrId?: TagOrId | Widget, below?: TagOrId): void {
    if (isAboutWidget(tagOrId)) super.lower(tagOrId);
    else restack(this as Widget, tagOrId, false, below);
  }

  /**
   * What can be seen of the canvas, without its background, as Encapsulated PostScript. With the option
   * `file` it is written there, and the result is empty. Call `update` first if the canvas is new.
   */
  postscript(...options: OptionArguments<PostScriptOptions>): string {
    return printCanvas(peerOf<CanvasPeer>(this), optionsIn(options));
  }
}

mixIn(Canvas, CreationMethods, EditingMethods, ItemMethods, ViewMethods, XViewMethods, YViewMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Canvas} in this widget. */
    Canvas: Factory<Canvas>;
  }
}

defineWidget('Canvas', Canvas, { table: new OptionTable(canvasOptions, 'Canvas'), Peer: CanvasPeer });
