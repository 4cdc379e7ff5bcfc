// Declarations and assignments: where each variable's values come from.
import {
  aggregateSigil,
  type Expression,
  flatten,
  isListTarget,
  isMember,
  isVariable,
  type Node,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { words } from '../syntax/vocabulary.js';
import { ANY, ARRAY, HASH, STRING, UNDEFINED } from './kind.js';
import { append, type Origin, type Variable } from './model.js';
import type { Resolver } from './scopes.js';

/** Whether an expression is a whole statement, or the first part of a `for`. */
function standsAlone({ statement, uncertainty }: Resolver, expression: Expression): boolean {
  const whole =
    statement.type === 'expression' ? statement.expression : statement.type === 'loop' && statement.init;
  return whole === expression && !uncertainty;
}

/** @param whole The declaration with its assignment, if it has one. */
export function resolveDeclaration(
  r: Resolver,
  declaration: Node<'declare'>,
  whole: Expression = declaration,
): void {
  for (const target of flatten([declaration.target])) {
    if (target.type !== 'variable') continue;
    const variable =
      declaration.keyword === 'our' ? r.global(target.sigil, target.name) : r.declare(target, 'lexical');
    r.program.variableOf.set(target, variable);
    if (declaration.keyword === 'our') {
      if (!standsAlone(r, whole)) r.mention(target, variable);
      r.alias(target.sigil + target.name, variable);
    } else if (declaration.keyword === 'state') {
      variable.isHoisted = true;
      variable.scope = r.unit.scope;
      variable.initial = whole.type === 'assign' ? whole.value : undefined;
    } else if (standsAlone(r, whole)) variable.declaration = r.statement;
    else append(r.program.declaredAhead, r.statement, variable);
  }
}

/** What is reached through a reference comes into being when it is written to. */
export function resolveContainer(r: Resolver, container: Expression, origin: Origin): void {
  const bare = undeclared(unwrap(container));
  const variable = bare.type === 'variable' ? r.program.variableOf.get(bare) : undefined;
  variable?.origins.push(origin);
  if (variable && !('items' in origin)) variable.mayHaveGaps = true;
  if (bare.type !== 'deref') return;
  const holder = unwrap(bare.operand);
  const made = { kind: bare.sigil === '@' ? ARRAY : HASH };
  if (isMember(holder)) resolveContainer(r, holder.container, made);
  else if (holder.type === 'variable' && r.program.variableOf.get(holder)?.role !== 'parameter')
    resolveContainer(r, holder, made);
}

export function resolveWrite(r: Resolver, written: Expression, origin: Origin, isDeclaring = false): void {
  const target = unwrap(written);
  const { variableOf } = r.program;
  if (target.type === 'list')
    return target.items.forEach((item) => resolveWrite(r, item, origin, isDeclaring));
  if (target.type === 'local') return resolveWrite(r, target.target, origin);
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
    if (!variable) return void r.program.specials.add(`${target.sigil}${target.name}=`);
    r.mention(target, variable, true);
    r.markAssigned(variable);
    variable.origins.push(origin);
    if (!isDeclaring || variable.declaration !== r.statement) variable.writes++;
    return;
  }
  if (!r.resolved.has(target)) r.visit(target, 'scalar');
  if (isMember(target) || target.type === 'slice') resolveContainer(r, target.container, origin);
  else if (target.type === 'deref') resolveContainer(r, target, origin);
  else if (target.type === 'lastIndex') resolveContainer(r, target.container, { kind: UNDEFINED });
  else if (target.type === 'call' && target.name === 'substr' && target.args[0])
    resolveWrite(r, target.args[0], { kind: STRING });
}

const MAY_BE_LISTS = words('call method apply match ternary logical do eval assign word');

/** Whether it is one value in list context, whatever the subs turn out to return. */
function isSingle(e: Expression): boolean {
  if (e.type === 'binary') return e.op !== '..' && e.op !== 'x';
  return !isListTarget(e) && !MAY_BE_LISTS.has(e.type);
}

/** Gives each target of a list assignment its own value, as far as the values are plainly single ones. */
function writeList(r: Resolver, { target, value }: Node<'assign'>, isDeclaring: boolean): void {
  const values = flatten([value]);
  let isAligned = true;
  for (const [at, each] of flatten([undeclared(target)]).entries()) {
    isAligned &&= !isListTarget(each) && at < values.length && isSingle(values[at]);
    const origin: Origin = isAligned
      ? { value: values[at] }
      : { items: value, step: !at && aggregateSigil(each) === '%' ? 2 : undefined };
    resolveWrite(r, each, origin, isDeclaring);
    const bare = undeclared(each);
    if (!isAligned && !aggregateSigil(each))
      r.program.variableOf.get(bare)?.origins.push({ kind: UNDEFINED });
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
  if (op) resolveWrite(r, undeclared(target), aggregateSigil(target) ? { kind: ANY } : { value: assignment });
  else if (isListTarget(target)) writeList(r, assignment, isDeclaring);
  else resolveWrite(r, target, { value }, isDeclaring);

  const variables = flatten([undeclared(target)]).map((each) =>
    each.type === 'variable' ? r.program.variableOf.get(each) : undefined,
  );
  const isCertain = r.isAtTop && r.statement.type === 'expression' && standsAlone(r, assignment);
  if (isCertain && !op && target.type !== 'local')
    for (const variable of variables) if (variable) variable.firstAssignment ??= r.statement;
  if (isDeclaring && isListTarget(target) && isVariable(unwrap(value), '@_'))
    noteFirstArgument(r, variables[0]);
}
