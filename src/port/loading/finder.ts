// Where a module is: among the program's own files, in the run-time, or only in an installed Perl.
import { delimiter, isAbsolute, resolve } from 'node:path';
import { declaredModules } from '../../perl/declarations.js';
import { fileOfModule } from '../../perl/packages/loading.js';
import { isToolkitModule, LEFT_OUT_OF_TOOLKIT } from '../../perl/toolkit/tk-modules.js';
import { perlSearchPath, readFileSync, statSync } from '../outside.js';

export type Whereabouts =
  | { where: 'own'; path: string }
  | { where: 'standard' | 'toolkit' | 'perl' | 'missing'; overloads?: boolean };

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const HAS_COMPILED_PART = /^[^#\n]*\b(XSLoader::load|bootstrap)\b|^\s*use\s+(Inline|Filter::)/m;
const MAKES_WIDGETS = /^\s*(use|require)\s+((base|parent)\b.*)?\bTk\b/m;

export class Finder {
  /** The folders of the program's own files, the first to be searched first. */
  readonly folders: string[];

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
    if (!path) return { where: 'missing' };
    const text = readFileSync(path, 'latin1');
    const isOfWidgets = name.startsWith('Tk::') || MAKES_WIDGETS.test(text);
    const overloads = /^\s*use overload\b[^;]*['"][-+*<=]/m.test(text);
    // A widget cannot stay in Perl, since it would be drawn by another toolkit.
    if (HAS_COMPILED_PART.test(text)) return { where: isOfWidgets ? 'missing' : 'perl', overloads };
    return own || isOfWidgets ? { where: 'own', path } : { where: 'perl', overloads };
  }
}
