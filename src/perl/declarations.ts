// A function of Perl or of a standard module is declared once, beside its code. The parser, the analysis, the
// printer and the table of packages all read that declaration.
import type { Scalar } from './language/scalars.js';
import type { Kind } from './value-kinds.js';

/**
 * A Perl sub: a function of any values.
 *
 * @category Packages
 */
export type Sub = (...args: Scalar[]) => Scalar;

export interface Facts {
  /**
   * Its Perl prototype. Perl's own functions have theirs already, and for others the default is `@`.
   *
   * | letter | the function is given |
   * | --- | --- |
   * | `$`, `_` | one value; `_` is `$_` if the call leaves it out |
   * | `@` | the rest, as separate arguments |
   * | `&` | a function, which finds `$_` in `special.topic` |
   * | `\@`, `\%`, `+` | the array or the hash itself |
   * | `\$` | a `Tk.Ref` to the variable, for the function to write |
   * | `*` | a `FileHandle` for a bareword, or else any value, which `handle` turns into one |
   * | `\*` | the same, but an undefined variable is first given a new handle |
   */
  takes?: string;
  /** Of its result, or of each item if that is a list. The default is anything. */
  gives?: Kind;
  /** It returns a list, as an array. This is what a call in scalar context comes to, or calls. */
  inScalar?: 'count' | 'first' | 'last' | Sub;
  /** It returns what `results` makes, and may ask `wantarray`. */
  isMarked?: boolean;
  /** Its result is `undefined` where Perl's is an empty list. */
  mayBeEmpty?: boolean;
  /** A plain `use` of its module imports it. */
  isExported?: boolean;
  /** The export tags that have it, without their colons. */
  tags?: readonly string[];
  /** To call it twice, or not at all, does no harm. */
  isPure?: boolean;
  /** It uses its first so many arguments only as numbers, or only as text. */
  wants?: 'numbers' | 'text';
  /** How the output spells it, if it is JavaScript's own. The arguments are converted as `wants` says. */
  spelled?: string;
}

export interface Declaration extends Facts {
  /** With its package; that of Perl's own functions is `CORE`. */
  readonly name: string;
  /** A function that `perltk-ts/perl` exports, or a method of `FileHandle`, whose handle then comes first. */
  readonly sub?: Sub;
  /** Of a constant. */
  readonly value?: number | string;
}

export interface ClassFacts {
  /** The methods that return what `results` makes. */
  lists?: readonly string[];
  /** The methods that write to their arguments, which they get from `argumentList`. */
  writers?: readonly string[];
}

export interface ModuleFacts {
  /** Does the work of `use Module LIST`, where that is more than to import names. It is given LIST. */
  configure?: Sub;
  /** The package variables that a plain `use` imports, with their sigils. */
  variables?: readonly string[];
  /** What Perl's own would give for `$Module::VERSION`. */
  version?: string;
}

export const declarations = new Map<string, Declaration>();
export const declaredClasses = new Map<string, ClassFacts & { readonly type: Scalar }>();
export const declaredModules = new Map<string, ModuleFacts>();

/** Says that a module needs no Perl. To declare a function or a class of it says so too. */
export function declareModule(name: string, facts: ModuleFacts = {}): void {
  declaredModules.set(name, { ...declaredModules.get(name), ...facts });
}

function add(given: string, facts: Omit<Declaration, 'name'>): void {
  const name = given.includes('::') ? given : `CORE::${given}`;
  declarations.set(name, { ...facts, name });
  declareModule(name.slice(0, name.lastIndexOf('::')));
}

/** @param names Such as `ucfirst`, `-e` or `POSIX::floor`. Several are apart by spaces. */
export function declare(names: string, sub: Sub, facts: Facts = {}): void {
  for (const name of names.split(' ')) add(name, { ...facts, sub });
}

export function declareConstants(
  module: string,
  values: Record<string, number | string>,
  facts: Pick<Facts, 'isExported' | 'tags'> = {},
): void {
  for (const [name, value] of Object.entries(values))
    add(`${module}::${name}`, { ...facts, takes: '', value });
}

/**
 * Makes a class stand for one or more Perl packages; `ref` answers with the first. Its static methods are the
 * class methods. Without a static `new`, that is the constructor.
 */
export function declareClass(names: string, type: Scalar, facts: ClassFacts = {}): void {
  const all = names.split(' ');
  Object.defineProperty(type, 'packageName', { value: all[0], configurable: true });
  for (const name of all) {
    declaredClasses.set(name, { ...facts, type });
    declareModule(name);
  }
}
