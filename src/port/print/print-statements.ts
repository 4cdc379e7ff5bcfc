// Blocks and their statements, with their comments.
import { BOOLEAN, isOnly } from '../../perl/value-kinds.js';
import type { Variable } from '../analysis/model.js';
import { constantsIn, failingTest, finalStatement, isExit, isMadeUpLabel, leaves } from '../syntax/idioms.js';
import {
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isSub,
  type Span,
  type Statement,
  type StatementOf,
  undeclared,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import { arrow, braces, clause, commentLines, commentText, lineComments, quote } from './code.js';
import { declaration, declarations, declaredAhead, isDeclaredBy } from './print-declarations.js';
import { goesOn, isByProduct } from './print-expressions.js';
import { catchingReturn, ended } from './print-jumps.js';
import { loadsIn } from './print-imports.js';
import { doWhile, foreach, labelled, loop, turn } from './print-loops.js';
import { type Ending, type Loop, type Printer, Refusal, refuse } from './printer.js';

/** The last statement of a block, whose value is the block's. */
function finalValue(p: Printer, statement: Statement, written: Expression, ending: Ending): string[] {
  const e = unwrap(written);
  const declared = declarations(p, statement, e);
  const isVoid =
    isCall(e, 'undef') ||
    (e.type === 'method' && p.shapes.shapeOf(e) === 'answer' && p.dispatch.answerOf(e).isVoid);
  if (isExit(e) || (ending.isUnseen && isByProduct(p, e))) return declared ?? p.effect(e);
  if (declared)
    return [...declared, ...ended(p, ending, undeclared(undeclared(e.type === 'assign' ? e.target : e)))];
  if (e.type === 'do') return [braces(p.body(e.body, ending))];
  if (isVoid)
    return [...p.effect(e), ...ended(p, ending, isCall(e, 'undef') ? { ...e, args: [] } : undefined)];
  if (e.type === 'logical' && isExit(e.right) && p.shapes.isPure(e.left))
    return [`if (${goesOn(p, e)}) ${clause(p.effect(e.right))}`, ...ended(p, ending, e.left)];
  const isWhole =
    e.type === 'assign' && isListTarget(e.target) && e.target.type === 'variable' && e.target.sigil === '@';
  return isWhole ? [...p.effect(e), ...ended(p, ending, e.target)] : ended(p, ending, e);
}

/** Writes one part of a statement, or else something that throws in its place. */
function guarded(p: Printer, write: () => string): string {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    p.unit.remark('todo', error.at, error.message);
    return p.call('notPorted', quote(error.message));
  }
}

function conditional(p: Printer, statement: StatementOf<'if'>, ending?: Ending): string[] {
  const { branches, otherwise, isModifier } = statement;
  const failing = ending && !ending.isUnseen ? failingTest(statement) : undefined;
  const { test: lastTest } = branches.at(-1)!;
  const isFlag = failing && isOnly(p.kind(failing), BOOLEAN);
  const kept = failing && !isFlag && !p.shapes.isPure(failing) ? p.temporary('tested') : undefined;
  const testOf = (test: Expression): string => {
    if (!kept || test !== lastTest) return p.condition(test);
    p.stored.set(unwrap(failing!), `(${kept} = ${p.value(failing!)})`);
    const code = p.condition(test);
    p.stored.set(unwrap(failing!), kept);
    return code;
  };
  const arms = branches.map(
    ({ test, body }) =>
      `if (${guarded(p, () => testOf(test))}) ${(isModifier ? clause : braces)(p.body(body, ending))}`,
  );
  const code = [...arms, ...(otherwise ? [braces(p.body(otherwise, ending))] : [])].join(' else ');
  if (!failing) return [code];
  if (isFlag) p.stored.set(unwrap(failing), String(failing !== lastTest));
  const result = ended(p, ending!, { ...failing, type: 'call', name: 'scalar', args: [failing] });
  p.stored.delete(unwrap(failing));
  return [code, ...result];
}

function bareBlock(p: Printer, { body, phase, label }: StatementOf<'block'>, ending?: Ending): string[] {
  const asSub = (): string =>
    arrow(
      '',
      p.inFrame({ ending: { result: () => '' } }, () => catchingReturn(p, p.body(body))),
    );
  if (phase === 'END') return [`${p.call('atExit', asSub())};`];
  if (phase && leaves(body, 'return')) return [`${asSub()}();`];
  if (p.program.openBlocks.has(body) && (!ending || isMadeUpLabel(label)))
    return label === '<if'
      ? blockLines(p, body, ending)
      : withScope(p, () => blockLines(p, body, ending), true);
  const own: Loop = { type: 'block', label };
  const code = labelled(p, own, () => braces(turn(p, own, body, () => p.body(body, ending))));
  return ending && leaves(body, 'jump') ? [code, ...ended(p, ending, undefined)] : [code];
}

function trying(p: Printer, { body, error, handler, cleanup }: StatementOf<'try'>, ending?: Ending): string {
  const thrown = p.unusedName('thrown');
  const variable = error && p.program.variableOf.get(error.target);
  const opening = variable
    ? [
        `let ${variable.outputName} = ${variable.isBoxed ? `${p.tk('ref')}(${p.call('caught', thrown)})` : p.call('caught', thrown)};`,
      ]
    : [];
  const catching = handler ? ` catch (${thrown}) ${braces([...opening, ...p.body(handler, ending)])}` : '';
  return `try ${braces(p.body(body, ending))}${catching}${cleanup ? ` finally ${braces(p.body(cleanup))}` : ''}`;
}

/** Whether the file's statements are enclosed, so that its constants are declared apart from their values. */
export function declaresConstantsFirst(p: Printer): boolean {
  return p.unit.isDeferred || gotoTargets(p, p.unit.script.body).length > 0;
}

function constants(p: Printer, statement: StatementOf<'use'>): string[] {
  return constantsIn(statement.args).flatMap(([key, value]) => {
    const constant = p.program.variableOf.get(key) ?? refuse(key, 'a constant whose name is worked out');
    const code = constant.sigil === '@' ? p.copy(value) : p.items([value])[0];
    const name = constant.outputName;
    const isAssigned = declaresConstantsFirst(p);
    const [line] = isAssigned ? [`${name} = ${code};`] : declaration(p, constant, code);
    const isExported = (constant.isShared || p.program.isLibrary) && !isAssigned;
    const listed = constant.isInTable
      ? [
          `${p.call('defineConstant', quote(`${p.package.name}::${constant.name}`), constant.sigil === '@' ? `...${name}` : name)};`,
        ]
      : [];
    return [(isExported ? 'export ' : '') + line, ...listed];
  });
}

function statementCode(p: Printer, statement: Statement, ending?: Ending): string[] {
  const refused = p.program.refused.get(statement);
  if (refused) refuse(statement, refused);
  const replacement = p.replaced.get(statement);
  if (replacement) return replacement();
  const finished = (lines: string[]): string[] =>
    ending && !ending.isUnseen ? [...lines, ...ended(p, ending, undefined)] : lines;
  if (p.program.absorbed.has(statement)) return finished(loadsIn(p, statement));
  switch (statement.type) {
    case 'expression': {
      const { expression } = statement;
      const lines = ending
        ? finalValue(p, statement, expression, ending)
        : (declarations(p, statement, expression) ?? p.effect(expression));
      return p.program.releasingStatements.has(statement) && !ending
        ? [...lines, `${p.scope(true)}.collect();`]
        : lines;
    }
    case 'if':
      return conditional(p, statement, ending);
    case 'loop':
      return finished(loop(p, statement, (test) => guarded(p, () => p.condition(test))));
    case 'doWhile':
      return finished([doWhile(p, statement)]);
    case 'foreach':
      return finished([foreach(p, statement)]);
    case 'block':
      return bareBlock(p, statement, ending);
    case 'try':
      return [trying(p, statement, ending)];
    case 'format':
      return [
        `${p.call('defineFormat', quote(statement.name.includes('::') ? statement.name : `${p.package.name}::${statement.name}`), p.closure(p.program.routines.get(statement.sub)!))};`,
      ];
    case 'use':
      return statement.module === 'constant' ? constants(p, statement) : loadsIn(p, statement);
    case 'when':
      return refuse(statement, 'when outside a given or a loop');
    default:
      return [];
  }
}

/** The original text as a comment, and something that throws in its place. */
function todo(p: Printer, statement: Statement, { at, message }: Refusal): string[] {
  p.unit.remark('todo', at, message);
  p.comments = [];
  const original = lineComments(
    p.unit.source.text.slice(statement.start, statement.end).replace(/\n[ \t]+/g, '\n  '),
  );
  // A missing module is missed where it is used, so that the rest of the program can be tried.
  if (statement.type === 'use' && statement.module !== 'constant') return [original];
  const targets: Expression[] =
    statement.type === 'use' ? constantsIn(statement.args).map(([key]) => key) : [];
  if (statement.type === 'expression')
    targets.push(
      ...flatten([
        undeclared(
          statement.expression.type === 'assign' ? statement.expression.target : statement.expression,
        ),
      ]),
    );
  const own = targets
    .flatMap((each) => p.program.variableOf.get(each) ?? [])
    .filter((each) => isDeclaredBy(p, statement, each));
  const thrower = p.call('notPorted', quote(message));
  return [
    original,
    ...(own.length
      ? own.map((each) => `${each.isShared ? 'export ' : ''}let ${each.outputName} = ${thrower};`)
      : [`${thrower};`]),
  ];
}

/** Where in the Perl a statement stood, if it calls a sub that asks. */
function callerMark(p: Printer, statement: Statement): string[] {
  if (!p.program.features.has('caller') || p.marksLines) return [];
  const isInner = (found: object): boolean => found !== statement && 'before' in found;
  const asks = contains(
    statement,
    (found) =>
      p.program.siteOf.get(found as Expression)?.targets.some(({ asksCaller }) => asksCaller) ?? false,
    isInner,
  );
  return asks
    ? [`${p.call('calledFrom', quote(p.package.name), String(p.unit.source.lineOf(statement.start)))};`]
    : [];
}

const CONVERTER_FAULT = 'a statement that the converter fails on; write it another way';
const remarked = new WeakSet<object>();

function remarksOn(p: Printer, { start, end }: Span): string[] {
  const own = p.unit.remarks.filter(
    (each) => each.type === 'todo' && each.at >= start && each.at < end && !remarked.has(each),
  );
  for (const each of own) remarked.add(each);
  return own.map(({ reason }) => lineComments(`TODO(port): ${reason}`));
}

/** A statement with its comments, and with what has to be declared before it. */
export function surrounded(p: Printer, statement: Statement, write: () => string[]): string[] {
  const { prelude, comments, pragmas } = p;
  Object.assign(p, { prelude: [], comments: statement.within, pragmas: statement.pragmas ?? pragmas });
  let code: string[];
  try {
    code = write();
  } catch (error) {
    // A fault of the converter costs one statement, not the whole port.
    if (!(error instanceof Refusal) && (!(error instanceof TypeError) || process.env.PERLTK_STACK))
      throw error;
    p.stored.clear();
    code = todo(p, statement, error instanceof Refusal ? error : new Refusal(statement, CONVERTER_FAULT));
  }
  const ahead = declaredAhead(p, p.program.declaredAhead.get(statement) ?? []);
  const mark = p.marksLines && code.length ? [`/*@${p.unit.source.lineOf(statement.start)}*/`] : [];
  const lines = [
    ...commentLines(statement.before),
    ...(statement.followsBlankLine ? [''] : []),
    ...p.comments.map(commentText),
    ...remarksOn(p, statement),
    ...mark,
    ...ahead,
    ...p.prelude,
    ...(code.length ? callerMark(p, statement) : []),
    ...code,
  ];
  if (statement.after)
    lines.push(code.length ? `${lines.pop()} ${commentText(statement.after)}` : commentText(statement.after));
  Object.assign(p, { prelude, comments, pragmas });
  return lines;
}

export function statementLines(p: Printer, statement: Statement, ending?: Ending): string[] {
  return surrounded(p, statement, () => statementCode(p, statement, ending));
}

/** The labels of a block's statements that a `goto` in it may go to. */
export function gotoTargets(p: Printer, block: Block): string[] {
  if (!p.program.features.has('goto')) return [];
  const wanted: (string | undefined)[] = [];
  walk(
    block,
    (found) =>
      found.type === 'goto' && wanted.push(found.target.type === 'string' ? found.target.value : undefined),
    isSub,
  );
  return block.statements.flatMap(({ label }) =>
    label && !isMadeUpLabel(label) && (wanted.includes(label) || wanted.includes(undefined)) ? label : [],
  );
}

/** A block that `goto` jumps about in is a `switch` in a loop. */
function withGotos(
  p: Printer,
  block: Block,
  labels: string[],
  write: (statement: Statement) => string[],
): string[] {
  const own = (variable: Variable): boolean =>
    !variable.isHoisted &&
    variable.role !== 'constant' &&
    (block.statements.includes(variable.declaration!) ||
      block.statements.some((each) => p.program.declaredAhead.get(each)?.includes(variable)));
  const variables = p.program.variables.filter(own);
  const ahead = declaredAhead(p, variables);
  for (const each of variables) p.predeclared.add(each);
  const variable = p.uniqueName('label');
  const cases = (): string[] =>
    block.statements.flatMap((each) => [
      ...(labels.includes(each.label!) ? [`case ${quote(each.label!)}:`] : []),
      ...write(each),
    ]);
  const code = labelled(
    p,
    { type: 'goto', targets: { labels, variable } },
    () =>
      `for (let ${variable}: string = ''; ; ) ${braces([`switch (${variable}) ${braces(["case '':", ...cases()])}`, 'break;'])}`,
  );
  return [...ahead, code];
}

export function blockLines(p: Printer, block: Block, ending?: Ending): string[] {
  const last = finalStatement(block);
  const write = (statement: Statement): string[] =>
    p.program.early.has(statement)
      ? []
      : statementLines(p, statement, statement === last ? ending : undefined);
  const labels = gotoTargets(p, block);
  const lines = labels.length ? withGotos(p, block, labels, write) : block.statements.flatMap(write);
  return [
    ...lines,
    ...(!last && ending && !ending.isUnseen ? ended(p, ending, undefined) : []),
    ...commentLines(block.comments),
  ];
}

/** @param isOpen What the lines declare must be seen after them, so they cannot be in a `try`. */
export function withScope(p: Printer, write: () => string[], isOpen = false): string[] {
  const outer = p.block;
  const own = (p.block = {} as Printer['block']);
  let lines: string[];
  try {
    lines = write();
  } finally {
    p.block = outer;
  }
  while (lines[0] === '') lines.shift();
  if (!own.scope) return lines;
  const start = `const ${own.scope} = new ${p.use(own.isOwner ? 'Owner' : 'Scope')}();`;
  return isOpen
    ? [start, ...lines, `${own.scope}.end();`]
    : [start, `try ${braces(lines)} finally ${braces([`${own.scope}.end();`])}`];
}

export function body(p: Printer, block: Block, ending?: Ending): string[] {
  // The statement before a modifier is in no block of its own.
  const isModified =
    block.statements.length === 1 &&
    block.statements[0].start === block.start &&
    !block.statements[0].pragmas;
  return isModified && p.frame.loops.at(-1)?.type !== 'loop'
    ? blockLines(p, block, ending)
    : withScope(p, () => blockLines(p, block, ending));
}
