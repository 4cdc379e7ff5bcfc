// Where Perl's grammar allows two readings, Perl looks ahead and guesses. These guess as it does.
import type { Scanner } from './scanner.js';
import { isPerlFunction, JOINING_WORDS, SYNTAX_WORDS } from './vocabulary.js';

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'y');
}

/** No operator starts like this. */
const PLAIN_TERM = /[$@"'`\\\d]|!(?![=~])|~(?!~)/;
const HEREDOC = /<<(?:[\w~\\]|[ \t]*["'`])/;

const TERM = anyOf(
  PLAIN_TERM,
  HEREDOC,
  /[([{/~]|\.\d/,
  /[%&*](?:\s*[\w${:]|[^\s&*=])/, // a sigil
  /[-+](?![=>])/, // a sign
  /<(?!=)[^\n>]{0,500}>/, // a handle or a glob
);

/** After a space, these are taken for terms, though they could be operators. */
const TIGHT_TERM = anyOf(/[&*<%][A-Za-z_]|\.\d/, /[-+](?![\s=>])(?![-+][^$])/, /\/[^\s=/]/, /<<[^\s=]/);

const TERM_AFTER_SCALAR = anyOf(PLAIN_TERM, /\(/);
const TERM_AFTER_UNKNOWN = anyOf(PLAIN_TERM, /\[|<<~?\s*["']|-\w+\s*=>/);

export function isBeforeFatComma(s: Scanner, word: string): boolean {
  return s.looksPast(word, () => Boolean(s.peek('=>')));
}

/** Whether the next word is an operator or a modifier, if an operand has gone before. */
function isJoining(s: Scanner, word: string): boolean {
  return (JOINING_WORDS.has(word) || /^x\d*$/.test(word)) && !isBeforeFatComma(s, word);
}

/** Where Perl expects a term: whether one comes, rather than the end of the list or an operator. */
export function startsTerm(s: Scanner): boolean {
  const word = s.peekWord();
  if (!word) return Boolean(s.peek(TERM));
  if (word === 'x') return !s.sees(/x\s+[\d$]/y) || Boolean(s.reading.knownSub(word, s.offset));
  return !JOINING_WORDS.has(word) || !s.isKeyword(word) || isBeforeFatComma(s, word);
}

/** After `print $x`: whether a term comes, which makes `$x` the handle. */
export function startsTermAfterScalar(s: Scanner): boolean {
  const word = s.peekWord();
  if (word) return !isJoining(s, word);
  return Boolean(s.peek(TERM_AFTER_SCALAR) ?? (s.at > s.tokenEnd && s.peek(TIGHT_TERM)));
}

/** After a word that nobody knows: whether what comes can only be its argument. */
export function startsPlainTerm(s: Scanner): boolean {
  const word = s.peekWord();
  return word ? !isJoining(s, word) : Boolean(s.peek(TERM_AFTER_UNKNOWN));
}

const FIRST_KEY = anyOf(
  /'(?:[^'\\]|\\[^]){0,999}'|"(?:[^"\\]|\\[^]){0,999}"|`[^`]{0,999}`/,
  /q[qx]?\s*(?:\([^)]{0,999}\)|\{[^}]{0,999}\}|\[[^\]]{0,999}\]|<[^>]{0,999}>|([/|!'"])[^]{0,999}?\1)/,
  /[\w\x80-\uffff]+/,
);

/** At a brace that may open a block or a hash: it is a hash if it is empty, or starts with a literal key. */
export function startsHash(s: Scanner): boolean {
  if (s.start() === s.termStart) return true;
  return s.looksPast('{', () => {
    if (s.peek('}')) return true;
    const key = s.take(FIRST_KEY);
    return Boolean(key && s.sees(/^[a-pr-z]/.test(key) ? /\s*=>/y : /\s*(?:,|=>)/y));
  });
}

/** How much each sign speaks for a character class, or if negative for a subscript. */
const CLASS_EVIDENCE: [sign: RegExp, weight: number][] = [
  [/^\$/g, -3],
  [/^\d\d?$/g, -100],
  [/^-[\d$]/g, -5],
  [/[$@&]\w/g, -10],
  [/\$[[#!%*<>()=-]/g, -1],
  [/\$[[#!%*<>()=-](?=[)} =]|$)/g, -9],
  [/\\(?:[wds]|$)/g, 100],
  [/\\[rnftbxcav\d]/g, 40],
  [/-(?=\\)/g, 50],
  [/[aA01! ]-/g, 30],
  [/-[zZ79~]/g, 30],
];

function classWeightOf(inside: string): number {
  let weight = 2;
  // A word counts as its first letter, and hides the character after it.
  const marks = inside.replace(/(?<![\w$@&])([A-Za-z]{2,})[^]?/g, (_, word: string) => {
    if (isPerlFunction(word) || SYNTAX_WORDS.has(word)) weight -= 150;
    return word[0];
  });
  for (const [sign, each] of CLASS_EVIDENCE) weight += each * (marks.match(sign)?.length ?? 0);
  const seen = new Map<string, number>();
  let previous = '';
  // A class lists its characters in order and once each, where code repeats itself.
  for (const char of marks) {
    const times = seen.get(char) ?? 0;
    if ('$@&'.includes(char)) weight -= 10 * times;
    else if (!'\\-'.includes(char)) weight += char.charCodeAt(0) === previous.charCodeAt(0) + 1 ? 5 : -times;
    seen.set(char, times + 1);
    previous = char;
  }
  return weight;
}

/** In a pattern, right after a variable's name: the bracket, unless it opens a class or a count. */
export function subscriptInPattern(s: Scanner): string | undefined {
  const inside = s.sees(/\[[^\]^][^\]]{0,200}(?=\])/y)?.slice(1);
  if (inside) s.reading.spend(inside.length * CLASS_EVIDENCE.length, s.offset);
  if (inside) return classWeightOf(inside) < 0 ? '[' : undefined;
  return s.sees(/\{(?![ \t]*(?:\d+[ \t]*(?:,[ \t]*(?:\d+[ \t]*)?)?|,[ \t]*\d+[ \t]*)\})/y);
}
