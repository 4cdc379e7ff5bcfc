// Calls of subs and methods, and what their results come to in each context.
import { widgetBase } from '../analysis/classes.js';
import { isOnly, STRING } from '../analysis/kind.js';
import { BUILTINS } from '../analysis/library.js';
import { type Routine, splitName } from '../analysis/model.js';
import {
  isLibraryMethod,
  isToolkitModule,
  isWidgetClass,
  libraryClass,
  shortName,
} from '../analysis/toolkit.js';
import { type Expression, flatten, isCall, literalText, type Node, node, unwrap } from '../syntax/tree.js';
import { LIST_OPERATORS, NAMED_UNARY, NULLARY } from '../syntax/vocabulary.js';
import { call, isIdentifier, quote } from './code.js';
import { builtinList, builtinValue, classCode, mainLoop } from './functions.js';
import { handle, variableCode } from './places.js';
import { type Printer, refuse } from './printer.js';
import { answerAsList, answerAsScalar, libraryArguments, libraryCall } from './widgets.js';

export type Invocation = Node<'call'> | Node<'word'> | Node<'apply'> | Node<'method'>;

/** A call's code, and what that gives. */
interface Result {
  code: string;
  shape: Routine['shape'] | 'answer';
  inScalar?: 'count' | 'last';
  /** `undefined` stands for an empty list. */
  mayBeEmpty?: boolean;
}

const EXPORTS_NOTHING_ELSE = /^([a-z]\w*|Tk(::.*)?|Carp|Exporter|Config|English|FindBin)$/;
const FILE_CLASSES = /^(IO::File|FileHandle|IO::Handle)$/;

/** A method cannot have the name of a field of its object. */
export function methodName(p: Printer, { name, owner, form }: Routine): string {
  const { fieldUses, hashKeys } = p.program;
  const isOfWidgets = !owner.isClass || widgetBase(p.program, owner);
  const isBuiltIn = /^(constructor|prototype|length)$/.test(name) || (name === 'name' && form === 'static');
  const isTaken = fieldUses.has(name) || hashKeys.has(name) || isBuiltIn;
  return isTaken && !isOfWidgets && name !== 'new' ? `${name}_` : name;
}

function ownArguments(p: Printer, routine: Routine | undefined, written: Expression[]): string[] {
  if (!routine?.takesHash) return p.items(written, routine?.node.signature?.at(-1)?.target.sigil === '@');
  const args = flatten(written);
  const count = routine.node.signature!.length - 1 - Number(routine.form !== 'function');
  return [...p.items(args.slice(0, count)), ...(args.length > count ? [p.hash(args.slice(count))] : [])];
}

function resultOf(routines: Routine[], code: string): Result {
  const isMarked =
    routines.length > 1 && routines.some(({ shape }) => shape === 'marked' || shape === 'list');
  const mayBeEmpty = routines.some(
    ({ results, form }) => results.includes(undefined) && form !== 'constructor',
  );
  return { code, shape: isMarked ? 'marked' : routines[0].shape, inScalar: routines[0].inScalar, mayBeEmpty };
}

function dynamicResult(p: Printer, code: string): Result {
  return { code, shape: p.shapes.hasListCallbacks ? 'marked' : 'scalar' };
}

/** `Class->method(...)` on a class that is not the program's. */
function foreignClassCall(p: Printer, e: Node<'method'>, className: string): Result {
  const { name, args } = e;
  const scalar = (code: string): Result => ({ code, shape: 'scalar' });
  if (className === 'File::Spec' && name !== 'new')
    return {
      code: call(p.use(`FileSpec.${name === 'join' ? 'catfile' : name}`), ...p.items(args)),
      shape: name.startsWith('split') ? 'list' : 'scalar',
      inScalar: 'last',
    };
  if (FILE_CLASSES.test(className) && name === 'new')
    return scalar(call(p.use('openFile'), ...p.items(args)));
  if (className === 'Tk' && name === 'NoOp') return scalar('undefined');
  if (name === 'import' && isToolkitModule(className)) return scalar('undefined');
  if (className === 'Tk' && name === 'findINC') return scalar(call(p.use('findINC'), ...p.items(args)));
  if (className === 'Tk' && name === 'break') return scalar(`${p.tk('Widget')}.prototype.break()`);
  if (className === 'Tk' && BUILTINS.has(name))
    return scalar(builtinValue(p, node('call', e, { name, args })));
  if (!libraryClass(className) || name !== 'new') refuse(e, `${className}->${name}`);
  const made = shortName(className);
  const all = flatten(args);
  const parent = made === 'MainWindow' ? [] : p.items(all.splice(0, 1));
  const code = call(
    `new ${p.tk(made)}`,
    ...parent,
    ...libraryArguments(p, 'new', all, isWidgetClass(made) ? made : undefined, e.end),
  );
  const handler = made === 'MainWindow' && p.program.errorHandler;
  return scalar(handler ? call(p.use('reportErrors'), code, p.nameOf(handler)) : code);
}

/** `$w->SUPER::method` and `$w->Tk::method`. */
function qualifiedCall(p: Printer, e: Node<'method'>, qualifier: string, name: string): Result {
  const target = p.program.calleeOf.get(e);
  const receiver = p.value(e.invocant);
  const isSuper = qualifier === 'SUPER' && receiver === 'this';
  if (target?.form === 'constructor') refuse(e, 'a constructor is called on an object that exists');
  if (target?.form === 'function')
    return resultOf([target], call(p.nameOf(target), receiver, ...p.items(e.args)));
  if (target) {
    const [method, args] = [methodName(p, target), ownArguments(p, target, e.args)];
    const holder = p.nameOf(target.owner) + (target.form === 'static' ? '' : '.prototype');
    return resultOf(
      [target],
      isSuper ? call(`super.${method}`, ...args) : call(`${holder}.${method}.call`, receiver, ...args),
    );
  }
  if (isSuper && widgetBase(p.program, p.package))
    return { code: libraryCall(p, e, 'super', name), shape: 'answer' };
  const owner =
    qualifier === 'SUPER' ? widgetBase(p.program, p.package) : qualifier.replace(/^Tk(::|$)/, '') || 'Widget';
  if (!owner || !isLibraryMethod(name) || !(libraryClass(owner) || owner === 'Wm'))
    refuse(e, `the method ${e.name}`);
  const className = p.shapes.widgetClassOf(e.invocant);
  const isHidden =
    owner === 'Widget' &&
    /^(bind|focus|raise|lower|scale|size)$/.test(name) &&
    (!className || className === 'Canvas');
  if (className === 'Canvas' && isHidden && name === 'bind')
    return { code: libraryCall(p, e, receiver, 'CanvasBind'), shape: 'answer' };
  if (!isHidden && qualifier !== 'SUPER') return { code: libraryCall(p, e, receiver, name), shape: 'answer' };
  const method = p.untyped(`${p.tk(owner)}.prototype`);
  return {
    code: call(`${method}.${name}.call`, receiver, ...libraryArguments(p, name, e.args, undefined, e.end)),
    shape: 'answer',
  };
}

function methodCall(p: Printer, e: Node<'method'>): Result {
  const { program } = p;
  const invocant = unwrap(e.invocant);
  const [qualifier, name] = splitName(e.name);
  const isHandle =
    invocant.type === 'word' &&
    (program.variableOf.get(invocant)?.role === 'handle' || /^STD(IN|OUT|ERR)$/.test(invocant.name));
  const isWord =
    invocant.type === 'word' &&
    !isHandle &&
    !program.variableOf.has(invocant) &&
    !program.calleeOf.has(invocant);
  const className = isWord
    ? invocant.name
    : isCall(invocant, '__PACKAGE__')
      ? p.package.name
      : literalText(invocant);
  if (className !== undefined && !program.packages.get(className)?.isClass)
    return foreignClassCall(p, e, className);
  if (qualifier) return qualifiedCall(p, e, qualifier, name);
  const isOnClass = className !== undefined || isCall(invocant, 'ref') || isOnly(p.kind(invocant), STRING);
  const receiver = isHandle ? handle(p, invocant) : isOnClass ? classCode(p, invocant) : p.value(invocant);
  if (e.dynamic)
    return dynamicResult(p, call(p.use('callMethod'), receiver, p.value(e.dynamic), ...p.items(e.args)));

  const { routines, mayBeLibrary } = p.shapes.targetsOf(e);
  const [first] = routines;
  if (!first && (name === 'isa' || name === 'can'))
    return { code: call(p.use(name), receiver, ...p.items(e.args)), shape: 'scalar' };
  if (!first && name === 'MainLoop') return { code: mainLoop(p), shape: 'scalar' };
  if (!first && name === 'exit') return { code: call(p.use('exit'), ...p.items(e.args)), shape: 'scalar' };
  if (!first && name === 'new' && className) {
    const all = flatten(e.args);
    const parent =
      widgetBase(program, program.packages.get(className)!) === 'MainWindow' ? [] : p.items(all.splice(0, 1));
    return {
      code: call(`new ${receiver}`, ...parent, ...libraryArguments(p, name, all, undefined, e.end)),
      shape: 'scalar',
    };
  }
  if (!first) return { code: libraryCall(p, e, receiver, name), shape: 'answer' };

  const args = ownArguments(p, routines.length === 1 ? first : undefined, e.args);
  const names = new Set(routines.map((routine) => methodName(p, routine)));
  const [method] = names;
  let code: string;
  if (routines.every(({ form }) => form === 'constructor'))
    code = call(`new (${className ? receiver : call(p.use('classOf'), receiver)})`, ...args);
  else if (className && first.form === 'method')
    code = call(`${receiver}.prototype.${method}.call`, receiver, ...args);
  else if (names.size > 1 || (mayBeLibrary && method !== name) || (name === 'new' && !className))
    code = call(p.use('callMethod'), receiver, quote(name), ...args);
  else if (!isOnClass && routines.every(({ form }) => form === 'static'))
    code = call(`${p.use('classOf')}(${receiver}).${method}`, ...args);
  else code = call(`${first.owner.isClass ? receiver : p.untyped(receiver)}.${method}`, ...args);
  const isLibraryList = mayBeLibrary && p.shapes.answerOf(e) !== 'scalar';
  return isLibraryList ? { code, shape: 'answer' } : resultOf(routines, code);
}

/** `Tk::grid($a, $b)` is `$a->Tk::grid($b)`. */
function toolkitFunction(p: Printer, e: Node<'call'>): Result {
  const name = splitName(e.name)[1];
  const [invocant, ...args] = flatten(e.args);
  if (name === 'break' || name === 'findINC')
    return foreignClassCall(p, node('method', e, { invocant: e, name, args: e.args }), 'Tk');
  if (!invocant || !isLibraryMethod(name)) refuse(e, `the function ${e.name}`);
  if (!p.shapes.isList(invocant) && invocant.type !== 'string')
    return methodCall(p, node('method', e, { invocant, name: e.name, args }));
  return {
    code: call(p.use('callOnFirst'), quote(name), ...libraryArguments(p, name, e.args, undefined, e.end)),
    shape: 'scalar',
  };
}

function bareword(p: Printer, e: Node<'word'>): string {
  if (/^STD(IN|OUT|ERR)$/.test(e.name)) return handle(p, e);
  if (
    BUILTINS.has(e.name) &&
    (!isIdentifier(e.name) || !/^(first|all|any|none|max|min|sum|copy|move|round|floor)$/.test(e.name))
  )
    return builtinValue(p, node('call', e, { name: e.name, args: [] }));
  if (e.name === 'Tk::break') return `${p.tk('Widget')}.prototype.break()`;
  if (e.name.includes('::') && BUILTINS.has(splitName(e.name)[1]))
    return bareword(p, { ...e, name: splitName(e.name)[1] });
  const named = p.program.packages.get(e.name);
  if (named?.isClass) return p.nameOf(named);
  // Where a module is missing, the word may be one of its subs or constants.
  return p.program.refused.size && /^[A-Z_]{3,}$|_/.test(e.name)
    ? refuse(e, `the bareword ${e.name}`)
    : quote(e.name);
}

/** Whether Perl would not find the sub either, since neither it nor any module here could supply it. */
function isCertainlyUndefined(p: Printer, fullName: string): boolean {
  const [qualifier = 'main', name] = splitName(fullName);
  const isPerls =
    [NULLARY, NAMED_UNARY, LIST_OPERATORS, BUILTINS].some((names) => names.has(name)) ||
    /^(-|eval$|do$|NoOp$)/.test(name);
  const mayExport = (module: string): boolean =>
    !EXPORTS_NOTHING_ELSE.test(module) && !p.program.packages.get(module)?.isDefined;
  const isAutoloaded = p.package.subs.has('AUTOLOAD') || p.program.isLibrary;
  return (
    qualifier === 'main' &&
    !isPerls &&
    !isAutoloaded &&
    !p.unit.importedNames.has(name) &&
    ![...p.unit.modules].some(mayExport)
  );
}

function undefinedSub(p: Printer, name: string): string {
  return call(p.use('undefinedSub'), quote(`main::${splitName(name)[1]}`));
}

/** `undefined` is for one of Perl's own functions. */
function invoke(p: Printer, e: Invocation): Result | undefined {
  if (e.type === 'method') return methodCall(p, e);
  if (e.type === 'apply') {
    if (isOnly(p.kind(e.callee), STRING)) refuse(e, 'a sub is named by a string');
    return dynamicResult(p, call(p.value(e.callee), ...p.items(e.args)));
  }
  const routine = p.program.calleeOf.get(e);
  const constant = e.name === 'pos' ? undefined : p.program.variableOf.get(e);
  if (constant) return { code: variableCode(p, constant), shape: constant.sigil === '@' ? 'list' : 'scalar' };
  if (!routine && e.type === 'call' && isCertainlyUndefined(p, e.name))
    return { code: call(undefinedSub(p, e.name), ...p.items(e.args)), shape: 'scalar' };
  if (!routine)
    return e.type === 'word'
      ? { code: bareword(p, e), shape: 'scalar' }
      : e.name.startsWith('Tk::')
        ? toolkitFunction(p, e)
        : undefined;
  if (routine.isComparator) refuse(e, 'a comparator is called other than by sort');
  const code = call(p.nameOf(routine), ...ownArguments(p, routine, e.type === 'call' ? e.args : []));
  return resultOf([routine], routine.isAsync ? `(await ${code})` : code);
}

export function callValue(p: Printer, e: Invocation): string {
  const result = invoke(p, e);
  if (!result) return builtinValue(p, e as Node<'call'>);
  const { code, shape, inScalar } = result;
  if (shape === 'answer') return e.type === 'method' ? answerAsScalar(p, e, code) : code;
  if (shape === 'marked') return call(p.use('inScalar'), code);
  return shape !== 'list' ? code : inScalar === 'last' ? `${code}.at(-1)` : `${code}.length`;
}

export function callItems(p: Printer, e: Invocation, isCounted: boolean): string[] {
  const result = invoke(p, e);
  const isList = p.shapes.isList(e);
  if (!result)
    return [isList ? `...${builtinList(p, e as Node<'call'>)}` : builtinValue(p, e as Node<'call'>)];
  const { code, shape, mayBeEmpty } = result;
  if (shape === 'answer' && e.type === 'method')
    return [isList ? `...${answerAsList(p, e, code)}` : answerAsScalar(p, e, code)];
  if (shape === 'marked') return [`...${call(p.use('inList'), code)}`];
  if (shape === 'list') return [`...${code}`];
  return [isCounted && mayBeEmpty ? `...${call(p.use('optional'), code)}` : code];
}

/** With its result as the callee gave it. */
export function bareCall(p: Printer, e: Invocation): string {
  return invoke(p, e)?.code ?? builtinValue(p, e as Node<'call'>);
}

/** `\&name` */
export function subReference(p: Printer, e: Node<'subRef'>): string {
  const routine = p.program.calleeOf.get(e);
  if (routine) return p.nameOf(routine);
  const [qualifier, name] = splitName(e.name);
  if (name === 'exit') return `(() => ${p.use('exit')}())`;
  if (qualifier === 'Tk' && name === 'NoOp') return '(() => {})';
  if (qualifier?.startsWith('Tk') && isLibraryMethod(name))
    return `((...args) => ${p.use('callOnFirst')}(${quote(name)}, ...args))`;
  return isCertainlyUndefined(p, e.name) ? undefinedSub(p, e.name) : refuse(e, `the function ${e.name}`);
}
