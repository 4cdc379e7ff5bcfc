// Calls and references: who calls what, in which context, and what gets out of sight.
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  literalText,
  type Node,
  node,
  topic,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { isPerlFunction, NAMED_UNARY, words } from '../syntax/vocabulary.js';
import { ANY, OBJECT, STRING, UNDEFINED } from './kind.js';
import { builtinName, BUILTINS, STANDARD_HANDLES, TAKES_HANDLE } from './library.js';
import { type CallSite, type Context, type Package, type Routine, splitName } from './model.js';
import { resolveContainer } from './resolve-writes.js';
import type { Resolver } from './scopes.js';
import { ASKS_CALLBACK, isFactory, RUNS_CALLBACKS } from './toolkit.js';

const SCALAR_ARGUMENTS = words('substr index rindex split atan2 bless open seek read sysread binmode');

/** The package in which a name is to be looked for, and the name without it. */
function homeOf(r: Resolver, fullName: string): [Package | undefined, string] {
  const [qualifier, name] = splitName(fullName);
  const home = qualifier ? r.program.packages.get(qualifier.replace(/^main::/, '')) : r.package;
  return [home?.subs.has(name) || home?.constants.has(name) ? home : (home?.imports.get(name) ?? home), name];
}

function siteOf(r: Resolver, at: CallSite['node'], context: Context): CallSite {
  return { node: at, context, from: r.routine, isInClosure: r.isInClosure };
}

function noteCallbacks(r: Resolver): void {
  r.activity.events.push({ at: r.topStatement.start, runsCallbacks: true });
}

function noteCall(r: Resolver, at: CallSite['node'], routine: Routine, context: Context): void {
  r.program.calleeOf.set(at, routine);
  routine.sites.push(siteOf(r, at, context));
  routine.mentionedIn.add(r.names);
  r.activity.events.push({ at: r.topStatement.start, calls: routine });
  for (const item of r.shadowing) item.shadows?.calls.add(routine);
}

/** Whether the name is one of the program's own subs or constants. */
function resolveOwn(r: Resolver, at: Node<'call'> | Node<'word'>, context: Context): boolean {
  const [home, name] = homeOf(r, at.name);
  const constant = home?.constants.get(name);
  const routine = home?.subs.get(name);
  if (constant) r.mention(at, constant);
  else if (routine) noteCall(r, at, routine, context);
  return Boolean(constant ?? routine);
}

function resolveHandle(r: Resolver, handle: Expression): void {
  const bare = handle.type === 'ref' ? handle.operand : handle;
  if (bare.type !== 'word' && bare.type !== 'typeglob') return r.visit(handle, 'scalar');
  if (/^[A-Za-z][\w:]*\w$|^[A-Za-z]$/.test(bare.name) && !STANDARD_HANDLES.has(bare.name))
    r.mention(bare, r.global('*', bare.name));
}

export function resolveWord(r: Resolver, word: Node<'word'> | Node<'typeglob'>, context: Context): void {
  if (word.type === 'typeglob' || r.package.globals.has(`*${word.name}`)) return resolveHandle(r, word);
  if (!resolveOwn(r, word, context)) r.program.packages.get(word.name)?.mentionedIn.add(r.names);
}

export function resolveReference(r: Resolver, reference: Expression, escapes: 'callback' | 'anywhere'): void {
  if (reference.type === 'ref') {
    r.visit(reference.operand, 'list');
    for (const target of flatten([undeclared(reference.operand)]).map(undeclared)) {
      const variable = target.type === 'variable' ? r.program.variableOf.get(target) : undefined;
      if (variable && variable.role !== 'capture') variable.isReferenced = true;
      resolveContainer(r, 'container' in target ? target.container : target, { kind: ANY });
    }
    return;
  }
  const [home, name] = reference.type === 'subRef' ? homeOf(r, reference.name) : [];
  const routine = reference.type === 'sub' ? r.program.routines.get(reference) : home?.subs.get(name!);
  if (reference.type === 'sub') r.sub(reference);
  if (!routine) return;
  r.program.calleeOf.set(reference, routine);
  routine.mentionedIn.add(r.names);
  if (routine.escapes !== 'anywhere') routine.escapes = escapes;
  r.activity.events.push({ at: r.topStatement.start, mentions: routine });
}

/** The arguments of a widget's method, among which a sub is only ever a callback. */
function resolveCallbacks(r: Resolver, args: Expression[], isAsked = false): void {
  flatten(args).forEach((arg, at, all) => {
    const asks = isAsked || ASKS_CALLBACK.test(literalText(all[at - 1]) ?? '');
    const isListed = at > 0 && ['sub', 'subRef'].includes(all[0].type);
    if (arg.type === 'array') resolveCallbacks(r, arg.items, asks);
    else if (arg.type === 'sub' || arg.type === 'subRef')
      resolveReference(r, arg, asks || isListed ? 'anywhere' : 'callback');
    else r.visit(arg, 'list');
    const word = r.program.barewordIn(arg);
    if (word && isFactory(word)) Object.assign(arg, { type: 'string', value: word });
  });
}

function resolveBlock(r: Resolver, call: Node<'call'>, name: string): void {
  const block = call.block!;
  const list = node('list', call, { items: call.args });
  r.all(call.args, 'list');
  r.within('closure', () => {
    const run = (): void => r.statements(block, name === 'map' ? 'list' : 'scalar');
    if (name !== 'sort' && name !== 'reduce') {
      return void r.program.parametersOf.set(block, r.iterate(topic(block), list, run));
    }
    const pair = ['a', 'b'].map((each) => r.declare({ sigil: '$', name: each }, 'item'));
    for (const variable of pair) variable.origins.push(name === 'sort' ? { items: list } : { kind: ANY });
    r.program.parametersOf.set(block, pair);
    run();
  });
}

/** What Perl's own functions change. */
function resolveChanges(r: Resolver, call: Node<'call'>, name: string): void {
  const [first, second] = call.args.map(unwrap);
  if (!first) return;
  const rest = node('list', call, { items: call.args.slice(name === 'splice' ? 3 : 1) });
  if (name === 'push' || name === 'unshift' || name === 'splice') resolveContainer(r, first, { items: rest });
  else if (name === 'undef') r.write(first, { kind: aggregateSigil(first) ? 0 : UNDEFINED });
  else if (name === 'chop' || name === 'chomp') {
    for (const each of flatten(call.args)) {
      const target = each.type === 'assign' ? undeclared(each.target) : each;
      r.write(target, { kind: name === 'chop' ? STRING : 0 });
    }
  } else if (name === 'substr' && call.args.length > 3) r.write(first, { kind: STRING });
  else if ((name === 'read' || name === 'sysread') && second) r.write(second, { kind: STRING });
  else if ((name === 'open' || name === 'opendir') && !['word', 'typeglob', 'ref'].includes(first.type))
    r.write(first, { kind: OBJECT });
  else if (name === 'bless') {
    const target = first.type === 'variable' ? r.program.variableOf.get(first) : undefined;
    target?.origins.push({ kind: OBJECT });
    (r.program.packages.get(literalText(second) ?? '') ?? r.package).mentionedIn.add(r.names);
  } else if (name === 'pos') {
    const scan = r.scans.findLast(({ subject }) => subject === r.program.variableOf.get(first));
    if (scan) r.mention(call, scan.capture);
    else r.needCursor(first);
  }
}

export function resolveCall(r: Resolver, call: Node<'call'> | Node<'apply'>, context: Context): void {
  if (call.type === 'apply') {
    r.visit(call.callee, 'scalar');
    r.all(call.args, 'list');
    r.program.dynamicSites.push(siteOf(r, call, context));
    return noteCallbacks(r);
  }
  if ((call.hasAmpersand || !isPerlFunction(call.name)) && !call.block && resolveOwn(r, call, context))
    return r.all(call.args, 'list');
  const name = (call.name = builtinName(call.name));
  call.hasAmpersand = false;
  if (call.block) return resolveBlock(r, call, name);
  if (call.lead) resolveHandle(r, call.lead);
  if (name.startsWith('Tk::')) return resolveCallbacks(r, call.args);
  const takesScalars =
    BUILTINS.get(name)?.takesScalars || NAMED_UNARY.has(name) || SCALAR_ARGUMENTS.has(name);
  call.args.forEach((arg, at) => {
    if (!at && TAKES_HANDLE.has(name)) resolveHandle(r, arg);
    else if (!at && name === 'split' && arg.type === 'match')
      r.visit(Object.assign(arg, { type: 'regex', target: undefined }), 'scalar');
    else r.visit(arg, takesScalars ? 'scalar' : 'list');
  });
  resolveChanges(r, call, name);
  if (name === '__PACKAGE__') r.package.mentionedIn.add(r.names);
  if (RUNS_CALLBACKS.has(name)) noteCallbacks(r);
  if (name === 'MainLoop' && r.routine && !r.isInClosure) r.routine.runsMainLoop = true;
}

function classNameIn(r: Resolver, invocant: Expression): string | undefined {
  if (invocant.type === 'word') return invocant.name;
  return isCall(invocant, '__PACKAGE__') ? r.package.name : literalText(invocant);
}

export function resolveMethod(r: Resolver, call: Node<'method'>, context: Context): void {
  const { program } = r;
  const invocant = unwrap(call.invocant);
  const [qualifier, name] = splitName(call.name);
  const className = classNameIn(r, invocant);
  const named = program.packages.get(className ?? '');
  if (name === 'new' && className?.endsWith('MainWindow') && program.errorHandler) {
    program.errorHandler.mentionedIn.add(r.names);
    program.errorHandler.escapes ??= 'callback';
  }
  if (named?.isClass) named.mentionedIn.add(r.names);
  else r.visit(invocant, 'scalar');
  if (call.dynamic) r.visit(call.dynamic, 'scalar');
  if (call.dynamic && r.package.isClass) r.package.mentionedIn.add(r.names);
  if (call.dynamic || program.methods.has(name)) r.all(call.args, 'list');
  else resolveCallbacks(r, call.args);

  const searched = qualifier === 'SUPER' ? r.package.parents[0] : qualifier;
  const start = qualifier ? program.packages.get(searched!) : named;
  const target = program.findMethod(start, name);
  const site = siteOf(r, call, context);
  if (target) program.calleeOf.set(call, target);
  if (qualifier) start?.mentionedIn.add(r.names);
  if (call.dynamic || name === 'Call' || name === 'Callback') program.dynamicSites.push(site);
  if (!call.dynamic) program.methodSites.push(site);
  r.activity.events.push({
    at: r.topStatement.start,
    method: name === 'Scrolled' ? literalText(flatten(call.args)[0]) : name,
  });
  if (call.dynamic || RUNS_CALLBACKS.has(name)) noteCallbacks(r);
}
