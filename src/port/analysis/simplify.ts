// Rewrites Perl's idioms as the plainer things that they mean, before anything else looks at them.
import {
  type Block,
  blockOf,
  contains,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isSub,
  isVariable,
  literalText,
  type Node,
  node,
  type Parameter,
  type Statement,
  statementOf,
  undeclared,
  unwrap,
  walk,
} from '../syntax/tree.js';

type Found = Expression | Statement;

function become(old: object, fresh: object): void {
  const fields = { ...fresh };
  for (const key of Object.keys(old)) delete (old as Record<string, unknown>)[key];
  Object.assign(old, fields);
}

function isArguments(found: Found): boolean {
  return isVariable(found as Expression, '@_');
}

function isShift(found: Found): boolean {
  return isCall(found as Expression, 'shift') && isArguments((found as Node<'call'>).args[0]);
}

/** The `n` of `$_[n]`. */
function argumentNumber(found: Found): number | undefined {
  const isNumbered =
    found.type === 'element' && isArguments(found.container) && found.index.type === 'number';
  const number = isNumbered ? (found.index as Node<'number'>).value : -1;
  return Number.isInteger(number) && number >= 0 && number < 10 ? number : undefined;
}

function countUses(root: object, test: (found: Found) => boolean): number {
  let count = 0;
  walk(root, (found) => (count += Number(test(found))), isSub);
  return count;
}

function empty(statement: Statement): void {
  const { start, end, before, within, after, followsBlankLine } = statement;
  become(statement, { type: 'empty', start, end, before, within, after, followsBlankLine });
}

/** The variables and the value of `my ... = ...`. `undef` among the variables becomes an unused one. */
function declarationIn(
  statement: Statement | undefined,
): [Node<'variable'>[], Expression, boolean] | undefined {
  const assignment = statement?.type === 'expression' ? statement.expression : undefined;
  if (assignment?.type !== 'assign' || assignment.op || assignment.target.type !== 'declare')
    return undefined;
  const targets = flatten([assignment.target.target]).map((target) =>
    isCall(target, 'undef') ? node('variable', target, { sigil: '$', name: '_unused' }) : target,
  );
  const isRegular = targets.every(
    (each, at) => each.type === 'variable' && (each.sigil === '$' || at === targets.length - 1),
  );
  if (assignment.target.keyword !== 'my' || !isRegular) return undefined;
  return [targets as Node<'variable'>[], unwrap(assignment.value), isListTarget(assignment.target)];
}

/** Takes the opening `my $x = shift` statements as parameters. Returns how many statements it has passed. */
function takeShifts({ statements }: Block, parameters: Parameter[]): number {
  for (const [at, statement] of statements.entries()) {
    const [targets = [], value] = declarationIn(statement) ?? [];
    if (!value || targets.some(({ sigil }) => sigil !== '$')) return at;
    const values = flatten([value]);
    const hasDefault = value.type === 'logical' && value.op !== '&&' && isShift(unwrap(value.left));
    if (at === statements.length - 1 || values.length !== targets.length) return at;
    if (hasDefault && !contains(value.right, isArguments)) {
      const expression = node('assign', value, {
        op: value.op,
        target: { ...targets[0] },
        value: value.right,
      });
      Object.assign(statement, { expression });
    } else if (values.every(isShift)) empty(statement);
    else return at;
    parameters.push(...targets.map((target) => ({ target })));
  }
  return statements.length;
}

/** Names what the rest of a sub takes from `@_`, if it does so in a way that can be followed. */
function takeRest(body: Block, next: number, parameters: Parameter[]): void {
  const uses = countUses(body, isArguments);
  const [targets, value, isList] = declarationIn(body.statements[next]) ?? [];
  const name = (at: number): string => (at + parameters.length ? `arg${at + parameters.length + 1}` : 'arg');
  const scalar = (text: string): Node<'variable'> => node('variable', body, { sigil: '$', name: text });
  const repeats = (found: Found): boolean =>
    isSub(found) ||
    ['loop', 'foreach', 'doWhile', 'substitute'].includes(found.type) ||
    ('block' in found && !!found.block);
  if (uses === 1 && targets && isList && isArguments(value!)) {
    empty(body.statements[next]);
    parameters.push(...targets.map((target) => ({ target })));
  } else if (uses === 1 && contains(body, isShift, repeats)) {
    walk(
      body,
      (found) => isShift(found) && become(found, { ...scalar(name(0)), start: found.start, end: found.end }),
      isSub,
    );
    parameters.push({ target: scalar(name(0)) });
  } else if (
    uses &&
    uses === countUses(body, (found) => argumentNumber(found) !== undefined) &&
    !changesArguments(body)
  ) {
    const names: string[] = [];
    for (const statement of body.statements.slice(next, -1)) {
      const [[target] = [], from] = declarationIn(statement) ?? [];
      if (target?.sigil !== '$' || argumentNumber(from!) !== names.length || uses > 10) break;
      if (countUses(body, (found) => argumentNumber(found) === names.length) > 1) break;
      names.push(target.name);
      empty(statement);
    }
    const rename = (found: Found): void => {
      const number = argumentNumber(found);
      if (number === undefined) return;
      while (names.length <= number) names.push(name(names.length));
      become(found, { ...scalar(names[number]), start: found.start, end: found.end });
    };
    walk(body, rename, isSub);
    parameters.push(...names.map((each) => ({ target: scalar(each) })));
  } else if (uses) parameters.push({ target: node('variable', body, { sigil: '@', name: '_' }) });
}

function changesArguments(body: Block): boolean {
  const changed = (found: Found): Expression[] => {
    if (found.type === 'assign' || found.type === 'substitute' || found.type === 'transliterate')
      return [found.target];
    return found.type === 'step'
      ? [found.operand]
      : isCall(found as Expression, 'chomp', 'chop')
        ? (found as Node<'call'>).args
        : [];
  };
  return contains(
    body,
    (found) => flatten(changed(found)).some((each) => argumentNumber(each) !== undefined),
    isSub,
  );
}

/** A sub that `sort` calls finds its operands in `$a` and `$b`. */
function isComparator(body: Block): boolean {
  const ownsThem = (found: Found): boolean => isSub(found) || isCall(found as Expression, 'sort', 'reduce');
  const mentions = (root: object, name: string): boolean =>
    contains(root, (found) => isVariable(found as Expression, name), ownsThem);
  const sets = (found: Found): boolean =>
    (found.type === 'declare' || found.type === 'assign') &&
    flatten([found.target]).some((target) => isVariable(target, '$a') || isVariable(target, '$b'));
  const compares = (found: Found): boolean =>
    found.type === 'binary' && ['cmp', '<=>', '-'].includes(found.op);
  return mentions(body, '$a') && mentions(body, '$b') && contains(body, compares) && !contains(body, sets);
}

function findParameters(sub: Node<'sub'>, comparators: Set<Node<'sub'>>): void {
  if (sub.signature) return;
  const parameters: Parameter[] = (sub.signature = []);
  takeRest(sub.body, takeShifts(sub.body, parameters), parameters);
  if (parameters.length || !isComparator(sub.body)) return;
  comparators.add(sub);
  for (const name of 'ab') parameters.push({ target: node('variable', sub, { sigil: '$', name }) });
}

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
  let isEdited = false;
  for (
    let whole = statement.type === 'expression' ? statement.expression : undefined;
    part && part.type !== 'assign';
  ) {
    isEdited ||= isCall(whole, 'chomp', 'chop');
    [whole, part] = [part, firstOperand(part)];
  }
  if (!part) return undefined;
  isEdited ||= statement.type === 'expression' && isCall(statement.expression, 'chomp', 'chop');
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

/** `&{"draw_$shape"}` picks from a table of the subs whose names start that way. */
function lookUpByName(call: Node<'apply'>, name: Expression, file: Block): void {
  const key = call.callee;
  const prefix =
    name.type === 'template'
      ? name.parts[0]
      : name.type === 'binary' && name.op === '.' && literalText(name.left);
  if (!prefix) return;
  const items = file.statements.flatMap((each): Expression[] =>
    each.type === 'function' && typeof prefix === 'string' && each.name.startsWith(prefix)
      ? [node('string', key, { value: each.name }), node('subRef', key, { name: each.name })]
      : [],
  );
  const container = node('deref', key, { sigil: '%', operand: node('hash', key, { items }) });
  if (items.length) call.callee = node('entry', key, { container, key });
}

/** `&name;` passes `@_` on, which is worth saying only if the sub looks at it. */
function dropUnusedArguments(body: Block): void {
  const passesOn = (found: Found): found is Node<'call'> =>
    found.type === 'call' && found.hasAmpersand === true && found.args[0]?.start === found.start;
  const calls: Node<'call'>[] = [];
  const subs = new Map<string, Node<'sub'>>();
  walk(body, (found) =>
    passesOn(found) ? calls.push(found) : found.type === 'function' && subs.set(found.name, found.sub),
  );
  const answers = new Map<string, boolean>();
  const looks = (name: string): boolean => {
    const sub = subs.get(name);
    if (sub && !answers.has(name) && answers.size < 1000) {
      answers.set(name, false);
      const uses = (found: Found): boolean => (passesOn(found) ? looks(found.name) : isArguments(found));
      answers.set(
        name,
        Boolean(sub.signature) || contains(sub.body, uses, (found) => isSub(found) || passesOn(found)),
      );
    }
    return answers.get(name) ?? true;
  };
  for (const call of calls.filter(({ name }) => !looks(name))) call.args = [];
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
    if (found.type === 'if')
      blocks.push(
        ...found.branches.map((branch) => branch.body),
        ...(found.otherwise ? [found.otherwise] : []),
      );
    if ('body' in found) blocks.push(found.body);
    if (found.type === 'call' && found.block) blocks.push(found.block);
  });
  for (const block of blocks) liftAssignments(block, openBlocks);
}
