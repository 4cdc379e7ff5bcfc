import type { XEvent } from '../../core/events/event.js';
import { peerOf } from '../../core/tree/handle.js';
import { Construct, Exists, type Extended, type Factory, Widget } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { toList } from '../../values/list.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { isTrue, textOf, toInteger } from '../../values/scalar.js';
import type { Label, LabelOptions } from '../../widgets/labels/label.js';
import { Toplevel } from '../../widgets/toplevels/toplevel.js';
import { saveFocus } from '../dialogs/modal.js';
import { accessors, declareOptions } from '../own-options.js';
import { type DragPosition, type DropSite, dropTypes, siteAround } from './drop-site.js';

const handlerLists: types.OptionType<readonly (readonly unknown[])[], (readonly unknown[])[]> = {
  parse: (value) => toList(value).map(toList),
};

export const dragDropOptions = {
  /** How far the pointer must move before a drag starts. */
  delta: option(types.pixels, 10, 'delta Delta'),
  /** Called after the button is released, whether on a site or not. */
  endcommand: option(types.callback(), ''),
  /** How the data is offered: for each type, the arguments of `SelectionHandle`. With none, it is the `text`. */
  handlers: option(handlerLists, [], 'handlers Handlers'),
  /** Called with the selection after a drop. */
  postdropcommand: option(types.callback<[selection: string]>(), ''),
  /** Called with the selection and the site before a drop. If it returns true, there is none, and it must call `Done`. */
  predropcommand: option(types.callback<[selection: string, site: DropSite]>(), ''),
  /** The selection that holds the data. */
  selection: option(types.text, 'XdndSelection', 'selection Selection'),
  /** The kinds of site that it can be dropped on. Only `Local` ones are found. */
  sitetypes: option(dropTypes, ['Local'], 'siteTypes SiteTypes'),
  /** Called with the token and the event when a drag starts. If it returns true, the token is left to it to show. */
  startcommand: option(types.callback<[token: DragDrop, event: XEvent]>(), ''),
};

/**
 * What a {@link DragDrop} takes beside the options of the {@link Label} that it shows.
 *
 * @category Widget options
 */
export interface DragDropOptions extends Inputs<typeof dragDropOptions>, LabelOptions {
  /** The event in its parent that starts a drag. The default is `'<B1-Motion>'`. */
  event?: string;
}

/** The token keeps clear of the pointer, so that what is under that can be found. */
const OFFSET = 3;

const positionOf = (x: number, y: number): DragPosition => ({ X: () => x, Y: () => y });

/**
 * Lets the user drag from its parent to a {@link DropSite} of the same program. It is the token that follows the
 * pointer meanwhile, and looks sunken over a site.
 *
 * | the user | the token |
 * | --- | --- |
 * | drags in the parent | calls `startcommand`, appears, and takes the grab |
 * | releases the button over a site | offers its data, and calls the site's `dropcommand` |
 * | releases it elsewhere, or presses a key | disappears |
 *
 * @example
 * ```ts
 * const apple = mw.Label({ text: 'Apple' }).pack();
 * apple.DragDrop({ text: 'Apple' });
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class DragDrop<Extra extends object = object> extends Toplevel<Extended<DragDropOptions, Extra>> {
  #own!: Parsed<typeof dragDropOptions>;
  #label!: Label;
  #event = '';
  #site?: DropSite;
  #at = positionOf(0, 0);
  #restore?: () => void;

  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    mainWindow.bind(this, '<Map>', 'Mapped');
    mainWindow.bind(this, '<Motion>', 'Drag');
    mainWindow.bind(this, '<ButtonRelease>', 'Drop');
    mainWindow.bind(this, '<KeyPress>', 'Done');
  }

  /** Makes the label, and binds the parent. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const source = this.parent() as Widget;
    this.withdraw();
    this.overrideredirect(true);
    const label = (this.#label = this.Label({ text: source.class(), borderwidth: 3 }).pack({
      expand: true,
      fill: 'both',
    }));
    // A quick pointer gets ahead of the token and lands on it.
    label.bind('<Motion>', () => this.Drag());
    label.bind('<ButtonRelease>', () => this.Drop());
    // A canvas has a `bind` of its own, for its items.
    const bindSource = (...args: unknown[]): void => Reflect.apply(Widget.prototype.bind, source, args);
    const rebind = (event: unknown): void => {
      if (event) bindSource(textOf(event), () => this.StartDrag());
      if (this.#event && this.#event !== event) bindSource(this.#event, '');
      this.#event = textOf(event);
    };
    this.OnDestroy(() => Exists(source) && rebind(''));
    this.#own = declareOptions(this, dragDropOptions);
    this.ConfigSpecs({
      cursor: ['SELF', 'cursor', 'Cursor', 'hand2'],
      event: [accessors(() => this.#event, rebind), 'event', 'Event', '<B1-Motion>'],
      DEFAULT: [label],
    });
  }

  get #pointer(): DragPosition {
    return positionOf(...this.pointerxy());
  }

  /** The parent got the `event`. Starts a drag once the pointer has moved by `delta`. */
  StartDrag(): void {
    const source = this.parent() as Widget;
    const event = source.XEvent();
    const [x, y] = [event.X(), event.Y()];
    const origin = peerOf(this).app.screen.pointer.pressedAt;
    if (this.viewable() || Math.hypot(x - origin.x, y - origin.y) < this.#own.delta) return;
    if (isTrue(this.Callback('startcommand', this, event)) || !Exists(this)) return;
    this.MoveToplevelWindow(x + OFFSET, y + OFFSET);
    this.deiconify();
    this.raise();
  }

  /** It has appeared: takes the grab and the keyboard. */
  Mapped(): void {
    if (!this.viewable()) return;
    this.#restore?.();
    const peer = peerOf(this);
    const [restoreFocus, restoreGrab] = [saveFocus(this), peer.app.screen.pointer.lendGrab(peer)];
    this.#restore = () => (restoreFocus(), restoreGrab());
    this.grabGlobal();
    this.focusForce();
  }

  /** Follows the pointer. */
  Drag(): void {
    const at = this.#pointer;
    this.MoveToplevelWindow(at.X() + OFFSET, at.Y() + OFFSET);
    this.idletasks();
    if (Exists(this)) this.FindSite(at.X(), at.Y());
  }

  /** The site at a point of the screen. The sites that the drag leaves, enters or moves over are told. */
  FindSite(x: number, y: number): DropSite | undefined {
    const at = (this.#at = positionOf(toInteger(x), toInteger(y)));
    const kinds = this.#own.sitetypes.filter((type) => type === 'Local');
    const [before, site] = [this.#site, siteAround(peerOf(this).app.screen.widgetAt(at.X(), at.Y()), kinds)];
    const token = this as DragDrop;
    this.#site = site;
    if (site !== before) before?.Leave(token, at);
    if (site !== before) site?.Enter(token, at);
    site?.Motion(token, at);
    return site;
  }

  /** The button was released: drops the data if there is a site under the pointer, and ends the drag. */
  Drop(): void {
    const [peer, at, { selection, predropcommand, postdropcommand, endcommand }] = [
      peerOf(this),
      this.#pointer,
      this.#own,
    ];
    let isLeftOpen = false;
    try {
      const site = this.FindSite(at.X(), at.Y());
      this.#letGo();
      isLeftOpen = !!site && isTrue(peer.app.call(peer, predropcommand, selection, site));
      if (site && !isLeftOpen && Exists(this)) {
        this.InstallHandlers();
        site.Drop(this as DragDrop, selection, at);
        this.#leave();
        peer.app.call(peer, postdropcommand, selection);
      }
    } finally {
      if (!isLeftOpen && Exists(this)) this.Done();
    }
    peer.app.call(peer, endcommand);
  }

  #letGo(): void {
    const restore = this.#restore;
    this.#restore = undefined;
    if (!restore) return;
    restore();
    // The parent never sees the release, and would go on scrolling after a pointer that was dragged out of it.
    const source = this.parent();
    if (Exists(source)) source?.eventGenerate('<B1-Enter>');
    if (Exists(source)) source?.eventGenerate('<Leave>');
  }

  #leave(): void {
    const site = this.#site;
    this.#site = undefined;
    site?.Leave(this as DragDrop, this.#at);
  }

  /** Ends the drag, with no drop. */
  Done(): void {
    this.#letGo();
    this.withdraw();
    this.#leave();
  }

  /** Makes the token the owner of the `selection`, with its `handlers`. */
  InstallHandlers(): void {
    const { handlers, selection } = this.#own;
    const sendText = (offset: number, length: number): string => this.SendText(offset, length);
    for (const args of handlers.length ? handlers : [[sendText]])
      Reflect.apply(this.SelectionHandle, this, [{ selection }, ...args]);
    this.SelectionOwn({ selection });
  }

  /** The standard handler, which gives a piece of the `text`. */
  SendText(offset: number, length: number): string {
    return this.#label.cget('text').slice(toInteger(offset), toInteger(offset) + toInteger(length));
  }

  /** Shows that a drop would be taken. */
  AcceptDrop(): void {
    this.#label.configure({ relief: 'sunken' });
  }

  /** Shows that it would not. */
  RejectDrop(): void {
    this.#label.configure({ relief: 'flat' });
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link DragDrop} token, for drags that start in this widget. */
    DragDrop: Factory<DragDrop>;
  }
}

Construct('DragDrop', DragDrop);
