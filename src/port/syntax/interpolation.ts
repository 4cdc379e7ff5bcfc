// The inside of double quotes and patterns.
import { readEscape } from './escapes.js';
import { subscriptInPattern } from './guesses.js';
import type { Excerpt, Scanner } from './scanner.js';
import { MAX_NESTING } from './source.js';
import { type Expression, isMember, node, type Parts, type Span } from './syntax-tree.js';
import {
  markAfterBracedName,
  NO_SUBSCRIPT,
  readPostfixDereference,
  readVariable,
  subscripted,
  type SubscriptTest,
} from './parse-variables.js';

/** In a replacement, `\1` is `$1`. A pattern keeps its backslashes, and under `/x` it has comments. */
export type Dialect = 'text' | 'replacement' | 'pattern' | 'extended';

const CASE_FUNCTIONS: Record<string, string> = {
  U: 'uc',
  L: 'lc',
  F: 'fc',
  Q: 'quotemeta',
  u: 'ucfirst',
  l: 'lcfirst',
};

const ADJOINING: SubscriptTest = (s) => s.sees(/\[(?!\]|$)|\{(?!$)/y);
const TEXT_VARIABLE = /\$\s*[!-~]|@[\w{$:+-]|@'[A-Za-z_]/y;
const PATTERN_VARIABLE = /\$(?![()|])[!-~]|@[\w{$:]|@'[A-Za-z_]/y;
/** Nothing is interpolated into a comment or a block of code. */
const PATTERN_ASIDE = /\(\?#[^)]*|\(\?\??(?=\{)/y;

function readSubscripts(s: Scanner, first: Expression): Expression {
  let value = first;
  for (; ; s.lengthenChain('subscripts')) {
    if (s.hasFeature('postderef_qq') && s.takeHere(/->(?=\$#?\*|@[*[{])/y))
      return readPostfixDereference(s, value)!;
    const hasArrow = s.takeHere(/->(?=[[{])/y);
    const bracket = hasArrow ? s.text[s.at] : isMember(value) && ADJOINING(s);
    if (!bracket) return value;
    value = subscripted(s, value.start, '$', value, bracket);
  }
}

function readEmbedded(s: Scanner, isPattern: boolean): Expression {
  const isScalar = s.sees(/\$(?!#)/y);
  // Braces around a name end the variable. After those of a block, Perl does not guess.
  const isClosed = s.looksPast('$', () => markAfterBracedName(s));
  const mayGuess = isPattern && !s.sees(/[$@]+\{/y);
  const first = readVariable(s, isClosed ? NO_SUBSCRIPT : mayGuess ? subscriptInPattern : ADJOINING);
  const value = isScalar && !isClosed ? readSubscripts(s, first) : first;
  if (value.type !== 'slice' && !('sigil' in value && value.sigil === '@')) return value;
  const separator = node('variable', value, { sigil: '$', name: '"' });
  return node('call', value, { name: 'CORE::join', args: [separator, value] });
}

export function joined(parts: Parts, span: Span): Expression {
  if (parts.some((part) => typeof part !== 'string')) return node('template', span, { parts });
  return node('string', span, { value: parts.join('') });
}

/** Gathers parts, within the stretches that `\U` and its like open. */
class PartsBuilder {
  readonly #open: { letter: string; parts: Parts }[] = [{ letter: '', parts: [] }];

  constructor(readonly span: Span) {}

  get depth(): number {
    return this.#open.length - 1;
  }

  add(part: string | Expression): void {
    // `\u` reaches to the end of the stretch, but can change nothing past a literal character.
    const isFirstOnly = /[ul]/.test(this.#open.at(-1)!.letter) && typeof part === 'string';
    if (isFirstOnly && this.#open.at(-1)!.parts.length && /^[\0-@]/.test(part)) this.#close();
    const { letter, parts } = this.#open.at(-1)!;
    if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
    else parts.push(part);
    if (typeof part === 'string' && /[ul]/.test(letter)) this.#close();
  }

  /** Takes the letter of `\U`, `\E` and their like. */
  modify(letter: string): void {
    if (letter === 'E') {
      while (this.depth && /[ul]/.test(this.#close()));
      return;
    }
    if ('ULF'.includes(letter)) while (this.#open.some((each) => /[ULF]/.test(each.letter))) this.#close();
    this.#open.push({ letter, parts: [] });
  }

  finish(): Parts {
    while (this.depth) this.#close();
    return this.#open[0].parts;
  }

  #close(): string {
    const { letter, parts } = this.#open.pop()!;
    const args = [joined(parts, this.span)];
    if (parts.length) this.add(node('call', this.span, { name: `CORE::${CASE_FUNCTIONS[letter]}`, args }));
    return letter;
  }
}

function readInText(s: Scanner, dialect: Dialect): string | Expression {
  const start = s.offset;
  const group = dialect === 'replacement' && s.takeHere(/\\[1-9](?!\d)/y);
  if (group) return node('variable', s.since(start), { sigil: '$', name: group[1] });
  return s.takeHere('\\') ? readEscape(s) : s.characters(s.takeHere(/[^\\$@]+|[^]/y)!);
}

function readInPattern(s: Scanner, dialect: Dialect, isInClass: boolean): string | Expression {
  const code = s.takeHere(/\\N\{U\+[\da-fA-F]+\}/y);
  if (code) return `\\x{${code.slice(5)}`;
  if (s.takeHere(/\\(?=N\{[A-Za-z][^}]{0,199}\})/y)) {
    const named = readEscape(s);
    const span = s.since(s.offset);
    return node('call', span, { name: 'CORE::quotemeta', args: [joined([named], span)] });
  }
  const from = s.at;
  const aside =
    !isInClass && (s.takeHere(PATTERN_ASIDE) ?? (dialect === 'extended' && s.takeHere(/#[^\n]*/y)));
  if (!aside) s.takeHere(/\\[^]|[^\\$@[\](#]+|[^]/uy);
  else if (aside.startsWith('(') && s.sees('{')) s.quoted();
  return s.characters(s.text.slice(from, s.at));
}

export function readParts(outer: Scanner, excerpt: Excerpt, dialect: Dialect): Parts {
  const s = outer.within(excerpt);
  const isPattern = dialect === 'pattern' || dialect === 'extended';
  const builder = new PartsBuilder({ start: excerpt.start, end: excerpt.start + excerpt.text.length });
  let isInClass = false;
  while (s.at < s.text.length) {
    // `\L\u` is read as `\u\L`.
    const modifiers = s.takeHere(/\\L\\u|\\U\\l|\\[ULFQulE]/y);
    if (modifiers) {
      for (const letter of modifiers.split('\\').slice(1).reverse()) builder.modify(letter);
      if (builder.depth > MAX_NESTING) s.refuse(`nested more than ${MAX_NESTING} deep`);
    } else if (
      s.sees(isPattern ? PATTERN_VARIABLE : TEXT_VARIABLE) ||
      (s.sees(/[$@]/y) && s.sees(s.names.identifier, s.at + 1))
    ) {
      builder.add(s.nested(() => readEmbedded(s, isPattern)));
    } else {
      const part: string | Expression = isPattern
        ? readInPattern(s, dialect, isInClass)
        : readInText(s, dialect);
      if (part === '[' || part === ']') isInClass = part === '[';
      builder.add(part);
    }
  }
  return builder.finish();
}
