// `eval` of a string, and files that are converted only when they are loaded.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { perlSearchPath } from '../bridge/inquiry.js';
import { attempt, die } from '../language/errors.js';
import { place } from '../language/references.js';
import { type Context, inScalar, nothing } from '../language/results.js';
import { type Scalar, str } from '../language/scalars.js';
import { noteFailure, special } from '../language/special.js';
import { toSystem } from '../language/text-mode.js';
import { LEFT_OUT_OF_TOOLKIT, natureOf } from '../toolkit/tk-modules.js';
import { finders, findFile, installedFolders, loadedFiles, moduleOfFile, searchPath } from './loading.js';
import { stashOf } from './stash.js';

/**
 * What the text of an `eval` can see of the code around it.
 *
 * @category Packages
 */
export interface EvalScope {
  /** The default is `main`. */
  package?: string;
  /** `vars`, `refs` or both. */
  strict?: string;
  /** Those of `use feature`, apart by spaces. */
  features?: string;
  /**
   * By their names in Perl. Each is a function that gives a `Tk.Ref`, an array or a hash; or the two functions that
   * read and write a scalar; or the full name of a package variable.
   */
  variables?: Record<string, Scalar>;
}

export interface Fragment {
  name: string;
  /** The text of an `eval`, or the bytes of a file. */
  text: string | Uint8Array;
  scope: EvalScope;
  /** The subs of its package, with their prototypes. */
  constants: [name: string, prototype: string | undefined][];
  isKnownVariable(sigil: string, name: string): boolean;
}

export type Compiled = (reach: (name: string) => Scalar, context: Context) => Scalar;

let compile: ((fragment: Fragment) => Compiled) | undefined;

/**
 * Loads the converter, which {@link evaluate} and {@link doFile} need.
 *
 * @category Packages
 */
export async function loadConverter(): Promise<void> {
  compile ??= (await import('../../port/fragments.js')).compileFragment;
}

const declared = new Set<string>();

/**
 * `use vars`: lets the text of an `eval` name these variables of a package under `strict`.
 *
 * @param names With their sigils, apart by spaces.
 * @category Packages
 */
export function declareVariables(owner: string, names: string): void {
  for (const name of names.split(' ')) declared.add(`${owner} ${name}`);
}

function compiled(name: string, text: Fragment['text'], scope: EvalScope): Compiled {
  const stash = stashOf(scope.package ?? 'main');
  const holders: Record<string, (key: string) => boolean> = {
    $: (key) => key in stash.scalars,
    '@': (key) => stash.arrays.has(key),
    '%': (key) => stash.hashes.has(key),
  };
  const constants = [...stash.subs.keys()].map((key): [string, string | undefined] => [
    key,
    stash.prototypes.get(key),
  ]);
  if (!compile) die('Perl cannot be converted here until loadConverter() has been awaited');
  return compile({
    name,
    text,
    scope,
    constants,
    isKnownVariable: (sigil, key) => declared.has(`${stash.name} ${sigil}${key}`) || holders[sigil](key),
  });
}

const MOST_KEPT = 200;
const kept = new Map<string, Compiled>();
let count = 0;

function inContext(context: Context, run: () => Scalar): Scalar {
  return context === 'list' ? attempt(run, nothing) : attempt(() => inScalar(run()));
}

/**
 * `eval STRING`. A failure is in `special.evalError`. In list context the result is marked: see {@link inList}.
 *
 * @category Packages
 */
export function evaluate(text: Scalar, scope: EvalScope = {}, context: Context = 'scalar'): Scalar {
  const { variables = {}, ...settings } = scope;
  const key = JSON.stringify([str(text), settings, Object.keys(variables)]);
  const reach = (name: string): Scalar =>
    Array.isArray(variables[name]) ? place(variables[name][0], variables[name][1]) : variables[name]();
  count++;
  return inContext(context, () => {
    if (kept.size > MOST_KEPT) kept.clear();
    if (!kept.has(key)) kept.set(key, compiled(`(eval ${count})`, str(text), scope));
    return kept.get(key)!(reach, context);
  });
}

function sourceOf(file: string): string | undefined {
  const name = toSystem(file);
  const paths =
    isAbsolute(name) || /^\.\.?[/\\]/.test(name)
      ? [name]
      : searchPath.flatMap((folder) => (installedFolders.has(folder) ? [] : join(toSystem(folder), name)));
  return paths.find((path) => !path.includes('\0') && existsSync(path) && statSync(path).isFile());
}

function runSource(path: string, context: Context, owner?: string): Scalar {
  return compiled(path, readFileSync(path), { package: owner })(() => undefined, context);
}

finders.source = (file) => {
  if (!compile) return undefined;
  const module = moduleOfFile(file) ?? '';
  const own = sourceOf(file);
  const mayBeInstalled = !own && module && !LEFT_OUT_OF_TOOLKIT.test(module);
  const path = mayBeInstalled
    ? perlSearchPath()
        .map((folder) => join(folder, file))
        .find(existsSync)
    : own;
  if (!path) return undefined;
  const { needsPerl, isOfWidgets } = natureOf(module, readFileSync(path, 'latin1'));
  if (needsPerl || !(own ?? isOfWidgets)) return undefined;
  return { path, run: (owner) => inScalar(runSource(path, 'scalar', owner)) };
};

/**
 * `do FILE`. A failure is in `special.evalError`, or in `special.osError` if there is no such file.
 *
 * @param owner The package that the file starts in.
 * @category Packages
 */
export function doFile(name: Scalar, context: Context = 'scalar', owner?: string): Scalar {
  // A file of settings may have changed since the port.
  const path = sourceOf(str(name));
  const found = path ? { path, run: () => runSource(path, context, owner) } : findFile(str(name));
  if (found) return inContext(context, () => ((loadedFiles[str(name)] = found.path), found.run()));
  special.evalError = '';
  return void noteFailure('ENOENT');
}
