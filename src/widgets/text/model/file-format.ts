// How a file spells its text, kept so that saving can spell it the same way.
import {
  decodeExactly,
  type Encoding,
  legible,
  STRAY_BASE,
  WINDOWS_1252_EXTRAS,
} from '../../../values/text-file.js';

export type LineEnd = '\n' | '\r\n' | '\r';

export interface FileFormat {
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
  /** The commonest one, which new lines get. */
  readonly lineEnd: LineEnd;
}

/** Text with `\n` for its line ends. */
export interface Stretch {
  readonly text: string;
  /** What they are in the file, if that is not the format's `lineEnd`. */
  readonly lineEnd?: LineEnd;
  /** Whether it is in Windows-1252 amid UTF-8. */
  readonly isStray?: boolean;
}

export const NEW_FILE_FORMAT: FileFormat = { encoding: 'utf-8', hasByteOrderMark: false, lineEnd: '\n' };

const BYTE_ORDER_MARK = '\ufeff';
const STRAYS = /([\udc80-\udcff]+)/u;
const LINE_ENDS: Record<LineEnd, RegExp> = { '\n': /(?<!\r)\n/g, '\r\n': /\r\n/g, '\r': /\r(?!\n)/g };

function windows1252Byte(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
  const extra = WINDOWS_1252_EXTRAS.indexOf(text[at]);
  return extra < 0 ? -1 : 0x80 + extra;
}

/** The opposite of `legible`. */
function asStrays(text: string): string {
  return text.replace(/[^\0-\x7f]/g, (char) => {
    const byte = windows1252Byte(char, 0);
    return byte < 0 ? char : String.fromCharCode(STRAY_BASE + byte);
  });
}

function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = text
    .split(STRAYS)
    .map((piece, at) =>
      at % 2 ? Uint8Array.from(piece, (stray) => stray.charCodeAt(0) - STRAY_BASE) : encoder.encode(piece),
    );
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

/** Text that Windows-1252 cannot hold becomes UTF-8, so that nothing is lost. */
function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return encodeUtf8(text);
  const bytes = new Uint8Array(encoding === 'windows-1252' ? text.length : 2 * text.length);
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < text.length; at++) {
    if (encoding !== 'windows-1252') view.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf-16le');
    else if (windows1252Byte(text, at) < 0) return encode(text, 'utf-8');
    else bytes[at] = windows1252Byte(text, at);
  }
  return bytes;
}

function commonestLineEnd(text: string): LineEnd {
  if (!text.includes('\r')) return '\n';
  const count = (end: LineEnd): number => text.match(LINE_ENDS[end])?.length ?? 0;
  return (Object.keys(LINE_ENDS) as LineEnd[]).reduce((best, end) => (count(end) > count(best) ? end : best));
}

function splitAtStrays(text: string, encoding: Encoding): Stretch[] {
  if (encoding !== 'utf-8') return [{ text: legible(text) }];
  return text
    .split(STRAYS)
    .map((part, at) => (at % 2 ? { text: legible(part), isStray: true } : { text: part }));
}

export function parseFile(bytes: Uint8Array): { format: FileFormat; stretches: Stretch[] } {
  const { text, encoding } = decodeExactly(bytes);
  const hasByteOrderMark =
    encoding !== 'windows-1252' && encode(BYTE_ORDER_MARK, encoding).every((byte, at) => bytes[at] === byte);
  const lineEnd = commonestLineEnd(text);
  const others = Object.entries(LINE_ENDS).flatMap(([end, { source }]) => (end === lineEnd ? [] : source));
  // Splitting at a captured pattern puts what it matched at the odd places.
  const stretches = text
    .split(new RegExp(`(${others.join('|')})`))
    .flatMap((part, at): Stretch[] =>
      at % 2
        ? [{ text: '\n', lineEnd: part as LineEnd }]
        : splitAtStrays(part.replaceAll(lineEnd, '\n'), encoding),
    );
  return { format: { encoding, hasByteOrderMark, lineEnd }, stretches };
}

export function formatFile(format: FileFormat, stretches: readonly Stretch[]): Uint8Array {
  const parts = stretches.map(({ text, lineEnd, isStray }) =>
    (isStray && format.encoding === 'utf-8' ? asStrays(text) : text).replaceAll(
      '\n',
      lineEnd ?? format.lineEnd,
    ),
  );
  return encode((format.hasByteOrderMark ? BYTE_ORDER_MARK : '') + parts.join(''), format.encoding);
}
