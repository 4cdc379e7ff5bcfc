import { threadId } from 'node:worker_threads';
import koffi from 'koffi';
import type { Point, Rect } from '../../../values/rect.js';
import type { FileRequest, Icon, Placement, WindowId, WindowProperties, WindowState } from '../../display.js';
import { reportEvent, reportFailure } from '../../thread-side.js';
import { type Handle, kernel, ole, shell, user, WINDOW_PROCEDURE } from '../api.js';
import {
  type Commands,
  type CursorData,
  type Desktop,
  type Event,
  IS_IN_FRAME,
  IS_WAKING,
  type Picture,
  QUIT,
  WAKE,
} from '../messages.js';
import { copy, paste } from './clipboard.js';
import { readDesktop, takeRealPixels } from './desktop.js';
import { pointerNow } from './device-state.js';
import { FileDialogs } from './file-dialogs.js';
import { stockCursor } from './icons.js';
import { Keyboard } from './keyboard.js';
import { Pointer } from './pointer.js';
import { ORDINARY, POPUP, type Surroundings, Window } from './window.js';
import { type Answer, type Message, WM } from './window-messages.js';

/** A class belongs to the process, and a display that is closing may still have its own. */
const CLASS_NAME = `perltk-${threadId}`;
const SHOW_DIALOGS = QUIT + 1;
const DEFAULT_PLACE = 0x80000000 | 0;
const NEXT = 2;
const [CLOSING_TIMER, CLOSING_INTERVAL] = [1, 100];
/** Other programs may restack windows while we go through them, so that the list has no end. */
const MOST_WINDOWS = 65_536;

/** Carries out the main thread's commands, and answers Windows' messages. */
export class Session implements Commands, Surroundings {
  desktop: Desktop;
  isOver = false;
  carryOutCommands: () => void = () => undefined;
  readonly report: (event: Event) => void = reportEvent;
  readonly #byId = new Map<WindowId, Window>();
  readonly #byHandle = new Map<Handle, Window>();
  readonly #pointer = new Pointer(this.#byHandle, this);
  readonly #keyboard = new Keyboard(this);
  readonly #dialogs = new FileDialogs();
  readonly #instance = kernel.GetModuleHandleW(null);
  readonly #procedure = koffi.register(this.#receive.bind(this), WINDOW_PROCEDURE);
  /** It owns the clipboard and hears of settings, which a window for messages alone would not. */
  readonly #hidden: Handle = 0;
  #isCopying = false;

  constructor(
    private readonly flags: Int32Array,
    readonly scaleSetting: number | undefined,
  ) {
    takeRealPixels();
    // The file dialogs need a single-threaded apartment.
    ole.OleInitialize(null);
    this.desktop = readDesktop(scaleSetting);
    const cursor = stockCursor('default');
    const unused = { style: 0, classBytes: 0, windowBytes: 0, icon: 0, background: 0, menuName: null };
    user.RegisterClassW({
      ...unused,
      name: CLASS_NAME,
      procedure: this.#procedure,
      instance: this.#instance,
      cursor,
    });
    this.#hidden = this.#makeWindow(POPUP);
  }

  #makeWindow(style: number): Handle {
    const at = DEFAULT_PLACE;
    const made = user.CreateWindowExW(0, CLASS_NAME, '', style, at, at, 1, 1, 0, 0, this.#instance, null);
    if (!made) throw new Error('Windows would not make a window');
    return made;
  }

  /** The window procedure. Nothing may be thrown through Windows. */
  #receive(handle: Handle, message: number, wParam: number, lParam: number): number {
    const asUsual = (): number => user.DefWindowProcW(handle, message, wParam, lParam);
    try {
      const answer = this.#answer(handle, { message, wParam: Number(wParam), lParam: Number(lParam) });
      const isOnFrame = message === WM.NCLBUTTONDOWN || message === WM.NCRBUTTONDOWN;
      return answer ?? (isOnFrame ? this.#inFrame(asUsual) : asUsual());
    } catch (error) {
      reportFailure(error);
      return asUsual();
    }
  }

  /** @param track Returns when the user lets go of the frame. */
  #inFrame(track: () => number): number {
    Atomics.add(this.flags, IS_IN_FRAME, 1);
    try {
      // A message that was posted just before would not be seen.
      this.#wake();
      return track();
    } finally {
      Atomics.sub(this.flags, IS_IN_FRAME, 1);
    }
  }

  #wake(): void {
    Atomics.store(this.flags, IS_WAKING, 0);
    this.carryOutCommands();
  }

  #answer(handle: Handle, received: Message): Answer {
    if (handle === this.#hidden) return this.#answerHidden(received);
    const window = this.#byHandle.get(handle);
    if (!window) return undefined;
    // A monitor's scale has changed, or the window has moved to another.
    if (received.message === WM.DPICHANGED) this.#rereadDesktop();
    return (
      this.#pointer.answer(window, received) ??
      this.#keyboard.answer(window, received) ??
      window.answer(received)
    );
  }

  #answerHidden({ message }: Message): Answer {
    switch (message) {
      case WAKE:
        return (this.#wake(), 0);
      case QUIT:
        return (this.#quit(), 0);
      case SHOW_DIALOGS:
        return (this.#showDialogs(), 0);
      case WM.TIMER:
        return (this.#closeDialogs(), 0);
      case WM.SETTINGCHANGE:
      case WM.DISPLAYCHANGE:
      case WM.SYSCOLORCHANGE:
        return (this.#rereadDesktop(), 0);
      case WM.DESTROYCLIPBOARD:
        if (!this.#isCopying) this.report({ type: 'selectionLost', selection: 'CLIPBOARD' });
        return 0;
      default:
        return message === WM.CLOSE ? 0 : undefined;
    }
  }

  #rereadDesktop(): void {
    this.desktop = readDesktop(this.scaleSetting);
    this.report({ type: 'desktop', desktop: this.desktop });
  }

  start(): { hiddenWindow: number; desktop: Desktop } {
    return { hiddenWindow: this.#hidden, desktop: this.desktop };
  }

  create(id: WindowId): void {
    const window = new Window(id, this.#makeWindow(ORDINARY), this);
    this.#byId.set(id, window);
    this.#byHandle.set(window.handle, window);
    shell.DragAcceptFiles(window.handle, 1);
  }

  describe(id: WindowId, properties: Omit<WindowProperties, 'icons'>): void {
    this.#byId.get(id)?.setOwner(this.#byId.get(properties.transientFor ?? 0));
    this.#byId.get(id)?.describe(properties);
  }

  setIcons(id: WindowId, icons: readonly Icon[]): void {
    this.#byId.get(id)?.setIcons(icons);
  }

  place(id: WindowId, placement: Placement): void {
    this.#byId.get(id)?.place(placement);
  }

  setState(id: WindowId, state: WindowState): void {
    this.#byId.get(id)?.setState(state);
    this.#pointer.recheck();
  }

  restack(id: WindowId, above: boolean, sibling: WindowId | undefined): void {
    this.#byId.get(id)?.restack(above, this.#byId.get(sibling ?? 0));
  }

  frameId(id: WindowId): number {
    return (this.#byId.get(id)?.handle ?? 0) >>> 0;
  }

  /** Windows flashes the taskbar instead, while the user is at work in another program. */
  focus(id: WindowId): void {
    const window = this.#byId.get(id);
    if (window?.isShown && user.SetForegroundWindow(window.handle)) user.SetFocus(window.handle);
  }

  setCursor(id: WindowId, cursor: CursorData): void {
    const window = this.#byId.get(id);
    const holder = this.#byHandle.get(user.GetCapture()) ?? this.#pointer.windowAt(pointerNow());
    window?.setCursor(cursor, holder === window);
  }

  setCaret(id: WindowId, caret: Rect): void {
    const window = this.#byId.get(id);
    if (window) window.caret = caret;
  }

  show(id: WindowId, areas: readonly Rect[], picture: Picture | undefined): void {
    this.#byId.get(id)?.show(areas, picture);
  }

  destroy(id: WindowId): void {
    const window = this.#byId.get(id);
    if (!window) return;
    // Windows would destroy those that it owns along with it.
    for (const other of this.#byId.values()) if (other.owner === window) other.setOwner(undefined);
    // This ends a drag of its frame, whose loop we may be in.
    user.SendMessageW(window.handle, WM.CANCELMODE, 0, 0);
    this.#byId.delete(id);
    this.#byHandle.delete(window.handle);
    window.destroy();
    this.#pointer.recheck();
  }

  stackingOrder(): WindowId[] {
    const order = new Set<WindowId>();
    let handle = user.GetTopWindow(0);
    for (let seen = 0; handle && seen < MOST_WINDOWS; seen++, handle = user.GetWindow(handle, NEXT)) {
      const window = this.#byHandle.get(handle);
      if (window?.isShown) order.add(window.id);
    }
    return [...order].reverse();
  }

  windowAt(point: Point): WindowId | undefined {
    if (Math.max(Math.abs(point.x), Math.abs(point.y)) > 0x7fff) return undefined;
    return this.#pointer.windowAt(this.#pointer.onDevice(point))?.id;
  }

  pointer(): Point {
    const { x, y } = this.#pointer.placeOf(pointerNow());
    return { x, y };
  }

  warpPointer(point: Point): void {
    const { x, y } = this.#pointer.onDevice(point);
    user.SetCursorPos(x, y);
  }

  /** Only a program in the foreground gets keys, and hears that the user has gone elsewhere. */
  grab(id: WindowId | undefined): void {
    if (id !== undefined && !this.#byHandle.has(user.GetForegroundWindow())) this.focus(id);
    this.#pointer.isGrabbed = id !== undefined;
  }

  copy(text: string | undefined): void {
    this.#isCopying = true;
    if (!copy(this.#hidden, text)) this.report({ type: 'selectionLost', selection: 'CLIPBOARD' });
    this.#isCopying = false;
  }

  paste(): string | undefined {
    return paste(this.#hidden);
  }

  openFileDialog(dialog: number, request: FileRequest): void {
    this.#dialogs.add(dialog, request);
    user.PostMessageW(this.#hidden, SHOW_DIALOGS, 0, 0);
  }

  #showDialogs(): void {
    const ownerOf = (request: FileRequest): Handle => {
      const owner = this.#byId.get(request.owner ?? 0);
      return owner?.isShown ? owner.handle : 0;
    };
    user.ReleaseCapture();
    this.#dialogs.showAll(ownerOf, (dialog, answer) => this.report({ type: 'files', dialog, answer }));
  }

  closeFileDialog(dialog: number): void {
    this.#dialogs.cancel(dialog);
    this.#closeDialogs();
  }

  /** A dialog that is still opening does not close, so it is asked until it has gone. */
  #closeDialogs(): void {
    if (this.#dialogs.closeCancelled()) user.SetTimer(this.#hidden, CLOSING_TIMER, CLOSING_INTERVAL, null);
    else user.KillTimer(this.#hidden, CLOSING_TIMER);
  }

  bell(): void {
    user.MessageBeep(0);
  }

  /** Input is handed out before commands are, and each command is done when it returns. */
  sync(): void {
    this.#pointer.checkWindow();
  }

  /** Ends any of Windows' own loops, so that ours can end. */
  #quit(): void {
    this.#wake();
    this.isOver = true;
    this.#dialogs.cancel();
    this.#closeDialogs();
    for (const id of this.#byId.keys()) this.destroy(id);
    // A sent message does not end the wait for the next one.
    user.PostMessageW(this.#hidden, 0, 0, 0);
  }

  dispose(): void {
    user.DestroyWindow(this.#hidden);
    user.UnregisterClassW(CLASS_NAME, this.#instance);
    koffi.unregister(this.#procedure);
    ole.OleUninitialize();
  }
}
