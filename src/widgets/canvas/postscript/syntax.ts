// PostScript's spellings of values.
import type { FontEntry } from '../../../core/fonts/font-registry.js';
import { clamp } from '../../../values/scalar.js';
import type { Xbm } from '../../../values/xbm.js';

export function numbers(...values: number[]): string {
  return values.map((value) => Number(clamp(value, -1e9, 1e9).toFixed(4))).join(' ');
}

/** Every reader takes lines of twice this many digits. */
const BYTES_PER_LINE = 36;

export function hexadecimal(bytes: Uint8Array): string {
  const digits = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_LINE)
    lines.push(Array.from(bytes.subarray(at, at + BYTES_PER_LINE), (byte) => digits[byte]).join(''));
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

function glyphName(character: string, code: number): string {
  const digits = code.toString(16).toUpperCase().padStart(4, '0');
  return GLYPH_NAMES[character] ?? `${code > 0xffff ? 'u' : 'uni'}${digits}`;
}

function octalEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
}

/** A run of printable Latin-1 that fits a line even if all of it is escaped, or else one character. */
const PIECE = /[ -~\xa0-\xff]{1,48}|[^]/gu;

/** The operators that show `text`. A character outside Latin-1 is asked for by name, which the font may lack. */
export function showing(text: string): string[] {
  return (text.match(PIECE) ?? []).map((piece) => {
    const code = piece.codePointAt(0) as number;
    if (code > 0xff) return `/${glyphName(piece, code)} glyphshow`;
    return `(${piece.replace(/[^ -~]|[()\\%]/g, octalEscape)}) show`;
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
