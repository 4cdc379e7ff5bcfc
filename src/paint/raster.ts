// Pictures live in JavaScript's memory, where they are collected. Skia gets a copy while they are in use.
import type { AlphaType, Image as SkiaImage, ImageInfo } from 'canvaskit-wasm';
import { TkError } from '../values/error.js';
import { Skia } from './canvaskit.js';

export const LONGEST_IMAGE_SIDE = 32767;
export const MOST_IMAGE_PIXELS = 1 << 26;

export function checkImageSize(width: number, height: number): void {
  if (width <= LONGEST_IMAGE_SIDE && height <= LONGEST_IMAGE_SIDE && width * height <= MOST_IMAGE_PIXELS)
    return;
  throw new TkError(
    `image of ${width} x ${height} pixels is too large: the limits are ${LONGEST_IMAGE_SIDE} a side and ${MOST_IMAGE_PIXELS} in all`,
  );
}

/** RGBA pixels whose colours are not premultiplied. After writing to `data`, call `changed`. */
export class Raster {
  readonly data: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    checkImageSize(width, height);
    this.data = new Uint8Array(4 * width * height);
  }

  changed(): void {
    dropCopy(this);
  }
}

/** @internal */
export function formatOf(width: number, height: number, alphaType = Skia.AlphaType.Unpremul): ImageInfo {
  const { ColorType, ColorSpace } = Skia;
  return {
    width,
    height,
    colorType: ColorType.RGBA_8888,
    alphaType,
    colorSpace: ColorSpace.SRGB,
  };
}

const MOST_COPIES = 512;
const MOST_COPIED_BYTES = 128 << 20;

/** Least recently used first. */
const copies = new Map<Raster, SkiaImage>();
let copiedBytes = 0;

function dropCopy(raster: Raster): void {
  copies.get(raster)?.delete();
  if (copies.delete(raster)) copiedBytes -= raster.data.length;
}

export function withRedAndBlueSwapped(pixel: number): number {
  return (pixel & 0xff00ff00) | ((pixel & 0xff) << 16) | ((pixel >> 16) & 0xff);
}

/** @internal */
export function makeImage({ width, height }: Raster, bytes: Uint8Array, alphaType?: AlphaType): SkiaImage {
  const image = bytes.length ? Skia.MakeImage(formatOf(width, height, alphaType), bytes, 4 * width) : null;
  if (!image) throw new TkError(`cannot make an image of ${width} x ${height} pixels`);
  return image;
}

function premultiplied(pixel: number): number {
  const alpha = pixel >>> 24;
  const scaled = (shift: number): number => Math.round((((pixel >> shift) & 0xff) * alpha) / 0xff) << shift;
  return (alpha << 24) | scaled(16) | scaled(8) | scaled(0);
}

/** Skia draws many times faster from pixels that are in the surface's own format. */
function makeDrawableImage(raster: Raster): SkiaImage {
  const source = new Int32Array(raster.data.buffer);
  const pixels = new Int32Array(source.length);
  for (let at = 0; at < source.length; at++) {
    const alpha = source[at] >>> 24;
    if (alpha) pixels[at] = withRedAndBlueSwapped(alpha === 0xff ? source[at] : premultiplied(source[at]));
  }
  return makeImage(raster, new Uint8Array(pixels.buffer), Skia.AlphaType.Premul);
}

/**
 * In a surface's order of colours. It is valid until the next call.
 *
 * @internal
 */
export function skiaImageOf(raster: Raster): SkiaImage {
  let image = copies.get(raster);
  copies.delete(raster);
  if (!image) {
    for (const oldest of copies.keys()) {
      if (copies.size < MOST_COPIES && copiedBytes + raster.data.length <= MOST_COPIED_BYTES) break;
      dropCopy(oldest);
    }
    image = makeDrawableImage(raster);
    copiedBytes += raster.data.length;
  }
  copies.set(raster, image);
  return image;
}

export function encodePng(raster: Raster): Uint8Array {
  const image = makeImage(raster, raster.data);
  const png = image.encodeToBytes();
  image.delete();
  if (!png) throw new TkError(`cannot write a PNG of ${raster.width} x ${raster.height} pixels`);
  return png;
}

/** Decodes what Skia can: PNG, GIF, JPEG and WebP. Gives nothing for other or broken data. */
export function decodeImage(bytes: Uint8Array): Raster | undefined {
  const image = Skia.MakeImageFromEncoded(bytes);
  if (!image) return undefined;
  try {
    const raster = new Raster(image.width(), image.height());
    const pixels = image.readPixels(0, 0, formatOf(raster.width, raster.height));
    if (pixels) raster.data.set(pixels);
    return pixels ? raster : undefined;
  } finally {
    image.delete();
  }
}
