// Declarations and assignments: where each variable's values come from.
import {
  aggregateSigil,
  type Expression,
  flatten,
  isListTarget,
  isVariable,
  type Node,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { ANY, ARRAY, HASH, STRING, UNDEFINED } from './kind.js';
import { append, type Origin } from './model.js';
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
    if (declaration.keyword === 'our' && !standsAlone(r, whole)) r.mention(target, variable);
    if (declaration.keyword === 'our') r.alias(target.sigil + target.name, variable);
    else if (declaration.keyword === 'state') {
      Object.assign(variable, {
        isHoisted: true,
        scope: r.unit.scope,
        initial: whole.type === 'assign' ? whole.value : undefined,
      });
    } else if (standsAlone(r, whole)) variable.declaration = r.statement;
    else append(r.program.declaredAhead, r.statement, variable);
  }
}

/** What is reached through a reference comes into being when it is written to. */
export function resolveContainer(r: Resolver, container: Expression, origin: Origin): void {
  const bare = undeclared(unwrap(container));
  const variable = bare.type === 'variable' ? r.program.variableOf.get(bare) : undefined;
  variable?.origins.push(origin);
  if (variable && !('items' in origin)) variable.isIndexed = true;
  if (bare.type !== 'deref') return;
  const holder = unwrap(bare.operand);
  const made = { kind: bare.sigil === '@' ? ARRAY : HASH };
  if (holder.type === 'element' || holder.type === 'entry') resolveContainer(r, holder.container, made);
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
  if (target.type === 'element' || target.type === 'entry' || target.type === 'slice')
    resolveContainer(r, target.container, origin);
  else if (target.type === 'deref') resolveContainer(r, target, origin);
  else if (target.type === 'lastIndex') resolveContainer(r, target.container, { kind: UNDEFINED });
  else if (target.type === 'call' && target.name === 'substr' && target.args[0])
    resolveWrite(r, target.args[0], { kind: STRING });
}

/** Gives each target of a list assignment its own value, as far as the values are plainly single ones. */
function writeList(r: Resolver, { target, value }: Node<'assign'>, isDeclaring: boolean): void {
  const values = flatten([value]);
  const isSingle = (each: Expression): boolean =>
    !isListTarget(each) &&
    !['call', 'method', 'apply', 'match', 'ternary', 'logical', 'do', 'eval', 'assign', 'word'].includes(
      each.type,
    ) &&
    !(each.type === 'binary' && (each.op === '..' || each.op === 'x'));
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

/** The value has been visited. */
export function resolveAssignment(r: Resolver, assignment: Node<'assign'>): void {
  const { op, target, value } = assignment;
  const isDeclaring = target.type === 'declare';
  if (isDeclaring && !op) resolveDeclaration(r, target, assignment);
  if (op) resolveWrite(r, undeclared(target), aggregateSigil(target) ? { kind: ANY } : { value: assignment });
  else if (isListTarget(target)) writeList(r, assignment, isDeclaring);
  else resolveWrite(r, target, { value }, isDeclaring);

  const variables = flatten([undeclared(target)]).map(
    (each) => each.type === 'variable' && r.program.variableOf.get(each),
  );
  if (
    !op &&
    target.type !== 'local' &&
    r.isAtTop &&
    r.statement.type === 'expression' &&
    standsAlone(r, assignment)
  ) {
    for (const variable of variables) if (variable) variable.firstAssignment ??= r.statement;
  }
  // `my ($self, $x) = @_` in a sub that goes on to use `@_`.
  const [first] = variables;
  const opens = r.routine?.node.body.statements.find(({ type }) => type !== 'empty') === r.statement;
  if (
    opens &&
    isDeclaring &&
    first &&
    first.sigil === '$' &&
    isListTarget(target) &&
    isVariable(unwrap(value), '@_')
  ) {
    if (r.routine!.first?.sigil === '@') r.routine!.first = first;
  }
}
