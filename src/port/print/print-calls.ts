// Calls of subs, and what the result of any call comes to in each context.
import { hasPlainTruth } from '../../perl/value-kinds.js';
import { extendsLibrary } from '../analysis/find-classes.js';
import type { Invocation } from '../analysis/result-shapes.js';
import { IMPORTED_FROM_PERL } from '../analysis/uses.js';
import { formNamed, methodsOfModules } from '../library.js';
import { type Node, unwrap } from '../syntax/syntax-tree.js';
import { isLibraryMethod } from '../toolkit/widget-facts.js';
import { callArguments } from './print-arguments.js';
import { call, quote } from './code.js';
import { functionEffect, functionList, functionMarked, functionValue } from './print-functions.js';
import { methodCall, toolkitFunction } from './print-methods.js';
import type { Printer } from './printer.js';
import { loosened } from './output-types.js';
import { currentPackage, variableCode } from './print-variables.js';
import { answerAsList, answerAsScalar } from './print-widget-calls.js';

/** A sub that is looked up by its full name while the program runs. */
function subNamed(p: Printer, fullName: string): string {
  return fullName.startsWith(IMPORTED_FROM_PERL)
    ? p.call('perlFunction', quote(fullName.slice(IMPORTED_FROM_PERL.length).replace(/^main::/, '')))
    : p.call('subOf', quote(fullName));
}

function calleeOf(p: Printer, e: Node<'apply'>): string {
  const callee = unwrap(e.callee);
  if (p.program.symbolic.has(e) || p.kinds.mayOverload('&{}', callee) || callee.type === 'typeglob')
    return p.call('subOf', p.value(callee), currentPackage(p));
  return callee.type === 'sub' || callee.type === 'subRef' || callee.type === 'codeRef'
    ? p.untyped(p.value(callee))
    : loosened(p, callee);
}

function plainCall(p: Printer, e: Invocation, context: string): string {
  if (e.type === 'method') return methodCall(p, e, context);
  if (e.type === 'apply') return call(calleeOf(p, e), ...callArguments(p, e, context));
  const routine = p.program.calleeOf.get(e);
  if (!routine && p.shapes.isToolkitFunction(e)) return toolkitFunction(p, e);
  if (!routine || routine.isReplaceable)
    return call(
      subNamed(p, routine ? `${routine.owner.name}::${routine.name}` : e.name),
      ...callArguments(p, e, context),
    );
  const code = call(p.nameOf(routine), ...callArguments(p, e, context, routine));
  return routine.isAsync ? `(await ${code})` : code;
}

/** The call, with its result as the callee gives it. */
function invoke(p: Printer, e: Invocation, context: string): string {
  const match = p.program.passedMatchOf.get(e);
  const isCallback =
    e.type === 'method' &&
    /^Call(back)?$/.test(e.name) &&
    !/^'(scalar|void)'$/.test(context) &&
    p.shapes.shapeOf(e) === 'marked';
  const code = isCallback ? p.call('unsettled', plainCall(p, e, context)) : plainCall(p, e, context);
  return match && !code.startsWith('(await') ? p.call('withMatch', match.outputName, `() => ${code}`) : code;
}

function constantIn(p: Printer, e: Invocation): { code: string; isList: boolean } | undefined {
  const constant = e.type === 'call' && e.name !== 'pos' ? p.program.variableOf.get(e) : undefined;
  return constant && { code: variableCode(p, constant), isList: constant.sigil === '@' };
}

export function callValue(p: Printer, e: Invocation): string {
  const constant = constantIn(p, e);
  const shape = p.shapes.shapeOf(e);
  if (constant) return constant.isList ? `${constant.code}.length` : constant.code;
  if (!shape) return functionValue(p, e as Node<'call'>);
  // A sub that always gives one value may still ask which context it is in.
  const isInList = shape === 'scalar' && /^(list|loose)$/.test(p.program.siteOf.get(e)?.context ?? '');
  const code = invoke(p, e, isInList ? "'list'" : "'scalar'");
  if (shape === 'answer') return answerAsScalar(p, e as Node<'method'>, code);
  if (shape === 'marked') return p.call('inScalar', code);
  return shape !== 'list'
    ? code
    : p.shapes.routinesOf(e)[0].inScalar === 'last'
      ? `${code}.at(-1)`
      : `${code}.length`;
}

/** The call as a test, where that is simpler than its value. */
export function callCondition(p: Printer, e: Node<'call'> | Node<'method'>): string | undefined {
  const shape = constantIn(p, e) ? 'scalar' : p.shapes.shapeOf(e);
  if (e.type === 'call') return shape ? undefined : formNamed(e.name)?.condition?.(p, e);
  const answer = shape === 'answer' ? p.dispatch.answerOf(e) : undefined;
  return answer && !answer.isList && !answer.isVoid && hasPlainTruth(p.kind(e))
    ? invoke(p, e, "'scalar'")
    : undefined;
}

export function callItems(p: Printer, e: Invocation, isLoose: boolean): string[] {
  const constant = constantIn(p, e);
  const shape = p.shapes.shapeOf(e);
  if (constant) return [(constant.isList ? '...' : '') + constant.code];
  if (!shape)
    return p.shapes.isList(e)
      ? functionList(p, e as Node<'call'>, isLoose)
      : [functionValue(p, e as Node<'call'>)];
  const code = invoke(p, e, "'list'");
  if (shape === 'answer')
    return [
      p.shapes.isList(e)
        ? `...${answerAsList(p, e as Node<'method'>, code)}`
        : answerAsScalar(p, e as Node<'method'>, code),
    ];
  if (shape === 'marked')
    return [
      `...${p.call(e.type === 'method' && e.name === 'getlines' && !p.shapes.isBlind(e) ? 'toList' : 'inList', code)}`,
    ];
  return [
    shape === 'list'
      ? `...${code}`
      : shape === 'optional' && !isLoose
        ? `...${p.call('optional', code)}`
        : code,
  ];
}

/** The call for a caller whose context is not known, if its result can be passed on much as it is. */
export function callMarked(p: Printer, e: Invocation): string | undefined {
  const shape = constantIn(p, e) ? 'scalar' : p.shapes.shapeOf(e);
  if (!shape) return functionMarked(p, e as Node<'call'>);
  if (shape === 'marked' && !(e.type === 'method' && e.name === 'getlines'))
    return invoke(p, e, p.frame.context);
  const isAnswer =
    shape === 'answer' && p.shapes.isList(e) && !methodsOfModules().lists.has((e as Node<'method'>).name);
  if (isAnswer) return p.call('answered', invoke(p, e, p.frame.context));
  return p.shapes.needsContext(e) && !p.shapes.isList(e) ? invoke(p, e, p.frame.context) : undefined;
}

export function callEffect(p: Printer, e: Invocation): string[] {
  if (constantIn(p, e)) return [];
  return p.shapes.shapeOf(e) ? [`${invoke(p, e, "'void'")};`] : functionEffect(p, e as Node<'call'>);
}

/** `\&name` */
export function subReference(p: Printer, e: Node<'subRef'>): string {
  const routine = p.program.calleeOf.get(e);
  const isEarlier = routine?.unit === p.unit && !p.frame.routine && e.start < routine.node.start;
  if (isEarlier && extendsLibrary(routine.owner) && isLibraryMethod(routine.name))
    return p.call('originalSub', quote(routine.owner.name), quote(routine.name));
  return routine && !routine.isReplaceable ? p.nameOf(routine) : subNamed(p, e.name);
}
