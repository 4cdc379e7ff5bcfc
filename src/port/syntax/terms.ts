// The operands of expressions, with their arrows and subscripts.
import { readArguments, readCall, readEnclosed, readItems, readNamedUnary, startsTerm } from './calls.js';
import { readAngles, readHeredoc, readQuotation } from './quotes.js';
import { type Scanner, WORD } from './scanner.js';
import { MAX_CHAIN } from './source.js';
import { type Expression, flatten, isMember, type Node, node, type Parameter, type Sigil } from './tree.js';
import {
  IN_CODE,
  NO_SUBSCRIPT,
  readIndex,
  readReferent,
  readVariable,
  subscripted,
  whole,
} from './variables.js';
import { LEVEL } from './vocabulary.js';

const NUMBER = /0x[\da-f_]+|0b[01_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?/iy;
const QUOTE_OPERATORS: Record<string, string> = { "'": 'q', '"': 'qq', '`': 'qx', '/': 'm' };
const BRACKETS: Record<string, { type: 'list' | 'array' | 'hash'; closer: string }> = {
  '(': { type: 'list', closer: ')' },
  '[': { type: 'array', closer: ']' },
  '{': { type: 'hash', closer: '}' },
};

function readNumber(s: Scanner, start: number): Expression {
  const version = s.take(/\d+\.\d+\.\d[\d.]*/y);
  if (version) return node('string', s.since(start), { value: version });
  const written = s.expect(NUMBER, 'a number');
  const digits = written.replaceAll('_', '');
  if (/^0\d*[89]\d*$/.test(digits)) s.fail('syntax error: illegal octal digit', start - s.base);
  const plain = /^0\d+$/.test(digits) ? `0o${digits.slice(1)}` : digits.replace(/^0+(?=\d)/, '');
  const text = /^[1-9]\d*(_\d+)+$/.test(written) ? written : plain;
  if (Number.isNaN(Number(plain))) s.fail('syntax error: malformed number', start - s.base);
  return node('number', s.since(start), { value: Number(plain), text });
}

function readSignature(s: Scanner): Parameter[] {
  return readEnclosed(s, ')').map((item) => {
    const [target, fallback] = item.type === 'assign' ? [item.target, item.value] : [item];
    return target.type === 'variable' ? { target, fallback } : s.fail('syntax error: bad signature');
  });
}

/** What follows `sub` and its name. Without a body, it is only a declaration. */
export function readSub(s: Scanner, start: number, name?: string): Node<'sub'> | undefined {
  const prototype = s.take(/\([\s$@%&*;\\[\]+_]*\)/y)?.replace(/[\s()]/g, '');
  if (name) s.reading.subs.set(name, prototype);
  while (s.take(/:\s*\w+(\([^)]*\))?/y));
  s.reading.subDepth++;
  const signature = s.take('(') ? readSignature(s) : undefined;
  const body = name && !s.peek('{') ? undefined : s.block();
  s.reading.subDepth--;
  return body && node('sub', s.since(start), { body, signature });
}

function readDeclared(s: Scanner): Expression {
  const start = s.start();
  if (s.take('(')) {
    const items = readEnclosed(s, ')');
    const isBad = (item: Expression): boolean =>
      item.type === 'variable' && !/^[A-Za-z_]\w*$/.test(item.name);
    if (flatten(items).some(isBad)) s.fail('syntax error: only plain names can be declared', start - s.base);
    return node('list', s.since(start), { items });
  }
  s.take(/[A-Z][\w:]*/y);
  return s.peek(/[$@%][A-Za-z_]\w*\b(?!::)/y) ? readVariable(s, NO_SUBSCRIPT) : s.unexpected('a variable');
}

function readKeyword(s: Scanner, word: string, start: number): Expression | undefined {
  // The fields are read after `span` is taken, so the end has to be set again.
  const finish = <Made extends Expression>(made: Made): Made => Object.assign(made, s.since(start));
  const span = s.since(start);
  switch (word) {
    case 'state':
    case 'my':
    case 'our':
      if (word === 'state' && !s.peek(/[$@%]/y)) return undefined;
      return finish(node('declare', span, { keyword: word, target: readDeclared(s) }));
    case 'local':
      return finish(node('local', span, { target: s.expression(LEVEL.unary) }));
    case 'sub':
      return readSub(s, start);
    case 'do':
    case 'eval':
      if (s.peek('{')) return finish(node(word, span, { body: s.block() }));
      return readNamedUnary(s, word, start);
    case 'require': {
      const module = s.take(/[A-Za-z][\w:]*/y);
      if (!module) return readNamedUnary(s, word, start);
      return node('call', s.since(start), {
        name: word,
        args: [node('word', s.since(start), { name: module })],
      });
    }
    case 'return': {
      const items = startsTerm(s) || s.peek(/[-+]/y) ? readItems(s) : [];
      const value = items.length > 1 ? node('list', s.since(items[0].start), { items }) : items[0];
      return node('return', s.since(start), { value });
    }
    case 'next':
    case 'last':
    case 'redo':
      return finish(node('jump', span, { keyword: word, label: startsTerm(s) ? s.take(/\w+/y) : undefined }));
    case 'goto':
      s.expression(LEVEL.assign);
      return node('unsupported', s.since(start), { reason: 'goto' });
    default:
      return undefined;
  }
}

function readWord(s: Scanner, start: number): Expression {
  const word = s.expect(WORD, 'a value');
  const span = s.since(start);
  const isQuote = /^(q[qwrx]?|[msy]|tr)$/.test(word);
  if (!(isQuote && s.sees('#')) && s.peek('=>')) return node('string', span, { value: word });
  if (isQuote) return readQuotation(s, word, start);
  if (/^v\d+$/.test(word) && s.takeHere(/(\.\d+)+/y)) return node('string', span, { value: word });
  return readKeyword(s, word, start) ?? readCall(s, word, start);
}

/** `&name`, `&$code` and `&{ ... }`. With no parentheses, the caller's `@_` is passed on. */
export function readAmpersand(s: Scanner, isMention: boolean): Expression {
  const start = s.start();
  s.expect('&');
  const referent = readReferent(s);
  const given = s.take('(') ? readEnclosed(s, ')') : undefined;
  const span = s.since(start);
  if (isMention && !given)
    return typeof referent === 'string' ? node('subRef', span, { name: referent }) : referent;
  const args = given ?? (s.reading.subDepth ? [node('variable', span, { sigil: '@', name: '_' })] : []);
  return typeof referent === 'string'
    ? node('call', span, { name: referent, args, hasAmpersand: true })
    : node('apply', span, { callee: referent, args });
}

function readPrimary(s: Scanner): Expression {
  const start = s.start();
  if (s.isAtEnd()) s.unexpected('a value');
  const char = s.text[s.at];
  if ('$@%'.includes(char)) return readVariable(s, IN_CODE);
  if (char in QUOTE_OPERATORS) return readQuotation(s, QUOTE_OPERATORS[char], start);
  if (s.sees(/\.?\d/y)) return readNumber(s, start);
  if (char in BRACKETS) {
    const { type, closer } = BRACKETS[s.expect(char)];
    const items = readEnclosed(s, closer);
    return node(type, s.since(start), { items });
  }
  if (char === '&') return readAmpersand(s, false);
  if (s.take('*')) {
    const referent = readReferent(s);
    if (s.take(/\{[^{}]*\}/y)) return node('unsupported', s.since(start), { reason: 'a slot of a typeglob' });
    return typeof referent === 'string'
      ? node('typeglob', s.since(start), { name: referent })
      : node('deref', s.since(start), { sigil: '*', operand: referent });
  }
  if (s.sees(/<<~?(\w| *["'])/y)) return readHeredoc(s, start);
  if (char === '<') return readAngles(s, start);
  if (s.take('...')) return node('unsupported', s.since(start), { reason: 'the "..." placeholder' });
  return readWord(s, start);
}

function readAfterArrow(s: Scanner, left: Expression): Expression {
  const { start } = left;
  const bracket = s.peek(/[[{]/y);
  if (bracket) return subscripted(s, start, '$', left, bracket);
  if (s.take('(')) {
    const args = readEnclosed(s, ')');
    return node('apply', s.since(start), { callee: left, args });
  }
  if (s.take('$#*')) return node('lastIndex', s.since(start), { container: whole(s, start, '@', left) });
  const sigil = s.take(/[$@%]\*/y);
  if (sigil) return whole(s, start, sigil[0] as Sigil, left);
  if (s.take(/@(?=[[{])/y)) return subscripted(s, start, '@', left, s.text[s.at]);
  const at = s.start();
  const dynamic = s.take('$') ? whole(s, at, '$', readReferent(s)) : undefined;
  const name = dynamic ? '' : s.expect(WORD, "a method's name");
  const args = readArguments(s) ?? [];
  return node('method', s.since(start), { invocant: left, name, dynamic, args });
}

export function readTerm(s: Scanner): Expression {
  let term = readPrimary(s);
  for (let length = 0; length < MAX_CHAIN; length++) {
    const isSubscript =
      isMember(term) || term.type === 'apply' || (term.type === 'slice' && term.of === 'list');
    if (s.take('->') || (isSubscript && s.peek(/[[{(]/y))) term = readAfterArrow(s, term);
    else if (term.type === 'list' && s.peek('[')) {
      const keys = readIndex(s);
      term = node('slice', s.since(term.start), { of: 'list', container: term, keys });
    } else {
      const op = s.take(/\+\+|--/y) as '++' | '--' | undefined;
      return op ? node('step', s.since(term.start), { op, operand: term, isPrefix: false }) : term;
    }
  }
  s.fail(`more than ${MAX_CHAIN} subscripts in a row`);
}
