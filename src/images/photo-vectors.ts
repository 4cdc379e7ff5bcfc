import type { Painter } from '../paint/painter.js';
import { LONGEST_IMAGE_SIDE, type Raster } from '../paint/raster.js';
import { type Art, group } from '../paint/vector-art.js';
import { canRender, render } from '../paint/vector-painting.js';
import { rect, type Size } from '../values/rect.js';

/** The outlines that a photo's pixels were made from, which a dense screen shows in their place. */
export class PhotoVectors {
  #scale?: number;
  #sharp?: Raster;

  constructor(
    private readonly art: Art,
    private readonly size: Size,
  ) {}

  #renderAt(scale: number): Raster | undefined {
    const [width, height] = [this.size.width, this.size.height].map((side) => Math.ceil(side * scale));
    const art = group([this.art], { matrix: [scale, 0, 0, scale, 0, 0] });
    const fits = Math.max(width, height) <= LONGEST_IMAGE_SIDE && canRender(art, width, height);
    return fits ? render(art, width, height) : undefined;
  }

  /** Returns false, and draws nothing, where the photo's own pixels have to do. */
  draw(painter: Painter, x: number, y: number): boolean {
    if (painter.scale === 1) return false;
    if (painter.scale !== this.#scale) {
      this.release();
      this.#sharp = this.#renderAt(painter.scale);
      this.#scale = painter.scale;
    }
    if (!this.#sharp) return false;
    const corner = painter.onDevice(rect(x, y, 0, 0));
    painter.device.image(this.#sharp, corner.x, corner.y);
    return true;
  }

  release(): void {
    this.#sharp?.changed();
  }
}
