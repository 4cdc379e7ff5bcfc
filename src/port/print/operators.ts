// Operators and strings: JavaScript's own where the kinds of the operands allow, and helpers where not.
import {
  BOOLEAN,
  hasPlainTruth,
  INTEGER,
  isOnly,
  NATURAL,
  NUMBER,
  REFERENCE,
  STRING,
} from '../analysis/kind.js';
import { GIVES_TRUTH } from '../analysis/toolkit.js';
import { type Expression, isCall, literalText, type Node, type Parts, unwrap } from '../syntax/tree.js';
import { call, quote, templateText } from './code.js';
import { type Printer, refuse } from './printer.js';

const NUMERIC_TESTS: Record<string, string> = {
  '==': '===',
  '!=': '!==',
  '<': '<',
  '>': '>',
  '<=': '<=',
  '>=': '>=',
};
const TEXT_TESTS: Record<string, string> = { eq: '===', ne: '!==', lt: '<', gt: '>', le: '<=', ge: '>=' };
const OPPOSITES: Record<string, string> = { '==': '!=', '!=': '==', eq: 'ne', ne: 'eq' };
const NEUTRAL: Record<string, number> = { '+': 0, '*': 1 };
/** An operand of `.` with more characters than this would make a template hard to read. */
const LONGEST_INSERT = 45;
const BIT_HELPERS: Record<string, string> = {
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'left',
  '>>': 'right',
};

export function asNumber(p: Printer, e: Expression): string {
  const literal = literalText(e);
  if (unwrap(e).type === 'string' && /^(0|[1-9]\d*)(\.\d+)?$/.test(literal!)) return literal!;
  return isOnly(p.kind(e), NUMBER) ? p.value(e) : call(p.use('num'), p.value(e));
}

export function asText(p: Printer, e: Expression): string {
  const bare = unwrap(e);
  if (bare.type === 'number' && Number.isSafeInteger(bare.value)) return quote(String(bare.value));
  return isOnly(p.kind(e), STRING) ? p.value(e) : call(p.use('str'), p.value(e));
}

export function template(p: Printer, parts: Parts, keepsLines = false): string {
  const flat = parts.flatMap(function open(part): Parts {
    const bare = typeof part === 'string' ? part : unwrap(part);
    if (typeof bare === 'string') return [bare];
    if (bare.type === 'binary' && bare.op === '.') return [bare.left, bare.right].flatMap(open);
    keepsLines ||= 'isHeredoc' in bare;
    return bare.type === 'template' ? bare.parts.flatMap(open) : [bare.type === 'string' ? bare.value : bare];
  });
  const values = flat.filter((part) => typeof part !== 'string');
  if (!values.length && !keepsLines) return quote(flat.join(''));
  if (flat.length === 1 && values.length) return p.text(values[0]);
  let [code, text] = ['', ''];
  for (const part of flat) {
    if (typeof part === 'string') text += part;
    else [code, text] = [`${code}${templateText(text, keepsLines)}\${${p.value(part)}}`, ''];
  }
  const isPlain = values.every((value) => isOnly(p.kind(value), STRING | INTEGER));
  return `${isPlain ? '' : p.use('qq')}\`${code}${templateText(text, keepsLines)}\``;
}

/** A chain of `.` is a template for each line that it was written on. */
function concatenation(p: Printer, e: Node<'binary'>): string {
  const operands: Expression[] = [];
  let rest: Expression = e;
  for (; rest.type === 'binary' && rest.op === '.'; rest = rest.left) operands.unshift(rest.right);
  const lines = [[rest]];
  const { source } = p.unit;
  const isLong = (part: Expression): boolean =>
    part.end - part.start > LONGEST_INSERT && part.type !== 'string' && part.type !== 'template';
  for (const operand of operands) {
    const previous = lines.at(-1)!.at(-1)!;
    if (source.lineOf(operand.start) > source.lineOf(previous.end) || isLong(operand) || isLong(previous))
      lines.push([operand]);
    else lines.at(-1)!.push(operand);
  }
  return `(${lines.map((parts) => template(p, parts)).join(' + ')})`;
}

/** The value of a number that is written out, or is held in a variable that never changes. */
function constantValue(p: Printer, expression: Expression): number | undefined {
  const e = unwrap(expression);
  const { origins = [], writes = 0, role } = p.program.variableOf.get(e) ?? {};
  const isFixed = e.type !== 'match' && origins.length === 1 && !writes && role !== 'parameter';
  const value = isFixed && 'value' in origins[0] ? origins[0].value : e;
  return value.type === 'number' ? value.value : undefined;
}

/** Whether `left op= right` means in JavaScript what it does in Perl, given that `left` is a number. */
export function isPlainArithmetic(p: Printer, op: string, right: Expression): boolean {
  return ['+', '-', '*', '**'].includes(op) || (op === '/' && Boolean(constantValue(p, right)));
}

/** @param left Gives the left operand as a `number`, as `text` or as it is. */
export function operation(
  p: Printer,
  e: Node<'binary'>,
  left: (as: 'number' | 'text' | 'value') => string,
): string {
  const { op, right } = e;
  if (isPlainArithmetic(p, op, right)) return `(${left('number')} ${op} ${p.number(right)})`;
  if (op === '/') return call(p.use('divide'), left('value'), p.value(right));
  if (op === '.') return `(${left('text')} + ${p.text(right)})`;
  if (op === 'x') {
    const isPlain = isOnly(p.kind(right), NATURAL);
    return isPlain
      ? `${left('text')}.repeat(${p.value(right)})`
      : call(p.use('repeat'), left('value'), p.value(right));
  }
  if (op === '%') {
    const isPlain = isOnly(p.kind(e.left) | p.kind(right), NATURAL) && constantValue(p, right);
    return isPlain
      ? `(${left('value')} % ${p.value(right)})`
      : call(p.use('mod'), left('value'), p.value(right));
  }
  if (!(op in BIT_HELPERS)) refuse(e, `the operator ${op}`);
  if (isOnly(p.kind(e.left) | p.kind(right), STRING)) refuse(e, `${op} on strings`);
  // With such a mask, JavaScript's 32 bits are enough.
  const isMask = (side: Expression): boolean => {
    const mask = constantValue(p, side);
    return mask !== undefined && mask >= 0 && mask < 2 ** 31;
  };
  if (op === '&' && (isMask(e.left) || isMask(right))) return `(${left('number')} & ${p.number(right)})`;
  return call(p.use(`bits.${BIT_HELPERS[op]}`), left('value'), p.value(right));
}

function comparison(p: Printer, op: string, left: Expression, right: Expression): string {
  const isEquality = op in OPPOSITES;
  const test = NUMERIC_TESTS[op] ?? TEXT_TESTS[op];
  // Nothing but the same text equals a word, and nothing but itself a reference.
  const isWord = (side: Expression): boolean =>
    op in TEXT_TESTS && /^(?!Inf|NaN|\.)\D*[^\d.-]/.test(literalText(side) ?? '');
  const isReference = (side: Expression): boolean => isOnly(p.kind(side), REFERENCE);
  const isDirect = (a: Expression, b: Expression): boolean =>
    (isWord(a) && Boolean(p.kind(b) & STRING) && !(b.type === 'variable' && b.name === '!')) ||
    (isReference(a) && isReference(b));
  if (isEquality && (isDirect(left, right) || isDirect(right, left)))
    return `(${p.value(left)} ${test} ${p.value(right)})`;
  return op in TEXT_TESTS
    ? `(${p.text(left)} ${test} ${p.text(right)})`
    : `(${p.number(left)} ${test} ${p.number(right)})`;
}

export function binary(p: Printer, e: Node<'binary'>): string {
  const { op, left, right } = e;
  if (op === '.') return concatenation(p, e);
  if (op in NUMERIC_TESTS || op in TEXT_TESTS) return comparison(p, op, left, right);
  if (op === 'cmp') return call(p.use('cmp'), p.value(left), p.value(right));
  if (op === '<=>')
    return `${p.frame.isComparing ? '' : 'Math.sign'}(${p.number(left)} - ${p.number(right)})`;
  if (op === 'xor') return `(${p.negation(left)} !== ${p.negation(right)})`;
  if (op === 'isa')
    return call(p.use('isa'), p.value(left), right.type === 'word' ? quote(right.name) : p.value(right));
  if (op === '..') refuse(e, 'the flip-flop operator');
  // `0 + $x` and `$x * 1` only ask for a number.
  const isNeutral = (side: Expression): boolean => side.type === 'number' && side.value === NEUTRAL[op];
  if (isNeutral(left) !== isNeutral(right)) return p.number(isNeutral(left) ? right : left);
  return operation(p, e, (as) => p[as](left));
}

/** The value, changed only so far that JavaScript takes its truth as Perl does. */
export function truthOf(p: Printer, e: Expression, code = p.value(e)): string {
  return hasPlainTruth(p.kind(e)) ? code : call(p.use('truth'), code);
}

export function logical(p: Printer, { op, left, right }: Node<'logical'>): string {
  if (op === '//') return `(${p.value(left)} ?? ${p.value(right)})`;
  return `(${truthOf(p, left)} ${op} ${p.value(right)})`;
}

export function unary(p: Printer, e: Node<'unary'>): string {
  const { op, operand } = e;
  if (op === '!') return p.negation(operand);
  if (op === '~') return call(p.use('bits.not'), p.value(operand));
  return isOnly(p.kind(e), STRING) ? call(p.use('negate'), p.value(operand)) : `(-${p.number(operand)})`;
}

export function negation(p: Printer, expression: Expression): string {
  const e = unwrap(expression);
  if (e.type === 'unary' && e.op === '!') {
    return isOnly(p.kind(e.operand), BOOLEAN) ? p.value(e.operand) : call('Boolean', p.condition(e.operand));
  }
  if (e.type === 'binary' && e.op in OPPOSITES) return comparison(p, OPPOSITES[e.op], e.left, e.right);
  const code = p.condition(e);
  return isCall(e, 'defined') && code.endsWith(' !== undefined)')
    ? code.replace(/!(== undefined\))$/, '=$1')
    : `(!${code})`;
}

/** Whether a method of the library answers with something that is true or false as it stands. */
export function answersPlainly(p: Printer, e: Expression): boolean {
  return e.type === 'method' && GIVES_TRUTH.has(e.name) && !p.shapes.targetsOf(e).routines.length;
}
