import { checkImageSize, decodeImage, type Raster } from '../../paint/raster.js';
import type { Art } from '../../paint/vector-art.js';
import { TkError } from '../../values/error.js';
import type { Size } from '../../values/rect.js';

/** What follows a format's name, as in `'gif -index 2'`. */
export type FormatWords = readonly string[];

/** Pixels, with the outlines that they were drawn from if the format has any. */
export type Decoded = Raster & { readonly art?: Art };

/** One kind of image file. */
export interface Format {
  /** The first is its proper name. Each is also a file extension. */
  readonly names: readonly string[];
  /** Whether `data` gives it as it is, and not in base64. */
  readonly isText?: boolean;
  /** Whether its transparent pixels wipe out those of the photo that it is read into. */
  readonly wipes?: boolean;
  recognizes(bytes: Uint8Array): boolean;
  read(bytes: Uint8Array, words: FormatWords): Decoded;
  write(raster: Raster, words: FormatWords): Uint8Array;
}

export function brokenImage(format: string, problem = 'it is damaged or cut short'): TkError {
  return new TkError(`couldn't read ${format} image: ${problem}`);
}

/** @param size What the header says. Skia allocates as it decodes, so that is checked first. */
export function decodeWithSkia(format: string, bytes: Uint8Array, size: Size): Raster {
  checkImageSize(size.width, size.height);
  const raster = decodeImage(bytes);
  if (!raster) throw brokenImage(format);
  return raster;
}

/** The word after `name`, if `name` is there. */
export function wordAfter(name: string, words: FormatWords): string | undefined {
  return words.includes(name) ? (words[words.indexOf(name) + 1] ?? '') : undefined;
}
