import { firstWhere } from '../../values/sorted.js';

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

/** The text of one file, and the way from an offset to a line. */
export class Source {
  readonly #lineStarts = [0];

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    if (text.length > MAX_SIZE) throw this.error(0, `the file is longer than ${MAX_SIZE} characters`);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#lineStarts.push(at + 1);
  }

  lineOf(offset: number): number {
    return firstWhere(this.#lineStarts, (start) => start > offset);
  }

  error(offset: number, reason: string): PerlSyntaxError {
    const line = this.lineOf(offset);
    return new PerlSyntaxError(this.name, line, offset - this.#lineStarts[line - 1] + 1, reason);
  }
}
