// What the file dialogs need of the file system.
import {
  accessSync,
  constants,
  type Dirent,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  type Stats,
  statSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, parse, resolve } from 'node:path';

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

export interface FileFacts {
  /** In bytes. */
  readonly size: number;
  readonly modified: Date;
}

export function factsAbout(path: string): FileFacts | undefined {
  const status = statusOf(path);
  return status && { size: status.size, modified: status.mtime };
}

export function makeFolder(path: string): void {
  mkdirSync(path);
}

export interface Place {
  readonly kind: 'home' | 'desktop' | 'documents' | 'downloads' | 'place' | 'drive';
  readonly name: string;
  readonly path: string;
}

/** On Linux these folders have names in the user's language, which a file lists. */
function userFolder(key: string, usualName: string): string {
  const list = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'user-dirs.dirs');
  const text = passesTest('f', list) && passesTest('r', list) ? readFileSync(list, 'utf8') : '';
  const listed = new RegExp(`^XDG_${key}_DIR="(.*)"`, 'm').exec(text)?.[1];
  return resolvePath(homedir(), listed?.replace(/^\$HOME/, '~') ?? usualName);
}

/** The folders that a file dialog offers, of those that exist. */
export function usualPlaces(): Place[] {
  const named = (kind: Place['kind'], path: string): Place => ({ kind, path, name: basename(path) });
  const working = resolve('.');
  const places: Place[] = [
    { kind: 'home', name: 'Home', path: homedir() },
    named('desktop', userFolder('DESKTOP', 'Desktop')),
    named('documents', userFolder('DOCUMENTS', 'Documents')),
    named('downloads', userFolder('DOWNLOAD', 'Downloads')),
    { kind: 'drive', name: 'Computer', path: parse(working).root },
    named('place', working),
  ];
  return places.filter(
    ({ path }, at) => passesTest('d', path) && places.findIndex((other) => other.path === path) === at,
  );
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
