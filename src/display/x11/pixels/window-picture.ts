import { intersection, type Rect, rect, type Size, union } from '../../../values/rect.js';
import { SentPicture } from '../../changes/sent-picture.js';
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
  #pixmap = 0;
  #sent?: SentPicture;

  constructor(
    private readonly connection: Connection,
    private readonly drawing: Drawing,
    private readonly window: number,
  ) {}

  present(source: Pixels, areas: readonly Rect[], { width, height }: Size): void {
    const { drawing } = this;
    const sent = this.#makeRoom(areas.reduce(union, rect(0, 0, width, height)), source, areas[0]);
    const pixmap = this.#pixmap;
    const { scrolls, fills, pictures } = drawing.sharesMemory
      ? sent.bandsToSend(source, areas)
      : sent.leastToSend(source, areas);
    for (const { from, to } of scrolls) drawing.copy(pixmap, from, pixmap, to);
    for (const [color, parts] of fills) drawing.fill(pixmap, color, parts);
    for (const area of pictures) drawing.put(pixmap, source, area);
    const changed = pictures.concat(
      ...fills.values(),
      scrolls.map(({ to }) => to),
    );
    if (!changed.length) return;
    this.#becomeBackground();
    const box = changed.reduce(union);
    for (const area of areas) {
      const part = intersection(area, box);
      if (part) drawing.copy(pixmap, part, this.window, part);
    }
  }

  /** A server is free to take a copy, so this is said again after each change. */
  #becomeBackground(): void {
    this.connection.send(REQUEST.ChangeWindowAttributes, [
      this.window,
      ATTRIBUTE.backgroundPixmap,
      this.#pixmap,
    ]);
  }

  /** New room starts as the colour in the middle of `sample`, which is likely to be a background. */
  #makeRoom(needed: Size, source: Pixels, sample: Rect): SentPicture {
    const [old, oldPixmap] = [this.#sent, this.#pixmap];
    const whole = rect(0, 0, stepped(needed.width), stepped(needed.height));
    const fits = old && old.size.width >= needed.width && old.size.height >= needed.height;
    if (fits && old.pixels.length <= 4 * whole.width * whole.height) return old;
    const color =
      source.pixels[(sample.y + (sample.height >> 1)) * source.stride + sample.x + (sample.width >> 1)];
    const sent = (this.#sent = new SentPicture(whole, color));
    this.#pixmap = this.drawing.createPixmap(whole.width, whole.height);
    this.drawing.fill(this.#pixmap, color, [whole]);
    if (old) {
      const kept = intersection(whole, { x: 0, y: 0, ...old.size })!;
      this.drawing.copy(oldPixmap, kept, this.#pixmap, kept);
      this.connection.free(REQUEST.FreePixmap, oldPixmap);
      sent.take(old, kept);
    }
    this.#becomeBackground();
    this.drawing.copy(this.#pixmap, whole, this.window, whole);
    return sent;
  }

  free(): void {
    if (this.#sent) this.connection.free(REQUEST.FreePixmap, this.#pixmap);
  }
}
