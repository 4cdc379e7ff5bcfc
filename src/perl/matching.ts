import { located } from './location.js';
import { translatePattern } from './pattern.js';
import { num, str } from './scalars.js';
import type { Scalar } from './special.js';

/**
 * Compiles a pattern that is written in Perl's notation and known only when the program runs.
 *
 * @category Patterns
 */
export function regex(pattern: Scalar, flags = ''): RegExp {
  if (pattern instanceof RegExp && /^[dg]*$/.test(flags)) return new RegExp(pattern, pattern.flags + flags);
  try {
    const translated = translatePattern(str(pattern), flags);
    return new RegExp(translated.source, translated.flags);
  } catch (cause) {
    const problem = (cause as Error).message.replace(/.*: /s, '');
    throw new Error(located(`${problem} in regex m/${str(pattern)}/`), { cause });
  }
}

/**
 * A match in list context: its groups, or with the flag `g` those of every match. Empty if it fails.
 *
 * @category Patterns
 */
export function captures(text: Scalar, pattern: RegExp): Scalar[] {
  if (pattern.global)
    return [...str(text).matchAll(pattern)].flatMap((match) => match.slice(match.length > 1 ? 1 : 0));
  const match = pattern.exec(str(text));
  if (!match) return [];
  return match.length > 1 ? match.slice(1) : [1];
}

/**
 * How many replacements `s///` makes. As in Perl, none is the empty string.
 *
 * @category Patterns
 */
export function countMatches(text: Scalar, pattern: RegExp): Scalar {
  const found = str(text).match(pattern);
  return found ? (pattern.global ? found.length : 1) : '';
}

/**
 * `s///`, with a replacement that is worked out from each match.
 *
 * @category Patterns
 */
export function replace(
  text: Scalar,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => Scalar,
): string {
  const whole = str(text);
  let [result, done] = ['', 0];
  for (const match of pattern.global ? whole.matchAll(pattern) : [pattern.exec(whole)]) {
    if (!match) break;
    result += whole.slice(done, match.index) + str(replacement(match));
    done = match.index + match[0].length;
  }
  return result + whole.slice(done);
}

/**
 * Where a `//g` match in scalar context has got to in one variable: Perl's `pos`.
 *
 * @category Patterns
 */
export class Cursor {
  /** Where the next match starts. It is `undefined` before the first match, and after a failure. */
  position: Scalar;
  #text?: string;

  /** The next match. Other text starts afresh. With `keepsPlace`, a failure does not: the flag `c`. */
  next(text: Scalar, pattern: RegExp, keepsPlace = false): RegExpExecArray | null {
    if (this.#text !== undefined && this.#text !== str(text)) this.position = undefined;
    this.#text = str(text);
    pattern.lastIndex = num(this.position);
    const match = pattern.exec(this.#text);
    if (match) this.position = pattern.lastIndex + Number(!match[0] && !pattern.sticky);
    else if (!keepsPlace) this.position = undefined;
    return match;
  }
}

/**
 * `split`. The pattern `' '` splits at white space and ignores it at the start. Without a limit, empty
 * fields at the end are dropped.
 *
 * @category Patterns
 */
export function split(pattern: Scalar, text: Scalar, limit?: Scalar): string[] {
  const whole = pattern === ' ' ? str(text).trimStart() : str(text);
  const { source, flags } = pattern === ' ' ? /\s+/ : regex(pattern);
  const most = num(limit);
  const fields: string[] = [];
  let [done, count] = [0, 1];
  for (const match of whole.matchAll(new RegExp(source, flags + (source === '(?:)' ? 'gu' : 'g')))) {
    if (most > 0 && count >= most) break;
    if (!match[0] && (match.index === done || match.index === whole.length)) continue;
    fields.push(whole.slice(done, match.index), ...match.slice(1));
    done = match.index + match[0].length;
    count++;
  }
  if (whole) fields.push(whole.slice(done));
  while (!most && fields.length && !fields.at(-1)) fields.pop();
  return fields;
}

/**
 * `@-`, from a match of a pattern with the flag `d`.
 *
 * @category Patterns
 */
export function matchStarts(match: Scalar): Scalar[] {
  return match?.indices.map((span?: number[]) => span?.[0]) ?? [];
}

/**
 * `@+`, from a match of a pattern with the flag `d`.
 *
 * @category Patterns
 */
export function matchEnds(match: Scalar): Scalar[] {
  return match?.indices.map((span?: number[]) => span?.[1]) ?? [];
}
