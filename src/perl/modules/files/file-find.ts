// File::Find.
import { isAbsolute } from 'node:path';
import { constants } from 'node:fs';
import { declare, declareModule } from '../../declarations.js';
import { chdir, lstat, stat } from '../../io/index.js';
import { die, warn } from '../../language/errors.js';
import { located } from '../../language/location.js';
import { type Hash, integer, reftype, type Scalar, str } from '../../language/scalars.js';
import { special } from '../../language/special.js';
import { callIn, isTrue, withTopic } from '../callbacks.js';
import { absPath, getcwd } from './cwd.js';
import { fileparse } from './file-basename.js';
import { inFolder, namesIn } from './folder-listing.js';
import { variablesOf } from '../package-variables.js';

declareModule('File::Find', { version: '1.40' });
const current = variablesOf('File::Find', { dont_use_nlink: 1 });
const VARIABLES = 'name dir fullname prune topdir topdev topino topmode topnlink'.split(' ');

/** A file, as `$_` and `$File::Find::dir` and `name` have it. */
interface Entry {
  base: string;
  dir: string;
  name: string;
}

function isFolder(fields: Scalar[]): boolean {
  return (fields[2] & constants.S_IFMT) === constants.S_IFDIR;
}

class Walk {
  readonly #start = getcwd();
  readonly #follows: boolean;
  readonly #moves: boolean;
  /** The devices and inodes that have been met, if links are followed. */
  readonly #seen = new Set<string>();
  #place?: string;

  constructor(private readonly options: Hash) {
    this.#follows = isTrue(options.follow) || isTrue(options.follow_fast);
    this.#moves = !isTrue(options.no_chdir);
  }

  #absolute(name: string): string {
    return isAbsolute(name) ? name : inFolder(this.#start, name);
  }

  #moveTo(dir: string): boolean {
    if (!this.#moves || this.#place === dir) return true;
    this.#place = isTrue(chdir(this.#absolute(dir))) ? dir : undefined;
    return this.#place !== undefined;
  }

  #fieldsOf(name: string): Scalar[] {
    const followed = this.#follows ? stat(this.#absolute(name)) : [];
    return followed.length ? followed : lstat(this.#absolute(name));
  }

  /** Returns whether `wanted` has asked not to go inside. */
  #report({ base, dir, name }: Entry): boolean {
    this.#moveTo(dir);
    Object.assign(current, { dir, name, prune: 0 });
    if (this.#follows)
      current.fullname = stat(this.#absolute(name)).length ? absPath(this.#absolute(name)) : undefined;
    // For the file tests on `_`.
    lstat(this.#absolute(name));
    withTopic(this.#moves ? base : name, () => callIn('void', this.options.wanted));
    return isTrue(current.prune);
  }

  #isRepeat({ dir, name, base }: Entry, fields: Scalar[]): boolean {
    if (!this.#follows) return false;
    const { dangling_symlinks: onDangling, follow_skip: skip = 1, follow } = this.options;
    if ((fields[2] & constants.S_IFMT) === constants.S_IFLNK && isTrue(onDangling)) {
      if (typeof onDangling === 'function') callIn('void', onDangling, base, `${dir}/`);
      else warn(`${name} is a dangling symbolic link\n`);
    }
    const key = `${fields[0]} ${fields[1]}`;
    if (this.#seen.size < this.#seen.add(key).size || !(isTrue(follow) || isFolder(fields))) return false;
    if (integer(skip) < (isFolder(fields) ? 2 : 1))
      die(`${absPath(this.#absolute(name))} encountered a second time`);
    return true;
  }

  #hook(name: string, dir: string, args: Scalar[]): Scalar[] {
    if (!this.options[name] || this.#follows) return args;
    this.#moveTo(dir);
    Object.assign(current, { dir, name: dir });
    return withTopic('.', () => callIn('list', this.options[name], ...args));
  }

  #walk(folder: Entry): void {
    const isDeepFirst = isTrue(this.options.bydepth);
    if (!isDeepFirst && this.#report(folder)) return;
    const dir = folder.name;
    const names = this.#moveTo(dir) ? namesIn(this.#absolute(dir)) : undefined;
    if (!names) return void warn(`Can't opendir(${dir}): ${str(special.osError)}\n`, located(''));
    const inner: Entry[] = [];
    for (const base of this.#hook('preprocess', dir, ['.', '..', ...names]).map(str)) {
      if (base === '.' || base === '..') continue;
      const entry = { base, dir, name: inFolder(dir, base) };
      const fields = this.#fieldsOf(entry.name);
      if (this.#isRepeat(entry, fields)) continue;
      if (isFolder(fields)) inner.push(entry);
      else this.#report(entry);
    }
    for (const entry of inner) this.#walk(entry);
    this.#hook('postprocess', dir, []);
    if (isDeepFirst) this.#report(folder);
  }

  from(given: string): void {
    const fields = given ? this.#fieldsOf(given) : [];
    const name = /^[a-z]:\/$/i.test(given) ? given : given.replace(/(?<=.)\/$/s, '');
    if (!fields.length) return void warn(`Can't stat ${name}: ${str(special.osError)}\n`, located(''));
    const [topdev, topino, topmode, topnlink] = fields;
    Object.assign(current, { topdir: name, topdev, topino, topmode, topnlink });
    const [base, dir] = fileparse(name);
    const entry = isFolder(fields) ? { base: '.', dir: name, name } : { base, dir, name: dir + base };
    if (this.#isRepeat(entry, fields)) return;
    if (isFolder(fields)) this.#walk(entry);
    else this.#report(entry);
  }

  end(): void {
    if (this.#moves) chdir(this.#start);
  }
}

function optionsOf(wanted: Scalar): Hash {
  const options = reftype(wanted) === 'HASH' ? wanted : { wanted };
  return typeof options.wanted === 'function' ? options : die('no &wanted subroutine given');
}

/**
 * `File::Find::find`: calls `wanted` in each folder, for each name in it, with that name in `$_`.
 *
 * @param wanted A sub, or a hash of options that has one.
 * @category Files
 */
export function find(wanted?: Scalar, ...tops: Scalar[]): void {
  const walk = new Walk(optionsOf(wanted));
  const outer = Object.fromEntries(VARIABLES.map((name) => [name, current[name]]));
  try {
    for (const top of tops) walk.from(top === undefined ? die('invalid top directory') : str(top));
    walk.end();
  } finally {
    Object.assign(current, outer);
  }
}
declare('File::Find::find', find, { isExported: true });

/**
 * `File::Find::finddepth`: {@link find}, with each folder after what is in it.
 *
 * @category Files
 */
export function finddepth(wanted?: Scalar, ...tops: Scalar[]): void {
  find({ ...optionsOf(wanted), bydepth: 1 }, ...tops);
}
declare('File::Find::finddepth', finddepth, { isExported: true });
