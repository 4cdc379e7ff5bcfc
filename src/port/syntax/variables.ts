// Variables and their subscripts, in code and inside quotes.
import type { Scanner } from './scanner.js';
import { type Block, type Expression, node, type Sigil } from './tree.js';

const NAME = /(?:::)?[A-Za-z_]\w*(?:::\w*)*|\d+|\^[A-Z]/y;
const BRACED_NAME = /\{\s*(?:\^?\w+(?:::\w+)*)\s*\}/y;
const PUNCTUATION = /[&`'+!@/\\,;.<>()[\]$"|?:^~=%-]/y;

/** The value of a block that stands for an expression, as in `@{ ... }`. */
export function valueOf(body: Block): Expression {
  const [only] = body.statements;
  return body.statements.length === 1 && only.type === 'expression'
    ? only.expression
    : node('do', body, { body });
}

/** What follows a sigil: a name, or an expression that gives a reference. */
export function readReferent(s: Scanner): string | Expression {
  const start = s.base + s.at;
  const name = s.takeHere(NAME) ?? s.takeHere(BRACED_NAME)?.slice(1, -1).trim();
  if (name) return name;
  if (s.sees('{')) return valueOf(s.block());
  if (s.takeHere(/\$(?=[\w${:])/y)) {
    const inner = s.nested(() => readReferent(s));
    return whole(s, start, '$', inner);
  }
  const mark = s.takeHere(PUNCTUATION);
  if (mark) return mark;
  return s.takeHere(/\s+(?=[\w{$])/y) ? readReferent(s) : s.unexpected("a variable's name");
}

/** A variable with no subscript, by its name or through a reference. */
export function whole(s: Scanner, start: number, sigil: Sigil, referent: string | Expression): Expression {
  return typeof referent === 'string'
    ? node('variable', s.since(start), { sigil, name: referent })
    : node('deref', s.since(start), { sigil, operand: referent });
}

export function readIndex(s: Scanner): Expression {
  s.expect('[');
  const index = s.peek(']') ? node('list', s.since(s.start()), { items: [] }) : s.expression();
  s.expect(']');
  return index;
}

function readKey(s: Scanner): Expression {
  s.expect('{');
  const start = s.start();
  const word = s.take(/-?[A-Za-z_]\w*(?=\s*\})/y);
  const key = word ? node('string', s.since(start), { value: word }) : s.expression();
  s.expect('}');
  return key;
}

/** Says which bracket, if any, opens a subscript here. */
export type SubscriptTest = (s: Scanner) => string | undefined;

export const NO_SUBSCRIPT: SubscriptTest = () => undefined;
export const IN_CODE: SubscriptTest = (s) => s.peek(/[[{]/y);

export function subscripted(
  s: Scanner,
  start: number,
  sigil: Sigil,
  referent: string | Expression,
  bracket: string,
): Expression {
  const container = whole(s, start, bracket === '[' ? '@' : '%', referent);
  const inside = bracket === '[' ? readIndex(s) : readKey(s);
  const span = s.since(start);
  if (sigil !== '$') {
    const of = sigil === '%' ? 'pairs' : bracket === '[' ? 'array' : 'hash';
    return node('slice', span, { of, container, keys: inside });
  }
  return bracket === '['
    ? node('element', span, { container, index: inside })
    : node('entry', span, { container, key: inside });
}

/** A variable with its first subscript. The scanner is at the sigil. */
export function readVariable(s: Scanner, opensSubscript: SubscriptTest): Expression {
  const start = s.base + s.at;
  if (s.takeHere(/\$#(?=[\w{$:+-])/y)) {
    const container = whole(s, start, '@', readReferent(s));
    return node('lastIndex', s.since(start), { container });
  }
  const sigil = s.takeHere(/[$@%]/y) as Sigil;
  const referent = readReferent(s);
  const bracket = opensSubscript(s);
  return bracket ? subscripted(s, start, sigil, referent, bracket) : whole(s, start, sigil, referent);
}
