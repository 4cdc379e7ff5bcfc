// All that a viewer needs to show the program as it is now, so that a tab can come or come back at any time.
import { intersection, type Rect, rect, type Size, union } from '../../../values/rect.js';
import { SentPicture } from '../../changes/sent-picture.js';
import type { WindowId } from '../../display.js';
import type { Box, ChangesMessage, PixelsMessage, ToViewer } from '../protocol.js';

type Notice = Exclude<ToViewer, PixelsMessage>;

/** A later message replaces an earlier one with the same key. */
function keyOf(message: Notice): string {
  return 'id' in message ? `${message.type} ${message.id}` : message.type;
}

function forgetWindow(notices: Map<string, Notice>, id: WindowId): void {
  for (const type of ['window', 'tree']) notices.delete(`${type} ${id}`);
}

function hasSameSize(a: { size: Size }, b: { size: Size }): boolean {
  return a.size.width === b.size.width && a.size.height === b.size.height;
}

function copyRows(from: PixelsMessage, to: PixelsMessage, { x, y, width, height }: Rect): void {
  const offset = ({ area }: PixelsMessage, row: number): number =>
    4 * ((row - area.y) * area.width + x - area.x);
  for (let row = y; row < y + height; row++) {
    to.data.set(from.data.subarray(offset(from, row), offset(from, row) + 4 * width), offset(to, row));
  }
}

function blank(like: PixelsMessage, area: Rect): PixelsMessage {
  return { ...like, area, data: new Uint8Array(4 * area.width * area.height) };
}

function boxOf({ x, y, width, height }: Rect): Box {
  return [x, y, width, height];
}

/** Makes `sent` the same as `whole` within `area`, and says how. */
function messageFor(sent: SentPicture, whole: PixelsMessage, area: Rect): ChangesMessage {
  const { id, scale, size } = whole;
  const source = { pixels: new Int32Array(whole.data.buffer), stride: size.width };
  const { scrolls, fills, pictures } = sent.changesTo(source, [area]);
  const parts = pictures.map((picture) => blank(whole, picture));
  for (const part of parts) copyRows(whole, part, part.area);
  const cssColor = (pixel: number): string => `#${Buffer.from(Int32Array.of(pixel).buffer).toString('hex')}`;
  return {
    ...{ type: 'changes', id, scale, size },
    scrolls: scrolls.map(({ from, to }) => [boxOf({ ...to, ...from }), boxOf(to)]),
    fills: Object.fromEntries([...fills].map(([pixel, areas]) => [cssColor(pixel), areas.map(boxOf)])),
    pictures: pictures.map(boxOf),
    data: Buffer.concat(parts.map(({ data }) => data)),
  };
}

export class Scene {
  readonly notices = new Map<string, Notice>();
  /** The whole of each window. */
  readonly pictures = new Map<WindowId, PixelsMessage>();

  apply(message: ToViewer): void {
    if (message.type === 'pixels') {
      const { id, size } = message;
      let picture = this.pictures.get(id);
      if (!picture || !hasSameSize(picture, message) || picture.scale !== message.scale) {
        picture = blank(message, rect(0, 0, size.width, size.height));
        this.pictures.set(id, picture);
      }
      copyRows(message, picture, message.area);
    } else if (message.type === 'gone') {
      forgetWindow(this.notices, message.id);
      this.pictures.delete(message.id);
    } else if (['window', 'tree', 'grab'].includes(message.type)) {
      this.notices.set(keyOf(message), message);
    }
  }
}

/** What one viewer has yet to get. It merges, so it never holds more than the scene does. */
export class Backlog {
  readonly #notices: Map<string, Notice>;
  readonly #damage = new Map<WindowId, Rect>();
  readonly #sent = new Map<WindowId, SentPicture>();
  /** The windows that the viewer has been told of. */
  readonly #known = new Set<WindowId>();

  constructor(private readonly scene: Scene) {
    this.#notices = new Map(scene.notices);
    for (const [id, { area }] of scene.pictures) this.#damage.set(id, area);
  }

  add(message: ToViewer): void {
    if (message.type === 'pixels') {
      this.#damage.set(message.id, union(message.area, this.#damage.get(message.id) ?? message.area));
      return;
    }
    if (message.type === 'gone') {
      forgetWindow(this.#notices, message.id);
      this.#damage.delete(message.id);
      this.#sent.delete(message.id);
      if (!this.#known.delete(message.id)) return;
    }
    this.#notices.set(keyOf(message), message);
  }

  /** Empties it. Windows come first, since the other messages refer to them. */
  take(): { notices: Notice[]; pictures: ChangesMessage[] } {
    const notices = [...this.#notices.values()].sort(
      (a, b) => Number(b.type === 'window') - Number(a.type === 'window'),
    );
    for (const notice of notices) if (notice.type === 'window') this.#known.add(notice.id);
    const pictures = [...this.#damage].flatMap(([id, damaged]) => {
      const whole = this.scene.pictures.get(id);
      const area = whole && intersection(damaged, whole.area);
      if (!area) return [];
      let sent = this.#sent.get(id);
      // A canvas is transparent at first, and again when its size changes.
      if (!sent || !hasSameSize(sent, whole)) this.#sent.set(id, (sent = new SentPicture(whole.size, 0)));
      return [messageFor(sent, whole, area)];
    });
    this.#notices.clear();
    this.#damage.clear();
    return { notices, pictures };
  }
}
