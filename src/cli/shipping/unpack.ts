// The start of a program that is built for Node. It is bundled with the program, apart from the library.
import { mkdirSync, mkdtempSync, renameSync, rmSync, existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { cacheFolder } from '../../host/cache.js';

/** The library's files, one after another. */
export interface Archive {
  /** Tells it from any other. */
  readonly name: string;
  readonly files: readonly (readonly [path: string, length: number])[];
  /** Compressed, in base64. */
  readonly bytes: string;
}

/** Makes a new folder whose name starts with `prefix`, with the files in it. */
function extract({ files, bytes }: Archive, prefix: string): string {
  const folder = mkdtempSync(prefix);
  try {
    const all = brotliDecompressSync(Buffer.from(bytes, 'base64'));
    let at = 0;
    for (const [path, length] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), all.subarray(at, (at += length)));
    }
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  return folder;
}

function cached(archive: Archive): string | undefined {
  const cache = cacheFolder();
  if (!cache) return undefined;
  const folder = join(cache, `library-${archive.name}`);
  // A cleaner of caches may have taken some of the files.
  const isWhole = (): boolean => archive.files.every(([path]) => existsSync(join(folder, path)));
  if (isWhole()) return folder;
  const fresh = extract(archive, `${folder}-`);
  try {
    // Another start of the program may have been quicker.
    if (isWhole()) return folder;
    rmSync(folder, { recursive: true, force: true });
    renameSync(fresh, folder);
    return folder;
  } finally {
    rmSync(fresh, { recursive: true, force: true });
  }
}

/** Threads, Perl's helpers and Windows' binding have to be real files. Returns the address of their folder. */
export function unpack(archive: Archive): string {
  let folder: string | undefined;
  try {
    folder = cached(archive);
  } catch {
    // The cache is full, or cannot be written.
  }
  if (!folder) {
    const temporary = (folder = extract(archive, join(tmpdir(), 'perltk-ts-')));
    process.on('exit', () => rmSync(temporary, { recursive: true, force: true }));
  }
  return `${pathToFileURL(folder).href}/`;
}
