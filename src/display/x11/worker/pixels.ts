import type { Rect } from '../../../values/rect.js';
import { type Connection, LONGEST_PAYLOAD, promised } from './connection.js';

interface Segment {
  readonly fd: number;
  buffer: Buffer;
}

interface Shm {
  readonly provider: {
    create(size: number): Segment;
    commit(segment: Segment, offset: number, length: number): void;
    destroy(segment: Segment): void;
  } | null;
  AttachFd(
    id: number,
    fd: number,
    readOnly: boolean,
    done: (error: Error | null, result: void) => unknown,
  ): void;
  PutImage(window: number, gc: number, image: object): void;
}

const Z_PIXMAP = 2;

/** Below this many bytes the socket is quicker than shared memory. */
const SMALL = 16 << 10;

/** Moves pixels from the outbox to windows: through shared memory where the server is on this machine. */
export class PixelSender {
  readonly #outbox: Buffer;
  readonly gc: number;
  #shared?: { shm: Shm; segment: Segment; id: number };

  constructor(
    private readonly connection: Connection,
    outbox: SharedArrayBuffer,
  ) {
    const { screen, setup } = connection;
    const isUsual = screen.depths[screen.root_depth]?.[screen.root_visual]?.red_mask === 0xff0000;
    if (!isUsual || setup.format[screen.root_depth]?.bits_per_pixel !== 32 || setup.image_byte_order) {
      throw new Error(`its screen has depth ${screen.root_depth}, and only 24-bit true colour is supported`);
    }
    this.#outbox = Buffer.from(outbox);
    this.gc = connection.client.AllocID();
    connection.send('CreateGC', this.gc, connection.root, { graphicsExposures: 0 });
  }

  async start(): Promise<void> {
    const shm = await this.connection.extension<Shm>('shm');
    if (!shm?.provider) return;
    let segment: Segment | undefined;
    try {
      const { fd } = (segment = shm.provider.create(this.#outbox.length));
      segment.buffer = this.#outbox;
      const id = this.connection.client.AllocID();
      await promised<void>((done) => shm.AttachFd(id, fd, true, done));
      this.#shared = { shm, segment, id };
    } catch {
      // A forwarded or sandboxed server refuses; the socket then carries everything.
      if (segment) shm.provider.destroy(segment);
    }
  }

  put(window: number, area: Rect, offset: number): void {
    const { x, y, width, height } = area;
    const depth = this.connection.screen.root_depth;
    if (4 * width * height > SMALL && this.#putShared(window, area, offset)) return;
    const rowsAtOnce = Math.floor(LONGEST_PAYLOAD / (4 * width));
    for (let top = 0; top < height; top += rowsAtOnce) {
      const rows = Math.min(rowsAtOnce, height - top);
      const data = this.#outbox.subarray(offset + 4 * width * top, offset + 4 * width * (top + rows));
      this.connection.send('PutImage', Z_PIXMAP, window, this.gc, width, rows, x, y + top, 0, depth, data);
    }
  }

  #putShared(window: number, { x, y, width, height }: Rect, offset: number): boolean {
    if (!this.#shared) return false;
    const { shm, segment, id } = this.#shared;
    try {
      shm.provider?.commit(segment, offset, 4 * width * height);
    } catch {
      return false; // The shared file system is full.
    }
    const size = { totalWidth: width, totalHeight: height, srcWidth: width, srcHeight: height };
    const format = { depth: this.connection.screen.root_depth, format: Z_PIXMAP };
    shm.PutImage(window, this.gc, {
      ...size,
      ...format,
      srcX: 0,
      srcY: 0,
      dstX: x,
      dstY: y,
      shmseg: id,
      offset,
    });
    return true;
  }

  close(): void {
    this.#shared?.shm.provider?.destroy(this.#shared.segment);
  }
}
