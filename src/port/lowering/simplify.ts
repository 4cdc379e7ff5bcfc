// Rewrites Perl's idioms as the plainer things that they mean, before anything else looks at them.
import type { Program } from '../analysis/program.js';
import { bodiesOf, changedBy, isExit, leaves } from '../syntax/idioms.js';
import {
  become,
  type Block,
  blockOf,
  contains,
  type Expression,
  isCall,
  isListTarget,
  isVariable,
  type Node,
  node,
  type Statement,
  type StatementOf,
  statementOf,
  type TreeNode,
  undeclared,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import { findChangers } from './changers.js';
import { lowerForks } from './fork-and-exec.js';
import { lowerGiven } from './given.js';
import { block, copyOf, doing, helper, rewrite } from './made-up.js';
import { dropUnusedArguments, findParameters } from './parameters.js';

/** The part of an expression that is worked out before all the rest. */
function firstOperand(expression: Expression): Expression | undefined {
  if (expression.type === 'logical' || (expression.type === 'binary' && expression.op[0] !== '.'))
    return expression.left;
  if (expression.type === 'unary') return expression.operand;
  if (expression.type === 'list' && expression.items.length === 1) return expression.items[0];
  if (expression.type === 'match' || expression.type === 'substitute' || expression.type === 'transliterate')
    return expression.target;
  return isCall(expression, 'chomp', 'chop', 'defined') ? expression.args[0] : undefined;
}

/** `my $x = f() // return` is `(my $x = f()) // return`. */
function withExitOutside(e: Expression): Expression {
  if (e.type !== 'assign' || e.op || e.target.type !== 'declare' || isListTarget(e.target)) return e;
  const { value } = e;
  const exits =
    value.type === 'logical' &&
    isExit(value.right) &&
    !isCall(unwrap(value.right), 'die') &&
    !contains(value.right, (found) => found.type === 'variable');
  return exits ? { ...value, start: e.start, left: { ...e, value: value.left } } : e;
}

/** Splits `(my $copy = $text) =~ s/a/b/` and `my $x = f() or return` in two. */
function liftAssignment(statement: Statement): Statement | undefined {
  if (statement.type === 'expression') statement.expression = withExitOutside(statement.expression);
  let part: Expression | undefined;
  if (statement.type === 'expression') part = firstOperand(statement.expression);
  else if (statement.type === 'if') part = statement.branches[0].test;
  let isEdited = statement.type === 'expression' && isCall(statement.expression, 'chomp', 'chop');
  for (; part && part.type !== 'assign'; part = firstOperand(part))
    isEdited ||= isCall(part, 'chomp', 'chop');
  if (!part || statement.label) return undefined;
  const target = undeclared(part.target);
  const isPlain = !contains(target, (found) =>
    ['call', 'method', 'step', 'assign', 'apply', 'ternary'].includes(found.type),
  );
  // What a `my` declares is not seen in the rest of its own statement.
  const namesakes = (found: TreeNode): boolean =>
    found.type === 'variable' &&
    found.start >= part.end &&
    target.type === 'variable' &&
    found.name === target.name;
  const isHidden =
    part.target.type === 'declare' &&
    statement.type === 'expression' &&
    contains(statement.expression, namesakes);
  const isState = part.target.type === 'declare' && part.target.keyword === 'state';
  if (part.target.type === 'local' || isState || isHidden || !isPlain || (isListTarget(target) && !isEdited))
    return undefined;
  const { before, followsBlankLine, pragmas } = statement;
  const lifted = { ...doing({ ...part }, statement), before, followsBlankLine, pragmas };
  become(part, copyOf(target));
  Object.assign(statement, { before: [], followsBlankLine: false });
  return lifted;
}

function liftAssignments(body: Block, openBlocks: Set<Block>): void {
  body.statements = body.statements.flatMap((statement) => {
    const lifted = liftAssignment(statement);
    if (!lifted) return [statement];
    const declares = contains(lifted, ({ type }) => type === 'declare');
    if (statement.type !== 'if' || statement.isModifier || !declares) return [lifted, statement];
    // What the condition of an `if` declares is not seen after it.
    const both = block([lifted, statement], statement);
    openBlocks.add(both);
    return [
      { ...statementOf({ type: 'block', body: both }, statement), label: '<if', pragmas: statement.pragmas },
    ];
  });
}

/** A `while` that reads lines or takes `each` pair is a loop over them. */
function simplifyLoop(loop: StatementOf<'loop'>, file: Block): void {
  const written = loop.test && unwrap(loop.test);
  const test = isCall(written, 'defined') && written.args[0] ? unwrap(written.args[0]) : written;
  if (test?.type !== 'assign' || test.op || loop.init || loop.step || loop.continuation) return;
  const { target } = test;
  const value = unwrap(test.value);
  const asForeach = (name: string, args: Expression[]): void =>
    void Object.assign(loop, {
      type: 'foreach',
      item: target,
      list: node('call', value, { name, args }),
      test: undefined,
    });
  if (
    value.type !== 'call' ||
    !value.args[0] ||
    contains(value.args, (found) => /^(call|method|apply|step)$/.test(found.type))
  )
    return;
  const [from] = value.args;
  const isSame = (found: TreeNode): boolean =>
    found.type === 'variable' &&
    contains(
      from,
      (each) => each.type === 'variable' && each.name === found.name && each.sigil === found.sigil,
    );
  if (
    isCall(value, 'readline') &&
    test !== written &&
    (isVariable(target, '$_') || (target.type === 'declare' && !isListTarget(target)))
  ) {
    if (!contains(loop.body, (found) => changedBy(found).some(isSame))) asForeach('<lines>', value.args);
  } else if (
    isCall(value, 'each') &&
    target.type === 'declare' &&
    target.target.type === 'list' &&
    target.target.items.every((each) => each.type === 'variable' && each.sigil === '$')
  ) {
    const isResumed = contains(
      file,
      (found) =>
        isCall(found, 'each') &&
        found !== value &&
        contains(found.args, isSame) &&
        found.end - found.start < 99 &&
        !contains(loop, (each) => each === found),
    );
    asForeach(
      isResumed || leaves(loop.body, 'return') || leaves(loop.body, 'jump') || contains(loop.body, isSame)
        ? '<pairs>'
        : '<entries>',
      value.args,
    );
  }
}

/** At the top of a file, `*name = \&other` and `*name = sub { ... }` define a sub. */
function defineAliases(file: Block): void {
  for (const statement of file.statements) {
    const e = statement.type === 'expression' ? statement.expression : undefined;
    if (e?.type !== 'assign' || e.target.type !== 'typeglob') continue;
    const { name } = e.target;
    let { value } = e;
    // Scripts repeat the name to quiet a warning.
    while (value.type === 'assign' && value.target.type === 'typeglob' && value.target.name === name)
      ({ value } = value);
    const isOther = (found: TreeNode): boolean =>
      (found.type === 'function' && found.name === name) ||
      (found.type === 'typeglob' && found.name === name && (found.start < e.start || found.start > e.end));
    if (name.includes('::') || contains(file, isOther)) continue;
    if (value.type === 'subRef') {
      const args = [node('variable', e.target, { sigil: '@', name: '_' })];
      value = node('sub', value, {
        body: blockOf(node('call', value, { name: value.name, args, hasAmpersand: true })),
      });
    }
    if (value.type === 'sub') rewrite(statement, { type: 'function', name, sub: value });
  }
}

/** `$^V` is an object that compares as a version, whichever kind of operator asks. */
const VERSION_TESTS: Record<string, string> = {
  lt: '<',
  le: '<=',
  eq: '==',
  ne: '!=',
  ge: '>=',
  gt: '>',
  cmp: '<=>',
};
for (const op of Object.values(VERSION_TESTS)) VERSION_TESTS[op] = op;

function isPerlsVersion(e: Expression): boolean {
  return ['$^V', '$PERL_VERSION'].some((name) => isVariable(unwrap(e), name));
}

function simplifyExpression(found: TreeNode): void {
  if (found.type === 'call' && found.name.startsWith('CORE::') && !found.name.includes('::', 6))
    Object.assign(found, { name: found.name.slice('CORE::'.length), hasAmpersand: false });
  if (found.type === 'substitute' && found.flags.includes('e') && found.replacement.type !== 'do')
    found.replacement = node('do', found.replacement, { body: blockOf(found.replacement) });
  if (
    found.type === 'binary' &&
    found.op in VERSION_TESTS &&
    [found.left, found.right].some(isPerlsVersion)
  ) {
    const left = helper('compareVersions', [found.left, found.right], found);
    Object.assign(found, {
      op: VERSION_TESTS[found.op],
      left,
      right: node('number', found, { value: 0, text: '0' }),
    });
  }
  if (found.type !== 'goto') return;
  const target = unwrap(found.target);
  if (target.type === 'string' || target.type === 'template' || target.type === 'slice') return;
  const args = [node('variable', found, { sigil: '@', name: '_' })];
  const callee = target.type === 'codeRef' ? target : found.target;
  const value =
    target.type === 'subRef'
      ? node('call', target, { name: target.name, args, hasAmpersand: true })
      : node('apply', target, { callee, args });
  become(found, node('return', found, { value }));
}

/** Under `use English`, `@ARG` is `@_`, which the search for parameters must see. */
function renameEnglishArguments(file: Block): void {
  const isEnglish = (found: TreeNode): boolean => found.type === 'use' && found.module === 'English';
  const isArguments = (found: TreeNode): found is Node<'variable'> =>
    found.type === 'variable' && found.sigil === '@' && /^((main)?::)?ARG$/.test(found.name);
  const declares = (found: TreeNode): boolean => found.type === 'declare' && contains(found, isArguments);
  if (file.statements.some(isEnglish) && !contains(file, declares))
    walk(file, (found) => isArguments(found) && (found.name = '_'));
}

function blocksIn(file: Block): Block[] {
  const blocks = [file];
  walk(file, (found) => {
    if ('isModifier' in found && found.isModifier) return;
    if (found.type === 'if') blocks.push(...bodiesOf(found));
    if ('body' in found) blocks.push(found.body);
    if (found.type === 'call' && found.block) blocks.push(found.block);
  });
  return blocks;
}

export interface SubFacts {
  changers: Set<Node<'sub'>>;
  comparators: Set<Node<'sub'>>;
}

export function simplify(program: Program): SubFacts {
  const files = program.units.map(({ script }) => script.body);
  walk(files, simplifyExpression);
  for (const unit of program.units) {
    const file = unit.script.body;
    renameEnglishArguments(file);
    defineAliases(file);
    dropUnusedArguments(file);
    walk(file, (found) => (found.type === 'given' || found.type === 'foreach') && lowerGiven(found));
    for (const each of blocksIn(file)) lowerForks(each, unit);
  }
  const facts: SubFacts = { changers: findChangers(files, program.changers), comparators: new Set() };
  for (const file of files) {
    walk(file, (found) => {
      if (found.type === 'sub' && findParameters(found, file, facts.changers.has(found)))
        facts.comparators.add(found);
      if (found.type === 'loop') simplifyLoop(found, file);
    });
    for (const each of blocksIn(file)) liftAssignments(each, program.openBlocks);
  }
  return facts;
}
