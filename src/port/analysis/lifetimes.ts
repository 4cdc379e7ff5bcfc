// When each sub may first run, and so where each variable must be declared and whether it may be unset.
import { flatten, type Statement, undeclared } from '../syntax/tree.js';
import { UNDEFINED } from './kind.js';
import type { Activity, Mention, Program, Routine, Unit, Variable } from './model.js';

function findFirstRuns(program: Program, unit: Unit): void {
  const seen = new Set<Routine>();
  /** Callbacks that have been handed out. */
  const armed: Routine[] = [];
  /** The subs that let callbacks run. */
  const firers = new Set<Activity>();
  const methodsNamed = (name: string): Routine[] => [
    ...(program.methods.get(name) ?? []),
    ...program.ancestry(program.factories.get(name)).flatMap((each) => [...each.subs.values()]),
  ];

  for (const first of unit.activity.events) {
    const pending = [first];
    for (let event; (event = pending.pop());) {
      if (event.mentions) armed.push(event.mentions);
      const started = event.calls ? [event.calls] : event.method ? methodsNamed(event.method) : [];
      for (const routine of event.runsCallbacks ? armed.splice(0) : started) {
        if (seen.has(routine)) {
          if (firers.has(routine.activity) && armed.length)
            pending.push({ at: first.at, runsCallbacks: true });
          continue;
        }
        seen.add(routine);
        if (routine.scope.unit === unit) routine.liveFrom = first.at;
        const { events } = routine.activity;
        if (events.some(({ runsCallbacks }) => runsCallbacks)) firers.add(routine.activity);
        for (const inner of events.toReversed()) pending.push(inner);
      }
      // What a callback hands out may run too.
      if (event.runsCallbacks && pending.length && !pending[0].runsCallbacks) pending.unshift(event);
    }
  }
}

/** The place in its file from which a mention may be reached. */
function reachedFrom({ routine, statement }: Mention): number {
  return routine ? routine.liveFrom : statement.start;
}

function isNeededBefore(variable: Variable, statement: Statement): boolean {
  const isOwn = (mention: Mention): boolean =>
    !mention.routine && mention.statement === statement && mention.isWrite;
  return variable.mentions.some((mention) => !isOwn(mention) && reachedFrom(mention) <= statement.start);
}

/** Whether a named sub uses it from outside, and so from the top of the file in the output. */
function escapesItsBlock(variable: Variable): boolean {
  return variable.mentions.some(({ routine }) => {
    for (let each = routine; each && each !== variable.routine; each = each.outer) if (each.name) return true;
    return false;
  });
}

/** Decides where a variable is declared. */
function place(variable: Variable, program: Program): void {
  const { role, scope, declaration, firstAssignment } = variable;
  if (role === 'global') {
    const assignment = firstAssignment?.type === 'expression' ? firstAssignment.expression : undefined;
    const targets = assignment?.type === 'assign' ? flatten([undeclared(assignment.target)]) : [];
    const canDeclare = (each?: Variable): boolean =>
      each?.role === 'global' &&
      each.firstAssignment === firstAssignment &&
      !each.isShared &&
      !isNeededBefore(each, firstAssignment!);
    if (targets.length && targets.every((target) => canDeclare(program.variableOf.get(target)))) {
      variable.declaration = firstAssignment;
      variable.writes--;
    }
  } else if (role === 'lexical' && !variable.isHoisted) {
    const inSubs = variable.mentions.filter(({ routine }) => routine);
    variable.isHoisted = scope.parent
      ? escapesItsBlock(variable)
      : declaration !== undefined && inSubs.some((mention) => reachedFrom(mention) <= declaration.start);
    if (variable.isHoisted) variable.scope = scope.unit.scope;
  }
}

function checkReads(variable: Variable): void {
  const { firstAssignment, role, sigil, scope } = variable;
  if (sigil !== '$' || (role !== 'lexical' && role !== 'global') || variable.initial) return;
  const isSet = (mention: Mention): boolean =>
    mention.isWrite ||
    mention.isAfterWrite ||
    (firstAssignment !== undefined &&
      mention.unit === scope.unit &&
      reachedFrom(mention) > firstAssignment.start);
  variable.mayBeUnset = !variable.mentions.every(isSet);
  if (variable.mayBeUnset) variable.origins.push({ kind: UNDEFINED });
}

/** A sub that is called from a loop sees the loop's variable, if that is a package variable. */
function checkShadow(variable: Variable): void {
  const { global, calls } = variable.shadows!;
  const readers = new Set(
    global.mentions.filter((each) => !each.isWrite && !each.isAfterWrite).map(({ routine }) => routine),
  );
  readers.delete(undefined);
  if (!readers.size) return;
  for (const routine of calls) {
    for (const event of routine.activity.events) if (event.calls) calls.add(event.calls);
    if (!readers.has(routine)) continue;
    variable.shadows!.isSeen = true;
    global.origins.push(...variable.origins);
    global.mentionedIn.add(variable.scope);
    global.writes++;
    return;
  }
}

export function findLifetimes(program: Program): void {
  for (const unit of program.units) findFirstRuns(program, unit);
  for (const variable of program.variables) if (variable.shadows) checkShadow(variable);
  for (const variable of program.variables) {
    place(variable, program);
    checkReads(variable);
  }
}
