// File::Spec and File::Spec::Functions.
import { isWindows } from '../../../host/process.js';
import { declare, declareClass, declareConstants, declareModule, type Facts } from '../../declarations.js';
import { fileTest } from '../../io/index.js';
import { BOOLEAN, STRING } from '../../value-kinds.js';
import { results } from '../../language/results.js';
import { type Scalar, str } from '../../language/scalars.js';
import * as unix from './unix-paths.js';
import * as windows from './windows-paths.js';

const paths: typeof unix = isWindows ? windows : unix;

for (const name of ['', '::Unix', '::Functions']) declareModule(`File::Spec${name}`, { version: '3.84' });

/**
 * `File::Spec->canonpath`: a path without needless slashes and dots.
 *
 * @category Files
 */
export function canonpath(path?: Scalar): string {
  return paths.canonpath(path);
}

/**
 * `File::Spec->catdir`
 *
 * @category Files
 */
export function catdir(...folders: Scalar[]): string {
  return paths.catdir(...folders);
}

/**
 * `File::Spec->catfile`
 *
 * @category Files
 */
export function catfile(...parts: Scalar[]): string {
  return paths.catfile(...parts);
}

/**
 * `File::Spec->catpath`. Only Windows has volumes.
 *
 * @category Files
 */
export function catpath(...parts: Scalar[]): string {
  return paths.catpath(...parts);
}

/**
 * `File::Spec->splitpath`: the volume, the folder and the file's name.
 *
 * @category Files
 */
export function splitpath(path?: Scalar, hasNoFile?: Scalar): string[] {
  return paths.splitpath(path, hasNoFile);
}

/**
 * `File::Spec->splitdir`
 *
 * @category Files
 */
export function splitdir(folder?: Scalar): string[] {
  return paths.splitdir(folder);
}

/**
 * `File::Spec->file_name_is_absolute`
 *
 * @category Files
 */
export function fileNameIsAbsolute(path?: Scalar): boolean {
  return paths.absoluteness(path) > 0;
}

/**
 * `File::Spec->rel2abs`. On Unix it leaves `..` as it is.
 *
 * @category Files
 */
export function rel2abs(path?: Scalar, base?: Scalar): string {
  return paths.rel2abs(path, base);
}

/**
 * `File::Spec->abs2rel`
 *
 * @category Files
 */
export function abs2rel(path?: Scalar, base?: Scalar): string {
  return paths.abs2rel(path, base);
}

/**
 * `File::Spec->no_upwards`: the names but for `.` and `..`.
 *
 * @category Files
 */
export function noUpwards(...names: Scalar[]): Scalar[] {
  return names.filter((name) => !/^\.\.?$/.test(str(name)));
}

/**
 * `File::Spec->path`: the folders of `$ENV{PATH}`.
 *
 * @category Files
 */
export function pathFolders(): string[] {
  return paths.pathFolders();
}

/**
 * `File::Spec->tmpdir`
 *
 * @category Files
 */
export function tmpdir(): string {
  const isFit = (folder: Scalar): Scalar =>
    folder && fileTest.isDirectory(folder) && fileTest.isWritable(folder);
  return rel2abs(paths.temporaryFolders().find(isFit));
}

/**
 * `File::Spec->rootdir`
 *
 * @category Files
 */
export function rootdir(): string {
  return canonpath('/');
}

/**
 * `File::Spec->devnull`
 *
 * @category Files
 */
export function devnull(): string {
  return isWindows ? 'nul' : '/dev/null';
}

/**
 * `File::Spec`
 *
 * @category Files
 */
export class FileSpec {
  /** {@link canonpath} */
  static readonly canonpath = canonpath;
  /** {@link catdir} */
  static readonly catdir = catdir;
  /** {@link catfile} */
  static readonly catfile = catfile;
  /** {@link catfile} */
  static readonly join = catfile;
  /** {@link catpath} */
  static readonly catpath = catpath;
  /** {@link rel2abs} */
  static readonly rel2abs = rel2abs;
  /** {@link abs2rel} */
  static readonly abs2rel = abs2rel;
  /** {@link fileNameIsAbsolute} */
  static readonly file_name_is_absolute = fileNameIsAbsolute;
  /** {@link tmpdir} */
  static readonly tmpdir = tmpdir;
  /** {@link splitpath} */
  static readonly splitpath = (...args: Scalar[]): string[] => results(splitpath(...args), 'last');
  /** {@link splitdir} */
  static readonly splitdir = (folder?: Scalar): string[] => results(splitdir(folder));
  /** {@link noUpwards} */
  static readonly no_upwards = (...names: Scalar[]): string[] => results(noUpwards(...names));
  /** {@link pathFolders} */
  static readonly path = (): string[] => results(pathFolders());
  /** `.` */
  static readonly curdir = (): string => '.';
  /** `..` */
  static readonly updir = (): string => '..';
  /** {@link rootdir} */
  static readonly rootdir = rootdir;
  /** {@link devnull} */
  static readonly devnull = devnull;
  /** Whether names that differ only in case are the same: 1 on Windows, and else 0. */
  static readonly case_tolerant = (): number => Number(isWindows);
}

/**
 * `File::Spec::Unix`, which parts paths with `/` on Windows too.
 *
 * @category Files
 */
export class UnixFileSpec extends FileSpec {}
Object.assign(UnixFileSpec, unix, {
  join: unix.catfile,
  file_name_is_absolute: (path?: Scalar) => unix.absoluteness(path) > 0,
  splitpath: (...args: Scalar[]) => results(unix.splitpath(...args), 'last'),
  splitdir: (folder?: Scalar) => results(unix.splitdir(folder)),
  rootdir: () => '/',
});

const lists = ['splitpath', 'splitdir', 'no_upwards', 'path'];
declareClass('File::Spec', FileSpec, { lists });
declareClass('File::Spec::Unix', UnixFileSpec, { lists });

function declareFunctions(subs: Record<string, Scalar>, facts: Facts): void {
  for (const [name, sub] of Object.entries(subs))
    declare(`File::Spec::Functions::${name}`, sub, { gives: STRING, ...facts });
}

declareFunctions({ canonpath, catdir, catfile }, { isExported: true, isPure: true });
declareFunctions({ file_name_is_absolute: fileNameIsAbsolute }, { isExported: true, gives: BOOLEAN });
declareFunctions({ no_upwards: noUpwards, path: pathFolders }, { isExported: true, inScalar: 'count' });
declareFunctions({ catpath, rel2abs, abs2rel, tmpdir }, {});
declareFunctions({ splitpath }, { inScalar: 'last' });
declareFunctions({ splitdir }, { inScalar: 'count' });
declareConstants('File::Spec::Functions', { curdir: '.', updir: '..' }, { isExported: true });
declareConstants('File::Spec::Functions', { case_tolerant: Number(isWindows) });
// These are no constants, since a script may be converted on one system and run on another.
declareFunctions({ rootdir }, { isExported: true, takes: '' });
declareFunctions({ devnull }, { takes: '' });
