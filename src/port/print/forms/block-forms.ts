// The functions that take a block.
import { ANY, BOOLEAN, INTEGER, isOnly, isUnknown, STRING, UNDEFINED } from '../../../perl/value-kinds.js';
import { type Call, defineForm, type Rule } from '../../library.js';
import { tailsOf } from '../../syntax/idioms.js';
import { aggregateSigil, type Expression, flatten, node } from '../../syntax/syntax-tree.js';
import { entered } from '../print-assignments.js';
import { arrow, call } from '../code.js';
import { functionArguments } from '../print-functions.js';
import { iteration } from '../print-loops.js';
import { placesOf } from '../print-places.js';
import { type Ending, type Printer, refuse } from '../printer.js';
import { variableCode } from '../print-variables.js';

function listOf(e: Call): Expression {
  return node('list', e, { items: e.args });
}

/** JavaScript's array methods pass over gaps, which Perl takes as `undef`. */
function mayHaveGaps(p: Printer, list: Expression): boolean {
  const [e, other] = flatten([list]);
  if (!e || other) return false;
  if (e.type === 'ternary') return mayHaveGaps(p, e.then) || mayHaveGaps(p, e.otherwise);
  if (e.type === 'logical') return mayHaveGaps(p, e.right);
  if (e.type === 'do' || e.type === 'eval') return true;
  const found = p.program.variableOf.get(e);
  return aggregateSigil(e) === '@' && (!found || found.mayHaveGaps || found.isReferenced || found.isInTable);
}

/** @param gives What a method that picks items is to give of each. */
function overItems(
  p: Printer,
  e: Call,
  method: string,
  ending: Ending,
  context: string,
  gives: 'values' | 'places' = 'values',
): string {
  const block = e.block ?? refuse(e, `${e.name} without a block`);
  const [item] = p.program.parametersOf.get(block)!;
  let each = iteration(p, item, listOf(e));
  if (gives === 'places' && each.of !== 'places') {
    p.aliases.set(item, { code: `${item.outputName}.value`, reference: () => item.outputName });
    each = {
      source: `[${placesOf(p, e.args).join(', ')}]`,
      name: item.outputName,
      opening: [],
      of: 'places',
    };
  }
  const { source, name, opening, of, holder, global } = each;
  const lines = [...opening, ...p.inFrame({ context }, () => p.body(block, ending))];
  const body = global ? [`return ${p.call('holding', global, name, arrow('', lines))};`] : lines;
  const isUsed = item.mentions.length > 0 || global !== undefined;
  const result = `${of === 'values' && mayHaveGaps(p, listOf(e)) ? `[...${source}]` : source}.${method}(${arrow(isUsed ? name : '', body)})`;
  const picked = of === 'keys' ? `${holder}[${name}]` : `${name}.value`;
  if (of === 'values' || gives === 'places' || !/^(filter|find)$/.test(method)) return result;
  return method === 'filter'
    ? `${result}.map((${name}) => ${picked})`
    : `[${result}].map((${name}: ${p.use('Scalar')}) => ${name} === undefined ? ${name} : ${picked})[0]`;
}

function testing(p: Printer): Ending {
  return { result: (value) => (value ? p.condition(value) : 'false') };
}

function tested(method: string): Rule {
  return (p, e) => overItems(p, e, method, testing(p), "'scalar'");
}

export function filteredPlaces(p: Printer, grep: Call): string {
  return overItems(p, grep, 'filter', testing(p), "'scalar'", 'places');
}

defineForm('map', {
  inScalar: 'count',
  least: 0,
  gives: (kinds, { block }) => (block ? kinds.ofItems(tailsOf(block).flatMap((tail) => tail ?? [])) : ANY),
  list(p, e) {
    const isSingle = tailsOf(e.block ?? refuse(e, 'map without a block')).every(
      (tail) => tail && !p.shapes.isList(tail) && tail.type !== 'jump',
    );
    const result = (value?: Expression): string =>
      isSingle
        ? value
          ? p.items([value])[0]
          : 'undefined'
        : `${value ? p.array(value) : '[]'}${value && flatten([value]).length === 1 && p.shapes.isList(value) ? '' : ` as ${p.use('Scalar')}[]`}`;
    return overItems(p, e, isSingle ? 'map' : 'flatMap', { result }, "'list'");
  },
  effect: (p, e) => [`${overItems(p, e, 'forEach', { result: () => '', isUnseen: true }, "'void'")};`],
});

defineForm('grep', {
  inScalar: 'count',
  least: 0,
  gives: (kinds, e) => kinds.ofItems(e.args),
  list: tested('filter'),
});

/** With a sub in place of the block, these are plain calls. */
function withBlock(
  name: string,
  rule: Rule,
  gives: number,
  plain: (p: Printer, args: string[]) => string,
): void {
  const names = ['List::Util', 'List::MoreUtils'].map((module) => `${module}::${name}`).join(' ');
  defineForm(names, {
    takes: '&@',
    least: 0,
    gives,
    value: (p, e) => (e.block ? rule(p, e) : plain(p, functionArguments(p, e))),
  });
}

for (const [name, method, sign] of [
  ['first', 'find', ''],
  ['any', 'some', ''],
  ['all', 'every', ''],
  ['none', 'some', '!'],
  ['notall', 'every', '!'],
]) {
  const plain = (p: Printer, args: string[]): string =>
    call(p.call('subOf', `'List::Util::${name}'`), ...args);
  withBlock(name, (p, e) => `(${sign}${tested(method)(p, e)})`, name === 'first' ? ANY : BOOLEAN, plain);
}

/** The block of `sort`, as a function of `$a` and `$b`. */
function comparator(p: Printer, e: Call): string {
  const block = e.block!;
  const operands = p.program.parametersOf.get(block)!;
  const [only] = block.statements.length === 1 ? tailsOf(block) : [];
  const callee = only && p.program.calleeOf.get(only);
  const isSeen = operands.some(({ shadow }) => shadow?.isSeen);
  if (
    callee?.isComparator &&
    callee.shape === 'scalar' &&
    isOnly(callee.kind, INTEGER) &&
    !isSeen &&
    only!.type === 'call'
  )
    return p.nameOf(callee);
  const ending: Ending = { result: (value) => (value ? p.number(value) : '0') };
  const opening = operands.flatMap((each) =>
    each.shadow?.isSeen
      ? `${variableCode(p, each.shadow.global)} = ${each.outputName};`
      : each.isBoxed
        ? `${each.outputName} = ${p.tk('ref')}(${each.outputName});`
        : entered(p, each),
  );
  const lines = p.inFrame({ ending, isComparing: true, context: "'scalar'" }, () => p.body(block, ending));
  return arrow(
    operands
      .map(
        ({ outputName }) =>
          `${outputName}${opening.length || !isOnly(p.kinds.ofItems(e.args), STRING | INTEGER) ? `: ${p.use('Scalar')}` : ''}`,
      )
      .join(', '),
    [...opening, ...lines],
  );
}

defineForm('sort', {
  inScalar: 'count',
  least: 0,
  gives: (kinds, e) => kinds.ofItems(e.args),
  list(p, e) {
    const kind = p.kinds.ofItems(e.args);
    const isOverloaded =
      flatten(e.args).length > 0 &&
      [...p.program.packages.values()].some(({ overloads }) => overloads.has('cmp'));
    const order = e.block
      ? comparator(p, e)
      : isOverloaded
        ? `(a, b) => ${p.call('operate', 'a', "'cmp'", 'b')}`
        : isOnly(kind, STRING)
          ? undefined
          : p.use('cmp');
    // JavaScript puts undefined values last, without asking.
    return kind & UNDEFINED && !isUnknown(kind)
      ? p.call('sorted', p.array(listOf(e)), order)
      : call(`${p.copy(listOf(e))}.sort`, order);
  },
});
