import { writeSync } from 'node:fs';
import { type Rect, rect } from '../../values/rect.js';
import type { Pixels } from '../display.js';
import { SHARED_BYTES } from './messages.js';
import type { X11Thread } from './x11-thread.js';

/** For fewer pixels than this the socket is quicker than shared memory. */
const FEW_PIXELS = 1 << 14;
const PIXELS_PER_BAND = 1 << 18;

/** Sends pixels on their way: large areas through the file that the server has mapped, others by the socket. */
export class Outbox {
  /** Bytes sent since the last round trip, which the server may not have read yet. */
  #used = 0;

  /** Off while pictures go by the express line, where an early band would cost a wait of its own. */
  sendsBandsEarly = true;

  /** @param sync Makes a round trip, and then calls `empty`. */
  constructor(
    private readonly thread: X11Thread,
    private sharedFile: number | undefined,
    private readonly sync: () => void,
  ) {}

  empty(): void {
    this.#used = 0;
  }

  /** Sends in bands, so that the server copies one while the next is prepared. */
  send(window: number, source: Pixels, area: Rect): void {
    // Whole rows of the surface go in one copy, which beats gathering unless the area is narrow.
    const stride = 2 * area.width > source.stride ? source.stride : area.width;
    const bandHeight = Math.floor(PIXELS_PER_BAND / stride);
    for (let top = 0; top < area.height; top += bandHeight) {
      const band = rect(area.x, area.y + top, area.width, Math.min(bandHeight, area.height - top));
      const bytes = 4 * stride * band.height;
      if (top && this.sendsBandsEarly) this.thread.flush();
      if (this.#used + bytes > SHARED_BYTES) this.sync();
      if (band.width * band.height > FEW_PIXELS && this.#share(source, band, stride))
        this.thread.tell('putShared', window, band, this.#used, stride);
      else this.thread.tell('put', window, band, source.packed(band).slice());
      this.#used += bytes;
    }
  }

  #share(source: Pixels, band: Rect, stride: number): boolean {
    if (this.sharedFile === undefined) return false;
    const rows =
      stride === source.stride ? source.pixels.subarray(band.y * stride + band.x) : source.packed(band);
    const bytes = 4 * ((band.height - 1) * stride + band.width);
    try {
      if (writeSync(this.sharedFile, rows, 0, bytes, this.#used) === bytes) return true;
    } catch {
      // The shared file system is full.
    }
    this.sharedFile = undefined;
    return false;
  }
}
