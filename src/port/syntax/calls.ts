// What a word starts: a call, with or without parentheses, or a bareword.
import { type Scanner, WORD } from './scanner.js';
import { type Block, blockOf, type Expression, node, type NodeFields, topic } from './tree.js';
import { readReferent, valueOf, whole } from './variables.js';
import {
  INFIX_WORDS,
  isPerlFunction,
  KEYWORDS,
  LEVEL,
  LIST_OPERATORS,
  NAMED_UNARY,
  NULLARY,
  TAKES_BLOCK,
  TAKES_SUB,
  USES_TOPIC,
} from './vocabulary.js';

type Call = NodeFields<'call'>;

/** What can open a term, told from the operators that look like it. */
const TERM_START = new RegExp(
  [
    /[\w$@"'`\\([{~]|\.\d|::\w/,
    /!(?![=~])/,
    /[%&*][\w${:+]/, // a sigil
    /[-+](?![=>\s])/, // a sign
    /<<(?:[A-Za-z_~]| *["'])/, // a here-document
    /<[$\w*]*>|<\S[^\n;]{0,99}>/, // a handle or a glob
    /\/(?![/=] )/, // a pattern
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);

export function startsTerm(s: Scanner): boolean {
  if (!s.peek(TERM_START) || s.sees(/~~\s/y)) return false;
  return !INFIX_WORDS.has(s.sees(/\w+\b(?!\s*(?:=>|[,)\]]))/y) ?? '');
}

/** Items apart by commas, up to whatever cannot go on the list. */
export function readItems(s: Scanner, items: Expression[] = []): Expression[] {
  for (let isOpen = !items.length; ; isOpen = false) {
    while (s.take(/,|=>/y)) isOpen = true;
    if (!isOpen || !(startsTerm(s) || s.peek(/[-+/]/y))) return items;
    items.push(s.expression(LEVEL.assign));
  }
}

/** The contents of brackets, whose opener has been read. */
export function readEnclosed(s: Scanner, closer: string): Expression[] {
  while (s.take(','));
  if (s.take(closer)) return [];
  const start = s.start();
  const inside = s.expression();
  s.expect(closer);
  const isBareList = inside.type === 'list' && inside.start === start && inside.items[0]?.start === start;
  return isBareList ? inside.items : [inside];
}

export function readArguments(s: Scanner): Expression[] | undefined {
  if (s.take('(')) return readEnclosed(s, ')');
  return s.peek(/qw\b/y) ? [s.expression(LEVEL.unary)] : undefined;
}

/** The file handle of `print`, if one is named. */
function readHandle(s: Scanner): Expression | undefined {
  const start = s.start();
  if (s.peek('{')) return valueOf(s.block());
  const name = s.peek(/[A-Z]\w*(?:::\w+)*\b(?!\s*(?:[(,.:]|->|=>))|[a-z]\w*(?=\s+["'$@])/y);
  if (name && !s.reading.subs.has(name) && !isPerlFunction(name) && !KEYWORDS.has(name)) {
    s.take(name);
    return node('word', s.since(start), { name });
  }
  const variable = s.peek(/\$\w+(?=\s+(?:["'$@\\\d(]|<<["'A-Za-z_~]|&\w|[A-Za-z_]))/y);
  if (!variable) return undefined;
  const from = s.at;
  s.take(variable);
  if (startsTerm(s)) return whole(s, start, '$', variable.slice(1));
  s.at = from;
  return undefined;
}

/** The name after `sort`, as a block that calls it. */
function readComparator(s: Scanner): Block | undefined {
  const start = s.start();
  const word = s.peek(/\$?[A-Za-z_][\w:]*(?=\s+[@$(\w]|@)/y);
  if (!word || NAMED_UNARY.has(word) || LIST_OPERATORS.has(word) || word === 'qw' || word === 'uniq')
    return undefined;
  s.take(word);
  const span = s.since(start);
  return blockOf(
    word.startsWith('$')
      ? node('apply', span, { callee: whole(s, start, '$', word.slice(1)), args: [] })
      : node('call', span, { name: word, args: [] }),
  );
}

/** Reads what may come before the first argument with no comma after it. */
function readLead(s: Scanner, call: Call): void {
  const { name } = call;
  if (['print', 'printf', 'say'].includes(name)) call.lead = readHandle(s);
  else if (s.peek('{') && TAKES_BLOCK.has(name)) call.block = s.block();
  else if (s.peek('{') && (s.reading.subs.get(name)?.startsWith('&') || TAKES_SUB.has(name))) {
    const body = s.block();
    call.args.push(node('sub', body, { body }));
    if (startsTerm(s)) call.args.push(s.expression(LEVEL.assign));
  } else if (name === 'sort') call.block = readComparator(s);
}

function fillDefaults(s: Scanner, call: Call, start: number): Expression {
  const span = s.since(start);
  const { name, args } = call;
  if (!args.length && (USES_TOPIC.has(name) || (name[0] === '-' && name !== '-t'))) args.push(topic(span));
  if (!args.length && (name === 'shift' || name === 'pop'))
    args.push(node('variable', span, { sigil: '@', name: s.reading.subDepth ? '_' : 'ARGV' }));
  if (name === 'split' && !args.length) args.push(node('string', span, { value: ' ' }));
  if (name === 'split' && args.length === 1) args.push(topic(span));
  if ((name === 'map' || name === 'grep') && !call.block && args.length) call.block = blockOf(args.shift()!);
  return node('call', span, call);
}

export function readNamedUnary(s: Scanner, name: string, start: number): Expression {
  const takesNoSign = ['shift', 'pop', 'undef'].includes(name) && s.peek(/[-+/<]/y);
  const hasOperand = startsTerm(s) && !takesNoSign && !s.peek(/\/\/|\{/y);
  if (s.take('(')) return fillDefaults(s, { name, args: readEnclosed(s, ')') }, start);
  return fillDefaults(s, { name, args: hasOperand ? [s.expression(LEVEL.namedUnary + 1)] : [] }, start);
}

function readListOperator(s: Scanner, name: string, start: number): Expression {
  const call: Call = { name, args: [] };
  const hasParentheses = s.take('(');
  readLead(s, call);
  if (hasParentheses) call.args = call.args.concat(readEnclosed(s, ')'));
  else if (startsTerm(s) || s.peek(/,(?=\s*[@$(\w])/y)) {
    if (call.block || call.args.length || !s.peek(',')) readItems(s, call.args);
  }
  return fillDefaults(s, call, start);
}

/** `new Class(...)`, `Construct Tk::Widget 'Name'` and `method $object`. */
function readIndirect(s: Scanner, name: string, start: number): Expression | undefined {
  const at = s.start();
  const isKnown = s.reading.subs.has(name) && name !== 'new';
  const className = s.peek(/[A-Za-z]\w*(?:::\w+)*\b(?!\s*(?:=>|->|:))/y);
  let invocant: Expression;
  if (className && !isKnown && startsTerm(s) && (/^[A-Z]/.test(className) || name === 'new')) {
    s.take(className);
    invocant = node('word', s.since(at), { name: className });
  } else if (!isKnown && s.take(/\$(?=\w+\b(?!\s*(?:[,[{.]|->)))/y)) {
    invocant = whole(s, at, '$', readReferent(s));
  } else return undefined;
  const args = readArguments(s) ?? (startsTerm(s) ? readItems(s) : []);
  return node('method', s.since(start), { invocant, name, args });
}

/** The word has been read. */
export function readCall(s: Scanner, word: string, start: number): Expression {
  const name = word.replace(/^CORE::(GLOBAL::)?/, '');
  const prototype = s.reading.subs.get(name);
  const isBuiltIn = isPerlFunction(name);
  if (s.peek('->') && !isBuiltIn && prototype !== '')
    return node('word', s.since(start), { name: name.replace(/::$/, '') });
  if (NULLARY.has(name) || prototype === '')
    return node('call', s.since(start), { name, args: s.take('(') ? readEnclosed(s, ')') : [] });
  if (NAMED_UNARY.has(name) || prototype === '$' || prototype === ';$') return readNamedUnary(s, name, start);
  if (isBuiltIn || s.peek('(')) return readListOperator(s, name, start);
  const indirect = readIndirect(s, name, start);
  if (indirect) return indirect;
  const isImported = s.reading.subs.has(name) && !/^[A-Z][A-Z\d_]*$/.test(name);
  const hasArguments = s.peek(/["'$@\d\\]/y) || (s.peek(WORD) && startsTerm(s));
  if (isImported || hasArguments || ((TAKES_BLOCK.has(name) || TAKES_SUB.has(name)) && s.peek('{')))
    return readListOperator(s, name, start);
  return s.reading.subs.has(name)
    ? node('call', s.since(start), { name, args: [] })
    : node('word', s.since(start), { name });
}
