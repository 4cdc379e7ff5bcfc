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
  type Statement,
  type TreeNode,
  undeclared,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import { changedBy } from '../syntax/idioms.js';
import { rewrite, scalar } from './made-up.js';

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
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < MOST_NUMBERED
    ? value
    : undefined;
}

function countUses(root: object, test: (found: TreeNode) => boolean): number {
  let count = 0;
  walk(root, (found) => (count += Number(test(found))), isSub);
  return count;
}

function empty(statement: Statement): void {
  rewrite(statement, { type: 'empty' });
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

function argumentName(position: number): string {
  return position ? `arg${position + 1}` : 'arg';
}

/** Whether what is inside it may run more than once. */
function repeats(found: TreeNode): boolean {
  if (found.type === 'call') return found.block !== undefined;
  return ['sub', 'loop', 'foreach', 'doWhile', 'substitute'].includes(found.type);
}

/** Whether all the uses of `@_` only read `$_[n]`. */
function readsByNumber(body: Block, uses: number): boolean {
  return uses === countUses(body, (found) => argumentNumber(found) !== undefined);
}

/** Each `$_[n]` becomes a parameter, named by an opening `my $x = $_[n]` if there is one. */
function takeNumbered(body: Block, opening: Statement[], parameters: Parameter[]): void {
  const names: string[] = [];
  for (const statement of opening) {
    const [[target, second] = [], from] = declarationIn(statement) ?? [];
    if (second || target?.sigil !== '$' || argumentNumber(from!) !== names.length) break;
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
function takeRest(body: Block, next: number, parameters: Parameter[], changes: boolean): void {
  const uses = countUses(body, isArguments);
  if (!uses) return;
  const [targets, value, isList] = declarationIn(body.statements[next]) ?? [];
  if (uses === 1 && targets && isList && isArguments(value!) && next < body.statements.length - 1) {
    empty(body.statements[next]);
    parameters.push(...targets.map((target) => ({ target })));
  } else if (uses === 1 && contains(body, isShift, repeats)) {
    const name = argumentName(parameters.length);
    walk(body, (found) => isShift(found) && become(found, scalar(name, found)), isSub);
    parameters.push({ target: scalar(name, body) });
  } else if (!changes && readsByNumber(body, uses)) {
    takeNumbered(body, uses > MOST_NUMBERED ? [] : body.statements.slice(next, -1), parameters);
  } else parameters.push({ target: node('variable', body, { sigil: '@', name: '_' }) });
}

/** A sub that `sort` or `reduce` calls finds its operands in `$a` and `$b`. */
function isComparator(body: Block, file: Block): boolean {
  const isOperand = (found: TreeNode): boolean => isVariable(found, '$a') || isVariable(found, '$b');
  const ownsThem = (found: TreeNode): boolean =>
    isSub(found) ||
    (isCall(found, 'sort') &&
      found.block?.start !== undefined &&
      found.block.start < found.args[0]?.start &&
      contains(found.block, isOperand));
  const sets = (found: TreeNode): boolean => {
    const targets =
      found.type === 'foreach'
        ? [undeclared(found.item)]
        : found.type === 'declare'
          ? [found.target]
          : changedBy(found);
    return flatten(targets).some(isOperand);
  };
  if (!contains(body, isOperand, ownsThem) || contains(body, sets)) return false;
  const isBeside = (found: TreeNode): boolean =>
    isSub(found) && (found.end < body.start || found.start > body.end);
  const compares = (found: TreeNode): boolean =>
    found.type === 'binary' && (found.op === 'cmp' || found.op === '<=>');
  return (
    (contains(body, compares) &&
      !contains(
        file,
        (found) => found.type === 'declare' && found.keyword === 'my' && sets(found),
        isBeside,
      )) ||
    !contains(file, sets)
  );
}

/** @param changes The sub may write to its arguments. */
export function findParameters(sub: Node<'sub'>, file: Block, changes: boolean): 'comparator' | undefined {
  if (sub.signature) return undefined;
  const parameters: Parameter[] = (sub.signature = []);
  takeRest(sub.body, takeShifts(sub.body, parameters), parameters, changes);
  if (parameters.length || !isComparator(sub.body, file)) return undefined;
  for (const name of 'ab') parameters.push({ target: scalar(name, sub) });
  return 'comparator';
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
