import { readFileSync, writeFileSync } from 'node:fs';

/** How a page gets files from its user, and gives files back. Each is known by its name alone. */
export interface FileExchange {
  /** Resolves with the names of the chosen files, which can then be read. With none, the user has cancelled. */
  upload(extensions: readonly string[], takesSeveral: boolean): Promise<string[]>;
  /** Has each write to that name download a file. */
  offer(name: string): void;
}

export const fileExchange: FileExchange | undefined = undefined;

export function readBytes(path: string): Uint8Array {
  return readFileSync(path);
}

export function writeBytes(path: string, bytes: Uint8Array): void {
  writeFileSync(path, bytes);
}
