// Perl has one kind of string, a row of code points, and a handle with no layer maps each byte to one of them.
import { isWindows } from '../../host/process.js';
import { hasPairs, type Scalar, str } from './scalars.js';

export const textMode = {
  /** Without it, all text is Unicode and files are UTF-8, as scripts converted by version 0.1 expect. */
  isPerls: false,
  /** Some text may have been decoded, and so follow Unicode's rules for letters. */
  mayDecode: true,
  /** What has to be done when `isPerls` is turned on. */
  listeners: [] as (() => void)[],
};

/**
 * Makes text and files behave as Perl's do: a file, an argument or a command's output gives one character for
 * each byte, unless a layer decodes it. Without this call, all text is Unicode and files are UTF-8.
 * It also makes `__proto__` a key like any other, in the whole process.
 *
 * @param only `bytes` says that the program never decodes, so that only ASCII has letters.
 * @category Text
 */
export function usePerlStrings(only?: 'bytes'): void {
  textMode.mayDecode = !only;
  textMode.isPerls = true;
  // A key from a file may be any text, and this one would change what an object inherits.
  Reflect.deleteProperty(Object.prototype, '__proto__');
  for (const listener of textMode.listeners.splice(0)) listener();
}

const BEYOND_ASCII = /[^\0-\x7f]/;
const BEYOND_BYTES = /[^\0-\xff]/;

export function isAscii(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

export function isBytes(text: string): boolean {
  return !BEYOND_BYTES.test(text);
}

/**
 * The bytes of some text in UTF-8, one character for each: what a literal is in a script without `use utf8`.
 *
 * @category Text
 */
export function utf8(text: Scalar): string {
  const whole = str(text);
  return isAscii(whole) ? whole : Buffer.from(whole).toString('latin1');
}

const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The text that some bytes spell in UTF-8, if they are valid. */
export function fromUtf8(bytes: string): string | undefined {
  if (isAscii(bytes)) return bytes;
  try {
    return isBytes(bytes) ? strictDecoder.decode(Buffer.from(bytes, 'latin1')) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Stands in for the flag by which Perl knows decoded text. Characters from 128 to 255 are taken as undecoded
 * where they spell UTF-8, which decoded text hardly ever does.
 */
export function isDecoded(text: string): boolean {
  if (isAscii(text)) return false;
  if (!textMode.isPerls || hasPairs(text) || !isBytes(text)) return true;
  return textMode.mayDecode && fromUtf8(text) === undefined;
}

/** What Node got from the system as Unicode (an argument, a file's name), as the program is to see it. */
export function fromSystem(text: string): string {
  // On Windows Perl gets it in a code page, where a letter is one character.
  return textMode.isPerls && !isWindows ? utf8(text) : text;
}

/** The program's text, as the Unicode that Node turns back into those bytes for the system. */
export function toSystem(value: Scalar): string {
  const text = str(value);
  return textMode.isPerls ? (fromUtf8(text) ?? text) : text;
}
