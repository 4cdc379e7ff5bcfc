// Blocks, branches and loops.
import { INTEGER, isOnly } from '../analysis/kind.js';
import type { Variable } from '../analysis/model.js';
import { constantsIn, globalMatchIn } from '../syntax/idioms.js';
import {
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  type Statement,
  type StatementOf,
  type TreeNode,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { assignable, declaration, declarations, localization } from './assignments.js';
import { arrow, braces, clause, commentLines, commentText, lineComments, quote } from './code.js';
import { leaves } from './expressions.js';
import { iteration } from './list-functions.js';
import { pattern } from './patterns.js';
import { type Ending, type Loop, type Printer, Refusal, refuse } from './printer.js';

function labelled(p: Printer, loop: Loop, write: () => string): string {
  p.frame.loops.push(loop);
  try {
    const code = write();
    return loop.isLabelUsed ? `${loop.label}: ${code}` : code;
  } finally {
    p.frame.loops.pop();
  }
}

/** The last statement of a block, whose value is the block's. */
function finalValue(p: Printer, statement: Statement, written: Expression, ending: Ending): string[] {
  const e = unwrap(written);
  const declared = declarations(p, statement, e);
  if (declared) return [...declared, ...ending(undeclared(e.type === 'assign' ? e.target : e))];
  if (e.type === 'do') return [braces(p.body(e.body, ending))];
  const hasNoValue =
    isCall(e, 'die', 'croak', 'confess', 'exit', 'chomp', 'undef') &&
    e.args.length + Number(e.name !== 'undef') > 0;
  if (
    e.type === 'return' ||
    hasNoValue ||
    (e.type !== 'eval' && (leaves(e, 'return') || leaves(e, 'jump')) && e.type === 'logical')
  )
    return p.effect(e);
  if (e.type === 'jump') return p.effect(e);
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

function isCaptured(p: Printer, variable: Variable): boolean {
  return variable.isReferenced || variable.mentions.some(({ routine }) => routine !== p.frame.routine);
}

function declaredAhead(p: Printer, variables: Variable[]): string[] {
  return variables.filter(({ isHoisted }) => !isHoisted).map((each) => assignable(p, each));
}

function loop(p: Printer, statement: StatementOf<'loop'>): string[] {
  const { init, test, step, body, label, isModifier } = statement;
  const inside = (): string => (isModifier ? clause : braces)(p.body(body));
  const write = (head: string): string => labelled(p, { type: 'loop', label }, () => `${head} ${inside()}`);
  const scan = globalMatchIn(statement);
  if (scan)
    return [
      write(
        `for (const ${p.program.matchParameterOf.get(scan)!.outputName} of ${p.text(scan.target)}.matchAll(${pattern(p, scan)}))`,
      ),
    ];
  const condition = test ? p.condition(test) : '';
  // What the condition of a `while` declares is new in each turn, which a closure can tell.
  const ahead = p.program.declaredAhead.get(statement) ?? [];
  if (!init && !step && ahead.some((each) => isCaptured(p, each))) {
    const opening = [...declaredAhead(p, ahead.splice(0)), `if (!${condition}) break;`];
    return [
      labelled(p, { type: 'loop', label }, () => `while (true) ${braces([...opening, ...p.body(body)])}`),
    ];
  }
  if (!init && !step) return [write(`while (${condition || 'true'})`)];
  const declared = init && declarations(p, statement, init);
  const first = declared ?? (init ? p.effect(init) : []);
  const steps = flatten(step ? [step] : []).map((each) =>
    each.type === 'step' || each.type === 'assign' ? p.effect(each)[0].slice(0, -1) : p.value(each),
  );
  // Perl has one counter for all turns, where JavaScript gives each closure its own.
  const counters =
    declared && init.type === 'assign'
      ? flatten([undeclared(init.target)]).map((each) => p.program.variableOf.get(each))
      : [];

  const isInline =
    first.length === 1 && !counters.some((each) => each && isCaptured(p, each)) && !first[0].startsWith('if');
  const code = write(`for (${isInline ? first[0] : ';'} ${condition}; ${steps.join(', ')})`);
  return isInline ? [code] : declared ? [braces([...first, code])] : [...first, code];
}

/** `for my $i (0 .. $#list)` as a counting loop, if its bounds are plain and stay put. */
function countingHead(p: Printer, statement: StatementOf<'foreach'>, name: string): string | undefined {
  const range = unwrap(statement.list);
  if (range.type !== 'binary' || range.op !== '..' || !isOnly(p.kind(range.left), INTEGER)) return undefined;
  const last = unwrap(range.right);
  const mayMove = (found: TreeNode): boolean => {
    if (found.type !== 'variable')
      return ['call', 'method', 'apply', 'step', 'assign', 'deref'].includes(found.type);
    const variable = p.program.variableOf.get(found);
    if (found.sigil === '$') return !variable || variable.writes > 0 || variable.isReferenced;
    return contains(
      statement.body,
      (each) => isCall(each, 'push', 'pop', 'shift', 'unshift', 'splice') || p.program.calleeOf.has(each),
    );
  };
  const isBefore =
    last.type === 'lastIndex' ||
    (last.type === 'binary' &&
      last.op === '-' &&
      last.right.type === 'number' &&
      last.right.value === 1 &&
      isOnly(p.kind(last), INTEGER));
  const bound = !isBefore
    ? p.number(last)
    : last.type === 'lastIndex'
      ? p.value(last.container)
      : p.number(last.left);
  const [op, first] = [isBefore ? '<' : '<=', p.value(range.left)];
  if (!contains(last, mayMove)) return `for (let ${name} = ${first}; ${name} ${op} ${bound}; ${name}++)`;
  const end = p.uniqueName('end');
  return `for (let ${name} = ${first}, ${end} = ${bound}; ${name} ${op} ${end}; ${name}++)`;
}

function foreach(p: Printer, statement: StatementOf<'foreach'>): string {
  const { item, list, body, label, isModifier } = statement;
  const variables = flatten([undeclared(item)]).map(
    (each) => p.program.variableOf.get(each) ?? refuse(each, 'this cannot be the variable of a loop'),
  );
  const [first] = variables;
  if (!first || (variables.length > 1 && variables.some(({ isBoxed }) => isBoxed)))
    refuse(item, 'these cannot be the variables of a loop');
  const isChanged = variables.some(({ writes, isBoxed }) => writes || isBoxed);
  const isPlain = !isChanged && !first.shadows?.isSeen;
  let head = isPlain ? countingHead(p, statement, first.outputName) : undefined;
  let opening: string[] = [];
  if (isCall(list, '<entries>'))
    head = `for (${isChanged ? 'let' : 'const'} [${variables.map(({ outputName }) => outputName).join(', ')}] of ${p.array(list)})`;
  else if (!head) {
    const over = iteration(p, first, list);
    const isReassigned = isChanged && !p.aliases.has(first) && (!first.isBoxed || over.opening.length > 0);
    head = `for (${isReassigned ? 'let' : 'const'} ${over.name} of ${over.source.replace(/^\[\.\.\.(.*\.keys\(\))\]$/s, '$1')})`;
    ({ opening } = over);
  }
  return labelled(
    p,
    { type: 'loop', label },
    () => `${head} ${(isModifier ? clause : braces)([...opening, ...p.body(body)])}`,
  );
}

function bareBlock(p: Printer, { body, phase, label }: StatementOf<'block'>, ending?: Ending): string[] {
  if (phase === 'END')
    return [
      `process.prependListener('exit', ${arrow(
        '',
        p.inFrame({}, () => p.body(body)),
      )});`,
    ];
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
      return [
        labelled(
          p,
          { type: 'doWhile' },
          () => `do ${braces(p.body(statement.body))} while (${p.condition(statement.test)});`,
        ),
      ];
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
export function todo(p: Printer, statement: Statement, { at, message }: Refusal): string[] {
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
    .filter((each) => each.declaration === statement && !each.isHoisted && each.role !== 'self');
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
  const last = block.statements.findLast(({ type }) => type !== 'empty' && type !== 'function');
  /** What each `local` has put aside: the lines before it, and those that undo it. */
  const pending: [string[], string[]][] = [];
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
