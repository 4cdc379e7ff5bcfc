// What a block lets go of when it ends: its file handles, and its objects that have a `DESTROY`.
import { HINT_MORTAL } from '../../perl/value-kinds.js';
import {
  type Expression,
  flatten,
  isCall,
  type TreeNode,
  undeclared,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import type { Hints } from './value-hints.js';
import type { Unit, Variable } from './model.js';
import type { Program } from './program.js';
import { rootOf } from './resolve-writes.js';

/** The variable of `open my $fh`, if it never holds anything else, is declared with its handle. */
function settleHandle(program: Program, variable: Variable): void {
  const uses = variable.mentions.map(({ node }) => program.handleUses.get(node));
  if (
    variable.role !== 'lexical' ||
    variable.writes !== 1 ||
    variable.isHoisted ||
    variable.isReferenced ||
    variable.isExposed ||
    variable.declaration
  )
    return;
  if (
    !/^(open|opendir|sysopen)$/.test(uses[0] ?? '') ||
    variable.origins.some((origin) => !('kind' in origin))
  )
    return;
  variable.role = 'handle';
  const isKeptHere =
    uses.every((use) => use && use !== 'select') &&
    variable.mentions.every(({ routine }) => routine === variable.routine);
  variable.isOwned =
    isKeptHere &&
    variable.scope.parent !== undefined &&
    uses[0] !== 'opendir' &&
    (!uses.includes('close') || uses.includes('flock'));
}

/** Past this many places, it is the classes that need a look. */
const MOST_LISTED = 10;

function listEscapes(program: Program, escapes: Map<Expression, Unit>): void {
  const each = 'an object with a DESTROY goes where no block owns it, so it lasts until the program ends';
  if (escapes.size <= MOST_LISTED) return escapes.forEach((unit, value) => unit.remark('todo', value, each));
  for (const { unit, node } of program.methods.get('DESTROY')!)
    if (node.body.statements.length) unit.remark('todo', node, `in many places, ${each}`);
}

function findOwners(program: Program, hints: Hints): void {
  const isMortal = (e: Expression): boolean => (hints.within(e) & HINT_MORTAL) !== 0;
  const escapes = new Map<Expression, Unit>();
  const escape = (unit: Unit, value: Expression): void => {
    program.escapingValues.add(value);
    escapes.set(value, unit);
  };
  for (const variable of program.variables) {
    if (!(hints.withinCell(variable) & HINT_MORTAL) || !/^(lexical|global)$/.test(variable.role)) continue;
    const { routine, origins } = variable;
    // A constructor hands its object over.
    const isNewborn =
      routine?.owner.isClass &&
      routine.results.some(
        (each) =>
          each && program.variableOf.get(unwrap(isCall(each, 'bless') ? each.args[0] : each)) === variable,
      ) &&
      (routine.name === 'new' ||
        [...program.blessedIn.keys()].some(
          (call) => call.start > routine.node.start && call.end < routine.node.end,
        ));
    const isCaptured =
      variable.scope.parent && variable.mentions.some((mention) => mention.routine !== routine);
    variable.isOwned = !isNewborn && !isCaptured;
    if (isCaptured)
      for (const origin of origins)
        if ('value' in origin && isMortal(origin.value)) escape(variable.scope.unit, origin.value);
  }
  for (const { root, value, unit, key } of program.stores) {
    const isOwnField = root?.routine?.first === root && root?.routine?.owner.subs.has('DESTROY');
    if (
      key === undefined &&
      isMortal(value) &&
      !root?.isOwned &&
      !isOwnField &&
      !(root && hints.ofCell(root) & HINT_MORTAL)
    )
      escape(unit, value);
  }
  for (const { node, targets, unit, type } of program.sites) {
    if (type !== 'mention' && !targets.length && 'args' in node)
      for (const arg of flatten(node.args)) if (isMortal(arg)) escape(unit, arg);
  }
  listEscapes(program, escapes);
  const touches = (found: TreeNode): boolean =>
    found.type === 'assign' || isCall(found, 'undef', 'delete', 'shift', 'pop', 'splice')
      ? flatten(found.type === 'assign' ? [undeclared(found.target)] : found.args.slice(0, 1)).some(
          (each) =>
            rootOf({ program }, each)?.isOwned &&
            rootOf({ program }, each)!.role !== 'handle' &&
            (found.type !== 'assign' || found.target.type !== 'declare'),
        )
      : (found.type === 'method' || found.type === 'call') && program.siteOf.has(found) && isMortal(found);
  for (const { script } of program.units) {
    walk(script.body, (statement) => {
      const isPassedOn = (e: Expression): boolean =>
        e.type === 'return' ||
        (e.type === 'assign' && e.target.type === 'declare') ||
        program.siteOf.get(e)?.context === 'tail';
      if (statement.type !== 'expression' || isPassedOn(statement.expression)) return;
      walk(
        statement.expression,
        (found) => touches(found) && program.releasingStatements.add(statement),
        (found) => 'before' in found,
      );
    });
  }
}

export function findOwnership(program: Program, hints: Hints): void {
  for (const variable of program.variables) settleHandle(program, variable);
  if (program.methods.has('DESTROY')) findOwners(program, hints);
}
