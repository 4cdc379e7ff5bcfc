// The items that show an image or a bitmap.
import type { ImageSlot } from '../../../core/image.js';
import { bitmap, image } from '../../../core/options/app-option-types.js';
import { type Color, LINE_CONTRAST, WHITE } from '../../../values/color.js';
import { type Inputs, option } from '../../../values/option-table.js';
import { color } from '../../../values/option-types.js';
import type { Xbm } from '../../../values/xbm.js';
import type { Scene } from '../drawing/mark-painting.js';
import type { Box } from '../model/plane-geometry.js';
import type { PostScript } from '../postscript/writer.js';
import { anchorOptions, itemOptions, paint } from './item-options.js';
import { anchoredBox, Item } from './item.js';

export const imageItemOptions = {
  ...itemOptions,
  ...anchorOptions,
  /** `image` while the item is under the pointer. */
  activeimage: option(image, undefined),
  /** `image` while the item is disabled. */
  disabledimage: option(image, undefined),
  /** The image to show. The item follows its changes. */
  image: option(image, undefined),
};

/**
 * The options of an image on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasImageOptions extends Inputs<typeof imageItemOptions> {}

export class ImageItem extends Item<typeof imageItemOptions> {
  get #image(): ImageSlot | undefined {
    return this.look(this.values.image, this.values.activeimage, this.values.disabledimage);
  }

  protected measure(): Box | undefined {
    const shown = this.#image;
    return shown?.width && shown.height ? anchoredBox(this.coords, this.values.anchor, shown) : undefined;
  }

  draw({ painter, origin }: Scene): void {
    const { x1, y1 } = this.bounds as Box;
    this.#image?.draw(painter, x1 - origin.x, y1 - origin.y, this.host.paperUnder(this));
  }

  /** What is written on a picture was made to be read as classic draws it. */
  override colorAt(x: number, y: number): Color | undefined {
    return this.distanceTo(x, y, 1) === 0 ? WHITE : undefined;
  }

  print(script: PostScript): void {
    const content = this.#image?.content;
    if (content) script.image(content.toRaster(), this.bounds as Box);
  }
}

export const bitmapItemOptions = {
  ...itemOptions,
  ...anchorOptions,
  /** `background` while the item is under the pointer. */
  activebackground: option(paint, undefined),
  /** `bitmap` while the item is under the pointer. */
  activebitmap: option(bitmap, undefined),
  /** `foreground` while the item is under the pointer. */
  activeforeground: option(paint, undefined),
  /** The colour of the bitmap's clear pixels. If empty, they are transparent. */
  background: option(paint, undefined),
  /** The bitmap to show. */
  bitmap: option(bitmap, undefined),
  /** `background` while the item is disabled. */
  disabledbackground: option(paint, undefined),
  /** `bitmap` while the item is disabled. */
  disabledbitmap: option(bitmap, undefined),
  /** `foreground` while the item is disabled. */
  disabledforeground: option(paint, undefined),
  /** The colour of the bitmap's set pixels. */
  foreground: option(color, 'black'),
};

/**
 * The options of a bitmap on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasBitmapOptions extends Inputs<typeof bitmapItemOptions> {}

export class BitmapItem extends Item<typeof bitmapItemOptions> {
  get #bitmap(): Xbm | undefined {
    return this.look(this.values.bitmap, this.values.activebitmap, this.values.disabledbitmap);
  }

  get #colors(): [foreground: Color, background: Color | undefined] {
    const { values } = this;
    return [
      this.look(values.foreground, values.activeforeground, values.disabledforeground),
      this.look(values.background, values.activebackground, values.disabledbackground),
    ];
  }

  protected measure(): Box | undefined {
    return this.#bitmap && anchoredBox(this.coords, this.values.anchor, this.#bitmap);
  }

  draw({ painter, origin }: Scene): void {
    const { x1, y1 } = this.bounds as Box;
    const [foreground, background] = this.#colors;
    const ink = (background ?? this.host.paperUnder(this)).legible(foreground, LINE_CONTRAST);
    painter.bitmap(this.#bitmap as Xbm, x1 - origin.x, y1 - origin.y, ink, background);
  }

  print(script: PostScript): void {
    script.bitmap(this.#bitmap as Xbm, this.bounds as Box, ...this.#colors);
  }
}
