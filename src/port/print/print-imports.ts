// Imports: of the library, of the helpers, and of the script's own files.
import { posix } from 'node:path';
import { append, type Unit } from '../analysis/model.js';
import type { Program } from '../analysis/program.js';
import { contains, isCall, isVariable, type Statement, type TreeNode } from '../syntax/syntax-tree.js';
import { quote } from './code.js';
import type { Printer } from './printer.js';

function specifier(from: Unit, to: Unit, extension: string): string {
  return quote(posix.relative(posix.dirname(from.path), to.path + extension).replace(/^(?!\.\.\/)/, './'));
}

/** Whether the program asks, while it runs, for files by names that the converter could not follow. */
export function loadsByName({ isOpenWorld, isFragment, features }: Program): boolean {
  return (
    isOpenWorld ||
    isFragment ||
    ['%INC', '%useModule', '%useParents', '%useIf', 'computed require'].some((each) => features.has(each))
  );
}

/** Whether a file does more with `@INC` than add to it. */
export function readsSearchPath({ script, source }: Unit): boolean {
  const isPath = (found?: TreeNode): boolean => isVariable(found, '@INC');
  const adds = (found: TreeNode): boolean => isCall(found, 'push', 'unshift') && isPath(found.args[0]);
  return source.text.includes('INC') && contains(script.body, isPath, adds);
}

/** What a `use` does in the output, for the files that `import` does not run. */
export function loadsIn(p: Printer, statement: Statement): string[] {
  const deferred = p.unit.uses.get(statement)?.filter(({ isDeferred }) => isDeferred) ?? [];
  return deferred.map(({ keys: [key] }) => `${p.call('requireFile', quote(key))};`);
}

/** @param extension Of the files that are imported. */
export function importLines(p: Printer, extension: string): string[] {
  const byUnit = new Map<Unit, string[]>([...p.program.imports.get(p.unit)!].map((unit) => [unit, []]));
  for (const { scope, outputName } of p.imports) append(byUnit, scope.unit, outputName);
  const own = [...byUnit].map(
    ([unit, names]) =>
      `import ${names.length ? `{ ${names.sort().join(', ')} } from ` : ''}${specifier(p.unit, unit, extension)};`,
  );
  const helpers = [...p.helpers]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(
      ([name, local]) =>
        `${name === 'Scalar' || name === 'Hash' ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`,
    );
  return [
    ...(p.usesToolkit ? ["import * as Tk from 'perltk-ts';"] : []),
    ...(helpers.length ? [`import { ${helpers.join(', ')} } from 'perltk-ts/perl';`] : []),
    ...own,
  ];
}
