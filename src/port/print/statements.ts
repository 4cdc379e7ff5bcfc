// Blocks and their statements, with their comments.
import { constantsIn, finalStatement } from '../syntax/idioms.js';
import {
  type Block,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  type Statement,
  type StatementOf,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { localization } from './assignments.js';
import { arrow, braces, clause, commentLines, commentText, lineComments, quote } from './code.js';
import { declaration, declarations, declaredAhead, isDeclaredBy } from './declarations.js';
import { leaves } from './expressions.js';
import { doWhile, foreach, labelled, loop } from './loops.js';
import { type Ending, type Printer, Refusal, refuse } from './printer.js';

function givesNoValue(e: Expression): boolean {
  if (e.type === 'logical') return leaves(e, 'return') || leaves(e, 'jump');
  if (isCall(e, 'undef')) return e.args.length > 0;
  return e.type === 'return' || e.type === 'jump' || isCall(e, 'die', 'croak', 'confess', 'exit', 'chomp');
}

/** The last statement of a block, whose value is the block's. */
function finalValue(p: Printer, statement: Statement, written: Expression, ending: Ending): string[] {
  const e = unwrap(written);
  const declared = declarations(p, statement, e);
  if (declared) return [...declared, ...ending(undeclared(e.type === 'assign' ? e.target : e))];
  if (e.type === 'do') return [braces(p.body(e.body, ending))];
  if (givesNoValue(e)) return p.effect(e);
  return e.type === 'assign' && isListTarget(e.target) && e.target.type === 'variable'
    ? [...p.effect(e), ...ending(e.target)]
    : ending(e);
}

function conditional(
  p: Printer,
  { branches, otherwise, isModifier }: StatementOf<'if'>,
  ending?: Ending,
): string {
  const arms = branches.map(
    ({ test, body }) => `if (${p.condition(test)}) ${(isModifier ? clause : braces)(p.body(body, ending))}`,
  );
  return [...arms, ...(otherwise ? [braces(p.body(otherwise, ending))] : [])].join(' else ');
}

function bareBlock(p: Printer, { body, phase, label }: StatementOf<'block'>, ending?: Ending): string[] {
  if (phase === 'END') {
    const lines = p.inFrame({}, () => p.body(body));
    return [`process.prependListener('exit', ${arrow('', lines)});`];
  }
  if (p.program.openBlocks.has(body)) return p.body(body, ending);
  return [labelled(p, { type: 'block', label }, () => braces(p.body(body, ending)))];
}

function constants(p: Printer, statement: StatementOf<'use'>): string[] {
  if (statement.module !== 'constant') return [];
  return constantsIn(statement.args).map(([key, value]) => {
    const constant = p.program.variableOf.get(key) ?? refuse(key, 'a constant whose name is worked out');
    const code = constant.sigil === '@' ? p.copy(value) : p.value(value);
    return `${constant.isShared || p.program.isLibrary ? 'export ' : ''}${declaration(p, constant, code, value)}`;
  });
}

function statementCode(p: Printer, statement: Statement, ending?: Ending): string[] {
  const refused = p.program.refused.get(statement);
  if (refused) refuse(statement, refused);
  const replacement = p.replaced.get(statement);
  if (replacement) return replacement();
  if (p.program.absorbed.has(statement)) return [];
  switch (statement.type) {
    case 'expression':
      if (ending) return finalValue(p, statement, statement.expression, ending);
      return declarations(p, statement, statement.expression) ?? p.effect(statement.expression);
    case 'if':
      return [conditional(p, statement, ending)];
    case 'loop':
      return loop(p, statement);
    case 'doWhile':
      return [doWhile(p, statement)];
    case 'foreach':
      return [foreach(p, statement)];
    case 'block':
      return bareBlock(p, statement, ending);
    case 'use':
      return constants(p, statement);
    default:
      return [];
  }
}

/** The original text as a comment, and something that throws in its place. */
function todo(p: Printer, statement: Statement, { at, message }: Refusal): string[] {
  p.todos.set(at.start, message);
  p.comments = [];
  const original = p.unit.source.text.slice(statement.start, statement.end);
  const lines = [`// TODO(port): ${message}`, lineComments(original.replace(/\n[ \t]+/g, '\n  '))];
  // A missing module is missed where it is used, so that the rest of the program can be tried.
  if (statement.type === 'use' && statement.module !== 'constant') return lines;
  const targets: Expression[] =
    statement.type === 'use' ? constantsIn(statement.args).map(([key]) => key) : [];
  if (statement.type === 'expression') {
    const { expression } = statement;
    targets.push(...flatten([undeclared(expression.type === 'assign' ? expression.target : expression)]));
  }
  const own = targets
    .flatMap((each) => p.program.variableOf.get(each) ?? [])
    .filter((each) => isDeclaredBy(statement, each));
  const thrower = `${p.use('notPorted')}(${quote(message)})`;
  return [...lines, ...(own.length ? own.map((each) => declaration(p, each, thrower)) : [`${thrower};`])];
}

/** Writes one statement with its comments and with whatever must be declared before it. */
export function surrounded(p: Printer, statement: Statement, write: () => string[]): string[] {
  const { prelude, comments, package: outer } = p;
  Object.assign(p, {
    prelude: [],
    comments: statement.within,
    package: p.program.packageOf.get(statement) ?? outer,
  });
  let code: string[];
  try {
    code = write();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    code = todo(p, statement, error);
  }
  const ahead = declaredAhead(p, p.program.declaredAhead.get(statement) ?? []);
  const lines = [
    ...commentLines(statement.before),
    ...(statement.followsBlankLine ? [''] : []),
    ...p.comments.map(commentText),
    ...ahead,
    ...p.prelude,
    ...code,
  ];
  if (statement.after)
    lines.push(code.length ? `${lines.pop()} ${commentText(statement.after)}` : commentText(statement.after));
  Object.assign(p, { prelude, comments, package: outer });
  return lines;
}

function localIn(statement: Statement): [target: Expression, value?: Expression] | undefined {
  const e = statement.type === 'expression' ? statement.expression : undefined;
  if (e?.type === 'local') return [e.target];
  return e?.type === 'assign' && !e.op && e.target.type === 'local' ? [e.target.target, e.value] : undefined;
}

export function body(p: Printer, block: Block, ending?: Ending): string[] {
  const last = finalStatement(block);
  /** What each `local` has put aside: the lines before it, and those that undo it. */
  const pending: [before: string[], undo: string[]][] = [];
  let lines: string[] = [];
  for (const statement of block.statements) {
    const local = localIn(statement);
    let undo: string[] = [];
    const write = (): string[] => {
      if (!local) return statementCode(p, statement, statement === last ? ending : undefined);
      const [start, end] = localization(p, local[0], local[1]);
      undo = end;
      return start;
    };
    for (const line of surrounded(p, statement, write)) lines.push(line);
    if (undo.length && block !== p.unit.script.body) {
      pending.push([lines, undo]);
      lines = [];
    }
  }
  lines = lines.concat(commentLines(block.comments));
  for (const [before, undo] of pending.reverse())
    lines = [...before, `try ${braces(lines)} finally ${braces(undo)}`];
  while (lines[0] === '') lines.shift();
  return lines;
}
