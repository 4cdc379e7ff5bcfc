// Lists, with brackets and without.
import { startsTerm } from './guesses.js';
import type { Scanner } from './scanner.js';
import { type Expression, node } from './syntax-tree.js';
import { closeBrace } from './parse-variables.js';
import { LEVEL } from './vocabulary.js';

/** Items apart by commas, up to whatever cannot go on the list. Those in `items` have been read. */
export function readItems(s: Scanner, items: Expression[] = []): Expression[] {
  if (!items.length && startsTerm(s)) items.push(s.expression(LEVEL.assign));
  while (items.length && s.take(/,|=>/y)) if (startsTerm(s)) items.push(s.expression(LEVEL.assign));
  return items;
}

/** The items as one expression. */
export function listOf(s: Scanner, items: Expression[]): Expression {
  return items.length === 1 ? items[0] : node('list', s.since(items[0].start), { items });
}

/**
 * The contents of brackets, whose opener has been read.
 * @param first What the first item starts with, if that has been read too.
 */
export function readEnclosed(s: Scanner, closer: string, first?: Expression): Expression[] {
  if (closer === '}') s.openBraces++;
  if (!first) while (s.take(','));
  const isWordList = !first && s.peek(/qw\b/y);
  let items = first || !s.peek(closer) ? readItems(s, [s.expression(LEVEL.assign, first)]) : [];
  if (items.length && s.peek(/(?:and|x?or)\b/y)) items = [s.expression(LEVEL.or, listOf(s, items))];
  if (closer === '}') closeBrace(s);
  else s.expect(closer);
  return isWordList && items.length === 1 && items[0].type === 'list' ? items[0].items : items;
}

/** Those of a method. Before Perl 5.18, `qw(...)` brought its own parentheses. */
export function readArguments(s: Scanner): Expression[] | undefined {
  if (s.take('(')) return readEnclosed(s, ')');
  return s.peek(/qw\b/y) ? [s.expression(LEVEL.step)] : undefined;
}

export function readHash(s: Scanner): Expression & { items: Expression[] } {
  const start = s.start();
  s.expect('{');
  const items = readEnclosed(s, '}');
  return node('hash', s.since(start), { items });
}
