// List context: arrays, hashes and slices.
import { isOnly, NATURAL } from '../../perl/value-kinds.js';
import { factsOf } from '../library.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  literalText,
  type Member,
  type Node,
  node,
  type Span,
  unwrap,
} from '../syntax/syntax-tree.js';
import { arrayOf, commentText, isSpread, propertyName } from './code.js';
import { container, keyCode, member } from './print-places.js';
import { inPerlsOrder } from './order.js';
import type { Printer } from './printer.js';
import { spelledBy } from './print-strings.js';

/** An item of an array or an object, and where it stands in the script. */
interface Entry {
  at: Span;
  code: string;
  key?: string;
}

/** Puts the comments that stood among some items back among them. */
function withComments(p: Printer, entries: Entry[], end = 0): string {
  let text = '';
  for (const [index, { at, code }] of entries.entries()) {
    const limit = entries[index + 1]?.at.start ?? end;
    const isAfter = ({ start }: { start: number }): boolean => start >= at.end && start < limit;
    const comments = p.comments.filter(isAfter);
    if (comments.length) p.comments = p.comments.filter((comment) => !isAfter(comment));
    const notes = comments
      .map((comment) => `${comment.followsCode ? ' ' : '\n'}${commentText(comment)}`)
      .join('');
    text += `${code}, ${notes}${notes && '\n'}`;
  }
  return text;
}

export function arrayLiteral(p: Printer, list: Expression[], end = 0): string {
  const entries = (): Entry[] => flatten(list).flatMap((at) => p.items([at]).map((code) => ({ at, code })));
  return inPerlsOrder(p, flatten(list), 'list', () => `[${withComments(p, entries(), end)}]`);
}

/** Whether its array is made afresh each time, so that it need not be copied. */
function isFresh(p: Printer, e: Expression): boolean {
  if (p.stored.has(e)) return false;
  if (e.type === 'call' && p.program.variableOf.has(e)) return false;
  return (
    /^(match|binary|slice|method|apply)$/.test(e.type) ||
    (e.type === 'call' && (p.program.calleeOf.has(e) || factsOf(e.name) !== undefined))
  );
}

export function copy(p: Printer, expression: Expression): string {
  const list = flatten([expression]);
  const isOwn = list.length === 1 && isFresh(p, list[0]) && p.shapes.isList(list[0]);
  return isOwn ? p.array(list[0]) : arrayLiteral(p, list, expression.end);
}

interface PairRules {
  key(text: string): string;
  value(key: string, value: Expression): string;
}

function property(p: Printer, key: Expression, value: Expression, rules?: PairRules): Entry {
  const written = literalText(key);
  const name = written === undefined ? undefined : (rules?.key(written) ?? written);
  const code = rules && name ? rules.value(name, value) : p.items([value])[0];
  const label =
    name === undefined ? `[${keyCode(p, key)}]` : spelledBy(name) ? `[${p.value(key)}]` : propertyName(name);
  const isShorthand = label === code && /^[a-z]/i.test(code) && !/^(this|undefined|true|false)$/.test(code);
  return {
    at: { start: key.start, end: value.end },
    key: name,
    code: isShorthand ? code : `${label}: ${code}`,
  };
}

function isPairs(p: Printer, list: Expression): boolean {
  const items = flatten([list]).filter((each) => aggregateSigil(each) !== '%');
  return items.length % 2 === 0 && !items.some((each) => p.shapes.isList(each));
}

/** A flat list of keys and values as an object. */
export function objectLiteral(
  p: Printer,
  expressions: readonly Expression[],
  end = 0,
  rules?: PairRules,
): string {
  const list = flatten(expressions);
  const entries: Entry[] = [];
  const spread = (from: Expression[]): string => `...${p.call('toHash', arrayOf(p.items(from)))}`;
  for (let index = 0; index < list.length; index++) {
    const [key, value] = [list[index], list[index + 1]] as [Expression, Expression?];
    if (aggregateSigil(key) === '%' && key.type !== 'declare')
      entries.push({ at: key, code: `...${container(p, key)}` });
    else if (key.type === 'ternary' && [key.then, key.otherwise].every((branch) => isPairs(p, branch))) {
      const [then, otherwise] = [key.then, key.otherwise].map((branch) =>
        objectLiteral(p, [branch], 0, rules),
      );
      entries.push({ at: key, code: `...(${p.condition(key.test)} ? ${then} : ${otherwise})` });
    } else if (p.shapes.isList(key) && (!value || (rules && /^-/.test(literalText(value) ?? ''))))
      entries.push({ at: key, code: spread([key]) });
    else if (!value || p.shapes.isList(key) || p.shapes.isList(value)) {
      entries.push({ at: list.at(-1)!, code: spread(list.slice(index)) });
      break;
    } else {
      entries.push(property(p, key, value, rules));
      index++;
    }
  }
  const only = entries.length === 1 ? arrayOf([entries[0].code]) : '';
  if (p.callsHelper(only, 'toHash')) return only;
  // Of two entries with one key, the later wins.
  const latest = new Map(entries.map((entry) => [entry.key, entry]));
  const kept = entries.filter((entry) => entry.key === undefined || latest.get(entry.key) === entry);
  if (kept.length < entries.length && !rules && !list.every((each) => p.shapes.isPure(each)))
    return p.call('toHash', arrayLiteral(p, list, end));
  return `({${withComments(p, kept, end)}})`;
}

/** The members of a slice, if its keys are written out. */
export function sliceMembers(p: Printer, e: Node<'slice'>): Member[] | undefined {
  const keys = flatten([e.keys]);
  const { container: whole, of } = e;
  const isSimple = whole.type === 'variable' || (whole.type === 'deref' && whole.operand.type === 'variable');
  if (!isSimple || of === 'list' || of === 'pairs' || keys.some((key) => p.shapes.isList(key)))
    return undefined;
  return keys.map((key) =>
    of === 'hash'
      ? node('entry', key, { container: whole, key })
      : node('element', key, { container: whole, index: key }),
  );
}

/** Whether a list is certainly not empty. */
function hasItems(p: Printer, list: Expression): boolean {
  return flatten([list]).some(
    (each) => !p.shapes.isList(each) || (each.type === 'call' && /^(localtime|gmtime)$/.test(each.name)),
  );
}

/** One item of a list, where an undefined value will do for none. */
export function listItem(p: Printer, { container: list, keys }: Node<'slice'>): string {
  return isOnly(p.kind(keys), NATURAL)
    ? `${p.array(list)}[${p.value(keys)}]`
    : p.call('element', p.array(list), p.value(keys));
}

export function sliceItems(p: Printer, e: Node<'slice'>, isLoose: boolean): string[] {
  const members = sliceMembers(p, e);
  if (members) return members.map((each) => member(p, each));
  const keys = unwrap(e.keys);
  if (e.of === 'list') {
    const isOne = !p.shapes.isList(keys) && (isLoose || hasItems(p, e.container));
    return [isOne ? listItem(p, e) : `...${p.call('listSlice', p.array(e.container), p.array(keys))}`];
  }
  const whole = container(p, e.container);
  if (e.of === 'pairs') return [`...${p.call('pickPairs', whole, p.array(keys))}`];
  if (e.of === 'array' && keys.type === 'binary' && keys.op === '..' && isOnly(p.kind(keys.left), NATURAL)) {
    const runsToEnd = keys.right.type === 'lastIndex' && container(p, keys.right.container) === whole;
    if (runsToEnd) return [`...${whole}.slice(${p.value(keys.left)})`];
  }
  return [`...${p.call('pick', whole, p.array(keys))}`];
}

/** The last item of a list: what a slice is in scalar context. */
export function lastOf(items: string[]): string {
  return items.length === 1 && !isSpread(items[0]) ? items[0] : `${arrayOf(items)}.at(-1)`;
}
