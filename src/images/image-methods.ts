import type { Image } from '../core/image.js';
import { callSubmethod } from '../core/methods/submethods.js';
import { definedBitmaps } from '../core/options/app-option-types.js';
import { Handle, mixIn, peerOf } from '../core/tree/handle.js';
import { Widget } from '../core/widget.js';
import { readBytes } from '../host/files.js';
import { checkImageSize } from '../paint/raster.js';
import { standardBitmap } from '../paint/standard-bitmaps.js';
import { TkError } from '../values/error.js';
import { textOf, toInteger } from '../values/scalar.js';
import { unpackBits } from '../values/xbm.js';
import { Animation } from './animation.js';
import { Bitmap, type BitmapOptions } from './bitmap.js';
import type { CompoundOptions } from './compound-options.js';
import { CompoundImage } from './compound.js';
import { bytesOf, isBytes } from './formats/bytes.js';
import type { ImageArguments } from './image-content.js';
import type { PhotoOptions } from './photo-content.js';
import { Photo } from './photo.js';
import { Pixmap, type PixmapOptions } from './pixmap.js';

const TYPES_BY_EXTENSION = { xpm: Pixmap, gif: Photo, ppm: Photo, xbm: Bitmap, png: Photo };

const imagesGot = (): Map<string, Image> => new Map();

function isReadable(path: string): boolean {
  try {
    return readBytes(path).length > 0;
  } catch {
    return false;
  }
}

function imageCalled(widget: Widget, name: string): Image {
  for (const [extension, Type] of Object.entries(TYPES_BY_EXTENSION)) {
    const file = `${name}.${extension}`;
    if (isReadable(file)) return new Type(widget, { file }) as Image;
  }
  return new Pixmap(widget, { id: name }) as Image;
}

/**
 * Images.
 *
 * @hidden
 */
export abstract class ImageMethods extends Handle {
  /** Makes an image in full colour. One that has the name already is replaced, in every widget too. */
  Photo(...args: ImageArguments<PhotoOptions>): Photo {
    return new Photo(peerOf(this).widget, ...args);
  }

  /** Makes an image in two colours, from XBM. */
  Bitmap(...args: ImageArguments<BitmapOptions>): Bitmap {
    return new Bitmap(peerOf(this).widget, ...args);
  }

  /** Makes an image from XPM. */
  Pixmap(...args: ImageArguments<PixmapOptions>): Pixmap {
    return new Pixmap(peerOf(this).widget, ...args);
  }

  /** Makes an image out of texts and other images. */
  Compound(...args: ImageArguments<CompoundOptions>): CompoundImage {
    return new CompoundImage(peerOf(this).widget, ...args);
  }

  /** Makes a photo that shows one frame after another. */
  Animation(...args: ImageArguments<PhotoOptions>): Animation {
    return new Animation(peerOf(this).widget, ...args);
  }

  /** The images of this main window. */
  imageNames(): Image[] {
    return [...peerOf(this).app.images.values()].flatMap((slot) => slot.image ?? []);
  }

  /** The names of the methods that make images. */
  imageTypes(): string[] {
    peerOf(this);
    return ['Pixmap', 'Bitmap', 'Photo'];
  }

  /** The same as `imageNames`. */
  image(name: 'names'): Image[];
  /** The same as `imageTypes`. */
  image(name: 'types'): string[];
  image(...args: unknown[]): unknown {
    return callSubmethod(this, 'image', ['names', 'types'], args);
  }

  /**
   * The image in the file `name` with the extension `.xpm`, `.gif`, `.ppm`, `.xbm` or `.png`, or else a
   * built-in one: `folder`, `openfold`, `act_fold`, `file`, `srcfile`, `textfile`, `plus`, `plusarm`,
   * `minus`, `minusarm`, `openfile`, `winfolder`, `balArrow`, `info` or `warning`.
   * The same name gives the same image.
   */
  Getimage(name: string): Image {
    const { app, widget } = peerOf(this);
    const [got, key] = [app.shared(imagesGot), textOf(name)];
    let image = got.get(key);
    if (!image || app.images.get(image.toString())?.image !== image)
      got.set(key, (image = imageCalled(widget, key)));
    return image;
  }

  /**
   * Gives a name to a picture, for `bitmap` and `stipple` options.
   *
   * @param bits Eight pixels a byte, the leftmost in the lowest bit; each row starts a new byte. A string
   *   has a character for each byte.
   */
  DefineBitmap(
    name: string,
    width: number,
    height: number,
    bits: string | Uint8Array | readonly number[],
  ): void {
    const [defined, key] = [peerOf(this).app.shared(definedBitmaps), textOf(name)];
    const size = { width: toInteger(width), height: toInteger(height) };
    const bytes = isBytes(bits) ? bits : Array.isArray(bits) ? bits.map(toInteger) : bytesOf(textOf(bits));
    checkImageSize(size.width, size.height);
    if (size.width <= 0 || size.height <= 0 || bytes.length !== Math.ceil(size.width / 8) * size.height)
      throw new TkError(`Data wrong size for ${size.width}x${size.height} bitmap`);
    if (defined.has(key) || standardBitmap(key)) throw new TkError(`bitmap "${key}" is already defined`);
    defined.set(key, unpackBits(size, bytes));
  }
}

declare module '../core/widget.js' {
  interface Widget<Options extends object = object> extends ImageMethods {}
}

mixIn(Widget, ImageMethods);
