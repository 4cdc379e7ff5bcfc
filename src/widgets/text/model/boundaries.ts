// Where characters, words and paragraphs begin and end.
import { characterAround } from '../../shared/insert-cursor.js';
import type { Document, Range } from './document.js';

/** Enough to hold any one character, with all its marks and joined emoji. */
const CONTEXT = 64;
const WORD_CHARACTER = /^[\p{L}\p{M}\p{N}_]/u;

/** The character, as the user sees it, that holds `offset`. */
export function characterAt(document: Document, offset: number): Range {
  if (offset < 0) return [0, 0];
  if (offset >= document.length) return [document.length, document.length];
  const from = Math.max(0, offset - CONTEXT);
  const nearby = document.slice(from, Math.min(document.length, offset + CONTEXT));
  // A newline is a character by itself, even after a carriage return.
  const [start, end] = characterAround(nearby.replaceAll('\r', '\n'), offset - from);
  return [from + start, from + end];
}

function isInWord(document: Document, offset: number): boolean {
  const start = document.aligned(offset, -1);
  return WORD_CHARACTER.test(document.charAt(start) + document.charAt(start + 1));
}

/** A word is a run of letters, digits and underscores, or any other single character. */
export function wordStart(document: Document, offset: number): number {
  if (!isInWord(document, offset)) return characterAt(document, offset)[0];
  while (isInWord(document, offset - 1)) offset--;
  return characterAt(document, offset)[0];
}

export function wordEnd(document: Document, offset: number): number {
  if (!isInWord(document, offset)) return characterAt(document, offset)[1];
  while (isInWord(document, offset)) offset++;
  return offset;
}

/** The first character that is no space, in the line that begins at `start`. */
function afterIndent(document: Document, start: number): number {
  let at = start;
  while (/[ \t]/.test(document.charAt(at))) at++;
  return document.charAt(at) === '\n' ? start : at;
}

/** Paragraphs lie between empty lines. */
function startsParagraph(document: Document, start: number): boolean {
  const followsEmptyLine = start === 1 || document.charAt(start - 2) === '\n';
  return followsEmptyLine && document.charAt(start) !== '\n';
}

export function previousParagraph(document: Document, offset: number): number {
  for (let start = document.lineStart(offset); ; start = document.lineStart(start - 1)) {
    if (start > 0 && !startsParagraph(document, start)) continue;
    const found = afterIndent(document, start);
    if (found < offset) return found;
    if (start === 0) return 0;
  }
}

export function nextParagraph(document: Document, offset: number): number {
  const nextLine = (at: number): number => document.lineEnd(at) + 1;
  // Only an empty line after this one ends the paragraph.
  for (let start = nextLine(nextLine(offset)); start < document.length; start = nextLine(start))
    if (startsParagraph(document, start)) return afterIndent(document, start);
  return document.length - 1;
}
