// The quoting operators: strings, patterns, `tr` and here-documents.
import { readEscape, withoutEscapedDelimiters } from './escapes.js';
import { type Dialect, joined, readParts } from './interpolation.js';
import { CLOSERS, type Excerpt, type Quoted, type Scanner } from './scanner.js';
import { MAX_NESTING } from './source.js';
import { type Expression, node, type Parts, topic } from './syntax-tree.js';
import { valueOf } from './parse-variables.js';

function literal(s: Scanner, quoted: Quoted): string {
  return s.characters(withoutEscapedDelimiters(quoted, '\\').text);
}

function interpolated(s: Scanner, excerpt: Excerpt, start: number, dialect: Dialect = 'text'): Expression {
  return joined(readParts(s, excerpt, dialect), s.since(start));
}

/** Between single quotes, `qx` and `s` interpolate nothing. */
function textOf(s: Scanner, quoted: Quoted, start: number, dialect?: Dialect): Expression {
  return quoted.opener === "'"
    ? node('string', s.since(start), { value: literal(s, quoted) })
    : interpolated(s, withoutEscapedDelimiters(quoted), start, dialect);
}

function readPattern(s: Scanner, quoted: Quoted): { pattern: Parts; flags: string } {
  const flags = s.takeHere(/[msixpodualngcer]*/y)!;
  // In `m|a\|b|` the bar is an alternation. Only brackets keep their backslashes.
  const inside = quoted.opener in CLOSERS ? quoted : withoutEscapedDelimiters(quoted);
  if (quoted.opener === "'") return { pattern: [s.characters(inside.text)], flags };
  return { pattern: readParts(s, inside, flags.includes('x') ? 'extended' : 'pattern'), flags };
}

function codeOf(outer: Scanner, quoted: Quoted): Expression {
  const s = outer.within({ start: quoted.start - 1, text: `{${withoutEscapedDelimiters(quoted).text}\n}` });
  const body = s.block();
  if (!s.isAtEnd()) s.unexpected('the end of the replacement');
  return valueOf({ ...body, end: quoted.start + quoted.text.length + 1 });
}

function readSubstitution(s: Scanner, first: Quoted, start: number): Expression {
  const second = s.quotedAfter(first);
  const { pattern, flags } = readPattern(s, first);
  const span = s.since(start);
  const evaluations = flags.split('e').length - 1;
  let replacement = evaluations ? codeOf(s, second) : textOf(s, second, start, 'replacement');
  for (let count = 1; count < Math.min(evaluations, MAX_NESTING); count++)
    replacement = node('call', span, { name: 'eval', args: [replacement] });
  return node('substitute', span, { pattern, flags, target: topic(span), replacement });
}

/** One side of `tr///` with its ranges written out, unless it has a character that is not known yet. */
function charactersOf(outer: Scanner, quoted: Quoted): string | undefined {
  if (quoted.opener === "'") return literal(outer, quoted);
  const s = outer.within(withoutEscapedDelimiters(quoted));
  const codes: number[] = [];
  let mayStartRange = false;
  while (s.at < s.text.length) {
    const isRange: boolean = mayStartRange && Boolean(s.takeHere(/-(?=[^])/y));
    const next = s.takeHere('\\') ? readEscape(s) : s.characters(s.takeHere(/[^]/uy)!);
    if (typeof next !== 'string') return undefined;
    const [first, ...rest] = Array.from(next, (char) => char.codePointAt(0)!);
    const from = isRange ? codes.pop()! : first;
    if (first < from) s.fail('a range in tr/// runs backwards');
    s.reading.spend(first - from, s.offset);
    for (let code = from; code <= first; code++) codes.push(code);
    codes.push(...rest);
    mayStartRange = !isRange || rest.length > 0;
  }
  return codes.map((code) => String.fromCodePoint(code)).join('');
}

function readTransliteration(s: Scanner, first: Quoted, start: number): Expression {
  const second = s.quotedAfter(first);
  const flags = s.takeHere(/[cdsr]*/y)!;
  const span = s.since(start);
  const [from, to] = [charactersOf(s, first), charactersOf(s, second)];
  return from === undefined || to === undefined
    ? node('unsupported', span, { reason: 'tr/// with a character that is named, or beyond Unicode' })
    : node('transliterate', span, { target: topic(span), from, to, flags });
}

function commandOf(command: Expression): Expression {
  return node('call', command, { name: 'CORE::readpipe', args: [command] });
}

/** @param operator `q`, `qq`, `m` and so on. The scanner is at the opening delimiter. */
export function readQuotation(s: Scanner, operator: string, start: number): Expression {
  const quoted = s.quoted();
  switch (operator) {
    case 'q':
      return node('string', s.since(start), { value: literal(s, quoted) });
    case 'qq':
      return interpolated(s, withoutEscapedDelimiters(quoted), start);
    case 'qx':
      return commandOf(textOf(s, quoted, start));
    case 'qw': {
      const found = literal(s, quoted).match(/[^ \t-\r]+/g) ?? [];
      const items = found.map((value) => node('string', s.since(start), { value }));
      return node('list', s.since(start), { items });
    }
    case 's':
      return readSubstitution(s, quoted, start);
    case 'tr':
    case 'y':
      return readTransliteration(s, quoted, start);
    default: {
      const pattern = readPattern(s, quoted);
      const span = s.since(start);
      if (operator === 'qr') return node('regex', span, pattern);
      return node('match', span, {
        ...pattern,
        target: topic(span),
        ...(quoted.opener === '?' && { isOnce: true }),
      });
    }
  }
}

function readHeredocTag(s: Scanner): { text: string; opener: string } {
  if (s.takeHere(/[ \t]*(?=["'`])/y) !== undefined) return withoutEscapedDelimiters(s.quoted());
  const opener = s.takeHere('\\') ? "'" : '"';
  const text = s.takeHere(s.names.identifier) ?? s.takeHere(/\w+/y);
  return { text: text ?? s.unexpected('the name of a here-document'), opener };
}

export function readHeredoc(s: Scanner, start: number): Expression {
  s.expect('<<');
  const isIndented = Boolean(s.takeHere('~'));
  const { text: tag, opener } = readHeredocTag(s);
  const body = s.heredoc(tag, isIndented) ?? s.fail(`no line "${tag}" ends this here-document`);
  const value =
    opener === "'"
      ? node('string', s.since(start), { value: s.characters(body.text) })
      : interpolated(s, body, start);
  Object.assign(value, { isHeredoc: true });
  return opener === '`' ? commandOf(value) : value;
}

/** `<FH>`, `<$fh>` or `<*.txt>`. */
export function readAngles(s: Scanner, start: number): Expression {
  const written = s.expect(/<<>>|<(?:[^\n>\\]|\\.){0,500}>/y, 'a value');
  const span = s.since(start);
  const text = written === '<<>>' ? '' : written.slice(1, -1);
  const isVariable = text.startsWith('$');
  const name = text.slice(Number(isVariable));
  if (text && s.within({ text: name, start }).sees(s.names.qualified) !== name) {
    const pattern = interpolated(s, { text, start: start + 1 }, start);
    return node('call', span, { name: 'CORE::glob', args: [pattern] });
  }
  const fields = { name: name.replaceAll("'", '::') || 'ARGV' };
  const handle = isVariable ? node('variable', span, { sigil: '$', ...fields }) : node('word', span, fields);
  return node('call', span, { name: 'CORE::readline', args: [handle] });
}
