// Where the library's own files are at run time.

/** This code runs from `dist/host/`, or joined from `dist/node/`. Both lie equally deep. */
const ROOT = new URL('../../', import.meta.url);

/** @param path From the package's root. The build copies a data file `src/a/b.txt` to `dist/a/b.txt`. */
export function packageFile(path: string): URL {
  return new URL(path, ROOT);
}

/** The script that the build makes of `<name>.worker.ts`, wherever that lies in `src/`. */
export function workerEntry(name: string): URL {
  return packageFile(`dist/node/${name}.worker.cjs`);
}

/** What the addresses of the library's own code start with, if they can be told from the program's. */
export const libraryAddress: string | undefined = packageFile('dist/').href;
