// What the modules that walk a tree of folders share.
import { opendirSync } from 'node:fs';
import { programPath, systemPath } from '../io/system-path.js';
import { trySystem } from '../language/special.js';

/** The names in a folder but for `.` and `..`, in the order of the file system. */
export function namesIn(folder: string): string[] | undefined {
  return trySystem(() => {
    const listing = opendirSync(systemPath(folder), { encoding: 'latin1' });
    const names: string[] = [];
    for (let entry; (entry = listing.readSync());) names.push(programPath(Buffer.from(entry.name, 'latin1')));
    listing.closeSync();
    return names;
  });
}

export function inFolder(folder: string, name: string): string {
  return folder === '/' ? `/${name}` : `${folder}/${name}`;
}
