import type { ImageSpec } from '../../core/image.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Size } from '../../values/rect.js';
import { clamp, half } from '../../values/scalar.js';
import type { ColorSpec } from '../../values/typing.js';
import type { FontSpec } from '../../core/fonts/font.js';
import type { Canvas } from '../../widgets/canvas/canvas.js';

interface Icon {
  readonly name: string;
  readonly imageId: number;
  readonly textId: number;
}

const MARGIN = 3;
const GAP = 4;

/** The canvas of an IconList: pictures beside names, in columns of equal width. */
export class IconSheet {
  readonly icons: Icon[] = [];
  perColumn = 1;
  #cell: Size = { width: 1, height: 1 };

  constructor(readonly canvas: Canvas) {}

  add(image: ImageSpec, name: string, look: { font?: FontSpec; fill?: ColorSpec }): void {
    const { canvas } = this;
    const imageId = canvas.createImage(0, 0, { image, anchor: 'nw', tags: 'icon' });
    const textId = canvas.createText(0, 0, { text: name, anchor: 'nw', tags: 'text', ...look });
    this.icons.push({ name, imageId, textId });
  }

  clear(): void {
    this.canvas.delete('all');
    this.icons.length = 0;
  }

  #sizeOf(id: number): Size {
    const [left = 0, top = 0, right = 0, bottom = 0] = this.canvas.bbox(id);
    return { width: right - left, height: bottom - top };
  }

  arrange(): void {
    const { canvas, icons } = this;
    const sizes = icons.map(({ imageId, textId }) => [this.#sizeOf(imageId), this.#sizeOf(textId)]);
    const largest = (part: 0 | 1, side: keyof Size): number =>
      sizes.reduce((most, each) => Math.max(most, each[part][side]), 0);
    const indent = largest(0, 'width') + GAP;
    const [width, height] = [
      indent + largest(1, 'width') + GAP,
      Math.max(largest(0, 'height'), largest(1, 'height')) + 2,
    ];
    const room = peerOf(canvas).isMapped ? canvas.height() : canvas.reqheight();
    this.#cell = { width, height };
    this.perColumn = Math.max(1, Math.floor((room - MARGIN) / height));
    icons.forEach(({ imageId, textId }, at) => {
      const [x, y] = this.#cornerOf(at);
      canvas.coords(imageId, x, y + half(height - sizes[at][0].height));
      canvas.coords(textId, x + indent, y + half(height - sizes[at][1].height));
    });
    canvas.configure({ scrollregion: [MARGIN, MARGIN, this.#right, room - 2 * MARGIN] });
  }

  get #right(): number {
    return 2 * MARGIN + Math.ceil(this.icons.length / this.perColumn) * this.#cell.width;
  }

  #cornerOf(index: number): [x: number, y: number] {
    const [{ width, height }, { perColumn }] = [this.#cell, this];
    return [2 * MARGIN + Math.floor(index / perColumn) * width, MARGIN + (index % perColumn) * height];
  }

  /** The icon nearest to a point of the window. */
  nearest(x: number, y: number): number {
    const column = Math.floor((this.canvas.canvasx(x) - 2 * MARGIN) / this.#cell.width);
    const row = clamp(
      Math.floor((this.canvas.canvasy(y) - MARGIN) / this.#cell.height),
      0,
      this.perColumn - 1,
    );
    return clamp(Math.max(0, column) * this.perColumn + row, 0, this.icons.length - 1);
  }

  see(index: number): void {
    const { canvas } = this;
    const [[x], left, room] = [this.#cornerOf(index), canvas.canvasx(MARGIN), canvas.width() - 2 * MARGIN];
    const wanted = Math.min(x - MARGIN, Math.max(left, x + this.#cell.width - room));
    if (wanted !== left) canvas.xview('moveto', (wanted - MARGIN) / (this.#right - MARGIN));
  }

  mark(indices: Iterable<number>, fill: ColorSpec): void {
    const { canvas } = this;
    canvas.delete('selection');
    for (const index of indices) {
      const box = canvas.bbox(this.icons[index].textId);
      if (box.length)
        canvas.lower(canvas.createRectangle(...box, { fill, outline: fill, tags: 'selection' }));
    }
  }
}
