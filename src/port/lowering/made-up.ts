// Pieces of syntax that the script does not have as they stand.
import { HELPER } from '../library.js';
import {
  type Block,
  type Expression,
  type Node,
  node,
  type Span,
  type Statement,
  statementOf,
} from '../syntax/syntax-tree.js';

export function text(value: string, at: Span): Node<'string'> {
  return node('string', at, { value });
}

export function number(value: number, at: Span): Node<'number'> {
  return node('number', at, { value, text: String(value) });
}

export function scalar(name: string, at: Span): Node<'variable'> {
  return node('variable', at, { sigil: '$', name });
}

export function list(items: Expression[], at: Span): Node<'list'> {
  return node('list', at, { items });
}

/** A call of a function of `perltk-ts/perl`. */
export function helper(name: string, args: Expression[], at: Span): Node<'call'> {
  return node('call', at, { name: HELPER + name, args });
}

export function doing(expression: Expression, at: Span = expression): Statement {
  return statementOf({ type: 'expression', expression }, at);
}

export function block(statements: Statement[], { start, end }: Span): Block {
  return { start, end, statements, comments: [] };
}

/** Gives a statement another meaning, and leaves its comments and its place. */
export function rewrite(statement: Statement, bare: object): void {
  const { start, end, before, within, after, followsBlankLine, pragmas, label } = statement;
  for (const key of Object.keys(statement)) Reflect.deleteProperty(statement, key);
  Object.assign(statement, bare, { start, end, before, within, after, followsBlankLine, pragmas, label });
}

/** A deep copy, whose statements still share their pragmas. */
export function copyOf<Tree>(tree: Tree): Tree {
  if (Array.isArray(tree)) return tree.map(copyOf) as Tree;
  if (typeof tree !== 'object' || !tree) return tree;
  return Object.fromEntries(
    Object.entries(tree).map(([key, value]) => [key, key === 'pragmas' ? value : copyOf(value)]),
  ) as Tree;
}
