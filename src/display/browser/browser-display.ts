import { characterOf, keysymTyping } from '../../values/keysyms.js';
import type { Point, Size } from '../../values/rect.js';
import { usKeyFor } from '../../values/us-keyboard.js';
import type { Display, DisplayWindow, ScreenInfo, SelectionContents, WindowId } from '../display.js';
import { usableScale } from '../scale-factor.js';
import { DEFAULT_SCREEN, screenInfo, VirtualScreen } from '../virtual-screen.js';
import { BrowserWindow } from './browser-window.js';
import { keysymOf } from './keys.js';
import type { FromLink, ToViewer } from './protocol.js';

/** The way to the viewer: a plain call within a page, or a server for a tab. */
export interface Link {
  open(listener: (message: FromLink) => void, onLost: (reason: string) => void): void;
  send(message: ToViewer): void;
  poll?(): void;
  flush?(): void;
  sync?(): void;
  close(): void;
}

const CLIPBOARD = 'CLIPBOARD';
/** Where the pointer counts as being once it has left the program. */
const NOWHERE = { x: -0x8000, y: -0x8000 };

/** Windows in a browser, whether the program runs in the page or in Node. */
export class BrowserDisplay extends VirtualScreen<BrowserWindow> implements Display {
  readonly isInteractive = true;
  viewport: Size = DEFAULT_SCREEN;
  #ratio = 1;
  /** The window that gets the keys while the viewer has them. */
  #active?: BrowserWindow;
  #hasKeyboard = false;
  #clipboard?: string;
  #isDark = false;
  /** Where a drag of files last was, while that is in one of the windows. */
  #drag?: Point & { window: WindowId };
  /** What each window was last said to be, so that only changes are sent. */
  readonly #sent = new WeakMap<BrowserWindow, string>();
  /** Reported once, when the program has had its say. Each has whether the user did it. */
  readonly #reshaped = new Map<BrowserWindow, boolean>();
  #focusToReport?: BrowserWindow;
  #haveWindowsChanged = false;

  /** @param fixedScale Overrules the browser's own ratio. */
  constructor(
    private readonly name: string,
    private readonly link: Link,
    private readonly fixedScale: number | undefined,
  ) {
    super();
    link.open(
      (message) => this.#receive(message),
      (reason) => this.onInput({ type: 'lost', reason }),
    );
  }

  get scale(): number {
    return this.fixedScale ?? usableScale(this.#ratio);
  }

  /** The page scrolls to show a window that is larger than it, so the screen is that large too. */
  get info(): ScreenInfo {
    let { width, height } = this.viewport;
    for (const { isVisible, isManaged, outerArea: area } of this.stack) {
      if (!isVisible || !isManaged) continue;
      width = Math.max(width, area.x + area.width);
      height = Math.max(height, area.y + area.height);
    }
    return screenInfo(this.name, { width, height });
  }

  createWindow(): DisplayWindow {
    return new BrowserWindow(this);
  }

  send(message: ToViewer): void {
    this.#sendWindows();
    this.link.send(message);
  }

  override windowsChanged(): void {
    this.stack.sort((a, b) => a.layer - b.layer);
    this.#haveWindowsChanged = true;
    super.windowsChanged();
  }

  noteGeometry(window: BrowserWindow, byUser: boolean): void {
    this.#reshaped.set(window, byUser || (this.#reshaped.get(window) ?? false));
  }

  #sendWindows(): void {
    if (!this.#haveWindowsChanged) return;
    this.#haveWindowsChanged = false;
    this.stack.forEach((window, level) => {
      const message = window.message(level, window === this.#active);
      const text = JSON.stringify(message);
      if (this.#sent.get(window) !== text) this.link.send(message);
      this.#sent.set(window, text);
    });
  }

  /** A window that appears becomes the active one; when that goes, the highest of the others does. */
  windowShown(window: BrowserWindow): void {
    if (window.isVisible) this.#activate(window);
    else if (window === this.#active)
      this.#activate(this.stack.findLast((other) => other.isVisible && other.isManaged));
  }

  #activate(window: BrowserWindow | undefined): void {
    this.#active = window;
    window?.restack(true);
    this.#haveWindowsChanged = true;
    if (window && this.#hasKeyboard) this.#focusToReport = window;
  }

  giveFocus(window: BrowserWindow): void {
    this.#active = window;
    this.#focusToReport = undefined;
    this.#haveWindowsChanged = true;
    this.send({ type: 'focus' });
  }

  #receive(message: FromLink): void {
    switch (message.type) {
      case 'screen':
        this.viewport = { width: message.width, height: message.height };
        this.#setRatio(message.ratio);
        for (const each of [...this.stack]) each.settle();
        break;
      case 'motion':
      case 'press':
      case 'release':
        this.inject({ ...message, type: message.type, window: this.windowAt(message.x, message.y) });
        break;
      case 'leave':
        this.inject({ ...message, ...NOWHERE, type: 'cross' });
        break;
      case 'keyDown':
      case 'keyUp':
        this.#key(
          message.type,
          keysymOf(message.key, message.code, message.state),
          message.state,
          message.time,
        );
        break;
      case 'text':
        for (const character of message.text) {
          for (const type of ['keyDown', 'keyUp'] as const) this.#key(type, keysymTyping(character), 0, 0);
        }
        break;
      case 'paste':
        if (message.text !== this.#clipboard) this.onInput({ type: 'selectionLost', selection: CLIPBOARD });
        this.#clipboard = message.text;
        break;
      case 'blur':
        this.#hasKeyboard = false;
        if (this.#active) this.onInput({ type: 'blur', window: this.#active.id });
        break;
      case 'colorScheme':
        if (message.isDark !== this.#isDark) this.onInput({ type: 'colorScheme' });
        this.#isDark = message.isDark;
        break;
      case 'dragOver':
      case 'dragLeave':
      case 'drop':
        this.#followDrag(message);
        break;
      case 'abandoned':
        this.onInput({ type: 'abandoned' });
        break;
      default:
        if ('id' in message) this.#windowRequest(message);
    }
    this.#report();
  }

  #windowRequest(message: FromLink & { id: WindowId }): void {
    const window = this.stack.find(({ id }) => id === message.id);
    if (!window) return;
    if (message.type === 'move') window.moveTo(message.x, message.y);
    else if (message.type === 'resize') window.resizeByUser(message);
    else if (message.type === 'close')
      this.onInput({ type: 'protocol', window: window.id, name: 'WM_DELETE_WINDOW' });
    else if (message.type === 'action') this.onInput({ ...message, window: window.id });
    else if (message.type === 'activate' && window.state !== 'withdrawn') {
      this.#hasKeyboard = true;
      if (window.state === 'iconic') {
        window.setState('normal');
        this.onInput({ type: 'state', window: window.id, state: 'normal' });
      }
      this.#activate(window.isManaged ? window : this.#active);
    }
  }

  #followDrag(message: FromLink): void {
    const before = this.#drag;
    const window = 'x' in message ? this.windowAt(message.x, message.y) : undefined;
    const place = 'x' in message && window !== undefined ? { x: message.x, y: message.y, window } : undefined;
    this.#drag = message.type === 'dragOver' ? place : undefined;
    if (place && message.type === 'drop') this.onInput({ type: 'drop', ...place, paths: message.files });
    else if (place) this.onInput({ type: 'dragOver', ...place });
    else if (before) {
      this.onInput({ type: 'dragLeave', ...before });
      this.send({ type: 'dragAnswer', isAccepted: false });
    }
  }

  #setRatio(ratio: number): void {
    const before = this.scale;
    this.#ratio = ratio;
    if (this.scale !== before) this.onInput({ type: 'scale' });
  }

  #key(type: 'keyDown' | 'keyUp', keysym: number | undefined, state: number, time: number): void {
    if (keysym === undefined) return;
    const [keycode, text] = [usKeyFor(keysym)?.keycode ?? 0, characterOf(keysym, state)];
    this.inject({ type, window: this.#active?.id, keysym, keycode, text, state, time, ...this.pointer() });
  }

  #report(): void {
    for (const [{ id, area, frame }, byUser] of this.#reshaped)
      this.onInput({ type: 'geometry', window: id, area, frame, byUser });
    this.#reshaped.clear();
    if (this.#focusToReport) this.onInput({ type: 'focus', window: this.#focusToReport.id });
    this.#focusToReport = undefined;
    this.#sendWindows();
  }

  grab(window: WindowId | undefined): void {
    this.send({ type: 'grab', isOn: window !== undefined });
  }

  /** A browser has no primary selection, so that stays within the program. */
  ownSelection(selection: string, contents: SelectionContents | undefined): void {
    const text = contents?.get('STRING');
    if (selection !== CLIPBOARD || text === undefined) return;
    this.#clipboard = text;
    this.send({ type: 'copy', text });
  }

  readSelection(selection: string, type: string): string | undefined {
    return selection === CLIPBOARD && type === 'STRING' ? this.#clipboard : undefined;
  }

  bell(): void {
    this.send({ type: 'bell' });
  }

  prefersDark(): boolean {
    return this.#isDark;
  }

  poll(): void {
    this.link.poll?.();
  }

  flush(): void {
    this.#report();
    this.link.flush?.();
  }

  sync(): void {
    this.#report();
    this.link.sync?.();
  }

  close(): void {
    this.link.close();
  }
}
