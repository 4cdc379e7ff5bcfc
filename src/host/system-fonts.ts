import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export type ReadRange = (offset: number, length: number) => Uint8Array;

function fontFolders(): string[] {
  const { XDG_DATA_HOME, XDG_DATA_DIRS, WINDIR, LOCALAPPDATA } = process.env;
  const home = homedir();
  if (process.platform === 'win32') {
    const own = join(LOCALAPPDATA ?? join(home, 'AppData/Local'), 'Microsoft/Windows');
    return [own, WINDIR ?? 'C:\\Windows'].map((root) => join(root, 'Fonts'));
  }
  if (process.platform === 'darwin') return [home, '/', '/System'].map((root) => join(root, 'Library/Fonts'));
  const shared = (XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':');
  const roots = [XDG_DATA_HOME || join(home, '.local/share'), ...shared];
  return [join(home, '.fonts'), ...roots.map((root) => join(root, 'fonts'))];
}

function filesBelow(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  } catch {
    return []; // Most machines lack some of the usual folders.
  }
}

export function systemFontFiles(): string[] {
  return fontFolders().flatMap((folder) =>
    filesBelow(folder)
      .filter((file) => /\.(ttf|otf|ttc)$/i.test(file))
      .sort(),
  );
}

/** Lets `inspect` read parts of a file, since the installed fonts can add up to gigabytes. */
export function inspectFile<Result>(path: string, inspect: (read: ReadRange) => Result): Result {
  const file = openSync(path, 'r');
  try {
    return inspect((offset, length) => {
      const bytes = new Uint8Array(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
    });
  } finally {
    closeSync(file);
  }
}
