// Tk's lists as text: words apart, with braces or quotes around those that hold spaces.
import { TkError } from './error.js';
import { textOf } from './scalar.js';

function closingBrace(text: string, open: number): number {
  for (let at = open, depth = 0; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  throw new TkError(`unmatched open brace in list "${text}"`);
}

export function splitList(text: string): string[] {
  const words: string[] = [];
  const next = /(\{)|"([^"]*)"|(?:\\.|\S)+/g;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    if (match[1]) {
      next.lastIndex = closingBrace(text, match.index) + 1;
      words.push(text.slice(match.index + 1, next.lastIndex - 1));
    } else {
      words.push(match[2] ?? match[0].replaceAll('\\ ', ' '));
    }
  }
  return words;
}

export function joinList(items: readonly unknown[]): string {
  const words = items.map((item) => (Array.isArray(item) ? joinList(item) : textOf(item)));
  return words.map((word) => (/^$|\s/.test(word) ? `{${word}}` : word)).join(' ');
}

/** An array as it is; anything else split as text. */
export function toList(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : splitList(textOf(value));
}
