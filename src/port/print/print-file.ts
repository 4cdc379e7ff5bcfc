// One file of output: its imports, what must be declared first, and its statements.
import type { Analysis } from '../analysis/analyse.js';
import type { Package, Routine, Unit } from '../analysis/model.js';
import {
  type Block,
  type Expression,
  flatten,
  type Node,
  type Statement,
  walk,
} from '../syntax/syntax-tree.js';
import { classDeclaration, REGISTRATION, tableEntries } from './print-classes.js';
import { arrow, commentLines, quote } from './code.js';
import { declaration, ownership, stateDeclaration } from './print-declarations.js';
import { array, condition, effect, items, marked, value } from './print-expressions.js';
import { filteredPlaces } from './forms/block-forms.js';
import './forms/index.js';
import { catchingReturn } from './print-jumps.js';
import { copy, objectLiteral } from './print-lists.js';
import { importLines, loadsByName, readsSearchPath } from './print-imports.js';
import { asNumber, asText, negation } from './print-operators.js';
import { type Ending, Printer } from './printer.js';
import { mayDecode, needsPerlStrings } from './perl-strings.js';
import { closure, functionDeclaration } from './print-subs.js';
import {
  blockLines,
  body,
  declaresConstantsFirst,
  gotoTargets,
  statementLines,
  surrounded,
  withScope,
} from './print-statements.js';

export class FilePrinter extends Printer {
  value = (e: Expression): string => value(this, e);
  number = (e: Expression): string => asNumber(this, e);
  text = (e: Expression): string => asText(this, e);
  condition = (e: Expression): string => condition(this, e);
  negation = (e: Expression): string => negation(this, e);
  items = (list: readonly Expression[], isLoose = false): string[] =>
    flatten(list).flatMap((e) => items(this, e, isLoose));
  array = (e: Expression): string => array(this, e);
  copy = (e: Expression): string => copy(this, e);
  hash = (list: readonly Expression[]): string => objectLiteral(this, list, list.at(-1)?.end);
  marked = (e: Expression | undefined): string => marked(this, e);
  effect = (e: Expression): string[] => effect(this, e);
  body = (block: Block, ending?: Ending): string[] => body(this, block, ending);
  closure = (routine: Routine): string => closure(this, routine);
  filteredPlaces = (grep: Node<'call'>): string => filteredPlaces(this, grep);
}

function topStatements(p: Printer, block: Block): Statement[] {
  return block.statements.flatMap((each) =>
    each.type === 'block' && p.program.openBlocks.has(each.body) ? topStatements(p, each.body) : [each],
  );
}

/** Arranges for subs and classes to be written where they belong. Returns what goes before and after the rest. */
function placeDefinitions(p: Printer): { first: () => string[]; last: () => string[] } {
  const { program, unit } = p;
  const isEnclosed = unit.isDeferred || program.isFragment || gotoTargets(p, unit.script.body).length > 0;
  const atTop = new Set(isEnclosed ? [] : topStatements(p, unit.script.body));
  const statementOf = new Map<Routine, Statement>();
  const openings = new Map<Package | undefined, Statement>();
  const nested: Routine[] = [];
  walk(unit.script.body, (found) => {
    if (found.type === 'package' && !openings.has(program.packages.get(found.name)))
      openings.set(program.packages.get(found.name), found);
    if (found.type !== 'function') return;
    const routine = program.routines.get(found.sub)!;
    const isCurrent =
      routine.owner.subs.get(routine.name) === routine || routine.isReplaceable || routine.isShared;
    statementOf.set(routine, { ...found });
    if (isCurrent && routine.form === 'function' && atTop.has(found))
      return void p.replaced.set(found, () => functionDeclaration(p, routine));
    if (isCurrent && routine.form === 'function') nested.push(routine);
    Object.assign(found, { before: [], within: [], after: undefined, followsBlankLine: false });
  });

  const written = new Set<Package>();
  const classes = program.classes.filter(({ scope }) => scope.unit === unit);
  const write = (owner: Package): string[] =>
    program
      .ancestry(owner)
      .reverse()
      .flatMap((each) => {
        if (written.has(each) || !classes.includes(each)) return [];
        written.add(each);
        return classDeclaration(p, each, statementOf);
      });
  // A class, unlike a function, cannot be used above its declaration.
  const isEarly = (owner: Package): boolean => {
    const opening = openings.get(owner);
    return (
      !opening ||
      !atTop.has(opening) ||
      unit.early.length > 0 ||
      // The table is filled first, and gives such a sub to the class as a method.
      [...owner.subs.values()].some(({ isReplaceable }) => isReplaceable) ||
      unit.sites.some(({ time, type }) => type !== 'mention' && time < opening.start)
    );
  };
  for (const owner of classes) if (!isEarly(owner)) p.replaced.set(openings.get(owner)!, () => write(owner));
  return {
    first: () => classes.filter(isEarly).flatMap(write),
    last: () =>
      nested.flatMap((routine) => [
        '',
        ...surrounded(p, statementOf.get(routine)!, () => functionDeclaration(p, routine)),
      ]),
  };
}

/** The variables that no statement of the file declares. */
function looseDeclarations(p: Printer): string[] {
  const plain: string[] = [];
  const lines = p.program.variables.flatMap((variable) => {
    const { role, owner, isInTable, mentions, outputName } = variable;
    if (variable.scope.unit !== p.unit) return [];
    if (role === 'constant')
      return declaresConstantsFirst(p) && !p.program.isFragment
        ? `export let ${outputName}: ${p.use('Scalar')};`
        : [];
    // One in the table has no declaration, but holds its objects all the same.
    if (role === 'global' && isInTable && !variable.declaration) return ownership(p, variable);
    const isLoose =
      variable.isHoisted ||
      role === 'cursor' ||
      (owner &&
        role === 'global' &&
        !isInTable &&
        !variable.declaration &&
        (mentions.length > 0 || variable.writes > 0));
    if (!isLoose) return [];
    const code = variable.state ? stateDeclaration(p, variable) : declaration(p, variable, undefined, true);
    if (code.join() !== `let ${outputName};`) return code;
    plain.push(outputName);
    return [];
  });
  return plain.length ? [`let ${plain.join(', ')};`, ...lines] : lines;
}

/** The statements of the file, the early ones first. */
function statements(p: Printer, ending?: Ending): string[] {
  return [
    ...p.unit.early.flatMap((each) => statementLines(p, each)),
    ...blockLines(p, p.unit.script.body, ending),
  ];
}

/** A file that is run by a call: its statements, as the body of a function. */
function calledStatements(p: Printer, context: string): string[] {
  const ending: Ending = { result: (result) => p.marked(result) };
  return p.inFrame({ ending, context }, () =>
    catchingReturn(
      p,
      withScope(p, () => statements(p, ending)),
    ),
  );
}

/** All but the imports, which depend on the other files too. */
export function fileLines(p: Printer): string[] {
  const { unit, program } = p;
  const { first, last } = placeDefinitions(p);
  const [key, ...otherKeys] = unit.keys;
  // A module may end with `return 1`.
  const final = unit.script.body.statements.findLast(({ type }) => type === 'expression');
  if (
    final?.type === 'expression' &&
    final.expression.type === 'return' &&
    !unit.isDeferred &&
    !program.isFragment
  )
    p.replaced.set(final, () => []);
  const declared = looseDeclarations(p);
  const classes = first();
  let lines: string[];
  if (program.isFragment) lines = calledStatements(p, '$context');
  else if (unit.isDeferred)
    lines = [
      `${p.call('defineFile', quote(key), arrow('', calledStatements(p, "'list'")), ...otherKeys.map(quote))};`,
    ];
  else lines = statements(p);
  const isUsed = program.units.some((each) => [...each.uses.values()].flat().includes(unit));
  const known =
    key && !unit.isDeferred && loadsByName(program)
      ? [
          `${p.call('defineFile', quote(key), isUsed ? undefined : '() => 1', ...(isUsed ? [] : otherKeys.map(quote)))};`,
        ]
      : [];
  const rest = last();
  const scope = p.block.scope
    ? [`const ${p.block.scope} = new ${p.use(p.block.isOwner ? 'Owner' : 'Scope')}();`]
    : [];
  const end =
    p.block.scope && !p.block.isOwner && unit !== program.units[0] ? [`${p.block.scope}.end();`] : [];
  return [...scope, ...declared, '', ...classes, ...known, ...tableEntries(p), ...lines, ...end, ...rest];
}

function evaluates({ helpers, program }: Printer): boolean {
  const loads = program.features.has('computed require') ? ['requireFile', 'useModule'] : [];
  return (
    program.features.has('loaded by a module') ||
    ['evaluate', 'doFile', ...loads].some((name) => helpers.has(name))
  );
}

/**
 * Only a file that does work as it is imported waits for the converter, for itself and for those that it leads to.
 * Node 20 can crash where files that wait import one another.
 */
function awaitsConverter({ unit, program }: Printer, all: Printer[]): boolean {
  if (program.isFragment || (unit !== program.units[0] && (unit.isInert || unit.isDeferred))) return false;
  const reached = new Set([unit]);
  for (const each of reached) for (const other of program.imports.get(each)!) reached.add(other);
  return all.some((each) => reached.has(each.unit) && evaluates(each));
}

/** What the file starts with, once all the files have been written. */
export function openingLines(p: Printer, all = [p]): string[] {
  const only = mayDecode(p.program) ? undefined : "'bytes'";
  return [
    ...(needsPerlStrings(p) ? [`${p.call('usePerlStrings', only)};`] : []),
    ...(readsSearchPath(p.unit) ? [`${p.call('completeSearchPath')};`] : []),
    ...(awaitsConverter(p, all) ? [`await ${p.call('loadConverter')};`] : []),
    ...[...p.bindings].map(([code, name]) => `const ${name} = ${code.replace(/\/\* \d+ \*\//, '')};`),
    ...p.prelude,
  ];
}

function withRegistrations(p: Printer, lines: string[]): string {
  const isNeeded =
    ['classes by name', '%overload', '%setMethodOrder', '%useParents'].some((each) =>
      p.program.features.has(each),
    ) || p.program.isOpenWorld;
  return lines
    .join('\n')
    .replace(new RegExp(`${REGISTRATION}(.*)\n?`, 'g'), (_, name: string) =>
      isNeeded ? `${p.call('defineClass', name)};\n` : '',
    );
}

/** The code of each file. */
export function printFiles(analysis: Analysis, extension: string, marksLines: boolean): Map<Unit, string> {
  const printed = analysis.program.units.map((unit) => {
    const p = new FilePrinter(analysis, unit, marksLines);
    const [opening] = unit.script.body.statements;
    const describesFile =
      opening && (opening.type === 'use' || opening.type === 'package' || opening.followsBlankLine);
    const heading = (opening?.before ?? []).filter(({ text, start }) => start > 0 || !text.startsWith('#!'));
    if (opening) opening.before = describesFile ? [] : heading;
    return { p, heading: describesFile ? commentLines(heading) : [], lines: fileLines(p) };
  });
  return new Map(
    printed.map(({ p, heading, lines }) => {
      const rest = withRegistrations(p, lines);
      const opening = openingLines(
        p,
        printed.map((each) => each.p),
      );
      return [
        p.unit,
        `${[...heading, '', ...importLines(p, extension), '', ...opening, '', rest].join('\n').trimStart()}\n`,
      ];
    }),
  );
}
