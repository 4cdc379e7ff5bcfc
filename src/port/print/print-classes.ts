// Packages as classes, and what the run-time's table is told of them.
import { widgetBase } from '../analysis/find-classes.js';
import type { Package, Routine } from '../analysis/model.js';
import type { Statement } from '../syntax/syntax-tree.js';
import { libraryClass, shortName } from '../toolkit/widget-facts.js';
import { braces, call, propertyName, quote } from './code.js';
import { methodName } from './print-methods.js';
import type { Printer } from './printer.js';
import { signatureAndBody } from './print-subs.js';
import { surrounded } from './print-statements.js';

/** Stands where a class is registered, until it is known whether anything looks for classes by name. */
export const REGISTRATION = '\u0000register ';

function method(p: Printer, routine: Routine): string[] {
  const name = methodName(p, routine);
  if (routine.form === 'function') {
    const isStatic = routine.name === 'ClassInit';
    return [
      '',
      `${isStatic ? 'static ' : ''}${name}(...args): ${p.use('Scalar')} { return ${p.untyped(p.nameOf(routine))}(${isStatic ? p.call('className', 'this') : 'this'}, ...args); }`,
    ];
  }
  return [
    { constructor: 'constructor', static: `static ${name}`, method: name }[routine.form] +
      signatureAndBody(p, routine),
  ];
}

function heritage(p: Printer, owner: Package): string {
  const [name] = owner.parents;
  const own = p.program.packages.get(name);
  if (owner.inheritsLate) return ` extends ${p.use('LateBase')}`;
  // Perl lets a method take other arguments than the one that it overrides.
  const overrides =
    [...owner.subs.keys()].some((key) => key !== 'new' && p.program.findMethod(own, key)) ||
    (owner.subs.has('new') && owner.subs.get('new')!.form !== 'constructor');
  if (own?.isDefined) return ` extends ${overrides ? p.untyped(p.nameOf(own)) : p.nameOf(own)}`;
  return name && libraryClass(name) ? ` extends ${p.untyped(p.tk(shortName(name)))}` : '';
}

function factory(p: Printer, owner: Package): string[] {
  const { factory: made, outputName } = owner;
  if (!made) return [];
  const isPlain =
    widgetBase(p.program, owner) &&
    /^(Tk::Widget|Tk)$/.test(made.host) &&
    p.program
      .ancestry(owner)
      .every(
        ({ subs, inheritsLate }) =>
          !inheritsLate && !['new', 'DESTROY', 'CreateArgs'].some((name) => subs.has(name)),
      );
  const tag = owner.name === `Tk::${made.name}` ? undefined : quote(owner.name);
  if (!isPlain) p.program.features.add('classes by name');
  return [
    `${isPlain ? call(p.tk('Construct'), quote(made.name), p.untyped(outputName), tag) : p.call('defineFactory', quote(made.host), quote(made.name), quote(owner.name))};`,
  ];
}

/** @param statementOf Where each sub is defined, for its comments. */
export function classDeclaration(p: Printer, owner: Package, statementOf: Map<Routine, Statement>): string[] {
  const members = [`[key: string]: ${p.use('Scalar')};`];
  if (owner.name !== owner.outputName || owner.parents.length)
    members.push(`static packageName = ${quote(owner.name)};`);
  for (const routine of owner.subs.values()) {
    const statement = statementOf.get(routine);
    if (routine.form === 'function')
      members.push(
        ...(routine.isForwarded && routine.unit === p.unit && !routine.isReplaceable
          ? method(p, routine)
          : []),
      );
    else if (statement) members.push('', ...surrounded(p, statement, () => method(p, routine)));
  }
  const isExported = owner.isShared || p.unit !== p.program.units[0] || p.program.isLibrary;
  const head = `${isExported ? 'export ' : ''}class ${owner.outputName}${heritage(p, owner)}`;
  const parents =
    owner.inheritsLate && owner.givenParents.length
      ? [`${p.call('inherit', ...[owner.name, ...owner.givenParents].map(quote))};`]
      : [];
  const hasOwnOptions =
    widgetBase(p.program, owner) && (owner.subs.has('cget') || owner.subs.has('configure'));
  if (owner.inheritsLate) p.program.features.add('classes by name');
  return [
    '',
    `${head} ${braces(members)}`,
    REGISTRATION + owner.outputName,
    ...parents,
    ...(hasOwnOptions ? [`${p.call('keepPerlOptions', owner.outputName)};`] : []),
    ...factory(p, owner),
    '',
  ];
}

/** The calls that let this file's subs, and what it imports, be found by name. */
export function tableEntries(p: Printer): string[] {
  const { program, unit } = p;
  const namesAll =
    program.features.has('caller with a depth') ||
    program.features.has('Carp::confess') ||
    program.features.has('Carp::cluck');
  return [...program.packages.values()].flatMap((owner) => {
    const isAway = (routine: Routine): boolean => owner.isClass && routine.unit !== owner.scope.unit;
    const own = [...program.routines.values()].filter(
      (each) =>
        each.owner === owner &&
        each.name &&
        each.unit === unit &&
        each.form === 'function' &&
        (owner.subs.get(each.name) === each || each.isReplaceable),
    );
    const entryOf = (routine: Routine): string => {
      const mayBeEmpty =
        routine.shape === 'scalar' && routine.isInTable && routine.results.includes(undefined);
      const code = mayBeEmpty ? p.call('orNothing', routine.outputName) : routine.outputName;
      return code === routine.name ? code : `${propertyName(routine.name)}: ${code}`;
    };
    const isMethod = (routine: Routine): boolean =>
      program.isFragment || isAway(routine) || (routine.isReplaceable && owner.isClass);
    const entries = own.filter((each) => (each.isInTable || namesAll) && !isMethod(each)).map(entryOf);
    const imports =
      owner.isOpen || owner.isClass
        ? owner.importLists.filter(
            (each) =>
              each.unit === unit &&
              (owner.isOpen || each.names.some((name) => program.methodNames.has(name))),
          )
        : [];
    const variables = owner.variableLists.flatMap((each) =>
      each.unit === unit && (program.isOpenWorld || program.isFragment) ? each.names : [],
    );
    const offered = (owner.offeredToPerl ?? []).flatMap((each) =>
      each.unit === unit ? quote(each.name) : [],
    );
    if (namesAll || owner.isOpen || own.some(isMethod) || (offered.length && owner.isClass))
      program.features.add('classes by name');
    return [
      ...(entries.length ? [`${p.call('defineSubs', quote(owner.name), `{ ${entries.join(', ')} }`)};`] : []),
      ...own
        .filter(isMethod)
        .map((each) => `${p.call('defineMethod', quote(owner.name), quote(each.name), each.outputName)};`),
      ...(owner.name === 'Tk' && owner.subs.get('Error')?.unit === unit
        ? [`${p.call('handleErrors', owner.subs.get('Error')!.outputName)};`]
        : []),
      ...(variables.length
        ? [`${p.call('declareVariables', quote(owner.name), quote(variables.join(' ')))};`]
        : []),
      ...(offered.length ? [`${p.call('offerToPerl', quote(owner.name), ...offered)};`] : []),
      ...imports.map(
        ({ module, names }) =>
          `${p.call('exportNames', quote(module), quote(owner.name), ...names.map(quote))};`,
      ),
    ];
  });
}
