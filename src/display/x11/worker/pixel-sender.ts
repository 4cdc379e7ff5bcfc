import { intersection, type Rect, union } from '../../../values/rect.js';
import { type ExpressLine, SHARED_BYTES } from '../messages.js';
import { type Connection, LONGEST_PAYLOAD, promised } from './connection.js';

interface Segment {
  readonly fd: number;
}

interface Shm {
  readonly majorOpcode: number;
  readonly provider: {
    create(size: number): Segment;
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

/** Moves pixels to windows: through shared memory where the server is on this machine. */
export class PixelSender {
  readonly gc: number;
  #shared?: { shm: Shm; segment: Segment; id: number };
  /** The last area sent, with its bands joined, and the number of its first request. */
  #last?: { window: number; area: Rect; since: number };

  constructor(private readonly connection: Connection) {
    const { screen, setup } = connection;
    const isUsual = screen.depths[screen.root_depth]?.[screen.root_visual]?.red_mask === 0xff0000;
    if (!isUsual || setup.format[screen.root_depth]?.bits_per_pixel !== 32 || setup.image_byte_order) {
      throw new Error(`its screen has depth ${screen.root_depth}, and only 24-bit true colour is supported`);
    }
    this.gc = connection.client.AllocID();
    connection.send('CreateGC', this.gc, connection.root, { graphicsExposures: 0 });
  }

  /** Gives the descriptor of the shared memory, if there can be any. */
  async start(): Promise<number | undefined> {
    const shm = await this.connection.extension<Shm>('shm');
    if (!shm?.provider) return undefined;
    let segment: Segment | undefined;
    try {
      const { fd } = (segment = shm.provider.create(SHARED_BYTES));
      const id = this.connection.client.AllocID();
      await promised<void>((done) => shm.AttachFd(id, fd, true, done));
      this.#shared = { shm, segment, id };
      return fd;
    } catch {
      // A forwarded or sandboxed server refuses; the socket then carries everything.
      if (segment) shm.provider.destroy(segment);
      return undefined;
    }
  }

  /** What another connection needs to send pixels as this one does. */
  get facts(): Omit<ExpressLine, 'fd'> {
    const shared = this.#shared && { opcode: this.#shared.shm.majorOpcode, segment: this.#shared.id };
    return { gc: this.gc, depth: this.connection.screen.root_depth, shared };
  }

  #note(window: number, area: Rect): void {
    const last = this.#last?.window === window ? this.#last : undefined;
    const isNextBand =
      last?.area.x === area.x && last.area.width === area.width && last.area.y + last.area.height === area.y;
    this.#last = isNextBand
      ? { ...last, area: union(last.area, area) }
      : { window, area, since: this.connection.client.seq_num + 1 };
  }

  /** Whether an area that was exposed by request number `exposedAt` has been sent since, as it is after mapping. */
  hasRepainted(window: number, area: Rect, exposedAt: number): boolean {
    const last = this.#last;
    const covered =
      last?.window === window && last.since > exposedAt ? intersection(last.area, area) : undefined;
    return covered?.width === area.width && covered.height === area.height;
  }

  put(window: number, area: Rect, pixels: Int32Array): void {
    const { x, y, width, height } = area;
    const depth = this.connection.screen.root_depth;
    const rowsAtOnce = Math.floor(LONGEST_PAYLOAD / (4 * width));
    this.#note(window, area);
    for (let top = 0; top < height; top += rowsAtOnce) {
      const rows = Math.min(rowsAtOnce, height - top);
      const data = Buffer.from(pixels.buffer, pixels.byteOffset + 4 * width * top, 4 * width * rows);
      this.connection.send('PutImage', Z_PIXMAP, window, this.gc, width, rows, x, y + top, 0, depth, data);
    }
  }

  putShared(window: number, area: Rect, offset: number, stride: number): void {
    const { x, y, width, height } = area;
    this.#note(window, area);
    this.#shared?.shm.PutImage(window, this.gc, {
      totalWidth: stride,
      totalHeight: height,
      srcX: 0,
      srcY: 0,
      srcWidth: width,
      srcHeight: height,
      dstX: x,
      dstY: y,
      depth: this.connection.screen.root_depth,
      format: Z_PIXMAP,
      shmseg: this.#shared.id,
      offset,
    });
  }

  close(): void {
    this.#shared?.shm.provider?.destroy(this.#shared.segment);
  }
}
