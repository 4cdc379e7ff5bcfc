import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { EdgeKind } from '../../look/parts.js';
import type { Painter } from '../../paint/painter.js';
import { TextBlock } from '../../paint/text-block.js';
import { TkError } from '../../values/error.js';
import { extension, option, RESIZE, withDefaults } from '../../values/option-table.js';
import { flag, keyword, pixelThickness, type Relief, type thickness } from '../../values/option-types.js';
import { type Point, type Rect, type Size } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import { labelledOptions, LabelledPeer, NO_TRIM, type Trim } from '../shared/labelled-peer.js';
import type { Ink } from '../shared/text-attributes.js';
import { menuWidget } from './menu-entry.js';
import type { MenuPeer } from './menu-peer.js';
import { beginSession, endSession, type Opener, select, sessionIn } from './menu-session.js';
import { enterMenu, postOver } from './menu-traversal.js';
import type { Menubutton } from './menubutton.js';

/** Typed as a label's distances are, which these take the place of. */
const inPixels = pixelThickness as typeof thickness;

export const menubuttonOptions = {
  ...withDefaults(labelledOptions, { takefocus: false }),
  /** The thickness of the border. Short form: `bd`. */
  borderwidth: option(inPixels, 2, 'borderWidth BorderWidth', RESIZE),
  /** The thickness of the ring that shows the focus. 0 leaves it out. */
  highlightthickness: option(inPixels, 0, 'highlightThickness HighlightThickness', RESIZE),
  /** The length at which lines are broken. With 0 they are not. */
  wraplength: option(inPixels, 0, 'wrapLength WrapLength', RESIZE),
  /** Where the menu appears. With `flush`, `indicatoron` and a `textvariable`, the current entry covers the button. */
  direction: option(
    keyword('direction', ['above', 'below', 'flush', 'left', 'right']),
    'below',
    'direction Direction',
  ),
  /** From Tcl/Tk: whether `above` and `below` change places when the menu would leave the screen. */
  flip: extension(option(flag, false, 'flip Flip')),
  /** Whether it shows a small bar at the right, as an option menu does. */
  indicatoron: option(flag, false, 'indicatorOn IndicatorOn', RESIZE),
  /** The menu that it posts, which must be its descendant. */
  menu: option(menuWidget, '', 'menu Menu'),
  /** Room left and right of the contents. Reads back in pixels. */
  padx: option(inPixels, '4p', 'padX Pad', RESIZE),
  /** Room above and below the contents. Reads back in pixels. */
  pady: option(inPixels, '3p', 'padY Pad', RESIZE),
};

/** Room for any of `texts`, so that the size stays when the text changes. A size above 0 overrules that. */
export interface Reservation extends Size {
  readonly texts: readonly string[];
}

/** The menubutton under the pointer. A grab keeps its own crossing events from it, so the grabbing one looks. */
const hoveredButton = (): { button?: MenubuttonPeer } => ({});

export class MenubuttonPeer extends LabelledPeer<typeof menubuttonOptions> implements Opener {
  #reserved?: Reservation;
  /** Set while its menu is posted. */
  #restingRelief?: Relief;
  /** As last measured, since `scaling` may have changed meanwhile. */
  #indicator: Size = { width: 0, height: 0 };

  get menu(): MenuPeer | undefined {
    return this.values.menu?.isDying ? undefined : (this.values.menu as MenuPeer | undefined);
  }

  get #button(): Menubutton {
    return this.widget as Menubutton;
  }

  get canPost(): boolean {
    return this.values.state !== 'disabled' && this.menu !== undefined && this.isViewable;
  }

  protected override get kind(): EdgeKind {
    return 'button';
  }

  protected override get buttonState(): { isPressed: boolean } {
    return { isPressed: this.#restingRelief !== undefined };
  }

  protected override get padsCompound(): boolean {
    return false;
  }

  protected override trimFor(): Trim {
    this.#indicator = this.look.measures.dropIndicator(this.app.pixelsPerMillimetre);
    return this.values.indicatoron ? { ...NO_TRIM, after: this.#indicator.width } : NO_TRIM;
  }

  reserve(reservation: Reservation): void {
    this.#reserved = reservation;
    this.optionsChanged([], RESIZE);
  }

  override request(width: number, height: number): void {
    const reserved = this.#reserved;
    if (!reserved) return super.request(width, height);
    const { font, text, wraplength } = this.values;
    const [shown, ...others] = [text, ...reserved.texts].map(
      (each) => new TextBlock(font.face, each, wraplength),
    );
    const fitting = (side: keyof Size, now: number): number =>
      reserved[side] > 0
        ? reserved[side]
        : others.reduce((most, other) => Math.max(most, now - shown[side] + other[side]), now);
    super.request(fitting('width', width), fitting('height', height));
  }

  protected override paintTrim(painter: Painter, _caption: Rect, { background, foreground }: Ink): void {
    const end = { x: this.width - this.insets.right, y: this.height / 2 };
    if (this.values.indicatoron)
      this.look.drawDropIndicator(painter, end, this.#indicator, background, foreground);
  }

  override accessible(): Accessible {
    const expanded = this.#restingRelief !== undefined;
    return {
      ...super.accessible(),
      role: 'button',
      hasPopup: 'menu',
      expanded,
      activate: () => this.postForKeyboard(),
    };
  }

  #setState(state: 'active' | 'normal'): void {
    if (this.values.state !== 'disabled' && !this.isDying) this.options.apply({ state });
  }

  enter(): void {
    const hovered = this.app.shared(hoveredButton);
    if (hovered.button !== this) hovered.button?.leave();
    hovered.button = this;
    this.#setState('active');
  }

  leave(): void {
    const hovered = this.app.shared(hoveredButton);
    if (hovered.button === this) hovered.button = undefined;
    this.#setState('normal');
  }

  /** Dragging on to another plain menubutton of the window posts its menu instead. */
  pointerMoved({ x, y }: Point, isDragging: boolean): void {
    const { button } = this.app.shared(hoveredButton);
    const under = button === this ? this : this.shell.widgetAt(x, y);
    if (under === button) return;
    button?.leave();
    if (
      !(under instanceof MenubuttonPeer) ||
      (under !== this && (under.values.indicatoron || this.values.indicatoron))
    )
      return;
    under.enter();
    if (isDragging) under.#button.Post(x, y);
  }

  press({ x, y }: Point): void {
    const { button } = this.app.shared(hoveredButton);
    if (button) button.#button.Post(x, y);
  }

  release(): void {
    const isOverOpener =
      this.app.shared(hoveredButton).button === this && sessionIn(this.app)?.opener === this;
    if (isOverOpener && this.menu) enterMenu(this.menu);
    else endSession(this.app);
  }

  postForKeyboard(): void {
    this.#button.Post();
    if (this.menu?.isMapped) enterMenu(this.menu);
  }

  /** @param pointer Where the user clicked, if that is why. */
  post(pointer?: Point): void {
    const { menu, app } = this;
    if (!menu || !this.canPost || sessionIn(app)?.opener === this) return;
    if (!menu.isWithin(this))
      throw new TkError(`Cannot post ${menu.path} : not a descendant of ${this.path}`);
    endSession(app);
    this.#show(menu, pointer);
    if (!menu.isMapped) return;
    if (!this.canPost) return menu.unpost();
    this.#restingRelief = this.values.relief;
    this.options.apply({ relief: 'raised' });
    this.redraw();
    beginSession(menu, this);
  }

  #show(menu: MenuPeer, pointer: Point | undefined): void {
    const { direction, indicatoron, textvariable, text } = this.values;
    const { x, y } = this.screenOrigin;
    const current = menu.entries.all.find((entry) => entry.values.label === text);
    if (direction === 'flush' && indicatoron && textvariable) {
      const point = pointer ?? { x: x + this.width / 2, y: y + this.height / 2 };
      return postOver(menu, point.x, point.y, current);
    }
    if (direction !== 'left' && direction !== 'right') {
      return void menu.post(x, (height) => this.#topOfMenu(direction === 'above', y, height));
    }
    const box = indicatoron && current ? menu.boxOf(current) : undefined;
    const middle = y + half(this.height) - (box ? box.y + half(box.height) : 0);
    menu.post(direction === 'right' ? x + this.width : (width) => x - width, middle);
    if (current && menu.entries.all.includes(current)) select(menu, current);
  }

  #topOfMenu(isAbove: boolean, y: number, menuHeight: number): number {
    const [above, below] = [y - menuHeight, y + this.height];
    const room = this.app.screen.areaAround(this.screenOrigin);
    const [fitsAbove, fitsBelow] = [above >= room.y, below + menuHeight <= room.y + room.height];
    const flips = this.values.flip && (isAbove ? !fitsAbove && fitsBelow : !fitsBelow && fitsAbove);
    return isAbove !== flips ? above : below;
  }

  closed(): void {
    const relief = this.#restingRelief;
    this.#restingRelief = undefined;
    if (relief && !this.isDying) this.options.apply({ relief });
    this.redraw();
  }

  /** Siblings count from the left in stacking order. */
  openNeighbour(step: 1 | -1): void {
    const isUsable = (peer: unknown): peer is MenubuttonPeer =>
      peer === this ||
      (peer instanceof MenubuttonPeer && peer.canPost && Boolean(peer.menu?.entries.all.length));
    const row = [...(this.parent?.children ?? [])].filter(isUsable);
    row.at((row.indexOf(this) + step) % row.length)?.postForKeyboard();
  }

  override mappingChanged(): void {
    if (sessionIn(this.app)?.opener === this) endSession(this.app);
  }

  override dispose(): void {
    this.leave();
  }
}
