// Operators, by precedence climbing.
import { readItems, readNamedUnary } from './calls.js';
import type { Scanner } from './scanner.js';
import { MAX_CHAIN } from './source.js';
import { readAmpersand, readTerm } from './terms.js';
import { type Expression, negated, node, type Span } from './tree.js';
import { LEVEL, NAMED_UNARY, OPERATOR, PRECEDENCE } from './vocabulary.js';

const LOGICAL: Record<string, '&&' | '||' | '//'> = {
  and: '&&',
  or: '||',
  '&&': '&&',
  '||': '||',
  '//': '//',
};

function readMinus(s: Scanner, start: number): Expression {
  const test = s.take(/-[rwxoRWXOezsfdlpSbcugktTBAMC]\b(?!\s*(?:=>|,))/y);
  if (test) return readNamedUnary(s, test, start);
  const option = s.peek(/-[A-Za-z_]\w*\b(?!\s*(?:\(|::|->))/y);
  const name = option?.slice(1) ?? '';
  const isFunction = s.reading.subs.get(name) === '' || (NAMED_UNARY.has(name) && !s.sees(/-\w+\s*[,)}\]]/y));
  if (option && (!isFunction || s.sees(/-\w+\s*=>/y))) {
    s.take(option);
    return node('string', s.since(start), { value: option });
  }
  s.expect('-');
  const operand = s.expression(LEVEL.unary);
  const span = s.since(start);
  if (operand.type === 'number' && operand.value > 0)
    return node('number', span, { value: -operand.value, text: `-${operand.text}` });
  return node('unary', span, { op: '-', operand });
}

/** `defined &name` does not call the sub. The word has been read. */
function readSubTest(s: Scanner, start: number): Expression {
  const hasParentheses = s.take('(');
  const args = [readAmpersand(s, true)];
  if (hasParentheses) s.expect(')');
  return node('call', s.since(start), { name: 'defined', args });
}

function readUnary(s: Scanner): Expression {
  const start = s.start();
  if (s.take(/(defined|exists)(?=[\s(]*&)/y)) return readSubTest(s, start);
  const op = s.take(/\+\+|--|[!~\\+]|not\b(?!\s*=>)/y);
  if (!op) return s.peek('-') ? readMinus(s, start) : readTerm(s);
  if (op === '\\' && s.peek('&')) {
    const code = readAmpersand(s, true);
    return code.type === 'call' ? node('ref', s.since(start), { operand: code }) : { ...code, start };
  }
  const operand = s.expression(op === 'not' ? LEVEL.not : LEVEL.unary);
  const span = s.since(start);
  if (op === '+') return operand;
  if (op === '\\') return node('ref', span, { operand });
  if (op === '++' || op === '--') return node('step', span, { op, operand, isPrefix: true });
  return node('unary', span, { op: op === '~' ? op : '!', operand });
}

/** `=~` */
function bound(target: Expression, right: Expression, span: Span): Expression {
  if (right.type === 'match' || right.type === 'substitute' || right.type === 'transliterate')
    return { ...right, ...span, target };
  return node('match', span, { target, pattern: [right.type === 'string' ? right.value : right], flags: '' });
}

/** Assignments and `**` group from the right, and the rest from the left. */
function levelOfRightOperand(op: string, level: number): number {
  if (level === LEVEL.assign) return level;
  return op === '**' ? LEVEL.unary : level + 1;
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
  if (op in LOGICAL) return node('logical', span, { op: LOGICAL[op], left, right });
  return node('binary', span, { op: op === '...' ? '..' : op, left, right });
}

export function readExpression(s: Scanner, least = 0): Expression {
  return s.nested(() => {
    let left = readUnary(s);
    for (let length = 0; length < MAX_CHAIN; length++) {
      const op = s.peek(OPERATOR) ?? '';
      const level = PRECEDENCE.get(op) ?? -1;
      if (level < least) return left;
      left = readInfix(s, left, op, level);
    }
    s.fail(`more than ${MAX_CHAIN} operators in a row`);
  });
}
