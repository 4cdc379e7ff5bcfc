// Perl's own functions, and those of its standard modules, as their declarations say.
import type { Sub } from '../../perl/declarations.js';
import {
  type Call,
  declarationNamed,
  exportName,
  formNamed,
  handleMethodName,
  HELPER,
  letterAt,
  parameterLetters,
  prototypeOf,
} from '../library.js';
import { aggregateSigil, type Expression, isMember, undeclared, unwrap } from '../syntax/syntax-tree.js';
import { aliasedArguments, listArguments } from './print-arguments.js';
import { call, quote } from './code.js';
import { container, place, reference, temporaryReference } from './print-places.js';
import { type Printer, refuse } from './printer.js';
import { literal } from './print-strings.js';
import { anyHandle, handle } from './print-variables.js';

/** Whether a handle that is to be opened is given by a value, and not by a place to put it in. */
function isHandlesName(arg: Expression): boolean {
  return /^(string|template|call)$/.test(unwrap(arg).type);
}

/** A handle that is about to be opened, which is made if the variable has none. */
export function openedHandle(p: Printer, written: Expression): string {
  const e = undeclared(unwrap(written));
  const found = p.program.variableOf.get(e);
  if (found?.role === 'handle' || !(e.type === 'variable' || isMember(e))) return handle(p, written);
  return unwrap(written).type === 'declare'
    ? `(${place(p, e)} = new ${p.use('FileHandle')}())`
    : p.call('handle', `${place(p, e)} ??= new ${p.use('FileHandle')}()`);
}

function argument(
  p: Printer,
  arg: Expression,
  letter: string,
  wants: string | undefined,
  isSpelled: boolean,
): string {
  if (
    letter === '*' ||
    (unwrap(arg).type === 'word' &&
      (p.program.variableOf.has(unwrap(arg)) || /^_$/.test((unwrap(arg) as { name: string }).name)))
  )
    return anyHandle(p, arg);
  if (letter === '\\*') return isHandlesName(arg) ? p.value(arg) : openedHandle(p, arg);
  if (letter === '\\$') return temporaryReference(p, arg);
  if (letter[0] === '\\' || (letter === '+' && aggregateSigil(unwrap(arg))))
    return aggregateSigil(unwrap(arg)) ? container(p, arg, true) : reference(p, arg);
  return isSpelled && wants ? p[wants === 'text' ? 'text' : 'number'](arg) : p.value(arg);
}

/** The arguments of a function, as its prototype takes them. */
export function functionArguments(p: Printer, e: Call): string[] {
  const { wants, spelled } = declarationNamed(e.name) ?? {};
  const letters = parameterLetters(prototypeOf(e.name));
  const restAt = e.args.findIndex((_, at) => letterAt(letters, at) === '@');
  const single = e.args
    .slice(0, restAt < 0 ? undefined : restAt)
    .map((arg, at) => argument(p, arg, letters[at], wants, Boolean(spelled)));
  const rest = restAt < 0 ? [] : e.args.slice(restAt);
  return [
    ...single,
    ...(p.program.aliasingCalls.has(e)
      ? aliasedArguments(p, rest)
      : listArguments(p, rest, /^(die|warn)$/.test(e.name))),
  ];
}

function declaredCall(p: Printer, e: Call, sub: Sub, ...more: string[]): string {
  const { spelled } = declarationNamed(e.name)!;
  const args = [...functionArguments(p, e), ...more];
  const name = exportName(sub);
  const isOpening = prototypeOf(e.name)?.startsWith('\\*') && !(e.args[0] && isHandlesName(e.args[0]));
  const method = handleMethodName(sub);
  if (spelled) return call(spelled.startsWith('Tk.') ? p.tk(spelled.slice(3)) : spelled, ...args);
  if (method)
    return call(
      `${isOpening ? args[0] : e.args.length ? handle(p, e.args[0]) : p.call('select')}.${method}`,
      ...args.slice(1),
    );
  const isLoose =
    args.some((arg) => arg.startsWith('...')) &&
    sub.length > 0 &&
    !/^\.\.\.[\w.]*wanting\(/.test(args.find((arg) => arg.startsWith('...'))!) &&
    args.findIndex((arg) => arg.startsWith('...')) < sub.length;
  const callee = name ? p.use(name) : p.call('subOf', quote(declarationNamed(e.name)!.name));
  return call(
    isLoose ||
      args.length < sub.length ||
      (args.length > 0 && prototypeOf(e.name) === '') ||
      (e.args.length === 1 && e.args[0].start === e.start && args[0].startsWith('...'))
      ? p.untyped(callee)
      : callee,
    ...args,
  );
}

function checked(e: Call): ReturnType<typeof formNamed> {
  const form = formNamed(e.name);
  if (form && e.args.length < (form.least ?? 1)) refuse(e, `${e.name} with so few arguments`);
  if (!form && !declarationNamed(e.name) && !e.name.startsWith(HELPER)) refuse(e, `the function ${e.name}`);
  return form;
}

function wanting(p: Printer, context: string): string {
  return `...${p.call('wanting', context)}`;
}

function listCode(p: Printer, e: Call): string {
  const { sub, isMarked, inScalar } = declarationNamed(e.name) ?? {};
  const own = checked(e)?.list;
  if (own) return own(p, e);
  if (isMarked) return p.call('inList', declaredCall(p, e, sub!, wanting(p, "'list'")));
  return inScalar ? declaredCall(p, e, sub!) : p.call('optional', functionValue(p, e));
}

/** A function that gives a list, as items. */
export function functionList(p: Printer, e: Call, isLoose: boolean): string[] {
  const { mayBeEmpty, inScalar } = formNamed(e.name) ?? declarationNamed(e.name) ?? {};
  return [isLoose && mayBeEmpty && !inScalar ? functionValue(p, e) : `...${listCode(p, e)}`];
}

export function functionValue(p: Printer, e: Call): string {
  const form = checked(e);
  if (form?.value) return form.value(p, e);
  if (!form && e.name.startsWith(HELPER)) return p.call(e.name.slice(HELPER.length), ...p.items(e.args));
  const { sub, value, isMarked, inScalar: declared } = declarationNamed(e.name) ?? {};
  const inScalar = form?.inScalar ?? declared;
  if (value !== undefined)
    return `(${typeof value === 'string' ? literal(p, value) : value} /* ${e.name.replace(/.*:/, '')} */)`;
  if (isMarked) return p.call('inScalar', declaredCall(p, e, sub!, wanting(p, "'scalar'")));
  if (!inScalar || typeof inScalar === 'function') return declaredCall(p, e, inScalar || sub!);
  return listCode(p, e) + { count: '.length', first: '[0]', last: '.at(-1)', own: '.at(-1)' }[inScalar];
}

/** A function for a caller whose context is not known, if it can be told that. */
export function functionMarked(p: Printer, e: Call): string | undefined {
  const form = checked(e);
  const { sub, isMarked, mayBeEmpty, inScalar } = { ...declarationNamed(e.name), ...form };
  if (form?.marked) return form.marked(p, e);
  if (isMarked) return declaredCall(p, e, sub!, wanting(p, p.frame.context));
  return mayBeEmpty && !inScalar ? `(${functionValue(p, e)} ?? ${p.use('nothing')})` : undefined;
}

export function functionEffect(p: Printer, e: Call): string[] {
  const form = checked(e);
  const { sub, isMarked, inScalar } = { ...declarationNamed(e.name), ...form };
  if (!form && isMarked) return [`${declaredCall(p, e, sub!)};`];
  return (
    form?.effect?.(p, e) ?? [
      `${typeof inScalar === 'string' && inScalar !== 'own' && !form?.value ? listCode(p, e) : functionValue(p, e)};`,
    ]
  );
}
