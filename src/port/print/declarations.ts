// `const` and `let`, with a type where the compiler would take one that is too narrow.
import { ANY, ARRAY, CODE, HASH, isOnly, isSimpleKind, OBJECT, REGEX, WIDGET } from '../analysis/kind.js';
import type { Variable } from '../analysis/model.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  type Statement,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { valuesFor, wholeValue } from './assignments.js';
import { call } from './code.js';
import type { Printer } from './printer.js';

/** Whether the compiler takes it as `any` already. */
export function isUntyped(p: Printer, expression: Expression): boolean {
  const e = unwrap(expression);
  const found = p.program.variableOf.get(e);
  if (e.type === 'variable')
    return found !== undefined && (found.role === 'parameter' || found.isBoxed || found.kind === ANY);
  if (e.type === 'method' && (isUntyped(p, e.invocant) || p.shapes.targetsOf(e).routines.length)) return true;
  const isOwnCall =
    p.program.calleeOf.has(e) && e.type !== 'sub' && e.type !== 'subRef' && !isSimpleKind(p.kind(e));
  return (
    ['element', 'entry', 'apply', 'eval'].includes(e.type) ||
    isOwnCall ||
    isCall(e, 'shift', 'pop', 'delete', 'substr')
  );
}

function annotation(p: Printer, variable: Variable, value: Expression | undefined): string {
  const { sigil, kind, writes } = variable;
  if (sigil !== '$') return sigil === '@' ? `: ${p.use('Scalar')}[]` : `: ${p.use('Hash')}`;
  if (isSimpleKind(kind) || (value && isUntyped(p, value))) return '';
  const first = value && unwrap(value);
  const isTimer = first?.type === 'method' && /^(repeat|after|afterIdle)$/.test(first.name);
  if (!writes && isTimer) return '';
  if (isOnly(kind, WIDGET) && (!writes || p.shapes.variableClass(variable))) return '';
  if (!writes && value && isOnly(p.kind(value), CODE | REGEX | OBJECT)) return '';
  if (kind === HASH) return `: ${p.use('Hash')}`;
  return `: ${p.use('Scalar')}${kind === ARRAY ? '[]' : ''}`;
}

/** What makes the object that holds a variable's value, if it has one. */
function makerOf(p: Printer, variable: Variable): string | undefined {
  if (variable.role === 'handle') return `new ${p.use('FileHandle')}`;
  if (variable.role === 'cursor') return `new ${p.use('Cursor')}`;
  return variable.isBoxed ? `${p.tk('ref')}<${p.use('Scalar')}>` : undefined;
}

export function emptyValue(p: Printer, variable: Variable): string | undefined {
  const maker = makerOf(p, variable);
  return maker ? call(maker) : { $: undefined, '@': '[]', '%': '{}' }[variable.sigil];
}

/** An array or a hash that others refer to is refilled, never replaced. */
function isConstant({ writes, isReferenced }: Variable): boolean {
  return !writes || isReferenced;
}

export function declaration(p: Printer, variable: Variable, code?: string, value?: Expression): string {
  const name = variable.outputName;
  const maker = makerOf(p, variable);
  if (maker) return `const ${name} = ${call(maker, code)};`;
  const first = code ?? emptyValue(p, variable);
  if (first === undefined) return `let ${name};`;
  const keyword = isConstant(variable) && !(variable.isHoisted && !variable.isReferenced) ? 'const' : 'let';
  return `${keyword} ${name}${annotation(p, variable, value)} = ${first};`;
}

/** A declaration that leaves the first value to an assignment. */
function assignable(p: Printer, variable: Variable): string {
  const code = declaration(p, variable);
  return variable.isReferenced || variable.role === 'handle' ? code : code.replace(/^const/, 'let');
}

export function isDeclaredBy(statement: Statement, { declaration, isHoisted, role }: Variable): boolean {
  return declaration === statement && !isHoisted && role !== 'self';
}

/** The statements for `my ...`, if `statement` is where the output declares those variables. */
export function declarations(p: Printer, statement: Statement, e: Expression): string[] | undefined {
  if (e.type !== 'declare' && (e.type !== 'assign' || e.op)) return undefined;
  const [target, value] = e.type === 'assign' ? [e.target, e.value] : [e];
  if (target.type === 'declare' && target.keyword === 'state') return [];
  const targets = flatten([undeclared(target)]);
  const variables = targets.map((each) =>
    each.type === 'variable' ? p.program.variableOf.get(each) : undefined,
  );
  const isHere = (each?: Variable): each is Variable => each !== undefined && isDeclaredBy(statement, each);
  const own = variables.filter(isHere);
  if (!value) return own.map((each) => declaration(p, each));
  if (!own.length) return undefined;
  const values = flatten([value]);
  if (targets.length === 1 && (own[0].sigil !== '$' || !isListTarget(target)))
    return [declaration(p, own[0], wholeValue(p, own[0].sigil, value), value)];
  const isPaired =
    own.length === targets.length && own.every(({ sigil }) => sigil === '$') && values.length <= own.length;
  if (isPaired && !values.some((each) => p.shapes.isList(each)))
    return own.map((each, at) => declaration(p, each, values[at] && p.value(values[at]), values[at]));
  const fits = (each: Variable | undefined, at: number): boolean =>
    !each ||
    each.role === 'self' ||
    (isHere(each) &&
      !each.isBoxed &&
      (each.sigil === '$' || (each.sigil === '@' && at === targets.length - 1)));
  if (!variables.every(fits)) {
    return [...own.map((each) => assignable(p, each)), ...p.effect(e)];
  }
  const names = variables.map((each) =>
    isHere(each) ? (each.sigil === '@' ? '...' : '') + each.outputName : '',
  );
  const type =
    own.every(({ kind }) => isSimpleKind(kind)) || aggregateSigil(values[0] ?? value) === '@'
      ? ''
      : `: ${p.use('Scalar')}[]`;
  return [
    `${own.every(isConstant) ? 'const' : 'let'} [${names.join(', ')}]${type} = ${valuesFor(p, targets, value)};`,
  ];
}

/** Declares variables that an expression goes on to assign. */
export function declaredAhead(p: Printer, variables: Variable[]): string[] {
  return variables.filter(({ isHoisted }) => !isHoisted).map((each) => assignable(p, each));
}
