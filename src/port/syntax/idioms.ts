// Forms of Perl that more than one pass has to recognize.
import {
  type Block,
  type Expression,
  flatten,
  isCall,
  type Node,
  node,
  type Statement,
  type StatementOf,
  unwrap,
} from './tree.js';

/** Whether `while (/.../g)` can be a loop over all the matches. */
export function globalMatchIn(loop: StatementOf<'loop'>): Node<'match'> | undefined {
  const test = loop.test && unwrap(loop.test);
  if (test?.type !== 'match' || !test.flags.includes('g') || test.flags.includes('c')) return undefined;
  const isAnchored = test.pattern.some((part) => typeof part === 'string' && part.includes('\\G'));
  return isAnchored || loop.init || loop.step ? undefined : test;
}

/** The names and values in the arguments of a `use constant`. */
export function constantsIn(args: Expression[] = []): [key: Expression, value: Expression][] {
  const [first, ...rest] = flatten(args);
  if (!first) return [];
  if (first.type !== 'hash')
    return [[first, rest.length === 1 ? rest[0] : node('list', first, { items: rest })]];
  const items = flatten(first.items);
  return items.flatMap((key, at) => (at % 2 || !items[at + 1] ? [] : [[key, items[at + 1]]]));
}

/** `wantarray ? ... : ...` */
export function choosesByContext(
  e: Expression | undefined,
): e is Node<'ternary'> & { test: { type: 'call' | 'list' } } {
  return e?.type === 'ternary' && isCall(unwrap(e.test), 'wantarray');
}

/** Whether `s///` or `tr///` changes what it is bound to. */
export function changesTarget(e: Node<'substitute'> | Node<'transliterate'>): boolean {
  if (e.flags.includes('r')) return false;
  return e.type === 'substitute' || e.to !== '' || /[ds]/.test(e.flags);
}

/** The bodies of all the branches, with that of `else`. */
export function bodiesOf({ branches, otherwise }: StatementOf<'if'>): Block[] {
  return [...branches.map(({ body }) => body), ...(otherwise ? [otherwise] : [])];
}

/** The statement that gives a block its value. */
export function finalStatement({ statements }: Block): Statement | undefined {
  return statements.findLast(({ type }) => type !== 'empty' && type !== 'function');
}

/** The expressions that may give a block's value. */
export function tailsOf(block: Block): Expression[] {
  const last = finalStatement(block);
  if (last?.type === 'expression') return [last.expression];
  if (last?.type === 'block') return tailsOf(last.body);
  return last?.type === 'if' ? bodiesOf(last).flatMap(tailsOf) : [];
}
