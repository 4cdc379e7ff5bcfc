// Strings, patterns and here-documents.
import { type Excerpt, type Quoted, type Scanner, withoutEscapedDelimiters } from './scanner.js';
import { MAX_CHAIN, MAX_NESTING } from './source.js';
import { type Expression, isMember, node, type Parts, type Span, topic } from './tree.js';
import { NO_SUBSCRIPT, readVariable, subscripted, type SubscriptTest, valueOf } from './variables.js';

const LAST_CODE_POINT = 0x10ffff;
const MOST_TR_CHARACTERS = 0x10000;

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f', b: '\b', a: '\x07', e: '\x1b' };
const CASE_FUNCTIONS: Record<string, string> = {
  U: 'uc',
  L: 'lc',
  Q: 'quotemeta',
  u: 'ucfirst',
  l: 'lcfirst',
};

const IN_TEXT: SubscriptTest = (s) => s.sees(/\[(?=\s*-?[$@\w][^\]\n]{0,200}\])|\{/y);
/** `$x[abc]` and `$x{2,3}` are a class and a count. */
const IN_PATTERN: SubscriptTest = (s) =>
  s.sees(/\[(?=(?:-?\d{1,2}|\$#?\w+(?:[-+]\d+)?)\])|\{(?!\d*,?\d*\})/y);

const TEXT_VARIABLE = /\$(?:[\w{&`'!@,./\\;?+$^-]|::\w|#[\w{$])|@(?:[A-Za-z_{$]|::\w)/y;
const PATTERN_VARIABLE = /\$(?:[\w{&]|\$\w|::\w)|@[A-Za-z_{$]/y;

function readEscape(s: Scanner): string {
  const hex = s.takeHere(/x\{\s*[\da-fA-F]+\s*\}|x[\da-fA-F]{0,2}|N\{U\+[\da-fA-F]+\}/y);
  if (hex) {
    const code = parseInt(hex.replace(/[^\da-f]/gi, '') || '0', 16);
    return code > LAST_CODE_POINT ? s.fail('no character has that number') : String.fromCodePoint(code);
  }

  const octal = s.takeHere(/[0-7]{1,3}/y);
  if (octal) return String.fromCharCode(parseInt(octal, 8));
  const control = s.takeHere(/c[^]/y);
  if (control) return String.fromCharCode(control.toUpperCase().charCodeAt(1) ^ 64);
  const char = s.takeHere(/[^]/y) ?? '\\';
  return ESCAPES[char] ?? char;
}

function readEmbedded(s: Scanner, opensSubscript: SubscriptTest): Expression {
  const start = s.base + s.at;
  if (s.sees(/\$\{\w+[[{]/y)) {
    s.at++;
    const { text } = s.quoted();
    return s.within({ text: `$${text}`, start }).expression();
  }
  const isBraced = s.sees(/\$\{\w+\}/y);
  let value = readVariable(s, isBraced ? NO_SUBSCRIPT : opensSubscript);
  if (value.type === 'slice' || ('sigil' in value && value.sigil === '@')) {
    const separator = node('variable', value, { sigil: '$', name: '"' });
    return node('call', value, { name: 'CORE::join', args: [separator, value] });
  }
  for (let length = 0; !isBraced; length++) {
    if (length > MAX_CHAIN) s.fail(`more than ${MAX_CHAIN} subscripts in a row`);
    const hasArrow = s.takeHere('->');
    const bracket = hasArrow || isMember(value) ? opensSubscript(s) : '';
    if (!bracket) {
      if (hasArrow) s.at -= 2;
      break;
    }
    value = subscripted(s, start, '$', value, bracket);
  }
  return value;
}

function append(parts: Parts, part: string | Expression): void {
  const last = parts.at(-1);
  if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
  else parts.push(part);
}

function joined(parts: Parts, span: Span): Expression {
  if (parts.some((part) => typeof part !== 'string')) return node('template', span, { parts });
  return node('string', span, { value: parts.join('') });
}

function readParts(outer: Scanner, quoted: Excerpt, isPattern: boolean): Parts {
  const s = outer.within({ ...quoted, text: quoted.text.replace(/\\([LU])\\([ul])/g, '\\$2\\$1') });
  const span = { start: quoted.start, end: quoted.start + quoted.text.length };
  /** The stretches that `\U` and its like have opened. */
  const open: { letter: string; parts: Parts }[] = [{ letter: '', parts: [] }];
  const close = (): void => {
    const { letter, parts } = open.pop()!;
    add(node('call', span, { name: `CORE::${CASE_FUNCTIONS[letter]}`, args: [joined(parts, span)] }));
  };
  const add = (part: string | Expression): void => {
    const { letter, parts } = open.at(-1)!;
    append(parts, part);
    if (letter === 'u' || letter === 'l') close();
  };
  while (s.at < s.text.length) {
    const letter = s.takeHere(/\\[ULQulE]/y)?.[1];
    if (letter) {
      const ends = letter === 'E' || ('UL'.includes(letter) && /[UL]/.test(open.at(-1)!.letter));
      if (ends && open.length > 1) close();
      if (letter !== 'E') open.push({ letter, parts: [] });
      if (open.length > MAX_NESTING) s.fail(`nested more than ${MAX_NESTING} deep`);
    } else if (s.sees(isPattern ? PATTERN_VARIABLE : TEXT_VARIABLE) && !s.sees(/\$\^(?![A-Z])/y)) {
      add(s.nested(() => readEmbedded(s, isPattern ? IN_PATTERN : IN_TEXT)));
    } else if (!isPattern && s.takeHere(/\\N\{(?!U\+)[^}]*\}/y)) {
      add(node('unsupported', span, { reason: 'a character given by name' }));
    } else if (!isPattern && s.takeHere('\\')) add(readEscape(s));
    else add(s.takeHere(/\\[^]|[^\\$@]+|[^]/y)!);
  }
  while (open.length > 1) close();
  return open[0].parts;
}

function interpolated(s: Scanner, quoted: Excerpt, start: number): Expression {
  return joined(readParts(s, quoted, false), s.since(start));
}

function patternOf(s: Scanner, quoted: Quoted, flags: string): { pattern: Parts; flags: string } {
  if (quoted.opener === "'") return { pattern: [quoted.text], flags };
  // A comment may hold what looks like a variable.
  const text = flags.includes('x') ? quoted.text.replace(/\s#\s.*/g, ' ') : quoted.text;
  return { pattern: readParts(s, { ...quoted, text }, true), flags };
}

function readFlags(s: Scanner): string {
  return s.takeHere(/[msixpodualngcer]*/y) ?? '';
}

function readSubstitution(s: Scanner, first: Quoted, start: number): Expression {
  const second = s.quotedAfter(first);
  const flags = readFlags(s);
  const span = s.since(start);
  let replacement: Expression;
  if (/e.*e/.test(flags)) replacement = node('unsupported', span, { reason: 's///ee runs text as Perl' });
  else if (flags.includes('e')) {
    const code = s.within({
      start: second.start - 1,
      text: `{${withoutEscapedDelimiters(second, false)}\n}`,
    });
    replacement = valueOf(code.block());
  } else if (second.opener === "'") replacement = node('string', span, { value: second.text });
  else {
    const text = second.text.replace(/\\([^])/g, (all, char) => (/[1-9]/.test(char) ? `\${${char}}` : all));
    replacement = interpolated(s, { ...second, text }, start);
  }
  return node('substitute', span, { ...patternOf(s, first, flags), target: topic(span), replacement });
}

/** The characters of one side of `tr///`, with its ranges written out. */
function charactersOf(outer: Scanner, quoted: Quoted): string {
  const s = outer.within(quoted);
  const next = (): string => (s.takeHere('\\') ? readEscape(s) : s.takeHere(/[^]/uy)!);
  let characters = '';
  while (s.at < s.text.length) {
    const first = next();
    const last = s.takeHere(/-(?=[^])/y) ? next() : first;
    const [from, to] = [first.codePointAt(0)!, last.codePointAt(0)!];
    if (to < from || characters.length + to - from > MOST_TR_CHARACTERS) s.fail('invalid range in tr///');
    for (let code = from; code <= to; code++) characters += String.fromCodePoint(code);
  }
  return characters;
}

/** @param operator `q`, `qq`, `m` and so on. The scanner is at the opening delimiter. */
export function readQuotation(s: Scanner, operator: string, start: number): Expression {
  const quoted = s.quoted();
  switch (operator) {
    case 'q':
      return node('string', s.since(start), { value: withoutEscapedDelimiters(quoted, true) });
    case 'qq':
      return interpolated(s, quoted, start);
    case 'qx':
      return node('call', s.since(start), { name: 'readpipe', args: [interpolated(s, quoted, start)] });
    case 'qw': {
      const found = [...withoutEscapedDelimiters(quoted, true).matchAll(/\S+/g)];
      const items = found.map(([value]) => node('string', s.since(start), { value }));
      return node('list', s.since(start), { items });
    }
    case 's':
      return readSubstitution(s, quoted, start);
    case 'tr':
    case 'y': {
      const [from, to] = [charactersOf(s, quoted), charactersOf(s, s.quotedAfter(quoted))];
      const flags = s.takeHere(/[cdsr]*/y) ?? '';
      return node('transliterate', s.since(start), { target: topic(s.since(start)), from, to, flags });
    }
    default: {
      const pattern = patternOf(s, quoted, readFlags(s));
      const span = s.since(start);
      return operator === 'qr'
        ? node('regex', span, pattern)
        : node('match', span, { ...pattern, target: topic(span) });
    }
  }
}

export function readHeredoc(s: Scanner, start: number): Expression {
  s.expect('<<');
  const isIndented = Boolean(s.takeHere('~'));
  const word = s.takeHere(/\w+/y);
  s.takeHere(/ */y);
  const { text: tag, opener } = word ? { text: word, opener: '"' } : s.quoted();
  const body = s.heredoc(tag, isIndented);
  const value =
    opener === "'" ? node('string', s.since(start), { value: body.text }) : interpolated(s, body, start);
  return Object.assign(value, { isHeredoc: true });
}

/** `<FH>`, `<$fh>` or `<*.txt>`. */
export function readAngles(s: Scanner, start: number): Expression {
  const quoted = s.quoted();
  const span = s.since(start);
  if (!/^(\$?[\w:]*|<>)$/.test(quoted.text))
    return node('call', span, { name: 'glob', args: [interpolated(s, quoted, start)] });
  const handle = quoted.text.startsWith('$')
    ? node('variable', span, { sigil: '$', name: quoted.text.slice(1) })
    : node('word', span, { name: quoted.text.replace('<>', '') || 'ARGV' });
  return node('call', span, { name: 'readline', args: [handle] });
}
