// `formline`: values in the fields of a picture.
import { declare } from '../../declarations.js';
import { BOOLEAN } from '../../value-kinds.js';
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

/** The part of a text that goes in a field, the room that it is taken to need, and what is left. */
type Cut = [line: string, size: number, rest: string];

/** As much as fits, up to the last place to break. Perl does not count a hyphen there, which may stick out. */
function broken(text: string, width: number): Cut {
  const chars = [...text.slice(0, 2 * width + 4)];
  const breaks = str(special.breakCharacters);
  const cutAt = (end: number, size = end): Cut => {
    const line = chars.slice(0, end).join('');
    return [line, size, text.slice(line.length)];
  };
  let last: Cut | undefined;
  for (const [at, char] of chars.entries()) {
    if (char === '\r') return cutAt(at + 1, Math.min(at + 1, width));
    if (SPACE.test(char)) last = breaks.includes(' ') ? cutAt(at) : last;
    else if (breaks.includes(char))
      last = cutAt(at + 1, at + 1 < chars.length ? at : Math.min(at + 1, width));
    if (at === width) return last ?? cutAt(at);
  }
  return cutAt(chars.length);
}

function firstLine(text: string, width: number): Cut {
  const line = substr(/^[^\n]*/.exec(text)![0], 0, width);
  return [line, length(line), text.slice(line.length)];
}

/** The dots follow the text if there is room, and else take the place of its end. */
function withDots(text: string): string {
  const kept = text.slice(0, -3);
  const start = text.endsWith('   ') ? kept.trimEnd().length : kept.length - Number(/[>.,:;!?]$/.test(kept));
  return `${text.slice(0, start)}...${text.slice(start + 3)}`;
}

/** @param isLast Nothing follows it in the picture, so it is not filled out. */
function textual(field: string, value: string, isLast: boolean): Filled {
  const isChopped = field[0] === '^';
  const [line, size, after] = (isChopped ? broken : firstLine)(value, field.length);
  const rest = str(special.breakCharacters).includes(' ') ? after.replace(/^[\t-\r ]+/, '') : after;
  const room = field.length - size;
  const before = field[1] === '>' ? room : field[1] === '|' ? room >> 1 : 0;
  const shown = line.replace(isChopped ? CONTROLS : /[\t-\r]/g, ' ');
  const hasDots = field.endsWith('...');
  const text = ' '.repeat(before) + shown + ' '.repeat(isLast && !(hasDots && rest) ? 0 : room - before);
  return {
    text: hasDots && rest ? withDots(text) : text,
    hasContent: (isChopped ? value.slice(0, field.length + 1).trim() : line).replace(CONTROLS, '') !== '',
    rest: isChopped ? rest : undefined,
  };
}

function filled(field: string, value: Scalar, isLast: boolean): Filled {
  if (field.includes('#')) return numeric(field, value);
  const text = str(value);
  if (field === '@*') return { text: text.replace(/\n$/, ''), hasContent: text !== '' };
  if (field !== '^*') return textual(field, text, isLast);
  const [line] = /^[^\n]*/.exec(text)!;
  return { text: line, hasContent: text !== '', rest: text.slice(line.length + 1) };
}

/** Adds one line to `$^A`, unless that is left out. Returns whether any field had something. */
function addLine(line: string, values: Scalar[], start: number): boolean {
  let hasContent = false;
  const pieces = line
    .replaceAll('~', ' ')
    .replace(/[ \t]+(?=\n|$)/, '')
    .split(FIELD);
  const texts = pieces.map((piece, at) => {
    if (at % 2 === 0) return piece;
    const index = start + (at >> 1);
    const field = filled(piece, values[index], at === pieces.length - 2 && !pieces[at + 1]);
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
