import { readBytes, writeBytes } from '../host/files.js';
import { TkError } from '../values/error.js';
import { fileProblem } from '../values/text-file.js';

function cannotOpen(path: string, mode: string, cause: unknown): TkError {
  return new TkError(`Cannot open '${path}' in mode '${mode}': ${fileProblem(cause)}`, { cause });
}

export function readImageFile(path: string): Uint8Array {
  try {
    return readBytes(path);
  } catch (cause) {
    throw cannotOpen(path, 'r', cause);
  }
}

export function writeImageFile(path: string, bytes: Uint8Array): void {
  try {
    writeBytes(path, bytes);
  } catch (cause) {
    throw cannotOpen(path, 'w', cause);
  }
}
