// Statements, with their labels and comments.
import {
  readBareBlock,
  readDefer,
  readFor,
  readGiven,
  readIf,
  readSimple,
  readTry,
  readWhen,
  readWhile,
} from './parse-control.js';
import { obeyUse, readNamedSub, readPackage, readUse, SPECIAL_SUBS } from './parse-declarations.js';
import { FORMAT_HEADING, readFormat } from './parse-format.js';
import { isBeforeFatComma, startsHash } from './guesses.js';
import { obeyBegin } from './pragmas.js';
import { skipStatement } from './recovery.js';
import { Misreading, type Scanner } from './scanner.js';
import { type BareStatement, type Block, node, type Statement, statementOf, walk } from './syntax-tree.js';
import { QUOTE_WORDS } from './vocabulary.js';

type Reader = (s: Scanner, keyword: string) => BareStatement;

const READERS = new Map<string, Reader>(
  Object.entries({
    if: readIf,
    unless: readIf,
    while: readWhile,
    until: readWhile,
    for: readFor,
    foreach: readFor,
    given: readGiven,
    when: readWhen,
    default: readWhen,
    try: readTry,
    defer: readDefer,
    use: readUse,
    no: readUse,
  }),
);

/** Perl takes `{}` for a hash, but what follows may show that a block was meant. */
function startsBlock(s: Scanner): boolean {
  if (!startsHash(s)) return true;
  return s.looksPast('{', () => Boolean(s.take('}') && s.peek(/[$@%{]|(?!if\b|unless\b)\w/y)));
}

/** `sub name`, `my sub name`, `BEGIN` and their like. */
function readSubStatement(
  s: Scanner,
  written: string,
  word: string,
  start: number,
): BareStatement | undefined {
  if (SPECIAL_SUBS.has(word))
    return s.looksPast(written, () => s.peek('{')) ? readNamedSub(s, start) : undefined;
  const isLexical = word === 'my' || word === 'our' || word === 'state';
  if (!isLexical && word !== 'sub') return undefined;
  if (!s.looksPast(written, () => (!isLexical || s.takeWord('sub')) && s.peekWord())) return undefined;
  s.take(written);
  if (isLexical) s.takeWord('sub');
  return readNamedSub(s, start, word);
}

function readBare(s: Scanner, start: number): BareStatement[] {
  if (s.take(';') || s.peek('}') || s.isAtEnd()) {
    s.allowStatement();
    return [{ type: 'empty' }];
  }
  if (s.peek('{') && startsBlock(s)) return [readBareBlock(s)];
  const written = s.peekWord();
  if (!written || QUOTE_WORDS.has(written) || isBeforeFatComma(s, written)) return [readSimple(s)];
  const word = written.replace(/^CORE::/, '');
  const reader = READERS.get(word);
  if (reader && (word !== written || s.isKeyword(word)) && s.take(written)) return [reader(s, word)];
  if (word === 'package' && s.take(written)) return readPackage(s, start);
  if (word === 'format' && s.sees(FORMAT_HEADING, s.at + written.length) && s.take(written))
    return [readFormat(s, start)];
  return [readSubStatement(s, written, word, start) ?? readSimple(s)];
}

/** What cannot be read becomes one statement, so that the rest of the file still can be. */
function readOrSkip(s: Scanner, start: number): BareStatement[] {
  const { reading, openBraces } = s;
  const { depth, chainLength, scope } = reading;
  const from = start - s.base;
  try {
    return readBare(s, start);
  } catch (error) {
    if (!(error instanceof Misreading) || reading.options.isStrict) throw error;
    Object.assign(reading, { depth, chainLength, scope });
    skipStatement(s, from, s.openBraces - openBraces);
    s.openBraces = openBraces;
    return [
      { type: 'expression', expression: node('unsupported', s.since(start), { reason: error.reason }) },
    ];
  }
}

function takeLabels(s: Scanner): string[] {
  const labels: string[] = [];
  for (;;) {
    const word = s.peek(s.names.identifier);
    if (!word || QUOTE_WORDS.has(word) || word === 'sub' || !s.sees(/\s*:(?!:)/y, s.at + word.length))
      return labels;
    s.take(word);
    s.take(':');
    s.allowStatement();
    labels.push(word);
  }
}

/** A statement has one label. Jumps out of it use that, and the others stay before it for `goto`. */
function relabel(s: Scanner, statement: Statement, others: string[], into: Statement[]): void {
  const { start, end, pragmas } = statement;
  for (const label of others)
    into.push({ ...statementOf({ type: 'empty' }, { start, end: start }), label, pragmas });
  const aliases = new Set<string | undefined>(others);
  s.reading.spend(end - start, start);
  walk(statement, (found) => {
    if (found.type === 'jump' && aliases.has(found.label)) found.label = statement.label;
  });
}

function readStatement(s: Scanner, into: Statement[]): void {
  const start = s.start();
  const { pragmas } = s;
  const before = s.takeComments();
  const followsBlankLine = s.lineBreaksBefore(s.at) > 1;
  const labels = takeLabels(s);
  const [bare, ...madeUp] = readOrSkip(s, start);
  const span = s.since(start);
  const within = s.takeComments(span.end);
  const after = s.takeTrailingComment();
  const label = labels.pop();
  const surroundings = { start, end: span.end, pragmas, label, before, within, after, followsBlankLine };
  const statement: Statement = Object.assign(bare, surroundings);
  if (labels.length) relabel(s, statement, labels, into);
  if (statement.type !== 'empty' || label || before.length || within.length || after) into.push(statement);
  for (const each of madeUp) into.push({ ...statementOf(each, span), pragmas: s.pragmas });
  if (statement.type === 'use') obeyUse(s, statement);
  if (statement.type === 'block' && statement.phase === 'BEGIN') obeyBegin(s, statement);
}

export function readStatements(s: Scanner): Block {
  const start = s.start();
  const statements: Statement[] = [];
  while (!s.isAtEnd() && !s.peek('}')) readStatement(s, statements);
  return { ...s.since(start), statements, comments: s.takeComments() };
}
