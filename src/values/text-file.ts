import { readBytes } from '../host/files.js';
import { replaceFile } from '../host/replace-file.js';
import { messageOf, TkError } from './error.js';

/** `ENOENT: no such file or directory, open 'x'` becomes `no such file or directory`. */
export function fileProblem(error: unknown): string {
  return messageOf(error).replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');
}

/**
 * The bytes of a file. In a web page it must be one from `getOpenFileAsync`.
 *
 * @category Application
 */
export function readFile(path: string): Uint8Array {
  try {
    return readBytes(path);
  } catch (cause) {
    throw new TkError(`couldn't open "${path}": ${fileProblem(cause)}`, { cause });
  }
}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, Latin text gives itself away by a zero in every other byte.
  const zeros = [0, 0];
  const start = bytes.subarray(0, 200);
  start.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (zeros[1] > start.length / 4 && !zeros[0]) return 'utf-16le';
  return zeros[0] > start.length / 4 && !zeros[1] ? 'utf-16be' : undefined;
}

/** The characters of bytes 0x80 to 0x9f. Some versions of Node decode this code page as Latin-1. */
export const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A byte that is part of no UTF-8 sequence is kept as the lone surrogate this far above it. */
export const STRAY_BASE = 0xdc00;

/** How many bytes the well-formed UTF-8 sequence at this place has, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  // The second byte tells an overlong form, a surrogate, and what lies past U+10FFFF.
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return bytes[at + 1] >= least && bytes[at + 1] <= most ? length : 0;
}

function decodeAroundStrays(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const pieces: string[] = [];
  let from = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    at += length;
    if (length) continue;
    if (from < at) pieces.push(decoder.decode(bytes.subarray(from, at)));
    pieces.push(String.fromCharCode(STRAY_BASE + bytes[at]));
    from = ++at;
  }
  return (pieces.join('') + decoder.decode(bytes.subarray(from))).replace(/^\ufeff/, '');
}

/** As `decode`, but with stray bytes as lone surrogates, so that they can be told from characters. */
export function decodeExactly(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const encoding = utf16Order(bytes) ?? 'utf-8';
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    const text = decodeAroundStrays(bytes);
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const isMixed = hasMark || /[^\0-\x7f\udc80-\udcff]/u.test(text);
    return { text, encoding: isMixed ? 'utf-8' : 'windows-1252' };
  }
}

/** Turns the stray bytes of `decodeExactly` into their Windows-1252 characters. */
export function legible(text: string): string {
  return text.replace(/[\udc80-\udcff]/gu, (stray) => {
    const byte = stray.charCodeAt(0) - STRAY_BASE;
    return WINDOWS_1252_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte);
  });
}

/** Takes each byte that is neither UTF-16 nor valid UTF-8 as Windows-1252. Drops a byte-order mark. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const { text, encoding } = decodeExactly(bytes);
  return { text: legible(text), encoding };
}

/** Text with `\n` line ends, however it was saved. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).text.replace(/\r\n?/g, '\n');
}

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, with `\n` line ends. In a web page it must be one from
 * `getOpenFileAsync`.
 *
 * @category Application
 */
export function readTextFile(path: string): string {
  return decodeText(readFile(path));
}

/**
 * Writes a file whole or not at all, and text as UTF-8. In a web page it downloads, and the name must be from
 * `getSaveFileAsync` or `getOpenFileAsync`.
 *
 * @example
 * ```ts
 * const path = await mw.getSaveFileAsync({ initialfile: 'notes.txt' });
 * if (path) Tk.writeFile(path, 'Buy milk');
 * ```
 * @category Application
 */
export function writeFile(path: string, contents: string | Uint8Array): void {
  try {
    replaceFile(path, typeof contents === 'string' ? new TextEncoder().encode(contents) : contents);
  } catch (cause) {
    throw new TkError(`couldn't write "${path}": ${fileProblem(cause)}`, { cause });
  }
}
