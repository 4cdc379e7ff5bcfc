// Rounded rectangles: whole pixels, and a smooth mask at each corner. They do not vary with the clip.
import { Cache } from '../values/cache.js';
import type { Color } from '../values/color.js';
import { type Rect, shrink } from '../values/rect.js';
import { clamp, half } from '../values/scalar.js';
import type { GlyphMask } from './glyph-masks.js';
import type { Painter } from './painter.js';

/** In the device's pixels. It keeps the masks small. */
const LARGEST_RADIUS = 127;
/** In place of a thickness: all that lies outside the curve. */
const OUTSIDE = 0;

function cornerMask(radius: number, thickness: number, isRight: boolean, isLower: boolean): GlyphMask {
  const inked: number[] = [];
  for (let y = 0; y < radius; y++) {
    for (let x = 0; x < radius; x++) {
      const distance = Math.hypot(isRight ? x + 0.5 : radius - x - 0.5, isLower ? y + 0.5 : radius - y - 0.5);
      const within = (reach: number): number => (reach > 0 ? clamp(reach - distance + 0.5, 0, 1) : 0);
      const share = thickness === OUTSIDE ? 1 - within(radius) : within(radius) - within(radius - thickness);
      if (share > 0) inked.push(x, y, Math.round(256 * share));
    }
  }
  return { left: 0, top: 0, width: radius, height: radius, inked: Uint16Array.from(inked) };
}

const corners = new Cache(256, (key: number) =>
  [0, 1, 2, 3].map((corner) => cornerMask(key >> 8, key & 0xff, corner % 2 === 1, corner > 1)),
);

/** A rounded rectangle on a painter. Its lines are equally thick on all sides, at any scale. */
export class RoundedBox {
  private constructor(
    private readonly device: Painter,
    private readonly scale: number,
    private readonly area: Rect,
    private readonly wantedRadius: number,
  ) {}

  /** A radius that is too large makes a pill or a disc. */
  static on(painter: Painter, area: Rect, radius: number): RoundedBox {
    const { scale } = painter;
    return new RoundedBox(painter.device, scale, painter.onDevice(area), Math.round(radius * scale));
  }

  get #radius(): number {
    const { width, height } = this.area;
    return Math.max(0, Math.min(this.wantedRadius, half(width), half(height), LARGEST_RADIUS));
  }

  #onDevice(length: number): number {
    return Math.sign(length) * Math.max(1, Math.floor(Math.abs(length) * this.scale + 0.25));
  }

  /** The box whose edge runs that far inside this one's, or outside for a negative `depth`. */
  inset(depth: number): RoundedBox {
    const by = this.#onDevice(depth);
    const radius = this.#radius && this.#radius - by;
    return new RoundedBox(this.device, this.scale, shrink(this.area, by), radius);
  }

  #stampCorners(color: Color, thickness: number): void {
    const { device } = this;
    const { x, y, width, height } = this.area;
    const radius = this.#radius;
    if (!radius) return;
    const masks = corners.get((radius << 8) | Math.min(thickness, radius));
    const [right, bottom] = [x + width - radius, y + height - radius];
    device.stamp(masks[0], x, y, color);
    device.stamp(masks[1], right, y, color);
    device.stamp(masks[2], x, bottom, color);
    device.stamp(masks[3], right, bottom, color);
  }

  fill(color: Color): void {
    const { x, y, width, height } = this.area;
    const radius = this.#radius;
    this.device.fill(color, x + radius, y, width - 2 * radius, radius);
    this.device.fill(color, x, y + radius, width, height - 2 * radius);
    this.device.fill(color, x + radius, y + height - radius, width - 2 * radius, radius);
    this.#stampCorners(color, radius);
  }

  /** A line along the inside of the edge. */
  stroke(color: Color, thickness = 1): void {
    const { x, y, width, height } = this.area;
    const [radius, line] = [this.#radius, this.#onDevice(thickness)];
    if (width <= 0 || height <= 0) return;
    for (const top of [y, y + height - line])
      this.device.fill(color, x + radius, top, width - 2 * radius, line);
    for (const left of [x, x + width - line])
      this.device.fill(color, left, y + radius, line, height - 2 * radius);
    this.#stampCorners(color, line);
  }

  /** The straight part of the line along the top or the bottom. */
  strokeSide(color: Color, side: 'top' | 'bottom'): void {
    const { x, y, width, height } = this.area;
    const [margin, line] = [half(this.#radius + 1), this.#onDevice(1)];
    if (height < line) return;
    this.device.fill(color, x + margin, side === 'top' ? y : y + height - line, width - 2 * margin, line);
  }

  /** Covers all that lies outside it and within the bounds of `outer`. */
  fillAround(color: Color, outer: RoundedBox = this): void {
    const { device, area } = this;
    const { x, y, width, height } = outer.area;
    if (area.width <= 0 || area.height <= 0) return device.fillRect(color, outer.area);
    const [right, bottom] = [area.x + area.width, area.y + area.height];
    device.fill(color, x, y, width, area.y - y);
    device.fill(color, x, bottom, width, y + height - bottom);
    device.fill(color, x, area.y, area.x - x, area.height);
    device.fill(color, right, area.y, x + width - right, area.height);
    this.#stampCorners(color, OUTSIDE);
  }
}
