import { readBytes } from '../host/files.js';
import { messageOf, TkError } from './error.js';

/** `ENOENT: no such file or directory, open 'x'` becomes `no such file or directory`. */
export function fileProblem(error: unknown): string {
  return messageOf(error).replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');
}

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

/** Takes bytes that are neither UTF-16 nor valid UTF-8 as Windows-1252. Drops a byte-order mark. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const encoding = utf16Order(bytes) ?? 'utf-8';
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    const latin = new TextDecoder('latin1').decode(bytes);
    const text = latin.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_EXTRAS[char.charCodeAt(0) - 0x80]);
    return { text, encoding: 'windows-1252' };
  }
}

/** Text with `\n` line ends, however it was saved. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).text.replace(/\r\n?/g, '\n');
}

export function readTextFile(path: string): string {
  return decodeText(readFile(path));
}
