// What the modules that walk a tree of folders share.
import { FileHandle } from '../../io/handles.js';

/** The names in a folder but for `.` and `..`, if it can be read. */
export function namesIn(folder: string): string[] | undefined {
  const listing = new FileHandle();
  return listing.opendir(folder) ? listing.readdirAll().filter((name) => !/^\.\.?$/.test(name)) : undefined;
}

export function inFolder(folder: string, name: string): string {
  return /^([a-z]:)?\/$/i.test(folder) ? folder + name : `${folder}/${name}`;
}
