import { readFileSync, writeFileSync } from 'node:fs';

export function readBytes(path: string): Uint8Array {
  return readFileSync(path);
}

export function writeBytes(path: string, bytes: Uint8Array): void {
  writeFileSync(path, bytes);
}
