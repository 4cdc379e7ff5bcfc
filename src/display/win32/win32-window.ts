import type { Cursor } from '../../values/cursor.js';
import { type Rect, rect, scaled, type Size } from '../../values/rect.js';
import { cursorKind, cursorPixels } from '../cursor-shapes.js';
import type {
  DisplayWindow,
  Icon,
  Pixels,
  Placement,
  WindowId,
  WindowProperties,
  WindowState,
} from '../display.js';
import type { Thread } from '../thread.js';
import type { Commands, CursorData, Event, Picture } from './messages.js';

export type Win32Thread = Thread<Commands, Event>;

/** A picture's memory has this much to spare each way, so that resizing seldom needs more. */
const SLACK = 256;

function cursorData(cursor: Cursor | undefined): CursorData {
  if (typeof cursor?.shape !== 'object') return cursorKind(cursor?.shape);
  const { width, height, hotSpot = { x: 0, y: 0 } } = cursor.shape.source;
  return { width, height, hotSpot, data: cursorPixels(cursor, cursor.shape) };
}

function pictureOf({ width, height }: Size, old: Picture | undefined): Picture {
  const [stride, rows] = [width + SLACK, height + SLACK];
  const fits = old && width <= old.stride && height * old.stride <= old.pixels.length;
  if (fits && old.pixels.length <= 4 * stride * rows) return { ...old, width, height };
  return { width, height, stride, pixels: new Int32Array(new SharedArrayBuffer(4 * stride * rows)) };
}

/** The main thread's half of a window. */
export class Win32Window implements DisplayWindow {
  /** Reports from before the last command of their kind are out of date. */
  placedAt = 0;
  stateSetAt = 0;
  #icons?: readonly Icon[];
  #picture?: Picture;
  #caret = '';

  constructor(
    readonly id: WindowId,
    public scale: number,
    private readonly thread: Win32Thread,
    private readonly display: { focusedAt: number; readonly windows: Map<WindowId, Win32Window> },
  ) {
    thread.tell('create', id);
  }

  describe({ icons, ...properties }: WindowProperties): void {
    this.thread.tell('describe', this.id, properties);
    if (icons !== this.#icons) this.thread.tell('setIcons', this.id, (this.#icons = icons));
  }

  place(placement: Placement): void {
    this.thread.tell('place', this.id, placement);
    this.placedAt = this.thread.serial;
  }

  setState(state: WindowState): void {
    this.thread.tell('setState', this.id, state);
    this.stateSetAt = this.thread.serial;
  }

  restack(above: boolean, sibling?: WindowId): void {
    this.thread.tell('restack', this.id, above, sibling);
  }

  frameId(): WindowId {
    return this.thread.ask(Infinity, 'frameId', this.id) ?? this.id;
  }

  focus(): void {
    this.thread.tell('focus', this.id);
    this.display.focusedAt = this.thread.serial;
  }

  setCursor(cursor: Cursor | undefined): void {
    this.thread.tell('setCursor', this.id, cursorData(cursor));
  }

  setCaret(caret: Rect): void {
    const summary = JSON.stringify(caret);
    if (summary !== this.#caret) this.thread.tell('setCaret', this.id, caret);
    this.#caret = summary;
  }

  present(source: Pixels, areas: readonly Rect[], whole: Size): void {
    const size = scaled(rect(0, 0, whole.width, whole.height), this.scale);
    const old = this.#picture;
    const picture = old?.width === size.width && old.height === size.height ? old : pictureOf(size, old);
    this.#picture = picture;
    for (const { x, y, width, height } of areas) {
      for (let row = y; row < y + height; row++) {
        const start = row * source.stride + x;
        picture.pixels.set(source.pixels.subarray(start, start + width), row * picture.stride + x);
      }
    }
    this.thread.tell('show', this.id, areas, picture === old ? undefined : picture);
  }

  destroy(): void {
    this.thread.tell('destroy', this.id);
    this.display.windows.delete(this.id);
  }
}
