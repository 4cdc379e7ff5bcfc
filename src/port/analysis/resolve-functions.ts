// Calls of Perl's own functions and of standard modules: what each reads and changes.
import { ANY, HANDLE, OBJECT, STRING, UNDEFINED } from '../../perl/value-kinds.js';
import { factsOf, formNamed, letterAt, parameterLetters, prototypeOf } from '../library.js';
import { list, scalar } from '../lowering/made-up.js';
import {
  aggregateSigil,
  become,
  type Expression,
  flatten,
  isCall,
  literalText,
  type Node,
  node,
  topic,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { type Context, type Demand, type Variable } from './model.js';
import {
  declareItems,
  exposePlaces,
  needCursor,
  noteItemsChanged,
  resolveContainer,
} from './resolve-writes.js';
import type { Resolver } from './scopes.js';
import { resolveHandle, resolveReference, STANDARD_HANDLES } from './resolve-calls.js';

/** Functions of modules that load the module whose name they are given. */
const LOADS_BY_NAME = /::((use|require)_(ok|module)|can_load|(try_)?load_class|(auto)?load)$/;

/** An empty list among their arguments does what an undefined value would. */
const TAKES_LOOSELY = /^(die|warn|print|say)$/;

function resolveBlock(r: Resolver, call: Node<'call'>, context: Context): void {
  const block = call.block!;
  const items = list(call.args, call);
  let variables: Variable[] = [];
  r.all(call.args, 'list');
  r.block(block, call.name === 'map' ? (context === 'void' ? 'void' : 'list') : 'scalar', 'closure', () => {
    const names = call.name === 'sort' ? [scalar('a', block), scalar('b', block)] : [topic(block)];
    variables = names.flatMap((name) => declareItems(r, name, items));
    r.program.parametersOf.set(block, variables);
  });
  noteItemsChanged(r, variables, items);
}

/** What Perl's own functions change. */
function resolveChanges(r: Resolver, call: Node<'call'>): void {
  const { program } = r;
  const { name } = call;
  const [first, second] = call.args.map(unwrap);
  const variable = first && program.variableOf.get(undeclared(first));
  if (name === 'wantarray' && r.routine) r.routine.usesWantarray = true;
  if (name === 'caller' && r.routine) r.routine.asksCaller = true;
  if (name === 'caller' && first) program.features.add('caller with a depth');
  if (name === '__SUB__' && r.routine) r.routine.escapes = 'anywhere';
  if (name === 'Tk::MainLoop' && r.routine && !r.isInClosure) r.routine.runsMainLoop = true;
  if (!first) return;
  if (name === 'require' && literalText(first) === undefined) program.features.add('computed require');
  if (LOADS_BY_NAME.test(name)) program.features.add('computed require').add('loaded by a module');
  if (name === '%useModule' && literalText(second) === undefined) program.features.add('computed require');
  const rest = list(call.args.slice(name === 'splice' ? 3 : 1), call);
  if (name === 'push' || name === 'unshift' || name === 'splice') resolveContainer(r, first, { items: rest });
  else if (name === 'undef') r.write(first, { kind: aggregateSigil(first) ? 0 : UNDEFINED });
  else if (name === 'chop' || name === 'chomp') {
    for (const each of flatten(call.args)) r.write(each, { kind: name === 'chop' ? STRING : 0 });
  } else if (name === 'substr' && call.args.length > 3) r.write(first, { kind: STRING });
  else if (name === 'bless') {
    variable?.origins.push({ kind: OBJECT });
    program.blessedIn.set(call, r.package.name);
    program.packages
      .get(second ? (program.barewordIn(second) ?? literalText(second) ?? '') : r.package.name)
      ?.mentionedIn.add(r.names);
  } else if (name === 'pos') needCursor(r, first);
  else if (name === 'select' && call.args.length === 4) exposePlaces(r, list(call.args.slice(0, 3), call));
  else if (name === 'formline') {
    if (literalText(first)?.includes('^') !== false) exposePlaces(r, rest);
  } else if (name === 'tie' || name === 'tied' || name === 'untie') {
    if (first.type !== 'typeglob') exposePlaces(r, first, true);
    const holder = first.type === 'deref' ? program.variableOf.get(unwrap(first.operand)) : undefined;
    if (holder && name === 'tie') holder.isExposed = true;
    if (variable && first.type !== 'typeglob') variable.isTied = variable.isReferenced = true;
  } else if (name === 'eval' || name === 'do') {
    program.isOpenWorld = true;
    const match = node('variable', call, { sigil: '$', name: '1' });
    if (name === 'eval') r.matches.read(match);
    program.evalScopes.set(call, {
      match,
      variables: name === 'eval' ? r.visible : new Map(),
      pragmas: r.pragmas,
    });
    for (const each of program.evalScopes.get(call)!.variables.values()) {
      r.mention(node('variable', call, each), each, 'any');
      each.origins.push({ kind: ANY });
      each[each.sigil === '$' ? 'isExposed' : 'isReferenced'] = each.hasAnyKeys = each.isSurveyed = true;
    }
  }
}

function resolveParameter(r: Resolver, call: Node<'call'>, arg: Expression, letter: string): void {
  const { wants } = factsOf(call.name) ?? {};
  const demand: Demand =
    wants === 'numbers'
      ? 'number'
      : (wants ?? (isCall(call, 'defined', 'exists', 'ref', 'delete') ? 'test' : 'any'));
  const bare = undeclared(unwrap(arg));
  if (
    (letter === '*' && !(isCall(call, 'select') && call.args.length > 1)) ||
    letter === '\\*' ||
    (isCall(call, 'open') && arg === call.args[2] && bare.type === 'word') ||
    (call.name[0] === '-' && bare.type === 'word')
  ) {
    resolveHandle(r, arg, call.name);
    const isPlace = ['variable', 'element', 'entry'].includes(bare.type);
    if (letter === '\\*' && isPlace) r.write(arg, { kind: unwrap(arg).type === 'declare' ? HANDLE : ANY });
  } else if (letter === '@')
    r.visit(
      arg,
      TAKES_LOOSELY.test(call.name) ? 'loose' : 'list',
      isCall(call, 'print', 'say', 'join') ? 'text' : 'any',
    );
  else if (isCall(call, 'defined', 'exists') && (bare.type === 'subRef' || bare.type === 'codeRef'))
    resolveReference(r, bare, 'callback');
  else if (
    isCall(call, 'split') &&
    arg === call.args[0] &&
    bare.type === 'match' &&
    bare.target.start >= bare.start
  )
    r.visit(Object.assign(bare, { type: 'regex', target: undefined }), 'scalar');
  else if (isCall(call, 'require') && bare.type === 'word')
    become(bare, node('string', bare, { value: `${bare.name.replaceAll('::', '/')}.pm` }));
  else {
    r.visit(arg, 'scalar', demand);
    const variable = r.program.variableOf.get(bare);
    if (letter === '\\$') exposePlaces(r, arg);
    else if (!formNamed(call.name) && /^\\|\+/.test(letter) && variable) {
      variable.isReferenced = true;
      variable.origins.push({ kind: ANY });
    }
  }
}

/** The handle that `open` is to copy is named in text, and the run-time looks for a bare name in `main`. */
function qualifyCopiedHandle(r: Resolver, { args: [, mode, target] }: Node<'call'>): void {
  const named = unwrap(target ?? mode);
  if (named.type !== 'string' || r.package.name === 'main' || !literalText(mode)?.includes('&')) return;
  named.value = named.value.replace(/(?<=^|^\s*\+?[<>]+&=?\s*)[a-z_]\w*(?=\s*$)/i, (name) =>
    STANDARD_HANDLES.test(name) ? name : `${r.package.name}::${name}`,
  );
}

export function resolveFunction(r: Resolver, call: Node<'call'>, context: Context): void {
  const { program } = r;
  const form = formNamed(call.name);
  const [first] = call.args;
  program.features.add(call.name);
  if (form?.takes === '&@' && !call.block && first?.type === 'sub') {
    program.routines.delete(first);
    call.block = (call.args.shift() as Node<'sub'>).body;
  }
  if (call.block) return resolveBlock(r, call, context);
  if (call.lead && isCall(call, 'system', 'exec')) r.visit(call.lead, 'scalar');
  else if (call.lead) resolveHandle(r, call.lead, call.name);
  if (isCall(call, 'reverse') && !first && context === 'scalar') call.args.push(topic(call));
  if (call.name === 'open' && call.args.length > 1) qualifyCopiedHandle(r, call);
  const letters = parameterLetters(prototypeOf(call.name));
  call.args.forEach((arg, at) => resolveParameter(r, call, arg, letterAt(letters, at)));
  resolveChanges(r, call);
  const callsBack =
    call.args.some((arg) => /^(sub|subRef|codeRef)$/.test(unwrap(arg).type)) &&
    !isCall(call, 'defined', 'exists');
  const callsAnything =
    /^(eval|do|require|write|tie|%use\w+|%importInto|File::Find::\w+|Getopt::Long::\w+)$/.test(call.name);
  if (callsBack || callsAnything) r.site(call, 'any', context);
  else if (/^Tk::(MainLoop|DoOneEvent)$/.test(call.name)) r.site(call, 'callbacks', context);
}
