import type { Peer } from '../../core/peer.js';
import { Handle, mixIn, peerOf } from '../../core/tree/handle.js';
import { Exists, Widget } from '../../core/widget.js';
import { optionsIn } from '../../values/arguments.js';
import { Configuration, configure } from '../../values/configuration.js';
import { toKeyword } from '../../values/keyword.js';
import { toList } from '../../values/list.js';
import { type Inputs, option, OptionTable } from '../../values/option-table.js';
import { callback, type OptionType } from '../../values/option-types.js';
import { toInteger } from '../../values/scalar.js';
import type { OptionArguments, OptionName, OptionRow, OptionValue, ReadsAs } from '../../values/typing.js';
import { followDesktopDrags } from './desktop-drags.js';
import type { DragDrop } from './drag-drop.js';

/**
 * Where a drag comes from. `Local` is this program. Each of the others means files from the desktop, on
 * any display.
 *
 * @category Option values
 */
export type DropType = 'Local' | 'XDND' | 'Win32' | 'KDE' | 'Sun';

/**
 * Where the pointer is on the screen. An {@link XEvent} is one.
 *
 * @category Events
 */
export interface DragPosition {
  /** From the left edge. */
  X(): number;
  /** From the top edge. */
  Y(): number;
}

export const dropTypes: OptionType<DropType | readonly DropType[] | ReadsAs<DropType[]>, DropType[]> = {
  parse: (value) =>
    toList(value).map((each) =>
      toKeyword<DropType>(each, ['Local', 'XDND', 'Win32', 'KDE', 'Sun'], 'drop type'),
    ),
  read: (types) => [...types],
};

export const dropSiteOptions = {
  /**
   * Called for a drop, with the selection that holds the data, the action, the types that the data is offered in,
   * and the place within the widget. Read the data with `SelectionGet({ selection })`. The action is `LocalDrop`, or
   * `XdndActionCopy` for files from the desktop. Each file is one call, and its path is the data.
   */
  dropcommand: option(
    callback<[selection: string, action: string, types: string[], x: number, y: number]>(),
    '',
  ),
  /** The kinds of drag that it takes. */
  droptypes: option(dropTypes, ['Local']),
  /** Called with 1 when a drag comes in and with 0 when it leaves or ends, and the place within the widget. */
  entercommand: option(callback<[isInside: number, x: number, y: number]>(), ''),
  /** Called with the place within the widget as a drag moves over it. */
  motioncommand: option(callback<[x: number, y: number]>(), ''),
};

/**
 * The options of a {@link DropSite}.
 *
 * @category Widget options
 */
export interface DropSiteOptions extends Inputs<typeof dropSiteOptions> {}

const table = new OptionTable(dropSiteOptions);

/** The newest first. */
const sites = new WeakMap<Peer, DropSite[]>();

/** The site of `widget`, or else of the innermost widget around it, that takes one of those kinds of drag. */
export function siteAround(widget: Peer | undefined, types: readonly DropType[]): DropSite | undefined {
  for (let peer = widget; peer; peer = peer.enclosing) {
    const site = sites.get(peer)?.find((each) => each.cget('droptypes').some((type) => types.includes(type)));
    if (site) return site;
  }
  return undefined;
}

/**
 * Makes a widget, with all that lies in it, a place where a {@link DragDrop} or files from the desktop can be
 * dropped. It lasts until `delete`, or as long as the widget.
 *
 * Whatever leads a drag calls `Enter`, `Motion`, `Leave` and `Drop`. It need not have a token.
 *
 * @example
 * ```ts
 * const basket = mw.Listbox().pack();
 * basket.DropSite({ dropcommand: (selection) => basket.insert('end', basket.SelectionGet({ selection })) });
 * ```
 * @category Widgets
 */
export class DropSite {
  readonly #peer: Peer;
  readonly #options: Configuration<typeof dropSiteOptions>;

  /** The same as `widget.DropSite(...)`. */
  constructor(widget: Widget, ...options: OptionArguments<DropSiteOptions>) {
    const given = peerOf(widget);
    const peer = (this.#peer = given.composite?.childHost ?? given);
    this.#options = new Configuration(table, peer.app, { optionsChanged() {} });
    this.#options.apply(optionsIn(options));
    sites.set(peer, [this, ...(sites.get(peer) ?? [])]);
    peer.app.screen.onDrag ??= followDesktopDrags(peer.app.screen, (under) =>
      siteAround(under, ['XDND', 'Win32', 'KDE', 'Sun']),
    );
  }

  /** The value of an option. */
  cget<Name extends OptionName<DropSiteOptions>>(name: Name): OptionValue<DropSiteOptions, Name> {
    return this.#options.read(name) as OptionValue<DropSiteOptions, Name>;
  }

  /** Describes every option. */
  configure(): OptionRow[];
  /** Describes one option. */
  configure(name: OptionName<DropSiteOptions>): OptionRow;
  /** Sets options: all of them, or none if one is bad. */
  configure(...options: OptionArguments<DropSiteOptions>): void;
  configure(...args: unknown[]): unknown {
    return configure(this.#options, args);
  }

  /** Its widget. For a `Scrolled` one, that is the widget inside. */
  widget(): Widget {
    return this.#peer.widget;
  }

  /** Takes no more drops. */
  delete(): void {
    sites.set(this.#peer, sites.get(this.#peer)?.filter((each) => each !== this) ?? []);
  }

  #tell(name: 'dropcommand' | 'entercommand' | 'motioncommand', at: DragPosition, ...args: unknown[]): void {
    const peer = this.#peer;
    const [x, y] = [toInteger(at?.X?.()) - peer.screenOrigin.x, toInteger(at?.Y?.()) - peer.screenOrigin.y];
    if (!peer.isDying) peer.app.call(peer, this.#options.values[name], ...args, x, y);
  }

  /** A drag has come in. */
  Enter(token: DragDrop | undefined, at: DragPosition): void {
    if (Exists(token)) token?.AcceptDrop();
    this.#tell('entercommand', at, 1);
  }

  /** It has moved. */
  Motion(_token: DragDrop | undefined, at: DragPosition): void {
    this.#tell('motioncommand', at);
  }

  /** It has left, or ended. */
  Leave(token: DragDrop | undefined, at: DragPosition): void {
    if (Exists(token)) token?.RejectDrop();
    this.#tell('entercommand', at, 0);
  }

  /** It was dropped, and its data is in `selection`. */
  Drop(_token: DragDrop | undefined, selection: string, at: DragPosition, action = 'LocalDrop'): void {
    const types = toList(this.#peer.app.screen.selections.find(selection, 'TARGETS'));
    this.#tell('dropcommand', at, selection, action, types);
  }
}

/**
 * The factory of drop sites.
 *
 * @hidden
 */
export abstract class DropSiteMethods extends Handle {
  /** Makes this widget a {@link DropSite}. */
  DropSite(...options: OptionArguments<DropSiteOptions>): DropSite {
    return new DropSite(peerOf(this).widget, ...options);
  }
}

declare module '../../core/widget.js' {
  interface Widget<Options extends object = object> extends DropSiteMethods {}
}

mixIn(Widget, DropSiteMethods);
