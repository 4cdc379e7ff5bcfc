// Variables, elements and references: reading them, and naming them to be written.
import {
  ANY,
  BOOLEAN,
  isOnly,
  NATURAL,
  NUMBER,
  REFERENCE,
  STRING,
  UNDEFINED,
  WIDGET,
} from '../analysis/kind.js';
import { STANDARD_HANDLES } from '../analysis/library.js';
import type { Variable } from '../analysis/model.js';
import { isLibraryMethod } from '../analysis/toolkit.js';
import {
  aggregateSigil,
  contains,
  type Expression,
  flatten,
  isCall,
  isMember,
  literalText,
  type Member,
  type Node,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { words } from '../syntax/vocabulary.js';
import { call, isIdentifier } from './code.js';
import { type Printer, refuse } from './printer.js';
import { matchPart, specialVariable } from './specials.js';

/** The name that holds a variable: for a boxed one, its `Tk.Ref`. */
export function holderOf(p: Printer, variable: Variable): string {
  if (variable.role === 'self') return 'this';
  const isGlobal = variable.owner !== undefined && variable.isShared;
  return isGlobal ? p.use(`globals.${variable.outputName}`) : p.nameOf(variable);
}

export function variableCode(p: Printer, variable: Variable): string {
  const alias = p.aliases.get(variable);
  if (alias) return `${alias.holder}[${alias.key}]`;
  return holderOf(p, variable) + (variable.isBoxed ? '.value' : '');
}

/** A scalar's value, or a whole array or hash. */
export function variable(p: Printer, e: Node<'variable'>): string {
  const found = p.program.variableOf.get(e);
  if (!found) return specialVariable(p, e);
  return found.holdsMatch ? matchPart(p, e, found) : variableCode(p, found);
}

export function handle(p: Printer, written: Expression): string {
  const e = written.type === 'ref' ? written.operand : written;
  if (e.type !== 'word' && e.type !== 'typeglob') return p.value(e);
  if (e.name === 'ARGV') return call(p.use('argumentFiles'));
  if (STANDARD_HANDLES.has(e.name)) return p.use(e.name.toUpperCase());
  const found = p.program.variableOf.get(e);
  return found ? variableCode(p, found) : refuse(e, 'a typeglob');
}

const PURE_FUNCTIONS = words('lc uc length substr int join scalar ord');
const MAY_ACT = words('method apply step assign substitute do eval match');

/** Whether working it out twice does no harm. */
export function isPure(e: Expression): boolean {
  return !contains(e, (found) =>
    found.type === 'call' ? !PURE_FUNCTIONS.has(found.name) : MAY_ACT.has(found.type),
  );
}

function checkNotSymbolic(p: Printer, operand: Expression): void {
  if (isOnly(p.kind(operand), STRING)) refuse(operand, 'a variable or sub is named by a string');
}

/** The reference behind `@$x` or `%$x`, made if it is not there yet. */
function vivified(p: Printer, e: Node<'deref'>): string {
  const operand = unwrap(e.operand);
  const isUnset = operand.type === 'variable' && p.program.variableOf.get(operand)?.mayBeUnset;
  const isCleared =
    operand.type === 'variable' &&
    p.kind(operand) !== ANY &&
    p.kind(operand) & UNDEFINED &&
    p.program.variableOf.get(operand)?.writes;
  if (!isMember(operand) && p.shapes.classOf(operand)) return referent(p, operand);
  return isMember(operand) || isUnset || isCleared
    ? `(${place(p, operand)} ??= ${e.sigil === '@' ? '[]' : '{}'})`
    : referent(p, operand);
}

function referent(p: Printer, operand: Expression): string {
  checkNotSymbolic(p, operand);
  const bare = unwrap(operand);
  const isTyped = bare.type === 'hash' || (bare.type === 'method' && p.shapes.targetsOf(bare).mayBeLibrary);
  return isTyped ? p.untyped(p.value(bare)) : p.value(bare);
}

/** A whole array or hash. */
export function container(p: Printer, written: Expression, isWritten = false): string {
  const e = undeclared(unwrap(written));
  if (e.type === 'variable' && e.sigil !== '$') return variable(p, e);
  if (e.type !== 'deref' || !aggregateSigil(e)) refuse(e, 'an array or a hash is expected here');
  if (isWritten) return vivified(p, e);
  const operand = unwrap(e.operand);
  const kind = p.kind(operand);
  const isTrusted =
    operand.type === 'variable' && kind === ANY && !p.program.variableOf.get(operand)?.mayBeUnset;
  const code = referent(p, operand);
  return kind & UNDEFINED && !isTrusted ? `(${code} ?? ${e.sigil === '@' ? '[]' : '{}'})` : code;
}

/** Whether a widget's data under this key would hide a method. */
function hidesMethod(p: Printer, key: string): boolean {
  const { fieldUses, methods } = p.program;
  const isMethod = isLibraryMethod(key) || methods.has(key);
  // What a callback is given may be a widget too. A key that no hash is made with is likely to be on one.
  const isLoose = isLibraryMethod(key) && !methods.has(key) && !p.program.hashKeys.has(key);
  const isGiven = (holder: Expression): boolean => {
    const given = p.program.variableOf.get(holder);
    return (
      given?.role === 'parameter' && given.routine?.escapes !== undefined && given.routine.first === given
    );
  };
  if (isLoose && fieldUses.get(key)?.some(isGiven)) return true;
  return isMethod && (fieldUses.get(key) ?? []).some((holder) => isOnly(p.kind(holder) & ~UNDEFINED, WIDGET));
}

export function keyCode(p: Printer, key: Expression): string {
  const parts = flatten([key]);
  if (parts.length > 1) return call(p.use('join'), "'\\x1c'", `[${p.items(parts).join(', ')}]`);
  const kind = p.kind(key);
  const needsText = kind !== ANY && kind & (REFERENCE | BOOLEAN);
  return needsText ? p.text(key) : p.value(key);
}

/** An index that can be written to. */
function indexCode(p: Printer, holder: () => string, index: Expression): string {
  const bare = unwrap(index);
  const kind = p.kind(bare);
  if (bare.type === 'number' && bare.value < 0) return `${holder()}.length - ${-bare.value}`;
  const isCounted = isOnly(kind, NATURAL) || bare.type === 'lastIndex';
  if (isCounted || (kind === ANY && bare.type === 'variable' && !p.program.variableOf.get(bare)?.mayBeUnset))
    return p.value(bare);
  return call(p.use('slot'), holder(), p.value(bare));
}

/** The array or hash that a member is in, and whether that may be undefined. */
function holderFor(p: Printer, e: Member, isWritten: boolean): [code: string, isOptional: boolean] {
  const { container: whole } = e;
  if (whole.type !== 'deref') return [container(p, whole), false];
  const kind = p.kind(whole.operand);
  const code = isWritten ? vivified(p, whole) : referent(p, whole.operand);
  const key = e.type === 'entry' ? literalText(e.key) : undefined;
  if (key !== undefined && kind & WIDGET && hidesMethod(p, key))
    return [call(p.use('fields'), code), !isWritten && kind !== WIDGET];
  return [code, !isWritten && Boolean(kind & UNDEFINED)];
}

function subscript(p: Printer, e: Member, holder: string, isOptional: boolean, key: () => string): string {
  const literal = e.type === 'entry' ? literalText(e.key) : undefined;
  const operand = e.container.type === 'deref' ? e.container.operand : undefined;
  // The compiler lets a widget have keys of its own only in brackets.
  const isWidget = operand && isOnly(p.kind(operand) & ~UNDEFINED, WIDGET) && !/^this$|\)$/.test(holder);
  if (literal !== undefined && isIdentifier(literal) && !isWidget)
    return `${holder}${isOptional ? '?.' : '.'}${literal}`;
  return `${holder}${isOptional ? '?.' : ''}[${key()}]`;
}

export function member(p: Printer, e: Member): string {
  const [holder, isOptional] = holderFor(p, e, false);
  if (e.type === 'entry') return subscript(p, e, holder, isOptional, () => keyCode(p, e.key));
  if (isOnly(p.kind(e.index), NATURAL)) return subscript(p, e, holder, isOptional, () => p.value(e.index));
  const kind = p.kind(e.index);
  return call(
    `${holder}${isOptional ? '?.' : '.'}at`,
    kind === ANY || isOnly(kind, NUMBER) ? p.value(e.index) : p.number(e.index),
  );
}

/** A member as its holder and its key. */
export function memberParts(p: Printer, e: Member, isWritten = true): [holder: string, key: string] {
  if (e.container.type === 'variable' && e.container.name === '_' && e.type === 'element' && isWritten)
    refuse(e, "an assignment to $_[...] changes the caller's variable");
  const [holder] = holderFor(p, e, isWritten);
  const again = (): string =>
    isPure(e.container) ? container(p, e.container) : refuse(e, 'this index needs its array twice');
  return [holder, e.type === 'entry' ? keyCode(p, e.key) : indexCode(p, again, e.index)];
}

/** What stands on the left of `=`, for a scalar. */
export function place(p: Printer, written: Expression): string {
  const e = undeclared(unwrap(written));
  if (isMember(e)) {
    const [holder, key] = memberParts(p, e);
    return subscript(p, e, holder, false, () => key);
  }
  if (e.type === 'deref' && e.sigil === '$') {
    return `${isMember(unwrap(e.operand)) ? place(p, e.operand) : referent(p, e.operand)}.value`;
  }
  if (isCall(e, 'pos') && e.args[0]) return cursorOf(p, e.args[0]) + '.position';
  const code =
    e.type === 'variable' && e.sigil === '$' ? variable(p, e) : refuse(e, 'this cannot be assigned to');
  return /^[A-Za-z_][\w.[\]]*$/.test(code) && code !== 'this'
    ? code
    : refuse(e, 'this variable cannot be assigned to');
}

export function cursorOf(p: Printer, subject: Expression): string {
  const cursor = p.program.variableOf.get(unwrap(subject))?.cursor;
  return cursor?.outputName ?? refuse(subject, 'the position of //g is kept only for plain variables');
}

/** A place to write and the way to read it, which together work out its parts only once. */
export function readAndWrite(p: Printer, written: Expression): [write: string, read: string] {
  const e = undeclared(unwrap(written));
  if (isPure(e) || !isMember(e)) return [place(p, e), p.value(e)];
  const [holder, key] = memberParts(p, e);
  const once = (code: string, part: Expression, name: string): [string, string] => {
    if (isPure(part)) return [code, code];
    const temporary = p.temporary(name);
    return [`(${temporary} = ${code})`, temporary];
  };
  const holders = once(holder, e.container, 'holder');
  const keys = once(key, e.type === 'entry' ? e.key : e.index, 'key');
  return [`${holders[0]}[${keys[0]}]`, `${holders[1]}[${keys[1]}]`];
}

/** `\...` */
export function reference(p: Printer, written: Expression): string {
  const e = undeclared(unwrap(written));
  if (aggregateSigil(e)) return container(p, e, true);
  if (e.type === 'typeglob') return handle(p, e);
  if (e.type === 'deref' && e.sigil === '$') return p.value(e.operand);
  if (isMember(e)) {
    const [holder, key] = memberParts(p, e);
    const isWidget =
      e.container.type === 'deref' && p.kind(e.container.operand) === WIDGET && !/^this$|\)$/.test(holder);
    return call(p.tk('ref'), isWidget ? p.untyped(holder) : holder, key);
  }
  if (p.shapes.isList(e) && e.type !== 'call') refuse(e, 'references to the items of a list');
  const found = e.type === 'variable' ? p.program.variableOf.get(e) : undefined;
  const alias = found && p.aliases.get(found);
  if (alias) return call(p.tk('ref'), alias.holder, alias.key);
  if (e.type === 'assign' && !e.op) return `(${p.value(e)}, ${reference(p, e.target)})`;
  return found?.isBoxed ? holderOf(p, found) : call(p.tk('ref'), p.value(e));
}

export function dereferenced(p: Printer, e: Node<'deref'>): string {
  const operand = unwrap(e.operand);
  if (e.sigil === '*') refuse(e, 'a typeglob');
  // `${\ ...}` is only a way to put an expression in a string.
  return operand.type === 'ref' ? p.value(operand.operand) : `${referent(p, operand)}.value`;
}
