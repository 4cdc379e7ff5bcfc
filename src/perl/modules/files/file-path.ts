// File::Path.
import * as fs from 'node:fs';
import { declare, declareModule } from '../../declarations.js';
import { fileTest, groupId, printf, userId } from '../../io/index.js';
import { systemPath } from '../../io/system-path.js';
import { NATURAL, STRING } from '../../value-kinds.js';
import { die, warn } from '../../language/errors.js';
import { hash } from '../../language/hashes.js';
import { type Hash, integer, OVERLOAD, reftype, type Scalar, str } from '../../language/scalars.js';
import { special, succeeds, trySystem } from '../../language/special.js';
import { isTrue } from '../callbacks.js';
import { getcwd } from './cwd.js';
import { dirname } from './file-basename.js';
import { canonpath } from './file-spec.js';
import { inFolder, namesIn } from './folder-listing.js';

declareModule('File::Path', { version: '2.18' });

type Request = [paths: Scalar[], options: Hash];

function endsWithOptions(args: Scalar[]): boolean {
  return reftype(args.at(-1)) === 'HASH' && !args.at(-1)[OVERLOAD];
}

function modernRequest(args: Scalar[]): Request {
  return endsWithOptions(args) ? [args.slice(0, -1), args.at(-1)] : [args, {}];
}

/** The older functions take one path or an array of them, `verbose`, and one more option. */
function olderRequest(args: Scalar[], lastOption: string): Request {
  const [paths, verbose, last] = args;
  return endsWithOptions(args) ? modernRequest(args) : [[paths].flat(), { verbose, [lastOption]: last }];
}

function eitherRequest(args: Scalar[], lastOption: string): Request {
  const isOlder = Array.isArray(args[0]) || /number|boolean/.test(typeof args[1]);
  return isOlder ? olderRequest(args, lastOption) : modernRequest(args);
}

function begin(name: string, options: Hash, known: string): void {
  const unknown = Object.keys(options).filter((key) => !known.split(' ').includes(key));
  if (unknown.length) warn(`Unrecognized option(s) passed to ${name}: ${unknown.sort().join(' ')}`);
  for (const list of [options.error, options.result]) if (list) list.value = [];
}

/** Adds to the `error` option. Returns whether there is one. */
function isNoted(options: Hash, path: string, message: string): boolean {
  return Boolean(options.error?.value.push(hash({ [path]: message })));
}

/** For `chown`, to which -1 means no change. */
function idOf(given: Scalar, lookUp: (name: Scalar) => Scalar): number {
  if (given === undefined) return -1;
  const id = /^\d+$/.test(str(given)) ? integer(given) : lookUp(given);
  return id ?? (warn(`unable to map ${str(given)} to an id, ownership not changed`), -1);
}

function makeFolder(path: string, options: Hash): string[] {
  if (!path || fileTest.isDirectory(path)) return [];
  const made = dirname(path) === path ? [] : makeFolder(dirname(path), options);
  if (isTrue(options.verbose)) printf('mkdir %s\n', path);
  const create = (): void => {
    fs.mkdirSync(systemPath(path), integer(options.mode ?? options.mask ?? 0o777));
    made.push(path);
    const user = idOf(options.owner ?? options.user ?? options.uid, userId);
    const group = idOf(options.group, groupId);
    if (user >= 0 || group >= 0) fs.chownSync(systemPath(path), user, group);
    if (options.chmod !== undefined) fs.chmodSync(systemPath(path), integer(options.chmod));
  };
  if (succeeds(create)) return made;
  const { osError } = special;
  if (fileTest.isDirectory(path)) return made;
  special.osError = osError;
  return isNoted(options, path, str(osError)) ? made : die(`mkdir ${path}: ${str(osError)}`);
}

function make([paths, options]: Request): string[] {
  begin('mkpath() or make_path()', options, 'chmod error group mask mode owner uid user verbose');
  return paths.flatMap((path) => makeFolder(str(path), options));
}

/**
 * `File::Path::make_path`: makes folders with all that lead to them, and returns those that are new.
 *
 * @category Files
 */
export function makePaths(...pathsAndOptions: Scalar[]): string[] {
  return make(modernRequest(pathsAndOptions));
}
declare('File::Path::make_path', makePaths, { gives: STRING, inScalar: 'count' });

/**
 * `File::Path::mkpath`: {@link makePaths}, which also takes its arguments in the older way.
 *
 * @category Files
 */
export function mkpath(...args: Scalar[]): string[] {
  return make(olderRequest(args, 'mode'));
}
declare('File::Path::mkpath', mkpath, { gives: STRING, inScalar: 'count', isExported: true });

/**
 * {@link makePaths} or {@link mkpath} in scalar context: how many folders are new.
 *
 * @category Files
 */
export function makePath(...args: Scalar[]): number {
  return make(eitherRequest(args, 'mode')).length;
}

/** @param shown What `verbose` and `result` call it. */
function removeEntry(path: string, shown: string, options: Hash, keeps = false): number {
  const stats = trySystem(() => fs.lstatSync(systemPath(path)));
  if (!stats) return 0;
  const isFolder = stats.isDirectory();
  const isSafe = isTrue(options.safe);
  if (isFolder && !isSafe && ~stats.mode & 0o700)
    succeeds(() => fs.chmodSync(systemPath(path), stats.mode | 0o700));
  const inside = isFolder ? (namesIn(path) ?? []) : [];
  const count = inside.reduce((all, name) => all + removeEntry(inFolder(path, name), name, options), 0);
  if (keeps && isFolder) return count;
  const isSkipped = isSafe && !stats.isSymbolicLink() && !fileTest.isWritable(path);
  if (isTrue(options.verbose))
    printf(
      '%s %s\n',
      isSkipped ? 'skipped' : isFolder ? 'rmdir' : 'unlink',
      isSkipped || isFolder ? shown : canonpath(path),
    );
  if (isSkipped) return count;
  if (succeeds(() => (isFolder ? fs.rmdirSync : fs.unlinkSync)(systemPath(path)))) {
    options.result?.value.push(shown);
    return count + 1;
  }
  const [failure, reason] = [
    isFolder ? 'cannot remove directory' : 'cannot unlink file',
    str(special.osError),
  ];
  if (!isNoted(options, path, `${failure}: ${reason}`)) warn(`${failure} for ${path}: ${reason}`);
  return count;
}

function remove([paths, options]: Request): number {
  begin('remove_tree()', options, 'error keep_root result safe verbose');
  const roots = paths.map((path) => str(path).replace(/(?<=.)\/+$/s, ''));
  const workingFolder = `${getcwd()}/`;
  const holder = roots.find((root) => root && workingFolder.startsWith(`${root}/`));
  if (holder === undefined)
    return roots.reduce((all, root) => all + removeEntry(root, root, options, isTrue(options.keep_root)), 0);
  const failure = `cannot remove path when cwd is ${getcwd()}`;
  if (!isNoted(options, holder, failure)) warn(`${failure} for ${holder}: `);
  return 0;
}

/**
 * `File::Path::remove_tree`. Returns how many files and folders went.
 *
 * @category Files
 */
export function removeTree(...pathsAndOptions: Scalar[]): number {
  return remove(eitherRequest(pathsAndOptions, 'safe'));
}
declare('File::Path::remove_tree', removeTree, { gives: NATURAL });

/**
 * `File::Path::rmtree`: {@link removeTree}, which takes its arguments in the older way unless the last is a
 * hash.
 *
 * @category Files
 */
export function rmtree(...args: Scalar[]): number {
  return remove(olderRequest(args, 'safe'));
}
declare('File::Path::rmtree', rmtree, { gives: NATURAL, isExported: true });
