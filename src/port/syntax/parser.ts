// Statements, and the way in to the parser.
import { readItems } from './calls.js';
import { readExpression } from './expressions.js';
import { constantsIn } from './idioms.js';
import { DEFAULT_PRAGMAS } from './pragmas.js';
import type { ParseOptions } from './reading.js';
import { Scanner, WORD } from './scanner.js';
import type { Source } from './source.js';
import { readSub } from './terms.js';
import {
  type BareStatement,
  type Block,
  blockOf,
  type Branch,
  type Expression,
  flatten,
  isCall,
  literalText,
  negated,
  node,
  type Script,
  type Span,
  type Statement,
  statementOf,
  topic,
} from './tree.js';
import { NO_SUBSCRIPT, readVariable } from './variables.js';
import { words } from './vocabulary.js';

export type { ParseOptions } from './reading.js';
export { DEFAULT_PRAGMAS };

/** Functions that modules export unasked, and that scripts call without parentheses. */
const COMMON_IMPORTS = words(
  'croak carp confess Exists Ev tkinit basename dirname floor ceil Dumper cwd getcwd',
);
const IMPORTS_NO_FUNCTIONS = words('strict warnings base parent vars lib feature open Tk::widgets overload');
const HASH_START = /\{\s*(?:(?:-?\w+|'[^'\n]*'|"[^"\n]*"|\$\w+)\s*=>|%[$\w{][\w${}]*\s*[,}])/y;

function readCondition(s: Scanner, keyword: string): Expression {
  s.expect('(');
  const test = s.peek(')') ? node('number', s.since(s.start()), { value: 1, text: '1' }) : s.expression();
  s.expect(')');
  return keyword === 'unless' || keyword === 'until' ? negated(test) : test;
}

/** `while (<FH>)` means `while ($_ = <FH>)`. */
function loopTest(test: Expression): Expression {
  return isCall(test, 'readline', 'readdir', 'glob')
    ? node('assign', test, { op: '', target: topic(test), value: test })
    : test;
}

function readIf(s: Scanner, keyword: string): BareStatement {
  const branches: Branch[] = [{ test: readCondition(s, keyword), body: s.block() }];
  while (s.take(/elsif\b/y)) branches.push({ test: readCondition(s, 'if'), body: s.block() });
  return { type: 'if', branches, otherwise: s.take(/else\b/y) ? s.block() : undefined };
}

function readWhile(s: Scanner, keyword: string): BareStatement {
  const test = loopTest(readCondition(s, keyword));
  const body = s.block();
  const after = s.take(/continue\b/y) ? s.block() : undefined;
  return { type: 'loop', test, body, step: after && node('do', after, { body: after }) };
}

function readFor(s: Scanner): BareStatement {
  const start = s.start();
  const keyword = s.take(/(my|our)\b/y) as 'my' | 'our' | undefined;
  const variable = s.peek(/\$[A-Za-z_:]/y) ? readVariable(s, NO_SUBSCRIPT) : undefined;
  const item =
    keyword && variable ? node('declare', s.since(start), { keyword, target: variable }) : variable;
  if (item && s.peek(/qw\b/y)) return { type: 'foreach', item, list: s.expression(), body: s.block() };
  s.expect('(');
  const first = s.peek(/[;)]/y) ? undefined : s.expression();
  if (item || !s.take(';')) {
    s.expect(')');
    const list = first ?? node('list', s.since(start), { items: [] });
    return { type: 'foreach', item: item ?? topic(s.since(start)), list, body: s.block() };
  }
  const test = s.peek(';') ? undefined : loopTest(s.expression());
  s.expect(';');
  const step = s.peek(')') ? undefined : s.expression();
  s.expect(')');
  return { type: 'loop', init: first, test, step, body: s.block() };
}

function endStatement(s: Scanner): void {
  if (!s.take(';') && !s.peek('}') && !s.isAtEnd()) s.unexpected('";"');
}

function noteImports(s: Scanner, module: string, args: Expression[]): void {
  if (module === 'constant') {
    for (const [name] of constantsIn(args)) s.reading.subs.set(literalText(name) ?? '', '');
  } else if (module === 'Math::Trig') s.reading.subs.set('pi', '');
  else if (!IMPORTS_NO_FUNCTIONS.has(module)) {
    for (const name of flatten(args)) s.reading.subs.set(literalText(name) ?? '', undefined);
  }
}

function readUse(s: Scanner, keyword: string): BareStatement {
  const module = s.take(/v?\d[\d._]*/y) ? 'strict' : s.expect(WORD, "a module's name");
  s.take(/v?\d[\d._]*\b(?!\s*(,|=>))/y);
  const args = s.peek(/[;}]/y) || s.isAtEnd() ? undefined : readItems(s);
  endStatement(s);
  noteImports(s, module, args ?? []);
  return { type: 'use', module, args, isNegated: keyword === 'no' };
}

function readPackage(s: Scanner, start: number): BareStatement {
  const heading: BareStatement = { type: 'package', name: s.expect(WORD, "a package's name") };
  s.take(/v?\d[\d._]*/y);
  if (!s.peek('{')) {
    endStatement(s);
    return heading;
  }
  const first = statementOf(heading, s.since(start));
  const body = s.block();
  return { type: 'block', body: { ...body, statements: [first, ...body.statements] } };
}

function readSimple(s: Scanner): BareStatement {
  const expression = s.expression();
  const modifier = s.take(/(if|unless|while|until|foreach|for)\b/y);
  const operand = modifier ? s.expression() : undefined;
  endStatement(s);
  if (!modifier || !operand) return { type: 'expression', expression };
  const body = blockOf(expression);
  if (modifier.startsWith('for'))
    return { type: 'foreach', item: topic(operand), list: operand, body, isModifier: true };
  const test = modifier.startsWith('un') ? negated(operand) : operand;
  if (modifier === 'if' || modifier === 'unless')
    return { type: 'if', branches: [{ test, body }], isModifier: true };
  if (expression.type === 'do') return { type: 'doWhile', test, body: expression.body };
  return { type: 'loop', test: loopTest(test), body, isModifier: true };
}

/** Within a block, braces that hold pairs are that block's value. */
function startsHash(s: Scanner): boolean {
  return Boolean(s.sees(HASH_START)) && s.reading.depth > 0 && s.text[s.tokenEnd - 1] !== ')';
}

function unsupported(span: Span, reason: string): BareStatement {
  return { type: 'expression', expression: node('unsupported', span, { reason }) };
}

function readBare(s: Scanner, start: number): BareStatement {
  if (s.take(';') || s.peek('}')) return { type: 'empty' };
  if (s.peek('{') && !startsHash(s)) return { type: 'block', body: s.block() };
  const switching = s.take(/(given|switch)(?=\s*\([^\n]{0,200}\)\s*\{)/y);
  if (switching) {
    // The subject and the body are passed over as if they were quoted.
    for (let part = 0; part < 2; part++) if (!s.isAtEnd()) s.quoted();
    return unsupported(s.since(start), switching);
  }
  const phase = s.take(/(sub\s+)?(BEGIN|END|INIT|CHECK)(?=\s*\{)/y);
  if (phase) return { type: 'block', phase: phase.replace(/sub\s+/, ''), body: s.block() };
  if (s.take(/format\s+[\w:]*\s*=\s*\n[^]*?\n\.(?=\n|$)/y)) return unsupported(s.since(start), 'format');
  const keyword = s.take(
    /(if|unless|while|until|foreach|for|use|no|package)\b(?!\s*=>)|sub(?=\s+[\w:])|(?=(AUTOLOAD|DESTROY)\s*\{)/y,
  );
  if (keyword === undefined) return readSimple(s);
  if (keyword === 'if' || keyword === 'unless') return readIf(s, keyword);
  if (keyword === 'while' || keyword === 'until') return readWhile(s, keyword);
  if (keyword === 'use' || keyword === 'no') return readUse(s, keyword);
  if (keyword === 'package') return readPackage(s, start);
  if (keyword.startsWith('for')) return readFor(s);
  const name = s.expect(WORD, "a sub's name");
  const sub = readSub(s, start, name);
  return sub ? { type: 'function', name, sub } : { type: 'empty' };
}

function readStatement(s: Scanner): Statement {
  const start = s.start();
  const before = s.takeComments();
  const followsBlankLine = s.lineBreaksBefore(s.at) > 1;
  const label = s.take(/(?!(?:[msyq]|tr|q[qwrx]):)[A-Za-z_]\w*\s*:(?!:)/y);
  const bare = readBare(s, start);
  const span = s.since(start);
  const within = s.takeComments(span.end);
  s.skipSpace();
  const later = s.takeComments();
  const after = later[0]?.followsCode ? later.shift() : undefined;
  s.returnComments(later);
  return { ...bare, ...span, label: label?.replace(/\s*:/, ''), before, within, after, followsBlankLine };
}

function readStatements(s: Scanner): Block {
  const start = s.start();
  const statements: Statement[] = [];
  while (!s.isAtEnd() && !s.peek('}')) {
    const statement = readStatement(s);
    if (statement.type !== 'empty' || statement.before.length || statement.after) statements.push(statement);
  }
  return { ...s.since(start), statements, comments: s.takeComments() };
}

/** @throws A `PerlSyntaxError`, and nothing else. */
export function parse(source: Source, options: ParseOptions = {}): Script {
  const defined = [...source.text.matchAll(/\bsub[ \t]+(\w+)/g)].map(([, name]) => name);
  const subs = new Map([...COMMON_IMPORTS, ...defined].map((name) => [name, undefined]));
  const grammar = { expression: readExpression, statements: readStatements };
  const s = new Scanner({ source, grammar, subs, depth: 0, subDepth: 0 }, source.text);
  const body = readStatements(s);
  if (!s.isAtEnd()) s.fail('syntax error: this "}" closes nothing');
  return {
    body: { ...body, start: 0 },
    data:
      s.reading.data === undefined
        ? undefined
        : { text: s.reading.data, pragmas: options.pragmas ?? DEFAULT_PRAGMAS },
  };
}
