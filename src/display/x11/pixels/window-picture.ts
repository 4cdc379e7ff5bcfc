import { intersection, type Rect, rect, type Size, union } from '../../../values/rect.js';
import { type Changes, SentPicture } from '../../changes/sent-picture.js';
import type { Pixels } from '../../display.js';
import type { Connection } from '../wire/connection.js';
import { ATTRIBUTE, REQUEST } from '../wire/protocol.js';
import type { Drawing } from './drawing.js';

/** Sizes go up in steps, so that dragging a window's edge does not allocate at each pixel. */
const STEP = 128;

function stepped(length: number): number {
  return Math.ceil(length / STEP) * STEP;
}

/**
 * A window's pixels, kept on the server in a pixmap. That is the window's background, so the server itself paints
 * what is uncovered or shown again, even while the program is busy.
 */
export class WindowPicture {
  #pixmap?: { readonly id: number; readonly area: Rect };
  /** Our copy of the pixmap. With shared memory there is none, since comparing costs more than sending. */
  #sent?: SentPicture;

  constructor(
    private readonly connection: Connection,
    private readonly drawing: Drawing,
    private readonly window: number,
  ) {}

  present(source: Pixels, areas: readonly Rect[], { width, height }: Size): void {
    const { drawing } = this;
    if (drawing.sharesMemory) this.#sent = undefined;
    const pixmap = this.#pixmapFor(areas.reduce(union, rect(0, 0, width, height)), source, areas[0]);
    if (!this.#sent) for (const area of areas) drawing.put(pixmap, source, area);
    else if (!this.#draw(pixmap, source, this.#sent.changesTo(source, areas))) return;
    this.#show(pixmap, areas);
  }

  /** Returns whether there was anything to draw. */
  #draw(pixmap: number, source: Pixels, { scrolls, fills, pictures }: Changes): boolean {
    for (const { from, to } of scrolls) this.drawing.copy(pixmap, from, pixmap, to);
    for (const [color, parts] of fills) this.drawing.fill(pixmap, color, parts);
    for (const area of pictures) this.drawing.put(pixmap, source, area);
    return scrolls.length + fills.size + pictures.length > 0;
  }

  /** A server is free to take a copy of a background, so it is set again after each change. */
  #show(pixmap: number, areas: readonly Rect[]): void {
    this.connection.send(REQUEST.ChangeWindowAttributes, [this.window, ATTRIBUTE.backgroundPixmap, pixmap]);
    for (const area of areas) this.drawing.copy(pixmap, area, this.window, area);
  }

  /** New room starts as the colour in the middle of `sample`, which is likely to be a background. */
  #pixmapFor(needed: Size, source: Pixels, sample: Rect): number {
    const { drawing } = this;
    const [old, oldSent] = [this.#pixmap, this.#sent];
    const area = rect(0, 0, stepped(needed.width), stepped(needed.height));
    const fits = old && old.area.width >= needed.width && old.area.height >= needed.height;
    if (fits && old.area.width * old.area.height <= 4 * area.width * area.height) return old.id;
    const color =
      source.pixels[(sample.y + (sample.height >> 1)) * source.stride + sample.x + (sample.width >> 1)];
    const id = drawing.createPixmap(area.width, area.height);
    this.#pixmap = { id, area };
    this.#sent = drawing.sharesMemory ? undefined : new SentPicture(area, color);
    drawing.fill(id, color, [area]);
    if (old) {
      const kept = intersection(area, old.area)!;
      drawing.copy(old.id, kept, id, kept);
      this.connection.free(REQUEST.FreePixmap, old.id);
      if (oldSent) this.#sent?.take(oldSent, kept);
    }
    this.#show(id, [area]);
    return id;
  }

  free(): void {
    if (this.#pixmap) this.connection.free(REQUEST.FreePixmap, this.#pixmap.id);
  }
}
