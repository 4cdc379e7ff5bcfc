// The frames of an animated GIF.
import { loadGifCodec } from '../host/image-codecs.js';
import { rect, type Rect } from '../values/rect.js';
import { bytesOf, charactersOf, fromBase64, isBytes } from './formats/bytes.js';
import { gif } from './formats/gif.js';
import { readImageFile } from './image-files.js';
import type { PhotoContent } from './photo-content.js';
import { type Block, blockOf } from './pixel-blocks.js';

export interface Frame {
  /** Its own pixels, without those of the frames before it. */
  pixels(): Block;
  /** How long it is shown, in milliseconds. */
  readonly delay?: number;
  /** The part that is cleared when the next frame comes. */
  readonly wiped?: Rect;
  /** Whether the next frame goes on what was there before this one. */
  readonly isUndone?: boolean;
}

const DISPOSAL = { toBackground: 2, toPrevious: 3 };

function sourceOf({ options }: PhotoContent): Uint8Array | undefined {
  const { file, data } = options.values;
  if (file || !data) return file ? readImageFile(file) : undefined;
  const bytes = isBytes(data) ? data : bytesOf(data);
  return gif.recognizes(bytes) ? bytes : fromBase64(charactersOf(bytes));
}

/** Those of the GIF that a photo's options name. Each is decoded when it is first shown. */
export function gifFramesOf(photo: PhotoContent): Frame[] {
  const bytes = sourceOf(photo);
  if (!bytes || !gif.recognizes(bytes)) return [];
  let reader;
  try {
    reader = new (loadGifCodec().GifReader)(bytes);
  } catch {
    // Its first frame has been read already, so it is only damaged further on.
    return [];
  }
  return Array.from({ length: reader.numFrames() }, (_, index): Frame => {
    const { x, y, width, height, delay, disposal } = reader.frameInfo(index);
    let decoded: Block | undefined;
    return {
      pixels: () => (decoded ??= blockOf(gif.read(bytes, ['-index', String(index)]))),
      delay: delay ? 10 * delay : undefined,
      wiped: disposal === DISPOSAL.toBackground ? rect(x, y, width, height) : undefined,
      isUndone: disposal === DISPOSAL.toPrevious,
    };
  });
}
