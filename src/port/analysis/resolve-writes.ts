// Declarations and assignments: where each variable's values come from.
import { ANY, ARRAY, HASH, STRING, UNDEFINED } from '../../perl/value-kinds.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isMember,
  isSub,
  isVariable,
  literalText,
  type Node,
  undeclared,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import { words } from '../syntax/vocabulary.js';
import { append, type Origin, type Variable } from './model.js';
import type { Resolver } from './scopes.js';
import { specialName } from './special-variables.js';

/** Whether an expression is a whole statement, or the first part of a `for`. */
function standsAlone({ statement, uncertainty }: Resolver, expression: Expression): boolean {
  const whole =
    statement.type === 'expression' ? statement.expression : statement.type === 'loop' && statement.init;
  return whole === expression && !uncertainty;
}

function placeDeclaration(r: Resolver, variable: Variable, whole: Expression): void {
  variable.isOfLoop = r.statement.type === 'loop';
  if (r.names === r.unit.scope) variable.time = r.time;
  if (standsAlone(r, whole)) variable.declaration = r.statement;
  else append(r.program.declaredAhead, r.statement, variable);
}

/** @param whole The declaration with its assignment, if it has one. */
export function resolveDeclaration(
  r: Resolver,
  declaration: Node<'declare'>,
  whole: Expression = declaration,
): void {
  for (const target of flatten([declaration.target])) {
    if (target.type !== 'variable') continue;
    const isOurs = declaration.keyword === 'our';
    const variable = isOurs ? r.global(target.sigil, target.name) : r.declare(target, 'lexical');
    r.program.variableOf.set(target, variable);
    if (isOurs) {
      r.scope.variables.set(target.sigil + target.name, variable);
      if (!standsAlone(r, whole) || r.routine) r.mention(target, r.find(target)!, 'any');
    } else if (declaration.keyword === 'state') {
      variable.state = { initial: whole.type === 'assign' ? whole.value : undefined };
      if (r.routine && !r.routine.name) r.routine.states.push(variable);
      else Object.assign(variable, { isHoisted: true, scope: r.unit.scope });
    } else placeDeclaration(r, variable, whole);
  }
}

/** @param whole The `local` with its assignment, if it has one. */
export function resolveLocal(
  r: Resolver,
  { target }: Node<'local'>,
  whole: Expression,
  origin: Origin,
): void {
  const bare = undeclared(target);
  if (bare !== target)
    resolveDeclaration(
      r,
      target as Node<'declare'>,
      r.statement.type === 'expression' ? r.statement.expression : whole,
    );
  const targets = flatten([bare]);
  const globals = targets.map((each) => (each.type === 'variable' ? r.named(each) : undefined));
  const isPlain =
    standsAlone(r, whole) &&
    r.statement.type === 'expression' &&
    r.names !== r.unit.scope &&
    globals.every((each) => each?.role === 'global');
  if (!isPlain) {
    for (const each of targets) {
      resolveWrite(r, each, { kind: ANY });
      // The member is put back in the array or hash that it was saved from.
      const whole = 'container' in each ? r.program.variableOf.get(each.container) : undefined;
      if (whole && whole.sigil !== '$') whole.isReferenced = true;
    }
    return;
  }
  for (const [at, each] of targets.entries()) {
    const variable = r.shadow(globals[at]!, 'localizes', 'lexical');
    r.program.variableOf.set(each, variable);
    variable.declaration = r.statement;
  }
  if (whole.type === 'assign' && !isListTarget(target)) resolveWrite(r, bare, origin, true);
}

/** The variable that a chain of subscripts starts from. */
export function rootOf(r: Pick<Resolver, 'program'>, expression: Expression): Variable | undefined {
  const e = undeclared(unwrap(expression));
  if ('container' in e) return rootOf(r, e.container);
  return e.type === 'deref' ? rootOf(r, e.operand) : r.program.variableOf.get(e);
}

/** What is reached through a reference comes into being when it is written to. */
export function resolveContainer(r: Resolver, container: Expression, origin: Origin): void {
  const bare = undeclared(unwrap(container));
  const variable = bare.type === 'variable' ? r.program.variableOf.get(bare) : undefined;
  const value = 'value' in origin ? origin.value : 'items' in origin ? origin.items : undefined;
  variable?.origins.push(origin);
  if (variable && !('items' in origin)) variable.mayHaveGaps = true;
  if (bare.type !== 'deref') return;
  if (value) r.program.stores.push({ root: rootOf(r, bare), value, statement: r.statement, unit: r.unit });
  const holder = unwrap(bare.operand);
  const made = { kind: bare.sigil === '@' ? ARRAY : bare.sigil === '%' ? HASH : ANY };
  if (isMember(holder)) resolveContainer(r, holder.container, made);
  const target =
    holder.type === 'variable' && bare.sigil !== '$' ? r.program.variableOf.get(holder) : undefined;
  target?.origins.push(made);
  if (target && !r.uncertainty && !('kind' in origin && origin.kind === ANY)) r.scope.made.add(target);
}

export function resolveWrite(r: Resolver, written: Expression, origin: Origin, isDeclaring = false): void {
  const target = unwrap(written);
  const { variableOf, mentionOf } = r.program;
  if (target.type === 'list')
    return target.items.forEach((item) => resolveWrite(r, item, origin, isDeclaring));
  if (target.type === 'local') return resolveWrite(r, target.target, origin);
  if (target.type === 'assign' && !isResolved(r, target)) r.visit(target, 'scalar');
  if (target.type === 'assign' || target.type === 'step')
    return resolveWrite(r, undeclared(target.type === 'step' ? target.operand : target.target), origin);
  if (target.type === 'declare') {
    if (!flatten([target.target]).some((each) => variableOf.has(each))) resolveDeclaration(r, target);
    return resolveWrite(r, target.target, origin, isDeclaring);
  }
  if (target.type === 'ternary') {
    r.visit(target.test, 'scalar');
    return r.perhaps(() => [target.then, target.otherwise].forEach((each) => resolveWrite(r, each, origin)));
  }
  if (target.type === 'variable') {
    const variable = variableOf.get(target) ?? r.find(target);
    if (!variable) return void r.program.features.add(`${specialName(target)}=`);
    const read = mentionOf.get(target);
    r.mention(target, variable);
    if (read) mentionOf.set(target, read);
    r.markAssigned(variable);
    variable.origins.push(origin);
    if (!isDeclaring || variable.declaration !== r.statement) variable.writes++;
    return;
  }
  if (!isResolved(r, target)) r.visit(target, 'scalar', isMember(target) ? 'object' : 'any');
  const value = 'value' in origin ? origin.value : undefined;
  if (target.type === 'typeglob' || (target.type === 'deref' && target.sigil === '*')) {
    const operand =
      target.type === 'typeglob'
        ? { ...target, type: 'string' as const, value: target.name }
        : target.operand;
    r.program.symbolicUses.push({
      node: target,
      operand,
      sigil: '*',
      pragmas: r.pragmas,
      assigned: value ?? target,
    });
  } else if (isMember(target) || target.type === 'slice') {
    const key = target.type === 'entry' ? literalText(target.key) : undefined;
    if (key !== undefined && value)
      r.program.stores.push({ key, value, statement: r.statement, unit: r.unit });
    resolveContainer(r, target.container, origin);
  } else if (target.type === 'deref') resolveContainer(r, target, origin);
  else if (target.type === 'lastIndex') resolveContainer(r, target.container, { kind: UNDEFINED });
  else if (isCall(target, 'substr', 'vec') && target.args[0])
    resolveWrite(r, target.args[0], { kind: STRING });
}

/** Whether it has been visited, as in `$h{f()} += 1`, which both reads and writes. */
function isResolved({ program }: Resolver, e: Expression): boolean {
  const isKnown = program.walkedTargets.has(e);
  program.walkedTargets.add(e);
  let isMentioned = false;
  walk(
    e,
    (found) =>
      (isMentioned ||=
        program.variableOf.has(found) ||
        program.siteOf.has(found as Expression) ||
        (found.type === 'sub' && program.routines.get(found)!.results.length > 0)),
  );
  return isKnown || isMentioned;
}

/** Says that something out of sight may write to each place of a list, through an alias. */
export function exposePlaces(r: Resolver, list: Expression, isKept = false): void {
  for (const written of flatten([list])) {
    const e = undeclared(written.type === 'assign' ? written.target : written);
    const variable = e.type === 'variable' ? r.program.variableOf.get(e) : undefined;
    if (variable?.sigil === '$' && variable.role !== 'match') {
      variable.origins.push({ kind: ANY });
      variable[isKept ? 'isReferenced' : 'isExposed'] = true;
    } else if (e.type === 'ternary')
      exposePlaces(r, { ...e, type: 'list', items: [e.then, e.otherwise] }, isKept);
    else if (isCall(e, 'values', 'grep', 'reverse', 'sort'))
      exposePlaces(r, { ...e, type: 'list', items: e.args }, isKept);
    else if (!(e.type === 'slice' && e.of === 'list'))
      resolveContainer(r, 'container' in e ? e.container : e, { kind: ANY });
  }
}

/** Declares the variables of a loop or a block, in the scope that has just been entered. */
export function declareItems(r: Resolver, item: Expression, list: Expression | undefined): Variable[] {
  const { variableOf, calleeOf } = r.program;
  // In JavaScript, a loop's variable hides its namesake even in the list that it runs over.
  if (list)
    walk(list, (found) => (variableOf.get(found) ?? calleeOf.get(found))?.mentionedIn.add(r.names), isSub);
  const targets = flatten([undeclared(item)]).filter((target) => target.type === 'variable');
  return targets.map((target) => {
    const isOwn = item.type === 'declare' && item.keyword !== 'our';
    if (item.type === 'declare' && !isOwn)
      r.scope.variables.set(`$${target.name}`, r.global('$', target.name));
    const outer = isOwn ? undefined : r.named(target);
    const variable =
      outer?.role === 'global'
        ? r.shadow(outer, isCall(list, '<lines>') ? 'assigns' : 'aliases', 'item')
        : r.declare(target, 'item');
    variable.origins.push(list && targets.length === 1 ? { items: list } : { kind: ANY });
    variableOf.set(target, variable);
    if (variable.shadow && list)
      r.program.listOf.set(variable, { list, expose: () => exposePlaces(r, list) });
    if (variable.shadow?.how === 'assigns') {
      for (let scope = r.scope.inSameSub; scope; scope = scope.inSameSub) {
        const hidden = scope.shadows.get(outer!)?.shadow;
        if (!hidden || hidden.how === 'localizes') {
          if (hidden) break;
          continue;
        }
        hidden.isSeen = variable.shadow.isSeen = true;
      }
    }
    return variable;
  });
}

/** A change to a loop's variable is a change to what it runs over. */
export function noteItemsChanged(r: Resolver, items: Variable[], list: Expression): void {
  const changed = items.find(({ writes, isReferenced, isExposed }) => writes || isReferenced || isExposed);
  if (!changed || (list.type === 'call' && list.name[0] === '<')) return;
  exposePlaces(r, list, changed.isReferenced);
}

/** Gives a variable somewhere to keep the position of `//g`. */
export function needCursor(r: Resolver, subject: Expression): void {
  const variable = r.program.variableOf.get(unwrap(subject));
  if (!variable || variable.role === 'match' || unwrap(subject).type !== 'variable') return;
  const name = variable.name === '_' ? 'item' : variable.name;
  variable.cursor ??= r.create('$', `${name}Cursor`, 'cursor', r.unit.scope);
  variable.cursor.mentionedIn.add(r.names);
}

const MAY_BE_LISTS = words('call method apply match ternary logical do eval assign word');

/** Whether it is one value in list context, whatever the subs turn out to return. */
function isSingle(e: Expression): boolean {
  if (e.type === 'binary') return e.op[0] + e.op[1] !== '..' && e.op !== 'x';
  return !isListTarget(e) && !MAY_BE_LISTS.has(e.type) && !(e.type === 'ref' && e.operand.type === 'list');
}

/** Gives each target of a list assignment its own value, as far as the values are plainly single ones. */
function writeList(r: Resolver, { target, value }: Node<'assign'>, isDeclaring: boolean): void {
  const values = flatten([value]);
  let isAligned = true;
  for (const [at, each] of flatten([undeclared(undeclared(target))]).entries()) {
    isAligned &&= !isListTarget(each) && at < values.length && isSingle(values[at]);
    const origin: Origin = isAligned
      ? { value: values[at] }
      : { items: value, step: !at && aggregateSigil(each) === '%' ? 2 : undefined };
    resolveWrite(r, each, origin, isDeclaring);
    const bare = undeclared(each);
    if (!isAligned && aggregateSigil(each) !== '@' && !origin['step' as keyof Origin])
      resolveContainer(r, isMember(bare) ? bare.container : bare, { kind: UNDEFINED });
  }
}

/** `my ($self, $x) = @_` at the start of a sub that goes on to use `@_`. */
function noteFirstArgument({ routine, statement }: Resolver, first: Variable | undefined): void {
  if (routine?.first?.sigil !== '@' || first?.sigil !== '$') return;
  if (statement === routine.node.body.statements.find(({ type }) => type !== 'empty')) routine.first = first;
}

/** The value has been visited. */
export function resolveAssignment(r: Resolver, assignment: Node<'assign'>): void {
  const { op, target, value } = assignment;
  const isDeclaring = target.type === 'declare';
  if (isDeclaring && !op) resolveDeclaration(r, target, assignment);
  if (target.type === 'local' && !op) {
    const bare = flatten([undeclared(target.target)]);
    const isGlobs =
      bare.length === 1 &&
      (bare[0].type === 'typeglob' || (bare[0].type === 'deref' && bare[0].sigil === '*'));
    if (isGlobs) return resolveWrite(r, bare[0], { value });
    resolveLocal(r, target, assignment, { value });
    const isShadowed = bare.some((each) => r.program.variableOf.get(each)?.declaration === r.statement);
    if (isListTarget(target.target) && isShadowed) writeList(r, assignment, true);
    else if (!isShadowed) for (const each of bare) rootOf(r, each)?.origins.push({ items: value });
    return;
  }
  if (op) resolveWrite(r, undeclared(target), aggregateSigil(target) ? { kind: ANY } : { value: assignment });
  else if (isListTarget(target)) writeList(r, assignment, isDeclaring);
  else resolveWrite(r, target, { value }, isDeclaring);

  const variables = flatten([undeclared(target)]).map((each) =>
    each.type === 'variable' ? r.program.variableOf.get(each) : undefined,
  );
  if (!op && r.isAtTop && r.statement.type === 'expression' && standsAlone(r, assignment))
    for (const variable of variables)
      if (variable) variable.firstAssignment ??= { statement: r.statement, time: r.time };
  if (isDeclaring && isListTarget(target) && isVariable(unwrap(value), '@_'))
    noteFirstArgument(r, variables[0]);
}
