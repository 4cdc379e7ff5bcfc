// Literal text, and text with values in it.
import { INTEGER, isOnly, STRING } from '../../perl/value-kinds.js';
import { fromUtf8, isAscii } from '../../perl/language/text-mode.js';
import { type Expression, type Node, type Parts, unwrap } from '../syntax/syntax-tree.js';
import { quote, templateText } from './code.js';
import { inPerlsOrder } from './order.js';
import type { Printer } from './printer.js';

/** An operand of `.` with more characters than this would make a template hard to read. */
const LONGEST_INSERT = 45;

/** What bytes spell in UTF-8, if the output should show them that way. */
export function spelledBy(bytes: string): string | undefined {
  return isAscii(bytes) ? undefined : fromUtf8(bytes);
}

export function literal(p: Printer, text: string, keepsLines = false): string {
  const spelled = spelledBy(text);
  const code = keepsLines ? `\`${templateText(spelled ?? text, true)}\`` : quote(spelled ?? text);
  return spelled ? p.call('utf8', code) : code;
}

function opened(p: Printer, part: string | Expression): Parts {
  const bare = typeof part === 'string' ? part : unwrap(part);
  if (typeof bare === 'string' || p.stored.has(bare)) return [bare];
  if (bare.type === 'binary' && bare.op === '.')
    return [bare.left, bare.right].flatMap((each) => opened(p, each));
  return bare.type === 'template'
    ? bare.parts.flatMap((each) => opened(p, each))
    : [bare.type === 'string' ? bare.value : bare];
}

function isHeredoc(part: string | Expression): boolean {
  return typeof part !== 'string' && 'isHeredoc' in unwrap(part);
}

export function template(p: Printer, parts: Parts, keepsLines = parts.some(isHeredoc)): string {
  const flat = parts.flatMap((part) => opened(p, part));
  const values = flat.filter((part) => typeof part !== 'string');
  if (!values.length) return literal(p, flat.join(''), keepsLines);
  if (flat.length === 1) return p.text(values[0]);
  if (values.some((each) => p.kinds.mayOverload('.', each))) {
    const codes = flat.map((part) => (typeof part === 'string' ? literal(p, part) : p.value(part)));
    return codes.reduce((left, right) => p.call('operate', left, "'.'", right));
  }
  const shown = (text: string): string =>
    spelledBy(text) ? `\${${literal(p, text, keepsLines)}}` : templateText(text, keepsLines);
  return inPerlsOrder(p, values.slice(0, values.length > 2 ? undefined : 2), 'scalar', () => {
    let [code, text] = ['', ''];
    for (const part of flat) {
      if (typeof part === 'string') text += part;
      else [code, text] = [`${code}${shown(text)}\${${p.value(part)}}`, ''];
    }
    const isPlain = values.every((value) => isOnly(p.kind(value), STRING | INTEGER));
    return `${isPlain ? '' : p.use('qq')}\`${code}${shown(text)}\``;
  });
}

/** A chain of `.` is a template for each line that it was written on. */
export function concatenation(p: Printer, e: Node<'binary'>): string {
  const operands: Expression[] = [];
  let rest: Expression = e;
  for (; rest.type === 'binary' && rest.op === '.'; rest = rest.left) operands.unshift(rest.right);
  const lines = [[rest]];
  const { source } = p.unit;
  const isLong = (part: Expression): boolean =>
    part.end - part.start > LONGEST_INSERT && part.type !== 'string' && part.type !== 'template';
  const isWhole = [rest, ...operands].some((each) => p.kinds.mayOverload('.', each));
  for (const operand of operands) {
    const previous = lines.at(-1)!.at(-1)!;
    const isApart =
      source.lineOf(operand.start) > source.lineOf(previous.end) || isLong(operand) || isLong(previous);
    if (isApart && !isWhole) lines.push([operand]);
    else lines.at(-1)!.push(operand);
  }
  return `(${lines.map((parts) => template(p, parts)).join(' + ')})`;
}
