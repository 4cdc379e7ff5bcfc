// What a word starts: a call, with or without parentheses, or a bareword.
import {
  isBeforeFatComma,
  startsHash,
  startsPlainTerm,
  startsTerm,
  startsTermAfterScalar,
} from './guesses.js';
import { readIndirect } from './indirect.js';
import { readEnclosed, readHash, readItems } from './parse-lists.js';
import type { KnownSub } from './reading.js';
import type { Scanner } from './scanner.js';
import { readSubBody } from './parse-subs.js';
import { blockOf, type Expression, node, type NodeFields, type Span, topic, unwrap } from './syntax-tree.js';
import { IN_CODE, readVariable, valueOf } from './parse-variables.js';
import {
  ALSO_USES_TOPIC,
  CORE_PROTOTYPES,
  isUnaryPrototype,
  LEVEL,
  UNARY_WITHOUT_PARENTHESES,
  words,
} from './vocabulary.js';

type Call = NodeFields<'call'>;

const TAKES_LEAD = words('exec print printf say system');
const MENTIONS_SUB = words('defined exists lock undef');

/** `&name;` passes on the caller's `@_`, which starts where the call does. */
export function callersArguments(span: Span): Expression[] {
  return [node('variable', span, { sigil: '@', name: '_' })];
}

/** After `\`, `defined` or `goto`, `&name` with no parentheses is the sub itself and no call of it. */
export function mentioned(e: Expression): Expression {
  if (e.type === 'list') return { ...e, items: e.items.map(mentioned) };
  const isAmpersand = e.type === 'apply' || (e.type === 'call' && e.hasAmpersand);
  if (!isAmpersand || e.args[0]?.start !== e.start) return e;
  return e.type === 'call' ? node('subRef', e, { name: e.name }) : node('codeRef', e, { operand: e.callee });
}

/** A `my sub` is a closure in a scalar. */
export function callOf(s: Scanner, span: Span, call: Call): Expression {
  const holder = s.reading.lexicalSub(call.name, span.start)?.holder;
  if (!holder) return node('call', span, call);
  return node('apply', span, {
    callee: node('variable', span, { sigil: '$', name: holder }),
    args: call.args,
  });
}

/** Whether a word after `print` is a file handle. Perl says so of any that is not a sub. */
function isHandle(s: Scanner, word: string): boolean {
  if (s.isKeyword(word) || /^CORE::|^v\d+$/.test(word) || s.reading.knownSub(word, s.offset)) return false;
  return s.looksPast(word, () => {
    if (s.sees('(') || s.peek(/,|=>|->/y)) return false;
    if (word === 'new' && s.peekWord()) return false;
    // Before an operator, or alone and from another package, it is more likely a constant we have not heard of.
    const isForeign = /^(?!main::)\w+::/.test(word) && !startsTerm(s);
    if (!s.reading.handles.has(word) && (isForeign || s.peek(/[-+*/%<&]\s/y))) return false;
    return startsTerm(s) || !s.peek(/[-+*/%<>&|^.?=!]|(?:x|eq|ne|cmp|[lg][te])\b/y);
  });
}

function isComparator(s: Scanner, word: string, hasParentheses: boolean): boolean {
  if (s.isKeyword(word) || word.startsWith('CORE::')) return false;
  return s.looksPast(word, () => !(hasParentheses && s.sees('(')) && startsTerm(s));
}

function takeWordNode(s: Scanner): Expression & { name: string } {
  const start = s.start();
  const name = s.expectName('a name');
  return node('word', s.since(start), { name });
}

/** The block of `map` or `grep`. What starts like a hash is one, unless no comma follows. */
function readBlockOrHash(s: Scanner, call: Call): Expression | undefined {
  if (!startsHash(s)) {
    call.block = s.block(true);
    return undefined;
  }
  const hash = readHash(s);
  if (!startsTerm(s)) return hash;
  call.block = blockOf(node('list', hash, { items: hash.items }));
  return undefined;
}

/**
 * Reads what may come before the first argument with no comma after it.
 * @returns What has turned out to be the start of the first argument.
 */
function readLead(s: Scanner, call: Call, name: string, hasParentheses: boolean): Expression | undefined {
  if (name === 'map' || name === 'grep') return s.peek('{') ? readBlockOrHash(s, call) : undefined;
  const isSort = name === 'sort';
  if (!isSort && !TAKES_LEAD.has(name)) return undefined;
  const word = s.peekWord();
  if (s.peek('{')) {
    if (isSort) call.block = s.block();
    else call.lead = valueOf(s.block());
  } else if (s.peek(/\$(?!#)/y)) {
    const scalar = readVariable(s, IN_CODE);
    if ((scalar.type !== 'variable' && scalar.type !== 'deref') || !startsTermAfterScalar(s)) return scalar;
    if (isSort) call.block = blockOf(node('apply', scalar, { callee: scalar, args: [] }));
    else call.lead = scalar;
  } else if (word && isSort && isComparator(s, word, hasParentheses)) {
    const comparator = takeWordNode(s);
    call.block = blockOf(callOf(s, comparator, { name: comparator.name, args: [] }));
  } else if (word && !isSort && isHandle(s, word)) call.lead = takeWordNode(s);
  return undefined;
}

function readListArguments(s: Scanner, call: Call, builtIn = ''): void {
  const hasParentheses = Boolean(s.take('('));
  const first = readLead(s, call, builtIn, hasParentheses);
  if (call.block) s.take(',');
  if (hasParentheses) call.args = readEnclosed(s, ')', first);
  else call.args = readItems(s, first && [s.expression(LEVEL.assign, first)]);
}

/** Whether a named unary operator has an operand. */
function hasOperand(s: Scanner, prototype: string): boolean {
  // What must be a variable starts with no sign, so `shift + 1` adds.
  if (prototype.startsWith(';\\') && s.peek(/[-+/<]|[*%&]\s/y)) return false;
  return startsTerm(s) && !s.sees('//');
}

function readOperands(s: Scanner, call: Call, prototype: string | undefined, builtIn?: string): void {
  const isUnary = isUnaryPrototype(prototype ?? '') || UNARY_WITHOUT_PARENTHESES.has(builtIn ?? '');
  if (prototype === '' || isUnary) {
    if (s.take('(')) call.args = readEnclosed(s, ')');
    else if (isUnary && hasOperand(s, prototype!)) call.args = [s.expression(LEVEL.namedUnary)];
  } else if (!builtIn && /^;*&/.test(prototype ?? '') && s.peek('{')) {
    call.args = [readSubBody(s, s.start()), ...readItems(s)];
  } else readListArguments(s, call, builtIn);
}

/** Fills in what Perl's function `name` takes when it is not given. */
function fillDefaults(s: Scanner, call: Call, name: string, span: Span): void {
  const { args } = call;
  const prototype = CORE_PROTOTYPES.get(name)!;
  if (!args.length) {
    if (name === 'split') args.push(node('string', span, { value: ' ' }));
    else if (ALSO_USES_TOPIC.has(name)) args.push(topic(span));
    else if (name === 'readline' || (name === 'eof' && s.text[s.tokenEnd - 1] === ')'))
      args.push(node('word', span, { name: 'ARGV' }));
    else if (prototype === ';\\@')
      args.push(node('variable', span, { sigil: '@', name: s.reading.scope.isInSub ? '_' : 'ARGV' }));
  }
  if (args.length === (name === 'split' ? 1 : prototype.indexOf('_'))) args.push(topic(span));
  if (prototype === '&@' && !call.block && args.length) call.block = blockOf(args.shift()!);
}

/** @param written The function's name, with `CORE::` if it has that. It has been read. */
export function readBuiltIn(s: Scanner, written: string, name: string, start: number): Expression {
  const prototype = CORE_PROTOTYPES.get(name)!;
  const call: Call = { name: written, args: [] };
  readOperands(s, call, prototype, name);
  const span = s.since(start);
  if (name === '__PACKAGE__') return node('string', span, { value: s.pragmas.package });
  if (name === '__LINE__') {
    const line = s.reading.source.lineOf(start);
    return node('number', span, { value: line, text: String(line) });
  }
  if (MENTIONS_SUB.has(name)) call.args = call.args.map(mentioned);
  if (prototype.startsWith('*') && call.args[0]?.type === 'word') s.reading.handles.add(call.args[0].name);
  fillDefaults(s, call, name, span);
  return node('call', span, call);
}

/** Parentheses do not end the operand of a file test. `-f -w $x` means `-w $x && -f _`. */
export function readFileTest(s: Scanner, name: string, start: number): Expression {
  const operand = hasOperand(s, '_') ? unwrap(s.expression(LEVEL.namedUnary)) : undefined;
  const span = s.since(start);
  const last = operand?.type === 'logical' && operand.start === operand.right.start ? operand.right : operand;
  if (last?.type === 'call' && last.name.startsWith('-')) {
    const right = node('call', span, { name, args: [node('word', span, { name: '_' })] });
    return node('logical', span, { op: '&&', left: operand!, right });
  }
  const isEmpty = !operand || (operand.type === 'list' && !operand.items.length);
  const call: Call = { name, args: isEmpty ? [] : [operand] };
  fillDefaults(s, call, name, span);
  return node('call', span, call);
}

/** Whether the word, which has been read, is given arguments although nobody has declared it. */
function looksCalled(s: Scanner, name: string): boolean {
  if (s.peek(/[({]/y) || startsPlainTerm(s)) return true;
  return /[a-z]/.test(name) && s.at > s.tokenEnd && Boolean(s.peek(/[%&][A-Za-z_${]|<<~?[A-Z_]/y));
}

/** A word that is not Perl's own has been read. */
export function readCall(s: Scanner, name: string, sub: KnownSub | undefined, start: number): Expression {
  if (name.endsWith('::')) return node('word', s.since(start), { name: name.slice(0, -2) });
  const next = s.peekWord();
  const indirect = next && isBeforeFatComma(s, next) ? undefined : readIndirect(s, name, sub, start);
  if (indirect) return indirect;
  if (!sub && !looksCalled(s, name)) return node('word', s.since(start), { name });
  const call: Call = { name, args: [] };
  readOperands(s, call, sub ? sub.prototype : '&@');
  return callOf(s, s.since(start), call);
}
