// The build joins this into a script of its own, which only Windows loads. What it imports is therefore a
// copy, and whatever has state comes as an argument.
import { release } from 'node:os';
import type { Point, Rect } from '../../values/rect.js';
import type {
  Display,
  DisplayWindow,
  FileAnswer,
  FileRequest,
  Input,
  KeyInput,
  PointerInput,
  ScreenInfo,
  SelectionContents,
  WindowId,
} from '../display.js';
import { kernel, user } from './api.js';
import {
  type Desktop,
  type Event,
  FLAG_COUNT,
  HAS_ENDED,
  IS_IN_FRAME,
  IS_WAKING,
  QUIT,
  WAKE,
} from './messages.js';
import { areaInTk, monitorAt } from './monitors.js';
import { type Win32Thread, Win32Window } from './win32-window.js';

const START_PATIENCE = 30_000;
const CLOSE_PATIENCE = 10_000;
const MILLIMETRES_PER_PIXEL = 25.4 / 96;

/** Real windows on Windows. This half runs in the main thread; `worker/` owns the windows. */
export class Win32Display implements Display {
  readonly isInteractive = true;
  onInput: (input: Input) => void = () => undefined;
  readonly windows = new Map<WindowId, Win32Window>();
  focusedAt = 0;
  #desktop: Desktop;
  #lastId = 0;
  #copiedAt = 0;
  readonly #hiddenWindow: number;
  readonly #flags = new Int32Array(new SharedArrayBuffer(4 * FLAG_COUNT));
  readonly #dialogs = new Map<number, (answer: FileAnswer) => void>();

  /** @param scale Overrules that of every monitor. */
  constructor(
    private readonly thread: Win32Thread,
    scale: number | undefined,
  ) {
    let problem = '';
    thread.onLost = (reason) => (problem = reason);
    const started = thread.ask(START_PATIENCE, 'start', this.#flags, scale);
    if (!started) throw new Error(problem);
    this.#hiddenWindow = started.hiddenWindow;
    this.#desktop = started.desktop;
    thread.onFlush = () => {
      if (!Atomics.exchange(this.#flags, IS_WAKING, 1)) this.#signal(WAKE);
    };
    thread.onLost = (reason) => this.onInput({ type: 'lost', reason });
    thread.onEvent = (event, serial) => {
      if (serial >= this.#validFrom(event)) this.#receive(event);
    };
    process.on('exit', this.#closeAtExit);
  }

  #signal(message: number): void {
    const send = Atomics.load(this.#flags, IS_IN_FRAME) ? user.SendNotifyMessageW : user.PostMessageW;
    send(this.#hiddenWindow, message, 0, 0);
  }

  /** Node waits for its threads as it exits, and cannot stop one that is waiting in Windows. */
  readonly #closeAtExit = (status: number): void => {
    this.close();
    if (!Atomics.load(this.#flags, HAS_ENDED)) kernel.TerminateProcess(kernel.GetCurrentProcess(), status);
  };

  /** That of the primary monitor. */
  get info(): ScreenInfo {
    const [primary] = this.#desktop.monitors;
    const { width, height } = areaInTk(primary, primary.bounds);
    return {
      name: 'win32',
      width,
      height,
      widthInMillimetres: width * MILLIMETRES_PER_PIXEL,
      heightInMillimetres: height * MILLIMETRES_PER_PIXEL,
      depth: 24,
      server: `Windows ${release()} Win64`,
    };
  }

  get scale(): number {
    return this.#desktop.monitors[0].scale;
  }

  get systemColors(): readonly number[] {
    return this.#desktop.colors;
  }

  #validFrom(event: Event): number {
    if (event.type === 'focus' || event.type === 'blur') return this.focusedAt;
    if (event.type === 'selectionLost') return this.#copiedAt;
    if (event.type === 'geometry') return this.windows.get(event.window)?.placedAt ?? 0;
    return event.type === 'state' ? (this.windows.get(event.window)?.stateSetAt ?? 0) : 0;
  }

  #receive(event: Event): void {
    if (event.type === 'desktop') {
      const wasDark = this.#desktop.isDark;
      this.#desktop = event.desktop;
      if (event.desktop.isDark !== wasDark) this.onInput({ type: 'colorScheme' });
    } else if (event.type === 'windowScale') {
      const window = this.windows.get(event.window);
      if (!window || window.scale === event.scale) return;
      window.scale = event.scale;
      this.onInput({ type: 'scale' });
    } else if (event.type === 'files') {
      this.#dialogs.get(event.dialog)?.(event.answer);
      this.#dialogs.delete(event.dialog);
    } else {
      this.onInput(event);
    }
  }

  createWindow(): DisplayWindow {
    const window = new Win32Window(++this.#lastId, this.scale, this.thread, this);
    this.windows.set(window.id, window);
    return window;
  }

  stackingOrder(): WindowId[] {
    return this.thread.ask(Infinity, 'stackingOrder') ?? [];
  }

  windowAt(x: number, y: number): WindowId | undefined {
    return this.thread.ask(Infinity, 'windowAt', { x, y });
  }

  workAreaAt(point: Point): Rect {
    const monitor = monitorAt(this.#desktop.monitors, point, 'tk');
    return areaInTk(monitor, monitor.workArea);
  }

  pointer(): Point {
    return this.thread.ask(Infinity, 'pointer') ?? { x: -1, y: -1 };
  }

  warpPointer(x: number, y: number): void {
    this.thread.tell('warpPointer', { x, y });
  }

  inject(input: PointerInput | KeyInput): void {
    this.onInput(input);
  }

  grab(window: WindowId | undefined): void {
    this.thread.tell('grab', window);
  }

  /** Windows has only the clipboard, and keeps what is on it when its owner gives it up. */
  ownSelection(selection: string, contents: SelectionContents | undefined): void {
    if (selection !== 'CLIPBOARD' || !contents) return;
    this.thread.tell('copy', contents.get('STRING'));
    this.#copiedAt = this.thread.serial;
  }

  readSelection(selection: string, type: string): string | undefined {
    if (selection !== 'CLIPBOARD' || (type !== 'STRING' && type !== 'TARGETS')) return undefined;
    const text = this.thread.ask(Infinity, 'paste');
    return type === 'TARGETS' && text !== undefined ? 'STRING' : text;
  }

  chooseFiles(request: FileRequest, then: (answer: FileAnswer) => void): () => void {
    const dialog = ++this.#lastId;
    this.#dialogs.set(dialog, then);
    this.thread.tell('openFileDialog', dialog, request);
    return () => {
      if (this.#dialogs.delete(dialog)) this.thread.tell('closeFileDialog', dialog);
    };
  }

  bell(): void {
    this.thread.tell('bell');
  }

  prefersDark(): boolean {
    return this.#desktop.isDark;
  }

  poll(): void {
    this.thread.poll();
  }

  flush(): void {
    this.thread.flush();
  }

  sync(): void {
    this.thread.ask(Infinity, 'sync');
  }

  close(): void {
    if (Atomics.load(this.#flags, HAS_ENDED)) return;
    this.thread.flush();
    this.#signal(QUIT);
    const hasEnded = Atomics.wait(this.#flags, HAS_ENDED, 0, CLOSE_PATIENCE) !== 'timed-out';
    if (hasEnded) process.off('exit', this.#closeAtExit);
    this.thread.end();
  }
}
