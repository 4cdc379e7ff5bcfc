// Calls and references: who calls what, in which context, and what gets out of sight.
import { declaredModules } from '../../perl/declarations.js';
import { describeModule } from '../outside.js';
import { factsOf, HELPER, letterAt, methodsOfModules, parameterLetters } from '../library.js';
import { calledName } from '../lowering/changers.js';
import { helper, list, scalar, text } from '../lowering/made-up.js';
import {
  aggregateSigil,
  become,
  type Expression,
  flatten,
  literalText,
  type Node,
  node,
  topic,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { isPerlFunction } from '../syntax/vocabulary.js';
import { ASKS_CALLBACK, isFactory, isLibraryMethod } from '../toolkit/widget-facts.js';
import { type Context, type Routine, splitName, type Variable } from './model.js';
import { exposePlaces } from './resolve-writes.js';
import { resolveFunction } from './resolve-functions.js';
import type { Resolver } from './scopes.js';

type Escape = NonNullable<Routine['escapes']>;

const ESCAPES: Escape[] = ['callback', 'asked', 'anywhere'];
export const STANDARD_HANDLES = /^(main::|::)?(STD(IN|OUT|ERR)|std(in|out|err)|ARGV)$/;
/** The methods whose numbers are coordinates. */
const TAKES_COORDINATES = /^(create(Line|Oval|Rectangle|Polygon|Arc|Text|Image|Window|Bitmap)|coords|move)$/;

/** The full name of the sub that a name means here, once imports are followed. */
export function fullNameOf(r: Resolver, written: string): string {
  let [owner = r.package.name, name] = splitName(written);
  for (let hops = 0; hops < 10; hops++) {
    const home = r.program.packages.get(owner);
    const imported = home?.subs.has(name) || home?.constants.has(name) ? undefined : home?.imports.get(name);
    if (!imported) break;
    [owner = owner, name] = splitName(imported);
  }
  return `${owner}::${name}`;
}

/** What a standard module has in Perl and not here stays in Perl. Returns its full name, if `fullName` is such. */
function leftToPerl(r: Resolver, at: Expression, fullName: string): string | undefined {
  const [owner, name] = splitName(fullName);
  const isStandard = (module: string): boolean => r.program.modules.get(module) === 'standard';
  if (
    factsOf(fullName) ||
    Object.values(ownNamed(r, fullName)).some(Boolean) ||
    r.program.packages.has(fullName) ||
    r.program.modules.has(fullName)
  )
    return undefined;
  const exporter = r.program.packages.get(owner!)?.importLists.find(({ module, names }) => {
    const known =
      isStandard(module) &&
      (!names.length || names.some((each) => each[0] === ':')) &&
      describeModule(module, names.length ? names : undefined, []);
    return known && 'subs' in known && known.subs.has(name);
  });
  const module = isStandard(owner!) && !isPerlFunction(name) && at.type === 'call' ? owner : exporter?.module;
  if (module) r.unit.remark('perl', at, module);
  return module && `${module}::${name}`;
}

function ownNamed(r: Resolver, fullName: string): { routine?: Routine; constant?: Variable } {
  const [owner, name] = splitName(fullName);
  const home = r.program.packages.get(owner!);
  return {
    routine: home?.subs.get(name),
    constant: r.unit.constants.get(`${home?.name}::${name}`) ?? home?.constants.get(name),
  };
}

/** Takes the arguments of a sub as its prototype says. */
function applyPrototype(call: Node<'call'>, prototype: string): void {
  const letters = parameterLetters(prototype);
  if (letters[call.args.length] === '_') call.args.push(topic(call));
  call.args = call.args.map((arg, at) => {
    const letter = letterAt(letters, at);
    if (letter[0] === '\\' || (letter === '+' && aggregateSigil(unwrap(arg))))
      return node('ref', arg, { operand: unwrap(arg) });
    return /^[$_+]$/.test(letter) && !/^(string|number)$/.test(arg.type)
      ? node('call', arg, { name: 'scalar', args: [arg], hasAmpersand: false })
      : arg;
  });
}

/** Visits the arguments of a call that may reach one of the program's own subs. */
function resolveArguments(
  r: Resolver,
  call: Node<'call'> | Node<'apply'> | Node<'method'>,
  routine?: Routine,
): void {
  const args = flatten(call.args);
  const isCounted = !routine || routine.node.signature!.some(({ target }) => target.sigil !== '$');
  args.forEach((arg, at) => r.visit(arg, !isCounted && at === args.length - 1 ? 'loose' : 'list'));
  for (const arg of args) if (arg.type === 'deref' && arg.sigil === '$') r.program.passedReferents.add(arg);
  const name = calledName(call)!;
  const changes = routine
    ? routine.changesArguments
    : r.program.changers.has(name) ||
      (call.type === 'method' && methodsOfModules().writers.has(name) && args.length > 1);
  if (!changes) return;
  r.program.aliasingCalls.add(call);
  exposePlaces(
    r,
    list(call.type === 'method' && !r.program.changers.has(name) ? args.slice(0, 1) : args, call),
  );
}

/** In a block of `sort`, a call with no arguments leaves its operands to be found in `$a` and `$b`. */
function passOperands(r: Resolver, call: Node<'call'> | Node<'apply'>, isWanted: boolean): void {
  const operands = [scalar('a', call), scalar('b', call)];
  const isComparing = r.find(operands[0])?.role === 'item' || r.routine?.isComparator;
  if (isWanted ? !call.args.length || call.args[0].start === call.start : isComparing && !call.args.length)
    call.args = operands;
}

/** Whether the name is one of the program's own subs or constants. */
function resolveOwn(r: Resolver, call: Node<'call'>, fullName: string, context: Context): boolean {
  const { routine, constant } = ownNamed(r, fullName);
  if (constant && !routine) r.mention(call, constant, 'any');
  if (!routine) return constant !== undefined;
  const { prototype } = routine.node;
  const isKnownHere = routine.unit !== r.unit || routine.node.end < call.start;
  if (routine.isComparator || (prototype === '$$' && r.find(scalar('a', call))?.role === 'item'))
    passOperands(r, call, true);
  if (prototype && !call.hasAmpersand && isKnownHere) applyPrototype(call, prototype);
  resolveArguments(r, call, routine);
  r.program.calleeOf.set(call, routine);
  routine.mentionedIn.add(r.names);
  r.matches.noteCall(r.site(call, 'sub', context, [routine]));
  return true;
}

export function resolveHandle(r: Resolver, written: Expression, use: string): void {
  const e = unwrap(written);
  const bare = e.type === 'ref' && unwrap(e.operand).type === 'typeglob' ? unwrap(e.operand) : e;
  r.program.handleUses.set(undeclared(bare), use);
  if (bare.type === 'word' && ownNamed(r, fullNameOf(r, bare.name)).routine && /[a-z]/.test(bare.name))
    return r.visit(e, 'scalar');
  if (bare.type !== 'word' && bare.type !== 'typeglob') return r.visit(e, 'scalar');
  if (bare.name !== '_')
    r.mention(
      bare,
      r.global(
        '*',
        STANDARD_HANDLES.test(bare.name) ? bare.name.replace(/.*:/, '').toUpperCase() : bare.name,
      ),
      'any',
    );
}

export function resolveGlob(r: Resolver, glob: Node<'typeglob'>): void {
  r.mention(glob, r.global('*', glob.name), 'any');
  r.program.symbolicUses.push({
    node: glob,
    operand: { ...glob, type: 'string', value: glob.name },
    sigil: '*',
    pragmas: r.pragmas,
  });
}

export function resolveWord(r: Resolver, word: Node<'word'>, context: Context): void {
  const fullName = fullNameOf(r, word.name);
  const { routine, constant } = ownNamed(r, fullName);
  const [owner, name] = splitName(fullName);
  const isImported =
    r.package.imports.has(word.name) ||
    (word.name.includes('::') &&
      !r.program.packages.has(word.name) &&
      !r.program.modules.has(word.name) &&
      r.program.foreignPackages.has(owner!));
  // Without `strict`, a word that comes before its sub is only text.
  const isSub =
    routine &&
    (r.pragmas.strictVars ||
      routine.unit !== r.unit ||
      routine.node.start < word.start ||
      context === 'void');
  const isLate =
    (r.package.hasLateNames || r.program.isFragment) &&
    r.pragmas.strictVars &&
    !r.program.modules.has(word.name) &&
    !word.name.includes('::') &&
    !r.package.globals.has(`*${name}`) &&
    !STANDARD_HANDLES.test(name);
  if (
    isSub ||
    constant ||
    isImported ||
    factsOf(fullName) ||
    isLate ||
    (/^[A-Z]\w*_/.test(word.name) && leftToPerl(r, word, fullName)) ||
    (context === 'void' && (r.package.hasLateNames || r.program.isOpenWorld))
  ) {
    become(word, node('call', word, { name: word.name, args: [] }));
    return resolveCall(r, word as unknown as Node<'call'>, context);
  }
  if (STANDARD_HANDLES.test(word.name) || r.package.globals.has(`*${word.name}`))
    return resolveHandle(r, word, 'any');
  r.program.strings.add(word.name);
}

export function resolveReference(r: Resolver, reference: Expression, escapes: Escape): void {
  if (reference.type === 'codeRef') {
    r.program.symbolicUses.push({
      node: reference,
      operand: reference.operand,
      sigil: '&',
      pragmas: r.pragmas,
      isExempt: true,
    });
    return r.visit(reference.operand, 'scalar');
  }
  if (reference.type === 'ref') {
    r.visit(
      reference.operand,
      aggregateSigil(reference.operand) || reference.operand.type === 'list' ? 'list' : 'loose',
    );
    for (const target of flatten([undeclared(reference.operand)]).map(undeclared)) {
      const variable = aggregateSigil(target) && r.program.variableOf.get(target);
      if (variable) variable.isReferenced = variable.hasAnyKeys = true;
      exposePlaces(r, target, true);
    }
    return;
  }
  if (reference.type === 'subRef') reference.name = fullNameOf(r, reference.name);
  const routine =
    reference.type === 'sub'
      ? r.sub(reference)
      : reference.type === 'subRef'
        ? ownNamed(r, reference.name).routine
        : undefined;
  if (!routine && reference.type === 'subRef') r.program.features.add(`&${reference.name}`);
  if (!routine) return;
  r.program.calleeOf.set(reference, routine);
  routine.mentionedIn.add(r.names);
  routine.escapes = ESCAPES[Math.max(ESCAPES.indexOf(escapes), ESCAPES.indexOf(routine.escapes!))];
  r.site(reference, 'mention', 'void', [routine]);
}

/** The arguments of a widget's method, among which a sub is only ever a callback. */
function resolveCallbacks(
  r: Resolver,
  args: Expression[],
  method: string,
  isAsked = ASKS_CALLBACK.test(method),
): void {
  const isData = (key: string | undefined): boolean =>
    /^-(data|value|(on|off)value|options|choices)$/.test(key ?? '') ||
    /^(ConfigSpecs|Call|Callback)$/.test(method);
  let isAmongOptions = false;
  flatten(args).forEach((arg, at, all) => {
    const key = literalText(all[at - 1]);
    const asks = isAsked || ASKS_CALLBACK.test(key ?? '');
    const isListed = at > 0 && ['sub', 'subRef'].includes(all[0].type);
    isAmongOptions ||= /^-[a-z]/.test(literalText(arg) ?? '');
    if (arg.type === 'array') resolveCallbacks(r, arg.items, isData(key) ? 'Call' : '', asks);
    else if (arg.type === 'sub' || arg.type === 'subRef')
      resolveReference(r, arg, isListed || isData(key) ? 'anywhere' : asks ? 'asked' : 'callback');
    else
      r.visit(
        arg,
        'list',
        TAKES_COORDINATES.test(method) && !isAmongOptions && (at > 0 || method[1] === 'r')
          ? 'coordinate'
          : 'any',
      );
    const word = r.program.barewordIn(arg);
    if (word && isFactory(word)) become(arg, node('string', arg, { value: word }));
    const name = literalText(arg);
    if (name && (name.includes('::') || /command$|cmd$/.test(key ?? '') || (!at && !method)))
      r.program.features.add(`&${name.includes('::') ? name.replace(/^::/, 'main::') : `main::${name}`}`);
  });
}

export function resolveCall(r: Resolver, call: Node<'call'> | Node<'apply'>, context: Context): void {
  const { program } = r;
  if (call.type === 'apply') {
    const callee = unwrap(call.callee);
    if (r.pragmas.strictRefs !== 'on' && callee.type !== 'codeRef')
      program.symbolicUses.push({ node: call, operand: callee, sigil: '&', pragmas: r.pragmas });
    passOperands(r, call, false);
    r.visit(call.callee, 'scalar', 'object');
    resolveArguments(r, call);
    return r.matches.noteCall(r.site(call, 'any', context));
  }
  const isOverridden = call.hasAmpersand ?? r.package.imports.has(call.name);
  if (/^[<%]/.test(call.name) || call.name.startsWith(HELPER) || (isPerlFunction(call.name) && !isOverridden))
    return resolveFunction(r, call, context);
  const imported = fullNameOf(r, call.name);
  const fullName = leftToPerl(r, call, imported) ?? imported;
  const [owner, name] = splitName(fullName);
  if (resolveOwn(r, call, fullName, context)) return;
  const prototype = call.hasAmpersand ? undefined : program.foreignPrototypes.get(fullName);
  if (prototype) applyPrototype(call, prototype);
  Object.assign(call, { name: fullName, hasAmpersand: false });
  if (factsOf(fullName)) return resolveFunction(r, call, context);
  if (isPerlFunction(name) && declaredModules.has(owner!) && owner !== 'Tk')
    return resolveFunction(r, Object.assign(call, { name }), context);
  program.features.add(`&${fullName}`);
  if (/^Tk(::|$)/.test(owner!) && isLibraryMethod(name)) resolveCallbacks(r, call.args, name);
  else resolveArguments(r, call);
  r.matches.noteCall(r.site(call, 'any', context));
}

export function resolveMethod(r: Resolver, call: Node<'method'>, context: Context): void {
  const { program } = r;
  const invocant = unwrap(call.invocant);
  const [qualifier, name] = splitName(call.name);
  const written = invocant.type === 'word' ? invocant.name : literalText(invocant);
  const named = program.packages.get(written ?? '');
  if (
    written &&
    !named?.isClass &&
    !call.dynamic &&
    factsOf(`${written}::${name}`) &&
    !/^(import|isa|can|VERSION)$/.test(name)
  ) {
    become(
      call,
      node('call', call, {
        name: `${written}::${name}`,
        args: [node('string', invocant, { value: written }), ...call.args],
      }),
    );
    return resolveCall(r, call as unknown as Node<'call'>, context);
  }
  const isOfModule = written && !/^(standard|toolkit)$/.test(program.modules.get(written) ?? '');
  if (call.name === 'import' && isOfModule && !program.findMethod(named, name)) {
    if (named) named.isOpen = true;
    become(call, helper('importInto', [text(r.package.name, call), text(written, call), ...call.args], call));
    return resolveCall(r, call as unknown as Node<'call'>, context);
  }
  // It may be any module that exports something.
  if (call.name === 'import' && !written && !program.methods.has(name))
    for (const each of program.packages.values()) each.isOpen ||= each.exportLists.length > 0;
  const isFunction =
    invocant.type === 'word' &&
    !named?.isDefined &&
    !program.modules.has(written!) &&
    Object.values(ownNamed(r, fullNameOf(r, written!))).some(Boolean);
  const isHandle =
    invocant.type === 'word' && (STANDARD_HANDLES.test(written!) || r.package.globals.has(`*${written}`));
  if (written === undefined || isFunction || isHandle) r.visit(invocant, 'scalar', 'object');
  else if (named?.isClass) named.mentionedIn.add(r.names);
  program.handleUses.set(invocant, name);
  program.methodNames.add(name);
  if (call.dynamic) {
    r.visit(call.dynamic, 'scalar');
    program.features.add('->$method');
  }
  const isToolkits =
    !call.dynamic &&
    !program.methods.has(name) &&
    isLibraryMethod(name) &&
    !methodsOfModules().writers.has(name);
  if (isToolkits || (name === 'new' && /^(Tk::|MainWindow$)/.test(written ?? '') && !named?.isDefined))
    resolveCallbacks(r, call.args, name);
  else resolveArguments(r, call);
  const [asked] = name === 'can' ? call.args : [];
  if (asked?.type === 'string') asked.value = asked.value.replace(/^SUPER::/, `${r.package.name}::$&`);
  if (name === 'can' && literalText(call.args[0]) === undefined) program.features.add('->$method');
  const start = qualifier === 'SUPER' ? undefined : qualifier ? program.packages.get(qualifier) : named;
  const inherited = (): Routine | undefined =>
    program
      .ancestry(r.package)
      .slice(1)
      .find((each) => each.subs.has(name))
      ?.subs.get(name);
  const target = qualifier === 'SUPER' ? inherited() : program.findMethod(start, name);
  if (target) program.calleeOf.set(call, target);
  if (qualifier) (qualifier === 'SUPER' ? r.package : start)?.mentionedIn.add(r.names);
  if (qualifier && qualifier !== 'SUPER')
    (target?.owner.isClass ? target.owner : target)?.mentionedIn.add(r.names);
  r.matches.noteCall(r.site(call, call.dynamic ? 'any' : 'method', context));
}
