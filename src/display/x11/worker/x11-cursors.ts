import { CURSOR_NAMES } from '../../../values/cursor.js';
import type { Xbm } from '../../../values/xbm.js';
import type { CursorData } from '../messages.js';
import type { Connection } from './connection.js';

const MOST_CURSORS = 64;
const POINTS_AT_ONCE = 4096;

function rgb([R, G, B]: readonly number[] = [0, 0, 0]): object {
  return { R, G, B };
}

/** Makes the server's cursors, and keeps the recent ones. */
export class Cursors {
  readonly #made = new Map<string, number>();
  #font?: number;

  constructor(private readonly connection: Connection) {}

  idOf(cursor: CursorData): number {
    const key = JSON.stringify(cursor);
    let id = this.#made.get(key);
    if (id === undefined) {
      if (this.#made.size >= MOST_CURSORS) {
        // A window that shows one keeps it alive on the server.
        for (const old of this.#made.values()) this.connection.send('FreeCursor', old);
        this.#made.clear();
      }
      this.#made.set(key, (id = this.#make(cursor)));
    }
    return id;
  }

  #make({ shape, foreground, background }: CursorData): number {
    const { connection } = this;
    const id = connection.client.AllocID();
    const colors = [rgb(foreground), rgb(background)];
    if (typeof shape === 'string') {
      if (!this.#font) connection.send('OpenFont', (this.#font = connection.client.AllocID()), 'cursor');
      // In the cursor font, each shape is followed by its outline.
      const glyph = 2 * CURSOR_NAMES.indexOf(shape);
      connection.send(
        'CreateGlyphCursor',
        id,
        this.#font,
        this.#font,
        glyph,
        background ? glyph + 1 : glyph,
        ...colors,
      );
    } else {
      const pixmaps = [shape.source, shape.mask].map((bitmap) => this.#pixmapOf(bitmap));
      connection.send(
        'CreateCursor',
        id,
        ...pixmaps,
        ...colors,
        shape.source.hotSpot?.x,
        shape.source.hotSpot?.y,
      );
      for (const pixmap of pixmaps) connection.send('FreePixmap', pixmap);
    }
    return id;
  }

  /** Drawing the points spares us the server's bit order and padding. */
  #pixmapOf({ width, height, bits }: Xbm): number {
    const { connection } = this;
    const [pixmap, gc] = [connection.client.AllocID(), connection.client.AllocID()];
    connection.send('CreatePixmap', pixmap, connection.root, 1, width, height);
    connection.send('CreateGC', gc, pixmap, { foreground: 0 });
    connection.send('PolyFillRectangle', pixmap, gc, [0, 0, width, height]);
    connection.send('ChangeGC', gc, { foreground: 1 });
    const points = [...bits].flatMap((bit, at) => (bit ? [at % width, Math.floor(at / width)] : []));
    for (let at = 0; at < points.length; at += 2 * POINTS_AT_ONCE) {
      connection.send('PolyPoint', 0, pixmap, gc, points.slice(at, at + 2 * POINTS_AT_ONCE));
    }
    connection.send('FreeGC', gc);
    return pixmap;
  }
}
