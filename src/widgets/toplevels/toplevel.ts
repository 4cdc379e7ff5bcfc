import type { App } from '../../core/application/app.js';
import type { Kind } from '../../core/classes/widget-class.js';
import { peerWithId } from '../../core/methods/window-methods.js';
import { WmGeometryMethods } from '../../core/methods/wm-geometry-methods.js';
import { WmIconMethods } from '../../core/methods/wm-icon-methods.js';
import { WmMethods } from '../../core/methods/wm-methods.js';
import type { Peer, PeerSetup } from '../../core/peer.js';
import { mixIn, peerOf } from '../../core/tree/handle.js';
import { destroy } from '../../core/tree/lifecycle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { type GivenOptions, optionsIn } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { fixed, type Inputs, option, OptionTable, withDefaults } from '../../values/option-table.js';
import { type OptionType, text } from '../../values/option-types.js';
import { toPoint } from '../../values/rect.js';
import { isEmpty, textOf } from '../../values/scalar.js';
import type { OptionArguments, TextSpec } from '../../values/typing.js';
import { ContainerPeer, containerOptions } from '../containers/frame.js';
import { menuWidget } from '../menu/menu-entry.js';
import type { MenuPeer } from '../menu/menu-peer.js';
import type { Menu, MenuOptions } from '../menu/menu.js';
import { popupCorner, popupOptions, type PopupOptions } from '../shared/popup-placement.js';

const ownScreen: OptionType<string, string | undefined, App> = {
  parse(value, app) {
    if (isEmpty(value) || app.screen.isNamed(textOf(value))) return textOf(value) || undefined;
    throw new TkError(`can't open a toplevel on display "${textOf(value)}": make a MainWindow there`);
  },
};

const containerId: OptionType<TextSpec, Peer | undefined, App> = {
  parse(value, app) {
    if (isEmpty(value)) return undefined;
    const container = peerWithId(app, value);
    if (!container)
      throw new TkError(
        `can't use window "${textOf(value)}": a toplevel cannot be embedded in another program`,
      );
    if (!container.values.container)
      throw new TkError(`window "${container.path}" doesn't have -container option set`);
    if (container.guest) throw new TkError(`window "${container.path}" already holds a toplevel`);
    return container;
  },
  read: (container, written) => container && written,
};

export const toplevelOptions = {
  ...withDefaults(containerOptions, { class: 'Toplevel' }),
  ...popupOptions,
  /** The menu to show as its menubar. Several toplevels may share one. */
  menu: option(menuWidget, '', 'menu Menu'),
  /** For a main window, its display: `x11`, `web`, `headless`, or an X server such as `:1`; in a page, the CSS selector of an element. Others take their parent's. */
  screen: fixed(option(ownScreen, '', 'screen Screen')),
  /** The text in its title bar. At first it is the name of its class, or of the program. */
  title: option(text as OptionType<TextSpec, string>, ''),
  /** The `id` of a `container` of the same main window. The toplevel fills that, and has no window of its own. */
  use: fixed(option(containerId, '', 'use Use')),
};

/**
 * The options of a {@link Toplevel} and of a {@link MainWindow}.
 *
 * @category Widget options
 */
export interface ToplevelOptions extends Inputs<typeof toplevelOptions> {}

const EMPTY_SIZE = 200;

export class ToplevelPeer extends ContainerPeer<typeof toplevelOptions> {
  constructor(setup: PeerSetup) {
    super(setup);
    this.request(EMPTY_SIZE, EMPTY_SIZE);
    // The option and the `title` method are one and the same.
    Object.defineProperty(this.values, 'title', {
      get: () => this.shell.properties.title,
      set: (title: string) => this.shell.describe({ title }),
    });
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    const { shell } = this;
    if (names.includes('use') && this.values.use) shell.embedIn(this.values.use);
    const wanted = this.values.menu as MenuPeer | undefined;
    const shown = shell.menubar as MenuPeer | undefined;
    if (names.includes('menu') && shown?.original !== wanted?.original) {
      if (shown) destroy(shown);
      if (wanted) shell.setMenubar(wanted.clone(this, 'menubar', 'menubar'));
    }
    super.optionsChanged(names, effect);
  }
}

export const TOPLEVEL_KIND: Kind = {
  table: new OptionTable(toplevelOptions),
  Peer: ToplevelPeer,
  role: () => 'toplevel',
};

export interface Toplevel<Extra extends object = object> extends WmMethods, WmGeometryMethods, WmIconMethods {
  /**
   * Its size and the place of its frame, as `WIDTHxHEIGHT+X+Y`; with `-` for `+`, the distance is from the
   * screen's right or bottom edge. Give either part or both to change them at idle time. A size that is set
   * stays, whatever the contents need, until an empty string is given.
   */
  geometry(specifier?: string): string;
}

/**
 * A window of its own. It appears at idle time, as large as its contents need, and is destroyed with its
 * parent or by its close button; see `protocol`.
 *
 * @example
 * ```ts
 * const about = mw.Toplevel({ title: 'About' });
 * about.Button({ text: 'Close', command: [about, 'destroy'] }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Toplevel<Extra extends object = object> extends Widget<Extended<ToplevelOptions, Extra>> {
  /** Keeps the window's own options on it, wherever `DEFAULT` sends the others. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.ConfigSpecs(
      Object.fromEntries(['title', 'menu', ...Object.keys(popupOptions)].map((name) => [name, ['SELF']])),
    );
  }

  /** Its menubar's menu. If it has none, this makes one, with those options. */
  menu(...options: OptionArguments<MenuOptions>): Menu {
    const { options: own } = peerOf(this);
    if (!own.read('menu')) own.apply({ menu: this.Menu(optionsIn(options)) });
    return own.read('menu') as Menu;
  }

  /** Shows it over a widget, at the pointer or in the middle of the screen. The options are kept. */
  Popup(...options: OptionArguments<PopupOptions>): void {
    const peer = peerOf<ToplevelPeer>(this);
    peer.access.apply(optionsIn(options));
    // It must not appear at its old place while its size is worked out.
    if (!peer.isMapped) this.withdraw();
    const { x, y } = popupCorner(peer, peer.values);
    if (!peer.isDestroyed) this.Post(x, y);
  }

  /** Shows it with its corner at that point of the screen, above other windows. */
  Post(x: number, y: number): void {
    const { shell } = peerOf(this);
    shell.geometry.moveTo(toPoint(x, y));
    this.deiconify();
    this.raise();
  }
}

mixIn(Toplevel, WmMethods, WmGeometryMethods, WmIconMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Toplevel} that belongs to this widget. */
    Toplevel: Factory<Toplevel>;
  }
}

declare module '../../core/methods/tree-methods.js' {
  interface KnownClasses {
    Toplevel: Toplevel;
  }
}

defineWidget('Toplevel', Toplevel, TOPLEVEL_KIND);
