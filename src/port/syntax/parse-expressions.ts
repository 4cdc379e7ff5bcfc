// Operators, by precedence climbing.
import { mentioned, readFileTest } from './parse-calls.js';
import { isBeforeFatComma } from './guesses.js';
import { readItems } from './parse-lists.js';
import type { Scanner } from './scanner.js';
import { readTerm } from './parse-terms.js';
import { contains, type Expression, negated, type Node, node, type Span, unwrap } from './syntax-tree.js';
import {
  CORE_PROTOTYPES,
  FILE_TEST_LETTERS,
  LEVEL,
  OPERATOR,
  PRECEDENCE,
  QUOTE_WORDS,
  words,
} from './vocabulary.js';

const FILE_TEST = new RegExp(`-[${FILE_TEST_LETTERS}](?![\\w\\x80-\\uffff]|[ \\t]*=>|::)`, 'y');
const STRING_BITWISE = /[&|^]\.=?/y;
const LOGICAL = new Map<string, '&&' | '||' | '//'>([
  ['and', '&&'],
  ['or', '||'],
  ['&&', '&&'],
  ['||', '||'],
  ['//', '//'],
]);
const CHAINABLE = words('== != eq ne < > <= >= lt gt le ge');
/** Working one of these out twice does no harm. */
const SIMPLE_TYPES = words('variable number string word element entry lastIndex deref list unary binary');

/** After a minus: whether the word is only text, as in `cget(-values)`, where Perl's function lacks its operand. */
function isOptionName(s: Scanner, word: string): boolean {
  if (isBeforeFatComma(s, word)) return true;
  const needsMore = !QUOTE_WORDS.has(word) && !/^$|^[;_]/.test(CORE_PROTOTYPES.get(word) ?? '$');
  return s.isKeyword(word) && needsMore && s.looksPast(word, () => Boolean(s.peek(/[,)}\];]/y)));
}

function readMinus(s: Scanner, start: number): Expression {
  const test = s.take(FILE_TEST);
  if (test) return readFileTest(s, test, start);
  s.expect('-');
  const word = s.peekWord();
  if (word && isOptionName(s, word)) {
    s.take(word);
    return node('string', s.since(start), { value: `-${word}` });
  }
  const operand = s.expression(LEVEL.unary);
  const span = s.since(start);
  if (operand.type === 'word') return node('string', span, { value: `-${operand.name}` });
  if (operand.type === 'number' && typeof operand.value === 'number' && operand.value > 0)
    return node('number', span, { value: -operand.value, text: `-${operand.text}` });
  return node('unary', span, { op: '-', operand });
}

function referenceTo(given: Expression, span: Span): Expression {
  const operand = mentioned(given);
  if (operand === given) return node('ref', span, { operand });
  if (operand.type !== 'list' || given.type !== 'list') return { ...operand, ...span };
  if (!operand.items.some(({ type }) => type === 'subRef' || type === 'codeRef'))
    return node('ref', span, { operand: given });
  return node('list', span, {
    items: given.items.map((item) => referenceTo(item, { start: item.start, end: item.end })),
  });
}

function readUnary(s: Scanner): Expression {
  const start = s.start();
  const op = s.take(/\+\+|--|[!~\\+]/y);
  if (!op) return s.peek('-') ? readMinus(s, start) : readTerm(s);
  const isStringwise = op === '~' && s.hasFeature('bitwise') && s.takeHere('.');
  const isStep = op === '++' || op === '--';
  const operand = s.expression(isStep ? LEVEL.step : LEVEL.unary);
  const span = s.since(start);
  if (isStep) return node('step', span, { op, operand, isPrefix: true });
  if (op === '+') return operand;
  if (op === '\\') return referenceTo(operand, span);
  return node('unary', span, { op: isStringwise ? '~.' : (op as '!' | '~'), operand });
}

/** `=~` */
function bound(target: Expression, right: Expression, span: Span): Expression {
  if (right.type === 'match' || right.type === 'substitute' || right.type === 'transliterate')
    return { ...right, ...span, target };
  if (right.type === 'unsupported') return { ...right, ...span };
  return node('match', span, { target, pattern: [right.type === 'string' ? right.value : right], flags: '' });
}

/** Assignments and `**` group from the right, and the rest from the left. */
function levelOfRightOperand(op: string, level: number): number {
  if (level === LEVEL.assign) return level;
  return op === '**' ? LEVEL.unary : level + 1;
}

function isChainable(op: string | undefined, level: number): op is string {
  return op !== undefined && CHAINABLE.has(op) && PRECEDENCE.get(op) === level;
}

/** `a < b < c` means `a < b && b < c`, with `b` worked out once. */
function readChain(s: Scanner, first: Node<'binary'>, level: number): Expression {
  let chain: Expression = first;
  let middle = first.right;
  let isSimple = true;
  for (let op = s.peek(OPERATOR); isChainable(op, level); op = s.peek(OPERATOR)) {
    s.lengthenChain('operators');
    s.take(op);
    isSimple &&= !contains(unwrap(middle), ({ type }) => !SIMPLE_TYPES.has(type));
    const left = isSimple ? structuredClone(middle) : middle;
    middle = s.expression(level + 1);
    const right = node('binary', s.since(left.start), { op, left, right: middle });
    chain = node('logical', s.since(first.start), { op: '&&', left: chain, right });
  }
  const reason = 'a chain of comparisons whose middle operand does something';
  return isSimple ? chain : node('unsupported', chain, { reason });
}

function readInfix(s: Scanner, left: Expression, op: string, level: number): Expression {
  if (level === LEVEL.comma) {
    const items = readItems(s, [left]);
    return node('list', s.since(left.start), { items });
  }
  s.take(op);
  if (op === '?') {
    const then = s.expression(LEVEL.assign);
    s.expect(':');
    const otherwise = s.expression(LEVEL.ternary);
    return node('ternary', s.since(left.start), { test: left, then, otherwise });
  }
  const right = s.expression(levelOfRightOperand(op, level));
  const span = s.since(left.start);
  if (level === LEVEL.assign)
    return node('assign', span, { op: op.slice(0, -1), target: left, value: right });
  if (op === '=~') return bound(left, right, span);
  if (op === '!~') return negated(bound(left, right, span));
  if (LOGICAL.has(op)) return node('logical', span, { op: LOGICAL.get(op)!, left, right });
  const binary = node('binary', span, { op, left, right });
  return CHAINABLE.has(op) ? readChain(s, binary, level) : binary;
}

export function readExpression(s: Scanner, least = 0, first?: Expression): Expression {
  return s.nested(() => {
    let left = first ? readTerm(s, first) : readUnary(s);
    for (; ; s.lengthenChain('operators')) {
      const op = (s.hasFeature('bitwise') && s.peek(STRING_BITWISE)) || (s.peek(OPERATOR) ?? '');
      const level = PRECEDENCE.get(op) ?? -1;
      if (level < least) return left;
      left = readInfix(s, left, op, level);
    }
  });
}
