import { contentOf, Image } from '../core/image.js';
import { callSubmethod } from '../core/methods/submethods.js';
import type { Widget } from '../core/widget.js';
import type { Raster } from '../paint/raster.js';
import { toColor } from '../values/color.js';
import { TkError } from '../values/error.js';
import { toKeyword } from '../values/keyword.js';
import type { Point } from '../values/rect.js';
import { isEmpty, textOf, toBoolean, toInteger } from '../values/scalar.js';
import type { Flag } from '../values/typing.js';
import { colorRowsOf, parseColorRows } from './color-rows.js';
import { isBytes } from './formats/bytes.js';
import {
  type Picture,
  pictureIn,
  readPictureData,
  readPictureFile,
  writePictureData,
  writePictureFile,
} from './formats/index.js';
import { creation, type ImageArguments } from './image-content.js';
import {
  type MethodOptions,
  methodOptionsIn,
  type PhotoArguments,
  type PhotoCopyOptions,
  type PhotoPutOptions,
  type PhotoReadOptions,
  type PhotoWriteOptions,
  sourceRegion,
  targetRegion,
} from './photo-arguments.js';
import { PhotoContent, type PhotoOptions } from './photo-content.js';
import {
  alphaOf,
  blockOf,
  channelsOf,
  grayed,
  OPAQUE,
  overlaid,
  pixelOf,
  pixelsOf,
  sample,
} from './pixel-blocks.js';

const PUT_OPTIONS = ['format', 'to'] as const;
const READ_OPTIONS = ['format', 'from', 'shrink', 'to'] as const;
const COPY_OPTIONS = ['compositingrule', 'from', 'shrink', 'subsample', 'to', 'zoom'] as const;
const WRITE_OPTIONS = ['background', 'format', 'from', 'grayscale'] as const;

/** A list of rows, or one short word: no image file looks like these. */
const PLAINLY_COLORS = /^\s*\{|^\S{0,16}$/;

const photoOf = contentOf<PhotoContent>;

/** The picture in what `put` is given, unless that is rows of colours. */
function encodedPicture(data: unknown, format: unknown): Picture | undefined {
  if (isBytes(data) || !isEmpty(format)) return readPictureData(data, format);
  return typeof data === 'string' && !PLAINLY_COLORS.test(data) ? pictureIn(data, format) : undefined;
}

function sourceOf(source: unknown, { app }: PhotoContent): PhotoContent {
  const content = source instanceof Image ? contentOf(source) : app.images.get(textOf(source))?.content;
  if (content instanceof PhotoContent) return content;
  throw new TkError(`image "${textOf(source)}" doesn't exist or is not a photo image`);
}

function pointIn(photo: Photo, method: string, givenX: unknown, givenY: unknown): Point {
  const { width, height } = photoOf(photo);
  const [x, y] = [toInteger(givenX), toInteger(givenY)];
  if (x < 0 || y < 0 || x >= width || y >= height)
    throw new TkError(`${photo.toString()} ${method}: coordinates out of range`);
  return { x, y };
}

/** A copy of the pixels that `data` or `write` is asked for. */
function exported({ store }: PhotoContent, { from, background, grayscale }: MethodOptions): Raster {
  const raster = sample(store.block, sourceRegion(from, store, 'image'));
  const pixels = pixelsOf(raster);
  const under = isEmpty(background) ? undefined : pixelOf(toColor(background));
  if (under !== undefined) pixels.set(pixels.map((pixel) => overlaid(pixel, under)));
  if (grayscale) pixels.set(pixels.map(grayed));
  return raster;
}

/**
 * An image in full colour, whose pixels can be read and changed, and may be transparent. It reads and writes
 * PNG, GIF, JPEG, BMP, PPM (reading PGM too), XPM and XBM, and reads SVG, which stays sharp on a dense
 * screen. It can have 32,767 pixels a side, and 67,108,864 in all.
 *
 * @example
 * ```ts
 * const logo = mw.Photo({ file: 'logo.png' });
 * const large = mw.Photo();
 * large.copy(logo, { zoom: 2 });
 * large.put('red', { to: [0, 0, 8, 8] });
 * mw.Label({ image: large }).pack();
 * ```
 * @category Images
 */
export class Photo extends Image<PhotoOptions> {
  /** The same as `widget.Photo(...)`. */
  constructor(widget: Widget, ...args: ImageArguments<PhotoOptions>) {
    super(...creation(widget, args, PhotoContent));
  }

  /** Always `photo`. */
  type(): 'photo' {
    return 'photo';
  }

  /** Makes every pixel transparent. The size stays. */
  blank(): void {
    const content = photoOf(this);
    content.store.clear();
    content.changed();
  }

  /** The colour of a pixel, each channel from 0 to 255. */
  get(x: number, y: number): [red: number, green: number, blue: number] {
    const point = pointIn(this, 'get', x, y);
    return [...channelsOf(photoOf(this).store.get(point.x, point.y))];
  }

  /**
   * Sets pixels.
   *
   * @param data One colour; rows of colours, as arrays or as `'{red blue} {blue red}'`; or the contents of
   *   an image file.
   */
  put(
    data: string | Uint8Array | readonly (string | readonly string[])[],
    ...options: PhotoArguments<PhotoPutOptions>
  ): void {
    const content = photoOf(this);
    const { format, to } = methodOptionsIn(options, PUT_OPTIONS);
    const picture = encodedPicture(data, format);
    const tile = picture ? blockOf(picture.raster) : parseColorRows(data);
    content.paste(tile, targetRegion(to, tile), picture);
  }

  /** Copies pixels from a photo, which may be this one. */
  copy(source: Photo | string, ...options: PhotoArguments<PhotoCopyOptions>): void {
    const content = photoOf(this);
    const {
      compositingrule,
      from,
      shrink,
      subsample = [],
      to,
      zoom = [1, 1],
    } = methodOptionsIn(options, COPY_OPTIONS);
    const rule = toKeyword(
      compositingrule ?? 'overlay',
      ['overlay', 'set'],
      'compositing rule',
      'overlay, or set',
    );
    const { store } = sourceOf(source, content);
    const tile = blockOf(sample(store.block, sourceRegion(from, store, 'source image'), ...subsample));
    const [x, y] = zoom;
    const area = targetRegion(to, { width: x * tile.width, height: y * tile.height });
    content.paste(tile, area, { isOverlay: rule === 'overlay', shrink, zoom: { x, y } });
  }

  /** Reads an image file, or a part of one, into the photo. */
  read(file: string, ...options: PhotoArguments<PhotoReadOptions>): void {
    const content = photoOf(this);
    const { format, from, shrink, to } = methodOptionsIn(options, READ_OPTIONS);
    const { raster, isOverlay } = readPictureFile(textOf(file), format);
    const picture = blockOf(raster);
    const tile = from ? blockOf(sample(picture, sourceRegion(from, picture, 'source image'))) : picture;
    content.paste(tile, targetRegion(to?.slice(0, 2), tile), {
      isOverlay,
      shrink,
      raster: from ? undefined : raster,
    });
  }

  /** Saves the photo. With no `format`, the file's extension decides, and failing that it is PPM. */
  write(file: string, ...options: PhotoArguments<PhotoWriteOptions>): void {
    const given = methodOptionsIn(options, WRITE_OPTIONS);
    writePictureFile(exported(photoOf(this), given), textOf(file), given.format);
  }

  /**
   * The pixels as text that `put` takes: rows such as `'{#ff0000 #0000ff} {#0000ff #ff0000}'`, or with a
   * `format` the contents of such a file, in base64 unless it is XPM or XBM.
   */
  data(...options: PhotoArguments<PhotoWriteOptions>): string {
    const given = methodOptionsIn(options, WRITE_OPTIONS);
    const raster = exported(photoOf(this), given);
    return isEmpty(given.format) ? colorRowsOf(raster) : writePictureData(raster, given.format);
  }

  /** Shows the photo afresh. It is never needed, since a `palette` is always dithered over the whole. */
  redither(): void {
    photoOf(this).changed();
  }

  /** Whether a pixel is wholly transparent. */
  transparencyGet(x: number, y: number): boolean {
    const point = pointIn(this, 'transparency get', x, y);
    return alphaOf(photoOf(this).store.get(point.x, point.y)) === 0;
  }

  /** Makes a pixel transparent or opaque. It keeps its colour. */
  transparencySet(x: number, y: number, isTransparent: Flag): void {
    const content = photoOf(this);
    const point = pointIn(this, 'transparency set', x, y);
    const pixel = content.store.get(point.x, point.y);
    content.store.set(point.x, point.y, toBoolean(isTransparent) ? pixel & ~OPAQUE : pixel | OPAQUE);
    content.changed();
  }

  /** The same as `transparencyGet`. */
  transparency(name: 'get', x: number, y: number): boolean;
  /** The same as `transparencySet`. */
  transparency(name: 'set', x: number, y: number, isTransparent: Flag): void;
  transparency(...args: unknown[]): unknown {
    return callSubmethod(this, 'transparency', ['get', 'set'], args);
  }
}
