// Text::Tabs and Text::Wrap.
import { declare, declareModule } from '../declarations.js';
import { STRING } from '../value-kinds.js';
import { die } from '../language/errors.js';
import { integer, type Scalar, str } from '../language/scalars.js';
import { split } from '../patterns/matching.js';
import { regex } from '../patterns/compiled-pattern.js';
import { isTrue } from './callbacks.js';
import { variablesOf } from './package-variables.js';

declareModule('Text::Tabs', { version: '2021.0814', variables: ['$tabstop'] });
declareModule('Text::Wrap', { version: '2021.0814' });

const ANY_SPACE = '(?=\\s)\\X';
const tabs = variablesOf('Text::Tabs', { tabstop: 8 });
const settings = variablesOf('Text::Wrap', {
  columns: 76,
  break: ANY_SPACE,
  huge: 'wrap',
  unexpand: 1,
  tabstop: 8,
  separator: '\n',
});

/** A character and the marks that combine with it take one column. */
function columnsOf(text: string): string[] {
  return text.match(/\r\n|.\p{M}*/gsu) ?? [];
}

function expanded(text: string, tabstop: number): string {
  return text.replace(
    /(?<![^\t\n])([^\t\n]*)\t/g,
    (_, before) => before + ' '.repeat(tabstop - (columnsOf(before).length % tabstop)),
  );
}

function unexpanded(text: string, tabstop: number): string {
  const stop = new RegExp(`(?:[^\\n\\p{M}]\\p{M}*){${tabstop}}|[^\\n]+`, 'gu');
  return expanded(text, tabstop).replace(stop, (cell) =>
    columnsOf(cell).length === tabstop ? cell.replace(/ {2,}$/, '\t') : cell,
  );
}

/**
 * `Text::Tabs::expand`: each text with spaces for its tabs.
 *
 * @category Text
 */
export function expand(...texts: Scalar[]): string[] {
  return texts.map((text) => expanded(str(text), integer(tabs.tabstop)));
}
declare('Text::Tabs::expand', expand, { gives: STRING, inScalar: 'first', isExported: true });

/**
 * `Text::Tabs::unexpand`: each text with tabs for the spaces that end at a tab stop.
 *
 * @category Text
 */
export function unexpand(...texts: Scalar[]): string[] {
  return texts.map((text) => unexpanded(str(text), integer(tabs.tabstop)));
}
declare('Text::Tabs::unexpand', unexpand, { gives: STRING, inScalar: 'first', isExported: true });

/** The length of the break at a place in the text, if there is one. */
function breaksIn(text: string): (at: number) => number | undefined {
  const pattern = regex(settings.break === ANY_SPACE ? '\\r\\n|\\s' : str(settings.break), 'g');
  return (at) => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    return found?.index === at ? found[0].length : undefined;
  };
}

/** Where the line that starts at `from` ends, and where the next starts. */
function lineEnd(
  text: string,
  from: number,
  room: number,
  breakAt: (at: number) => number | undefined,
): number[] {
  const ends = [from];
  const column = /(?!\r?\n).\p{M}*|\r\n/suy;
  for (column.lastIndex = from; ends.length <= room && column.test(text);) ends.push(column.lastIndex);
  const gapAt = (at: number): number | undefined =>
    breakAt(at) ?? (at === text.length ? 0 : /^\n+/.exec(text.slice(at))?.[0].length);
  let end = ends.findLast((at) => gapAt(at) !== undefined);
  if (end === undefined && settings.huge === 'wrap') return [ends.at(-1)!];
  if (end === undefined && settings.huge !== 'overflow') die(`couldn't wrap '${text}'`);
  for (end ??= ends.at(-1)!; gapAt(end) === undefined;) end++;
  return [end, end + gapAt(end)!];
}

/**
 * `Text::Wrap::wrap`: the texts as one paragraph of lines shorter than `$Text::Wrap::columns`.
 *
 * @category Text
 */
export function wrap(firstIndent?: Scalar, laterIndent?: Scalar, ...texts: Scalar[]): string {
  const tabstop = integer(settings.tabstop);
  const spaced = texts.map((each, at) =>
    at === texts.length - 1 || /[\t-\r ]$/.test(str(each)) ? str(each) : `${str(each)} `,
  );
  const text = expanded(spaced.join(''), tabstop);
  const widthOf = (indent: Scalar): number => columnsOf(expanded(str(indent), tabstop)).length;
  if (str(laterIndent)) settings.columns = Math.max(integer(settings.columns), widthOf(laterIndent) + 2);
  if (integer(settings.columns) < 2) settings.columns = 2;
  const breakAt = breaksIn(text);
  const hasOnlyBreaksFrom = (at: number): boolean =>
    at >= text.length || (Boolean(breakAt(at)) && hasOnlyBreaksFrom(at + breakAt(at)!));
  let [whole, gap, at] = ['', '', 0];
  for (let isFirst = true; !hasOnlyBreaksFrom(at); isFirst = false) {
    const indent = str(isFirst ? firstIndent : laterIndent);
    const [end, next] = lineEnd(
      text,
      at,
      Math.max(integer(settings.columns) - widthOf(indent) - 1, 0),
      breakAt,
    );
    const { separator, separator2 } = settings;
    const before = isFirst
      ? ''
      : separator2 === undefined
        ? str(separator)
        : gap === '\n'
          ? gap
          : str(separator2);
    const line = before + indent + text.slice(at, end);
    whole += isTrue(settings.unexpand) ? unexpanded(line, tabstop) : line;
    gap = next === undefined ? str(separator2 ?? separator) : text.slice(end, next);
    at = next ?? end;
  }
  return whole + gap;
}
declare('Text::Wrap::wrap', wrap, { gives: STRING, isExported: true });

/**
 * `Text::Wrap::fill`: {@link wrap} for each paragraph, of which a new one starts at a line with space before
 * it.
 *
 * @category Text
 */
export function fill(firstIndent?: Scalar, laterIndent?: Scalar, ...texts: Scalar[]): string {
  return split(regex('\\n\\s+'), texts.map(str).join('\n'))
    .map((paragraph) => wrap(firstIndent, laterIndent, paragraph.replace(regex('\\s+', 'g'), ' ')))
    .join(str(firstIndent) === str(laterIndent) ? '\n\n' : '\n');
}
declare('Text::Wrap::fill', fill, { gives: STRING, isExported: true });
