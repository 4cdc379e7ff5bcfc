// Indices as users write them: a base such as `2.4` or `insert`, and modifiers such as `+ 1 lines`.
import { TkError } from '../../../values/error.js';
import { wordEnd, wordStart } from './boundaries.js';
import type { Document } from './document.js';

/** The bases that the document does not know by itself. */
export interface IndexContext<Tag> {
  readonly document: Document<Tag>;
  tagNamed(name: string): Tag | undefined;
  /** The offset of an embedded window or image. */
  embeddedNamed(name: string): number | undefined;
  offsetAtPoint(x: number, y: number): number;
}

type Base = readonly [offset: number, length: number];

const TAG_END = /^(.*)\.(first|last)(?![^\s+-])/s;
const POINT = /^@([+-]?\d+),([+-]?\d+)/;
const LINE_AND_CHAR = /^(-?\d+)\.(end|-?\d+)/;
const NAME = /^[^\s+-]+/;
const MODIFIER = /\s*(?:([+-])\s*([+-]?\d+)\s*([a-z]+)|([a-z]{5,})|$)/y;

const BOUNDARIES = Object.entries<(document: Document, offset: number) => number>({
  linestart: (document, offset) => document.lineStart(offset),
  lineend: (document, offset) => document.lineEnd(offset),
  wordstart: wordStart,
  wordend: wordEnd,
});

function columnOf(document: Document, offset: number): number {
  return document.countCharacters(document.lineStart(offset), offset);
}

/** `line.char`, with lines counted from 1. */
export function formatIndex(document: Document, offset: number): string {
  return `${document.lineOf(offset) + 1}.${columnOf(document, offset)}`;
}

/** The nearest offset to a column of a line, both from 0. */
function offsetInLine(document: Document, line: number, column: number): number {
  if (line < 0) return 0;
  const start = document.startOfLine(line);
  return column <= 0 ? start : document.advance(start, column, document.lineEnd(start));
}

function namedOffset<Tag>(name: string, context: IndexContext<Tag>): number | undefined {
  const { document } = context;
  if (name === 'end') return document.length;
  const offset = document.marks.find(name)?.offset ?? context.embeddedNamed(name);
  return offset ?? (name === 'e' || name === 'en' ? document.length : undefined);
}

function parseBase<Tag>(index: string, context: IndexContext<Tag>): Base | undefined {
  const { document } = context;
  const place = LINE_AND_CHAR.exec(index);
  const tagEnd = index.length === place?.[0].length ? null : TAG_END.exec(index);
  const tag = tagEnd ? context.tagNamed(tagEnd[1]) : undefined;
  if (tagEnd && tag) {
    const extent = document.extent(tag);
    if (!extent) throw new TkError(`text doesn't contain any characters tagged with "${tagEnd[1]}"`);
    return [extent[tagEnd[2] === 'first' ? 0 : 1], tagEnd[0].length];
  }
  if (place) {
    const column = place[2] === 'end' ? Infinity : Number(place[2]);
    return [offsetInLine(document, Number(place[1]) - 1, column), place[0].length];
  }
  const point = POINT.exec(index);
  if (point) return [context.offsetAtPoint(Number(point[1]), Number(point[2])), point[0].length];
  const name = NAME.exec(index)?.[0] ?? '';
  const offset = namedOffset(name, context);
  return offset === undefined ? undefined : [offset, name.length];
}

function modified(document: Document, offset: number, modifier: RegExpExecArray): number | undefined {
  const [, sign, digits, unit, word] = modifier;
  if (word) return BOUNDARIES.find(([name]) => name.startsWith(word))?.[1](document, offset);
  if (!unit) return offset;
  const count = sign === '-' ? -Number(digits) : Number(digits);
  if ('chars'.startsWith(unit)) return document.advance(offset, count, count < 0 ? 0 : document.length);
  if (!'lines'.startsWith(unit)) return undefined;
  const line = Math.max(0, document.lineOf(offset) + count);
  return offsetInLine(document, line, columnOf(document, offset));
}

export function parseIndex<Tag>(index: string, context: IndexContext<Tag>): number {
  // A whole name may hold spaces and signs.
  const named = namedOffset(index, context);
  if (named !== undefined) return named;
  const base = parseBase(index, context);
  let offset = base?.[0];
  for (let at = base?.[1] ?? 0; offset !== undefined && at < index.length;) {
    MODIFIER.lastIndex = at;
    const modifier = MODIFIER.exec(index);
    at = MODIFIER.lastIndex;
    offset = modifier ? modified(context.document, offset, modifier) : undefined;
  }
  if (offset === undefined) throw new TkError(`bad text index "${index}"`);
  return offset;
}
