import * as xmlParser from '@rgrove/parse-xml';
import * as gifCodec from 'omggif';

export function loadGifCodec(): typeof gifCodec {
  return gifCodec;
}

export function loadXmlParser(): typeof xmlParser {
  return xmlParser;
}

interface Rgba {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** The browser writes JPEG itself, and needs no `Buffer` for it. */
function encode({ width, height, data }: Rgba, quality = 75): { data: Uint8Array } {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  const [, base64] = canvas.toDataURL('image/jpeg', quality / 100).split(',');
  return { data: Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)) };
}

export function loadJpegCodec(): { encode: typeof encode } {
  return { encode };
}
