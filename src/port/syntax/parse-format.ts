// A `format` is read as a sub that gives each line of its picture to `formline`.
import { readEnclosed } from './parse-lists.js';
import type { Scanner } from './scanner.js';
import { type BareStatement, type Expression, node, type Statement, statementOf } from './syntax-tree.js';

/** What follows the word `format`, if it starts one. */
export const FORMAT_HEADING = /\s*(?:[\w:']+\s*)?=[ \t\r]*(?:#[^\n]*)?\n/y;
const LINE = /[^\n]*\n|[^\n]+/y;

/** The values for a line's fields are on the next line, or in braces that start there. */
function readValues(s: Scanner): Expression[] {
  if (s.takeHere(/[ \t]*\{/y)) {
    const values = readEnclosed(s, '}');
    s.takeHere(LINE);
    return values;
  }
  const start = s.offset;
  const line = s.within({ start, text: s.takeHere(LINE) ?? '' });
  if (line.isAtEnd()) return [];
  const values = line.expression();
  line.take(';');
  if (!line.isAtEnd()) line.unexpected('the end of the line');
  return values.type === 'list' ? values.items : [values];
}

export function readFormat(s: Scanner, start: number): BareStatement {
  const name = /[\w:']+/.exec(s.takeHere(FORMAT_HEADING)!.split('=')[0])?.[0].replaceAll("'", '::');
  const statements: Statement[] = [];
  while (!s.takeHere(/\.[ \t\r]*(?=\n|$)/y)) {
    const lineStart = s.offset;
    const line = s.takeHere(LINE) ?? s.fail('no line "." ends this format', start);
    if (line.startsWith('#')) continue;
    const picture = node('string', s.since(lineStart), { value: s.characters(line) });
    const args = [picture, ...(/[@^]/.test(line) ? readValues(s) : [])];
    const expression = node('call', s.since(lineStart), { name: 'CORE::formline', args });
    statements.push({ ...statementOf({ type: 'expression', expression }, expression), pragmas: s.pragmas });
  }
  s.allowStatement();
  const span = s.since(start);
  const sub = node('sub', span, { body: { ...span, statements, comments: [] } });
  return { type: 'format', name: name ?? 'STDOUT', sub };
}
