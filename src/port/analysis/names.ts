// Gives everything a name in the output: its own, unless JavaScript or a neighbour has that.
import { capitalized } from '../../values/scalar.js';
import { words } from '../syntax/vocabulary.js';
import {
  append,
  type Named,
  type NameScope,
  Package,
  type Program,
  type Routine,
  Variable,
} from './model.js';
import type { Shapes } from './shapes.js';

const RESERVED = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  Array Boolean Date Error Infinity Math NaN Number Object RegExp String Tk process globals Scalar Hash`);

/** The names to try, best first. Numbers follow. */
function candidates(named: Named, shapes: Shapes): string[] {
  if (named instanceof Package) return [named.name.replace(/.*::/, ''), named.name.replaceAll('::', '')];
  if (!(named instanceof Variable))
    return [
      named.name,
      `${(named as Routine).owner.name.replace(/.*::/, '')}_${named.name}`.replace(/^main_(.*)/, '$1_'),
    ];
  const { sigil, role } = named;
  const name = named.name.replace(/.*::/, '');
  if (name === '_') return [sigil === '@' ? 'args' : role === 'global' ? 'topic' : 'item'];
  const suffix =
    sigil === '@' ? 'List' : sigil === '%' ? 'Map' : shapes.variableClass(named)?.replace(/.*::/, '');
  const other = role === 'handle' ? 'Handle' : RESERVED.has(name) ? '_' : undefined;
  return (suffix ?? other) ? [name, name + capitalized(suffix ?? other!)] : [name];
}

export function giveNames(program: Program, shapes: Shapes): void {
  const classes = [...program.packages.values()].filter(({ isClass }) => isClass);
  const functions = [...program.routines.values()].filter(({ name, form }) => name && form === 'function');
  const variables = program.variables.filter(({ role }) => role !== 'self');
  // Scalars keep their names more often than arrays and hashes, whose other names read better.
  const all: Named[] = [
    ...classes,
    ...functions,
    ...variables.filter(({ sigil }) => sigil === '$'),
    ...variables.filter(({ sigil }) => sigil !== '$'),
  ];

  /** What is mentioned in each scope but belongs outside it, and so must not be hidden. */
  const visible = new Map<NameScope, Named[]>();
  const byDepth: Named[][] = [];
  for (const named of all) {
    const passed = new Set<NameScope>();
    for (const start of named.mentionedIn) {
      for (
        let scope: NameScope | undefined = start;
        scope && scope !== named.scope && !passed.has(scope);
        scope = scope.parent
      ) {
        passed.add(scope);
        append(visible, scope, named);
      }
    }
    let depth = named.isShared || named instanceof Package ? 0 : 1;
    for (let { parent } = named.scope; parent; parent = parent.parent) depth++;
    (byDepth[depth] ??= []).push(named);
  }

  const everywhere = new Set<string>();
  const taken = new Map<NameScope, Map<string, number>>();
  for (const [depth, group] of byDepth.entries()) {
    for (const named of group ?? []) {
      const { scope } = named;
      if (!taken.has(scope))
        taken.set(scope, new Map(visible.get(scope)?.map(({ outputName }) => [outputName, 1])));
      const used = taken.get(scope)!;
      const isFree = (name: string): boolean =>
        !RESERVED.has(name) && !used.has(name) && !(depth < 2 && everywhere.has(name));
      const names = candidates(named, shapes);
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
