// A value is converted once, as it enters a variable, if every use of the variable would convert it alike.
import {
  ARRAY,
  HASH,
  HINT_DUAL,
  HINT_FOREIGN,
  HINT_WIDE,
  isOnly,
  NUMBER,
  OBJECT,
  STRING,
  UNDEFINED,
} from '../../perl/value-kinds.js';
import { changedBy } from '../syntax/idioms.js';
import { type Expression, flatten, isListTarget, undeclared, unwrap, walk } from '../syntax/syntax-tree.js';
import type { Kinds } from './expression-kinds.js';
import type { Demand, Variable } from './model.js';
import type { Program } from './program.js';

/** With fewer uses than this, a conversion at each reads better. */
const LEAST_USES = 2;

/** The variables that are written in some way at which the output cannot convert the value. */
function oddlyWritten(program: Program): Set<Variable | undefined> {
  const odd = new Set<Variable | undefined>();
  const note = (targets: Expression[]): void =>
    targets.forEach((each) => odd.add(program.variableOf.get(undeclared(unwrap(each)))));
  for (const { script } of program.units) {
    walk(script.body, (found) => {
      const isPlain =
        found.type === 'step' ||
        (found.type === 'assign' &&
          found.target.type !== 'local' &&
          /^(variable|declare|list)$/.test(found.target.type) &&
          (!isListTarget(found.target) || found.target.type === 'declare'));
      if (!isPlain)
        note(
          changedBy(found).flatMap((each) =>
            each.type === 'ternary' ? [each.then, each.otherwise] : flatten([each]),
          ),
        );
      // The value of the assignment must be what was assigned.
      if (found.type !== 'expression')
        for (const part of Object.values(found).flat())
          if (
            typeof part === 'object' &&
            part?.type === 'assign' &&
            !part.op &&
            !(found.type === 'loop' && part === found.init)
          )
            note(changedBy(part));
    });
  }
  for (const { results } of program.routines.values())
    for (const result of results) if (result?.type === 'assign') note(changedBy(result));
  return odd;
}

function coercionOf(
  variable: Variable,
  kinds: Kinds,
  demandOf: (mention: Variable['mentions'][number]) => Demand,
): Variable['coercion'] {
  const { kind, reads, writes, role, origins } = variable;
  const demands = reads.map(demandOf);
  const count = (...wanted: Demand[]): number => demands.filter((each) => wanted.includes(each)).length;
  const hints = kinds.hints.ofCell(variable);
  const isPlain =
    !(hints & (HINT_WIDE | HINT_DUAL | HINT_FOREIGN)) &&
    !(kind & OBJECT && reads.some(({ node }) => kinds.of(node) & HINT_DUAL));
  const isCounter = variable.mayBeUnset && isOnly(kind, NUMBER | UNDEFINED);
  if (
    isPlain &&
    !isOnly(kind, NUMBER) &&
    count('number') >= (isCounter ? 1 : LEAST_USES) &&
    count('number', 'coordinate') === reads.length
  )
    return 'number';
  if (
    isPlain &&
    !isOnly(kind, STRING | NUMBER) &&
    count('text') === reads.length &&
    reads.length > LEAST_USES
  )
    return 'text';
  if (!(kind & UNDEFINED)) return undefined;
  if (count('object') && !count('test') && !variable.mayBeUnset) return 'object';
  const sigil = count('@') ? '@' : '%';
  const isMade = origins.some((origin) => 'kind' in origin && origin.kind === (sigil === '@' ? ARRAY : HASH));
  if (role === 'item') return isMade && !count('test') ? 'object' : undefined;
  const fits = reads.every(
    (mention, at) => demands[at] === sigil || (mention.isAfterUse && !writes && demands[at] !== '%'),
  );
  return fits && count(sigil) >= (isMade ? 1 : LEAST_USES + 1) ? sigil : undefined;
}

/** Returns whether it found any. */
export function findCoercions(program: Program, kinds: Kinds): boolean {
  const odd = oddlyWritten(program);
  const candidates = program.variables.filter(
    (each) =>
      each.sigil === '$' &&
      /^(lexical|parameter|item|global)$/.test(each.role) &&
      !each.isReferenced &&
      !each.isExposed &&
      !each.isInTable &&
      !each.state &&
      !each.shadow?.isSeen &&
      !(each.role === 'item' && each.writes) &&
      !odd.has(each) &&
      each.reads.length,
  );
  /** What is passed to a parameter that is only ever used as a number is used as one. */
  const parameterOf = new Map<Expression, Variable>();
  for (const routine of program.routines.values()) {
    for (const { node, type } of routine.isReplaceable ? [] : routine.callers) {
      const args = type === 'sub' && node.type === 'call' ? flatten(node.args) : [];
      for (
        let at = 0;
        at < args.length && !kinds.shapes.isList(args[at]) && routine.node.signature![at];
        at++
      )
        parameterOf.set(args[at], program.variableOf.get(routine.node.signature![at].target)!);
    }
  }
  const wantsNumber = (parameter?: Variable): boolean =>
    parameter?.sigil === '$' &&
    !parameter.isReferenced &&
    !parameter.isExposed &&
    parameter.reads.length > 0 &&
    parameter.reads.every(({ demand }) => demand === 'number');
  const isCounting = (mention: Variable['mentions'][number], variable: Variable): boolean =>
    !(variable.kind & STRING) &&
    variable.origins.some(
      (each) =>
        'value' in each &&
        each.value.type === 'step' &&
        each.value.operand === mention.node &&
        (each.value.op === '++' || each.value.isPrefix || !program.usedSteps.has(each.value)),
    );
  for (const variable of candidates)
    variable.coercion = coercionOf(variable, kinds, (mention) =>
      wantsNumber(parameterOf.get(mention.node)) || isCounting(mention, variable)
        ? 'number'
        : mention.demand!,
    );
  return candidates.some(({ coercion }) => coercion);
}
