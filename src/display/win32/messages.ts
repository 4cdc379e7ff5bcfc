// What passes between the main thread and the thread that owns the windows.
import type { Point, Rect, Size } from '../../values/rect.js';
import type {
  FileAnswer,
  FileRequest,
  Icon,
  Input,
  Placement,
  WindowId,
  WindowProperties,
  WindowState,
} from '../display.js';
import type { Monitor } from './monitors.js';

/** Messages to the thread's hidden window, which reach it within Windows' own loops too. */
export const WAKE = 0x8000;
export const QUIT = 0x8001;

/** The cells of the flags that the two threads share. */
export const IS_WAKING = 0;
export const HAS_ENDED = 1;
/** While a button of the frame is held, Windows hands out only the messages that are sent, not those posted. */
export const IS_IN_FRAME = 2;
export const FLAG_COUNT = 3;

export interface Desktop {
  /** The primary one is first. */
  readonly monitors: readonly Monitor[];
  readonly isDark: boolean;
  /** As `0x00BBGGRR`, by Windows' index. */
  readonly colors: readonly number[];
}

/** One of CSS's names for a cursor, or a picture. */
export type CursorData = string | (Icon & { readonly hotSpot: Point });

/** A window's pixels, in memory that both threads share. */
export interface Picture extends Size {
  readonly pixels: Int32Array;
  readonly stride: number;
}

export type Event =
  | Input
  | { readonly type: 'desktop'; readonly desktop: Desktop }
  | { readonly type: 'windowScale'; readonly window: WindowId; readonly scale: number }
  | { readonly type: 'files'; readonly dialog: number; readonly answer: FileAnswer };

/** Coordinates are Tk's, except those of `show`. */
export interface Commands {
  /** @param scale Overrules that of every monitor. */
  start(flags: Int32Array, scale: number | undefined): { hiddenWindow: number; desktop: Desktop };
  create(window: WindowId): void;
  describe(window: WindowId, properties: Omit<WindowProperties, 'icons'>): void;
  setIcons(window: WindowId, icons: readonly Icon[]): void;
  place(window: WindowId, placement: Placement): void;
  setState(window: WindowId, state: WindowState): void;
  restack(window: WindowId, above: boolean, sibling: WindowId | undefined): void;
  frameId(window: WindowId): number;
  focus(window: WindowId): void;
  setCursor(window: WindowId, cursor: CursorData): void;
  setCaret(window: WindowId, caret: Rect): void;
  /** @param picture Given when its size or its memory is new. */
  show(window: WindowId, areas: readonly Rect[], picture: Picture | undefined): void;
  destroy(window: WindowId): void;
  stackingOrder(): WindowId[];
  windowAt(point: Point): WindowId | undefined;
  pointer(): Point;
  warpPointer(point: Point): void;
  grab(window: WindowId | undefined): void;
  /** Nothing empties the clipboard. */
  copy(text: string | undefined): void;
  paste(): string | undefined;
  openFileDialog(dialog: number, request: FileRequest): void;
  closeFileDialog(dialog: number): void;
  bell(): void;
  sync(): void;
}
