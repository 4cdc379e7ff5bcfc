// Elements and references: reading them, and naming them to be written.
import {
  HINT_FOREIGN,
  HINT_WIDGET,
  INTEGER,
  isOnly,
  isUnknown,
  NATURAL,
  NUMBER,
  OBJECT,
  STRING,
  UNDEFINED,
  WIDGET,
} from '../../perl/value-kinds.js';
import { rootOf } from '../analysis/resolve-writes.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  isMember,
  literalText,
  type Member,
  type Node,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { isLibraryMethod } from '../toolkit/widget-facts.js';
import { call, isIdentifier, quote } from './code.js';
import { isConstant } from './print-declarations.js';
import { type Printer, refuse } from './printer.js';
import { loosened } from './output-types.js';
import { anyHandle, currentPackage, globCode, holderOf, tableSlot, variable } from './print-variables.js';

/** The array or hash that a member is in. */
interface Holder {
  code: string;
  isOptional: boolean;
}

/** What `${...}`, `@{...}` or `%{...}` is applied to, where that takes a helper. */
function specialReferent(p: Printer, e: Node<'deref'>, isWritten = false): string | undefined {
  const operand = unwrap(e.operand);
  const helper = { $: 'scalarOf', '@': 'arrayOf', '%': 'hashOf', '*': '' }[e.sigil];
  const isGlob = operand.type === 'typeglob' || (operand.type === 'deref' && operand.sigil === '*');
  if (isGlob || p.program.symbolic.has(e))
    return p.call(helper, isGlob ? globCode(p, operand) : p.value(operand), currentPackage(p));
  if (p.program.misused.has(e))
    return p.call(helper, isWritten ? referenceMade(p, e) : orEmpty(p, operand, e.sigil), currentPackage(p));
  const isOwn =
    p.program.variableOf.get(operand)?.role === 'self' && !p.package.overloads.has(`${e.sigil}{}`);
  if (isOwn && e.sigil === '@') return p.untyped(p.value(operand));
  return !isOwn && p.kinds.mayOverload(`${e.sigil}{}`, operand) && !(p.kind(operand) & HINT_FOREIGN)
    ? p.call('viewOf', p.value(operand), quote(`${e.sigil}{}`))
    : undefined;
}

/** Whether it certainly holds a reference here. */
function isSure(p: Printer, operand: Expression): boolean {
  const found = operand.type === 'variable' ? p.program.variableOf.get(operand) : undefined;
  if (!(p.kind(operand) & UNDEFINED) || found?.coercion === 'object' || found?.role === 'self') return true;
  return (
    found !== undefined &&
    !found.writes &&
    !found.isExposed &&
    !found.isReferenced &&
    p.program.mentionOf.get(operand)?.isAfterMaking === true
  );
}

/** Without `strict`, a 0 or an empty text that stands for "none" is the name of a variable with nothing in it. */
function orEmpty(p: Printer, operand: Expression, sigil: string): string {
  const mayBeFalse = p.pragmas.strictRefs !== 'on' && p.kind(operand) & (NUMBER | STRING);
  return `(${loosened(p, operand)} ${mayBeFalse ? '||' : '??'} ${sigil === '@' ? '[]' : '{}'})`;
}

/** The reference behind `@$x` or `%$x`, made if it is not there yet. */
function vivified(p: Printer, e: Node<'deref'>): string {
  return specialReferent(p, e, true) ?? referenceMade(p, e);
}

function referenceMade(p: Printer, e: Node<'deref'>): string {
  const operand = undeclared(unwrap(e.operand));
  const found = operand.type === 'variable' ? p.program.variableOf.get(operand) : undefined;
  const empty = e.sigil === '@' ? '[]' : '{}';
  if (isSure(p, operand)) return loosened(p, operand);
  // A tied variable need not keep the very thing that it is given.
  if (isMember(operand) && p.program.variableOf.get(operand.container)?.isTied && p.shapes.isPure(operand))
    return `(${place(p, operand)} ??= ${empty}, ${place(p, operand)})`;
  if (
    isMember(operand) &&
    operand.container.type === 'variable' &&
    operand.type === 'element' &&
    isOnly(p.kind(operand.index), NATURAL)
  )
    return `(${place(p, operand)} ??= ${empty})`;
  if (isMember(operand) && (operand.type === 'element' || literalText(operand.key) === undefined))
    return p.call(
      e.sigil === '@' ? 'arrayAt' : 'hashAt',
      holderFor(p, operand, true).code,
      operand.type === 'element' ? p.value(operand.index) : anyKey(p, operand.key),
    );
  const isFixed =
    found?.role === 'item' ||
    (/^(lexical|global|constant)$/.test(found?.role ?? '') && !found!.isInTable && isConstant(found!));
  if (found && isFixed && !found.isBoxed && !p.aliases.has(found)) return orEmpty(p, operand, e.sigil);
  const isPlace =
    isMember(operand) ||
    (found && found.role !== 'match') ||
    (operand.type === 'deref' && operand.sigil === '$');
  // An optional chain cannot be assigned to.
  return isPlace
    ? `(${place(p, operand)} ??= ${empty})`
    : loosened(p, operand).replace(/^.*\?\..*$/s, (code) => p.untyped(code));
}

/** Whether the program could tell that a read through this member has made it. */
function isWatched(p: Printer, operand: Expression): boolean {
  if (operand.type === 'variable') {
    const found = p.program.variableOf.get(operand);
    return (
      found?.mayBeUnset === true &&
      !found.writes &&
      found.reads.some(({ demand }) => demand !== '@' && demand !== '%')
    );
  }
  if (!isMember(operand)) return false;
  const key = operand.type === 'entry' ? literalText(operand.key) : undefined;
  const whole =
    operand.container.type === 'variable' ? p.program.variableOf.get(operand.container) : undefined;
  if (whole) return whole.isSurveyed;
  if (operand.container.type === 'deref' && p.program.variableOf.get(operand.container.operand)?.isSurveyed)
    return true;
  return key === undefined ? rootOf(p, operand) !== undefined : p.program.testedKeys.has(key);
}

/** Whether it is a member that Perl makes merely by offering it for change, and the program could tell. */
export function isNoticed(p: Printer, e: Expression, index = NATURAL): e is Member {
  const isArgument = isMember(e) && e.container.type === 'variable' && e.container.name === '_';
  return (
    isMember(e) &&
    !isArgument &&
    p.shapes.isPure(e) &&
    (e.type === 'entry' || isOnly(p.kind(e.index), index)) &&
    ((e.container.type === 'deref' && e.type === 'element') || isWatched(p, e))
  );
}

export function touched(p: Printer, e: Member): string {
  return p.call('touched', ...memberParts(p, e));
}

/** A whole array or hash. */
export function container(p: Printer, written: Expression, isWritten = false): string {
  const e = undeclared(unwrap(written));
  if (e.type === 'variable' && e.sigil !== '$') return variable(p, e);
  if (e.type !== 'deref' || !aggregateSigil(e)) refuse(e, 'an array or a hash is expected here');
  const operand = unwrap(e.operand);
  const code = isWritten
    ? vivified(p, e)
    : (specialReferent(p, e) ?? (isSure(p, operand) ? loosened(p, operand) : orEmpty(p, operand, e.sigil)));
  return e.sigil === '%' &&
    p.kind(operand) & (HINT_WIDGET | HINT_FOREIGN) &&
    p.kind(operand) & (WIDGET | OBJECT)
    ? p.call('fields', code)
    : code;
}

/** A whole array or hash where Perl would make it, as `keys` and `foreach` do. */
export function surveyed(p: Printer, written: Expression): string {
  const e = unwrap(written);
  return container(p, e, e.type === 'deref' && isWatched(p, unwrap(e.operand)));
}

/** Whether data under this key could hide a method of a widget, or of an object in Perl. */
function mayHideMethod(p: Printer, holder: Expression, key: string | undefined): boolean {
  const { fieldUses, methods } = p.program;
  const mayBeWidget = (e: Expression): boolean => (p.kind(e) & WIDGET) !== 0;
  const isWidget = (e: Expression): boolean =>
    mayBeWidget(e) && Boolean(p.kind(e) & HINT_WIDGET || isOnly(p.kind(e) & ~UNDEFINED, WIDGET));
  if (p.kind(holder) & HINT_FOREIGN) return key === undefined || p.program.methodNames.has(key);
  if (key === undefined || !mayBeWidget(holder)) return key === undefined && isWidget(holder);
  const isMethod =
    isLibraryMethod(key) || methods.has(key) || p.program.factories.has(key) || p.program.isFragment;
  return isMethod && (p.program.isFragment || (fieldUses.get(key) ?? []).some(isWidget));
}

function holderFor(p: Printer, e: Member, isWritten: boolean): Holder {
  const { container: whole } = e;
  if (whole.type !== 'deref') return { code: container(p, whole), isOptional: false };
  const operand = unwrap(whole.operand);
  const isMade = isWritten || isWatched(p, operand);
  const special = specialReferent(p, whole, isMade);
  const code = special ?? (isMade ? vivified(p, whole) : loosened(p, operand));
  const isOptional = !special && !isMade && !isSure(p, operand);
  return {
    code: e.type === 'entry' && mayHideMethod(p, operand, literalText(e.key)) ? p.call('fields', code) : code,
    isOptional,
  };
}

/** A key for a helper, which makes it text itself. */
function anyKey(p: Printer, key: Expression): string {
  const parts = flatten([key]);
  return parts.length > 1
    ? p.call('join', p.use('special.subscriptSeparator'), `[${p.items(parts).join(', ')}]`)
    : p.value(key);
}

export function keyCode(p: Printer, key: Expression): string {
  return flatten([key]).length > 1 || isOnly(p.kind(key), STRING | INTEGER) ? anyKey(p, key) : p.text(key);
}

function subscript({ code, isOptional }: Holder, e: Member, key: () => string): string {
  const written = e.type === 'entry' ? literalText(e.key) : undefined;
  if (written !== undefined && isIdentifier(written)) return `${code}${isOptional ? '?.' : '.'}${written}`;
  return `${code}${isOptional ? '?.' : ''}[${key()}]`;
}

export function member(p: Printer, e: Member): string {
  const holder = holderFor(p, e, false);
  if (e.type === 'entry') {
    const written = literalText(e.key);
    // What is not known to have no prototype may seem to have a key that it has only inherited.
    const mayInherit =
      e.container.type === 'deref' &&
      (written === undefined ? !isOnly(p.kind(e.key), NUMBER) : written in {});
    return mayInherit
      ? p.call('entry', holder.code, anyKey(p, e.key))
      : subscript(holder, e, () => keyCode(p, e.key));
  }
  const kind = p.kind(e.index);
  if (isOnly(kind, NATURAL)) return subscript(holder, e, () => p.value(e.index));
  return call(
    `${holder.code}${holder.isOptional ? '?.' : '.'}at`,
    isUnknown(kind) ? loosened(p, e.index) : p.number(e.index),
  );
}

/** A member as its holder and its key, for a helper that takes any key. */
export function looseParts(p: Printer, e: Member): [holder: string, key: string] {
  return [holderFor(p, e, false).code, e.type === 'entry' ? anyKey(p, e.key) : p.value(e.index)];
}

/** A member as its holder and its key, to be written. */
export function memberParts(p: Printer, e: Member): [holder: string, key: string] {
  const { code } = holderFor(p, e, true);
  if (e.type === 'entry') return [code, keyCode(p, e.key)];
  const index = unwrap(e.index);
  if (isOnly(p.kind(index), NATURAL)) return [code, p.value(index)];
  const isRepeatable = p.shapes.isPure(e.container);
  const name = isRepeatable ? code.replace(/^\(([\w.]+) \?\?= \[\]\)$/, '$1') : p.temporary('holder');
  const key =
    index.type === 'number' && index.value < 0
      ? `${name}.length - ${-index.value}`
      : p.call('slot', name, p.value(index));
  return [isRepeatable ? code : `(${name} = ${code})`, key];
}

function scalarReferent(p: Printer, e: Node<'deref'>, isWritten: boolean): string {
  const operand = unwrap(e.operand);
  const isMade = isWritten && (isMember(operand) || p.program.variableOf.get(operand)?.mayBeUnset);
  return (
    specialReferent(p, e) ?? (isMade ? `(${place(p, operand)} ??= ${p.tk('ref')}())` : loosened(p, operand))
  );
}

/** What stands on the left of `=`, for a scalar. */
export function place(p: Printer, written: Expression): string {
  const e = undeclared(undeclared(unwrap(written)));
  if (isMember(e)) {
    const [code, key] = memberParts(p, e);
    return subscript({ code, isOptional: false }, e, () => key);
  }
  if (e.type === 'deref' && e.sigil === '$') return `${scalarReferent(p, e, true)}.value`;
  if (e.type !== 'variable' || e.sigil !== '$') return `${temporaryReference(p, e)}.value`;
  const found = p.program.variableOf.get(e);
  const code = variable(p, e);
  const isWritable = found
    ? found.role !== 'self' && found.role !== 'match'
    : /^\w+\.\w+$/.test(code) && !code.startsWith('process.');
  return isWritable ? code : refuse(e, `an assignment to $${e.name}`);
}

/** A place to write and the way to read it, which together work out its parts only once. */
export function readAndWrite(p: Printer, written: Expression): [write: string, read: string] {
  const e = undeclared(unwrap(written));
  if (e.type === 'variable' || (p.shapes.isPure(e) && (isMember(e) || e.type === 'deref')))
    return [place(p, e), p.value(e)];
  const name = p.temporary('target');
  return [`(${name} = ${temporaryReference(p, e)}).value`, `${name}.value`];
}

function accessors(p: Printer, read: string, write: (value: string) => string): string {
  const to = p.unusedName('to');
  return p.call('place', `() => ${read}`, `(${to}) => (${write(to)})`);
}

/** A reference that is not kept, and so need not be one that a widget could follow. */
export function temporaryReference(p: Printer, written: Expression): string {
  const e = undeclared(unwrap(written));
  const found = e.type === 'variable' ? p.program.variableOf.get(e) : undefined;
  if (found && p.aliases.has(found)) return p.aliases.get(found)!.reference();
  if (found?.isBoxed) return holderOf(p, found);
  if (
    e.type === 'variable' &&
    found?.role !== 'self' &&
    found?.role !== 'match' &&
    /^[A-Za-z_@!/\\,|.]/.test(e.name)
  )
    return accessors(p, p.value(e), (to) => `${place(p, e)} = ${to}`);
  if (isMember(e)) return p.call('placeIn', ...memberParts(p, e));
  if (e.type === 'deref' && e.sigil === '$') return scalarReferent(p, e, true);
  if (e.type === 'assign' || (e.type === 'step' && e.isPrefix))
    return `(${p.value(e)}, ${temporaryReference(p, e.type === 'assign' ? e.target : e.operand)})`;
  if (e.type === 'ternary')
    return `(${p.condition(e.test)} ? ${temporaryReference(p, e.then)} : ${temporaryReference(p, e.otherwise)})`;
  if (e.type === 'lastIndex')
    return accessors(p, p.value(e), (to) => p.call('setLastIndex', container(p, e.container, true), to));
  if (isCall(e, 'substr', 'vec') && e.args.length > 1)
    return p.call(
      e.name === 'vec' ? 'vecPlace' : 'substrPlace',
      temporaryReference(p, e.args[0]),
      ...e.args.slice(1, 3).map((arg) => p.value(arg)),
    );
  if (isCall(e, 'pos') && e.args[0])
    return accessors(p, p.value(e), (to) => call(`${cursorOf(p, e.args[0])}.move`, p.value(e.args[0]), to));
  return call(p.tk('ref'), p.value(e));
}

/** Whether an assignment can be made to it. */
export function isAssignable(written: Expression): boolean {
  const e = undeclared(unwrap(written));
  if (e.type === 'ternary') return isAssignable(e.then) && isAssignable(e.otherwise);
  return (
    /^(variable|element|entry|deref|assign|lastIndex)$/.test(e.type) ||
    isCall(e, 'substr', 'vec', 'pos') ||
    (e.type === 'step' && e.isPrefix)
  );
}

export function cursorOf(p: Printer, subject: Expression): string {
  const e = undeclared(unwrap(subject));
  if (isMember(e)) return p.call('cursorAt', ...memberParts(p, e));
  if (e.type === 'deref') return p.call('cursorAt', scalarReferent(p, e, false), "'value'");
  return (
    p.program.variableOf.get(e)?.cursor?.outputName ??
    p.bind(`new ${p.use('Cursor')}(/* ${e.start} */)`, () => p.uniqueName('cursor'))
  );
}

/** `\...` */
export function reference(p: Printer, written: Expression): string {
  const e = undeclared(unwrap(written));
  if (aggregateSigil(e)) return container(p, e, true);
  if (e.type === 'typeglob' || (e.type === 'deref' && e.sigil === '*'))
    return p.program.symbolic.has(e) || e.type === 'deref' ? globCode(p, e) : anyHandle(p, e);
  if (e.type === 'deref') return scalarReferent(p, e, true);
  const found = e.type === 'variable' ? p.program.variableOf.get(e) : undefined;
  const slot = found && tableSlot(p, found);
  if (isMember(e) && !(e.container.type === 'variable' && e.container.name === '_'))
    return call(p.tk('ref'), ...memberParts(p, e));
  if (isMember(e)) return `${p.call('placesIn', container(p, e.container))}[${memberParts(p, e)[1]}]`;
  if (slot) return slot[1] === 'value' ? slot[0] : call(p.tk('ref'), slot[0], quote(slot[1]));
  return e.type === 'assign' && !e.op
    ? `(${p.value(e)}, ${reference(p, e.target)})`
    : temporaryReference(p, e);
}

/** References to all the items of a list, as arguments or as the contents of brackets. */
export function placesOf(p: Printer, list: readonly Expression[], isKept = false): string[] {
  return flatten(list).flatMap((written): string[] => {
    const e = undeclared(written);
    const whole = isCall(e, 'values') && e.args[0] ? e.args[0] : aggregateSigil(e) === '@' ? e : undefined;
    const isArguments = e.type === 'variable' && e.name === '_';
    const all = (...args: string[]): string[] => [
      `...${p.call(isKept && !isArguments ? 'referencesIn' : 'placesIn', ...args)}`,
    ];
    if (whole) return all(container(p, whole, true));
    if (e.type === 'slice' && (e.of === 'array' || e.of === 'hash'))
      return all(container(p, e.container, true), p.array(e.keys));
    if (isCall(e, 'reverse')) return [`...[${placesOf(p, e.args, isKept).join(', ')}].reverse()`];
    if (isCall(e, 'grep') && e.block) return [`...${p.filteredPlaces(e)}`];
    if (e.type === 'ternary')
      return [
        `...(${p.condition(e.test)} ? [${placesOf(p, [e.then], isKept).join(', ')}] : [${placesOf(p, [e.otherwise], isKept).join(', ')}])`,
      ];
    if (e.type === 'assign' && p.shapes.isList(e))
      return [
        `...(${p
          .effect(e)
          .join(',')
          .replaceAll(/;(?=,|$)/g, '')}, [${placesOf(p, [e.target], isKept).join(', ')}])`,
      ];
    if (p.shapes.isList(e)) return [`...${p.call('placesFor', p.array(e))}`];
    return [isKept ? reference(p, e) : temporaryReference(p, e)];
  });
}

export function dereferenced(p: Printer, e: Node<'deref'>): string {
  const operand = unwrap(e.operand);
  if (e.sigil === '*') return p.program.symbolic.has(e) ? globCode(p, e) : p.value(operand);
  // `${\ ...}` is only a way to put an expression in a string.
  if (operand.type === 'ref' && !aggregateSigil(operand.operand))
    return p.shapes.isList(operand.operand) ? `${p.array(operand.operand)}.at(-1)` : p.value(operand.operand);
  const code = scalarReferent(p, e, false);
  const isForgiven = p.pragmas.strictRefs !== 'on' || p.program.passedReferents.has(e);
  return `${code}${p.kind(operand) & UNDEFINED && isForgiven && !code.endsWith(')') ? '?' : ''}.value`;
}
