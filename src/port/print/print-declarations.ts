// `const` and `let`, with a type where the compiler would take one that is too narrow.
import { isSimpleKind, UNDEFINED } from '../../perl/value-kinds.js';
import type { Variable } from '../analysis/model.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isListTarget,
  node,
  type Statement,
  undeclared,
} from '../syntax/syntax-tree.js';
import { assignmentEffect, entered, valuesFor, wholeValue } from './print-assignments.js';
import { call } from './code.js';
import type { Printer } from './printer.js';
import { declaredType } from './output-types.js';
import { variableCode } from './print-variables.js';

function annotation(p: Printer, variable: Variable): string {
  const type = declaredType(p, variable);
  return type && `: ${p.use(type.replace('[]', ''))}${type.endsWith('[]') ? '[]' : ''}`;
}

/** What makes the object that holds a variable's value, if it has one. */
function makerOf(p: Printer, variable: Variable): string | undefined {
  if (variable.role === 'handle') return `new ${p.use('FileHandle')}`;
  if (variable.role === 'cursor') return `new ${p.use('Cursor')}`;
  return variable.isBoxed ? `${p.tk('ref')}<${p.use('Scalar')}>` : undefined;
}

function emptyValue(p: Printer, variable: Variable): string | undefined {
  const { sigil, coercion, startsAs, hasAnyKeys } = variable;
  if (startsAs) return startsAs === 'caller' ? p.use('special.match') : startsAs.outputName;
  if (sigil === '$')
    return coercion && { number: '0', text: "''", '@': '[]', '%': '{}', object: undefined }[coercion];
  return sigil === '@' ? '[]' : hasAnyKeys ? p.call('hash') : '{}';
}

/** An array or a hash that others refer to is refilled, never replaced. */
export function isConstant(variable: Variable): boolean {
  const { writes, isReferenced, isExposed, isHoisted, role, origins, sigil, coercion, mayBeUnset } = variable;
  const isMadeLater =
    sigil === '$' &&
    !coercion &&
    origins.some((origin) => 'kind' in origin) &&
    (mayBeUnset || (variable.kind & UNDEFINED) !== 0) &&
    variable.reads.some(({ demand }) => demand === '@' || demand === '%');
  return (
    isReferenced || !(writes || isExposed || isHoisted || isMadeLater || role === 'match' || variable.state)
  );
}

/** What has the block let go of a variable at its end. */
export function ownership(p: Printer, variable: Variable): string[] {
  if (!variable.isOwned) return [];
  const code = variableCode(p, variable);
  return [
    variable.role === 'handle'
      ? `${p.scope()}.atEnd(() => ${code}.release());`
      : `${p.scope(true)}.own(() => ${code});`,
  ];
}

export function declaration(
  p: Printer,
  variable: Variable,
  code?: string,
  isAssignedLater = false,
): string[] {
  const name = variable.outputName;
  const maker = makerOf(p, variable);
  const given = code ?? emptyValue(p, variable);
  const first = variable.isTied && variable.sigil !== '$' ? p.call('tieable', given) : given;
  const keyword = isConstant(variable) && !(isAssignedLater && !variable.isReferenced) ? 'const' : 'let';
  const line = maker
    ? `const ${name} = ${call(maker, code)};`
    : first === undefined
      ? `let ${name};`
      : `${keyword} ${name}${annotation(p, variable)} = ${first};`;
  return [
    line,
    ...ownership(p, variable),
    ...(variable.cursor && !variable.isHoisted && variable.role === 'lexical' && variable.scope.parent
      ? [`${variable.cursor.outputName}.move();`]
      : []),
  ];
}

export function isDeclaredBy(p: Printer, statement: Statement, variable: Variable): boolean {
  return (
    variable.declaration === statement &&
    !variable.isHoisted &&
    variable.role !== 'self' &&
    !p.predeclared.has(variable)
  );
}

/** `state $x = ...`, whose variable is declared elsewhere. */
function stateStart(p: Printer, variable: Variable | undefined, e: Expression): string[] {
  if (!variable?.state?.initial || hasFixedStart(variable) || e.type !== 'assign') return [];
  const flag = stateFlag(p, variable);
  return [`if (!${flag}) {`, `${flag} = true;`, ...assignmentEffect(p, e), '}'];
}

function hasFixedStart({ state }: Variable): boolean {
  const isFixed = (e: Expression): boolean =>
    /^(number|string)$/.test(e.type) || ('items' in e && e.items.every(isFixed));
  return !state?.initial || isFixed(state.initial);
}

function stateFlag(p: Printer, variable: Variable): string {
  return p.unusedName(`${variable.outputName}IsSet`);
}

export function stateDeclaration(p: Printer, variable: Variable): string[] {
  const { initial } = variable.state!;
  if (!hasFixedStart(variable))
    return [...declaration(p, variable), `let ${stateFlag(p, variable)} = false;`];
  return declaration(p, variable, initial && wholeValue(p, variable, initial));
}

function destructuring(
  p: Printer,
  variables: (Variable | undefined)[],
  own: Variable[],
  targets: Expression[],
  value: Expression,
): string[] {
  const isAllNumbers = own.every(({ coercion }) => coercion === 'number');
  const names = variables.map((each) =>
    each && own.includes(each)
      ? (each.sigil === '@' ? '...' : '') + each.outputName + (isAllNumbers ? ' = 0' : '')
      : '',
  );
  const values = valuesFor(p, targets, value);
  if (isAllNumbers)
    return [
      `${own.every(isConstant) ? 'const' : 'let'} [${names.join(', ')}] = ${values}.map(${p.use('num')});`,
    ];
  const later = own.flatMap((each) => entered(p, each));
  const isTyped =
    !own.every(({ kind, coercion }) => isSimpleKind(kind) && !coercion) &&
    aggregateSigil(flatten([value])[0] ?? value) !== '@';
  const type = isTyped || values.startsWith('[') ? `: ${p.use('Scalar')}[]` : '';
  return [
    `${own.every(isConstant) && !later.length ? 'const' : 'let'} [${names.join(', ')}]${type} = ${values};`,
    ...later,
    ...own.flatMap((each) => ownership(p, each)),
  ];
}

/** The statements for `my ...`, if `statement` is where the output declares those variables. */
export function declarations(p: Printer, statement: Statement, e: Expression): string[] | undefined {
  if (e.type !== 'declare' && e.type !== 'local' && (e.type !== 'assign' || e.op)) return undefined;
  const [target, value] = e.type === 'assign' ? [e.target, e.value] : [e];
  const targets = flatten([undeclared(undeclared(target))]);
  const variables = targets.map((each) =>
    each.type === 'variable' ? p.program.variableOf.get(each) : undefined,
  );
  if (target.type === 'declare' && target.keyword === 'state') return stateStart(p, variables[0], e);
  const own = variables.filter(
    (each): each is Variable => each !== undefined && isDeclaredBy(p, statement, each),
  );
  if (!value && target.type === 'declare') {
    // One that is declared elsewhere starts afresh, unless a `BEGIN` block may have set it.
    const isAfresh = (each: Variable | undefined): boolean =>
      each?.role === 'lexical' &&
      !own.includes(each) &&
      each.declaration === statement &&
      (each.routine !== undefined || p.frame.loops.some(({ type }) => type !== 'block'));
    const afresh = targets.filter((_, at) => isAfresh(variables[at]));
    return [
      ...own.flatMap((each) => declaration(p, each)),
      ...afresh.flatMap((each) => p.effect(node('call', each, { name: 'undef', args: [each] }))),
    ];
  }
  if (!own.length) return undefined;
  if (!value) return own.flatMap((each) => declaration(p, each));
  const values = flatten([value]);
  if (targets.length === 1 && (own[0].sigil !== '$' || !isListTarget(undeclared(target))))
    return declaration(p, own[0], wholeValue(p, own[0], value));
  const isPaired =
    own.length === targets.length && own.every(({ sigil }) => sigil === '$') && values.length <= own.length;
  if (isPaired && !values.some((each) => p.shapes.isList(each)))
    return own.flatMap((each, at) => declaration(p, each, values[at] && wholeValue(p, each, values[at])));
  const fits = (each: Variable | undefined, at: number): boolean =>
    !each ||
    each.role === 'self' ||
    (own.includes(each) &&
      !each.isBoxed &&
      !each.isTied &&
      !each.cursor &&
      (each.sigil === '$' || (each.sigil === '@' && at === targets.length - 1)));
  if (variables.every(fits)) return destructuring(p, variables, own, targets, value);
  return [
    ...own.flatMap((each) => declaration(p, each, undefined, true)),
    ...p.effect({ ...e, target: undeclared(undeclared(target)) } as Expression),
    ...own.flatMap((each) => entered(p, each)),
  ];
}

/** Declares variables that an expression goes on to assign. */
export function declaredAhead(p: Printer, variables: Variable[]): string[] {
  return variables
    .filter((each) => !each.isHoisted && !p.predeclared.has(each))
    .flatMap((each) => declaration(p, each, undefined, true));
}
