// What passes between the main thread and the thread that holds the X connection.
import type { Cursor } from '../../values/cursor.js';
import type { Point, Rect } from '../../values/rect.js';
import type {
  Placement,
  ScreenInfo,
  SelectionContents,
  WindowId,
  WindowProperties,
  WindowState,
} from '../display.js';

/**
 * The size of the memory shared with the server. It is small, because touching fresh memory costs more than
 * the extra round trips of a large picture.
 */
export const SHARED_BYTES = 2 << 20;

export interface Connected {
  /** The descriptor of that memory, where the server is on this machine. */
  readonly sharedFile: number | undefined;
  readonly info: ScreenInfo;
  /** The resource `Xft.dpi`, or else 96. */
  readonly dotsPerInch: number;
  /** The main thread numbers the windows itself, upwards from here, to spare a round trip. */
  readonly firstWindowId: WindowId;
  readonly lastWindowId: WindowId;
}

/** A cursor's colours as 16-bit channels, since a `Color` does not survive the trip. */
export interface CursorData {
  readonly shape: Cursor['shape'];
  readonly foreground: readonly number[];
  readonly background?: readonly number[];
}

/** A second connection, set to block, that the main thread reads and writes by itself. */
export interface ExpressLine {
  readonly fd: number;
  readonly gc: number;
  readonly depth: number;
  /** The opcode of the shared memory extension, and the id of our segment. */
  readonly shared: { readonly opcode: number; readonly segment: number } | undefined;
}

/** The thread carries these out one after another, each to its end. */
export interface Commands {
  open(name: string): void;
  /** Waits for what `open` began. */
  connected(): Connected;
  create(window: WindowId): void;
  describe(window: WindowId, properties: WindowProperties): void;
  place(window: WindowId, placement: Placement): void;
  setState(window: WindowId, state: WindowState): void;
  restack(window: WindowId, above: boolean, sibling: WindowId | undefined): void;
  frameId(window: WindowId): WindowId;
  focus(window: WindowId): void;
  setCursor(window: WindowId, cursor: CursorData | undefined): void;
  put(window: WindowId, area: Rect, pixels: Int32Array): void;
  /** The pixels are in the shared memory from byte `offset`, `stride` of them a row. */
  putShared(window: WindowId, area: Rect, offset: number, stride: number): void;
  /** Gives nothing where this platform cannot hand a socket over. */
  openExpressLine(): ExpressLine | undefined;
  destroy(window: WindowId): void;
  stackingOrder(): WindowId[];
  windowAt(x: number, y: number): WindowId | undefined;
  pointer(): Point;
  warpPointer(x: number, y: number): void;
  grab(window: WindowId | undefined): void;
  ownSelection(selection: string, contents: SelectionContents | undefined): void;
  readSelection(selection: string, type: string): string | undefined;
  bell(): void;
  sync(): void;
  close(): void;
}
