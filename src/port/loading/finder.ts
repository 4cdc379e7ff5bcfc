// Where a module is: among the program's own files, in the run-time, or only in an installed Perl.
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { declaredModules } from '../../perl/declarations.js';
import { fileOfModule } from '../../perl/packages/loading.js';
import { isToolkitModule, LEFT_OUT_OF_TOOLKIT, natureOf } from '../../perl/toolkit/tk-modules.js';
import { perlSearchPath, readdirSync, readFileSync, realpathSync, statSync } from '../outside.js';

export type Whereabouts =
  | { where: 'own'; path: string; isOffPath?: boolean }
  | { where: 'standard' | 'toolkit' | 'perl' | 'missing'; overloads?: boolean };

export function isFile(path: string): boolean {
  return statSync(path)?.isFile() ?? false;
}

/** A search for a module looks at no more folders than this. */
const MOST_FOLDERS = 300;

function foldersBelow(roots: string[]): string[] {
  const folders = roots.filter((root) => statSync(root)?.isDirectory());
  for (let at = 0; at < folders.length && folders.length < MOST_FOLDERS; at++) {
    try {
      for (const entry of readdirSync(folders[at], { withFileTypes: true }))
        if (!/^(\..*|x?t|inc|blib|node_modules)$/.test(entry.name) && !entry.isFile())
          folders.push(join(folders[at], entry.name));
    } catch {
      // It may be closed to us, or be a link to a file.
    }
  }
  return folders;
}

export class Finder {
  /** The folders of the program's own files, the first to be searched first. */
  readonly folders: string[];
  /** The program adds folders that are known only while it runs. */
  isIncomplete = false;
  #nearby?: string[];

  constructor(
    readonly home: string,
    includes: readonly string[],
  ) {
    const given = [...includes, ...(process.env.PERL5LIB?.split(delimiter).filter(Boolean) ?? [])];
    this.folders = [home, resolve(home, 'lib'), ...given.map((folder) => resolve(folder))];
  }

  /** A relative folder is most often meant from the script's own. */
  add(folders: readonly string[]): void {
    this.folders.unshift(...folders.flatMap((folder) => [resolve(this.home, folder), resolve(folder)]));
  }

  file(name: string): string | undefined {
    return (isAbsolute(name) ? [name] : this.folders.map((folder) => resolve(folder, name))).find(isFile);
  }

  /** The one file near the script that has the module, in a folder that is not known to be searched. */
  #offPath(name: string): string | undefined {
    this.#nearby ??= foldersBelow([this.home, resolve(this.home, '../lib')]);
    const declares = new RegExp(`^\\s*package\\s+${name.replace(/[^\w:]/g, '')}[\\s;{]`, 'm');
    const paths = this.#nearby
      .map((folder) => join(folder, fileOfModule(name)))
      .filter((path) => isFile(path) && declares.test(readFileSync(path, 'latin1')));
    return new Set(paths.map((path) => realpathSync(path))).size === 1 ? paths[0] : undefined;
  }

  module(name: string): Whereabouts {
    if (isToolkitModule(name)) return { where: 'toolkit' };
    if (LEFT_OUT_OF_TOOLKIT.test(name)) return { where: 'missing' };
    if (declaredModules.has(name)) return { where: 'standard' };
    const file = fileOfModule(name);
    const own = this.file(file);
    const path =
      own ??
      perlSearchPath()
        .map((folder) => resolve(folder, file))
        .find(isFile);
    const nearby = !path && this.isIncomplete && this.#offPath(name);
    if (nearby) return { where: 'own', path: nearby, isOffPath: true };
    if (!path) return { where: 'missing' };
    const text = readFileSync(path, 'latin1');
    const { needsPerl, isOfWidgets } = natureOf(name, text);
    const overloads = /^\s*use overload\b[^;]*['"][-+*<=]/m.test(text);
    if (needsPerl) return { where: isOfWidgets ? 'missing' : 'perl', overloads };
    return own || isOfWidgets ? { where: 'own', path } : { where: 'perl', overloads };
  }
}
