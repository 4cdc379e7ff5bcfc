// Loops, and how their variables stand for the items of a list.
import { INTEGER, isOnly, isSimpleKind } from '../analysis/kind.js';
import type { Variable } from '../analysis/model.js';
import { globalMatchIn } from '../syntax/idioms.js';
import {
  aggregateSigil,
  contains,
  type Expression,
  flatten,
  isCall,
  isVariable,
  type StatementOf,
  type TreeNode,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { braces, clause, withoutSemicolon } from './code.js';
import { declarations, declaredAhead } from './declarations.js';
import { pattern } from './patterns.js';
import { container, isPure, reference, variableCode } from './places.js';
import { type Loop, type Printer, refuse } from './printer.js';

interface Iteration {
  /** The array to run over, and the name of each of its items. */
  source: string;
  name: string;
  /** What the body starts with. */
  opening: string[];
}

/** How to run over a list. If the loop changes its variable, the variable stands for each place in turn. */
export function iteration(p: Printer, item: Variable, list: Expression): Iteration {
  const members = flatten([list]);
  const [first] = members;
  const { global, isSeen } = item.shadows ?? {};
  const name = item.outputName;
  const isChanged = item.writes > 0 || item.isReferenced;
  const isOverValues = isCall(first, 'values');
  const whole = isOverValues ? first.args[0] : first;
  const isOverWhole = members.length === 1 && whole && aggregateSigil(whole) === (isOverValues ? '%' : '@');
  const isPlace = (e: Expression): boolean => ['variable', 'element', 'entry', 'deref'].includes(e.type);
  const opening = (code: string): string[] => (isSeen ? [`${variableCode(p, global!)} = ${code};`] : []);
  if (isChanged && isOverWhole && isPure(whole)) {
    if (isVariable(whole, '@_')) refuse(list, "a loop over @_ changes the caller's variables");
    const holder = container(p, whole);
    const key = p.uniqueName(isOverValues ? 'key' : 'index');
    p.aliases.set(item, { holder, key });
    return {
      source: isOverValues ? `Object.keys(${holder})` : `[...${holder}.keys()]`,
      name: key,
      opening: opening(`${holder}[${key}]`),
    };
  }
  if (isChanged && members.some((each) => isPlace(each) || (each.type === 'slice' && each.of !== 'list'))) {
    if (members.some((each) => p.shapes.isList(each)))
      refuse(list, 'the loop changes the items of several lists');
    item.isReferenced = true;
    return {
      source: `[${members.map((each) => reference(p, each)).join(', ')}]`,
      name,
      opening: opening(`${name}.value`),
    };
  }
  const isTyped =
    !(members.length === 1 && aggregateSigil(first)) &&
    (item.isBoxed || !isSimpleKind(item.kind)) &&
    !isCall(first, 'map', 'grep', 'sort', 'values', '<lines>') &&
    first?.type !== 'binary';
  const items = p.array(list);
  const source = isTyped && !p.callsHelper(items, 'toList') ? `(${items} as ${p.use('Scalar')}[])` : items;
  return {
    source,
    name,
    opening: [...opening(name), ...(item.isBoxed ? [`${name} = ${p.tk('ref')}(${name});`] : [])],
  };
}

export function labelled(p: Printer, loop: Loop, write: () => string): string {
  p.frame.loops.push(loop);
  try {
    const code = write();
    return loop.isLabelUsed ? `${loop.label}: ${code}` : code;
  } finally {
    p.frame.loops.pop();
  }
}

/** @param opening What the body starts with. */
function withBody(
  p: Printer,
  { body, label, isModifier }: StatementOf<'loop'> | StatementOf<'foreach'>,
  head: string,
  opening: string[] = [],
): string {
  const enclose = isModifier ? clause : braces;
  return labelled(p, { type: 'loop', label }, () => `${head} ${enclose([...opening, ...p.body(body)])}`);
}

/** Whether something may hold on to it after its turn of the loop. */
function isCaptured(p: Printer, variable: Variable): boolean {
  return variable.isReferenced || variable.mentions.some(({ routine }) => routine !== p.frame.routine);
}

export function loop(p: Printer, statement: StatementOf<'loop'>): string[] {
  const { init, test, step } = statement;
  const write = (head: string, opening?: string[]): string => withBody(p, statement, head, opening);
  const scan = globalMatchIn(statement);
  if (scan) {
    const match = p.program.matchParameterOf.get(scan)!.outputName;
    return [write(`for (const ${match} of ${p.text(scan.target)}.matchAll(${pattern(p, scan)}))`)];
  }
  const condition = test ? p.condition(test) : '';
  // What the condition of a `while` declares is new in each turn, which a closure can tell.
  const ahead = p.program.declaredAhead.get(statement) ?? [];
  if (!init && !step && ahead.some((each) => isCaptured(p, each))) {
    return [write('while (true)', [...declaredAhead(p, ahead.splice(0)), `if (!${condition}) break;`])];
  }
  if (!init && !step) return [write(`while (${condition || 'true'})`)];
  const declared = init && declarations(p, statement, init);
  const first = declared ?? (init ? p.effect(init) : []);
  const steps = flatten(step ? [step] : []).map((each) =>
    each.type === 'step' || each.type === 'assign' ? withoutSemicolon(p.effect(each)[0]) : p.value(each),
  );
  // Perl has one counter for all turns, where JavaScript gives each closure its own.
  const counters =
    declared && init.type === 'assign'
      ? flatten([undeclared(init.target)]).map((each) => p.program.variableOf.get(each))
      : [];

  const isInline =
    first.length === 1 && !counters.some((each) => each && isCaptured(p, each)) && !first[0].startsWith('if');
  const code = write(`for (${isInline ? first[0] : ';'} ${condition}; ${steps.join(', ')})`);
  if (isInline) return [code];
  return declared ? [braces([...first, code])] : [...first, code];
}

/** `<= $#list` reads better as `< list.length`, and `<= $n - 1` as `< n`. */
function upperBound(p: Printer, last: Expression): [op: '<' | '<=', bound: string] {
  if (last.type === 'lastIndex') return ['<', p.value(last.container)];
  const isOneLess =
    last.type === 'binary' && last.op === '-' && last.right.type === 'number' && last.right.value === 1;
  return isOneLess && isOnly(p.kind(last), INTEGER) ? ['<', p.number(last.left)] : ['<=', p.number(last)];
}

/** `for my $i (0 .. $#list)` as a counting loop, if its bounds are plain and stay put. */
function countingHead(p: Printer, statement: StatementOf<'foreach'>, name: string): string | undefined {
  const range = unwrap(statement.list);
  if (range.type !== 'binary' || range.op !== '..' || !isOnly(p.kind(range.left), INTEGER)) return undefined;
  const last = unwrap(range.right);
  const mayMove = (found: TreeNode): boolean => {
    if (found.type !== 'variable')
      return ['call', 'method', 'apply', 'step', 'assign', 'deref'].includes(found.type);
    const variable = p.program.variableOf.get(found);
    if (found.sigil === '$') return !variable || variable.writes > 0 || variable.isReferenced;
    return contains(
      statement.body,
      (each) => isCall(each, 'push', 'pop', 'shift', 'unshift', 'splice') || p.program.calleeOf.has(each),
    );
  };
  const [op, bound] = upperBound(p, last);
  const first = p.value(range.left);
  if (!contains(last, mayMove)) return `for (let ${name} = ${first}; ${name} ${op} ${bound}; ${name}++)`;
  const end = p.uniqueName('end');
  return `for (let ${name} = ${first}, ${end} = ${bound}; ${name} ${op} ${end}; ${name}++)`;
}

export function foreach(p: Printer, statement: StatementOf<'foreach'>): string {
  const { item, list } = statement;
  const variables = flatten([undeclared(item)]).map(
    (each) => p.program.variableOf.get(each) ?? refuse(each, 'this cannot be the variable of a loop'),
  );
  const [first] = variables;
  if (!first || (variables.length > 1 && variables.some(({ isBoxed }) => isBoxed)))
    refuse(item, 'these cannot be the variables of a loop');
  const isChanged = variables.some(({ writes, isBoxed }) => writes || isBoxed);
  if (isCall(list, '<entries>')) {
    const names = variables.map(({ outputName }) => outputName).join(', ');
    return withBody(p, statement, `for (${isChanged ? 'let' : 'const'} [${names}] of ${p.array(list)})`);
  }
  const counting = !isChanged && !first.shadows?.isSeen && countingHead(p, statement, first.outputName);
  if (counting) return withBody(p, statement, counting);
  const { name, source, opening } = iteration(p, first, list);
  const isReassigned = isChanged && !p.aliases.has(first) && (!first.isBoxed || opening.length > 0);
  // Unlike an array's methods, a loop needs no array.
  const iterable = source.replace(/^\[\.\.\.(.*\.keys\(\))\]$/s, '$1');
  return withBody(p, statement, `for (${isReassigned ? 'let' : 'const'} ${name} of ${iterable})`, opening);
}

export function doWhile(p: Printer, { body, test }: StatementOf<'doWhile'>): string {
  return labelled(p, { type: 'doWhile' }, () => `do ${braces(p.body(body))} while (${p.condition(test)});`);
}
