import { type Cursor, CURSOR_NAMES } from '../../values/cursor.js';
import type { Xbm } from '../../values/xbm.js';
import type { Connection } from './wire/connection.js';
import { GC_FOREGROUND, pair, REQUEST } from './wire/protocol.js';

const MOST_CURSORS = 64;
const POINTS_AT_ONCE = 4000;
const FONT = Buffer.from('cursor');

/** Makes the server's cursors, and keeps the recent ones. */
export class Cursors {
  readonly #made = new Map<string, number>();
  #font?: number;

  constructor(private readonly connection: Connection) {}

  idOf(cursor: Cursor): number {
    const key = JSON.stringify([cursor.shape, cursor.foreground.wide, cursor.background?.wide]);
    let id = this.#made.get(key);
    if (id === undefined) {
      if (this.#made.size >= MOST_CURSORS) {
        // A window that shows one keeps it alive on the server.
        for (const old of this.#made.values()) this.connection.free(REQUEST.FreeCursor, old);
        this.#made.clear();
      }
      this.#made.set(key, (id = this.#make(cursor)));
    }
    return id;
  }

  #make({ shape, foreground, background }: Cursor): number {
    const { connection } = this;
    const id = connection.newId();
    const levels = [...foreground.wide, ...(background?.wide ?? [0, 0, 0])];
    const colors = [0, 2, 4].map((at) => pair(levels[at], levels[at + 1]));
    if (typeof shape === 'string') {
      if (!this.#font)
        connection.send(REQUEST.OpenFont, [(this.#font = connection.newId()), FONT.length], 0, FONT);
      // In the cursor font, each shape is followed by its outline.
      const glyph = 2 * CURSOR_NAMES.indexOf(shape);
      const glyphs = pair(glyph, background ? glyph + 1 : glyph);
      connection.send(REQUEST.CreateGlyphCursor, [id, this.#font, this.#font, glyphs, ...colors]);
    } else {
      const pixmaps = [shape.source, shape.mask].map((bitmap) => this.#pixmapOf(bitmap));
      const { x, y } = shape.source.hotSpot ?? { x: 0, y: 0 };
      connection.send(REQUEST.CreateCursor, [id, ...pixmaps, ...colors, pair(x, y)]);
      for (const pixmap of pixmaps) connection.free(REQUEST.FreePixmap, pixmap);
    }
    return id;
  }

  /** Drawing the points spares us the server's bit order and padding. */
  #pixmapOf({ width, height, bits }: Xbm): number {
    const { connection } = this;
    const [pixmap, gc] = [connection.newId(), connection.newId()];
    connection.send(REQUEST.CreatePixmap, [pixmap, connection.root, pair(width, height)], 1);
    connection.send(REQUEST.CreateGC, [gc, pixmap, GC_FOREGROUND, 0]);
    connection.send(REQUEST.PolyFillRectangle, [pixmap, gc, pair(0, 0), pair(width, height)]);
    connection.send(REQUEST.ChangeGC, [gc, GC_FOREGROUND, 1]);
    const points = [...bits].flatMap((bit, at) => (bit ? [pair(at % width, Math.floor(at / width))] : []));
    for (let at = 0; at < points.length; at += POINTS_AT_ONCE)
      connection.send(REQUEST.PolyPoint, [pixmap, gc, ...points.slice(at, at + POINTS_AT_ONCE)]);
    connection.free(REQUEST.FreeGC, gc);
    return pixmap;
  }
}
