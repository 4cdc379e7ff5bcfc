// `tr`
import { type Scalar, str } from './scalars.js';
import { chr, ord } from './strings.js';

function withRanges(list: string): string[] {
  return [...list.matchAll(/\\?([^])(?:-\\?([^]))?/gu)].flatMap(([, first, last = first]) =>
    Array.from({ length: ord(last) - ord(first) + 1 }, (_, at) => chr(ord(first) + at)),
  );
}

/** For a character, its place among those that are searched for, or -1. */
function searcher(from: string, flags: string): (char: string) => number {
  const sources = withRanges(from);
  if (!flags.includes('c')) return (char) => sources.indexOf(char);
  const codes = [...new Set(sources)].map(ord);
  return (char) =>
    sources.includes(char) ? -1 : ord(char) - codes.filter((code) => code < ord(char)).length;
}

/**
 * What the text becomes after `tr/from/to/flags`.
 *
 * @category Text
 */
export function tr(text: Scalar, from: string, to: string, flags = ''): Scalar {
  if (text === undefined) return text;
  const [placeOf, targets] = [searcher(from, flags), withRanges(to)];
  let result = '';
  let previous: string | undefined;
  for (const char of str(text)) {
    const at = placeOf(char);
    const made = at < 0 ? char : (targets[at] ?? (flags.includes('d') ? '' : (targets.at(-1) ?? char)));
    if (!(at >= 0 && flags.includes('s') && made === previous)) result += made;
    if (made) previous = at < 0 ? undefined : made;
  }
  return result;
}

/**
 * The value of `tr/from//`: how many characters it finds.
 *
 * @category Text
 */
export function trCount(text: Scalar, from: string, flags = ''): number {
  const placeOf = searcher(from, flags);
  return [...str(text)].filter((char) => placeOf(char) >= 0).length;
}
