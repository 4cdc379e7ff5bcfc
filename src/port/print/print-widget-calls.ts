// Calls of the library's methods, with Perl's option lists as objects.
import { ARRAY, BOOLEAN, HASH, isOnly, NUMBER } from '../../perl/value-kinds.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  literalText,
  type Node,
  node,
  unwrap,
} from '../syntax/syntax-tree.js';
import {
  scrolledSignatures,
  type Shape,
  shapeAt,
  type Signature,
  signaturesOf,
  takesCount,
  takesOnlyWords,
} from '../toolkit/api.js';
import { fullOptionName, fullOptionValue, isFlagOption } from '../toolkit/option-words.js';
import {
  CALLS_BACK,
  hasMethod,
  isFactory,
  joinedName,
  mayAnswerFlag,
  TAKES_OPTIONS,
} from '../toolkit/widget-facts.js';
import { listArguments } from './print-arguments.js';
import { call, isSpread, quote } from './code.js';
import { objectLiteral } from './print-lists.js';
import type { Printer } from './printer.js';
import { fits, isTypedWidget, isUntyped } from './output-types.js';

type Method = Node<'method'>;

/** All their arguments are options. */
const ONLY_OPTIONS =
  /^(configure|pack|place|packConfigure|placeConfigure|ConfigSpecs|Delegates|messageBox|get(Open|Save)File|choose(Color|Directory)|Popup|command|cascade|checkbutton|radiobutton|separator)$/;
/** Their dashed words are not pairs of options. */
const NO_OPTIONS =
  /^(search|dump|Callback|Call|print|printf|set|get|delete|hide|show|title|iconphoto|Contents|Insert|optionAdd|Find\w+|[xy]view|.*[cC]get)$/;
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
    if (isHash(args[at])) continue;
    const isKey =
      !p.shapes.isList(args[at]) &&
      (isOptionName(args[at]) ||
        (isAllOptions && (args[at].type === 'string' || at > 0 || args.length === 2)));
    if (!isKey || ++at === args.length || p.shapes.isList(args[at])) return -1;
  }
  return start < args.length ? start : -1;
}

function menuItems(p: Printer, e: Method, items: Node<'array'>): string {
  const entries = flatten(items.items).flatMap((item) => {
    const parts = item.type === 'array' ? flatten(item.items) : [];
    const isRegular =
      MENU_ITEM.test(literalText(parts[0]) ?? '') &&
      parts.length > 2 &&
      !p.shapes.isList(parts[1]) &&
      optionsStart(p, parts.slice(2), false) === 0;
    return isRegular
      ? `[${p.items(parts.slice(0, 2)).join(', ')}, ${options(p, e, { name: 'add', args: parts.slice(2) }, [])}]`
      : p.items([item]);
  });
  return p.untyped(`[${entries.join(', ')}]`);
}

/** @param shapes What the compiler lets it be, if it checks that. */
function optionValue(
  p: Printer,
  e: Method,
  name: string,
  written: Expression,
  shapes: Shape[] | undefined,
): string {
  let value = unwrap(written);
  const text = p.program.barewordIn(value) ?? (value.type === 'string' ? value.value : undefined);
  if (name === 'menuitems' && value.type === 'array') return menuItems(p, e, value);
  if (
    name === 'listvariable' &&
    (value.type === 'ref' ? aggregateSigil(value.operand) : p.kind(value) & ARRAY)
  )
    return p.call('listVariable', p.value(value));
  if (text !== undefined && /^(0|-?[1-9]\d{0,8})$/.test(text) && !TEXT_OPTIONS.test(name))
    value = { ...value, type: 'number', value: Number(text), text };
  else if (text !== undefined && fullOptionValue(name, text) !== text)
    value = { ...value, type: 'string', value: fullOptionValue(name, text) };
  // Perl's false is empty, where the toolkit would show it as 0.
  const isShownFlag = TEXT_OPTIONS.test(name) && !isFlagOption(name) && isOnly(p.kind(value), BOOLEAN);
  const code = isShownFlag ? p.text(value) : p.items([value])[0];
  return !shapes || isShownFlag || shapes.some((shape) => fits(p, value, shape)) ? code : p.untyped(code);
}

/** A call of one of the library's methods. */
interface LibraryCall {
  name: string;
  args: Expression[];
  /** The class whose options they are. */
  className?: string;
  /** Those that the compiler checks the call against. */
  signatures?: Signature[];
}

function options(
  p: Printer,
  e: Method,
  { name: method, args, className }: LibraryCall,
  tables: Record<string, number>[] | undefined,
): string {
  const isSpecification = method === 'ConfigSpecs' || method === 'Delegates';
  const fields = tables?.length ? Object.assign({}, ...tables) : undefined;
  let isKnown = !tables || fields !== undefined || method === 'add';
  const code = objectLiteral(p, args, e.end, {
    key: (text) => fullOptionName(className, text.replace(/^-/, ''), method),
    value(name, value) {
      isKnown &&= !fields || Object.hasOwn(fields, name);
      return isSpecification
        ? p.items([value])[0]
        : optionValue(
            p,
            e,
            name,
            value,
            fields && Object.hasOwn(fields, name) ? [shapeAt(fields[name])] : undefined,
          );
    },
  });
  return isKnown && (!tables || args.every((arg, at) => at % 2 || arg.type === 'string'))
    ? code
    : p.untyped(code);
}

export function libraryArguments(p: Printer, e: Method, given: LibraryCall): string[] {
  const { name, args, className } = given;
  const isCreation = isFactory(name) || name === 'new' || p.program.factories.has(name);
  const skipped = name === 'Scrolled' ? 1 : 0;
  const isText =
    name === 'insert' &&
    className !== 'Menu' &&
    !(args.length > 3 && MENU_ITEM.test(literalText(args[1]) ?? ''));
  const isPlain =
    NO_OPTIONS.test(name) ||
    (!isCreation && takesOnlyWords(name, className)) ||
    isText ||
    (skipped && args[0] && p.shapes.isList(args[0]));
  const isAllOptions = isCreation || (ONLY_OPTIONS.test(name) && !joinedName(name, literalText(args[0])));
  const found = isPlain ? -1 : optionsStart(p, args.slice(skipped), isAllOptions);
  // Perl's false is empty, where the toolkit would show it as 0.
  const shown = (arg: Expression): Expression =>
    (isText || name === 'title') && isOnly(p.kind(arg), BOOLEAN)
      ? node('template', arg, { parts: [arg] })
      : arg;
  const leading = (found < 0 ? args : args.slice(0, found + skipped)).map(shown);
  const count = leading.length + Number(found >= 0);
  const signatures =
    name === 'new'
      ? className && signaturesOf(className === 'MainWindow' ? 'Toplevel' : className, 'Widget')
      : given.signatures;
  const shapeFor = ({ takes, rest, last }: Signature, at: number): Shape =>
    shapeAt((at === count - 1 ? last : undefined) ?? takes[at] ?? rest!);
  const fitting = (signatures || undefined)?.filter(
    (each) =>
      takesCount(each, count) &&
      (!each.isLoose || (each.last !== undefined && found >= 0)) &&
      (found < 0 || shapeFor(each, count - 1).fields),
  );
  // An array may be spread only where any number of arguments is taken.
  const isOpen = (arg: Expression, at: number): boolean =>
    arg.type === 'variable' &&
    arg.sigil === '@' &&
    Boolean(fitting?.every(({ takes, rest }) => rest !== undefined && at >= takes.length));
  if (leading.some((arg, at) => p.shapes.isList(arg) && !isOpen(arg, at)) || fitting?.length === 0)
    p.castCalls.add(e);
  const checked = p.castCalls.has(e) ? undefined : fitting;
  const isQuery = /[cC]get$/.test(name) && isOptionName(args.at(-1));
  const [best] =
    checked?.toSorted(
      (a, b) =>
        Number(leading.every((arg, at) => fits(p, arg, shapeFor(b, at)))) -
        Number(leading.every((arg, at) => fits(p, arg, shapeFor(a, at)))),
    ) ?? [];
  const codes = !best
    ? listArguments(p, leading)
    : leading.map((arg, at) =>
        p.shapes.isList(arg) || fits(p, arg, shapeFor(best, at))
          ? p.items([arg])[0]
          : p.untyped(p.items([arg])[0]),
      );
  if (isQuery && !codes.some(isSpread)) {
    const option = fullOptionName(
      name === 'cget' ? className : undefined,
      literalText(args.at(-1))!.slice(1),
      name,
    );
    const isKnown = !best || shapeFor(best, count - 1).words?.includes(option);
    codes[codes.length - 1] = isKnown ? quote(option) : p.untyped(quote(option));
  }
  if (found < 0) return codes;
  const owner = isCreation || name === 'configure' ? className : undefined;
  const last = options(
    p,
    e,
    { name, args: args.slice(found + skipped), className: owner },
    best && [shapeFor(best, count - 1).fields!],
  );
  // Given `any`, the compiler may pick another form of the method.
  if (best && last.endsWith(' as Scalar)') && new Set((signatures || []).map(({ gives }) => gives)).size > 1)
    p.castCalls.add(e);
  return [...codes, last];
}

/** @param receiver The code of the invocant, where that is not as it is written. */
export function libraryCall(p: Printer, e: Method, receiver: string | undefined, written: string): string {
  const className = p.dispatch.libraryClassOf(e.invocant);
  const joined = joinedName(written, literalText(flatten(e.args)[0]));
  const isJoined =
    joined !== undefined && className !== undefined && hasMethod(className, joined) && receiver !== 'super';
  const name = isJoined ? joined : written;
  const args = flatten(e.args).slice(Number(isJoined));
  const code = receiver ?? p.value(e.invocant);
  if (TAKES_OPTIONS.has(name) && receiver === 'super')
    return call(
      `super.${name}`,
      ...p.items(args).map((arg) => (isSpread(arg) ? arg : p.call('undashed', arg))),
    );
  // Perl/Tk keeps the data of each calling package apart.
  if (name === 'privateData' && !args.length) args.push(node('string', e, { value: p.package.name }));
  const isTyped = receiver !== 'super' && isTypedWidget(p, e.invocant);
  const owner = isFactory(name) || name === 'Scrolled' ? p.dispatch.libraryClassOf(e) : className;
  const isUnknown = CALLS_BACK.has(name) && p.program.siteOf.get(e)?.context !== 'void';
  const isOwn = p.program.packages.get(p.dispatch.classOf(e) ?? '')?.isClass;
  const known =
    name === 'Scrolled' ? owner && !isOwn && scrolledSignatures(owner) : signaturesOf(name, className);
  const signatures = (isTyped && hasMethod(className!, name) && !isUnknown && known) || undefined;
  if (!signatures) p.castCalls.add(e);
  const list = libraryArguments(p, e, {
    name,
    args,
    className: p.program.factories.has(name) ? undefined : owner,
    signatures,
  });
  const isLoose =
    receiver === 'super' ||
    code === 'this' ||
    isUntyped(p, e.invocant) ||
    (unwrap(e.invocant).type === 'method' && p.castCalls.has(unwrap(e.invocant)));
  return call(`${p.castCalls.has(e) && !isLoose ? p.untyped(code) : code}.${name}`, ...list);
}

/** What the library answered, as Perl/Tk would give it in list context. */
export function answerAsList(p: Printer, e: Method, code: string): string {
  const { isArray } = p.dispatch.answerOf(e);
  return isArray && !/resizable|configure/i.test(e.name) && p.dispatch.classOf(e.invocant)
    ? code
    : p.call('toList', code);
}

/** What the library answered, as Perl/Tk would give it in scalar context. */
export function answerAsScalar(p: Printer, e: Method, code: string): string {
  const args = flatten(e.args).map(literalText);
  const name = joinedName(e.name, args[0]) ?? e.name;
  const { kind, isList } = p.dispatch.answerOf(e);
  if (/[cC]get$/.test(name))
    return args.at(-1) === undefined || isFlagOption(args.at(-1)!.slice(1))
      ? p.call('asNumberIfFlag', code)
      : code;
  if (name === 'ConfigSpecs' && !args.length) return p.call('dashed', code);
  const mayBeFlag =
    mayAnswerFlag(name, p.dispatch.libraryClassOf(e.invocant)) &&
    (kind & NUMBER) !== 0 &&
    !CALLS_BACK.has(name) &&
    !p.dispatch.targetsOf(e).mayBeStandard;
  if (mayBeFlag && isOnly(kind, NUMBER)) return call('Number', code);
  return (isList && kind & (ARRAY | HASH)) || mayBeFlag ? p.call('toScalar', code) : code;
}
