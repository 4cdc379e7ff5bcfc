// Calls of methods: the program's own, the library's and those of standard modules.
import { FileSpec } from '../../perl/paths.js';
import { widgetBase } from '../analysis/classes.js';
import { isOnly, STRING } from '../analysis/kind.js';
import { BUILTINS, STANDARD_STREAMS } from '../analysis/library.js';
import { type Routine, splitName } from '../analysis/model.js';
import {
  isLibraryMethod,
  isToolkitModule,
  isWidgetClass,
  libraryClass,
  shortName,
} from '../analysis/toolkit.js';
import { type Expression, flatten, isCall, literalText, type Node, node, unwrap } from '../syntax/tree.js';
import { call, quote } from './code.js';
import { builtinValue, classCode, mainLoop } from './functions.js';
import { type Printer, refuse } from './printer.js';
import { dynamicResult, ownArguments, type Result, resultOf, scalarResult } from './results.js';
import { libraryArguments, libraryCall } from './widgets.js';

const FILE_CLASSES = /^(IO::File|FileHandle|IO::Handle)$/;

/** A method cannot have the name of a field of its object. */
export function methodName(p: Printer, { name, owner, form }: Routine): string {
  const { fieldUses, hashKeys } = p.program;
  const isOfWidgets = !owner.isClass || widgetBase(p.program, owner);
  const isBuiltIn = /^(constructor|prototype|length)$/.test(name) || (name === 'name' && form === 'static');
  const isTaken = fieldUses.has(name) || hashKeys.has(name) || isBuiltIn;
  return isTaken && !isOfWidgets && name !== 'new' ? `${name}_` : name;
}

/** `Tk->break` */
export function breaking(p: Printer): string {
  return `${p.tk('Widget')}.prototype.break()`;
}

/**
 * `Class->new(...)`, where the constructor is the library's.
 *
 * @param optionsOf The library's class whose options they are.
 */
function creation(
  p: Printer,
  e: Node<'method'>,
  made: string,
  hasParent: boolean,
  optionsOf?: string,
): string {
  const args = flatten(e.args);
  const parent = hasParent ? p.items(args.splice(0, 1)) : [];
  return call(`new ${made}`, ...parent, ...libraryArguments(p, 'new', args, optionsOf, e.end));
}

/** `Class->method(...)` on a class that is not the program's. */
function foreignClassCall(p: Printer, e: Node<'method'>, className: string): Result {
  const { name, args } = e;
  const specName = name === 'join' ? 'catfile' : name;
  if (className === 'File::Spec' && Object.hasOwn(FileSpec, specName)) {
    const code = call(p.use(`FileSpec.${specName}`), ...p.items(args));
    return name.startsWith('split') ? { code, shape: 'list', inScalar: 'last' } : scalarResult(code);
  }
  if (FILE_CLASSES.test(className) && name === 'new')
    return scalarResult(call(p.use('openFile'), ...p.items(args)));
  if (className === 'Tk' && name === 'NoOp') return scalarResult('undefined');
  if (name === 'import' && isToolkitModule(className)) return scalarResult('undefined');
  if (className === 'Tk' && name === 'findINC') return scalarResult(call(p.use('findINC'), ...p.items(args)));
  if (className === 'Tk' && name === 'break') return scalarResult(breaking(p));
  if (className === 'Tk' && BUILTINS.has(name))
    return scalarResult(builtinValue(p, node('call', e, { name, args })));
  if (!libraryClass(className) || name !== 'new') refuse(e, `${className}->${name}`);
  const made = shortName(className);
  const code = creation(p, e, p.tk(made), made !== 'MainWindow', isWidgetClass(made) ? made : undefined);
  const handler = made === 'MainWindow' && p.program.errorHandler;
  return scalarResult(handler ? call(p.use('reportErrors'), code, p.nameOf(handler)) : code);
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
  // A canvas has methods of its own by these names.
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

/** The name of the class that a method is called on, if the invocant is one. */
function classNameIn(p: Printer, invocant: Expression): string | undefined {
  if (isCall(invocant, '__PACKAGE__')) return p.package.name;
  const word = p.program.barewordIn(invocant);
  return word && !STANDARD_STREAMS.has(word) ? word : literalText(invocant);
}

/** What `SUPER::` means in a method's name depends on the package that the call is written in. */
function dynamicMethod(p: Printer, name: Expression): string {
  const mayBeSuper = p.program.namesSuper && p.package.isClass && p.package.parents.length > 0;
  return mayBeSuper ? call(p.use('resolveSuper'), p.nameOf(p.package), p.value(name)) : p.value(name);
}

/** A method that none of the program's own subs can be. */
function inheritedCall(
  p: Printer,
  e: Node<'method'>,
  receiver: string,
  className: string | undefined,
): Result {
  const { name, args } = e;
  if (name === 'isa' || name === 'can') return scalarResult(call(p.use(name), receiver, ...p.items(args)));
  if (name === 'MainLoop') return scalarResult(mainLoop(p));
  if (name === 'exit') return scalarResult(call(p.use('exit'), ...p.items(args)));
  if (name !== 'new' || !className) return { code: libraryCall(p, e, receiver, name), shape: 'answer' };
  const base = widgetBase(p.program, p.program.packages.get(className)!);
  return scalarResult(creation(p, e, receiver, base !== 'MainWindow'));
}

export function methodCall(p: Printer, e: Node<'method'>): Result {
  const invocant = unwrap(e.invocant);
  const [qualifier, name] = splitName(e.name);
  const className = classNameIn(p, invocant);
  if (className !== undefined && !p.program.packages.get(className)?.isClass)
    return foreignClassCall(p, e, className);
  if (qualifier) return qualifiedCall(p, e, qualifier, name);
  const isOnClass = className !== undefined || isCall(invocant, 'ref') || isOnly(p.kind(invocant), STRING);
  const receiver = isOnClass ? classCode(p, invocant) : p.value(invocant);
  if (e.dynamic)
    return dynamicResult(
      p,
      call(p.use('callMethod'), receiver, dynamicMethod(p, e.dynamic), ...p.items(e.args)),
    );
  const { routines, mayBeLibrary } = p.shapes.targetsOf(e);
  const [first] = routines;
  if (!first) return inheritedCall(p, e, receiver, className);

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
export function toolkitFunction(p: Printer, e: Node<'call'>): Result {
  const name = splitName(e.name)[1];
  const [invocant, ...args] = flatten(e.args);
  if (name === 'break' || name === 'findINC')
    return foreignClassCall(p, node('method', e, { invocant: e, name, args: e.args }), 'Tk');
  if (!invocant || !isLibraryMethod(name)) refuse(e, `the function ${e.name}`);
  if (!p.shapes.isList(invocant) && invocant.type !== 'string')
    return methodCall(p, node('method', e, { invocant, name: e.name, args }));
  return scalarResult(
    call(p.use('callOnFirst'), quote(name), ...libraryArguments(p, name, e.args, undefined, e.end)),
  );
}
