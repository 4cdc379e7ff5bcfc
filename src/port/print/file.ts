// One file of output: its imports, what must be declared first, and its statements.
import type { Analysis } from '../analysis/analyse.js';
import type { Package, Routine, Unit } from '../analysis/model.js';
import { type Block, type Expression, flatten, type Statement, walk } from '../syntax/tree.js';
import { wholeValue } from './assignments.js';
import { classDeclaration } from './classes.js';
import { commentLines, templateText } from './code.js';
import { declaration, emptyValue } from './declarations.js';
import { array, condition, effect, items, value } from './expressions.js';
import { copy, objectLiteral } from './lists.js';
import { importLines, placeLateLoads } from './loading.js';
import { asNumber, asText, negation } from './operators.js';
import { holderOf } from './places.js';
import { type Ending, Printer } from './printer.js';
import { closure, functionDeclaration } from './routines.js';
import { body, surrounded } from './statements.js';

class FilePrinter extends Printer {
  value = (e: Expression): string => value(this, e);
  number = (e: Expression): string => asNumber(this, e);
  text = (e: Expression): string => asText(this, e);
  condition = (e: Expression): string => condition(this, e);
  negation = (e: Expression): string => negation(this, e);
  items = (list: readonly Expression[], isCounted = false): string[] =>
    flatten(list).flatMap((e) => items(this, e, isCounted));
  array = (e: Expression): string => array(this, e);
  copy = (e: Expression): string => copy(this, e);
  hash = (list: readonly Expression[]): string => objectLiteral(this, list, list.at(-1)?.end);
  effect = (e: Expression): string[] => effect(this, e);
  body = (block: Block, ending?: Ending): string[] => body(this, block, ending);
  closure = (routine: Routine): string => closure(this, routine);
}

function topStatements(p: Printer, block: Block): Statement[] {
  return block.statements.flatMap((each) =>
    each.type === 'block' && p.program.openBlocks.has(each.body) ? topStatements(p, each.body) : [each],
  );
}

/** Arranges for subs and classes to be written where they belong. Returns what goes before and after the rest. */
function placeDefinitions(p: Printer): { first: () => string[]; last: () => string[] } {
  const { program, unit } = p;
  const atTop = new Set(topStatements(p, unit.script.body));
  const statementOf = new Map<Routine, Statement>();
  const openings = new Map<Package, Statement>();
  const nested: [Statement, Routine][] = [];
  walk(unit.script.body, (found) => {
    if (found.type === 'package' && !openings.has(program.packageOf.get(found)!))
      openings.set(program.packageOf.get(found)!, found);
    if (found.type !== 'function') return;
    const routine = program.routines.get(found.sub)!;
    const isCurrent = routine.owner.subs.get(routine.name) === routine;
    statementOf.set(routine, { ...found });
    program.packageOf.set(statementOf.get(routine)!, program.packageOf.get(found)!);
    if (isCurrent && routine.form === 'function' && atTop.has(found))
      return void p.replaced.set(found, () => functionDeclaration(p, routine));
    if (isCurrent && routine.form === 'function') nested.push([statementOf.get(routine)!, routine]);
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
        return classDeclaration(p, each, statementOf, openings.get(each) ?? unit.script.body.statements[0]);
      });
  // A class, unlike a function, cannot be used above its declaration.
  const isEarly = (owner: Package): boolean => {
    const opening = openings.get(owner);
    const subs = program.ancestry(owner).flatMap((each) => [...each.subs.values()]);
    return (
      !opening ||
      !atTop.has(opening) ||
      !owner.subs.size ||
      subs.some(({ liveFrom }) => liveFrom < opening.start)
    );
  };
  for (const owner of classes) if (!isEarly(owner)) p.replaced.set(openings.get(owner)!, () => write(owner));
  return {
    first: () => classes.filter(isEarly).flatMap(write),
    last: () =>
      nested.flatMap(([statement, routine]) => [
        '',
        ...surrounded(p, statement, () => functionDeclaration(p, routine)),
      ]),
  };
}

/** The variables that no statement of the file declares. */
function looseDeclarations(p: Printer): string[] {
  const { program, unit } = p;
  const plain: string[] = [];
  const lines = program.variables.flatMap((variable) => {
    const { role, owner, initial } = variable;
    const isUsed = [...variable.mentionedIn].some((scope) => scope.unit === unit);
    if (owner && variable.isShared) {
      const empty = isUsed && emptyValue(p, variable);
      return empty ? `${holderOf(p, variable)} ??= ${empty};` : [];
    }
    const isLoose =
      variable.isHoisted ||
      role === 'cursor' ||
      (owner && !variable.declaration && (variable.mentions.length > 0 || variable.writes > 0));
    if (!isLoose || variable.scope.unit !== unit) return [];
    if (role === 'handle' && variable.name === 'DATA')
      return declaration(p, variable, `\`${templateText(unit.script.data ?? '', true)}\``);
    const start = initial && wholeValue(p, variable.sigil, initial);
    const code = declaration(p, variable, start, initial);
    if (code !== `let ${variable.outputName};`) return code;
    plain.push(variable.outputName);
    return [];
  });
  return plain.length ? [`let ${plain.join(', ')};`, ...lines] : lines;
}

interface PrintedFile {
  code: string;
  /** The reasons for what was not converted, by offset. */
  todos: Map<number, string>;
}

export function printFile(analysis: Analysis, unit: Unit, extension: string): PrintedFile {
  const p = new FilePrinter(analysis, unit);
  const { statements } = unit.script.body;
  const [opening] = statements;
  const describesFile =
    opening && (opening.type === 'use' || opening.type === 'package' || opening.followsBlankLine);
  const heading = (opening?.before ?? []).filter(({ text, start }) => start > 0 || !text.startsWith('#!'));
  if (opening) opening.before = describesFile ? [] : heading;
  const late = placeLateLoads(p, extension);
  const { first, last } = placeDefinitions(p);
  const lines = [...looseDeclarations(p), '', ...first(), ...p.body(unit.script.body), ...last()];
  const code = [
    ...(describesFile ? commentLines(heading) : []),
    '',
    ...importLines(p, extension, late),
    '',
    ...p.prelude,
    ...lines,
  ].join('\n');
  return { code: `${code.trimStart()}\n`, todos: p.todos };
}
