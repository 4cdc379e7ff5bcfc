import { decodeText } from '../../values/text-file.js';

const CHUNK = 0x2000;
const ENOUGH_TO_RECOGNIZE = 4096;

/** True for bytes from any realm, such as a test's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1;
}

/** A string is taken as Perl holds binary data, a byte to a character, unless it has wider ones. */
export function bytesOf(text: string): Uint8Array {
  if (/[\u0100-\uffff]/.test(text)) return new TextEncoder().encode(text);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** A character for each byte. */
export function charactersOf(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export function fromBase64(text: string): Uint8Array | undefined {
  try {
    return bytesOf(atob(text.replace(/[\s=]/g, '')));
  } catch {
    return undefined;
  }
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(charactersOf(bytes));
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return charactersOf(bytes.subarray(0, signature.length)) === signature;
}

/** The start of a text file, in any encoding. */
export function openingText(bytes: Uint8Array): string {
  return decodeText(bytes.subarray(0, ENOUGH_TO_RECOGNIZE));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
