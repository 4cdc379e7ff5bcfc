// Whether JavaScript's `import` runs the files as Perl would. Those for which it does not are run by `require`.
import {
  type Block,
  contains,
  isCall,
  isSub,
  type Statement,
  type TreeNode,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import type { CallGraph } from './call-graph.js';
import { type Caller, type Named, Unit } from './model.js';
import type { Program } from './program.js';

function isInert(program: Program, { statements }: Block, unit: Unit): boolean {
  const acts = (found: TreeNode): boolean => {
    const variable = program.variableOf.get(found);
    if (found.type === 'variable')
      return (
        !variable ||
        variable.scope.unit !== unit ||
        (variable.owner !== undefined && variable.owner.scope.unit !== unit)
      );
    if (found.type === 'call')
      return (
        !isCall(found, 'undef', 'map', 'keys', 'join', 'sprintf', 'push', '%overload', '<lib>') &&
        !(variable?.scope.unit === unit)
      );
    return /^(method|apply|typeglob|deref|eval)$/.test(found.type);
  };
  return statements.every((statement) => {
    if (statement.type === 'block')
      return statement.phase !== 'END' && isInert(program, statement.body, unit);
    return (
      program.absorbed.has(statement) ||
      !contains(statement, acts, (found) => isSub(found) || isCall(found as TreeNode, '<lib>'))
    );
  });
}

/** The files that each one's output imports: those that it loads, and then those that it takes names from. */
export function importsOf(program: Program): Map<Unit, Set<Unit>> {
  const imports = new Map(
    program.units.map((unit) => [unit, new Set([...[...unit.uses.values()].flat(), ...unit.requires])]),
  );
  const constants = [...program.packages.values()].flatMap((each) => [...each.constants.values()]);
  const all: Named[] = [...program.routines.values(), ...program.classes, ...constants];
  for (const heir of program.classes) {
    const parent = program.packages.get(heir.parents[0]);
    if (parent?.isDefined && !heir.inheritsLate) parent.mentionedIn.add(heir.scope);
  }
  for (const { scope, mentionedIn } of all)
    for (const { unit } of mentionedIn) imports.get(unit)!.add(scope.unit);
  for (const [unit, others] of imports) others.delete(unit);
  return imports;
}

/** Each file after those that it leads to. */
function orderFrom(
  unit: Unit,
  next: (unit: Unit) => Iterable<Unit>,
  started = new Set<Unit>(),
  order: Unit[] = [],
): Unit[] {
  if (started.has(unit)) return order;
  started.add(unit);
  for (const each of next(unit)) orderFrom(each, next, started, order);
  order.push(unit);
  return order;
}

/** Whether something that matters is done, as the file is compiled, before it loads a file that does work. */
function worksBeforeLoading(program: Program, unit: Unit): boolean {
  const touchesOnlyPath = (statement: Statement): boolean =>
    statement.type === 'expression' &&
    'args' in statement.expression &&
    /^INC$/.test(
      (unwrap(undeclared(statement.expression.args[0] ?? statement.expression)) as { name?: string }).name ??
        '',
    );
  const works = (found: TreeNode): boolean =>
    found.type === 'block'
      ? found.phase === 'BEGIN' &&
        !found.body.statements.every(
          (each) => touchesOnlyPath(each) || program.absorbed.has(each) || each.type === 'use',
        )
      : isCall(found, '%useModule') && unit.uses.size > 0;
  const leadsToWork = (first: Unit): boolean =>
    orderFrom(first, (each) => [...each.uses.values()].flat()).some(({ isInert }) => !isInert);
  const latest = Math.max(
    ...[...unit.uses].flatMap(([statement, units]) => (units.some(leadsToWork) ? statement.start : [])),
  );
  return contains(unit.script.body, (found) => found.start < latest && works(found), isSub);
}

export function settleLoadOrder(program: Program, graph: CallGraph): void {
  const [first, ...modules] = program.units;
  const imports = importsOf(program);
  const perls = orderFrom(first, (unit) => [...unit.uses.values()].flat());
  const ours = orderFrom(first, (unit) => imports.get(unit)!);
  for (const unit of modules) unit.isInert = isInert(program, unit.script.body, unit);
  const working = (order: Unit[]): Unit[] => order.filter((unit) => !unit.isInert && perls.includes(unit));
  const callsAhead = (unit: Unit): boolean => {
    const reached = new Set<Caller>([unit]);
    for (const caller of reached)
      for (const site of caller.sites)
        if (site.type !== 'mention') for (const each of graph.calleesOf(site)) reached.add(each);
    const usesAhead = (named: Named): boolean =>
      ours.indexOf(named.scope.unit) > ours.indexOf(unit) && named.mentionedIn.has(unit.scope);
    const isLoading =
      unit.sites.some(({ node }) => isCall(node, 'require', 'do', '%useModule')) && unit.requires.size > 0;
    return (
      isLoading ||
      [...reached].some((each) => !(each instanceof Unit) && ours.indexOf(each.unit) > ours.indexOf(unit)) ||
      program.classes.some(usesAhead)
    );
  };
  const isFaithful =
    working(perls).every((unit, at) => working(ours)[at] === unit && (unit === first || !callsAhead(unit))) &&
    !perls.some((unit) => worksBeforeLoading(program, unit));
  for (const unit of modules) unit.isDeferred = !unit.isInert && !(isFaithful && perls.includes(unit));
  // To load such a file is work too, and must wait until all the files have been imported.
  const loadsDeferred = (unit: Unit): boolean =>
    unit.isInert && [...unit.uses.values()].flat().some(({ isDeferred }) => isDeferred);
  for (let unit; (unit = modules.find(loadsDeferred));) [unit.isInert, unit.isDeferred] = [false, true];
  // A class cannot extend one whose file has not run yet.
  for (const heir of program.classes) {
    const parent = program.packages.get(heir.parents[0]);
    heir.inheritsLate ||=
      heir.parents.length > 1 ||
      (parent?.isDefined === true && ours.indexOf(parent.scope.unit) > ours.indexOf(heir.scope.unit));
  }
  program.imports = imports;
}
