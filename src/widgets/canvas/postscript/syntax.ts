// PostScript's spellings of values.
import type { FontEntry } from '../../../core/font-registry.js';
import { clamp } from '../../../values/scalar.js';
import type { Xbm } from '../../../values/xbm.js';

export function numbers(...values: number[]): string {
  return values.map((value) => Number(clamp(value, -1e9, 1e9).toFixed(4))).join(' ');
}

/** In lines of a length that every reader takes. */
export function hexadecimal(bytes: Uint8Array): string {
  const digits = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += 36)
    lines.push(Array.from(bytes.subarray(at, at + 36), (byte) => digits[byte]).join(''));
  return lines.join('\n');
}

/** Each row fills whole bytes, from the highest bit. */
export function packedBits({ width, height, bits }: Xbm): Uint8Array {
  const stride = Math.ceil(width / 8);
  const bytes = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) if (bits[y * width + x]) bytes[y * stride + (x >> 3)] |= 0x80 >> (x & 7);
  return bytes;
}

/** The names of the common characters beyond Latin-1 that the standard fonts have. */
const GLYPH_NAMES: Readonly<Record<string, string>> = {
  '€': 'Euro',
  '‘': 'quoteleft',
  '’': 'quoteright',
  '“': 'quotedblleft',
  '”': 'quotedblright',
  '–': 'endash',
  '—': 'emdash',
  '−': 'minus',
  '•': 'bullet',
  '…': 'ellipsis',
  '™': 'trademark',
  Œ: 'OE',
  œ: 'oe',
};

/** The operators that show `text`. A character outside Latin-1 is asked for by name, which the font may lack. */
export function showing(text: string): string[] {
  return (text.match(/[ -~\xa0-\xff]{1,48}|[^]/gu) ?? []).map((piece) => {
    const code = piece.codePointAt(0) as number;
    if (code > 0xff && piece in GLYPH_NAMES) return `/${GLYPH_NAMES[piece]} glyphshow`;
    if (code > 0xff)
      return `/${code > 0xffff ? 'u' : 'uni'}${code.toString(16).toUpperCase().padStart(4, '0')} glyphshow`;
    const escaped = piece.replace(
      /[^ -~]|[()\\%]/g,
      (each) => `\\${each.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
    return `(${escaped}) show`;
  });
}

/** The one of PostScript's standard fonts that is most like the font. */
export function standardFontName({ attributes, face }: FontEntry): string {
  const isSerif = /tinos|times|(?<!sans.?)serif/i.test(face.family);
  const family = face.isFixedWidth ? 'Courier' : isSerif ? 'Times' : 'Helvetica';
  const slant = family === 'Times' ? 'Italic' : 'Oblique';
  const style = (attributes.weight === 'bold' ? 'Bold' : '') + (attributes.slant === 'italic' ? slant : '');
  return style ? `${family}-${style}` : family === 'Times' ? 'Times-Roman' : family;
}
