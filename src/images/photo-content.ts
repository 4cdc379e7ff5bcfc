import { toPeer } from '../core/tree/handle.js';
import type { App } from '../core/application/app.js';
import type { ImageContent } from '../core/image.js';
import type { Painter } from '../paint/painter.js';
import { checkImageSize, Raster } from '../paint/raster.js';
import type { Configurable, Configuration } from '../values/configuration.js';
import { type Inputs, option, OptionTable } from '../values/option-table.js';
import { integer, type OptionType, real, text } from '../values/option-types.js';
import { type Point, type Rect, rect, type Size } from '../values/rect.js';
import { textOf, toNumber } from '../values/scalar.js';
import type { ReadsAs } from '../values/typing.js';
import type { Decoded } from './formats/format.js';
import { readPictureData, readPictureFile } from './formats/index.js';
import { ImageConfiguration, imageData, optionalText } from './image-content.js';
import { PhotoVectors } from './photo-vectors.js';
import type { Block } from './pixel-blocks.js';
import { PixelStore } from './pixel-store.js';
import { toned } from './tone.js';

const exponent: typeof real = { parse: (value) => (toNumber(value) > 0 ? toNumber(value) : 1) };

const formatWords = optionalText as OptionType<
  string | readonly (string | number)[] | ReadsAs<string | undefined>,
  string | undefined
>;

export const photoOptions = {
  /** The contents of an image file: its bytes, their base64, or its text. */
  data: option(imageData, undefined),
  /** An image file to read. While it is set, it overrules `data`. */
  file: option(optionalText, undefined),
  /**
   * The format that `file` or `data` must be in; any at first. `'gif -index 2'` picks a frame, and
   * `'svg -scale 2'` a size. With `'Window'`, `data` is the `id` of a widget, whose picture is taken.
   */
  format: option(formatWords, undefined),
  /** Above 1 it is shown lighter, and below 1 darker. Its pixels stay as they are. */
  gamma: option(exponent, 1, 'gamma Gamma'),
  /** In pixels. With 0 it grows to hold what is put in it. */
  height: option(integer, 0),
  /** Shows it dithered in so many greys (`4`), or shades of red, green and blue (`'5/5/4'`). */
  palette: option(text, '', 'palette Palette'),
  /** In pixels. With 0 it grows to hold what is put in it. */
  width: option(integer, 0),
};

/**
 * The options of a {@link Photo}.
 *
 * @category Images
 */
export interface PhotoOptions extends Inputs<typeof photoOptions> {}

const table = new OptionTable(photoOptions);

interface Pasting {
  readonly isOverlay?: boolean;
  readonly shrink?: boolean;
  readonly zoom?: Point;
  /** The picture, if the tile is all of one. */
  readonly raster?: Decoded;
}

function pictureOfWidget({ root }: App, id: unknown): Raster {
  const { width, height, data } = toPeer(root.widget.pathname(textOf(id)), root).widget.snapshot();
  const raster = new Raster(width, height);
  raster.data.set(data);
  return raster;
}

export class PhotoContent implements ImageContent, Configurable {
  readonly options: Configuration<typeof photoOptions>;
  readonly store = new PixelStore();
  onChange?: () => void;
  /** The pixels as `gamma` and `palette` show them. */
  #toned?: Raster;

  constructor(readonly app: App) {
    this.options = new ImageConfiguration(table, app, this);
  }

  get width(): number {
    return this.store.width;
  }

  get height(): number {
    return this.store.height;
  }

  /** That size, except where the options set one. */
  #sizeFor(wantedWidth: number, wantedHeight: number): Size {
    const { width, height } = this.options.values;
    const size = { width: width > 0 ? width : wantedWidth, height: height > 0 ? height : wantedHeight };
    checkImageSize(size.width, size.height);
    return size;
  }

  #pictureAskedFor(names: readonly string[]): Decoded | undefined {
    const { file, data, format } = this.options.values;
    const isStale = names.includes('format') || names.includes(file ? 'file' : 'data');
    if (!isStale) return undefined;
    if (file) return readPictureFile(file, format).raster;
    if (data && /^window$/i.test(format ?? '')) return pictureOfWidget(this.app, data);
    return data ? readPictureData(data, format).raster : undefined;
  }

  checkOptions(names: readonly string[]): void {
    const picture = this.#pictureAskedFor(names);
    const { width, height } = this.#sizeFor((picture ?? this).width, (picture ?? this).height);
    if (picture) this.store.replace(picture);
    this.store.resize(width, height);
    this.#keepVectorsOf(picture);
  }

  #keepVectorsOf(picture?: Decoded): void {
    if (!picture?.art) return;
    this.store.vectors = new PhotoVectors(picture.art, { width: picture.width, height: picture.height });
  }

  optionsChanged(): void {
    this.changed();
  }

  /** Repeats `tile` over `area`, growing to hold it. */
  paste(tile: Block, area: Rect, { isOverlay = false, shrink, zoom, raster }: Pasting = {}): void {
    const wasBlank = Boolean(raster?.art) && this.store.block.pixels.every((pixel) => !pixel);
    const [right, bottom] = [area.x + area.width, area.y + area.height];
    const isEmpty = !(tile.pixels.length && area.width && area.height);
    if (shrink || !isEmpty) {
      const { width, height } = shrink
        ? this.#sizeFor(right, bottom)
        : this.#sizeFor(Math.max(this.width, right), Math.max(this.height, bottom));
      this.store.resize(width, height);
    }
    if (!isEmpty) this.store.paste(tile, area, isOverlay, zoom);
    if (wasBlank && !area.x && !area.y && right === tile.width && bottom === tile.height)
      this.#keepVectorsOf(raster);
    this.changed();
  }

  changed(): void {
    this.release();
    this.onChange?.();
  }

  draw(painter: Painter, x: number, y: number): void {
    const { gamma, palette } = this.options.values;
    if (gamma !== 1 || palette) this.#toned ??= toned(this.toRaster(), gamma, palette);
    const inside = painter.clippedTo(rect(x, y, this.width, this.height));
    if (!inside || (!this.#toned && this.store.vectors?.draw(inside, x, y))) return;
    inside.image(this.#toned ?? this.store.raster, x, y);
  }

  toRaster(): Raster {
    return this.store.toRaster();
  }

  release(): void {
    this.store.raster.changed();
    this.store.vectors?.release();
    this.#toned?.changed();
    this.#toned = undefined;
  }
}
