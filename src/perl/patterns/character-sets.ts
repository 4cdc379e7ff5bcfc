// Perl's classes of characters, as the insides of JavaScript's brackets: for ASCII, and for Unicode.
import { boundsOfProperty } from '../bridge/inquiry.js';

/** A pattern that Perl takes, and that JavaScript has no way to say. */
export class UnsupportedPattern extends Error {}

const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}';

const SETS: Record<string, [ascii: string, unicode?: string]> = {
  alpha: ['A-Za-z', '\\p{Alphabetic}'],
  digit: ['0-9', '\\p{Nd}'],
  alnum: ['A-Za-z0-9', '\\p{Alphabetic}\\p{Nd}'],
  upper: ['A-Z', '\\p{Uppercase}'],
  lower: ['a-z', '\\p{Lowercase}'],
  space: ['\\t-\\r ', '\\p{White_Space}'],
  blank: [' \\t', '\\t\\p{Zs}'],
  punct: ['!-\\/:-@\\[-`{-~', '!-\\/:-@\\[-`{-~\\p{P}'],
  print: [' -~', ' -~\\xa0-\\u{10ffff}'],
  graph: ['!-~', '!-~\\xa1-\\u{10ffff}'],
  cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
  xdigit: ['0-9A-Fa-f'],
  word: ['\\w', WORD],
  ascii: ['\\x00-\\x7f'],
  horizontal: [' \\t\\xa0', '\\t\\p{Zs}'],
  vertical: ['\\n-\\r\\x85', '\\n-\\r\\x85\\u2028\\u2029'],
};

export const SET_OF_ESCAPE: Record<string, string> = {
  d: 'digit',
  w: 'word',
  s: 'space',
  h: 'horizontal',
  v: 'vertical',
};

export function namedSet(name: string, isUnicode: boolean): string {
  if (!Object.hasOwn(SETS, name)) throw new SyntaxError(`POSIX class [:${name}:] unknown`);
  const [ascii, unicode = ascii] = SETS[name];
  return isUnicode ? unicode : ascii;
}

/** JavaScript does not know Unicode's blocks, nor properties such as `Bidi_Class`, so Perl is asked for them. */
export const NAMES_PERLS_PROPERTY = /\\[pP]\{\^?(In[A-Z_]|(?!(Script|sc|General_Category|gc) *=)[\w ]+[:=])/;

function perlsPropertySet(name: string): string {
  const bounds = boundsOfProperty(name);
  if (!bounds.length)
    throw new UnsupportedPattern(`the Unicode property ${name}, which no installed Perl knows, in a pattern`);
  const point = (code: number): string => `\\u{${code.toString(16)}}`;
  return bounds
    .map((first, at) => (at % 2 ? '' : `${point(first)}-${point((bounds[at + 1] ?? 0x110000) - 1)}`))
    .join('');
}

/** What `\p{name}` stands for. */
export function propertySet(written: string): string {
  const name = written.trim().replace(/^Is/, '').replace('L&', 'LC');
  const [, posix, lower] = /^(x?posix)?(.*)/.exec(name.toLowerCase())!;
  if (Object.hasOwn(SETS, lower)) return namedSet(lower, posix !== 'posix');
  for (const spelling of [name, `Script=${name}`, name.replace(/(?<=[a-z])(?=[A-Z])/g, '_')]) {
    try {
      return new RegExp(`\\p{${spelling}}`, 'u').source;
    } catch {
      // Another spelling may be known.
    }
  }
  if (NAMES_PERLS_PROPERTY.test(`\\p{${name}`)) return perlsPropertySet(name);
  throw new SyntaxError(`Can't find Unicode property definition "${written}"`);
}
