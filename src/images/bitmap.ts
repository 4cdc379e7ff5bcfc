import type { App } from '../core/application/app.js';
import { Image } from '../core/image.js';
import type { Widget } from '../core/widget.js';
import { readBytes } from '../host/files.js';
import type { Painter } from '../paint/painter.js';
import { Raster } from '../paint/raster.js';
import { BLACK, type Color, LINE_CONTRAST } from '../values/color.js';
import type { Restyling } from '../values/configuration.js';
import { TkError } from '../values/error.js';
import { type Inputs, option, OptionTable } from '../values/option-table.js';
import { color, optional } from '../values/option-types.js';
import { capitalized } from '../values/scalar.js';
import { fileProblem } from '../values/text-file.js';
import { parseXbm, type Xbm } from '../values/xbm.js';
import {
  creation,
  type ImageArguments,
  imageData,
  optionalText,
  RenderedContent,
  textIn,
} from './image-content.js';
import { pixelOf, rasterOfBitmap } from './pixel-blocks.js';

export const bitmapOptions = {
  /** The colour of the clear bits. With none they are transparent, and no mask is used. */
  background: option(optional(color), ''),
  /** The picture, as XBM text. It overrules `file`. */
  data: option(imageData, undefined),
  /** An XBM file that holds the picture. */
  file: option(optionalText, undefined),
  /** The colour of the set bits. */
  foreground: option(optional(color), '#000000'),
  /** XBM text of the picture's size: where its bits are clear, nothing is drawn. It overrules `maskfile`. */
  maskdata: option(imageData, undefined),
  /** An XBM file that holds the mask. */
  maskfile: option(optionalText, undefined),
};

/**
 * The options of a {@link Bitmap}.
 *
 * @category Images
 */
export interface BitmapOptions extends Inputs<typeof bitmapOptions> {}

const table = new OptionTable(bitmapOptions);

function readBitmapFile(path: string): Uint8Array {
  try {
    return readBytes(path);
  } catch (cause) {
    throw new TkError(`couldn't read bitmap file "${path}": ${capitalized(fileProblem(cause))}`, { cause });
  }
}

function bitsIn(data: string | Uint8Array | undefined, file: string | undefined): Xbm | undefined {
  const source = data ?? (file && readBitmapFile(file));
  return source ? parseXbm(textIn(source)) : undefined;
}

class BitmapContent extends RenderedContent<typeof bitmapOptions> {
  #bits?: Xbm;

  constructor(app: App) {
    super(table, app);
  }

  restyle(before?: Restyling): void {
    this.options.restyle(before);
  }

  /** With no background of its own, it is drawn in a colour that shows on what lies under it. */
  override draw(painter: Painter, x: number, y: number, paper?: Color): void {
    const { foreground = BLACK, background } = this.options.values;
    const ink = background || !paper ? foreground : paper.legible(foreground, LINE_CONTRAST);
    if (ink.pixel === foreground.pixel || !this.#bits) super.draw(painter, x, y);
    else painter.bitmap(this.#bits, x, y, ink);
  }

  protected render(): Raster {
    const { data, file, maskdata, maskfile, foreground = BLACK, background } = this.options.values;
    const [source, mask] = [bitsIn(data, file), bitsIn(maskdata, maskfile)];
    if (mask && !source) throw new TkError("can't have mask without bitmap");
    if (!source) return ((this.#bits = undefined), new Raster(0, 0));
    if (mask && (mask.width !== source.width || mask.height !== source.height))
      throw new TkError('bitmap and mask have different sizes');
    this.#bits = source;
    return rasterOfBitmap(
      source,
      pixelOf(background ? background.legible(foreground) : foreground),
      background && pixelOf(background),
      background && mask,
    );
  }
}

/**
 * An image in two colours of its own, from X11's XBM format. A widget's `bitmap` option, by contrast, draws
 * in the widget's colours.
 *
 * @example
 * ```ts
 * const arrow = mw.Bitmap({ file: 'arrow.xbm', foreground: 'navy' });
 * mw.Button({ image: arrow }).pack();
 * ```
 * @category Images
 */
export class Bitmap extends Image<BitmapOptions> {
  /** The same as `widget.Bitmap(...)`. */
  constructor(widget: Widget, ...args: ImageArguments<BitmapOptions>) {
    super(...creation(widget, args, BitmapContent));
  }

  /** Always `bitmap`. */
  type(): 'bitmap' {
    return 'bitmap';
  }
}
