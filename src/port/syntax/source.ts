import { firstWhere } from '../../values/sorted.js';
import { decodeExactly, legible, STRAY_BASE } from '../../values/text-file.js';

export { legible };

/** The longest script that is converted, in characters. */
export const MAX_SIZE = 4_000_000;
/** How deeply brackets, blocks and quotes may nest. */
export const MAX_NESTING = 100;
/** How many operators or subscripts may follow one another in one expression. */
export const MAX_CHAIN = 500;

/** A script that cannot be read as Perl. The message starts with `file:line:column`. */
export class PerlSyntaxError extends Error {
  override name = 'PerlSyntaxError';

  constructor(
    readonly file: string,
    readonly line: number,
    readonly column: number,
    readonly reason: string,
  ) {
    super(`${file}:${line}:${column}: ${reason}`);
  }
}

const BEYOND_ASCII = /[^\0-\x7f]/gu;
const encoder = new TextEncoder();

function strayByteOf(char: string): string | undefined {
  const byte = char.codePointAt(0)! - STRAY_BASE;
  return byte >= 0x80 && byte <= 0xff ? String.fromCharCode(byte) : undefined;
}

/** The text of one file, and the way from an offset to a line. */
export class Source {
  readonly #lineStarts = [0];
  #isPerlString = false;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    if (text.length > MAX_SIZE) throw this.error(0, `the file is longer than ${MAX_SIZE} characters`);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#lineStarts.push(at + 1);
  }

  /** In `text`, each byte that is not UTF-8 is the lone surrogate U+DC00 + byte, and lines end in `\n`. */
  static fromBytes(name: string, bytes: Uint8Array): Source {
    const { text } = decodeExactly(bytes);
    // Among lines that end otherwise, a lone carriage return is a character of some string or pattern.
    return new Source(name, text.replace(text.includes('\n') ? /\r\n/g : /\r/g, '\n'));
  }

  /** The operand of an `eval`, which has Perl's characters already. */
  static fromPerlString(name: string, text: string): Source {
    const source = new Source(name, text);
    source.#isPerlString = true;
    return source;
  }

  /** What Perl makes of a piece of `text`: a character for each byte, unless `use utf8` is in force. */
  characters(piece: string, isUtf8: boolean): string {
    if (this.#isPerlString) return piece;
    return piece.replace(
      BEYOND_ASCII,
      (char) => strayByteOf(char) ?? (isUtf8 ? char : String.fromCharCode(...encoder.encode(char))),
    );
  }

  lineOf(offset: number): number {
    return firstWhere(this.#lineStarts, (start) => start > offset);
  }

  error(offset: number, reason: string): PerlSyntaxError {
    const line = this.lineOf(offset);
    return new PerlSyntaxError(this.name, line, offset - this.#lineStarts[line - 1] + 1, legible(reason));
  }
}
