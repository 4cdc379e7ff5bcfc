// Packages as classes.
import { widgetBase } from '../analysis/classes.js';
import type { Package, Routine } from '../analysis/model.js';
import { libraryClass, shortName } from '../analysis/toolkit.js';
import type { Statement } from '../syntax/tree.js';
import { braces, call, quote } from './code.js';
import { methodName } from './methods.js';
import { type Printer, refuse } from './printer.js';
import { noteObstacle, signatureAndBody } from './routines.js';
import { surrounded } from './statements.js';

function method(p: Printer, routine: Routine): string[] {
  const name = methodName(p, routine);
  if (routine.form === 'function') {
    const isStatic = /^(class|proto)$/.test(routine.first?.name ?? '') || routine.name === 'new';
    return [
      '',
      `${isStatic ? 'static ' : ''}${name}(...args) { return (${routine.outputName} as ${p.use('Scalar')})(this, ...args); }`,
    ];
  }
  const head = { constructor: 'constructor', static: `static ${name}`, method: name }[routine.form];
  return [...noteObstacle(p, routine), head + signatureAndBody(p, routine)];
}

function heritage(p: Printer, owner: Package): string {
  const [name] = owner.parents;
  const own = p.program.packages.get(name);
  if (own?.isDefined) return ` extends ${p.nameOf(own)}`;
  const isKnown = name !== undefined && libraryClass(name) !== undefined;
  return isKnown ? ` extends ${p.tk(shortName(name))}<${p.use('Hash')}>` : '';
}

function factory(p: Printer, owner: Package, at: Statement): string[] {
  const { factory: made, outputName } = owner;
  if (!made) return [];
  if (!widgetBase(p.program, owner)) {
    if (!libraryClass(made.host) || !owner.subs.has('new'))
      refuse(at, `the base class of the widget ${made.name}`);
    const create = `(...args) => ${p.use('callMethod')}(${outputName}, 'new', ...args)`;
    return [`${call(p.use('addMethod'), p.tk(shortName(made.host)), quote(made.name), create)};`];
  }
  const tag = owner.name === `Tk::${made.name}` ? undefined : quote(owner.name);
  return [
    `${call(p.tk('Construct'), quote(made.name), outputName, tag)};`,
    '',
    `declare module 'perltk-ts' { interface Factories { ${quote(made.name)}: Tk.Factory<${outputName}, ${p.use('Hash')}>; } }`,
  ];
}

/** @param statementOf Where each sub is defined, for its comments. */
export function classDeclaration(
  p: Printer,
  owner: Package,
  statementOf: Map<Routine, Statement>,
  at: Statement,
): string[] {
  const isWidget = widgetBase(p.program, owner) !== undefined;
  const members = [`[key: string]: ${p.use('Scalar')};`];
  if (owner.name !== (isWidget ? `Tk::${owner.outputName}` : owner.outputName))
    members.push(`static packageName = ${quote(owner.name)};`);
  for (const routine of owner.subs.values()) {
    const statement = statementOf.get(routine);
    if (routine.form === 'function') members.push(...(routine.isForwarded ? method(p, routine) : []));
    else if (statement) members.push('', ...surrounded(p, statement, () => method(p, routine)));
  }
  const isExported = owner.isShared || p.unit !== p.program.units[0] || p.program.isLibrary;
  const head = `${isExported ? 'export ' : ''}class ${owner.outputName}${heritage(p, owner)}`;
  return [
    '',
    `${head} ${braces(members)}`,
    ...surrounded(p, { ...at, before: [], within: [], after: undefined }, () => factory(p, owner, at)),
    '',
  ];
}
