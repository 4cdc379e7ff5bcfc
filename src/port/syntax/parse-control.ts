// The statements that choose and repeat. Each reader is called after its keyword.
import { readDeclaration } from './keywords.js';
import type { Scanner } from './scanner.js';
import {
  type BareStatement,
  type Block,
  blockOf,
  type Branch,
  type Expression,
  isListTarget,
  negated,
  node,
  statementOf,
  topic,
  unwrap,
} from './syntax-tree.js';
import { NO_SUBSCRIPT, readVariable } from './parse-variables.js';
import { LEVEL, words } from './vocabulary.js';

const MODIFIERS = words('if unless while until for foreach when given');
const ITERATOR = /^(?:CORE::)?(?:readline|readdir|glob|each)$/;

export function endStatement(s: Scanner): void {
  if (!s.take(';') && !s.peek('}') && !s.isAtEnd()) s.unexpected('";"');
  s.allowStatement();
}

function readCondition(s: Scanner): Expression {
  s.expect('(');
  const test = s.expression();
  s.expect(')');
  return test;
}

function isIterator(e: Expression): boolean {
  const bare = unwrap(e);
  return bare.type === 'call' && !bare.hasAmpersand && ITERATOR.test(bare.name);
}

/** `while (<FH>)` means `while (defined($_ = <FH>))`. */
function loopTest(given: Expression): Expression {
  const bare = unwrap(given);
  const test = isIterator(bare) ? node('assign', bare, { op: '', target: topic(bare), value: bare }) : bare;
  const takesNext =
    test.type === 'assign' && !test.op && !isListTarget(test.target) && isIterator(test.value);
  return takesNext ? node('call', test, { name: 'defined', args: [test] }) : given;
}

function readContinuation(s: Scanner): Block | undefined {
  return s.peekWord() === 'continue' && s.looksPast('continue', () => s.peek('{')) && s.takeWord('continue')
    ? s.body()
    : undefined;
}

export function readIf(s: Scanner, keyword: string): BareStatement {
  const test = readCondition(s);
  const branches: Branch[] = [{ test: keyword === 'unless' ? negated(test) : test, body: s.body() }];
  while (s.takeWord('elsif')) branches.push({ test: readCondition(s), body: s.body() });
  return { type: 'if', branches, otherwise: s.takeWord('else') ? s.body() : undefined };
}

export function readWhile(s: Scanner, keyword: string): BareStatement {
  const start = s.start();
  const given = s.take(/\(\s*\)/y)
    ? node('number', s.since(start), { value: 1, text: '1' })
    : readCondition(s);
  const test = keyword === 'until' ? negated(given) : loopTest(given);
  return { type: 'loop', test, body: s.body(), continuation: readContinuation(s) };
}

function readLoopVariable(s: Scanner): Expression | undefined {
  const start = s.start();
  const keyword = s.take(/(?:CORE::)?(?:my|our|state)\b/y)?.replace('CORE::', '');
  if (keyword) return readDeclaration(s, keyword as 'my' | 'our' | 'state', start);
  if (!s.take('\\')) return s.peek(/[$@%]/y) ? readVariable(s, NO_SUBSCRIPT) : undefined;
  const operand = s.nested(() => readLoopVariable(s)) ?? s.unexpected('a variable');
  return node('ref', s.since(start), { operand });
}

export function readFor(s: Scanner): BareStatement {
  const start = s.start();
  const item = readLoopVariable(s);
  const foreach = (list: Expression): BareStatement => ({
    type: 'foreach',
    item: item ?? topic(s.since(start)),
    list,
    body: s.body(),
    continuation: readContinuation(s),
  });
  if (item && s.peek(/qw\b/y)) return foreach(s.expression(LEVEL.step));
  s.expect('(');
  const first = s.peek(/[;)]/y) ? undefined : s.expression();
  if (item || !s.take(';')) {
    s.expect(')');
    return foreach(first ?? node('list', s.since(start), { items: [] }));
  }
  const test = s.peek(';') ? undefined : loopTest(s.expression());
  s.expect(';');
  const step = s.peek(')') ? undefined : s.expression();
  s.expect(')');
  return { type: 'loop', init: first, test, step, body: s.body() };
}

/** With a `continue` block, it is a loop that leaves at the end of that. */
export function readBareBlock(s: Scanner): BareStatement {
  const body = s.body();
  const continuation = readContinuation(s);
  if (!continuation) return { type: 'block', body };
  const span = { start: continuation.end - 1, end: continuation.end };
  const leave = statementOf(
    { type: 'expression', expression: node('jump', span, { keyword: 'last' }) },
    span,
  );
  continuation.statements.push({ ...leave, pragmas: s.pragmas });
  return { type: 'loop', body, continuation };
}

export function readGiven(s: Scanner): BareStatement {
  return { type: 'given', subject: readCondition(s), body: s.body() };
}

export function readWhen(s: Scanner, keyword: string): BareStatement {
  return { type: 'when', test: keyword === 'when' ? readCondition(s) : undefined, body: s.body() };
}

export function readTry(s: Scanner): BareStatement {
  const statement: BareStatement = { type: 'try', body: s.body() };
  if (s.takeWord('catch')) {
    s.expect('(');
    const target = s.peek('$') ? readVariable(s, NO_SUBSCRIPT) : s.unexpected('a variable');
    s.expect(')');
    statement.error = node('declare', target, { keyword: 'my', target });
    statement.handler = s.body();
  }
  if (s.takeWord('finally')) statement.cleanup = s.body();
  return statement;
}

/** `defer` guards the rest of its block, as `finally` would. */
export function readDefer(s: Scanner): BareStatement {
  const cleanup = s.body();
  return { type: 'try', cleanup, body: s.nested(() => s.grammar.statements(s)) };
}

function modified(s: Scanner, expression: Expression, modifier: string): BareStatement {
  const operand = s.expression();
  const body = blockOf(expression);
  body.statements[0].pragmas = s.pragmas;
  if (modifier === 'when') return { type: 'when', test: operand, body };
  if (modifier === 'given') return { type: 'given', subject: operand, body };
  if (modifier.startsWith('for'))
    return { type: 'foreach', item: topic(operand), list: operand, body, isModifier: true };
  const test = modifier.startsWith('un') ? negated(operand) : operand;
  if (modifier === 'if' || modifier === 'unless')
    return { type: 'if', branches: [{ test, body }], isModifier: true };
  if (expression.type === 'do') return { type: 'doWhile', test: loopTest(test), body: expression.body };
  return { type: 'loop', test: loopTest(test), body, isModifier: true };
}

function readPlaceholder(s: Scanner): Expression | undefined {
  const start = s.start();
  if (!s.take('...')) return undefined;
  const args = [node('string', s.since(start), { value: 'Unimplemented' })];
  return node('call', s.since(start), { name: 'die', args });
}

/** An expression, and its modifier. */
export function readSimple(s: Scanner): BareStatement {
  const expression = readPlaceholder(s) ?? s.expression();
  const word = s.peekWord() ?? '';
  const modifier = MODIFIERS.has(word) && s.take(word);
  const statement: BareStatement = modifier
    ? modified(s, expression, modifier)
    : { type: 'expression', expression };
  endStatement(s);
  return statement;
}
