// Gives each sub a signature, from the ways in which it reads `@_`.
import {
  become,
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isSub,
  isVariable,
  type Node,
  node,
  type Parameter,
  type Span,
  type Statement,
  type TreeNode,
  unwrap,
  walk,
} from '../syntax/tree.js';

/** A sub that reads `$_[n]` beyond these keeps its `@_`. */
const MOST_NUMBERED = 10;
/** Bounds the recursion through subs that pass `@_` on. */
const MOST_FOLLOWED = 1000;

function isArguments(found: TreeNode): boolean {
  return isVariable(found, '@_');
}

function isShift(found: TreeNode): boolean {
  return isCall(found, 'shift') && isArguments(found.args[0]);
}

/** The `n` of `$_[n]`. */
function argumentNumber(found: TreeNode): number | undefined {
  if (found.type !== 'element' || !isArguments(found.container) || found.index.type !== 'number')
    return undefined;
  const { value } = found.index;
  return Number.isInteger(value) && value >= 0 && value < MOST_NUMBERED ? value : undefined;
}

function countUses(root: object, test: (found: TreeNode) => boolean): number {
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
): [targets: Node<'variable'>[], value: Expression, isList: boolean] | undefined {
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

function scalar(name: string, at: Span): Node<'variable'> {
  return node('variable', at, { sigil: '$', name });
}

function argumentName(position: number): string {
  return position ? `arg${position + 1}` : 'arg';
}

/** Whether what is inside it may run more than once. */
function repeats(found: TreeNode): boolean {
  if (found.type === 'call') return found.block !== undefined;
  return ['sub', 'loop', 'foreach', 'doWhile', 'substitute'].includes(found.type);
}

function changedBy(found: TreeNode): Expression[] {
  if (found.type === 'assign' || found.type === 'substitute' || found.type === 'transliterate')
    return [found.target];
  if (found.type === 'step') return [found.operand];
  return isCall(found, 'chomp', 'chop') ? found.args : [];
}

/** Whether all the uses of `@_` only read `$_[n]`. */
function readsByNumber(body: Block, uses: number): boolean {
  const isNumbered = (found: TreeNode): boolean => argumentNumber(found) !== undefined;
  const changes = (found: TreeNode): boolean => flatten(changedBy(found)).some(isNumbered);
  return uses === countUses(body, isNumbered) && !contains(body, changes, isSub);
}

/** Each `$_[n]` becomes a parameter, named by an opening `my $x = $_[n]` if there is one. */
function takeNumbered(body: Block, opening: Statement[], parameters: Parameter[]): void {
  const names: string[] = [];
  for (const statement of opening) {
    const [[target] = [], from] = declarationIn(statement) ?? [];
    if (target?.sigil !== '$' || argumentNumber(from!) !== names.length) break;
    if (countUses(body, (found) => argumentNumber(found) === names.length) > 1) break;
    names.push(target.name);
    empty(statement);
  }
  const rename = (found: TreeNode): void => {
    const number = argumentNumber(found);
    if (number === undefined) return;
    while (names.length <= number) names.push(argumentName(parameters.length + names.length));
    become(found, scalar(names[number], found));
  };
  walk(body, rename, isSub);
  parameters.push(...names.map((name) => ({ target: scalar(name, body) })));
}

/** Names what the rest of a sub takes from `@_`, if it does so in a way that can be followed. */
function takeRest(body: Block, next: number, parameters: Parameter[]): void {
  const uses = countUses(body, isArguments);
  if (!uses) return;
  const [targets, value, isList] = declarationIn(body.statements[next]) ?? [];
  if (uses === 1 && targets && isList && isArguments(value!)) {
    empty(body.statements[next]);
    parameters.push(...targets.map((target) => ({ target })));
  } else if (uses === 1 && contains(body, isShift, repeats)) {
    const name = argumentName(parameters.length);
    walk(body, (found) => isShift(found) && become(found, scalar(name, found)), isSub);
    parameters.push({ target: scalar(name, body) });
  } else if (readsByNumber(body, uses)) {
    takeNumbered(body, uses > MOST_NUMBERED ? [] : body.statements.slice(next, -1), parameters);
  } else parameters.push({ target: node('variable', body, { sigil: '@', name: '_' }) });
}

/** A sub that `sort` calls finds its operands in `$a` and `$b`. */
function isComparator(body: Block): boolean {
  const ownsThem = (found: TreeNode): boolean => isSub(found) || isCall(found, 'sort', 'reduce');
  const mentions = (root: object, name: string): boolean =>
    contains(root, (found) => isVariable(found, name), ownsThem);
  const sets = (found: TreeNode): boolean =>
    (found.type === 'declare' || found.type === 'assign') &&
    flatten([found.target]).some((target) => isVariable(target, '$a') || isVariable(target, '$b'));
  const compares = (found: TreeNode): boolean =>
    found.type === 'binary' && ['cmp', '<=>', '-'].includes(found.op);
  return mentions(body, '$a') && mentions(body, '$b') && contains(body, compares) && !contains(body, sets);
}

export function findParameters(sub: Node<'sub'>, comparators: Set<Node<'sub'>>): void {
  if (sub.signature) return;
  const parameters: Parameter[] = (sub.signature = []);
  takeRest(sub.body, takeShifts(sub.body, parameters), parameters);
  if (parameters.length || !isComparator(sub.body)) return;
  comparators.add(sub);
  for (const name of 'ab') parameters.push({ target: scalar(name, sub) });
}

/** `&name;` passes `@_` on, which is worth saying only if the sub looks at it. */
export function dropUnusedArguments(body: Block): void {
  const passesOn = (found: TreeNode): found is Node<'call'> =>
    found.type === 'call' && found.hasAmpersand === true && found.args[0]?.start === found.start;
  const calls: Node<'call'>[] = [];
  const subs = new Map<string, Node<'sub'>>();
  walk(body, (found) =>
    passesOn(found) ? calls.push(found) : found.type === 'function' && subs.set(found.name, found.sub),
  );
  const answers = new Map<string, boolean>();
  const looks = (name: string): boolean => {
    const sub = subs.get(name);
    if (sub && !answers.has(name) && answers.size < MOST_FOLLOWED) {
      answers.set(name, false);
      const uses = (found: TreeNode): boolean => (passesOn(found) ? looks(found.name) : isArguments(found));
      answers.set(
        name,
        Boolean(sub.signature) || contains(sub.body, uses, (found) => isSub(found) || passesOn(found)),
      );
    }
    return answers.get(name) ?? true;
  };
  for (const call of calls.filter(({ name }) => !looks(name))) call.args = [];
}
