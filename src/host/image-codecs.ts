// The codecs for what Skia cannot do. Each is loaded at its first use.
import { createRequire } from 'node:module';
import type * as XmlParser from '@rgrove/parse-xml';
import type * as JpegCodec from 'jpeg-js';
import type * as GifCodec from 'omggif';

export function loadGifCodec(): typeof GifCodec {
  return createRequire(import.meta.url)('omggif') as typeof GifCodec;
}

export function loadXmlParser(): typeof XmlParser {
  return createRequire(import.meta.url)('@rgrove/parse-xml') as typeof XmlParser;
}

export function loadJpegCodec(): typeof JpegCodec {
  return createRequire(import.meta.url)('jpeg-js') as typeof JpegCodec;
}
