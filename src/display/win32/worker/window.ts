import type { Rect } from '../../../values/rect.js';
import type { Icon, Placement, WindowId, WindowProperties, WindowState } from '../../display.js';
import { DwmSetWindowAttribute, type Handle, lowWord, toEdges, user } from '../api.js';
import type { CursorData, Desktop, Event, Picture } from '../messages.js';
import { droppedFiles } from './dropped-files.js';
import { EXTENDED_STYLE, Frame, STYLE, SWP } from './frame.js';
import { WindowCursor, WindowIcons } from './icons.js';
import { paint } from './painting.js';
import { type Answer, type Message, WM } from './window-messages.js';

/** What all windows share. */
export interface Surroundings {
  readonly desktop: Desktop;
  readonly scaleSetting: number | undefined;
  report(event: Event): void;
}

type Properties = Omit<WindowProperties, 'icons'>;

export const POPUP = 0x80000000;
const TITLED = 0xc80000;
const SIZING_BORDER = 0x40000;
const MINIMIZE_BOX = 0x20000;
const MAXIMIZE_BOX = 0x10000;
export const ORDINARY = TITLED | SIZING_BORDER | MINIMIZE_BOX | MAXIMIZE_BOX;
const IS_TOPMOST = 0x8;
/** It has no button on the taskbar. */
const TOOL_WINDOW = 0x80;
const LAYERED = 0x80000;
const OWNER = -8;
const BY_ALPHA = 2;
const DARK_TITLE_BAR = 20;
const [TOP, BOTTOM, TOPMOST, NOT_TOPMOST] = [0, 1, -1, -2];
const PREVIOUS = 3;
const SHOW = { HIDE: 0, MAXIMIZED: 3, MINIMIZE: 6, MINIMIZED_UNFOCUSED: 7, RESTORE: 9 };
const IN_PLACE = SWP.NOMOVE | SWP.NOSIZE;
const INSIDE = 1;
const DO_NOT_ACTIVATE = 3;

/** One toplevel. */
export class Window {
  readonly frame: Frame;
  readonly cursor = new WindowCursor();
  /** In Tk's pixels, from the corner of the inside. */
  caret?: Rect;
  owner?: Window;
  #state: WindowState = 'withdrawn';
  #properties?: Properties;
  /** Asked for while it could not be seen; Windows would show it at once. */
  #postponedZoom?: boolean;
  #picture?: Picture;
  readonly #icons: WindowIcons;

  constructor(
    readonly id: WindowId,
    readonly handle: Handle,
    private readonly surroundings: Surroundings,
  ) {
    this.frame = new Frame(id, handle, surroundings);
    this.#icons = new WindowIcons(handle);
  }

  get isShown(): boolean {
    return this.#state === 'normal';
  }

  describe(properties: Properties): void {
    const { handle, frame } = this;
    const before = this.#properties;
    this.#properties = properties;
    const differs = (...keys: (keyof Properties)[]): boolean =>
      keys.some((key) => properties[key] !== before?.[key]);
    if (differs('title', 'iconName')) this.#showTitle();
    if (differs('disabled')) user.EnableWindow(handle, Number(!properties.disabled));
    if (differs('isDark'))
      DwmSetWindowAttribute(handle, DARK_TITLE_BAR, Int32Array.of(Number(properties.isDark)), 4);
    if (differs('topmost', 'overrideRedirect')) {
      const isTopmost = properties.topmost || properties.overrideRedirect;
      if (isTopmost || before) this.#putUnder(isTopmost ? TOPMOST : NOT_TOPMOST);
    }
    if (properties.zoomed !== (before?.zoomed ?? false)) this.#postponedZoom = properties.zoomed;
    if (!differs('overrideRedirect', 'toolwindow', 'transientFor', 'alpha', 'zoomed', 'fullscreen')) return;
    frame.change(() => {
      if (this.isShown && properties.fullscreen !== before?.fullscreen) this.#applyFullscreen();
      else if (this.#restyle()) frame.refit();
      if (properties.alpha < 1)
        user.SetLayeredWindowAttributes(handle, 0, Math.round(255 * properties.alpha), BY_ALPHA);
      if (this.isShown) this.#applyZoom();
    });
  }

  #showTitle(): void {
    const { title = '', iconName = '' } = this.#properties ?? {};
    user.SetWindowTextW(this.handle, (this.#state === 'iconic' && iconName) || title);
  }

  /** An owned window stays above its owner, and off the taskbar. */
  setOwner(owner: Window | undefined): void {
    // Windows would go round a ring of owners for ever.
    for (let each = owner; each; each = each.owner) if (each === this) return;
    if (owner !== this.owner) user.SetWindowLongPtrW(this.handle, OWNER, owner?.handle ?? 0);
    this.owner = owner;
  }

  setIcons(icons: readonly Icon[]): void {
    this.#icons.set(icons, this.frame.dotsPerInch);
  }

  /** Gives it the frame that its properties and limits call for. Returns whether that is another. */
  #restyle(): boolean {
    const { overrideRedirect, fullscreen, toolwindow, transientFor, alpha = 1 } = this.#properties ?? {};
    const { smallest, largest } = this.frame.placement ?? {};
    const isFixed = largest && smallest?.width === largest.width && smallest.height === largest.height;
    const lacking = (isFixed ? SIZING_BORDER | MAXIMIZE_BOX : 0) | (transientFor ? MINIMIZE_BOX : 0);
    const isBare = overrideRedirect || (fullscreen && this.isShown);
    const changes = [
      this.#setBits(STYLE, POPUP | ORDINARY, isBare ? POPUP : ORDINARY & ~lacking),
      this.#setBits(
        EXTENDED_STYLE,
        TOOL_WINDOW | LAYERED,
        (overrideRedirect || toolwindow ? TOOL_WINDOW : 0) | (alpha < 1 ? LAYERED : 0),
      ),
    ];
    if (!changes.includes(true)) return false;
    user.SetWindowPos(
      this.handle,
      0,
      0,
      0,
      0,
      0,
      IN_PLACE | SWP.NOZORDER | SWP.NOACTIVATE | SWP.FRAMECHANGED,
    );
    return true;
  }

  #setBits(which: number, mask: number, bits: number): boolean {
    const before = user.GetWindowLongW(this.handle, which);
    const after = ((before & ~mask) | bits) >>> 0;
    if (after !== before) user.SetWindowLongW(this.handle, which, after);
    return after !== before;
  }

  #applyFullscreen(): void {
    const isOn = this.#properties?.fullscreen ?? false;
    if (isOn && user.IsZoomed(this.handle)) {
      user.ShowWindow(this.handle, SHOW.RESTORE);
      this.#postponedZoom ??= true;
    }
    this.frame.setFullscreen(isOn, () => this.#restyle());
  }

  #applyZoom(): void {
    const isZoomed = this.#postponedZoom;
    if (isZoomed === undefined || this.#properties?.fullscreen) return;
    this.#postponedZoom = undefined;
    user.ShowWindow(this.handle, isZoomed ? SHOW.MAXIMIZED : SHOW.RESTORE);
  }

  place(placement: Placement): void {
    this.frame.change(() => {
      this.frame.place(placement);
      if (this.#restyle()) this.frame.refit();
    });
  }

  setState(state: WindowState): void {
    const { handle } = this;
    const wasShown = this.isShown;
    this.#state = state;
    if (this.#properties?.iconName) this.#showTitle();
    this.frame.change(() => {
      if (state === 'withdrawn') return void user.ShowWindow(handle, SHOW.HIDE);
      if (state === 'iconic')
        return void user.ShowWindow(handle, wasShown ? SHOW.MINIMIZE : SHOW.MINIMIZED_UNFOCUSED);
      if (user.IsIconic(handle)) user.ShowWindow(handle, SHOW.RESTORE);
      this.#applyFullscreen();
      this.#applyZoom();
      // The first `ShowWindow` of a process may do what its parent asked for instead, such as to stay hidden.
      const quietly = this.#properties?.overrideRedirect ? SWP.NOACTIVATE : 0;
      user.SetWindowPos(handle, TOP, 0, 0, 0, 0, IN_PLACE | SWP.SHOWWINDOW | quietly);
    });
  }

  #putUnder(other: Handle): void {
    user.SetWindowPos(this.handle, other, 0, 0, 0, 0, IN_PLACE | SWP.NOACTIVATE | SWP.NOOWNERZORDER);
  }

  restack(above: boolean, sibling: Window | undefined): void {
    if (!sibling)
      return this.#putUnder(above ? (this.#properties?.overrideRedirect ? TOPMOST : TOP) : BOTTOM);
    const over = above ? user.GetWindow(sibling.handle, PREVIOUS) : sibling.handle;
    if (over === this.handle) return;
    // Right under a topmost window, it could become one itself.
    const isOverTopmost = above && over && user.GetWindowLongW(over, EXTENDED_STYLE) & IS_TOPMOST;
    this.#putUnder(isOverTopmost ? TOP : over);
  }

  setCursor(cursor: CursorData, hasPointer: boolean): void {
    this.cursor.set(cursor, this.frame.scale, hasPointer);
  }

  show(areas: readonly Rect[], picture: Picture | undefined): void {
    this.#picture = picture ?? this.#picture;
    for (const area of areas) user.InvalidateRect(this.handle, toEdges(area), 0);
    user.UpdateWindow(this.handle);
  }

  #reportProtocol(name: string): void {
    if (this.#properties?.protocols.includes(name))
      this.surroundings.report({ type: 'protocol', window: this.id, name });
  }

  #noteMinimizing(): void {
    const state = user.IsIconic(this.handle) ? 'iconic' : 'normal';
    if (this.#state === 'withdrawn' || state === this.#state || this.frame.isChanging) return;
    this.#state = state;
    if (this.#properties?.iconName) this.#showTitle();
    this.surroundings.report({ type: 'state', window: this.id, state });
  }

  #noteMaximizing(): void {
    const [properties, zoomed] = [this.#properties, Boolean(user.IsZoomed(this.handle))];
    if (!properties || !this.isShown || this.frame.isChanging || this.#postponedZoom !== undefined) return;
    if (zoomed === properties.zoomed) return;
    this.#properties = { ...properties, zoomed };
    this.surroundings.report({ type: 'attributes', window: this.id, changes: { zoomed } });
  }

  answer(received: Message): Answer {
    const { id, handle, surroundings } = this;
    switch (received.message) {
      case WM.PAINT:
        return (paint(handle, this.#picture), 0);
      case WM.ERASEBKGND:
        return 1;
      case WM.CLOSE:
        return (this.#reportProtocol('WM_DELETE_WINDOW'), 0);
      case WM.QUERYENDSESSION:
        return (this.#reportProtocol('WM_SAVE_YOURSELF'), 1);
      case WM.SETFOCUS:
        surroundings.report({ type: 'focus', window: id });
        return (this.#reportProtocol('WM_TAKE_FOCUS'), 0);
      case WM.KILLFOCUS:
        return (surroundings.report({ type: 'blur', window: id }), 0);
      case WM.MOUSEACTIVATE: {
        // A menu leaves the keyboard with its window. A program with no other window would never get it.
        const active = user.GetActiveWindow();
        const hasKeyboard = active && active === user.GetForegroundWindow();
        return this.#properties?.overrideRedirect && hasKeyboard ? DO_NOT_ACTIVATE : undefined;
      }
      case WM.SETCURSOR:
        return lowWord(received.lParam) === INSIDE ? (this.cursor.show(), 1) : undefined;
      case WM.DROPFILES: {
        const { point, paths } = droppedFiles(handle, received.wParam);
        surroundings.report({ type: 'drop', window: id, ...this.frame.pointInTk(point), paths });
        return 0;
      }
      case WM.WINDOWPOSCHANGED:
        this.#noteMinimizing();
        this.#noteMaximizing();
    }
    return this.frame.answer(received);
  }

  destroy(): void {
    user.DestroyWindow(this.handle);
    this.#icons.dispose();
    this.cursor.dispose();
  }
}
