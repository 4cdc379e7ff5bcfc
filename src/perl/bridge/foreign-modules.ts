// How a program reaches a module that stays in Perl.
import { existsSync } from 'node:fs';
import { declarations, declaredModules, type Sub } from '../declarations.js';
import { systemPath } from '../io/system-path.js';
import { caught, die } from '../language/errors.js';
import { nothing } from '../language/results.js';
import { isClass, isReference, packageOf, type Scalar, str } from '../language/scalars.js';
import { noteFailure } from '../language/special.js';
import { importing } from '../packages/caller.js';
import { globOf } from '../packages/globs.js';
import { classNamed, lineage } from '../packages/inheritance.js';
import { fileOfModule, finders, loadedFiles, moduleOfFile, searchPath } from '../packages/loading.js';
import { findMethod, objectHooks, stashFor } from '../packages/methods.js';
import { qualified, scalarsOf, stashOf, table } from '../packages/stash.js';
import { Live } from './bridge-messages.js';
import { ask, callPerl, isStarted, learnt, start } from './conversation.js';
import { noPerlMessage, perlSearchPath } from './inquiry.js';
import {
  inheritsFromPerl,
  isBuiltInPerl,
  isMirrored,
  isPerlPackage,
  isRunTimes,
  notePerlPackages,
} from './mirrors.js';
import { remoteOf } from './proxies.js';

const loaded = new Set<string>();

function load(module: string): void {
  if (loaded.has(module)) return;
  const file = fileOfModule(module);
  if (!start()) {
    noteFailure('ENOENT');
    die(`Can't locate ${file}, which needs Perl. ${noPerlMessage()}`);
  }
  const [path, version] = ask('load', file, module);
  loaded.add(module);
  notePerlPackages([module]);
  loadedFiles[file] ??= path;
  if (version !== undefined) scalarsOf(module).VERSION ??= version;
}

/**
 * `use`, for a module that stays in Perl. Each property of the result is a class method.
 *
 * @example
 * ```ts
 * const DBI = perlModule('DBI');
 * const database = DBI.connect('dbi:SQLite:dbname=tools.db');
 * ```
 * @param args For its `import`, whose names {@link perlFunction} finds. Without them, that is not called.
 * @param into The package that gets those names, and that calls the class methods.
 * @category Modules in Perl
 */
export function perlModule(module: string, args?: readonly Scalar[], into = 'main'): Scalar {
  load(module);
  if (args) ask('import', into, module, args);
  return new Proxy(classNamed(module), {
    get(type, key): Scalar {
      if (typeof key === 'symbol' || /^(prototype|packageName|then)$/.test(key)) return type[key];
      return (...rest: Scalar[]) => callPerl(key, [module, ...rest], into);
    },
  });
}

/**
 * A function that stays in Perl, by its full name or by one that a {@link perlModule} has imported.
 *
 * @category Modules in Perl
 */
export function perlFunction(name: string): Sub {
  const full = qualified(name).join('::');
  return (...args) => callPerl(learnt('sub', full)[0] ?? ask('sub', full, true)[0], args);
}

/**
 * A variable that stays in Perl, such as `'$DBI::errstr'`: a `Tk.Ref`, an array or a hash that reads and
 * writes through.
 *
 * @category Modules in Perl
 */
export function perlVariable(name: string): Scalar {
  return learnt('variable', name[0], qualified(name.slice(1)).join('::'))[0];
}

/** Leaves a job to a function of a standard module, in scalar context. */
export function callInPerl(name: string, ...args: Scalar[]): Scalar {
  load(qualified(name)[0]);
  return ask('call', learnt('sub', name)[0], 'scalar', args)[0];
}

/** Calls a module's `import` in the same package there, and gives the package here what that one got. */
function importFrom(invocant: Scalar, ...args: Scalar[]): Scalar {
  const into = importing.into ?? 'main';
  const imports = ask('import', into, invocant, args, true);
  for (const [name, thing, isNew] of imports) {
    const isTaken = typeof thing === 'function' && stashOf(into).subs.has(name);
    if (isNew || !isTaken) globOf(name, into).assign(thing);
  }
  return nothing;
}

const withFunctions = new Map<string, boolean>();

/** Whether a module has functions of ours, and so leaves the others to Perl. */
function isPartlyOurs(module: string): boolean {
  if (!withFunctions.has(module)) {
    const isOwn = (name: string): boolean => name.slice(0, name.lastIndexOf('::')) === module;
    withFunctions.set(module, !isRunTimes(module) && [...declarations.keys()].some(isOwn));
  }
  return withFunctions.get(module)!;
}

table.foreignSub = (owner, name) => {
  if (/^(import|unimport|DESTROY)$/.test(name)) return undefined;
  if (isPartlyOurs(owner)) {
    if (name === 'AUTOLOAD') return undefined;
    try {
      load(owner);
    } catch (error) {
      return () => die(`&${owner}::${name} is left to Perl. ${str(caught(error))}`);
    }
  } else if (!isPerlPackage(owner)) return undefined;
  const [sub] = learnt('sub', `${owner}::${name}`);
  return sub && name === 'AUTOLOAD' ? (...args) => perlFunction(scalarsOf(owner).AUTOLOAD)(...args) : sub;
};

function methodNamed(name: string): Sub {
  return (...args) => callPerl(name, args);
}

/** `isa` and `can` for a class of ours, some of whose ancestors only Perl knows. */
function askingPerlToo(name: string): Sub {
  return (invocant, asked) => {
    const own = name === 'can' && findMethod(lineage(stashFor(invocant)!), str(asked));
    return own || (asked === 'DESTROY' ? '' : perlFunction(`UNIVERSAL::${name}`)(invocant, asked));
  };
}

/** A module such as Class::Struct makes a class without loading any file, so Perl has not told of it. */
function wasMadeInPerl(owner: string, method: string): boolean {
  if (
    isPerlPackage(owner) ||
    isRunTimes(owner) ||
    declaredModules.has(owner) ||
    /^(isa|can|DOES|VERSION|import|unimport)$/.test(method)
  )
    return false;
  const { type, subs, arrays } = stashOf(owner);
  return !type && !subs.size && !arrays.has('ISA') && Boolean(ask('can', owner, method)[0]);
}

objectHooks.foreignMethod = (invocant, name) => {
  if (!isStarted() || name.includes('::')) return undefined;
  const remote = remoteOf(invocant);
  const isQuestion = name === 'isa' || name === 'can';
  if (remote && !isMirrored(remote.className ?? '')) {
    // Perl destroys its own objects, once we have let go of them.
    if (name === 'DESTROY') return () => nothing;
    return remote.className || (remote.kind === 'GLOB' && !isQuestion) ? methodNamed(name) : undefined;
  }
  const owner = isClass(invocant) ? packageOf(invocant) : isReference(invocant) ? '' : str(invocant);
  if (owner && wasMadeInPerl(owner, name)) notePerlPackages([owner]);
  if (!isPerlPackage(owner) || isPartlyOurs(owner)) {
    const stash = isQuestion && (owner ? table.stashes.get(owner) : stashFor(invocant));
    return stash && inheritsFromPerl(stash) ? askingPerlToo(name) : undefined;
  }
  if (name === 'import') return importFrom;
  if (name === 'DESTROY') return () => nothing;
  const has = isQuestion || learnt('can', owner, name)[0] || learnt('can', owner, 'AUTOLOAD')[0];
  return has ? methodNamed(`${owner}::${name}`) : undefined;
};

objectHooks.foreignSuper = (owner, name) =>
  isBuiltInPerl(owner) ? methodNamed(`${owner}::SUPER::${name}`) : undefined;

// What a tied variable holds is shared, not copied, so that `$tied{a}{b} = 1` lasts.
objectHooks.foreignTie = (object) => {
  const remote = remoteOf(object);
  if (!remote || isMirrored(remote.className ?? '')) return undefined;
  return (method, ...args) =>
    ask('call', method, 'scalar', [object, ...args.map((arg) => new Live(arg))], true)[0];
};

finders.perl = (file) => {
  const module = moduleOfFile(file);
  if (!module || /^Tk(::|$)/.test(module) || !perlSearchPath().length) return undefined;
  const path = [...searchPath, ...perlSearchPath()]
    .map((folder) => `${str(folder)}/${file}`)
    .find((each) => existsSync(systemPath(each)));
  return path === undefined ? undefined : { path, run: () => load(module) };
};
