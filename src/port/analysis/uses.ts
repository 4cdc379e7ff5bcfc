// What each `use` comes to: nothing, an import, or a call that the output makes as its file starts.
import { declaredModules } from '../../perl/declarations.js';
import { askedNames, declaredExports, widgetModule } from '../../perl/packages/loading.js';
import { PRAGMAS } from '../loading/loader.js';
import { helper, list, rewrite, text } from '../lowering/made-up.js';
import { afterOpen } from '../syntax/pragmas.js';
import { type Expression, flatten, literalText, node, type StatementOf } from '../syntax/syntax-tree.js';
import type { Outliner } from './outline.js';

type Use = StatementOf<'use'>;

/** Pragmas that change what Perl's own operators and functions do, in ways that are not converted. */
const CHANGES_PERL =
  /^(autodie|Fatal|bigint|bignum|bigrat|bigfloat|fields|Switch|threads(::\w+)?|encoding|filetest|sigtrap)$/;

/** Stands before the package that a module in Perl has exported something to. */
export const IMPORTED_FROM_PERL = '<perl>';

function callEarly(o: Outliner, statement: Use, name: string, args: Expression[]): void {
  rewrite(statement, { type: 'expression', expression: helper(name, args, statement) });
  o.runEarly(statement);
}

function refuse(o: Outliner, statement: Use, reason: string): void {
  o.program.refused.set(statement, reason);
}

/** Returns whether all is well with the modules that a `use base` or the like names. */
function checkModules(o: Outliner, statement: Use, names: string[]): boolean {
  const { modules, packages } = o.program;
  const missing = names.find((name) => modules.get(name) === 'missing' && !packages.get(name)?.isDefined);
  if (missing) refuse(o, statement, `the module ${missing} is not available`);
  return !missing;
}

function usePragma(o: Outliner, statement: Use, asked: string[] | undefined): void {
  const { program, package: owner } = o;
  const { module, args = [] } = statement;
  const here = text(owner.name, statement);
  if (module === 'constant') {
    o.defineConstants(args);
    return o.runEarly(statement);
  }
  if (module === 'overload') {
    flatten(args).forEach((key, at) => at % 2 || owner.overloads.add(literalText(key) ?? 'nomethod'));
    owner.isClass = true;
    return callEarly(o, statement, 'overload', [here, node('hash', statement, { items: args })]);
  }
  if (module === 'Env') {
    owner.hasLateNames = true;
    if (asked?.some((name) => name[0] === '@')) return refuse(o, statement, 'use Env of an array');
    for (const name of asked ?? [])
      owner.imports.set(name.replace(/^\$?/, '$$'), `${owner.name}::${name.replace('$', '')}`);
    program.environmentUsers.add(owner);
    return callEarly(o, statement, 'importEnvironment', [here, ...args]);
  }
  if (module === 'if') return callEarly(o, statement, 'useIf', [here, ...args]);
  if (module === 'mro' && args.length) return callEarly(o, statement, 'setMethodOrder', [here, ...args]);
  if (module === 'open' && asked?.includes(':std')) {
    const { inputLayers, outputLayers } = { ...statement.pragmas!, ...afterOpen(asked) };
    return callEarly(o, statement, 'setStandardLayers', [
      text(inputLayers, statement),
      text(outputLayers, statement),
    ]);
  }
  if (module === 'lib') {
    rewrite(statement, { type: 'expression', expression: node('call', statement, { name: '<lib>', args }) });
    return o.runEarly(statement);
  }
  if (module === 'base' || module === 'parent') {
    const parents = asked?.filter((name) => name !== '-norequire');
    if (
      program.isFragment ||
      !o.inherit(parents) ||
      parents!.some((name) => program.modules.get(name) === 'perl')
    ) {
      owner.inheritsLate = owner.isClass = true;
      return callEarly(o, statement, 'useParents', [here, ...args]);
    }
    if (!checkModules(o, statement, parents!)) return;
  }
  if (module === 'Tk::widgets' && program.isFragment)
    return callEarly(o, statement, 'useWidgets', [here, ...args]);
  if (o.unit.uses.get(statement)?.length) o.runEarly(statement);
  if (module === 'Tk::widgets' && !checkModules(o, statement, (asked ?? []).map(widgetModule))) return;
  if (module === 'vars')
    for (const name of asked ?? []) owner.imports.set(name, `${owner.name}::${name.slice(1)}`);
  if (module === 'vars' && asked) owner.variableLists.push({ unit: o.unit, names: asked });
  if (module === 'subs') for (const name of asked ?? []) owner.imports.set(name, `${owner.name}::${name}`);
  if (module === 'locale') o.unit.remark('note', statement, 'use locale has no effect');
  program.features.add(`use ${module}`);
  program.absorbed.add(statement);
}

/** An import that happens while the program runs. What one of our own modules exports is known all the same. */
export function importLate(
  { program, loader, unit, package: owner }: Outliner,
  module: string | undefined,
  args: Expression[],
): void {
  const asked = loader.valuesOf(unit).all(args);
  if (!module || !asked || !/^(standard|toolkit)$/.test(program.modules.get(module) ?? ''))
    return void (owner.hasLateNames = true);
  for (const name of askedNames(asked, (tag) => declaredExports(module, tag)))
    owner.imports.set(name, `${module}::${name.replace(/^[$@%*]/, '')}`);
}

export function outlineUse(o: Outliner, statement: Use): void {
  const { program, unit, loader, package: owner } = o;
  const { module, args, isNegated } = statement;
  const asked = args && loader.valuesOf(unit).all(args);
  const where = program.modules.get(module);
  if (isNegated) return void program.absorbed.add(statement);
  if (PRAGMAS.test(module)) return usePragma(o, statement, asked);
  if (CHANGES_PERL.test(module)) return refuse(o, statement, `use ${module} changes Perl itself`);
  if (module === 'Tk::Submethods')
    return callEarly(o, statement, 'defineSubmethods', [text(owner.name, statement), ...(args ?? [])]);
  const names = loader.exports.importedBy(statement, asked);
  const foreign = loader.exports.foreign(statement);
  for (const name of names ?? []) {
    const bare = name.replace(/^[$@%*]/, '');
    owner.imports.set(name, `${foreign ? IMPORTED_FROM_PERL + owner.name : module}::${bare}`);
  }
  if (foreign && 'subs' in foreign && foreign.buildsClass) owner.isBuiltInPerl = owner.isOpen = true;
  if (foreign) program.foreignPackages.add(IMPORTED_FROM_PERL + owner.name);
  for (const [name, prototype] of foreign && 'subs' in foreign ? foreign.subs : [])
    if (prototype) program.foreignPrototypes.set(`${IMPORTED_FROM_PERL}${owner.name}::${name}`, prototype);
  // What a standard module exports unasked may all be left to Perl.
  const isImporting = Boolean(names?.length) || (where === 'standard' && !args);
  if (names && isImporting && (where === 'own' || where === 'standard' || where === 'toolkit'))
    owner.importLists.push({ unit, module, names: where === 'own' ? names : (asked ?? []) });
  const imports =
    args?.length === 0
      ? node('call', statement, { name: 'undef', args: [] })
      : node('array', statement, { items: args ?? [] });
  const [here, named] = [owner.name, module].map((name) => text(name, statement));
  program.features.add(`use ${module}`);
  if (foreign && 'error' in foreign)
    return refuse(o, statement, `the module ${module} does not load: ${foreign.error.split('\n')[0]}`);
  if (foreign?.isSourceFilter) return refuse(o, statement, `use ${module} changes Perl itself`);
  if (!checkModules(o, statement, [module])) return void (owner.hasLateNames = true);
  if (where === 'perl') {
    unit.remark('perl', statement, module);
    owner.offeredToPerl ??= [];
    return callEarly(o, statement, 'perlModule', [
      named,
      imports,
      ...(owner.name === 'main' || args?.length === 0 ? [] : [here]),
    ]);
  }
  if (!names || !where) {
    owner.hasLateNames = true;
    if (where) program.package(module, unit).isOpen = true;
    return callEarly(o, statement, 'useModule', [here, named, imports]);
  }
  if (declaredModules.get(module)?.configure && (args?.length || where === 'toolkit'))
    return callEarly(o, statement, 'importInto', [here, named, list(args ?? [], statement)]);
  // Whether the output has to load it here is settled later.
  if (where === 'own') o.runEarly(statement);
  else program.absorbed.add(statement);
}
