// Where the library's own files are at run time.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

/** This code runs from `dist/host/`, or joined from `dist/node/`. Both lie equally deep. */
const ROOT = new URL('../../', import.meta.url);

/** @param path From the package's root. The build copies a data file `src/a/b.txt` to `dist/a/b.txt`. */
export function packageFile(path: string): URL {
  return new URL(path, ROOT);
}

/** The script that the build makes of `<name>.worker.ts`, wherever that lies in `src/`. */
export function workerEntry(name: string): URL {
  const entry = packageFile(`dist/node/${name}.worker.cjs`);
  if (existsSync(entry)) return entry;
  throw new Error(
    `perltk-ts cannot find its file ${name}.worker.cjs. If a bundler made this program, have it leave perltk-ts external, or use perltk build.`,
  );
}

/** What `<name>.tool.ts` exports. The build joins it with the packages that it imports, which are not installed. */
export function loadTool<Exports>(name: string): Exports {
  return createRequire(ROOT)(`./dist/node/tools/${name}.cjs`) as Exports;
}

/** What the addresses of the library's own code start with, if they can be told from the program's. */
export const libraryAddress: string | undefined = packageFile('dist/').href;
