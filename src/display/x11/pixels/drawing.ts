// The three things that are drawn on a server: copies, rectangles and pictures.
import { type Point, type Rect, rect } from '../../../values/rect.js';
import type { Pixels } from '../../display.js';
import type { Connection } from '../wire/connection.js';
import { GC_FOREGROUND, pair, REQUEST } from '../wire/protocol.js';
import { PixelFormat } from './pixel-format.js';
import { SharedMemory } from './shared-memory.js';

const Z_PIXMAP = 2;
const GC_EXPOSURES = 1 << 16;
const SHARED_PUT_IMAGE = 3;
/** For fewer pixels than this the socket is quicker than shared memory. */
const FEW_PIXELS = 1 << 13;
/** A large picture goes in bands, so that the server copies one while the next is written. */
const PIXELS_PER_BAND = 1 << 17;
const MOST_RECTANGLES = 2000;

export class Drawing {
  readonly #format: PixelFormat;
  readonly #gc: number;
  readonly #depth: number;
  /** Null until it has been tried. */
  #memory: SharedMemory | undefined | null = null;

  constructor(private readonly connection: Connection) {
    this.#format = new PixelFormat(connection.setup.visual);
    this.#depth = connection.setup.visual.depth;
    this.#gc = connection.newId();
    connection.send(REQUEST.CreateGC, [this.#gc, connection.root, GC_EXPOSURES, 0]);
  }

  /** Whether pictures cost next to nothing to send. */
  get sharesMemory(): boolean {
    if (this.#memory === null && this.#format.isOurs && this.connection.line.writeWithFile)
      this.#memory = SharedMemory.attach(this.connection);
    return Boolean(this.#memory);
  }

  createPixmap(width: number, height: number): number {
    const id = this.connection.newId();
    this.connection.send(REQUEST.CreatePixmap, [id, this.connection.root, pair(width, height)], this.#depth);
    return id;
  }

  copy(source: number, from: Point, target: number, { x, y, width, height }: Rect): void {
    const fields = [source, target, this.#gc, pair(from.x, from.y), pair(x, y), pair(width, height)];
    this.connection.send(REQUEST.CopyArea, fields);
  }

  fill(target: number, color: number, areas: readonly Rect[]): void {
    this.connection.send(REQUEST.ChangeGC, [this.#gc, GC_FOREGROUND, this.#format.pixelOf(color)]);
    for (let at = 0; at < areas.length; at += MOST_RECTANGLES) {
      const fields = [target, this.#gc];
      for (const { x, y, width, height } of areas.slice(at, at + MOST_RECTANGLES))
        fields.push(pair(x, y), pair(width, height));
      this.connection.send(REQUEST.PolyFillRectangle, fields);
    }
  }

  put(target: number, source: Pixels, area: Rect): void {
    if (!this.#memory || area.width * area.height <= FEW_PIXELS)
      return this.#putBySocket(target, source, area);
    // Whole rows of the surface go in one copy, which beats gathering unless the area is narrow.
    const stride = 2 * area.width > source.stride ? source.stride : area.width;
    for (const band of bandsOf(area, PIXELS_PER_BAND / stride)) {
      const { x, y, width, height } = band;
      const start = y * stride + x;
      const offset = this.#memory.write(
        stride === source.stride
          ? source.pixels.subarray(start, start + (height - 1) * stride + width)
          : source.packed(band),
      );
      if (offset === undefined) return this.#putBySocket(target, source, area);
      const place = [pair(stride, height), pair(0, 0), pair(width, height), pair(x, y)];
      const fields = [target, this.#gc, ...place, this.#depth | (Z_PIXMAP << 8), this.#memory.id, offset];
      this.connection.send(this.#memory.opcode, fields, SHARED_PUT_IMAGE);
      if (y + height < area.y + area.height) this.connection.flush();
    }
    return undefined;
  }

  #putBySocket(target: number, source: Pixels, area: Rect): void {
    for (const band of bandsOf(area, this.connection.longestPayload / this.#format.bytesPerRow(area.width))) {
      const fields = [
        target,
        this.#gc,
        pair(band.width, band.height),
        pair(band.x, band.y),
        this.#depth << 8,
      ];
      const image = this.#format.image(source.packed(band), band.width);
      this.connection.send(REQUEST.PutImage, fields, Z_PIXMAP, image);
    }
  }

  close(): void {
    this.#memory?.close();
    this.#memory = undefined;
  }
}

function bandsOf({ x, y, width, height }: Rect, mostRows: number): Rect[] {
  const bands: Rect[] = [];
  const rows = Math.max(1, Math.floor(mostRows));
  for (let top = 0; top < height; top += rows)
    bands.push(rect(x, y + top, width, Math.min(rows, height - top)));
  return bands;
}
