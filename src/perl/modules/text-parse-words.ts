// Text::ParseWords.
import { declare, declareModule } from '../declarations.js';
import { type Scalar, str } from '../language/scalars.js';
import { regex } from '../patterns/compiled-pattern.js';
import { isTrue } from './callbacks.js';

declareModule('Text::ParseWords', { version: '3.31' });

const EXPORTED = { isExported: true, isPure: true, inScalar: 'count' } as const;
const QUOTED = /^(?:"(?:[^\\"]|\\.)*"|'(?:[^\\']|\\.)*')/s;

function unquoted(piece: string): string {
  const inner = /^["']/.test(piece) ? piece.slice(1, -1) : piece;
  return piece[0] === "'" ? inner : inner.replace(/\\(.)/gs, '$1');
}

/**
 * `Text::ParseWords::parse_line`: the words between the delimiters, or none if a quote is not closed.
 *
 * @param delimiter A pattern, which does not count inside quotes or after a backslash.
 * @param keep Keeps quotes and backslashes. If it is `delimiters`, those are words too.
 * @category Text
 */
export function parseLine(delimiter?: Scalar, keep?: Scalar, line?: Scalar): Scalar[] {
  const bare = regex(`^((?:[^\\\\"']|\\\\.)*?)(?:\\z|(${str(delimiter)})|(?!^)(?=["']))`, 's');
  const words: Scalar[] = [];
  let word: string | undefined;
  for (let rest = str(line); rest;) {
    const [quoted] = QUOTED.exec(rest) ?? [];
    const [whole, piece = quoted!, found] = quoted ? [quoted] : (bare.exec(rest) ?? []);
    if (!whole) return [];
    rest = rest.slice(whole.length);
    word = str(word) + (isTrue(keep) ? piece : unquoted(piece));
    if (found) {
      words.push(word, ...(keep === 'delimiters' ? [found] : []));
      word = undefined;
    }
    if (!rest) words.push(word);
  }
  return words;
}
declare('Text::ParseWords::parse_line', parseLine, EXPORTED);

/**
 * `Text::ParseWords::nested_quotewords`: an array from {@link parseLine} for each line.
 *
 * @category Text
 */
export function nestedQuotewords(delimiter?: Scalar, keep?: Scalar, ...lines: Scalar[]): Scalar[][] {
  const all = lines.map((line) => parseLine(delimiter, keep, line));
  return all.every((words, at) => words.length || !str(lines[at])) ? all : [];
}
declare('Text::ParseWords::nested_quotewords', nestedQuotewords, EXPORTED);

/**
 * `Text::ParseWords::quotewords`: {@link parseLine} for several lines.
 *
 * @category Text
 */
export function quotewords(...args: Scalar[]): Scalar[] {
  return nestedQuotewords(...args).flat();
}
declare('Text::ParseWords::quotewords', quotewords, EXPORTED);

/**
 * `Text::ParseWords::shellwords`: the words as a shell would take them.
 *
 * @category Text
 */
export function shellwords(...lines: Scalar[]): string[] {
  const trimmed = lines.map((line) => str(line).replace(/^[\t-\r ]+/, ''));
  return quotewords('\\s+', 0, ...trimmed).filter((word) => word !== undefined);
}
declare('Text::ParseWords::shellwords', shellwords, EXPORTED);
