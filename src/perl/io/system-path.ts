// The names of files are bytes to the system.
import { lstatSync } from 'node:fs';
import { isWindows } from '../../host/process.js';
import { type Scalar, str } from '../language/scalars.js';
import { fromUtf8, isBytes, textMode } from '../language/text-mode.js';

function isThere(path: Buffer): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** A path or an argument for Node. It is a `Buffer` only if its bytes are not UTF-8. */
export function systemPath(value: Scalar): string | Buffer {
  const text = str(value);
  if (!textMode.isPerls || !isBytes(text)) return text;
  const spelled = fromUtf8(text);
  if (spelled !== undefined || isWindows) return spelled ?? text;
  // Either these are the bytes of a Latin-1 name, or a widget or a layer has decoded them.
  const bytes = Buffer.from(text, 'latin1');
  if (!textMode.mayDecode || isThere(bytes)) return bytes;
  const folder = text.slice(0, text.lastIndexOf('/') + 1);
  if (!folder || folder === text) return text;
  const known = systemPath(folder);
  return typeof known === 'string' ? text : Buffer.concat([known, Buffer.from(text.slice(folder.length))]);
}

/** A name that the system gave, as the program is to see it. */
export function programPath(name: Buffer): string {
  return name.toString(textMode.isPerls && !isWindows ? 'latin1' : 'utf8');
}
