import { callSubmethod, type Submethod, type SubmethodResult } from '../../core/methods/submethods.js';
import { isWidget, peerOf, toPeer } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { optionsIn } from '../../values/arguments.js';
import { configure } from '../../values/configuration.js';
import { TkError } from '../../values/error.js';
import { OptionTable } from '../../values/option-table.js';
import { toPoint } from '../../values/rect.js';
import { toInteger } from '../../values/scalar.js';
import type { Dashed, FlatOptions, OptionName, OptionRow, OptionValue } from '../../values/typing.js';
import type { PaneSlot } from './paned-layout.js';
import { type PanedwindowOptions, panedwindowOptions, type PanedwindowPaneOptions } from './paned-options.js';
import { PanedwindowPeer } from './paned-peer.js';

const SASH_METHODS = ['coord', 'dragto', 'mark', 'place'] as const;
const PROXY_METHODS = ['coord', 'forget', 'place'] as const;

/** Among the arguments of `add`, the options start with the first that is neither a widget nor a path name. */
function namesWidget(argument: unknown): boolean {
  return isWidget(argument) || (typeof argument === 'string' && argument.startsWith('.'));
}

/** Throws if there is no such sash. */
function slotBefore(peer: PanedwindowPeer, sash: number): PaneSlot {
  peer.sash(sash);
  return [...peer.layout.slots.values()][sash];
}

function grabSash(widget: Widget, mayUseProxy: boolean): void {
  const peer = peerOf<PanedwindowPeer>(widget);
  const [x, y] = [widget.XEvent().x(), widget.XEvent().y()];
  const [index] = peer.partAt(x, y) ?? [];
  if (index === undefined) return;
  const { bar } = peer.sash(index);
  peer.drag = { index, grip: { x: bar.x - x, y: bar.y - y } };
  if (mayUseProxy && !peer.values.opaqueresize) peer.showProxy(bar);
}

function dragSash(widget: Widget): void {
  const peer = peerOf<PanedwindowPeer>(widget);
  const { drag } = peer;
  if (!drag || !peer.layout.sashes()[drag.index]) return;
  const place = { x: widget.XEvent().x() + drag.grip.x, y: widget.XEvent().y() + drag.grip.y };
  if (peer.proxy.isShown) peer.showProxy(place);
  else peer.placeSash(drag.index, place);
}

function dropSash(widget: Widget): void {
  const peer = peerOf<PanedwindowPeer>(widget);
  if (!peer.drag) return;
  peer.proxy.hide();
  if (!peer.isDestroyed) dragSash(widget);
  peer.drag = undefined;
}

/**
 * Lays widgets out in a row or a column of panes, with a sash between each two that the user can drag. The
 * last pane takes whatever room is added to the panedwindow.
 *
 * | the user | the panedwindow |
 * | --- | --- |
 * | drags a sash with mouse button 1 | shows a line, and moves the sash on release; with `opaqueresize`, at once |
 * | drags a sash with mouse button 2 | moves the sash at once |
 *
 * @example
 * ```ts
 * const panes = mw.Panedwindow().pack({ fill: 'both', expand: true });
 * panes.add(panes.Label({ text: 'Folders' }), panes.Label({ text: 'Files' }), { minsize: 40 });
 * ```
 * @see {@link Adjuster}, which does the same between packed widgets.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Panedwindow<Extra extends object = object> extends Widget<Extended<PanedwindowOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    for (const button of [1, 2]) {
      mainWindow.bind(this, `<Button-${button}>`, [grabSash, button === 1]);
      mainWindow.bind(this, `<B${button}-Motion>`, dragSash);
      mainWindow.bind(this, `<ButtonRelease-${button}>`, dropSash);
    }
  }

  /** Adds a pane for each widget, with the options that follow. A widget that has one keeps its place. */
  add(
    ...args:
      | [Widget, ...Widget[]]
      | [Widget, ...Widget[], Dashed<PanedwindowPaneOptions>]
      | [Widget, ...unknown[], `-${string}`, unknown]
  ): void {
    const peer = peerOf<PanedwindowPeer>(this);
    let count = 0;
    while (namesWidget(args[count])) count++;
    if (!count) throw new TkError(`wrong # args: should be "${peer.path} add widget ?widget ...?"`);
    const slaves = new Set(args.slice(0, count).map((widget) => toPeer(widget, peer)));
    peer.configurePanes([...slaves], optionsIn(args.slice(count)));
  }

  /** Removes the panes of these widgets, and hides the widgets. */
  forget(...widgets: Widget[]): void {
    const peer = peerOf<PanedwindowPeer>(this);
    for (const slave of widgets.map((widget) => toPeer(widget, peer)))
      if (slave.manager === peer.layout) peer.layout.release(slave);
  }

  /** The widgets in the panes, in their order. */
  panes(): Widget[] {
    return peerOf<PanedwindowPeer>(this).layout.widgets;
  }

  /** The value of one option of a widget's pane. */
  panecget<Name extends OptionName<PanedwindowPaneOptions>>(
    widget: Widget,
    name: Name,
  ): OptionValue<PanedwindowPaneOptions, Name>;
  panecget(widget: Widget, name: string): unknown {
    const peer = peerOf<PanedwindowPeer>(this);
    return peer.slotOf(toPeer(widget, peer)).options.read(name);
  }

  /** Describes every option of a widget's pane. */
  paneconfigure(widget: Widget): OptionRow[];
  /** Describes one option of a widget's pane. */
  paneconfigure(widget: Widget, name: OptionName<PanedwindowPaneOptions>): OptionRow;
  /** Sets options of a widget's pane. */
  paneconfigure(widget: Widget, ...options: [Dashed<PanedwindowPaneOptions>] | FlatOptions): void;
  paneconfigure(widget: Widget, ...args: unknown[]): unknown {
    const peer = peerOf<PanedwindowPeer>(this);
    const slave = toPeer(widget, peer);
    const { options } = peer.slotOf(slave);
    const isQuestion = !args.length || (args.length === 1 && typeof args[0] === 'string');
    return isQuestion ? configure(options, args) : peer.configurePanes([slave], optionsIn(args));
  }

  /** The sash at a point of the widget, and whether the point is level with its handle. Empty if there is none. */
  identify(x: number, y: number): [index: number, part: 'sash' | 'handle'] | [] {
    return peerOf<PanedwindowPeer>(this).partAt(toInteger(x), toInteger(y)) ?? [];
  }

  /** The top left corner of a sash. The first one has the index 0. */
  sashCoord(index: number): [x: number, y: number] {
    const { x, y } = peerOf<PanedwindowPeer>(this).sash(toInteger(index)).bar;
    return [x, y];
  }

  /** Moves a sash as near to a point as the `minsize` of the panes allows. */
  sashPlace(index: number, x: number, y: number): void {
    peerOf<PanedwindowPeer>(this).placeSash(toInteger(index), toPoint(x, y));
  }

  /** The point that `sashDragto` measures from. Giving one sets it. */
  sashMark(index: number, ...point: [] | [x: number, y: number]): [x: number, y: number] {
    const slot = slotBefore(peerOf<PanedwindowPeer>(this), toInteger(index));
    if (point.length) slot.mark = toPoint(...point);
    return [slot.mark.x, slot.mark.y];
  }

  /** Moves a sash by the distance from its mark to this point. */
  sashDragto(index: number, x: number, y: number): void {
    const peer = peerOf<PanedwindowPeer>(this);
    const { mark } = slotBefore(peer, toInteger(index));
    const to = toPoint(x, y);
    peer.layout.moveSash(toInteger(index), peer.layout.isHorizontal ? to.x - mark.x : to.y - mark.y);
  }

  /** `sash('coord', 0)` is `sashCoord(0)`, and so on. */
  sash<Name extends (typeof SASH_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<Panedwindow, 'sash', Name>>
  ): SubmethodResult<Panedwindow, 'sash', Name>;
  sash(...args: unknown[]): unknown {
    return callSubmethod(this, 'sash', SASH_METHODS, args);
  }

  /** Where the proxy, the line that stands in for a dragged sash, was last shown. */
  proxyCoord(): [x: number, y: number] {
    const { x, y } = peerOf<PanedwindowPeer>(this).proxyCorner;
    return [x, y];
  }

  /** Shows the proxy at a point. */
  proxyPlace(x: number, y: number): void {
    peerOf<PanedwindowPeer>(this).showProxy(toPoint(x, y));
  }

  /** Hides the proxy. */
  proxyForget(): void {
    peerOf<PanedwindowPeer>(this).proxy.hide();
  }

  /** `proxy('place', x, y)` is `proxyPlace(x, y)`, and so on. */
  proxy<Name extends (typeof PROXY_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<Panedwindow, 'proxy', Name>>
  ): SubmethodResult<Panedwindow, 'proxy', Name>;
  proxy(...args: unknown[]): unknown {
    return callSubmethod(this, 'proxy', PROXY_METHODS, args);
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Panedwindow} in this widget. */
    Panedwindow: Factory<Panedwindow>;
  }
}

defineWidget('Panedwindow', Panedwindow, {
  table: new OptionTable(panedwindowOptions, 'Panedwindow'),
  Peer: PanedwindowPeer,
});
