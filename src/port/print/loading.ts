// Imports: of the library, of the helpers, and of the script's own files.
import { posix } from 'node:path';
import { append, type Named, Package, type Unit } from '../analysis/model.js';
import { quote } from './code.js';
import type { Printer } from './printer.js';

function specifier(from: Unit, to: Unit, extension: string): string {
  return quote(posix.relative(posix.dirname(from.path), to.path).replace(/^(?!\.\.\/)/, './') + extension);
}

/** What `user` takes from `owner`. */
function borrowed({ program }: Printer, owner: Unit, user: Unit): Named[] {
  const constants = [...program.packages.values()].flatMap((each) => [...each.constants.values()]);
  const all = [...program.functions, ...program.classes, ...constants];
  return all.filter(
    ({ scope, mentionedIn }) => scope.unit === owner && [...mentionedIn].some(({ unit }) => unit === user),
  );
}

/**
 * A file that is required part of the way down, and does something, is loaded there and not before.
 * That cannot be if it needs this file in turn, since each would wait for the other. Returns those files.
 */
export function placeLateLoads(p: Printer, extension: string): Set<Unit> {
  const late = new Set<Unit>();
  const { loads, activity, script } = p.unit;
  for (const [statement, loaded] of loads) {
    const isAfterWork = statement.type !== 'use' && (activity.events[0]?.at ?? Infinity) < statement.start;
    const isOnce = [...loads.values()].filter((each) => each === loaded).length === 1;
    const isAtTop = script.body.statements.includes(statement);
    if (!(isAfterWork && isOnce && isAtTop && loaded.activity.events.length)) continue;
    const needed = new Set([loaded]);
    for (const each of needed) for (const next of each.loads.values()) needed.add(next);
    const names = borrowed(p, loaded, p.unit);
    const hasClass = names.some((named) => named instanceof Package);
    if (hasClass || [...needed].some((each) => each === p.unit || borrowed(p, p.unit, each).length)) continue;
    const binding = names.length
      ? `const { ${names.map(({ outputName }) => outputName).join(', ')} } = `
      : '';
    p.replaced.set(statement, () => [`${binding}await import(${specifier(p.unit, loaded, extension)});`]);
    late.add(loaded);
  }
  return late;
}

/** @param extension Of the files that are imported. */
export function importLines(p: Printer, extension: string, late: Set<Unit>): string[] {
  const byUnit = new Map<Unit, string[]>([...p.unit.loads.values()].map((unit) => [unit, []]));
  for (const { scope, outputName } of p.imports) append(byUnit, scope.unit, outputName);
  const own = [...byUnit]
    .filter(([unit]) => !late.has(unit))
    .map(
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
