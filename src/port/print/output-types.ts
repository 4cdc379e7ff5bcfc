// What the compiler makes of the output. It is told no more than it can check, so that a port compiles.
import {
  ANY,
  ARRAY,
  BOOLEAN,
  CODE,
  HANDLE,
  HASH,
  isOnly,
  isSimpleKind,
  NUMBER,
  REGEX,
  SCALAR_REFERENCE,
  STRING,
  UNDEFINED,
  WIDGET,
} from '../../perl/value-kinds.js';
import type { Variable } from '../analysis/model.js';
import { type Expression, isCall, isMember, undeclared, unwrap } from '../syntax/syntax-tree.js';
import type { Shape } from '../toolkit/api.js';
import type { Printer } from './printer.js';

/** The one value that a variable is ever given, if its declaration gives it. */
function onlyValue({
  writes,
  isExposed,
  origins,
  declaration,
  isHoisted,
  coercion,
}: Variable): Expression | undefined {
  const values = origins.flatMap((origin) =>
    'kind' in origin ? [] : 'value' in origin ? origin.value : origin.items,
  );
  return !writes && !isExposed && declaration && !isHoisted && !coercion && values.length === 1
    ? values[0]
    : undefined;
}

/** The type that a variable is declared with. It is empty if the compiler is left to work it out. */
export function declaredType(p: Printer, variable: Variable): '' | 'Scalar' | 'Scalar[]' | 'Hash' {
  const { sigil, kind, role } = variable;
  if (sigil !== '$') return sigil === '@' ? 'Scalar[]' : 'Hash';
  if (
    role === 'handle' ||
    role === 'cursor' ||
    (isSimpleKind(kind) && !p.program.comparedVariables.has(variable))
  )
    return '';
  const value = onlyValue(variable);
  if (
    value &&
    (isUntyped(p, value) || (isOnly(kind, WIDGET) && isTypedWidget(p, value)) || isOnly(kind, REGEX))
  )
    return '';
  return (kind & ANY) === HASH ? 'Hash' : (kind & ANY) === ARRAY ? 'Scalar[]' : 'Scalar';
}

/** Whether the compiler takes it as `any`. */
export function isUntyped(p: Printer, expression: Expression): boolean {
  const e = undeclared(unwrap(expression));
  const found = p.program.variableOf.get(e);
  if (p.stored.has(e) || isMember(e) || (e.type === 'deref' && e.sigil === '$')) return true;
  if (found && (e.type === 'variable' || e.type === 'call') && found.sigil === '$') {
    if (found.role === 'self') return false;
    const isLoose =
      /^(parameter|match|outer)$/.test(found.role) ||
      found.isBoxed ||
      (found.isInTable && found.role === 'global') ||
      p.aliases.has(found);
    if (isLoose || found.role === 'item') return isLoose || !isSimpleKind(found.kind);
    const value = onlyValue(found);
    return (
      declaredType(p, found) === 'Scalar' ||
      (value ? isUntyped(p, value) : found.isHoisted || !found.declaration)
    );
  }
  if (e.type === 'logical' || e.type === 'ternary')
    return (e.type === 'logical' ? [e.left, e.right] : [e.then, e.otherwise]).some((each) =>
      isUntyped(p, each),
    );
  if (e.type === 'apply' || e.type === 'eval' || isCall(e, 'shift', 'pop', 'delete', 'substr', 'bless'))
    return true;
  if (e.type !== 'call' && e.type !== 'method') return false;
  const shape = p.shapes.shapeOf(e);
  const routines = p.shapes.routinesOf(e);
  if (
    e.type === 'method' &&
    isUntyped(p, e.invocant) &&
    !/^(list|marked)$/.test(shape ?? '') &&
    !isSimpleKind(p.kind(e))
  )
    return true;
  return (
    shape === 'marked' ||
    p.shapes.isBlind(e) ||
    (routines.length > 0 && shape !== 'list' && routines.every(({ form }) => form !== 'constructor'))
  );
}

/** Whether the compiler knows the class of this widget, and so checks the calls of its methods. */
export function isTypedWidget(p: Printer, expression: Expression): boolean {
  const e = unwrap(expression);
  const className = p.dispatch.classOf(e);
  if (!className || isUntyped(p, e) || p.program.packages.get(className)?.isClass) return false;
  if (e.type === 'method')
    return (
      !p.castCalls.has(e) &&
      (p.dispatch.classNamedBy(e.invocant) !== undefined || isTypedWidget(p, e.invocant))
    );
  return e.type === 'variable' || e.type === 'call';
}

/** Its value, as something that may be subscripted or have any method called. */
export function loosened(p: Printer, expression: Expression): string {
  const e = undeclared(unwrap(expression));
  const code = p.value(expression);
  const found = e.type === 'variable' ? p.program.variableOf.get(e) : undefined;
  const isOwnClass = found?.role === 'self' && code === 'this';
  const isContainer =
    (found && /^(Hash|Scalar\[\])$/.test(declaredType(p, found))) ||
    e.type === 'array' ||
    (e.type === 'ref' && isOnly(p.kind(e), ARRAY | HASH));
  return isOwnClass || isContainer || isUntyped(p, e) ? code : p.untyped(code);
}

function fitsCallback(p: Printer, e: Expression): boolean {
  const routine = p.program.calleeOf.get(e.type === 'array' && e.items[0] ? unwrap(e.items[0]) : e);
  const given = e.type === 'array' ? e.items.slice(1) : [];
  const parameters = routine?.node.signature ?? [];
  return (
    routine !== undefined &&
    !routine.isReplaceable &&
    !routine.isComparator &&
    !given.some((each) => p.shapes.isList(each)) &&
    (given.length <= parameters.length || (parameters.at(-1)?.target.sigil ?? '$') !== '$')
  );
}

/** Whether the compiler lets it be passed where the toolkit wants this. */
export function fits(p: Printer, expression: Expression, { kind, words }: Shape): boolean {
  const e = unwrap(expression);
  const own = p.kind(e) & ANY;
  if (isUntyped(p, e) || (kind & ANY) === ANY) return true;
  if ((e.type === 'string' || e.type === 'number') && words?.includes(e.value as string | number))
    return true;
  if (e.type === 'ternary') return fits(p, e.then, { kind, words }) && fits(p, e.otherwise, { kind, words });
  if (own === CODE || (e.type === 'array' && kind & CODE)) return (kind & CODE) !== 0 && fitsCallback(p, e);
  if (own === SCALAR_REFERENCE) return e.type === 'ref';
  if (own === WIDGET) return (kind & WIDGET) !== 0 && isTypedWidget(p, e);
  if (e.type === 'call' && e.name === 'undef') return (kind & UNDEFINED) !== 0;
  if (own === HANDLE || e.type === 'method') return false;
  return [NUMBER, STRING, BOOLEAN].some((simple) => isOnly(own, simple) && (kind & simple) === simple);
}
