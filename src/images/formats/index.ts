// Finds the format for a file or for data, by its name or by its contents.
import type { Raster } from '../../paint/raster.js';
import { alternatives, TkError } from '../../values/error.js';
import { splitList } from '../../values/list.js';
import { textOf } from '../../values/scalar.js';
import { readImageFile, writeImageFile } from '../image-files.js';
import { bmp } from './bmp.js';
import { bytesOf, charactersOf, fromBase64, isBytes, toBase64 } from './bytes.js';
import type { Decoded, Format, FormatWords } from './format.js';
import { gif } from './gif.js';
import { jpeg } from './jpeg.js';
import { png } from './png.js';
import { ppm } from './ppm.js';
import { svg } from './svg/index.js';
import { xbm } from './xbm-format.js';
import { xpm } from './xpm.js';

const FORMATS = [png, gif, jpeg, bmp, ppm, svg, xpm, xbm];

export const FORMAT_NAMES = FORMATS.map(({ names }) => names[0]);

interface Choice {
  readonly formats: readonly Format[];
  readonly words: FormatWords;
}

export interface Picture {
  readonly raster: Decoded;
  /** Whether the pixels that it is put on show through where it is transparent. */
  readonly isOverlay: boolean;
}

function decode(bytes: Uint8Array, { formats, words }: Choice): Picture | undefined {
  const format = formats.find((each) => each.recognizes(bytes));
  return format && { raster: format.read(bytes, words), isOverlay: !format.wipes };
}

function formatCalled(name: string): Format | undefined {
  return FORMATS.find(({ names }) => names.some((each) => name.toLowerCase().startsWith(each)));
}

/**
 * The formats that a `format` option allows: the one that it names, or all if it is empty.
 *
 * @param complaint The error for an unknown name, which takes the place of `%s`.
 */
function choose(option: unknown, complaint: string): Choice {
  const [name, ...words] = splitList(textOf(option));
  if (name === undefined) return { formats: FORMATS, words };
  const format = formatCalled(name);
  if (format) return { formats: [format], words };
  const known = alternatives(FORMAT_NAMES);
  throw new TkError(`${complaint.replace('%s', () => name)}: must be ${known}`);
}

export function readPictureFile(path: string, format: unknown): Picture {
  const [bytes, choice] = [readImageFile(path), choose(format, 'image file format "%s" is not supported')];
  try {
    const picture = decode(bytes, choice);
    if (picture) return picture;
  } catch (cause) {
    if (cause instanceof TkError) cause.message += `, in the file "${path}"`;
    throw cause;
  }
  throw new TkError(`couldn't recognize data in image file "${path}"`);
}

/** Reads bytes, text or base64. Gives nothing if they are in no format that is allowed. */
export function pictureIn(data: unknown, format: unknown): Picture | undefined {
  const choice = choose(format, 'image format "%s" is not supported');
  const picture = decode(isBytes(data) ? data : bytesOf(textOf(data)), choice);
  if (picture) return picture;
  const unwrapped = fromBase64(isBytes(data) ? charactersOf(data) : textOf(data));
  return unwrapped && decode(unwrapped, choice);
}

export function readPictureData(data: unknown, format: unknown): Picture {
  const picture = pictureIn(data, format);
  if (!picture) throw new TkError("couldn't recognize image data");
  return picture;
}

function encode(raster: Raster, format: Format, words: FormatWords): Uint8Array {
  if (!raster.data.length) throw new TkError(`cannot write an empty image as ${format.names[0]}`);
  return format.write(raster, words);
}

/** With no format, the file's extension decides, and failing that it is PPM. */
export function writePictureFile(raster: Raster, path: string, format: unknown): void {
  const { formats, words } = choose(format, 'image file format "%s" is unknown');
  const chosen = formats.length === 1 ? formats[0] : (formatCalled(/\.(\w+)$/.exec(path)?.[1] ?? '') ?? ppm);
  writeImageFile(path, encode(raster, chosen, words));
}

/** Text for a text format, and base64 for the others. */
export function writePictureData(raster: Raster, format: unknown): string {
  const { formats, words } = choose(format, 'image string format "%s" is not supported');
  const bytes = encode(raster, formats[0], words);
  return formats[0].isText ? charactersOf(bytes) : toBase64(bytes);
}
