// Rewrites Perl's idioms as the plainer things that they mean, before anything else looks at them.
import { bodiesOf } from '../syntax/idioms.js';
import {
  become,
  type Block,
  blockOf,
  contains,
  type Expression,
  isCall,
  isListTarget,
  isVariable,
  literalText,
  type Node,
  node,
  type Statement,
  statementOf,
  undeclared,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { dropUnusedArguments, findParameters } from './parameters.js';

/** The part of an expression that is worked out before all the rest. */
function firstOperand(expression: Expression): Expression | undefined {
  if (expression.type === 'logical' || expression.type === 'binary') return expression.left;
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
  const exits = value.type === 'logical' && ['return', 'jump'].includes(unwrap(value.right).type);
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
  if (!part) return undefined;
  const target = undeclared(part.target);
  const isPlain = !contains(target, (found) =>
    ['call', 'method', 'step', 'assign', 'apply'].includes(found.type),
  );
  if (part.target.type === 'local' || !isPlain || (isListTarget(target) && !isEdited)) return undefined;
  const lifted = statementOf({ type: 'expression', expression: { ...part } }, statement);
  become(part, structuredClone(target));
  Object.assign(lifted, { before: statement.before, followsBlankLine: statement.followsBlankLine });
  Object.assign(statement, { before: [], followsBlankLine: false });
  return lifted;
}

function liftAssignments(block: Block, openBlocks: Set<Block>): void {
  block.statements = block.statements.flatMap((statement) => {
    const lifted = liftAssignment(statement);
    if (!lifted) return [statement];
    if (statement.type !== 'if' || statement.isModifier) return [lifted, statement];
    // What the condition of an `if` declares is not seen after it.
    const body = {
      start: statement.start,
      end: statement.end,
      statements: [lifted, statement],
      comments: [],
    };
    openBlocks.add(body);
    return [statementOf({ type: 'block', body }, statement)];
  });
}

/** A `while` that reads lines or takes `each` pair is a loop over them. */
function simplifyLoop(loop: Statement & { type: 'loop' }): void {
  const written = loop.test && unwrap(loop.test);
  const test = isCall(written, 'defined') ? unwrap(written.args[0]) : written;
  if (test?.type !== 'assign' || test.op) return;
  const { target } = test;
  const value = unwrap(test.value);
  const isPlain = !loop.init && !loop.step;
  const leavesEarly = contains(loop.body, (found) => found.type === 'jump' && found.keyword === 'last');
  const asForeach = (name: string, args: Expression[]): void =>
    void Object.assign(loop, {
      type: 'foreach',
      item: target,
      list: node('call', value, { name, args }),
      test: undefined,
    });
  if (isCall(value, 'readline', 'readdir', 'glob') && !isListTarget(target)) {
    const isOwn = target.type === 'declare' || (isVariable(target, '$_') && !leavesEarly);
    if (value.name === 'glob') asForeach('glob', value.args);
    else if (isPlain && isOwn) asForeach(value.name === 'readline' ? '<lines>' : value.name, value.args);
    else loop.test = node('call', test, { name: 'defined', args: [test] });
  } else if (isCall(value, 'each') && isPlain && target.type === 'declare' && isListTarget(target)) {
    asForeach('<entries>', value.args);
  }
}

/** At the top of a file, `*name = \&other` and `*name = sub { ... }` define a sub. */
function defineAlias(statement: Statement): void {
  const e = statement.type === 'expression' ? statement.expression : undefined;
  if (e?.type !== 'assign' || e.target.type !== 'typeglob') return;
  const { name } = e.target;
  let { value } = e;
  // Scripts repeat the name to quiet a warning.
  while (value.type === 'assign' && value.target.type === 'typeglob' && value.target.name === name)
    ({ value } = value);
  if (value.type === 'subRef') {
    const args = [node('variable', e.target, { sigil: '@', name: '_' })];
    value = node('sub', value, {
      body: blockOf(node('call', value, { name: value.name, args, hasAmpersand: true })),
    });
  }
  if (value.type === 'sub')
    Object.assign(statement, { type: 'function', name, sub: value, expression: undefined });
}

function leadingText(e: Expression): string | undefined {
  if (e.type === 'template') return typeof e.parts[0] === 'string' ? e.parts[0] : undefined;
  return e.type === 'binary' && e.op === '.' ? literalText(e.left) : undefined;
}

/** `&{"draw_$shape"}` picks from a table of the subs whose names start that way. */
function lookUpByName(call: Node<'apply'>, name: Expression, file: Block): void {
  const key = call.callee;
  const prefix = leadingText(name);
  if (!prefix) return;
  const items = file.statements.flatMap((each): Expression[] =>
    each.type === 'function' && each.name.startsWith(prefix)
      ? [node('string', key, { value: each.name }), node('subRef', key, { name: each.name })]
      : [],
  );
  const container = node('deref', key, { sigil: '%', operand: node('hash', key, { items }) });
  if (items.length) call.callee = node('entry', key, { container, key });
}

export function simplify(body: Block, openBlocks: Set<Block>, comparators: Set<Node<'sub'>>): void {
  body.statements.forEach(defineAlias);
  dropUnusedArguments(body);
  const blocks = [body];
  /** What each variable was last given, in the order of the text. */
  const latest = new Map<string, Expression>();
  walk(body, (found) => {
    if (found.type === 'sub') findParameters(found, comparators);
    if (found.type === 'loop') simplifyLoop(found);
    const named = found.type === 'assign' ? undeclared(found.target) : undefined;
    if (named?.type === 'variable' && found.type === 'assign') latest.set(named.name, found.value);
    if (found.type === 'apply') {
      const callee = unwrap(found.callee);
      lookUpByName(found, (callee.type === 'variable' && latest.get(callee.name)) || callee, body);
    }
    if ('isModifier' in found && found.isModifier) return;
    if (found.type === 'if') blocks.push(...bodiesOf(found));
    if ('body' in found) blocks.push(found.body);
    if (found.type === 'call' && found.block) blocks.push(found.block);
  });
  for (const block of blocks) liftAssignments(block, openBlocks);
}
