// Perl hands an operator the variable itself, and reads it only once the other operands have been worked out.
import type { Caller, Variable } from '../analysis/model.js';
import { rootOf } from '../analysis/resolve-writes.js';
import { changedBy } from '../syntax/idioms.js';
import {
  contains,
  type Expression,
  isCall,
  isMember,
  isSub,
  literalText,
  type TreeNode,
  undeclared,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import type { Printer } from './printer.js';

/** A variable, or all the fields that have one name. */
type Cell = Variable | string;

function cellOf(p: Printer, written: Expression): Cell | undefined {
  const e = undeclared(unwrap(written));
  const key = e.type === 'entry' && literalText(e.key);
  return key || rootOf(p, e);
}

function cellsChangedBy(p: Printer, found: TreeNode): (Cell | undefined)[] {
  const isNew = found.type === 'assign' && found.target.type === 'declare';
  const targets = isCall(found, 'push', 'pop', 'shift', 'unshift', 'splice')
    ? found.args.slice(0, 1)
    : isNew
      ? []
      : changedBy(found);
  const passed =
    p.program.aliasingCalls.has(found as Expression) && 'args' in found ? (found.args ?? []) : [];
  return [...targets, ...passed].map((each) => cellOf(p, each));
}

const writersByProgram = new WeakMap<
  object,
  { direct: Map<Cell | undefined, Set<Caller>>; all: Map<Cell, Set<Caller>> }
>();

/** The subs that may write a cell, themselves or by their calls. */
function writersOf(p: Printer, cell: Cell): Set<Caller> {
  if (!writersByProgram.has(p.program)) {
    const direct = new Map<Cell | undefined, Set<Caller>>();
    for (const routine of p.program.routines.values()) {
      const note = (each: Cell | undefined): unknown =>
        (typeof each === 'object' && each.routine === routine) ||
        direct.set(each, (direct.get(each) ?? new Set()).add(routine));
      walk(routine.node.body, (found) => cellsChangedBy(p, found).forEach(note), isSub);
    }
    writersByProgram.set(p.program, { direct, all: new Map() });
  }
  const { direct, all } = writersByProgram.get(p.program)!;
  if (!all.has(cell))
    all.set(
      cell,
      p.analysis.graph.walkBack(direct.get(cell) ?? [], () => true, false),
    );
  return all.get(cell)!;
}

/** Whether to work `e` out may change what `place` holds. */
export function mayChange(p: Printer, e: Expression, place: Expression): boolean {
  if (/^(number|string|variable)$/.test(e.type)) return false;
  const cell = cellOf(p, place);
  const changes = (found: TreeNode): boolean =>
    cellsChangedBy(p, found).includes(cell) ||
    (p.program.siteOf.get(found as Expression)?.targets.some((each) => writersOf(p, cell!).has(each)) ??
      false);
  return cell !== undefined && contains(e, changes, isSub);
}

/** Whether Perl passes it on as the place that it is, and not as a copy of its value. */
function isPlace(p: Printer, written: Expression): boolean {
  const e = unwrap(written);
  return ((e.type === 'variable' && e.sigil === '$') || isMember(e)) && p.shapes.isPure(e);
}

/** Has `write` find these expressions in temporaries, which are filled first. */
export function withStored(
  p: Printer,
  first: Expression[],
  context: 'scalar' | 'list',
  write: () => string,
): string {
  const steps = first.map((each) => {
    const code = context === 'list' && p.shapes.isList(each) ? p.copy(each) : p.value(each);
    const name = p.temporary('first');
    p.stored.set(unwrap(each), name);
    return `${name} = ${code}`;
  });
  try {
    return `(${steps.join(', ')}, ${write()})`;
  } finally {
    for (const each of first) p.stored.delete(unwrap(each));
  }
}

/** The operands that have to be worked out before the others are read, if any do. */
export function operandsFirst(p: Printer, operands: readonly Expression[]): Expression[] {
  const isOpen = (each: Expression): boolean =>
    !p.stored.has(unwrap(each)) && !/^(number|string|sub)$/.test(each.type);
  const places: Expression[] = [];
  const isNeeded = operands.some((each) => {
    if (isPlace(p, each)) return (places.push(each), false);
    return isOpen(each) && places.length < 20 && places.some((place) => mayChange(p, each, place));
  });
  return isNeeded ? operands.filter((each) => isOpen(each) && !isPlace(p, each)) : [];
}

export function inPerlsOrder(
  p: Printer,
  operands: readonly Expression[],
  context: 'scalar' | 'list',
  write: () => string,
): string {
  const first = operandsFirst(p, operands);
  return first.length ? withStored(p, first, context, write) : write();
}
