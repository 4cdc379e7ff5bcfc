// When each sub may first run, and so where each variable must be declared and whether it may be unset.
import { UNDEFINED } from '../../perl/value-kinds.js';
import { flatten, undeclared } from '../syntax/syntax-tree.js';
import type { CallGraph } from './call-graph.js';
import { type Caller, type Mention, Routine, type Unit, type Variable } from './model.js';
import type { Program } from './program.js';

/** @param firers What may run subs that it does not name. */
function findFirstRuns(program: Program, graph: CallGraph, unit: Unit, firers: Set<Caller>): void {
  const seen = new Set<Caller>([unit]);
  /** The subs that have been handed out, or that can be found by name. */
  const armed = [...program.routines.values()].filter(
    (each) => each.unit === unit && each.name && (each.isInTable || program.isFoundByName(each)),
  );
  const run = (starts: Caller[], fires: boolean, time: number): void => {
    for (const pending = starts; pending.length || (fires && armed.length);) {
      const caller = pending.pop() ?? armed.pop()!;
      fires ||= firers.has(caller);
      if (seen.has(caller)) continue;
      seen.add(caller);
      if (caller instanceof Routine && caller.unit === unit) caller.liveFrom = time;
      for (const site of caller.sites) {
        if (site.type === 'mention')
          (site.targets[0].escapes === 'asked' ? pending : armed).push(site.targets[0]);
        else pending.push(...graph.calleesOf(site));
      }
    }
  };
  if (unit.uses.size)
    run(
      [...unit.uses.values()].flat().filter((each) => each.isDeferred),
      false,
      -Infinity,
    );
  for (const site of unit.sites.toSorted((a, b) => a.time - b.time)) {
    const isHandedOut = site.type === 'mention' && site.targets[0].escapes !== 'asked';
    if (isHandedOut) armed.push(site.targets[0]);
    else run([...graph.calleesOf(site)], graph.isBlind(site), site.time);
  }
}

/** The first time, in the course of its file, at which a mention may be reached. */
function reachedFrom({ routine, time }: Mention): number {
  return routine ? routine.liveFrom : time;
}

/** Whether a named sub uses it from outside, and so from the top of the file in the output. */
function escapesItsBlock(variable: Variable): boolean {
  return variable.mentions.some(({ routine }) => {
    for (let each = routine; each && each !== variable.routine; each = each.outer) if (each.name) return true;
    return false;
  });
}

function placeGlobal(variable: Variable, program: Program): void {
  const { firstAssignment: first } = variable;
  const assignment = first?.statement.type === 'expression' ? first.statement.expression : undefined;
  const targets = assignment?.type === 'assign' ? flatten([undeclared(assignment.target)]) : [];
  const canDeclare = (each?: Variable): boolean =>
    each?.role === 'global' &&
    each.firstAssignment?.statement === first!.statement &&
    !each.isInTable &&
    each.mentions.every(
      (mention) => reachedFrom(mention) > first!.time || (!mention.routine && targets.includes(mention.node)),
    );
  const isOwn = (target: (typeof targets)[number]): boolean =>
    target.type === 'variable' && canDeclare(program.variableOf.get(target));
  if (targets.length && targets.every(isOwn) && !variable.scope.unit.isDeferred) {
    variable.declaration = first!.statement;
    variable.writes--;
  }
}

function placeLexical(variable: Variable, program: Program): void {
  const { scope, time = Infinity, routine, mentions } = variable;
  const isEarlier = (mention: Mention): boolean =>
    mention.routine ? reachedFrom(mention) <= time : mention.time < time;
  const isInEarlyCode = mentions.some(
    (mention) => mention.time < 0 && !mention.routine && mention.time !== mentions[0].time,
  );
  const isMovedUp = mentions.some((mention) => mention.time < 0) && time >= 0;
  variable.isHoisted =
    scope.parent || variable.isOfLoop
      ? escapesItsBlock(variable) || isInEarlyCode
      : scope.unit.isDeferred || isMovedUp || program.features.has('goto') || mentions.some(isEarlier);
  if (!variable.isHoisted) return;
  variable.mentionedIn.add(scope);
  variable.scope = scope.unit.scope;
  const mayRunAgain =
    routine && (routine.callers.length > 1 || routine.escapes || routine.callers[0]?.routine);
  if (mayRunAgain && escapesItsBlock(variable)) {
    const reason = `a named sub inside ${routine.name || 'a sub'} shares ${variable.sigil}${variable.name}: Perl keeps the one from the first call, and this keeps the latest`;
    scope.unit.remark('todo', variable.declaration ?? routine.node, reason);
  }
}

function checkReads(variable: Variable): void {
  const { firstAssignment, role, sigil, scope, isHoisted } = variable;
  if (sigil !== '$' || (role !== 'lexical' && role !== 'global') || variable.state?.initial) return;
  const isSet = (mention: Mention): boolean =>
    !mention.demand ||
    (mention.isAfterWrite && !(isHoisted && mention.time < 0)) ||
    (firstAssignment !== undefined &&
      mention.unit === scope.unit &&
      reachedFrom(mention) > firstAssignment.time);
  variable.mayBeUnset = !variable.mentions.every(isSet);
  if (variable.mayBeUnset) variable.origins.push({ kind: UNDEFINED });
}

export function findLifetimes(program: Program, graph: CallGraph): void {
  const firers = graph.walkBack(
    graph.blindSites.map(({ routine, unit }) => routine ?? unit),
    () => true,
    false,
  );
  for (const unit of program.units)
    if (unit.sites.length || unit.uses.size) findFirstRuns(program, graph, unit, firers);
  for (const variable of program.variables) {
    if (variable.role === 'global') placeGlobal(variable, program);
    else if (variable.role === 'lexical' && !variable.isHoisted && !variable.state)
      placeLexical(variable, program);
    checkReads(variable);
  }
}
