// `formline`: values in the fields of a picture.
import { declare } from '../../declarations.js';
import { BOOLEAN } from '../../kinds.js';
import { die } from '../../language/errors.js';
import { argumentList } from '../../language/references.js';
import { num, type Scalar, str } from '../../language/scalars.js';
import { special } from '../../language/special.js';
import { sprintf } from '../../language/sprintf.js';
import { length, substr } from '../../language/strings.js';

const FIELD = /([@^](?:\*|0#+(?:\.#*)?|#+(?:\.#*)?|\.#+|(?:<+|>+|\|+)?(?:\.\.\.)?))/;
const SPACE = /[\t-\r ]/;
// eslint-disable-next-line no-control-regex -- These take no room, and so are printed as spaces.
const CONTROLS = /[\0-\x1f\x7f]/g;

interface Filled {
  text: string;
  /** Whether it keeps a line with `~` from being left out. */
  hasContent: boolean;
  /** What a `^` field leaves in its variable. */
  rest?: string;
}

function numeric(field: string, value: Scalar): Filled {
  const width = field.length;
  if (field[0] === '^' && value === undefined) return { text: ' '.repeat(width), hasContent: false };
  const places = /\.(#*)/.exec(field)?.[1].length;
  const flags = (places === undefined ? '' : '#') + (field[1] === '0' ? '0' : '');
  const text = sprintf(`%${flags}*.*f`, width, places ?? 0, num(value));
  return { text: text.length > width ? '#'.repeat(width) : text, hasContent: true };
}

/** As much as fits, up to the last place where the text may be broken. */
function broken(text: string, width: number): [line: string, rest: string] {
  const chars = [...text.slice(0, 2 * width + 2)];
  const breaks = str(special.breakCharacters);
  const atSpaces = breaks.includes(' ');
  let cut: number | undefined;
  let at = 0;
  for (; at < chars.length; at++) {
    const char = chars[at];
    if (char === '\n' || char === '\r') {
      const line = chars.slice(0, at).join('');
      return [line, text.slice(line.length + 1)];
    }
    if (atSpaces && SPACE.test(char)) cut = at;
    if (at === width) break;
    if (!SPACE.test(char) && breaks.includes(char) && at + 1 < chars.length) cut = at + 1;
  }
  const line = chars.slice(0, at === chars.length ? at : (cut ?? at)).join('');
  return [line, text.slice(line.length)];
}

function aligned(text: string, width: number, how: string): string {
  const room = width - length(text);
  const before = how === '>' ? room : how === '|' ? room >> 1 : 0;
  return ' '.repeat(before) + text.replace(CONTROLS, ' ') + ' '.repeat(room - before);
}

function textual(field: string, value: string): Filled {
  const width = field.replace('...', '').length;
  const isChopped = field[0] === '^';
  const first = substr(/^[^\n\r]*/.exec(value)![0], 0, width);
  const [line, after]: string[] = isChopped ? broken(value, width) : [first, value.slice(first.length)];
  const rest = str(special.breakCharacters).includes(' ') ? after.replace(/^[\t-\r ]+/, '') : after;
  let text = aligned(line, width, field[1]);
  if (field.endsWith('...')) text = (rest ? `${text.replace(/ +$/, '')}...` : text).padEnd(text.length + 3);
  return {
    text,
    hasContent: line.replace(CONTROLS, '').replaceAll(' ', '') !== '',
    rest: isChopped ? rest : undefined,
  };
}

function filled(field: string, value: Scalar): Filled {
  if (field.includes('#')) return numeric(field, value);
  const text = str(value);
  if (field === '@*') return { text: text.replace(/\n$/, ''), hasContent: text !== '' };
  if (field !== '^*') return textual(field, text);
  const [line] = /^[^\n]*/.exec(text)!;
  return { text: line, hasContent: text !== '', rest: text.slice(line.length + 1) };
}

/** Adds one line to `$^A`, unless that is left out. Returns whether any field had something. */
function addLine(line: string, values: Scalar[], start: number): boolean {
  let hasContent = false;
  const pieces = line
    .replaceAll('~', ' ')
    .replace(/[ \t]+(?=\n)/, '')
    .split(FIELD);
  const texts = pieces.map((piece, at) => {
    if (at % 2 === 0) return piece;
    const index = start + (at >> 1);
    const field = filled(piece, values[index]);
    if (field.rest !== undefined && values[index] !== undefined) values[index] = field.rest;
    hasContent ||= field.hasContent;
    return field.text;
  });
  const text = texts.join('').replace(/ +(?=\n$)/, '');
  if (hasContent || !line.includes('~')) special.accumulator = str(special.accumulator) + text;
  return hasContent;
}

/**
 * `formline`: adds to `special.accumulator`. The values are passed `aliased`, for `^` fields to take from.
 *
 * A line with `~~` is repeated until its fields are empty. If it has an `@` field, whose value has to be worked
 * out anew, that is left to the caller, for as long as this returns true.
 *
 * @category Files
 */
export function formline(picture: Scalar, ...given: Scalar[]): boolean {
  const values = argumentList(given);
  let [start, goesOn] = [0, true];
  for (const line of str(picture).match(/[^\n]*\n|[^\n]+/g) ?? []) {
    const fields = line.split(FIELD).filter((_, at) => at % 2);
    const isRepeated = line.includes('~~');
    if (isRepeated && fields.some((field) => /^@.*#/.test(field)))
      die('Repeated format line will never terminate (~~ and @#)');
    const repeatsHere = isRepeated && fields.every((field) => field[0] === '^' && !field.includes('#'));
    let hasContent = addLine(line, values, start);
    while (hasContent && repeatsHere) hasContent = addLine(line, values, start);
    goesOn = hasContent || !isRepeated;
    start += fields.length;
  }
  return goesOn;
}
declare('formline', formline, { gives: BOOLEAN });
