// List context: arrays, hashes and slices.
import { isOnly, NATURAL } from '../analysis/kind.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  literalText,
  type Member,
  type Node,
  node,
  type Span,
  unwrap,
} from '../syntax/tree.js';
import { words } from '../syntax/vocabulary.js';
import { arrayOf, call, commentText, isSpread, propertyName } from './code.js';
import { container, keyCode, member } from './places.js';
import type { Printer } from './printer.js';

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
  const entries = flatten(list).flatMap((at) => p.items([at], true).map((code) => ({ at, code })));
  return `[${withComments(p, entries, end)}]`;
}

const MAKES_ARRAY = words(
  'map grep sort reverse keys values split readline readdir splice glob readpipe uniq shuffle',
);

/** Whether its array is made afresh each time, so that it need not be copied. */
function isFresh(e: Expression): boolean {
  return isCall(e, ...MAKES_ARRAY) || ['match', 'binary', 'slice', 'method'].includes(e.type);
}

export function copy(p: Printer, expression: Expression): string {
  const list = flatten([expression]);
  const isOwn =
    list.length === 1 &&
    isFresh(list[0]) &&
    p.shapes.isList(list[0]) &&
    !(list[0].type === 'method' && p.shapes.targetsOf(list[0]).routines.length);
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
  const label = name === undefined ? `[${keyCode(p, key)}]` : propertyName(name);
  const isShorthand = label === code && /^[a-z]/i.test(code) && code !== 'this' && code !== 'undefined';
  return {
    at: { start: key.start, end: value.end },
    key: name,
    code: isShorthand ? code : `${label}: ${code}`,
  };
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
  const spread = (from: Expression[]): string => `...${call(p.use('toHash'), arrayOf(p.items(from)))}`;
  for (let index = 0; index < list.length; index++) {
    const [key, value] = [list[index], list[index + 1]] as [Expression, Expression?];
    if (aggregateSigil(key) === '%' && key.type !== 'declare')
      entries.push({ at: key, code: `...${container(p, key)}` });
    else if (key.type === 'ternary' && p.shapes.isList(key)) {
      const [then, otherwise] = [key.then, key.otherwise].map((branch) =>
        objectLiteral(p, [branch], 0, rules),
      );
      entries.push({ at: key, code: `...(${p.condition(key.test)} ? ${then} : ${otherwise})` });
    } else if (p.shapes.isList(key) && (!value || /^-/.test(literalText(value) ?? '')))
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

export function sliceItems(p: Printer, e: Node<'slice'>): string[] {
  const members = sliceMembers(p, e);
  if (members) return members.map((each) => member(p, each));
  const keys = unwrap(e.keys);
  const items = e.of === 'list' ? p.array(e.container) : container(p, e.container);
  const whole = unwrap(e.container).type === 'method' ? p.untyped(items) : items;
  if (e.of === 'list' && !p.shapes.isList(keys)) {
    return [isOnly(p.kind(keys), NATURAL) ? `${whole}[${p.value(keys)}]` : `${whole}.at(${p.number(keys)})`];
  }
  if (e.of === 'pairs') {
    const key = p.unusedName('key');
    return [`...${p.array(keys)}.flatMap((${key}) => [${key}, ${whole}[${key}]])`];
  }
  if (e.of === 'array' && keys.type === 'binary' && keys.op === '..' && isOnly(p.kind(keys.left), NATURAL)) {
    const runsToEnd = keys.right.type === 'lastIndex' && container(p, keys.right.container) === whole;
    if (runsToEnd) return [`...${whole}.slice(${p.value(keys.left)})`];
  }
  return [`...${call(p.use('pick'), whole, p.array(keys))}`];
}

/** The last item of a list: what a slice is in scalar context. */
export function lastOf(items: string[]): string {
  return items.length === 1 && !isSpread(items[0]) ? items[0] : `${arrayOf(items)}.at(-1)`;
}
