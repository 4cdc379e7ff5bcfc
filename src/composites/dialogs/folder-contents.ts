// What the two file dialogs share.
import type { Widget } from '../../core/widget.js';
import { listFolder, passesTest, resolvePath, splitPath } from '../../host/folders.js';
import { messageOf } from '../../values/error.js';
import { globMatcher } from '../../values/glob.js';
import { textOf } from '../../values/scalar.js';
import { complain } from './message-box.js';

interface FolderContents {
  readonly folders: string[];
  readonly files: string[];
}

/** With `withHidden`, a dot at the start of a name is a character like any other. */
export type NameTest = (name: string, withHidden?: boolean) => boolean;

const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EEXIST: 'that name is taken',
  ENOENT: 'it does not exist',
  ENOTDIR: 'it is not a folder',
};

export function reasonFor(error: unknown): string {
  return REASONS[textOf((error as { code?: unknown }).code)] ?? messageOf(error);
}

/** The sorted names in a folder. If it cannot be read, the user of `dialog` is told why. */
export function readFolder(dialog: Widget, path: string): FolderContents | undefined {
  try {
    const entries = listFolder(path);
    const names = (isFolder: boolean): string[] =>
      entries.flatMap((entry) => (entry.isFolder === isFolder ? [entry.name] : [])).sort();
    return { folders: names(true), files: names(false) };
  } catch (error) {
    complain(dialog, `Cannot read the folder "${path}": ${reasonFor(error)}.`);
    return undefined;
  }
}

/** A name from a list is taken as it is, even one that a user would type for the home folder. */
export function listedPath(folder: string, name: string): string {
  return resolvePath(folder, `./${name}`);
}

export const isHidden: NameTest = (name) => name.startsWith('.');

export const hasWildcard: NameTest = (name) => /[*?]/.test(name);

/** As in a shell, only a pattern that starts with a dot matches a name that does. */
export function nameMatcher(pattern: string): NameTest {
  const matches = globMatcher(pattern);
  return (name, withHidden) => (withHidden || isHidden(pattern) || !isHidden(name)) && matches(name);
}

/** The folder where a dialog starts: the one that was asked for if it exists, or else the working one. */
export function startingFolder(wanted: unknown): string {
  const path = resolvePath('.', textOf(wanted));
  return passesTest('d', path) ? path : resolvePath('.', '');
}

/** Adds `extension`, which may lack its dot, to a path whose name has none. */
export function withExtension(path: string, extension: string): string {
  const [, name] = splitPath(path);
  return !extension || name.includes('.') ? path : path + extension.replace(/^\.?/, '.');
}
