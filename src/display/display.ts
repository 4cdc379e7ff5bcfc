// All that the core asks of a screen. A back end knows windows, pixels and raw input, and no widget.
import type { Cursor } from '../values/cursor.js';
import type { Insets, Point, Rect, Size } from '../values/rect.js';
import type { AccessibleAction, AccessibleTree } from './accessibility.js';

export type WindowId = number;

export type WindowState = 'normal' | 'iconic' | 'withdrawn';

/** Each pixel is `0xffRRGGBB`. */
export interface Pixels {
  readonly pixels: Int32Array;
  readonly stride: number;
  /** The rows of `area`, with no gaps between them. They are good until the next call. */
  packed(area: Rect): Int32Array;
}

export interface Icon extends Size {
  /** RGBA bytes. */
  readonly data: Uint8Array;
}

/** What a window manager is told about a window. */
export interface WindowProperties {
  readonly title: string;
  readonly iconName: string;
  readonly icons: readonly Icon[];
  readonly iconPosition?: Point;
  readonly name: string;
  readonly className: string;
  readonly clientMachine?: string;
  readonly command?: readonly string[];
  /** A window that the window manager leaves alone, such as a menu. */
  readonly overrideRedirect: boolean;
  readonly transientFor?: WindowId;
  readonly group?: WindowId;
  readonly iconWindow?: WindowId;
  readonly acceptsFocus: boolean;
  readonly protocols: readonly string[];
  readonly alpha: number;
  readonly topmost: boolean;
  readonly zoomed: boolean;
  readonly fullscreen: boolean;
  /** These two are for Windows alone. */
  readonly toolwindow: boolean;
  readonly disabled: boolean;
  /** Its contents are dark, so its title bar should be. */
  readonly isDark: boolean;
}

/** The properties that the user can change too. */
export type Attribute = 'topmost' | 'zoomed' | 'fullscreen';

export type Origin = 'user' | 'program';

/** Where a window is to be, and how the user may resize it. */
export interface Placement extends Size {
  /** The corner of its frame; without one it stays where it is, or the window manager chooses. */
  readonly position?: Point;
  /** Whether the position is that of the frame's right or bottom edge, less the window's size. */
  readonly fromRight: boolean;
  readonly fromBottom: boolean;
  readonly positionFrom?: Origin;
  readonly sizeFrom?: Origin;
  readonly smallest: Size;
  readonly largest?: Size;
  readonly steps?: { readonly base: Size; readonly step: Size };
  readonly aspect?: readonly number[];
}

export interface DisplayWindow {
  /** Whether it still has its pixels when it is shown again. If not, they are presented again. */
  readonly keepsPixels?: boolean;
  readonly id: WindowId;
  /** Where monitors differ in density: in place of the display's. The input `scale` tells of a change. */
  readonly scale?: number;
  describe(properties: WindowProperties): void;
  place(placement: Placement): void;
  setState(state: WindowState): void;
  /** Puts it just above or below `sibling`, or else above or below all. */
  restack(above: boolean, sibling?: WindowId): void;
  /** The id of the window manager's frame around it, or else its own. */
  frameId(): WindowId;
  focus(): void;
  setCursor(cursor: Cursor | undefined): void;
  /** Where in the window typed text goes, for an input method. */
  setCaret?(caret: Rect): void;
  /** `areas` are in the device's pixels; `whole`, the size that the window was painted at, in Tk's. */
  present(source: Pixels, areas: readonly Rect[], whole: Size): void;
  /** The answer to each `dragOver`: whether a drop there would be taken. */
  answerDrag?(isAccepted: boolean): void;
  /** Only where there is a screen reader to tell. */
  mirror?(tree: AccessibleTree): void;
  destroy(): void;
}

/** What the pointer and the keyboard have in common. Coordinates are the screen's. */
interface DeviceInput extends Point {
  /** Modifier and button bits as they were before this input. */
  readonly state: number;
  /** In milliseconds. */
  readonly time: number;
}

export interface PointerInput extends DeviceInput {
  /** `cross` is a change of window with no motion to report. The wheel is buttons 4 to 7. */
  readonly type: 'motion' | 'cross' | 'press' | 'release';
  /** The window under the pointer, if it is one of ours. */
  readonly window?: WindowId;
  readonly button?: number;
  /** Where programs expect `MouseWheel` events: how far a press of button 4 or 5 turned the wheel. */
  readonly delta?: number;
}

export interface KeyInput extends DeviceInput {
  readonly type: 'keyDown' | 'keyUp';
  /** Missing where the display cannot tell; the key then goes to the window with the focus. */
  readonly window?: WindowId;
  readonly keysym: number;
  readonly keycode: number;
  readonly text: string;
}

export type WindowInput = { readonly window: WindowId } & (
  | { readonly type: 'focus' | 'blur' }
  | { readonly type: 'expose'; readonly area: Rect }
  /** `area` is the window's inside, on the screen; `frame` is the decoration around it. */
  | { readonly type: 'geometry'; readonly area: Rect; readonly frame: Insets; readonly byUser: boolean }
  | { readonly type: 'state'; readonly state: WindowState }
  /** The user has changed these. It comes before the `geometry` that follows from it. */
  | { readonly type: 'attributes'; readonly changes: Partial<Pick<WindowProperties, Attribute>> }
  | { readonly type: 'protocol'; readonly name: string }
  /** From a screen reader, about the node with the id `target`. */
  | {
      readonly type: 'action';
      readonly target: string;
      readonly action: AccessibleAction;
      readonly value: string;
    }
);

/**
 * Files dragged from another program, at a point of the screen. A drag ends with `dragLeave` or with `drop`, which
 * needs no `dragOver` before it.
 */
export type DragInput = Point & { readonly window: WindowId } & (
    { readonly type: 'dragOver' | 'dragLeave' } | { readonly type: 'drop'; readonly paths: readonly string[] }
  );

export type Input =
  | PointerInput
  | DragInput
  | KeyInput
  | WindowInput
  | { readonly type: 'selectionLost'; readonly selection: string }
  /** The display's `scale` has changed; or its last viewer has gone, which closes the main windows. */
  | { readonly type: 'scale' | 'abandoned' }
  /** What `prefersDark` gives has changed. */
  | { readonly type: 'colorScheme' }
  | { readonly type: 'lost'; readonly reason: string };

export interface ScreenInfo extends Size {
  readonly name: string;
  readonly widthInMillimetres: number;
  readonly heightInMillimetres: number;
  readonly depth: number;
  readonly server: string;
}

/** The forms of a selection's contents, by type. Text is under `STRING`. */
export type SelectionContents = ReadonlyMap<string, string>;

/** What the system's own file dialog is to ask. */
export interface FileRequest {
  readonly kind: 'open' | 'save' | 'dir';
  readonly owner?: WindowId;
  /** If empty, it is the system's. */
  readonly title: string;
  readonly folder: string;
  readonly name: string;
  /** For a typed name that has none. */
  readonly extension: string;
  readonly types: readonly { readonly name: string; readonly patterns: readonly string[] }[];
  readonly takesSeveral: boolean;
  readonly asksToOverwrite: boolean;
}

/** There are no paths after a cancel. */
export interface FileAnswer {
  readonly paths: readonly string[];
  readonly failure?: string;
}

export interface Display {
  readonly info: ScreenInfo;
  /** Device pixels for each of Tk's. All coordinates here are Tk's, except those of `present`. */
  readonly scale: number;
  /** Whether a person can be at it. One that is not has no system fonts, and no input arrives by itself. */
  readonly isInteractive: boolean;
  /** Where input goes. It only queues, so a back end may call it at any time. */
  onInput: (input: Input) => void;
  /** Some window managers look at `overrideRedirect` only as a window is made. */
  createWindow(overrideRedirect: boolean): DisplayWindow;
  /** Our visible windows, from the bottom up. */
  stackingOrder(): WindowId[];
  windowAt(x: number, y: number): WindowId | undefined;
  /** Where there are several monitors: the part of the one at a point that a menu may cover. */
  workAreaAt?(point: Point): Rect;
  pointer(): Point;
  warpPointer(x: number, y: number): void;
  /** Takes input as if a person had made it. */
  inject(input: PointerInput | KeyInput): void;
  /** Takes the pointer and the keyboard from other programs, or gives them back. */
  grab(window: WindowId | undefined): void;
  /** Offers `contents` to other programs, or gives the selection up. */
  ownSelection(selection: string, contents: SelectionContents | undefined): void;
  /** Asks the program that owns the selection. */
  readSelection(selection: string, type: string): string | undefined;
  /** Opens the system's file dialog. Returns a function that closes it unanswered. */
  chooseFiles?(request: FileRequest, then: (answer: FileAnswer) => void): () => void;
  bell(): void;
  /** Whether the desktop or the browser is set to dark. Once asked, a display reports each change. */
  prefersDark?(): boolean;
  /** Hands over the input that has arrived. */
  poll(): void;
  /** A blocking wait is about to sleep, and input must wake it. A display in a `Thread` always does. */
  wakeOnInput?(): void;
  /** Sends what has been asked of it, without waiting. */
  flush(): void;
  /**
   * Returns once all that was asked is done, and the input is handed over.
   *
   * @param calledAt Input that came after this time may be left for later. The default is now.
   */
  sync(calledAt?: number): void;
  close(): void;
}
