// Loops, and how their variables stand for the items of a list.
import { INTEGER, isOnly, isSimpleKind, NUMBER } from '../../perl/value-kinds.js';
import type { Variable } from '../analysis/model.js';
import {
  aggregateSigil,
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isSub,
  type Node,
  node,
  type StatementOf,
  type TreeNode,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { entered } from './print-assignments.js';
import { braces, call, clause, withoutSemicolon } from './code.js';
import { declarations, declaredAhead } from './print-declarations.js';
import { catchingJumps } from './print-jumps.js';
import { mayChange } from './order.js';
import { pattern } from './print-patterns.js';
import { sliceMembers } from './print-lists.js';
import { container, isNoticed, placesOf, touched, temporaryReference } from './print-places.js';
import { type Loop, type Printer, refuse } from './printer.js';
import { handle, variableCode } from './print-variables.js';

export interface Iteration {
  /** The array to run over, and the name of each of its items. */
  source: string;
  name: string;
  /** What the body starts with. */
  opening: string[];
  /** What the array holds: the values, references to them, or their keys in `holder`. */
  of: 'values' | 'places' | 'keys';
  holder?: string;
  /** A reference to the package variable that has to hold each item, since other subs can see it. */
  global?: string;
}

export function globalReference(p: Printer, global: Variable, at: Expression): string {
  const mention = node('variable', at, global);
  p.program.variableOf.set(mention, global);
  return temporaryReference(p, mention);
}

/** Has `write` make the members in a list, as Perl does with those that it loops over. */
function touching(p: Printer, list: Expression[], write: () => string): string {
  const offered = (e: Expression): Expression[] =>
    flatten([e]).flatMap((each) => {
      if (each.type === 'logical') return offered(each.right);
      if (each.type === 'ternary') return [each.then, each.otherwise].flatMap(offered);
      return each.type === 'binary' && each.op === 'x' && p.shapes.isList(each) ? offered(each.left) : each;
    });
  const all = list.flatMap(offered).filter((each) => !p.stored.has(each));
  const made = new Map<Expression, string>();
  for (const each of all) {
    const members = (each.type === 'slice' && sliceMembers(p, each)) || [];
    if (members.length && members.every((member) => isNoticed(p, member)))
      made.set(each, `[${members.map((member) => touched(p, member)).join(', ')}]`);
    else if (isNoticed(p, each, INTEGER)) made.set(each, touched(p, each));
  }
  for (const [each, code] of made) p.stored.set(each, code);
  try {
    return write();
  } finally {
    for (const each of made.keys()) p.stored.delete(each);
  }
}

/** How to run over a list. If the loop changes its variable, the variable stands for each place in turn. */
export function iteration(p: Printer, item: Variable, list: Expression): Iteration {
  const members = flatten([list]);
  const [first] = members;
  const name = item.outputName;
  const places = (): string =>
    `[${placesOf(p, members, item.isReferenced).join(', ')}]`.replace(
      /^\[\.\.\.(\w+\((?:(?!\.\.\.|, ).)*\))\]$/s,
      '$1',
    );
  if (item.shadow?.isSeen)
    return {
      source: places(),
      name,
      opening: [],
      of: 'places',
      global: globalReference(p, item.shadow.global, list),
    };
  const isChanged = item.writes > 0 || item.isReferenced || item.isExposed;
  const isOverValues = isCall(first, 'values');
  const whole = isOverValues ? first.args[0] : first;
  if (
    isChanged &&
    members.length === 1 &&
    whole &&
    aggregateSigil(whole) === (isOverValues ? '%' : '@') &&
    whole.type === 'variable' &&
    !(item.isReferenced && whole.name === '_')
  ) {
    const holder = container(p, whole);
    const key = p.uniqueName(isOverValues ? 'key' : 'index');
    p.aliases.set(item, {
      code: `${holder}[${key}]`,
      reference: () => (item.isReferenced ? call(p.tk('ref'), holder, key) : p.call('placeIn', holder, key)),
    });
    return {
      source: isOverValues ? `Object.keys(${holder})` : `[...${holder}.keys()]`,
      name: key,
      opening: [],
      of: 'keys',
      holder,
    };
  }
  const isPlace = (e: Expression): boolean =>
    /^(variable|element|entry|deref|slice|ternary|assign|declare)$/.test(e.type) ||
    isCall(e, 'values', 'grep', 'reverse');
  if (item.isReferenced || (isChanged && members.some(isPlace))) {
    p.aliases.set(item, { code: `${name}.value`, reference: () => name });
    return { source: places(), name, opening: [], of: 'places' };
  }
  const items = touching(p, members, () => p.array(list));
  const isTyped =
    !isSimpleKind(item.kind) &&
    !(members.length === 1 && aggregateSigil(first) === '@') &&
    !/^(toList|inList|range)\(/.test(items);
  return {
    source: isTyped || item.coercion || isChanged ? `(${items} as ${p.use('Scalar')}[])` : items,
    name,
    opening: entered(p, item),
    of: 'values',
  };
}

export function labelled(p: Printer, loop: Loop, write: () => string): string {
  p.frame.loops.push(loop);
  try {
    const code = write();
    return loop.outputLabel ? `${loop.outputLabel}: ${code}` : code;
  } finally {
    p.frame.loops.pop();
  }
}

/** One turn of a loop or a bare block, with what `redo` and thrown jumps need around it. */
export function turn(p: Printer, loop: Loop, body: Block, write = (): string[] => p.body(body)): string[] {
  if (contains(body, (found) => found.type === 'jump' && found.keyword === 'redo', isSub))
    loop.redoLabel = p.uniqueName('redo');
  const lines = catchingJumps(p, loop, body, write());
  return loop.redoLabel ? [`${loop.redoLabel}: for (;;) ${braces([...lines, 'break;'])}`] : lines;
}

/** @param opening What the body starts with. */
function withBody(
  p: Printer,
  { body, label, isModifier, continuation }: StatementOf<'loop'> | StatementOf<'foreach'>,
  head: string,
  opening: string[] = [],
): string {
  const loop: Loop = { type: 'loop', label, nextLabel: continuation && p.uniqueName('turn') };
  return labelled(p, loop, () => {
    const lines = turn(p, loop, body);
    const all = continuation ? [`${loop.nextLabel}: ${braces(lines)}`, ...p.body(continuation)] : lines;
    return `${head} ${(isModifier ? clause : braces)([...opening, ...all])}`;
  });
}

/** Whether something may hold on to it after its turn of the loop. */
function isCaptured(p: Printer, variable: Variable): boolean {
  return variable.isReferenced || variable.mentions.some(({ routine }) => routine !== p.frame.routine);
}

/** @param test Writes the condition, or what stands in for it. */
export function loop(p: Printer, statement: StatementOf<'loop'>, test: (e: Expression) => string): string[] {
  const { init, step } = statement;
  const write = (head: string, opening?: string[]): string => withBody(p, statement, head, opening);
  const scan = statement.test && (unwrap(statement.test) as Node<'match'>);
  const given = scan && p.program.givenMatchOf.get(scan);
  if (given && scan.type === 'match')
    return [
      write(
        `for (const ${given.outputName} of ${p.call('matches', p.value(scan.target), pattern(p, scan))})`,
      ),
    ];
  const declared = init && declarations(p, statement, init);
  const first = declared ?? (init ? p.effect(init) : []);
  const condition = statement.test ? test(statement.test) : '';
  // What the condition of a `while` declares is new in each turn.
  const ahead = p.program.declaredAhead.get(statement) ?? [];
  const fresh = ahead.filter(
    (each) => each.role === 'lexical' && (isCaptured(p, each) || each.sigil !== '$'),
  );
  if (!init && !step && fresh.length) {
    p.program.declaredAhead.set(
      statement,
      ahead.filter((each) => !fresh.includes(each)),
    );
    return [write('while (true)', [...declaredAhead(p, fresh), `if (!${condition}) break;`])];
  }
  if (!init && !step) return [write(`while (${condition || 'true'})`)];
  const steps = flatten(step ? [step] : []).map((each) => {
    const lines = each.type === 'step' || each.type === 'assign' ? p.effect(each) : [];
    return lines.length === 1 ? withoutSemicolon(lines[0]) : p.value(each);
  });
  // Perl has one counter for all turns, where JavaScript gives each closure its own.
  const counters =
    declared && init.type === 'assign'
      ? flatten([undeclared(init.target)]).map((each) => p.program.variableOf.get(each))
      : [];
  const isInline =
    first.length === 1 && !counters.some((each) => each && isCaptured(p, each)) && !/^(if|\{)/.test(first[0]);
  const code = write(`for (${isInline ? first[0] : ';'} ${condition}; ${steps.join(', ')})`);
  return isInline ? [code] : declared ? [braces([...first, code])] : [...first, code];
}

function upperBound(p: Printer, last: Expression): [op: string, bound: string] {
  if (last.type === 'lastIndex') return ['<', p.value(last.container)];
  const isOneLess =
    last.type === 'binary' &&
    last.op === '-' &&
    last.right.type === 'number' &&
    last.right.value === 1 &&
    isOnly(p.kind(last.left), INTEGER);
  if (isOneLess) return ['<', p.value(last.left)];
  return ['<=', isOnly(p.kind(last), INTEGER) ? p.value(last) : `Math.trunc(${p.number(last)})`];
}

/** `for (a .. b)` as a counting loop, if it starts with a whole number. */
function countingHead(p: Printer, statement: StatementOf<'foreach'>, name: string): string | undefined {
  const range = unwrap(statement.list);
  if (range.type !== 'binary' || !range.op.startsWith('..') || !isOnly(p.kind(range.left), INTEGER))
    return undefined;
  const last = unwrap(range.right);
  const body = node('do', statement, { body: statement.body });
  const calls = contains(
    statement.body,
    (found) => p.program.siteOf.has(found as Expression) && !p.program.calleeOf.has(found),
    isSub,
  );
  const mayMove = (found: TreeNode): boolean => {
    if (found.type !== 'variable')
      return /^(call|method|apply|step|assign|deref)$/.test(found.type) && !p.program.variableOf.has(found);
    const variable = p.program.variableOf.get(found);
    return (
      !variable ||
      variable.isReferenced ||
      variable.isExposed ||
      variable.isInTable ||
      mayChange(p, body, found) ||
      (calls &&
        variable.mentions.some(({ routine }) => routine !== p.frame.routine) &&
        (variable.writes > 0 || variable.sigil !== '$'))
    );
  };
  const [op, bound] = upperBound(p, last);
  const first = p.value(range.left);
  if (!contains(last, mayMove) && isOnly(p.kind(last), NUMBER))
    return `for (let ${name} = ${first}; ${name} ${op} ${bound}; ${name}++)`;
  const end = p.uniqueName('end');
  return `for (let ${name} = ${first}, ${end} = ${bound}; ${name} ${op} ${end}; ${name}++)`;
}

export function foreach(p: Printer, statement: StatementOf<'foreach'>): string {
  const { item, list } = statement;
  const variables = flatten([undeclared(item)]).map(
    (each) => p.program.variableOf.get(each) ?? refuse(each, 'this cannot be the variable of a loop'),
  );
  const [first] = variables;
  const isChanged = variables.some(
    ({ writes, isReferenced, isExposed }) => writes || isReferenced || isExposed,
  );
  const keyword = isChanged || variables.some((each) => entered(p, each).length) ? 'let' : 'const';
  const opening = variables.flatMap((each) =>
    each.isBoxed ? `${each.outputName} = ${p.tk('ref')}(${each.outputName});` : entered(p, each),
  );
  if (variables.length > 1 || isCall(list, '<entries>', '<pairs>')) {
    const groups =
      list.type === 'call' && list.name[0] === '<'
        ? p.array(list)
        : p.call('inGroups', p.array(list), String(variables.length));
    return withBody(
      p,
      statement,
      `for (${keyword} [${variables.map(({ outputName }) => outputName).join(', ')}] of ${groups})`,
      opening,
    );
  }
  if (isCall(list, '<lines>')) {
    const source = handle(p, list.args[0]);
    if (first.shadow?.isSeen)
      return withBody(
        p,
        statement,
        `while ((${variableCode(p, first.shadow.global)} = ${source}.getline()) !== undefined)`,
      );
    return withBody(
      p,
      statement,
      `for (${keyword} ${first.outputName} of ${opening.length ? p.untyped(source) : source})`,
      opening,
    );
  }
  const counting = !isChanged && !first.shadow?.isSeen && countingHead(p, statement, first.outputName);
  if (counting) return withBody(p, statement, counting);
  const each = iteration(p, first, list);
  if (each.global)
    return withBody(
      p,
      statement,
      `for (const ${p.unusedName('_')} of ${p.call('holdingEach', each.global, each.source)})`,
    );
  // Unlike an array's methods, a loop needs no array.
  const iterable = each.source.replace(/^\[\.\.\.(\w+\.keys\(\))\]$/s, '$1');
  return withBody(
    p,
    statement,
    `for (${each.of === 'values' ? keyword : 'const'} ${each.name} of ${iterable})`,
    each.opening,
  );
}

export function doWhile(p: Printer, { body, test }: StatementOf<'doWhile'>): string {
  return labelled(p, { type: 'doWhile' }, () => `do ${braces(p.body(body))} while (${p.condition(test)});`);
}
