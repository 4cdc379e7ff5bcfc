// Gives everything a name in the output: its own, unless JavaScript or a neighbour has that.
import { capitalized } from '../../values/scalar.js';
import { words } from '../syntax/vocabulary.js';
import { append, type Named, type NameScope, Package, Routine, splitName, type Variable } from './model.js';
import type { Dispatch } from './method-targets.js';
import type { Program } from './program.js';

/** JavaScript's words, and the helpers that are too common to go by another name. */
const RESERVED = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  Array Boolean Date Error Infinity Math NaN Number Object RegExp String Tk process Scalar Hash any unknown never
  num str truth qq re`);

/** TypeScript lets a variable have one of these names, but not a class. */
const TYPE_NAMES = words('bigint boolean number object string symbol');

/** What tells a variable from its namesake. */
function suffixFor(variable: Variable, name: string, dispatch: Dispatch): string | undefined {
  if (variable.sigil !== '$') return variable.sigil === '@' ? 'List' : 'Map';
  const className = dispatch.variableClass(variable);
  if (className) return splitName(className)[1];
  if (variable.role === 'handle') return 'Handle';
  return RESERVED.has(name) ? '_' : undefined;
}

/** The names to try, best first. Numbers follow. */
function candidates(named: Package | Routine | Variable, dispatch: Dispatch): string[] {
  if (named instanceof Package)
    return [splitName(named.name)[1], named.name.replaceAll('::', '')].map((name) =>
      TYPE_NAMES.has(name) ? `${name}_` : name,
    );
  if (named instanceof Routine) {
    const owner = splitName(named.owner.name)[1];
    return [named.name, owner === 'main' ? `${named.name}_` : `${owner}_${named.name}`];
  }
  const { sigil, role } = named;
  const name = splitName(named.name)[1];
  if (name === '_')
    return [
      sigil === '@'
        ? 'args'
        : role === 'global'
          ? 'topic'
          : named.shadow?.how === 'assigns'
            ? 'line'
            : 'item',
    ];
  const suffix = suffixFor(named, name, dispatch);
  return suffix ? [name, name + capitalized(suffix)] : [name];
}

/** What is mentioned in each scope but belongs outside it, and so must not be hidden. */
function visibleByScope(all: Named[]): Map<NameScope, Named[]> {
  const visible = new Map<NameScope, Named[]>();
  for (const named of all) {
    const passed = new Set([named.scope]);
    for (const start of named.mentionedIn) {
      for (let scope: NameScope | undefined = start; scope && !passed.has(scope); scope = scope.parent) {
        passed.add(scope);
        append(visible, scope, named);
      }
    }
  }
  return visible;
}

/** 0 for what every file may see, 1 for the top of one file, and more for each block within. */
function depthOf(named: Named): number {
  let depth = named.isShared || named instanceof Package ? 0 : 1;
  for (let { parent } = named.scope; parent; parent = parent.parent) depth++;
  return depth;
}

export function giveNames(program: Program, dispatch: Dispatch): void {
  // The scalars in the run-time's table are members of an object, and need no name.
  const variables = program.variables.filter(
    ({ role, isInTable, sigil, name, owner }) =>
      role !== 'self' &&
      !(role === 'handle' && owner && /^STD(IN|OUT|ERR)$/.test(name)) &&
      !(isInTable && role === 'global' && sigil === '$'),
  );
  for (const { isInTable, role, scope, mentionedIn } of variables)
    if (isInTable && role !== 'constant') mentionedIn.add(scope);
  // Scalars keep their names more often than arrays and hashes, whose other names read better.
  const all = [
    ...program.classes,
    ...program.functions,
    ...variables.filter(({ sigil }) => sigil === '$'),
    ...variables.filter(({ sigil }) => sigil !== '$'),
  ];
  const visible = visibleByScope(all);
  const byDepth: (typeof all)[] = [];
  for (const named of all) (byDepth[depthOf(named)] ??= []).push(named);

  const everywhere = new Set<string>();
  /** The names in each scope, with the last number that was put after each. */
  const taken = new Map<NameScope, Map<string, number>>();
  for (const [depth, group] of byDepth.entries()) {
    for (const named of group ?? []) {
      const { scope } = named;
      if (!taken.has(scope))
        taken.set(scope, new Map(visible.get(scope)?.map(({ outputName }) => [outputName, 1])));
      const used = taken.get(scope)!;
      const isFree = (name: string): boolean =>
        !RESERVED.has(name) && !used.has(name) && !(depth < 2 && everywhere.has(name));
      const names = candidates(named, dispatch).map((name) =>
        name.replace(/[^\p{ID_Continue}]|^(?=\d|$)/gu, '_'),
      );
      let name = names.find(isFree) ?? names[0];
      for (let count = used.get(names[0]) ?? 1; !isFree(name); used.set(names[0], count))
        name = `${names[0]}${++count}`;
      named.outputName = name;
      used.set(name, 1);
      if (!depth) everywhere.add(name);
      for (const { unit } of [scope, ...named.mentionedIn]) unit.names.add(name);
    }
  }
}
