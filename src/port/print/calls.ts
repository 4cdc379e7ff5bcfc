// Calls of subs, and what the result of any call comes to in each context.
import { isOnly, STRING } from '../analysis/kind.js';
import { BUILTINS, STANDARD_STREAMS } from '../analysis/library.js';
import { splitName } from '../analysis/model.js';
import { isLibraryMethod } from '../analysis/toolkit.js';
import { type Node, node } from '../syntax/tree.js';
import { isPerlFunction, words } from '../syntax/vocabulary.js';
import { call, quote } from './code.js';
import { builtinList, builtinValue } from './functions.js';
import { breaking, methodCall, toolkitFunction } from './methods.js';
import { handle, variableCode } from './places.js';
import { type Call, type Printer, refuse } from './printer.js';
import { dynamicResult, ownArguments, type Result, resultOf, scalarResult } from './results.js';
import { answerAsList, answerAsScalar } from './widgets.js';

type Invocation = Node<'call'> | Node<'word'> | Node<'apply'> | Node<'method'>;

/** Functions of modules whose names a script may as well mean as text. */
const ALSO_WORDS = words('first all any none max min sum copy move round floor');
const EXPORTS_NOTHING_ELSE = /^([a-z]\w*|Tk(::.*)?|Carp|Exporter|Config|English|FindBin)$/;
function bareword(p: Printer, e: Node<'word'>): string {
  if (STANDARD_STREAMS.has(e.name)) return handle(p, e);
  if (BUILTINS.has(e.name) && !ALSO_WORDS.has(e.name))
    return builtinValue(p, node('call', e, { name: e.name, args: [] }));
  if (e.name === 'Tk::break') return breaking(p);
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
  const isPerls = isPerlFunction(name) || BUILTINS.has(name) || /^(-|eval$|do$|NoOp$)/.test(name);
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
  if (!routine) {
    if (e.type === 'word') return scalarResult(bareword(p, e));
    if (isCertainlyUndefined(p, e.name))
      return scalarResult(call(undefinedSub(p, e.name), ...p.items(e.args)));
    return e.name.startsWith('Tk::') ? toolkitFunction(p, e) : undefined;
  }
  if (routine.isComparator) refuse(e, 'a comparator is called other than by sort');
  const code = call(p.nameOf(routine), ...ownArguments(p, routine, e.type === 'call' ? e.args : []));
  return resultOf([routine], routine.isAsync ? `(await ${code})` : code);
}

export function callValue(p: Printer, e: Invocation): string {
  const result = invoke(p, e);
  if (!result) return builtinValue(p, e as Call);
  const { code, shape, inScalar } = result;
  if (shape === 'answer') return e.type === 'method' ? answerAsScalar(p, e, code) : code;
  if (shape === 'marked') return call(p.use('inScalar'), code);
  if (shape !== 'list') return code;
  return inScalar === 'last' ? `${code}.at(-1)` : `${code}.length`;
}

export function callItems(p: Printer, e: Invocation, isCounted: boolean): string[] {
  const result = invoke(p, e);
  const isList = p.shapes.isList(e);
  if (!result) return [isList ? `...${builtinList(p, e as Call)}` : builtinValue(p, e as Call)];
  const { code, shape, mayBeEmpty } = result;
  if (shape === 'answer' && e.type === 'method')
    return [isList ? `...${answerAsList(p, e, code)}` : answerAsScalar(p, e, code)];
  if (shape === 'marked') return [`...${call(p.use('inList'), code)}`];
  if (shape === 'list') return [`...${code}`];
  return [isCounted && mayBeEmpty ? `...${call(p.use('optional'), code)}` : code];
}

/** With its result as the callee gave it. */
export function bareCall(p: Printer, e: Invocation): string {
  return invoke(p, e)?.code ?? builtinValue(p, e as Call);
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
