// Calls of the library's methods, with Perl's option lists as objects.
import { ANY, ARRAY, isOnly, NUMBER, STRING } from '../analysis/kind.js';
import {
  answersWithOptions,
  GIVES_TRUTH,
  hasMethod,
  isFactory,
  isLibraryMethod,
  joinedName,
} from '../analysis/toolkit.js';
import { aggregateSigil, type Expression, flatten, literalText, type Node, unwrap } from '../syntax/tree.js';
import { call, isSpread, quote } from './code.js';
import { isUntyped } from './declarations.js';
import { objectLiteral } from './lists.js';
import { fullOptionName, fullOptionValue, isFlagOption, takesKeyword } from './option-words.js';
import { type Printer, refuse } from './printer.js';

/** All their arguments are options. */
const ONLY_OPTIONS =
  /^(configure|pack|place|packConfigure|placeConfigure|ConfigSpecs|Delegates|messageBox|get(Open|Save)File|choose(Color|Directory)|Popup|command|cascade|checkbutton|radiobutton|separator)$/;
/** Their dashed words are not pairs of options. */
const NO_OPTIONS =
  /^(search|dump|Callback|Call|print|printf|set|get|delete|title|Contents|Insert|optionAdd|FindAll|FindNext|.*[cC]get)$/;
/** The compiler lets an array be spread among their arguments. */
const TAKES_SPREAD = /^(insert|create[A-Z]\w*|coords|grid|Call|Callback|print|printf)$/;
/** Digits in quotes stay text in these options. */
const TEXT_OPTIONS =
  /text|label|value|title|tag|font|data|name|accelerator|show|format|message|file|image|bitmap/i;
const MENU_ITEM = /^(command|button|cascade|checkbutton|radiobutton)$/i;

function isOptionName(e: Expression | undefined): boolean {
  return /^-[A-Za-z]/.test(literalText(e) ?? '');
}

/** Where the options start, if they are a regular list of pairs from there on. */
function optionsStart(p: Printer, args: Expression[], isAllOptions: boolean): number {
  const isHash = (arg: Expression): boolean => aggregateSigil(arg) === '%';
  const start = isAllOptions ? 0 : args.findIndex((arg) => isOptionName(arg) || isHash(arg));
  for (let at = start; at >= 0 && at < args.length; at++) {
    if (p.shapes.isList(args[at])) continue;
    const isKey =
      isOptionName(args[at]) || (isAllOptions && (args[at].type === 'string' || at > 0 || args.length === 2));
    if (!isKey || ++at === args.length || p.shapes.isList(args[at])) return -1;
  }
  return start < args.length ? start : -1;
}

function menuItems(p: Printer, written: Expression): string {
  const items = unwrap(written);
  if (items.type !== 'array') return p.items([items])[0];
  const entries = flatten(items.items).flatMap((item) => {
    const parts = item.type === 'array' ? flatten(item.items) : [];
    const isRegular =
      MENU_ITEM.test(literalText(parts[0]) ?? '') &&
      parts.length > 2 &&
      !p.shapes.isList(parts[1]) &&
      optionsStart(p, parts.slice(2), false) === 0;
    return isRegular
      ? `[${p.items(parts.slice(0, 2)).join(', ')}, ${options(p, parts.slice(2), undefined, 'add')}]`
      : p.items([item]);
  });
  const code = `[${entries.join(', ')}]`;
  return entries.some(isSpread) ? p.untyped(code) : code;
}

function optionValue(p: Printer, name: string, written: Expression): string {
  const value = unwrap(written);
  const text = p.program.barewordIn(value) ?? literalText(value);
  const isText = p.kind(value) & STRING && isOnly(p.kind(value), STRING | NUMBER);
  if (/^(text|label)?variable$/i.test(name) && isText && text !== '') {
    // Perl/Tk takes text in place of a reference as the name of a package variable.
    if (p.program.packages.get('main')?.globals.has(`$${text}`))
      refuse(value, 'a variable is named by a string');
    return call(p.tk('ref'), p.use('globals'), p.text(value));
  }
  if (name === 'menuitems') return menuItems(p, value);
  if (text !== undefined && value.type !== 'number') {
    if (/^(0|-?[1-9]\d{0,8})$/.test(text) && !TEXT_OPTIONS.test(name)) return text;
    const full = fullOptionValue(name, text);
    return isFlagOption(name) && /^(yes|no|true|false)$/.test(full)
      ? String(/yes|true/.test(full))
      : quote(full);
  }
  const [code] = p.items([value]);
  if (name === 'listvariable' && isOnly(p.kind(value), ARRAY)) return call(p.tk('ref'), code);
  if (code.startsWith('[this, ')) return p.untyped(code);
  const isChoice =
    value.type === 'ternary' &&
    [value.then, value.otherwise].every((branch) => literalText(branch) !== undefined);
  const isLoose =
    (takesKeyword(name) && p.kind(value) & STRING && !isChoice) ||
    (p.kind(value) === ANY && value.type === 'method');
  return isLoose && !isUntyped(p, value) && !(name === 'fill' && isOnly(p.kind(value), STRING))
    ? p.untyped(code)
    : code;
}

function options(
  p: Printer,
  list: Expression[],
  className: string | undefined,
  method: string,
  end = 0,
): string {
  const isSpecification = method === 'ConfigSpecs' || method === 'Delegates';
  return objectLiteral(p, list, end, {
    key: (text) => fullOptionName(className, text.replace(/^-/, ''), method),
    value: (name, value) => (isSpecification ? p.items([value])[0] : optionValue(p, name, value)),
  });
}

/** @param className The class whose options they are. */
export function libraryArguments(
  p: Printer,
  method: string,
  written: Expression[],
  className: string | undefined,
  end: number,
): string[] {
  const args = flatten(written);
  const isCreation = isFactory(method) || method === 'new';
  const skipped = method === 'Scrolled' ? 1 : 0;
  const isText =
    method === 'insert' &&
    className !== 'Menu' &&
    !(args.length > 3 && MENU_ITEM.test(literalText(args[1]) ?? ''));
  if (NO_OPTIONS.test(method) || isText || (skipped && args[0] && p.shapes.isList(args[0]))) {
    const isQuery = /[cC]get$/.test(method) && isOptionName(args.at(-1));
    if (!isQuery) return p.items(args);
    const option = literalText(args.at(-1))!.slice(1);
    const name = fullOptionName(method === 'cget' ? className : undefined, option, method);
    return [...p.items(args.slice(0, -1)), quote(name)];
  }
  const start = optionsStart(p, args.slice(skipped), isCreation || ONLY_OPTIONS.test(method));
  if (start < 0) return p.items(args);
  const owner = isCreation || method === 'configure' ? className : undefined;
  return [
    ...p.items(args.slice(0, start + skipped)),
    options(p, args.slice(start + skipped), owner, method, end),
  ];
}

/** Whether the compiler knows the class of this widget, and so checks the calls of its methods. */
function isTypedWidget(p: Printer, widget: Expression): boolean {
  return !isUntyped(p, widget) && !p.program.variableOf.get(unwrap(widget))?.mayBeUnset;
}

/** Whether the library gives it with a type that may lack the method, as `Subwidget` does. */
function isVagueAnswer(p: Printer, expression: Expression): boolean {
  const e = unwrap(expression);
  return e.type === 'method' && e.name !== 'XEvent' && p.shapes.targetsOf(e).mayBeLibrary && !isUntyped(p, e);
}

/** @param receiver The code of the invocant. */
export function libraryCall(p: Printer, e: Node<'method'>, receiver: string, written: string): string {
  const className = p.shapes.widgetClassOf(e.invocant);
  const joined = joinedName(written, literalText(flatten(e.args)[0]));
  const isJoined = joined !== undefined && className !== undefined && hasMethod(className, joined);
  const name = isJoined ? joined : written;
  const isOwnFactory = p.program.factories.has(name);
  if (name === 'BackTrace') return call(p.use('die'), ...p.items(e.args));
  if (name === 'Class') return `${receiver}.class()`;
  if (!isLibraryMethod(name) && !isOwnFactory && !p.program.methods.has(name))
    refuse(e, `the method ${name}`);
  const made = name === 'Scrolled' ? literalText(flatten(e.args)[0]) : undefined;
  if (made && !isFactory(made) && !p.shapes.classOf(e)) refuse(e, `the widget ${made}`);
  const owner = isFactory(name) ? p.shapes.widgetClassOf(e) : className;
  const args = libraryArguments(
    p,
    isOwnFactory ? 'new' : name,
    flatten(e.args).slice(Number(isJoined)),
    isOwnFactory ? undefined : owner,
    e.end,
  );
  const hasIt = isOwnFactory || receiver === 'this' || hasMethod(className ?? '', name);
  const fitsArguments = !args.some(isSpread) || TAKES_SPREAD.test(name);
  // `super` cannot be cast, but its method can.
  if (receiver === 'super')
    return call(fitsArguments ? `super.${name}` : p.untyped(`super.${name}`), ...args);
  const needsCast = className
    ? !(hasIt && fitsArguments) && isTypedWidget(p, e.invocant)
    : isVagueAnswer(p, e.invocant);
  return call(`${needsCast ? p.untyped(receiver) : receiver}.${name}`, ...args);
}

/** What the library answered, as Perl/Tk would give it in list context. */
export function answerAsList(p: Printer, e: Node<'method'>, code: string): string {
  const isPlain =
    p.shapes.answerOf(e) === 'list' &&
    !answersWithOptions(e.name) &&
    !/bbox|range|dline|^(info|tag|grid|pack|place|font|selectionGet|resizable)$/i.test(e.name);
  return isPlain ? code : call(p.use('toList'), code);
}

/** What the library answered, as Perl/Tk would give it in scalar context. */
export function answerAsScalar(p: Printer, e: Node<'method'>, code: string): string {
  const args = flatten(e.args).map(literalText);
  const name = joinedName(e.name, args[0]) ?? e.name;
  if (GIVES_TRUTH.has(name)) return call('Number', code);
  const asksForFlag = /[cC]get$/.test(name) && isFlagOption(args.at(-1)?.slice(1) ?? '');
  return asksForFlag || p.shapes.answerOf(e) !== 'scalar' ? call(p.use('toScalar'), code) : code;
}
