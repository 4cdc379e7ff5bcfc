// Calls of methods: the program's own, the library's and those of standard modules.
import { EventEmitter } from '../../host/emitter.js';
import { declaredClasses } from '../../perl/declarations.js';
import { FileHandle } from '../../perl/index.js';
import { HASH, HINT_FOREIGN, isOnly, OBJECT, UNDEFINED } from '../../perl/value-kinds.js';
import { widgetBase } from '../analysis/find-classes.js';
import { type Routine, splitName } from '../analysis/model.js';
import { exportName } from '../library.js';
import { type Expression, flatten, isCall, type Node, unwrap } from '../syntax/syntax-tree.js';
import { hasMethod, isLibraryMethod, libraryClass, shortName } from '../toolkit/widget-facts.js';
import { callArguments } from './print-arguments.js';
import { call, isSpread, quote } from './code.js';
import type { Printer } from './printer.js';
import { loosened } from './output-types.js';
import { anyHandle } from './print-variables.js';
import { libraryArguments, libraryCall } from './print-widget-calls.js';

type Method = Node<'method'>;

/** What every object or class of JavaScript's has, or is asked for. */
const JAVASCRIPTS = /^(constructor|prototype|length|toString|valueOf|then|toJSON)$/;

/** A method cannot have the name of a field of its object, nor of something that JavaScript gives it. */
export function methodName(p: Printer, { name, owner, form }: Routine): string {
  const { program } = p;
  const isOfWidgets = !owner.isClass || widgetBase(program, owner) !== undefined;
  const isJavaScripts =
    JAVASCRIPTS.test(name) ||
    (name === 'name' && form === 'static') ||
    (isOfWidgets && (name in EventEmitter.prototype || name === 'snapshot'));
  if (isJavaScripts || isOfWidgets || name === 'new') return isJavaScripts ? `${name}_` : name;
  const isOfOthers =
    [Array, Function, FileHandle, EventEmitter].some((type) => name in type.prototype) || name === 'value';
  const blessesOthers = (): boolean =>
    [...program.blessedIn.keys()].some(
      ({ args }) => args[0] && !isOnly(p.kind(args[0]), HASH | OBJECT | UNDEFINED),
    );
  const isField = program.fieldUses.has(name) || program.strings.has(name) || program.isOpenWorld;
  return isField || (isOfOthers && blessesOthers()) ? `${name}_` : name;
}

/** The `this` of a class method, if that is what an expression names. */
function isOwnClass(p: Printer, expression: Expression): boolean {
  const e = unwrap(expression);
  const found = p.program.variableOf.get(e);
  if (e.type === 'logical' && isCall(unwrap(e.left), 'ref')) return isOwnClass(p, e.right);
  return found?.role === 'self' && found.routine!.form === 'static';
}

/** What `bless` is given for a class. */
export function classCode(p: Printer, e: Expression | undefined): string {
  const named = e ? p.program.packages.get(p.dispatch.classNamedBy(e) ?? '') : p.package;
  if (named?.isClass && (named.scope.unit === p.unit || p.program.imports.get(p.unit)!.has(named.scope.unit)))
    return p.nameOf(named);
  if (e && isOwnClass(p, e)) return 'this';
  p.program.features.add('classes by name');
  return e ? p.value(e) : quote(p.package.name);
}

function receiverOf(p: Printer, invocant: Expression): string {
  const e = unwrap(invocant);
  return e.type === 'word' && p.program.variableOf.has(e)
    ? p.untyped(anyHandle(p, e))
    : isOwnClass(p, e)
      ? 'this'
      : loosened(p, e);
}

/** A call of a helper that may look for a class by its name. */
function byName(p: Printer, helper: string, ...args: string[]): string {
  p.program.features.add('classes by name');
  return call(args.some(isSpread) ? p.untyped(p.use(helper)) : p.use(helper), ...args);
}

/** A call that the run-time looks up. */
function lookedUp(p: Printer, e: Method, context: string, routine?: Routine): string {
  const [qualifier, name] = splitName(e.name);
  const invocant = p.value(e.invocant);
  const args = callArguments(p, e, context, routine);
  const here = quote(p.package.name);
  p.program.features.add('classes by name');
  if (e.dynamic) {
    const mayBeSuper = [...p.program.strings].some((text) => text.startsWith('SUPER::'));
    return p.call(
      'callMethod',
      invocant,
      mayBeSuper ? p.call('resolveSuper', here, p.value(e.dynamic)) : p.value(e.dynamic),
      ...args,
    );
  }
  if (qualifier === 'SUPER') return p.call('callSuper', here, invocant, quote(name), ...args);
  if (/^(maybe::)?next$/.test(qualifier ?? ''))
    return p.call(
      'callNext',
      quote(qualifier === 'next' ? name : 'maybe'),
      here,
      quote(p.frame.routine?.name ?? ''),
      invocant,
      ...args,
    );
  // An object in Perl takes plain calls, and nothing else can be behind such a value.
  const isForeign =
    p.kind(e.invocant) & HINT_FOREIGN &&
    !qualifier &&
    !isLibraryMethod(name) &&
    !p.program.methods.has(name) &&
    !p.program.methods.has('AUTOLOAD') &&
    !p.program.lateNames.some(({ fits }) => fits(name)) &&
    !/^(isa|can|new|MainLoop)$/.test(name);
  const named = p.dispatch.classNamedBy(e.invocant);
  if (
    named &&
    !qualifier &&
    p.program.modules.get(named) === 'perl' &&
    !p.program.packages.get(named)?.isDefined &&
    !/^(import|isa|can)$/.test(name)
  ) {
    const from = p.package.offeredToPerl?.length && p.package.name !== 'main' ? ['undefined', here] : [];
    return call(`${p.call('perlModule', quote(named), ...from)}.${name}`, ...args);
  }
  return isForeign
    ? call(`${receiverOf(p, e.invocant)}.${name}`, ...args)
    : p.call('callMethod', invocant, quote(e.name), ...args);
}

/** `Class->new(...)`, where the constructor is the library's. */
function creation(p: Printer, e: Method, made: string, base: string, isOwn: boolean): string {
  const args = flatten(e.args);
  const hasParent = base !== 'MainWindow' && args.length > 0 && !p.shapes.isList(args[0]);
  const parent = hasParent ? [loosened(p, args.shift()!)] : [];
  const rest = libraryArguments(p, e, { name: 'new', args, className: isOwn ? undefined : base });
  const isChecked = !p.castCalls.has(e) && !rest.some(isSpread) && (hasParent || base === 'MainWindow');
  if (!isChecked) p.castCalls.add(e);
  return call(`new ${isChecked || isOwn ? made : p.untyped(made)}`, ...parent, ...rest);
}

/** `Class->method(...)` */
function classCall(p: Printer, e: Method, className: string, context: string): string {
  const own = p.program.packages.get(className);
  const target = p.program.calleeOf.get(e);
  const standard = declaredClasses.get(className)?.type;
  const args = (): string[] => callArguments(p, e, context, target);
  if (target?.form === 'constructor') return call(`new ${p.nameOf(own!)}`, ...args());
  if (target?.form === 'static') return call(`${p.nameOf(own!)}.${methodName(p, target)}`, ...args());
  if (/^(isa|can)$/.test(e.name) && !target) return byName(p, e.name, quote(className), ...p.items(e.args));
  if (own?.isDefined && !target) return creation(p, e, p.nameOf(own), widgetBase(p.program, own)!, true);
  if (!target && libraryClass(className))
    return creation(p, e, p.tk(shortName(className)), shortName(className), false);
  const name = !target && exportName(standard);
  const member = [`${e.name}_`, e.name].find(
    (key) => typeof standard?.[key] === 'function' && !(key in Function.prototype),
  );
  if (name && (member || e.name === 'new'))
    return call(member ? `${p.untyped(p.use(name))}.${member}` : `new ${p.untyped(p.use(name))}`, ...args());
  return lookedUp(p, e, context, target);
}

/** `$w->SUPER::method` and `$w->Tk::method`. */
function qualifiedCall(p: Printer, e: Method, qualifier: string, name: string, context: string): string {
  const target = p.program.calleeOf.get(e);
  const { routine } = p.frame;
  const found = p.program.variableOf.get(unwrap(e.invocant));
  const isSuper = qualifier === 'SUPER' && found?.role === 'self' && found.routine === routine;
  const args = (): string[] => callArguments(p, e, context, target);
  if (target)
    return isSuper && target.form === routine!.form
      ? call(`super.${methodName(p, target)}`, ...args())
      : lookedUp(p, e, context, target);
  if (isSuper && name !== 'new' && (routine!.form === 'method' || name === 'ClassInit'))
    return libraryCall(p, e, 'super', name);
  const owner =
    qualifier === 'SUPER'
      ? widgetBase(p.program, p.package)!
      : qualifier.replace(/^Tk(::|$)/, '') || 'Widget';
  const className = p.dispatch.libraryClassOf(e.invocant);
  if (className === 'Canvas' && owner === 'Widget' && name === 'bind')
    return libraryCall(p, e, p.value(e.invocant), 'CanvasBind');
  // A class may have a method of its own by that name, as a canvas has `bind` and `focus`.
  const isSame =
    className &&
    qualifier !== 'SUPER' &&
    !/^(configure|cget)$/.test(name) &&
    !p.program.methods.has(name) &&
    hasMethod(className, name) &&
    (libraryClass(`Tk::${className}`)!.prototype as never)[name] ===
      (libraryClass(`Tk::${owner}`)?.prototype as never)?.[name];
  if (isSame) return libraryCall(p, e, p.value(e.invocant), name);
  return p.call(
    'callToolkit',
    quote(owner),
    quote(name),
    p.value(e.invocant),
    ...libraryArguments(p, e, { name, args: flatten(e.args) }),
  );
}

export function methodCall(p: Printer, e: Method, context: string): string {
  const { dispatch } = p;
  const [qualifier, name] = splitName(e.name);
  const { routines, mayBeLibrary, mayBeStandard } = dispatch.targetsOf(e);
  const [first] = routines;
  const only = routines.length === 1 && !mayBeLibrary ? first : undefined;
  const className = dispatch.classNamedBy(e.invocant);
  const isOnOwnClass = isOwnClass(p, e.invocant) && first !== undefined && !qualifier;
  if (
    isOnOwnClass &&
    routines.every((each) => each.form === 'static' && !each.isReplaceable) &&
    !p.program.lateNames.length &&
    p.program.findMethod(p.package, name)
  )
    return call(`${p.untyped('this')}.${methodName(p, first)}`, ...callArguments(p, e, context));
  if (dispatch.isLate(e)) return lookedUp(p, e, context);
  if (qualifier) return qualifiedCall(p, e, qualifier, name, context);
  if (className) return classCall(p, e, className, context);
  if (/^(isa|can)$/.test(name) && !first) return byName(p, name, p.value(e.invocant), ...p.items(e.args));
  if (!first)
    return mayBeLibrary && !(mayBeStandard && p.program.aliasingCalls.has(e))
      ? libraryCall(p, e, undefined, name)
      : call(`${receiverOf(p, e.invocant)}.${name}`, ...callArguments(p, e, context));
  const key = methodName(p, first);
  const isUniform =
    routines.every((each) => methodName(p, each) === key && (each.form === 'method' || each.isForwarded)) &&
    (key === name || !(mayBeLibrary || mayBeStandard));
  const isAmbiguous = mayBeLibrary && dispatch.answerOf(e).isList;
  return isUniform && !isAmbiguous
    ? call(`${receiverOf(p, e.invocant)}.${key}`, ...callArguments(p, e, context, only))
    : lookedUp(p, e, context, only);
}

/** `Tk::grid($a, $b)` is `$a->Tk::grid($b)`. */
export function toolkitFunction(p: Printer, e: Node<'call'>): string {
  return call(p.call('subOf', quote(e.name)), ...p.items(e.args));
}
