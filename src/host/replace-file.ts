import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

function copyPermissions(file: number, { mode, uid, gid }: Stats): void {
  try {
    fchownSync(file, uid, gid);
  } catch {
    // Only the superuser may give a file away, and saving matters more.
  }
  fchmodSync(file, mode & 0o7777);
}

/**
 * Writes a file whole or not at all: the bytes go to a new file, which then takes the old one's name and
 * permissions. A symbolic link goes on pointing at it.
 */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return writeFileSync(path, bytes);
  const target = old ? realpathSync(path) : path;
  if (old) accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.saving-${Math.random().toString(36).slice(2)}`);
  const file = openSync(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(file, bytes);
      if (old) copyPermissions(file, old);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
