// Forms of Perl that more than one pass has to recognize.
import {
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isSub,
  type Node,
  node,
  type Statement,
  type StatementOf,
  type TreeNode,
  undeclared,
  unwrap,
} from './syntax-tree.js';

/** The names and values in the arguments of a `use constant`. */
export function constantsIn(args: Expression[] = []): [key: Expression, value: Expression][] {
  const [first, ...rest] = flatten(args);
  if (!first) return [];
  if (first.type !== 'hash')
    return [[first, rest.length === 1 ? rest[0] : node('list', first, { items: rest })]];
  const items = flatten(first.items);
  return items.flatMap((key, at) => (at % 2 || !items[at + 1] ? [] : [[key, items[at + 1]]]));
}

/** Whether `s///` or `tr///` changes what it is bound to. */
export function changesTarget(e: Node<'substitute'> | Node<'transliterate'>): boolean {
  if (e.flags.includes('r')) return false;
  return e.type === 'substitute' || e.to !== '' || /[ds]/.test(e.flags);
}

/** What a node assigns to, or changes in place. */
export function changedBy(found: TreeNode): Expression[] {
  let targets: Expression[] = [];
  if (found.type === 'assign' || found.type === 'local') targets = [found.target];
  else if (found.type === 'substitute' || found.type === 'transliterate')
    targets = changesTarget(found) ? [found.target] : [];
  else if (found.type === 'step') targets = [found.operand];
  else if (isCall(found, 'chomp', 'chop', 'undef')) targets = found.args;
  else if (isCall(found, 'read', 'sysread', 'recv')) targets = found.args.slice(1, 2);
  else if (isCall(found, 'open', 'opendir') || (isCall(found, 'substr') && found.args[3]))
    targets = found.args.slice(0, 1);
  else if (found.type === 'call' && /^utf8::(en|de)code$/.test(found.name)) targets = found.args;
  return flatten(targets).flatMap((each) =>
    flatten([isCall(each, 'substr', 'vec') && each.args[0] ? each.args[0] : undeclared(each)]),
  );
}

/** The bodies of all the branches, with that of `else`. */
export function bodiesOf({ branches, otherwise }: StatementOf<'if'>): Block[] {
  return [...branches.map(({ body }) => body), ...(otherwise ? [otherwise] : [])];
}

/** The statement that gives a block its value. */
export function finalStatement({ statements }: Block): Statement | undefined {
  return statements.findLast(
    (each) => !['empty', 'function', 'format', 'use'].includes(each.type) && !('phase' in each && each.phase),
  );
}

/** The test that is the value of an `if` with no `else` when it fails. That of `unless` is not negated. */
export function failingTest({ branches, otherwise }: StatementOf<'if'>): Expression | undefined {
  const { test } = branches.at(-1)!;
  const isUnless =
    test.type === 'unary' && test.op === '!' && test.start === test.operand.start && !isNegatedMatch(test);
  return otherwise ? undefined : isUnless ? test.operand : test;
}

function isNegatedMatch({ operand }: Node<'unary'>): boolean {
  return (
    'target' in operand &&
    operand.type !== 'assign' &&
    operand.target.start === operand.start &&
    operand.target.end < operand.end
  );
}

/** The expressions that may give a block's value. `undefined` stands for none. */
export function tailsOf(block: Block): (Expression | undefined)[] {
  const last = finalStatement(block);
  if (last?.type === 'expression') return [last.expression];
  if (last?.type === 'block') return tailsOf(last.body);
  if (last?.type !== 'if') return [undefined];
  return [...bodiesOf(last).flatMap(tailsOf), ...(last.otherwise ? [] : [failingTest(last)])];
}

/** Whether it never gives a value, since it leaves. */
export function isExit(expression: Expression): boolean {
  const e = unwrap(expression);
  if (e.type === 'call') return /^(die|exit|Tk::exit|Carp::(croak|confess))$/.test(e.name);
  return e.type === 'return' || e.type === 'jump' || e.type === 'goto';
}

/** Whether a `return`, or a jump of any other kind, may leave it. */
export function leaves(root: object, type: 'return' | 'jump'): boolean {
  return contains(
    root,
    (found) => found.type === type || (type === 'jump' && found.type === 'goto'),
    (found) => isSub(found) || (found.type === 'eval' && type === 'return'),
  );
}

/** Whether a label is one that the converter made up, whose block a plain `next` or `last` passes over. */
export function isMadeUpLabel(label: string | undefined): boolean {
  return label?.[0] === '<';
}
