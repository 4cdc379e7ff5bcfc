// Variables and their subscripts, in code and inside quotes.
import type { Scanner } from './scanner.js';
import { type Block, type Expression, node, type Sigil } from './syntax-tree.js';

const SPECIAL_NAME = /\d+|\^[A-Z[\\\]^_?]/y;
const PUNCTUATION = /[!-/:-@[-^`{-~]/y;
const BRACED_SPECIAL_NAME = /\^\w+|\d+|::|[!-/:-@[-^`|~](?=\s*\})/y;

/** Says which bracket, if any, opens a subscript here. */
export type SubscriptTest = (s: Scanner) => string | undefined;

export const NO_SUBSCRIPT: SubscriptTest = () => undefined;
export const IN_CODE: SubscriptTest = (s) => s.peek(/[[{]/y);

/** The value of a block that stands for an expression, as in `@{ ... }`. */
export function valueOf(body: Block): Expression {
  const [only] = body.statements;
  return body.statements.length === 1 && only.type === 'expression'
    ? only.expression
    : node('do', body, { body });
}

function takeName(s: Scanner): string | undefined {
  const mark = s.takeHere(/'(?=[A-Za-z_])/y) ?? '';
  const name = s.takeHere(s.names.qualified);
  if (name) return (mark + name).replaceAll("'", '::');
  return s.takeHere('::') && 'main::';
}

/** After a sigil: what follows the name in `{name}`, `{name[` or `{name{`. In other braces is a block. */
export function markAfterBracedName(s: Scanner): string | undefined {
  if (!s.sees('{')) return undefined;
  return s.looksPast('{', () => {
    s.takeHere(/\s*/y);
    const name = takeName(s) ?? s.takeHere(BRACED_SPECIAL_NAME);
    return name && s.sees(name === 'sub' ? /\s*\}/y : /\s*[[{}]/y)?.trim();
  });
}

function readBracedName(s: Scanner): string {
  s.takeHere(/\{\s*/y);
  s.openBraces++;
  return takeName(s) ?? s.takeHere(BRACED_SPECIAL_NAME)!;
}

export function closeBrace(s: Scanner): void {
  s.expect('}');
  s.openBraces--;
}

/** What follows a sigil: a name, or an expression that gives a reference. */
export function readReferent(s: Scanner): string | Expression {
  if (s.sees(/\s/y)) s.skipSpace();
  const start = s.offset;
  const name = takeName(s) ?? s.takeHere(SPECIAL_NAME);
  if (name) return name;
  if (markAfterBracedName(s) === '}') {
    const braced = readBracedName(s);
    closeBrace(s);
    return braced;
  }
  if (s.sees('{')) return valueOf(s.block(true));
  if (s.sees('$') && (s.sees(/\$(?:[\w${]|::)/y) || s.sees(s.names.identifier, s.at + 1))) {
    s.takeHere('$');
    const inner = s.nested(() => readReferent(s));
    return whole(s, start, '$', inner);
  }
  return s.takeHere(PUNCTUATION) ?? s.unexpected("a variable's name");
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

export function readKey(s: Scanner): Expression {
  s.expect('{');
  s.openBraces++;
  const start = s.start();
  const sign = s.sees('-') ?? '';
  const word = s.sees(s.names.identifier, s.at + sign.length);
  const isQuoted = word && s.sees(/\s*\}/y, s.at + sign.length + word.length) && s.take(sign + word);
  const key = isQuoted ? node('string', s.since(start), { value: sign + word }) : s.expression();
  s.take(';');
  closeBrace(s);
  return key;
}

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

/** `${name[0]}`, which is `$name[0]`. */
function readBracedMember(s: Scanner, start: number, sigil: Sigil): Expression {
  const name = readBracedName(s);
  const member = s.expression(0, subscripted(s, start, sigil, name, IN_CODE(s)!));
  closeBrace(s);
  return Object.assign(member, s.since(start));
}

/** A variable with its first subscript. The scanner is at the sigil. */
export function readVariable(s: Scanner, opensSubscript: SubscriptTest): Expression {
  const start = s.offset;
  if (s.takeHere(/\$#(?=[\w{$:+\-@\x80-\uffff])/y)) {
    const container = whole(s, start, '@', readReferent(s));
    return node('lastIndex', s.since(start), { container });
  }
  const sigil = s.takeHere(/[$@%]/y) as Sigil;
  const mark = markAfterBracedName(s);
  if (mark && mark !== '}') return readBracedMember(s, start, sigil);
  const referent = readReferent(s);
  const bracket = opensSubscript(s);
  return bracket ? subscripted(s, start, sigil, referent, bracket) : whole(s, start, sigil, referent);
}

/** After an arrow: `$*`, `$#*`, `@*` and `%*`, and the slices such as `@[...]`. */
export function readPostfixDereference(s: Scanner, operand: Expression): Expression | undefined {
  const { start } = operand;
  if (s.take('$#*')) return node('lastIndex', s.since(start), { container: whole(s, start, '@', operand) });
  const sigil = s.take(/[$@%]\*|[@%](?=\s*[[{])/y);
  if (!sigil) return undefined;
  return sigil.endsWith('*')
    ? whole(s, start, sigil[0] as Sigil, operand)
    : subscripted(s, start, sigil as Sigil, operand, IN_CODE(s)!);
}
