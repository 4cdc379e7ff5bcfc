// Icons and cursors, which are one kind of object to Windows. Each has one owner here, which destroys it.
import type { Point } from '../../../values/rect.js';
import type { Icon } from '../../display.js';
import { gdi, type Handle, user } from '../api.js';
import type { CursorData } from '../messages.js';
import { WM } from './window-messages.js';

/** The numbers of Windows' own cursors, by the kinds that each stands for. */
const STOCK_CURSORS: Record<number, string> = {
  32512: 'default',
  32513: 'text',
  32514: 'wait',
  32515: 'crosshair cell',
  32642: 'nw-resize se-resize',
  32643: 'ne-resize sw-resize',
  32644: 'ew-resize w-resize e-resize',
  32645: 'ns-resize n-resize s-resize',
  32646: 'move',
  32648: 'not-allowed',
  32649: 'pointer',
  32651: 'help',
};
/** `SM_CXSMICON` and `SM_CXICON`, in the order of `ICON_SMALL` and `ICON_BIG`. */
const ICON_WIDTH_METRICS = [49, 11];

/** With a `hotSpot` it is a cursor. */
function makeIcon(icon: Icon, scale: number, hotSpot?: Point): Handle {
  const [width, height] = [icon.width, icon.height].map((length) => Math.round(length * scale));
  const colors = new Uint8Array(4 * width * height);
  // The mask has a bit for each pixel that does not show, in rows of whole 16-bit words.
  const maskStride = 2 * Math.ceil(width / 16);
  const mask = new Uint8Array(maskStride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = 4 * (Math.floor(y / scale) * icon.width + Math.floor(x / scale));
      const [red, green, blue, alpha] = icon.data.subarray(from, from + 4);
      if (alpha) colors.set([blue, green, red, alpha], 4 * (y * width + x));
      else mask[y * maskStride + (x >> 3)] |= 0x80 >> (x & 7);
    }
  }
  const parts = {
    mask: gdi.CreateBitmap(width, height, 1, 1, mask),
    colors: gdi.CreateBitmap(width, height, 1, 32, colors),
  };
  const [x, y] = [hotSpot?.x ?? 0, hotSpot?.y ?? 0].map((length) => Math.round(length * scale));
  const made = user.CreateIconIndirect({ isIcon: Number(!hotSpot), x, y, ...parts });
  // It has made copies of them.
  for (const bitmap of Object.values(parts)) gdi.DeleteObject(bitmap);
  return made;
}

/** These are shared, and must not be destroyed. */
export function stockCursor(kind: string): Handle {
  const entries = Object.entries(STOCK_CURSORS);
  const [number] = entries.find(([, kinds]) => kinds.split(' ').includes(kind)) ?? entries[0];
  return user.LoadCursorW(0, Number(number));
}

export class WindowCursor {
  #handle = stockCursor('default');
  #isOwn = false;

  set(cursor: CursorData, scale: number, showsNow: boolean): void {
    const old = this.#isOwn && this.#handle;
    this.#isOwn = typeof cursor !== 'string';
    this.#handle = typeof cursor === 'string' ? stockCursor(cursor) : makeIcon(cursor, scale, cursor.hotSpot);
    // One that is in use cannot be destroyed.
    if (showsNow || old === user.GetCursor()) this.show();
    if (old) user.DestroyIcon(old);
  }

  show(): void {
    user.SetCursor(this.#handle);
  }

  dispose(): void {
    this.set('default', 1, false);
  }
}

export class WindowIcons {
  #handles: Handle[] = [];

  constructor(private readonly window: Handle) {}

  /** The title bar and the taskbar each get the smallest that is large enough. */
  set(icons: readonly Icon[], dotsPerInch: number): void {
    const bySize = [...icons].sort((a, b) => a.width - b.width);
    const handles = ICON_WIDTH_METRICS.map((metric, which) => {
      const wanted = user.GetSystemMetricsForDpi(metric, dotsPerInch);
      const icon = bySize.find(({ width }) => width >= wanted) ?? bySize.at(-1);
      const handle = icon ? makeIcon(icon, 1) : 0;
      user.SendMessageW(this.window, WM.SETICON, which, handle);
      return handle;
    });
    this.dispose();
    this.#handles = handles;
  }

  dispose(): void {
    for (const handle of this.#handles.splice(0)) if (handle) user.DestroyIcon(handle);
  }
}
