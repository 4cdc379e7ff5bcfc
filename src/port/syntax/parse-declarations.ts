// The statements that change how the rest is read: `use`, `package` and `sub`.
import { endStatement } from './parse-control.js';
import { listOf, readItems } from './parse-lists.js';
import { pragmasAfter } from './pragmas.js';
import type { Scanner } from './scanner.js';
import { readHeading, readSubBody } from './parse-subs.js';
import {
  type BareStatement,
  type Expression,
  flatten,
  literalText,
  node,
  type Statement,
  statementOf,
  type StatementOf,
} from './syntax-tree.js';
import { LEVEL, words } from './vocabulary.js';

const VERSION = /v?\d[\d._]*/y;
const PHASES = words('BEGIN END INIT CHECK UNITCHECK');
/** These are declared with or without the word `sub`. */
export const SPECIAL_SUBS = new Set([...PHASES, 'AUTOLOAD', 'DESTROY']);

export function readUse(s: Scanner, keyword: string): BareStatement {
  const module = s.peek(VERSION) ? '' : s.expectName("a module's name");
  const version = s.take(module ? /v?\d[\d._]*(?![\w.]|\s*(?:,|=>))/y : VERSION);
  let items = readItems(s);
  if (items.length && s.peek(/(?:and|x?or)\b/y)) items = [s.expression(LEVEL.or, listOf(s, items))];
  endStatement(s);
  const args = items.length ? (flatten(items).length ? items : []) : undefined;
  return { type: 'use', module, version, args, isNegated: keyword === 'no' };
}

function constantNames(args: Expression[]): Expression[] {
  const [first] = args;
  return first?.type === 'hash' ? flatten(first.items).filter((_, at) => at % 2 === 0) : args.slice(0, 1);
}

/** Does to the reading what the `use` does to Perl's. */
export function obeyUse(s: Scanner, use: StatementOf<'use'>): void {
  const { reading } = s;
  const args = use.isNegated ? [] : flatten(use.args ?? []);
  const namesIn = (list: Expression[]): string[] => list.flatMap((name) => literalText(name) ?? []);
  reading.packages.add(use.module);
  if (use.module === 'subs') for (const name of namesIn(args)) reading.declare(name, { isImported: true });
  if (use.module === 'constant')
    for (const name of namesIn(constantNames(args)))
      reading.declare(name, { prototype: '', isImported: true });
  const pragmas = pragmasAfter(s.pragmas, use);
  for (const [name, prototype] of reading.options.onUse?.(use) ?? [])
    reading.declare(name, { prototype, isImported: true });
  reading.change({ pragmas });
}

/** @param start Where the word `package` is, which has been read. */
export function readPackage(s: Scanner, start: number): BareStatement[] {
  const name = s.expectName("a package's name").replace(/^::/, '');
  const heading: BareStatement[] = [{ type: 'package', name }];
  const version = s.take(VERSION);
  const span = s.since(start);
  if (version) {
    const target = node('variable', span, { sigil: '$', name: `${name}::VERSION` });
    const value = node('string', span, { value: version });
    heading.push({ type: 'expression', expression: node('assign', span, { op: '', target, value }) });
  }
  const pragmas = { ...s.pragmas, package: name };
  s.reading.packages.add(name);
  if (!s.peek('{')) {
    endStatement(s);
    s.reading.change({ pragmas });
    return heading;
  }
  const first = heading.map((bare): Statement => ({ ...statementOf(bare, span), pragmas }));
  const body = s.reading.scoped(() => s.body(), { pragmas });
  return [{ type: 'block', body: { ...body, statements: [...first, ...body.statements] } }];
}

/** `my sub name` declares a scalar to hold the closure, and a later `sub name` may fill it. */
function readLexicalSub(s: Scanner, name: string, start: number, keyword?: 'my' | 'state'): BareStatement {
  const { reading } = s;
  const heading = readHeading(s);
  const value = s.peek(/[({]/y) ? readSubBody(s, start, heading) : undefined;
  const holder = keyword ? reading.madeUpName(name) : reading.lexicalSub(name, start)!.holder!;
  reading.declare(name, { holder, prototype: heading.prototype });
  const span = s.since(start);
  const variable = node('variable', span, { sigil: '$', name: holder });
  const target = keyword ? node('declare', span, { keyword, target: variable }) : variable;
  return { type: 'expression', expression: value ? node('assign', span, { op: '', target, value }) : target };
}

/** The scanner is at the name. */
export function readNamedSub(s: Scanner, start: number, keyword?: string): BareStatement {
  const name = s.expectName("a sub's name");
  let statement: BareStatement = { type: 'empty' };
  if (keyword === 'my' || keyword === 'state') statement = readLexicalSub(s, name, start, keyword);
  else if (s.reading.lexicalSub(name, start)) statement = readLexicalSub(s, name, start);
  else {
    const heading = readHeading(s);
    if (PHASES.has(name) && s.peek('{'))
      return { type: 'block', phase: name, body: s.reading.scoped(() => s.body(), { isInSub: false }) };
    if (s.peek(/[({]/y)) statement = { type: 'function', name, sub: readSubBody(s, start, heading) };
    else endStatement(s);
    s.reading.declare(name, { prototype: heading.prototype });
  }
  s.allowStatement();
  return statement;
}
