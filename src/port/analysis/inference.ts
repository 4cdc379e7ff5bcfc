// Works out the kinds of variables and of subs' results, by widening each until nothing changes.
import {
  ANY,
  ARRAY,
  HASH,
  HINT_NAME,
  isOnly,
  type Kind,
  NUMBER,
  numeric,
  OBJECT,
  STRING,
  UNDEFINED,
  WIDGET,
  WORD,
} from '../../perl/value-kinds.js';
import { flatten, undeclared } from '../syntax/syntax-tree.js';
import { widgetBase } from './find-classes.js';
import { argumentsAt, type Origin, type Routine, type Variable } from './model.js';

/** After so many rounds, whatever may still change is taken to be anything. */
import { type Kinds, union } from './expression-kinds.js';

const MAX_ROUNDS = 20;

function ofOrigin(kinds: Kinds, origin: Origin): Kind {
  if ('kind' in origin) return origin.kind;
  if ('value' in origin) return kinds.of(origin.value);
  const items = flatten([origin.items]);
  const hasPlainKeys =
    origin.step && items.length % 2 === 0 && !items.some((item) => kinds.shapes.isList(item));
  return hasPlainKeys
    ? union(items.map((item, at) => (at % 2 ? kinds.of(item) : 0)))
    : kinds.ofItems(items) | (origin.step ? UNDEFINED : 0);
}

/** Parameters take the kinds of the arguments, where all the callers are known. */
function linkParameters(kinds: Kinds, routine: Routine): void {
  const { program, shapes } = kinds;
  const isKnown = program.isPrivate(routine) && routine.callers.length > 0 && !routine.isComparator;
  for (const [at, { target, fallback }] of routine.node.signature!.entries()) {
    const { origins } = program.variableOf.get(target)!;
    for (const site of isKnown && target.sigil === '$' ? routine.callers : []) {
      const place = at - Number(site.node.type === 'method');
      const args = argumentsAt(site).slice(0, place + 1);
      if (place < 0 || args.some((arg) => shapes.isList(arg))) origins.push({ kind: ANY });
      else if (args[place]) origins.push({ value: undeclared(args[place]) });
      else if (!fallback) origins.push({ kind: UNDEFINED });
    }
    if (!isKnown || target.sigil !== '$') origins.push({ kind: ANY });
  }
}

export function prepareKinds(kinds: Kinds): void {
  const { program } = kinds;
  for (const routine of program.routines.values()) linkParameters(kinds, routine);
  for (const variable of program.variables) {
    // An object is not made by writing to one of its fields.
    if (variable.sigil === '$' && kinds.shapes.dispatch.variableClass(variable))
      variable.origins = variable.origins.filter((origin) => !('kind' in origin && origin.kind === HASH));
    if (variable.sigil !== '$' && variable.mayHaveGaps && variable.sigil === '@')
      variable.origins.push({ kind: UNDEFINED });
    if (variable.role !== 'self') continue;
    const { form, owner } = variable.routine!;
    variable.origins = [
      {
        kind:
          form === 'static'
            ? WORD
            : kinds.hints.ofCell(variable) & HINT_NAME
              ? ANY
              : widgetBase(program, owner)
                ? WIDGET
                : OBJECT,
      },
    ];
  }
}

function ofAssigned(variable: Variable, kind: Kind): Kind {
  const { coercion } = variable;
  if (!kind || !coercion || coercion === 'object') return kind;
  if (coercion === 'number') return isOnly(kind, NUMBER) ? kind : numeric(kind);
  if (coercion === 'text') return isOnly(kind, STRING) ? kind : STRING;
  return (kind & ~UNDEFINED) | (kind & UNDEFINED ? (coercion === '@' ? ARRAY : HASH) : 0);
}

export function inferKinds(kinds: Kinds): void {
  const { program } = kinds;
  const routines = [...program.routines.values()];
  kinds.setSettled(false);
  for (const each of [...routines, ...program.variables]) each.kind = 0;
  let isSettled = false;
  const widen = (holder: { kind: Kind }, kind: Kind): void => {
    if (kind & ANY & ~holder.kind) isSettled = false;
    holder.kind |= kind & ANY;
  };
  for (let round = 0; !isSettled; round++) {
    isSettled = true;
    const floor = round < MAX_ROUNDS ? 0 : ANY;
    for (const variable of program.variables) {
      for (const origin of variable.origins)
        if (variable.kind !== ANY) widen(variable, ofAssigned(variable, floor || ofOrigin(kinds, origin)));
    }
    for (const routine of routines) {
      const { shape, results, failedTests } = routine;
      for (const result of shape === 'void' || shape === 'marked' || routine.kind === ANY
        ? []
        : [...results, ...failedTests])
        widen(
          routine,
          floor ||
            (shape === 'list'
              ? kinds.ofItems(result ? [result] : [])
              : result
                ? kinds.of(result)
                : UNDEFINED),
        );
      if (shape === 'scalar' && failedTests.length && !routine.contexts.size) widen(routine, UNDEFINED);
    }
  }
  kinds.setSettled(true);
}
