// What the file dialogs need of the file system.
import { accessSync, constants, type Dirent, lstatSync, readdirSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** False in a page. */
export const hasFiles: boolean = true;

/** The absolute path of what a user typed in `folder`. A leading `~` is the home folder. */
export function resolvePath(folder: string, typed: string): string {
  return resolve(folder, /^~($|[/\\])/.test(typed) ? join(homedir(), typed.slice(1)) : typed);
}

export function splitPath(path: string): [folder: string, name: string] {
  return [dirname(path), basename(path)];
}

function statusOf(path: string, read: typeof lstatSync = statSync): Stats | undefined {
  try {
    return read(path);
  } catch {
    return undefined;
  }
}

/** Throws if the folder cannot be read. */
export function listFolder(path: string): FolderEntry[] {
  const isFolder = (entry: Dirent): boolean =>
    entry.isDirectory() || (entry.isSymbolicLink() && passesTest('d', join(path, entry.name)));
  return readdirSync(path, { withFileTypes: true }).map((entry) => ({
    name: entry.name,
    isFolder: isFolder(entry),
  }));
}

function permits(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

/** The letter of one of Perl's file tests, such as `-d`. */
export type FileTest = 'd' | 'e' | 'f' | 'l' | 'r' | 's' | 'w' | 'x' | 'z';

export function passesTest(test: FileTest, path: string): boolean {
  if (test === 'r' || test === 'w' || test === 'x')
    return permits(path, { r: constants.R_OK, w: constants.W_OK, x: constants.X_OK }[test]);
  const status = statusOf(path, test === 'l' ? lstatSync : statSync);
  if (!status) return false;
  const { size } = status;
  return {
    d: status.isDirectory(),
    e: true,
    f: status.isFile(),
    l: status.isSymbolicLink(),
    s: size > 0,
    z: !size,
  }[test];
}
