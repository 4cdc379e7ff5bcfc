// The operands of expressions, with their arrows and subscripts.
import { callersArguments, callOf } from './parse-calls.js';
import { readWord } from './keywords.js';
import { readArguments, readEnclosed, readHash } from './parse-lists.js';
import { readNumber } from './numbers.js';
import { readAngles, readHeredoc, readQuotation } from './parse-quotes.js';
import type { Scanner } from './scanner.js';
import { type Expression, isMember, node } from './syntax-tree.js';
import {
  IN_CODE,
  NO_SUBSCRIPT,
  readIndex,
  readKey,
  readPostfixDereference,
  readReferent,
  readVariable,
  subscripted,
} from './parse-variables.js';

const QUOTE_OPERATORS: Record<string, string> = { "'": 'q', '"': 'qq', '`': 'qx', '/': 'm' };

/** `&name`, `&$code` and `&{ ... }`. */
function readAmpersand(s: Scanner, start: number): Expression {
  s.expect('&');
  const referent = readReferent(s);
  const args = s.take('(') ? readEnclosed(s, ')') : callersArguments(s.since(start));
  return typeof referent === 'string'
    ? callOf(s, s.since(start), { name: referent, args, hasAmpersand: true })
    : node('apply', s.since(start), { callee: referent, args });
}

function withSlot(s: Scanner, glob: Expression): Expression {
  if (!s.peek('{')) return glob;
  const key = readKey(s);
  return node('globSlot', s.since(glob.start), { glob, key });
}

function readGlob(s: Scanner, start: number): Expression {
  s.expect('*');
  const referent = readReferent(s);
  const span = s.since(start);
  if (typeof referent === 'string') return withSlot(s, node('typeglob', span, { name: referent }));
  return withSlot(s, node('deref', span, { sigil: '*', operand: referent }));
}

function readPrimary(s: Scanner): Expression {
  const start = s.start();
  if (s.isAtEnd()) s.unexpected('a value');
  const char = s.text[s.at];
  if ('$@%'.includes(char)) return readVariable(s, IN_CODE);
  if (char in QUOTE_OPERATORS) return readQuotation(s, QUOTE_OPERATORS[char], start);
  if (s.sees(/\.?\d/y)) return readNumber(s, start);
  if (s.takeHere(/[([]/y)) {
    const items = readEnclosed(s, char === '(' ? ')' : ']');
    return node(char === '(' ? 'list' : 'array', s.since(start), { items });
  }
  if (char === '{') return readHash(s);
  if (char === '&') return readAmpersand(s, start);
  if (char === '*') return readGlob(s, start);
  if (char === '<') return s.sees(/<<(?!>>)/y) ? readHeredoc(s, start) : readAngles(s, start);
  return readWord(s, start);
}

function readAfterArrow(s: Scanner, left: Expression): Expression {
  const { start } = left;
  const bracket = IN_CODE(s);
  if (bracket) return subscripted(s, start, '$', left, bracket);
  if (s.take(/\(|&\*/y)) {
    const args = s.text[s.at - 1] === '(' ? readEnclosed(s, ')') : callersArguments(s.since(start));
    return node('apply', s.since(start), { callee: left, args });
  }
  if (s.take('**')) return node('deref', s.since(start), { sigil: '*', operand: left });
  if (s.take(/\*(?=\s*\{)/y)) return withSlot(s, node('deref', left, { sigil: '*', operand: left }));
  const dereference = readPostfixDereference(s, left);
  if (dereference) return dereference;
  const dynamic = s.peek('$') ? readVariable(s, NO_SUBSCRIPT) : undefined;
  const name = dynamic ? '' : s.expectName("a method's name");
  const args = readArguments(s) ?? [];
  return node('method', s.since(start), { invocant: left, name, dynamic, args });
}

/** Whether another subscript may follow with no arrow. */
function endsInSubscript(term: Expression): boolean {
  if (term.type === 'slice') return term.of === 'list';
  return isMember(term) || term.type === 'apply' || term.type === 'globSlot';
}

/** @param first The primary, if it has been read. */
export function readTerm(s: Scanner, first?: Expression): Expression {
  let term = first ?? readPrimary(s);
  for (; ; s.lengthenChain('subscripts')) {
    if (!s.peek(/[-+[{(]/y)) return term;
    if (s.take('->') || (endsInSubscript(term) && s.peek(/[[{(]/y))) term = readAfterArrow(s, term);
    else if (term.type === 'list' && s.peek('[')) {
      const keys = readIndex(s);
      term = node('slice', s.since(term.start), { of: 'list', container: term, keys });
    } else {
      const op = s.take(/\+\+|--/y) as '++' | '--' | undefined;
      return op ? node('step', s.since(term.start), { op, operand: term, isPrefix: false }) : term;
    }
  }
}
