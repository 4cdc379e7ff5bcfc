// The terms that start with a word.
import { mentioned, readBuiltIn, readCall } from './parse-calls.js';
import { isBeforeFatComma, startsTerm } from './guesses.js';
import { listOf, readEnclosed, readItems } from './parse-lists.js';
import { versionString } from './numbers.js';
import { readQuotation } from './parse-quotes.js';
import type { KnownSub } from './reading.js';
import type { Scanner } from './scanner.js';
import { readAttributes, readHeading, readSubBody } from './parse-subs.js';
import { type Expression, flatten, isCall, type Node, node, type NodeFields, unwrap } from './syntax-tree.js';
import { NO_SUBSCRIPT, readVariable } from './parse-variables.js';
import { FEATURE_OF_WORD, isPerlFunction, JOINING_WORDS, LEVEL, QUOTE_WORDS } from './vocabulary.js';

type Declarator = NodeFields<'declare'>['keyword'];

function isDeclarable(item: Expression, keyword: Declarator): boolean {
  if (item.type === 'variable') return keyword === 'our' || /^[\p{XID_Start}_][^:]*$/u.test(item.name);
  return item.type === 'declare' || item.type === 'ref' || isCall(item, 'undef');
}

/** The keyword has been read. The class and the attributes are passed over. */
export function readDeclaration(s: Scanner, keyword: Declarator, start: number): Expression {
  if (s.take('\\')) {
    const operand = s.nested(() => readDeclaration(s, keyword, start));
    return node('ref', operand, { operand });
  }
  s.take(s.names.qualified);
  const at = s.start();
  let target: Expression;
  if (s.take('(')) {
    const items = readEnclosed(s, ')');
    target = node('list', s.since(at), { items });
  } else target = s.peek(/[$@%]/y) ? readVariable(s, NO_SUBSCRIPT) : s.unexpected('a variable');
  if (!flatten([target]).every((item) => isDeclarable(item, keyword)))
    s.fail('only plain names can be declared', at);
  // In `$a ? my $b : other()` the colon is not that of an attribute.
  if (s.peek(/:\s*[A-Za-z_]\w*(?:\([^)\n]{0,200}\))?\s*(?:[=;:]|[A-Za-z_])/y)) readAttributes(s);
  return node('declare', s.since(start), { keyword, target });
}

function takeLabel(s: Scanner): Node<'string'> | undefined {
  const start = s.start();
  const word = s.peekWord();
  if (!word || !startsTerm(s) || s.sees(/\w+\s*(?:\(|->)/y)) return undefined;
  if (s.isKeyword(word) && !s.sees(/\w+\s*(?:[;}]|if\b|unless\b)/y)) return undefined;
  s.take(word);
  return node('string', s.since(start), { value: word });
}

function readJump(s: Scanner, keyword: 'next' | 'last' | 'redo', start: number): Expression {
  const target = takeLabel(s) ?? (startsTerm(s) ? unwrap(s.expression(LEVEL.assign)) : undefined);
  const span = s.since(start);
  if (!target || (target.type === 'list' && !target.items.length)) return node('jump', span, { keyword });
  if (target.type === 'string') return node('jump', span, { keyword, label: target.value });
  if (target.type === 'word') return node('jump', span, { keyword, label: target.name });
  return node('unsupported', span, { reason: `${keyword} with a label that is worked out` });
}

function readRequire(s: Scanner, written: string, start: number): Expression {
  const at = s.start();
  const word = s.peekWord();
  const isModule = word && !QUOTE_WORDS.has(word) && !/^v\d+$/.test(word) && startsTerm(s);
  if (!isModule || s.looksPast(word, () => s.peek(/\(|->|\./y)))
    return readBuiltIn(s, written, 'require', start);
  const name = s.expectName("a module's name").replace(/::$/, '');
  s.reading.packages.add(name);
  return node('call', s.since(start), { name: written, args: [node('word', s.since(at), { name })] });
}

/** @param written The keyword, with `CORE::` if it has that. It has been read. */
function readKeyword(s: Scanner, written: string, word: string, start: number): Expression | undefined {
  switch (word) {
    case 'my':
    case 'our':
    case 'state':
      return readDeclaration(s, word, start);
    case 'local': {
      const target = s.expression(LEVEL.namedUnary);
      return node('local', s.since(start), { target });
    }
    case 'sub':
      return readSubBody(s, start, readHeading(s));
    case 'do':
    case 'eval': {
      if (!s.peek('{')) return readBuiltIn(s, written, word, start);
      const body = s.block();
      return node(word, s.since(start), { body });
    }
    case 'require':
      return readRequire(s, written, start);
    case 'return': {
      const items = readItems(s);
      return node('return', s.since(start), { value: items.length ? listOf(s, items) : undefined });
    }
    case 'next':
    case 'last':
    case 'redo':
      return readJump(s, word, start);
    case 'break':
    case 'continue':
      s.take(/\(\s*\)/y);
      return node('jump', s.since(start), { keyword: word });
    case 'goto': {
      const target = takeLabel(s) ?? unwrap(mentioned(s.expression(LEVEL.assign)));
      const label = target.type === 'word' && node('string', target, { value: target.name });
      return node('goto', s.since(start), { target: label || target });
    }
    case 'not': {
      const items = s.take('(') ? readEnclosed(s, ')') : [s.expression(LEVEL.not)];
      const operand = items.length === 1 ? items[0] : node('list', s.since(start), { items });
      return node('unary', s.since(start), { op: '!', operand });
    }
    default:
      if (JOINING_WORDS.has(word) && word !== 'isa') s.fail(`expected a value but found "${word}"`, start);
      return isPerlFunction(word) ? readBuiltIn(s, written, word, start) : undefined;
  }
}

/** Whether the word, which has been read, has Perl's meaning rather than that of `sub`. */
function isPerls(s: Scanner, word: string, sub: KnownSub | undefined): boolean {
  if (sub?.holder || (sub?.isImported && sub.prototype !== undefined && isPerlFunction(word))) return false;
  if (s.isKeyword(word)) return true;
  // A module may have turned the feature on. Without it, these words could not be followed by such terms.
  if (sub || !FEATURE_OF_WORD.has(word)) return false;
  if (word === 'state') return Boolean(s.peek(/[$@%]\w+\s*=(?![=~>])/y));
  return isPerlFunction(word) && startsTerm(s) && !s.peek(/\(\s*\)|[-+*/%&<]\s/y);
}

export function readWord(s: Scanner, start: number): Expression {
  const written = s.peekWord() ?? s.unexpected('a value');
  const name = written.replaceAll("'", '::');
  const word = name.replace(/^CORE::/, '');
  const isQuote = QUOTE_WORDS.has(word);
  const isHashQuoted = isQuote && s.sees('#', s.at + written.length);
  const isKey = !isHashQuoted && isBeforeFatComma(s, written);
  s.takeHere(written);
  if (isQuote && !isKey) {
    if (!isHashQuoted) s.skipSpace();
    return readQuotation(s, word, start);
  }
  const sub = s.isKeyword(word) ? s.reading.declaredSub(name, start) : s.reading.knownSub(name, start);
  if (isKey && !(sub && name.includes('::')))
    return node('string', s.since(start), { value: name.replace(/::$/, '') });
  if (/^v\d[\d_]*$/.test(name) && (s.sees(/\.\d/y) || !(sub || s.peek(/\(|->/y))))
    return versionString(s, name + s.takeHere(/(?:\.\d[\d_]*)*/y), start);
  const keyword = word !== name || isPerls(s, word, sub) ? readKeyword(s, name, word, start) : undefined;
  return keyword ?? readCall(s, name, sub, start);
}
