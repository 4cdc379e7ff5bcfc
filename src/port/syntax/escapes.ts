// Backslashes in quotations.
import { CLOSERS, type Quoted, type Scanner } from './scanner.js';
import { type Expression, node } from './syntax-tree.js';

const LAST_CODE_POINT = 0x10ffff;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f', b: '\b', a: '\x07', e: '\x1b' };

/** Perl has characters beyond Unicode's, but a JavaScript string cannot hold them. */
export function characterOf(code: number): string | undefined {
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
}

/** @param also Another character that loses its backslash. */
export function withoutEscapedDelimiters(quoted: Quoted, also?: string): Quoted {
  const escapable = [quoted.opener, CLOSERS[quoted.opener], also];
  const text = quoted.text.replace(/\\([^])/g, (whole, char) => (escapable.includes(char) ? char : whole));
  return { ...quoted, text };
}

function readCode(s: Scanner): number | undefined {
  const hex = s.takeHere(/x\{[^}]{0,99}\}|x[\da-fA-F]{0,2}|N\{\s*U\+[^}]{0,99}\}/y);
  if (hex) return parseInt(`0${hex.replace(/^[xN]\{?\s*(?:U\+)?|_/g, '')}`, 16);
  const octal = s.takeHere(/[0-7]{1,3}|o\{[\s0-7_]{1,99}\}/y);
  if (octal) return parseInt(`0${octal.replace(/\D/g, '')}`, 8);
  const control = s.takeHere(/c[ -~]/y);
  return control ? control.toUpperCase().charCodeAt(1) ^ 64 : undefined;
}

/** What a backslash, which has been read, and the text after it stand for. */
export function readEscape(s: Scanner): string | Expression {
  const start = s.offset - 1;
  const code = readCode(s);
  if (code !== undefined) {
    const span = s.since(start);
    const args = [node('number', span, { value: code, text: String(code) })];
    return characterOf(code) ?? node('call', span, { name: 'CORE::chr', args });
  }
  const name = s.takeHere(/N\{[^}]{1,200}\}/y)?.slice(2, -1);
  if (name) {
    const args = [node('string', s.since(start), { value: s.characters(name.trim()) })];
    return node('call', s.since(start), { name: 'charnames::string_vianame', args });
  }
  const char = s.takeHere(/[^]/uy) ?? '\\';
  return ESCAPES[char] ?? s.characters(char);
}
