// Operators: JavaScript's own where the kinds of the operands allow, and helpers where not.
import {
  BOOLEAN,
  hasPlainTruth,
  HINT_DUAL,
  HINT_FOREIGN,
  HINT_WIDE,
  isOnly,
  NATURAL,
  NUMBER,
  REFERENCE,
  STRING,
  UNDEFINED,
} from '../../perl/value-kinds.js';
import { constantValue } from '../analysis/wide-numbers.js';
import { type Expression, isCall, literalText, type Node, unwrap } from '../syntax/syntax-tree.js';
import { call, quote } from './code.js';
import { inPerlsOrder } from './order.js';
import { reference } from './print-places.js';
import { type Printer } from './printer.js';
import { concatenation } from './print-strings.js';
import { isUntyped } from './output-types.js';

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
const NAMED: Record<string, string> = { '+': 'add', '-': 'subtract', '*': 'multiply' };

/** An operand: as a number, as text or as it is. */
export type Operand = (as: 'number' | 'text' | 'value') => string;

export function numberCode(p: Printer, { value, text }: Node<'number'>): string {
  if (typeof value === 'bigint') return `(${text}n)`;
  // Perl prints such a double with an exponent, and an integer of that size without.
  if (Number.isSafeInteger(value) && Math.abs(value) >= 1e15 && /^[^x]*[.e]/i.test(text))
    return p.call('dualvar', text, quote(value.toExponential(14).replace(/\.?0*e/, 'e')));
  return value < 0 ? `(${text})` : text;
}

function isUnusualNegation(p: Printer, e: Node<'unary'>): boolean {
  return p.kinds.mayOverload('neg', e.operand) || (p.kind(e) & HINT_WIDE) !== 0;
}

export function asNumber(p: Printer, e: Expression): string {
  const bare = unwrap(e);
  if (bare.type === 'string' && /^(0|[1-9]\d{0,14})(\.\d+)?$/.test(bare.value)) return bare.value;
  if (bare.type === 'number' && typeof bare.value === 'number') return `(${bare.text})`;
  if (
    bare.type === 'ternary' &&
    !p.stored.has(bare) &&
    !isOnly(p.kind(e), NUMBER) &&
    [bare.then, bare.otherwise].some((each) => isOnly(p.kind(each), NUMBER))
  )
    return `(${p.condition(bare.test)} ? ${asNumber(p, bare.then)} : ${asNumber(p, bare.otherwise)})`;
  if (bare.type === 'unary' && bare.op === '-' && !p.stored.has(bare) && !isUnusualNegation(p, bare))
    return `(-${asNumber(p, bare.operand)})`;
  if (isCall(bare, 'length') && bare.args[0] && !p.stored.has(bare) && !p.pragmas.bytes)
    return p.call('length', p.value(bare.args[0]));
  return isOnly(p.kind(e), NUMBER) ? p.value(e) : p.call('num', p.value(e));
}

export function asText(p: Printer, e: Expression): string {
  const bare = unwrap(e);
  if (bare.type === 'number' && Math.abs(Number(bare.value)) < 1e15 && Number.isInteger(bare.value))
    return quote(String(bare.value));
  return isOnly(p.kind(e), STRING) ? p.value(e) : p.call('str', p.value(e));
}

/** Whether `left op= right` means in JavaScript what it does in Perl, given that `left` is a number. */
export function isPlainArithmetic(p: Printer, op: string, right: Expression): boolean {
  return ['+', '-', '*', '**'].includes(op) || (op === '/' && Boolean(constantValue(p.program, right)));
}

function bitOperation(p: Printer, e: Node<'binary'>, left: Operand): string {
  const { op, right } = e;
  const isMask = (side: Expression): boolean => {
    const mask = unwrap(side).type === 'number' ? constantValue(p.program, side) : undefined;
    return mask !== undefined && Number.isInteger(mask) && mask >= 0 && mask < 2 ** 31;
  };
  const low = (side: Expression, code: string): string =>
    isOnly(p.kind(side), NUMBER) ? code : p.call('lowBits', code);
  // With such a mask, JavaScript's 32 bits are enough.
  if (op === '&' && (isMask(e.left) || isMask(right)))
    return `(${low(e.left, left('value'))} & ${low(right, p.value(right))})`;
  const isNumeric = p.pragmas.features.has('bitwise') && /^[&|^]$/.test(op);
  return p.call('operate', left('value'), quote(isNumeric ? `${op}#` : op), p.value(right));
}

/** @param whole The assignment, if the operator is part of one. */
export function operation(p: Printer, e: Node<'binary'>, left: Operand, whole: Expression = e): string {
  const { op, right } = e;
  if (p.program.integerOperations.has(whole)) {
    const code = p.call('asIntegers', left('value'), quote(op), p.value(right));
    return isOnly(p.kind(whole), NUMBER) ? p.call('num', code) : code;
  }
  if (p.kinds.isGeneral(op, whole, e.left, right)) {
    const isOwn = whole !== e && p.kinds.mayOverload(op, e.left);
    if (op === '%' && isOnly(p.kind(whole), NUMBER)) return p.call('mod', left('value'), p.value(right));
    return op in NAMED && !isOwn
      ? p.call(NAMED[op], left('value'), p.value(right))
      : p.call('operate', left('value'), quote(isOwn ? `${op}=` : op), p.value(right));
  }
  if (isPlainArithmetic(p, op, right)) return `(${left('number')} ${op} ${p.number(right)})`;
  if (op === '/') return p.call('divide', left('value'), p.value(right));
  if (op === '.') return `(${left('text')} + ${p.text(right)})`;
  if (op === 'x')
    return isOnly(p.kind(right), NATURAL)
      ? `${left('text')}.repeat(${p.value(right)})`
      : p.call('repeat', left('value'), p.value(right));
  if (op !== '%') return bitOperation(p, e, left);
  const isPlain = isOnly(p.kind(e.left) | p.kind(right), NATURAL) && constantValue(p.program, right);
  return isPlain ? `(${left('value')} % ${p.value(right)})` : p.call('mod', left('value'), p.value(right));
}

function comparison(p: Printer, e: Node<'binary'>, op: string): string {
  const { left, right } = e;
  if (p.program.integerOperations.has(e))
    return p.call('asIntegers', p.value(left), quote(op), p.value(right));
  if (p.kinds.isGeneral(op, e, left, right))
    return p.call('operate', p.value(left), quote(op), p.value(right));
  const test = NUMERIC_TESTS[op] ?? TEXT_TESTS[op];
  // Nothing but the same text equals a word, and nothing but itself a reference.
  const isWord = (side: Expression): boolean =>
    op in TEXT_TESTS &&
    unwrap(side).type === 'string' &&
    /^(?!-?Inf|NaN|\.|.*\()\D*[^\d.-]/.test(literalText(side)!);
  const isPlain = (side: Expression): boolean => !(p.kind(side) & (HINT_DUAL | HINT_FOREIGN));
  const isReference = (side: Expression): boolean => isOnly(p.kind(side), REFERENCE) && isPlain(side);
  const isDirect = (a: Expression, b: Expression): boolean =>
    isWord(a)
      ? isPlain(b) && (isOnly(p.kind(b), STRING) || isUntyped(p, b))
      : isReference(a) && isReference(b) && isUntyped(p, a);
  if (op in OPPOSITES && (isDirect(left, right) || isDirect(right, left)))
    return `(${p.value(left)} ${test} ${p.value(right)})`;
  // The compiler refuses to compare two literals that differ.
  const isFixed = [left, right].every((side) => /^(number|string)$/.test(unwrap(side).type));
  const [a, b] = [left, right].map((side) => (op in TEXT_TESTS ? p.text(side) : p.number(side)));
  return `(${isFixed ? p.untyped(a) : a} ${test} ${b})`;
}

function flipFlop(p: Printer, e: Node<'binary'>): string {
  const state = p.bind(`new ${p.use('FlipFlop')}(/* ${e.start} */)`, () => p.uniqueName('flipFlop'));
  const test = (side: Expression): string =>
    `() => ${unwrap(side).type === 'number' ? `${p.call('num', p.use('special.lineNumber'))} === ${p.value(side)}` : p.condition(side)}`;
  return call(`${state}.test`, test(e.left), test(e.right), e.op === '...' ? 'true' : undefined);
}

/** `$#list + 1` and the like, with the constants added up. */
function offsetLength(p: Printer, { op, left, right }: Node<'binary'>): string | undefined {
  const [bare, amount] = [unwrap(left), unwrap(right)];
  if (
    bare.type !== 'lastIndex' ||
    amount.type !== 'number' ||
    !/^[-+]$/.test(op) ||
    !Number.isSafeInteger(amount.value)
  )
    return undefined;
  const offset = (op === '+' ? 1 : -1) * Number(amount.value) - 1;
  const length = p.value(bare.container);
  return offset ? `(${length} ${offset < 0 ? '-' : '+'} ${Math.abs(offset)})` : length;
}

function ordered(p: Printer, e: Node<'binary'>): string {
  const { op, left, right } = e;
  if (op in NUMERIC_TESTS || op in TEXT_TESTS) return comparison(p, e, op);
  const isGeneral = p.kinds.isGeneral(op, e, left, right) || p.program.integerOperations.has(e);
  if (op === 'cmp' && !isGeneral) return p.call('cmp', p.value(left), p.value(right));
  if (op === '<=>' && !isGeneral)
    return p.frame.isComparing
      ? `(${p.number(left)} - ${p.number(right)})`
      : p.call('compare', p.value(left), p.value(right));
  // `0 + $x` and `$x * 1` only ask for a number.
  const isNeutral = (side: Expression): boolean => side.type === 'number' && side.value === NEUTRAL[op];
  if (isNeutral(left) !== isNeutral(right) && !isGeneral) return p.number(isNeutral(left) ? right : left);
  return (isGeneral ? undefined : offsetLength(p, e)) ?? operation(p, e, (as) => p[as](left));
}

export function binary(p: Printer, e: Node<'binary'>): string {
  const { op, left, right } = e;
  const operand = (side: Expression): string =>
    /^[@%]$/.test((unwrap(side) as { sigil?: string }).sigil ?? '') ? reference(p, side) : p.value(side);
  if (op === '.') return concatenation(p, e);
  if (op === 'xor') return `(${p.negation(left)} !== ${p.negation(right)})`;
  if (op === 'isa')
    return `(${p.call('blessed', p.value(left))} !== undefined && ${p.call('isa', p.value(left), p.value(right))})`;
  if (op === '~~') return p.call('smartMatch', operand(left), operand(right));
  return op.startsWith('..') ? flipFlop(p, e) : inPerlsOrder(p, [left, right], 'scalar', () => ordered(p, e));
}

/** The value, changed only so far that JavaScript takes its truth as Perl does. */
export function truthOf(p: Printer, e: Expression, code = p.value(e)): string {
  return hasPlainTruth(p.kind(e)) && !/^(template|word|array|hash|sub)$/.test(unwrap(e).type)
    ? code
    : p.call('truth', code);
}

export function logical(p: Printer, { op, left, right }: Node<'logical'>): string {
  // The compiler refuses to test a literal, as in `open FILE, 'name' || die`.
  const text = unwrap(left).type === 'string' ? literalText(left) : undefined;
  if (text !== undefined)
    return p.value(op !== '//' && (op === '&&') === (text !== '' && text !== '0') ? right : left);
  if (op !== '//') return `(${truthOf(p, left)} ${op} ${p.value(right)})`;
  return p.kind(left) & UNDEFINED || isUntyped(p, left)
    ? `(${p.value(left)} ?? ${p.value(right)})`
    : `(${p.untyped(p.value(left))} ?? ${p.value(right)})`;
}

export function unary(p: Printer, e: Node<'unary'>): string {
  const { op, operand } = e;
  if (op === '!') return p.negation(operand);
  if (op === '~' && p.pragmas.integer) return p.call('asIntegers', '-1', "'^'", p.value(operand));
  if (op !== '-')
    return p.call(
      'operateOn',
      quote(op === '~' && p.pragmas.features.has('bitwise') ? '~#' : op),
      p.value(operand),
    );
  return p.kinds.negatesText(e) || isUnusualNegation(p, e)
    ? p.call('negate', p.value(operand))
    : `(-${p.number(operand)})`;
}

export function negation(p: Printer, expression: Expression): string {
  const e = unwrap(expression);
  if (p.stored.has(e)) return `(!${p.condition(e)})`;
  if (e.type === 'unary' && e.op === '!')
    return isOnly(p.kind(e.operand), BOOLEAN) ? p.value(e.operand) : call('Boolean', p.condition(e.operand));
  if (e.type === 'binary' && e.op in OPPOSITES && isOnly(p.kind(e), BOOLEAN))
    return inPerlsOrder(p, [e.left, e.right], 'scalar', () => comparison(p, e, OPPOSITES[e.op]));
  const code = p.condition(e);
  return isCall(e, 'defined') && code.endsWith(' !== undefined)')
    ? code.replace(/!(== undefined\))$/, '=$1')
    : `(!${code})`;
}
