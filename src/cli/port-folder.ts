// What `perltk port` converts when it is given a folder.
import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { extname, join, relative, resolve, sep } from 'node:path';

/** Tests and what is built are no part of the program. */
const LEFT_OUT = /^(\..*|t|xt|blib|inc|node_modules|Makefile\.PL|Build\.PL)$/;

export interface FolderContents {
  /** The script, or else the first module. */
  first: string;
  /** The modules, each with the name that it is loaded by. */
  others: [path: string, key: string][];
  /** Where the modules are looked for. */
  includes: string[];
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !LEFT_OUT.test(name))
    .flatMap((each) =>
      each.isDirectory() ? filesIn(join(folder, each.name)) : each.isFile() ? join(folder, each.name) : [],
    )
    .sort();
}

function startsAsPerl(path: string): boolean {
  const start = Buffer.alloc(100);
  const file = openSync(path, 'r');
  readSync(file, start);
  closeSync(file);
  return /^.{0,3}#!.*perl/.test(start.toString('latin1'));
}

export function folderContents(folder: string): FolderContents {
  const files = filesIn(folder);
  const modules = files.filter((path) => extname(path) === '.pm');
  const marked = files.filter((path) => /^(\.pl)?$/i.test(extname(path)) && startsAsPerl(path));
  const scripts = marked.length ? marked : files.filter((path) => /\.pl$/i.test(path));
  if (scripts.length > 1)
    throw new Error(`"${folder}" has several scripts; port one of them:\n  ${scripts.join('\n  ')}`);
  const [first] = [...scripts, ...modules];
  if (!first) throw new Error(`"${folder}" has no Perl script and no module`);
  const keyOf = (path: string): string =>
    relative(folder, path)
      .replaceAll(sep, '/')
      .replace(/^(.*\/)?lib\//, '');
  const rootOf = (path: string): string => resolve(path.slice(0, -keyOf(path).length));
  return {
    first,
    others: modules.filter((path) => path !== first).map((path) => [resolve(path), keyOf(path)]),
    includes: [...new Set(modules.map(rootOf))],
  };
}
