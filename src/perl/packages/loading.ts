// `use`, `require` and `do`, where they happen while the program runs.
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { callingFile, originOf } from '../../values/user-frames.js';
import { perlSearchPath } from '../bridge/inquiry.js';
import { declare, declarations, declaredModules, type Sub } from '../declarations.js';
import { die } from '../language/errors.js';
import { place } from '../language/references.js';
import { inScalar } from '../language/results.js';
import { looksLikeNumber, num, type Scalar, str, truth } from '../language/scalars.js';
import { ENV, noteFailure } from '../language/special.js';
import { fromSystem } from '../language/text-mode.js';
import { importing } from './caller.js';
import { globOf, subOf } from './globs.js';
import { inherit, madeClasses } from './inheritance.js';
import { callMethod, can, objectHooks, versionOf } from './methods.js';
import { arrayNamed, hashNamed, stashOf } from './stash.js';

/**
 * `@INC`
 *
 * @category Packages
 */
export const searchPath: Scalar[] = arrayNamed('main::INC');
searchPath.push(...(process.env.PERL5LIB?.split(delimiter).filter(Boolean) ?? []));

/** The folders of `@INC` that belong to the installed Perl. The modules there stay in Perl. */
export const installedFolders = new Set<Scalar>();

/**
 * Ends `@INC` with the installed Perl's own folders, for a program that looks through it.
 *
 * @category Packages
 */
export function completeSearchPath(): void {
  if (installedFolders.size) return;
  for (const folder of perlSearchPath().map(fromSystem)) {
    if (searchPath.includes(folder)) continue;
    searchPath.push(folder);
    installedFolders.add(folder);
  }
}

/**
 * `%INC`
 *
 * @category Packages
 */
export const loadedFiles = hashNamed('main::INC');

/** What runs a file, and where that was found. */
export interface Found {
  path: string;
  /** @param owner The package that asks for it, which it starts in. */
  run(owner?: string): Scalar;
}

/** The ways to find a file that the output does not have, to be tried in turn. */
export const finders: Record<'toolkit' | 'source' | 'perl', (file: string) => Found | undefined> = {
  toolkit: () => undefined,
  source: () => undefined,
  perl: () => undefined,
};

const converted = new Map<string, Found>();

/**
 * Says that a file has been converted, so that `require` finds it.
 *
 * @param run Its statements, if they are to run when it is required. Without it, it counts as loaded.
 * @category Packages
 */
export function defineFile(file: string, run?: () => Scalar, ...otherNames: string[]): void {
  // Modules find their data from `%INC`, so it leads to the folder of the file that calls.
  const caller = callingFile();
  const path = caller ? join(fromSystem(resolve(dirname(caller))), basename(file)) : file;
  if (run) for (const name of [file, ...otherNames]) converted.set(name, { path, run });
  else loadedFiles[file] = path;
}

export function fileOfModule(module: string): string {
  return `${module.replaceAll('::', '/')}.pm`;
}

/** The module that a name after `use Tk::widgets` stands for. It may be written as a path. */
export function widgetModule(name: string): string {
  return `Tk::${name.replaceAll('/', '::')}`;
}

export function moduleOfFile(file: string): string | undefined {
  return /^[\w/]+\.pm$/.test(file) ? file.slice(0, -3).replaceAll('/', '::') : undefined;
}

export function findFile(file: string): Found | undefined {
  // A path that is worked out ends with the name that the converter knew the file by.
  const own =
    converted.get(file) ??
    [...converted].find(([name]) => file.endsWith(`/${name}`) && /^[./]/.test(file))?.[1];
  if (own) return own;
  if (declaredModules.has(moduleOfFile(file) ?? '')) return { path: file, run: () => 1 };
  return finders.toolkit(file) ?? finders.source(file) ?? finders.perl(file);
}

const hasRun = new Set<Found['run']>();

/**
 * `require`, of a file such as `Foo/Bar.pm`, or of a version of Perl.
 *
 * @param owner The package that a file which has not been converted yet starts in.
 * @category Packages
 */
export function requireFile(name: Scalar, owner?: string): Scalar {
  const file = str(name);
  if (typeof name === 'number' || looksLikeNumber(name))
    return num(name) <= 5.036 || die(`Perl v${file} required`);
  if (loadedFiles[file] !== undefined) return 1;
  if (file in loadedFiles) die(`Attempt to reload ${file} aborted.\nCompilation failed in require`);
  const found = findFile(file);
  if (!found) {
    const module = moduleOfFile(file);
    noteFailure('ENOENT');
    die(
      `Can't locate ${file} in @INC${module ? ` (you may need to install the ${module} module)` : ''} (@INC contains: ${searchPath.join(' ')})`,
    );
  }
  loadedFiles[file] = found.path;
  if (hasRun.has(found.run)) return 1;
  hasRun.add(found.run);
  try {
    return inScalar(found.run(owner)) ?? 1;
  } catch (error) {
    loadedFiles[file] = undefined;
    throw error;
  }
}

/** What a plain `use` of a standard module imports, and what each of its tags does. */
export function declaredExports(module: string, tag = 'DEFAULT'): string[] {
  const names = [...declarations.values()].flatMap(({ name, isExported, tags }) => {
    const isOwn = name.startsWith(`${module}::`) && !name.includes('::', module.length + 2);
    const isWanted = tag === 'DEFAULT' ? isExported : tags?.includes(tag) || /^all$/i.test(tag);
    return isOwn && isWanted ? name.slice(module.length + 2) : [];
  });
  return tag === 'DEFAULT' ? [...names, ...(declaredModules.get(module)?.variables ?? [])] : names;
}

/** The names that the arguments of `use` ask Exporter for. */
export function askedNames(asked: readonly string[], tagged: (tag: string) => readonly string[]): string[] {
  const names = new Set<string>();
  for (const word of !asked.length || asked[0][0] === '!' ? [':DEFAULT', ...asked] : asked) {
    const bare = word.replace(/^!/, '');
    for (const name of bare[0] === ':' ? tagged(bare.slice(1)) : /^\d/.test(bare) ? [] : [bare])
      names[word[0] === '!' ? 'delete' : 'add'](name.replace(/^&/, ''));
  }
  return [...names];
}

const SLOTS: Record<string, string> = { $: 'SCALAR', '@': 'ARRAY', '%': 'HASH', '*': 'GLOB' };

/**
 * `Exporter::export`: gives the package `into` the names that it asks `module` for.
 *
 * @category Packages
 */
export function exportNames(module: Scalar, into: Scalar, ...asked: Scalar[]): void {
  const from = stashOf(str(module));
  const tagged = (tag: string): string[] => [
    ...declaredExports(from.name, tag),
    ...(tag === 'DEFAULT' ? from.array('EXPORT') : (from.hash('EXPORT_TAGS')[tag] ?? [])),
  ];
  for (const name of askedNames(asked.map(str), tagged)) {
    const [, sigil, bare] = /^([$@%*]?)(.*)/s.exec(name)!;
    const full = `${from.name}::${bare}`;
    globOf(bare, str(into)).assign(sigil ? globOf(full).slot(SLOTS[sigil], true) : subOf(full));
  }
}
declare('Exporter::export', exportNames);

/**
 * `Exporter::import`, which exports to the package whose `use` is under way.
 *
 * @category Packages
 */
export function exporterImport(module: Scalar, ...asked: Scalar[]): void {
  exportNames(module, importing.into ?? 'main', ...asked);
}
declare('Exporter::import', exporterImport);

/**
 * `Exporter::export_to_level`
 *
 * @category Packages
 */
export function exportToLevel(module: Scalar, _level: Scalar, _class: Scalar, ...asked: Scalar[]): void {
  exporterImport(module, ...asked);
}
declare('Exporter::export_to_level', exportToLevel);

/**
 * Calls the `import` of a module that is loaded, on behalf of the package `into`.
 *
 * @category Packages
 */
export function importInto(into: string, module: string, ...args: Scalar[]): void {
  const outer = importing.into;
  const declared = declaredModules.get(module);
  const standard: Sub = declared?.configure ?? ((...asked) => exportNames(module, into, ...asked));
  importing.into = into;
  try {
    if (declared || (!can(module, 'import') && !objectHooks.foreignMethod(module, 'import')))
      standard(...args);
    else callMethod(module, 'import', ...args);
  } finally {
    importing.into = outer;
  }
}

/**
 * `use`, in the package `into`.
 *
 * @param args Without them, nothing is imported, as in `use Module ()`.
 * @category Packages
 */
export function useModule(into: string, module: string, args?: Scalar[], version?: Scalar): Scalar {
  const result = requireFile(fileOfModule(module), into);
  if (version && stashOf(module).scalars.VERSION !== undefined) versionOf(module, version);
  return args ? importInto(into, module, ...args) : result;
}

/**
 * `use Tk::widgets`, in the package `into`.
 *
 * @category Packages
 */
export function useWidgets(into: string, ...names: Scalar[]): void {
  for (const name of names) useModule(into, widgetModule(str(name)), []);
}

/**
 * `use Env`: makes these variables of the environment, or else all of them, scalars of the package `into`.
 *
 * @category Packages
 */
export function importEnvironment(into: string, ...names: Scalar[]): void {
  for (const name of names.length ? names.map((each) => str(each).replace('$', '')) : Object.keys(ENV))
    globOf(name, into).assign(
      place(
        () => ENV[name],
        (value) => (value === undefined ? delete ENV[name] : (ENV[name] = value)),
      ),
    );
}

/**
 * `use if`, in the package `into`.
 *
 * @category Packages
 */
export function useIf(into: string, ...[condition, module, ...args]: Scalar[]): void {
  if (truth(condition)) useModule(into, str(module), args);
}

/**
 * `use parent` and `use base`, where the base classes are found while the program runs.
 *
 * @category Packages
 */
export function useParents(heir: string, ...given: Scalar[]): void {
  const parents = given.map(str).filter((name) => name !== '-norequire');
  const isKnown = (name: string): boolean => {
    const { type, subs, arrays } = stashOf(name);
    return (
      subs.size > 0 ||
      Boolean(arrays.get('ISA')?.length) ||
      Boolean(type && !(madeClasses.has(type) && findFile(fileOfModule(name))))
    );
  };
  for (const name of parents)
    if (parents.length === given.length && !isKnown(name)) requireFile(fileOfModule(name));
  inherit(heir, ...parents);
}

/**
 * `__FILE__`, given `import.meta.url`.
 *
 * @category Packages
 */
export function ownFile(url: string): string {
  return fromSystem(originOf(url));
}
