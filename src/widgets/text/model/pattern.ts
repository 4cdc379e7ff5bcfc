// What `search` looks for, as a JavaScript regular expression.
import { dialect } from '../../../values/dialect.js';
import { messageOf, TkError } from '../../../values/error.js';

const WORD = '\\p{L}\\p{M}\\p{N}_';
const BOUNDARY = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;

/** Perl's escapes that JavaScript lacks, or knows only for ASCII. */
const ESCAPES: Record<string, string | undefined> = {
  A: '^',
  Z: '$',
  z: '$',
  b: BOUNDARY,
  B: `(?!${BOUNDARY})`,
  w: `[${WORD}]`,
  W: `[^${WORD}]`,
  h: '[ \\t]',
  e: '\\x1b',
};

const CLASS_PARTS: Record<string, string | undefined> = {
  '\\w': WORD,
  '\\h': ' \\t',
  '\\e': '\\x1b',
  '[:alnum:]': '\\p{L}\\p{N}',
  '[:alpha:]': '\\p{L}',
  '[:blank:]': ' \\t',
  '[:cntrl:]': '\\p{Cc}',
  '[:digit:]': '\\d',
  '[:lower:]': '\\p{Ll}',
  '[:punct:]': '\\p{P}\\p{S}',
  '[:space:]': '\\s',
  '[:upper:]': '\\p{Lu}',
  '[:word:]': WORD,
  '[:xdigit:]': '\\da-fA-F',
};

const TOKEN =
  /\\Q(.*?)(?:\\E|$)|\\[pPux]\{[^}]*\}|\\.|\[(\^?)(\]?(?:\[:\w+:\]|\\.|[^\]\\])*)\]|\{\d+(?:,\d*)?\}|[{}\]]/gsu;
const CLASS_TOKEN = /\[:\w+:\]|\\x\{[^}]*\}|\\.|(?<=\\[wdsWDS])-|-(?=\\[wdsWDS])|\]/gsu;
/** As in `(?i)cat`, and in `(?^i:cat)`, which is how Perl writes out a `qr//`. */
const LEADING_FLAGS = /^\(\?\^?([imsu]*)(?:\)(.*)|:(.*\).*))$/s;

function quoted(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Perl lets any punctuation be escaped, and takes a stray bracket as itself. */
function portable(token: string): string {
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  if (!/^\\?[^\p{L}\p{N}]$/u.test(token)) return token;
  return `\\u{${(token.codePointAt(token[0] === '\\' ? 1 : 0) as number).toString(16)}}`;
}

function fromPerl(source: string): string {
  return source.replace(TOKEN, (token, literal?: string, negation?: string, members?: string) => {
    if (literal !== undefined) return quoted(literal);
    if (members === undefined) return (token[0] === '\\' && ESCAPES[token.slice(1)]) || portable(token);
    return `[${negation}${members.replace(CLASS_TOKEN, (part) => CLASS_PARTS[part] ?? portable(part))}]`;
  });
}

export interface Pattern {
  /** Has no flag that makes it keep a position. */
  readonly expression: RegExp;
  /** Exact text may end in the line's newline. A regular expression does not see it. */
  readonly seesNewline: boolean;
}

export function exactPattern(text: string, ignoresCase: boolean): Pattern {
  return { expression: new RegExp(quoted(text), ignoresCase ? 'i' : ''), seesNewline: true };
}

/** @param source As text, it has Perl's syntax. */
export function regularPattern(source: string | RegExp, ignoresCase: boolean): Pattern {
  if (typeof source !== 'string') {
    const flags = source.flags.replace(ignoresCase ? /[gyi]/g : /[gy]/g, '') + (ignoresCase ? 'i' : '');
    return { expression: new RegExp(source.source, flags), seesNewline: false };
  }
  const [, flags = '', rest, group] = LEADING_FLAGS.exec(source) ?? [];
  const body = rest ?? (group === undefined ? source : `(?:${group}`);
  try {
    const expression =
      dialect.patternOf(source, ignoresCase ? 'i' : '') ??
      new RegExp(fromPerl(body), ignoresCase || flags.includes('i') ? 'sui' : 'su');
    return { expression, seesNewline: false };
  } catch (cause) {
    const reason = messageOf(cause).replace(/^.*: /s, '');
    throw new TkError(`couldn't compile regular expression pattern "${source}": ${reason}`, { cause });
  }
}
