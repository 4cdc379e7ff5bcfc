// Perl's functions that work on arrays and hashes, and those that take a block.
import { INTEGER, isOnly, NATURAL, STRING, UNDEFINED } from '../analysis/kind.js';
import { tailsOf } from '../syntax/idioms.js';
import { aggregateSigil, type Expression, isVariable, literalText, node, unwrap } from '../syntax/tree.js';
import { arrayOf, arrow, call, quote } from './code.js';
import { iteration } from './loops.js';
import { pattern } from './patterns.js';
import { container, handle } from './places.js';
import { type Call, type Ending, type Printer, refuse, type Rule } from './printer.js';

function listOf(e: Call, from = 0): Expression {
  return node('list', e, { items: e.args.slice(from) });
}

/** JavaScript's array methods pass over gaps, which Perl takes as `undef`. */
function mayHaveGaps(p: Printer, list: Expression): boolean {
  const e = unwrap(list);
  const found = p.program.variableOf.get(e);
  return aggregateSigil(e) === '@' && (!found || found.mayHaveGaps || found.isReferenced);
}

/** @param last The statement for when the block does not end with a value. */
function overItems(p: Printer, e: Call, method: string, ending: Ending, last?: string): string {
  const block = e.block ?? refuse(e, `${e.name} without a block`);
  const [item] = p.program.parametersOf.get(block)!;
  const { source, name, opening } = iteration(p, item, listOf(e));
  const body = [...opening, ...p.inFrame({}, () => p.body(block, ending))];
  if (last && block.statements.at(-1)?.type !== 'expression') body.push(last);
  const isUsed = item.mentions.length > 0 || opening.length > 0;
  const filled = mayHaveGaps(p, listOf(e)) && !p.aliases.has(item) ? `[...${source}]` : source;
  const result = `${filled}.${method}(${arrow(isUsed ? name : '', body)})`;
  const alias = p.aliases.get(item);
  if (method === 'find' && (alias || item.isBoxed)) refuse(e, 'the block of first changes $_');
  if (method === 'filter' && item.isBoxed && !alias) refuse(e, 'the block of grep changes $_');
  return alias && method === 'filter' ? `${result}.map((${name}) => ${alias.holder}[${name}])` : result;
}

function tested(method: string): Rule {
  return (p, e) => overItems(p, e, method, (value) => [`return ${value ? p.condition(value) : 'false'};`]);
}

function map(p: Printer, e: Call): string {
  const tails = e.block ? tailsOf(e.block) : [];
  const isSingle =
    e.block?.statements.at(-1)?.type === 'expression' &&
    !p.shapes.isList(tails[0]) &&
    !p.program.calleeOf.get(unwrap(tails[0]))?.results.includes(undefined);
  if (isSingle) return overItems(p, e, 'map', (value) => [`return ${p.items([value!])[0]};`]);
  return overItems(p, e, 'flatMap', (value) => [`return ${value ? p.array(value) : '[]'};`], 'return [];');
}

/** The block of `sort` or `reduce`, as a function of `$a` and `$b`. */
function combining(p: Printer, e: Call, write: (value: Expression) => string): string {
  const names = p.program.parametersOf.get(e.block!)!.map(({ outputName }) => outputName);
  const [only] = e.block!.statements.length === 1 ? tailsOf(e.block!) : [];
  const callee = only && p.program.calleeOf.get(only);
  if (callee?.isComparator) return p.nameOf(callee);
  if (only?.type === 'apply' && !only.args.length) return p.value(only.callee);
  const ending: Ending = (value) => [`return ${value ? write(value) : '0'};`];
  return arrow(
    names.join(', '),
    p.inFrame({ ending, isComparing: e.name === 'sort' }, () => p.body(e.block!, ending)),
  );
}

function sort(p: Printer, e: Call): string {
  const sorted = `${p.copy(listOf(e))}.sort`;
  if (e.block)
    return call(
      sorted,
      combining(p, e, (value) => p.number(value)),
    );
  return call(sorted, isOnly(p.kinds.ofItems(listOf(e)), STRING) ? undefined : p.use('cmp'));
}

function split(p: Printer, e: Call): string {
  const [written, ...rest] = e.args.map(unwrap);
  const text = literalText(written);
  const asPattern =
    text !== undefined && text !== ' ' ? node('regex', written, { pattern: [text], flags: '' }) : written;
  const isLineStart =
    asPattern.type === 'regex' && asPattern.pattern[0] === '^' && asPattern.pattern.length === 1;
  const separator =
    asPattern.type === 'regex'
      ? pattern(p, isLineStart ? { ...asPattern, flags: 'm' } : asPattern)
      : p.value(asPattern);
  return call(p.use('split'), separator, ...rest.map((arg) => p.value(arg)));
}

function splice(p: Printer, e: Call): string {
  const [whole, ...bounds] = e.args.slice(0, 3);
  const args = [...bounds.map((arg) => p.value(arg)), ...p.items(e.args.slice(3), true)];
  const isPlain = bounds.length > 0 && bounds.every((arg) => isOnly(p.kind(arg), NATURAL));
  return isPlain
    ? call(`${container(p, whole, true)}.splice`, ...args)
    : call(p.use('splice'), container(p, whole, true), ...args);
}

function membersOf(which: 'keys' | 'values'): Rule {
  return (p, { args: [whole] }) => {
    const type = which === 'values' && unwrap(whole).type === 'deref' ? `<${p.use('Scalar')}>` : '';
    if (aggregateSigil(unwrap(whole)) !== '@') return `Object.${which}${type}(${container(p, whole)})`;
    return `[...${container(p, whole)}${which === 'keys' ? '.keys()' : ''}]`;
  };
}

/** Each gives an array. */
export const LIST_RULES = new Map<string, Rule>(
  Object.entries({
    map,
    grep: tested('filter'),
    sort,
    split,
    splice,
    keys: membersOf('keys'),
    values: membersOf('values'),
    reverse: (p, e) => `${p.copy(listOf(e))}.reverse()`,
    each: (p, e) => call(p.use('each'), container(p, e.args[0])),
    readline: (p, e) => `${handle(p, e.args[0])}.getlines()`,
    readdir: (p, e) => `${handle(p, e.args[0])}.readdirAll()`,
    '<lines>': (p, e) => handle(p, e.args[0]),
    '<entries>': (p, e) => `Object.entries(${container(p, e.args[0])})`,
  } satisfies Record<string, Rule>),
);

function join(p: Printer, e: Call): string {
  const [separator] = e.args;
  const isDefault = isVariable(separator, '$"') && !p.program.specials.has('$"=');
  const between = isDefault ? quote(' ') : undefined;
  const items = arrayOf(p.items(e.args.slice(1), true));
  const isPlain = isOnly(p.kinds.ofItems(listOf(e, 1)), STRING | INTEGER | UNDEFINED);
  return isPlain
    ? `${items}.join(${between ?? p.text(separator)})`
    : call(p.use('join'), between ?? p.value(separator), items);
}

function adding(p: Printer, e: Call): string {
  return call(`${container(p, e.args[0], true)}.${e.name}`, ...p.items(e.args.slice(1), true));
}

function removing(p: Printer, e: Call): string {
  return `${container(p, e.args[0])}.${e.name}()`;
}

/** Each gives one value from a list. */
export const REDUCING_RULES = new Map<string, Rule>(
  Object.entries({
    join,
    push: adding,
    unshift: adding,
    shift: removing,
    pop: removing,
    first: tested('find'),
    any: tested('some'),
    all: tested('every'),
    none: (p, e) => `(!${tested('some')(p, e)})`,
    notall: (p, e) => `(!${tested('every')(p, e)})`,
    reduce: (p, e) =>
      call(
        p.use('reduce'),
        p.array(listOf(e)),
        e.block ? combining(p, e, (value) => p.value(value)) : refuse(e, 'reduce without a block'),
      ),
  } satisfies Record<string, Rule>),
);
