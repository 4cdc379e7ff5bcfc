// What Perl does with a pattern: lists of matches, substitutions, `pos` and `split`.
import { integer, num, type Scalar, str } from '../language/scalars.js';
import { special } from '../language/special.js';
import { length, substr } from '../language/strings.js';
import { Pattern, regex } from './compiled-pattern.js';

/** The first match from `start` on. After an empty match, Perl takes no second one in the same place. */
function matchFrom(
  text: string,
  pattern: RegExp,
  start: number,
  mayBeEmpty: boolean,
): RegExpExecArray | null {
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  if (!match || mayBeEmpty || match[0] || match.index > start) return match;
  return pattern.sticky
    ? null
    : matchFrom(text, pattern, start + (text.codePointAt(start)! > 0xffff ? 2 : 1), true);
}

/**
 * The matches of a pattern, one by one: all of them if it has the flag `g`.
 *
 * @category Patterns
 */
export function* matches(text: Scalar, pattern: RegExp): Generator<RegExpExecArray> {
  const whole = str(text);
  for (let match = matchFrom(whole, pattern, 0, true); match;) {
    yield match;
    match = pattern.global ? matchFrom(whole, pattern, match.index + match[0].length, match[0] !== '') : null;
  }
}

/**
 * What one match gives in list context: its groups, or 1 if it has none, or nothing if it failed.
 *
 * @category Patterns
 */
export function groupsOf(match: RegExpExecArray | null): Scalar[] {
  return !match ? [] : match.length > 1 ? match.slice(1) : [1];
}

function itemsOf(all: RegExpExecArray[], keep?: (match: RegExpExecArray) => unknown): Scalar[] {
  if (all.length) keep?.(all.at(-1)!);
  return all.flatMap((match) => match.slice(match.length > 1 ? 1 : 0));
}

/**
 * A match in list context.
 *
 * @param keep Is given the last match of a pattern with the flag `g`.
 * @category Patterns
 */
export function captures(
  text: Scalar,
  pattern: RegExp,
  keep?: (match: RegExpExecArray) => unknown,
): Scalar[] {
  if (!pattern.global) return groupsOf(matchFrom(str(text), pattern, 0, true));
  return itemsOf([...matches(text, pattern)], keep);
}

/**
 * Text, or what makes it from each match.
 *
 * @category Patterns
 */
export type Replacement = string | ((match: RegExpExecArray) => Scalar);

/**
 * `s///` where its value is used: the number of replacements, or `''`.
 *
 * @param store Is given the new text and the last match, if there was one.
 * @category Patterns
 */
export function substitute(
  text: Scalar,
  pattern: RegExp,
  replacement: Replacement,
  store: (text: string, match: RegExpExecArray) => unknown,
): Scalar {
  const whole = str(text);
  let [result, done, count] = ['', 0, 0];
  let last: RegExpExecArray | undefined;
  for (last of matches(whole, pattern)) {
    result +=
      whole.slice(done, last.index) +
      (typeof replacement === 'string' ? replacement : str(replacement(last)));
    done = last.index + last[0].length;
    count++;
  }
  if (last) store(result + whole.slice(done), last);
  return count || '';
}

/**
 * What a value becomes after `s///`. Without a match it stays as it is, even if it is not text.
 *
 * @category Patterns
 */
export function replaced(text: Scalar, pattern: RegExp, replacement: Replacement): Scalar {
  substitute(text, pattern, replacement, (changed) => (text = changed));
  return text;
}

/**
 * `s///r`
 *
 * @category Patterns
 */
export function replace(text: Scalar, pattern: RegExp, replacement: Replacement): string {
  return replaced(str(text), pattern, replacement);
}

/**
 * The place that `//g` has reached in one variable.
 *
 * @category Patterns
 */
export class Cursor {
  /** `pos`, in JavaScript's units. */
  position: Scalar;
  #text?: string;
  #wasEmpty = false;

  /** Starts again if the text has changed in any way but by growing. */
  #follow(text: Scalar): string {
    const whole = str(text);
    if (this.#text !== undefined && whole !== this.#text && !whole.startsWith(this.#text)) this.move(whole);
    return (this.#text = whole);
  }

  /** `pos` */
  at(text: Scalar): Scalar {
    const whole = this.#follow(text);
    return this.position === undefined ? undefined : length(whole.slice(0, this.position));
  }

  /** An assignment to `pos`. Without a position, it starts again. */
  move(text?: Scalar, position?: Scalar): Scalar {
    this.#text = str(text);
    this.#wasEmpty = false;
    this.position = position === undefined ? undefined : substr(text, 0, integer(position)).length;
    return position;
  }

  /**
   * The next match.
   *
   * @param keepsPlace The flag `c`: a failure does not start it again.
   */
  next(text: Scalar, pattern: RegExp, keepsPlace = false): RegExpExecArray | null {
    const match = matchFrom(this.#follow(text), pattern, num(this.position), !this.#wasEmpty);
    if (match && pattern.global) [this.position, this.#wasEmpty] = [match.index + match[0].length, !match[0]];
    else if (!keepsPlace && pattern.global) this.move(text);
    return match;
  }

  /** All the matches that are left, as list context gives them. */
  rest(
    text: Scalar,
    pattern: RegExp,
    keepsPlace = false,
    keep?: (match: RegExpExecArray) => unknown,
  ): Scalar[] {
    const all: RegExpExecArray[] = [];
    for (let match; (match = this.next(text, pattern, keepsPlace));) all.push(match);
    return itemsOf(all, keep);
  }
}

const cursors = new WeakMap<object, Map<string, Cursor>>();

/**
 * The {@link Cursor} of a member of an array or a hash.
 *
 * @category Patterns
 */
export function cursorAt(holder: object, key: Scalar): Cursor {
  const all = cursors.get(holder) ?? new Map<string, Cursor>();
  cursors.set(holder, all);
  return all.get(str(key)) ?? all.set(str(key), new Cursor()).get(str(key))!;
}

function separator(given: Scalar): RegExp {
  if (given === ' ') return regex('\\s+', 'g');
  const source =
    given instanceof Pattern ? given.perlSource : given instanceof RegExp ? given.source : str(given);
  return source === '^' ? regex(source, 'gm') : regex(given, 'g');
}

/**
 * `split`. A single space stands for any white space, with none at the start.
 *
 * @category Patterns
 */
export function split(pattern: Scalar, text: Scalar, limit?: Scalar): string[] {
  const whole = pattern === ' ' ? replace(text, regex('^\\s+'), '') : str(text);
  const most = integer(limit);
  const between = separator(pattern);
  const fields: string[] = [];
  let done = 0;
  for (let count = 1; done < whole.length && (most <= 0 || count < most); count++) {
    const match = matchFrom(whole, between, done, false);
    if (!match || (!match[0] && match.index === whole.length && !most)) break;
    fields.push(whole.slice(done, match.index), ...match.slice(1));
    done = match.index + match[0].length;
  }
  if (whole) fields.push(whole.slice(done));
  while (!most && fields.length && !fields.at(-1)) fields.pop();
  return fields;
}

function offsets(match: Scalar, side: number): Scalar[] {
  return match?.indices?.map((span?: number[]) => span && length(match.input.slice(0, span[side]))) ?? [];
}

/**
 * `@-`, of a pattern with the flag `d`.
 *
 * @category Patterns
 */
export function matchStarts(match: Scalar): Scalar[] {
  const starts = offsets(match, 0);
  return starts.slice(0, starts.findLastIndex((start) => start !== undefined) + 1);
}

/**
 * `@+`, of a pattern with the flag `d`.
 *
 * @category Patterns
 */
export function matchEnds(match: Scalar): Scalar[] {
  return offsets(match, 1);
}

/**
 * `%+`: the named groups that took part in a match.
 *
 * @category Patterns
 */
export function namedGroups(match: Scalar): Scalar {
  return Object.fromEntries(Object.entries(match?.groups ?? {}).filter(([, text]) => text !== undefined));
}

/**
 * `` $` ``
 *
 * @category Patterns
 */
export function prematch(match: Scalar): Scalar {
  return match?.input.slice(0, match.index);
}

/**
 * `$'`
 *
 * @category Patterns
 */
export function postmatch(match: Scalar): Scalar {
  return match?.input.slice(match.index + match[0].length);
}

/**
 * `$+`: the last group that took part in a match.
 *
 * @category Patterns
 */
export function lastGroup(match: Scalar): Scalar {
  return match?.slice(1).findLast((group?: string) => group !== undefined);
}

/**
 * Calls a sub that reads `$1`, with the match that its caller has.
 *
 * @category Patterns
 */
export function withMatch(match: Scalar, call: () => Scalar): Scalar {
  const before = special.match;
  special.match = match ?? before;
  try {
    return call();
  } finally {
    special.match = before;
  }
}
