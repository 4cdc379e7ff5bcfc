import type { Cursor } from '../../values/cursor.js';
import { TkError } from '../../values/error.js';
import type { Point, Rect } from '../../values/rect.js';
import type {
  Display,
  DisplayWindow,
  Input,
  KeyInput,
  Pixels,
  Placement,
  PointerInput,
  ScreenInfo,
  SelectionContents,
  WindowId,
  WindowProperties,
  WindowState,
} from '../display.js';
import type { Command } from '../thread-side.js';
import { Express, isPicture } from './express.js';
import type { Commands, Connected } from './messages.js';
import { Outbox } from './outbox.js';
import { threadFor, type X11Thread } from './x11-thread.js';

const CONNECT_PATIENCE = 20_000;
const TIGHT_LOOP_MILLISECONDS = 2;
const SYNCS_BEFORE_EXPRESS = 12;

class X11Window implements DisplayWindow {
  /** Reports from before the last command of their kind are out of date. */
  placedAt = 0;
  stateSetAt = 0;

  constructor(
    readonly id: WindowId,
    private readonly display: X11Display,
  ) {
    display.thread.tell('create', id);
  }

  describe(properties: WindowProperties): void {
    this.display.thread.tell('describe', this.id, properties);
    // It takes the thread some round trips, which can run while the window is painted.
    this.display.thread.flush();
  }

  place(placement: Placement): void {
    this.display.thread.tell('place', this.id, placement);
    this.placedAt = this.display.thread.serial;
  }

  setState(state: WindowState): void {
    this.display.thread.tell('setState', this.id, state);
    this.stateSetAt = this.display.thread.serial;
  }

  restack(above: boolean, sibling?: WindowId): void {
    this.display.thread.tell('restack', this.id, above, sibling);
  }

  frameId(): WindowId {
    return this.display.thread.ask(Infinity, 'frameId', this.id) ?? this.id;
  }

  focus(): void {
    this.display.thread.tell('focus', this.id);
    this.display.focusedAt = this.display.thread.serial;
  }

  setCursor(cursor: Cursor | undefined): void {
    const data = cursor && {
      ...cursor,
      foreground: cursor.foreground.wide,
      background: cursor.background?.wide,
    };
    this.display.thread.tell('setCursor', this.id, data);
  }

  present(source: Pixels, areas: readonly Rect[]): void {
    for (const area of areas) this.display.outbox.send(this.id, source, area);
  }

  destroy(): void {
    this.display.thread.tell('destroy', this.id);
    this.display.windows.delete(this.id);
  }
}

/** Real windows on an X server. This half runs in the main thread; `worker/` speaks the protocol. */
export class X11Display implements Display {
  readonly info: ScreenInfo;
  readonly scale = 1;
  /** What the desktop's `Xft.dpi` asks for. */
  readonly wantedScale: number;
  readonly isInteractive = true;
  onInput: (input: Input) => void = () => undefined;
  readonly thread: X11Thread;
  readonly outbox: Outbox;
  readonly windows = new Map<WindowId, X11Window>();
  focusedAt = 0;
  readonly #connected: Connected;
  #lastId = Infinity;
  #express?: Express;
  #syncedAt = 0;
  /** How many round trips the express line could have made, had it been open. */
  #missedExpress = 0;

  constructor(name: string) {
    let problem = '';
    this.thread = threadFor(name);
    this.thread.onLost = (reason) => (problem = reason);
    const connected = this.thread.ask(CONNECT_PATIENCE, 'connected');
    if (!connected) {
      throw new TkError(
        `couldn't connect to display "${name}": ${problem}; start an X server, or set PERLTK_DISPLAY=web`,
      );
    }
    this.#connected = connected;
    this.outbox = new Outbox(this.thread, connected.sharedFile, () => this.sync());
    this.info = connected.info;
    this.wantedScale = connected.dotsPerInch / 96;
    this.thread.onLost = (reason) => this.onInput({ type: 'lost', reason });
    this.thread.onEvent = (input, serial) => {
      if (serial >= this.#validFrom(input)) this.onInput(input);
    };
  }

  #validFrom(input: Input): number {
    if (input.type === 'focus' || input.type === 'blur') return this.focusedAt;
    if (input.type === 'geometry') return this.windows.get(input.window)?.placedAt ?? 0;
    return input.type === 'state' ? (this.windows.get(input.window)?.stateSetAt ?? 0) : 0;
  }

  #ask<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): ReturnType<Commands[Name]> | undefined {
    return this.thread.ask(Infinity, name, ...args);
  }

  createWindow(): DisplayWindow {
    const { firstWindowId, lastWindowId } = this.#connected;
    do this.#lastId = this.#lastId < lastWindowId ? this.#lastId + 1 : firstWindowId;
    while (this.windows.has(this.#lastId));
    const window = new X11Window(this.#lastId, this);
    this.windows.set(window.id, window);
    return window;
  }

  stackingOrder(): WindowId[] {
    return this.#ask('stackingOrder') ?? [];
  }

  windowAt(x: number, y: number): WindowId | undefined {
    return this.#ask('windowAt', x, y);
  }

  pointer(): Point {
    return this.#ask('pointer') ?? { x: -1, y: -1 };
  }

  warpPointer(x: number, y: number): void {
    this.thread.tell('warpPointer', x, y);
  }

  inject(input: PointerInput | KeyInput): void {
    this.onInput(input);
  }

  grab(window: WindowId | undefined): void {
    this.thread.tell('grab', window);
    // A command that runs next may take long, and other programs should not wait for it.
    this.thread.flush();
  }

  ownSelection(selection: string, contents: SelectionContents | undefined): void {
    this.thread.tell('ownSelection', selection, contents);
  }

  readSelection(selection: string, type: string): string | undefined {
    return this.#ask('readSelection', selection, type);
  }

  bell(): void {
    this.thread.tell('bell');
  }

  poll(): void {
    this.thread.poll();
  }

  flush(): void {
    this.thread.flush();
  }

  sync(calledAt = performance.now()): void {
    // Input cannot be long on its way when the last round trip had only just ended.
    const isInLoop = calledAt - this.#syncedAt < TIGHT_LOOP_MILLISECONDS;
    const isDiverted = isInLoop && this.thread.divert((commands) => this.#sendByExpress(commands));
    if (this.#missedExpress === SYNCS_BEFORE_EXPRESS) this.#openExpress();
    if (isDiverted) this.thread.poll();
    else this.#ask('sync');
    this.outbox.empty();
    this.outbox.sendsBandsEarly = !isDiverted;
    this.#syncedAt = performance.now();
  }

  #sendByExpress(commands: readonly Command[]): boolean {
    if (this.#express) return this.#express.send(commands);
    if (commands.every(isPicture)) this.#missedExpress++;
    return false;
  }

  /** It is tried once. */
  #openExpress(): void {
    this.#missedExpress = Infinity;
    const line = this.#ask('openExpressLine');
    this.#express = line && new Express(line);
  }

  close(): void {
    this.thread.ask(CONNECT_PATIENCE, 'close');
    this.thread.end();
  }
}
