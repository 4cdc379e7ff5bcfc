// File::Spec and File::Spec::Functions, with `/` between the parts of a path.
import { declare, declareClass, declareConstants, declareModule, type Facts } from '../../declarations.js';
import { fileTest } from '../../io/index.js';
import { BOOLEAN, STRING } from '../../value-kinds.js';
import { results } from '../../language/results.js';
import { type Scalar, str } from '../../language/scalars.js';
import { ENV } from '../../language/special.js';
import { getcwd } from './cwd.js';

for (const name of ['', '::Unix', '::Functions']) declareModule(`File::Spec${name}`, { version: '3.84' });

/**
 * `File::Spec->canonpath`: a path without needless slashes and dots.
 *
 * @category Files
 */
export function canonpath(path?: Scalar): string {
  if (path === undefined) return path!;
  const isAbsolute = fileNameIsAbsolute(path);
  const parts = str(path)
    .split('/')
    .filter((part) => part !== '' && part !== '.');
  while (isAbsolute && parts[0] === '..') parts.shift();
  return isAbsolute ? `/${parts.join('/')}` : parts.join('/') || (str(path) && '.');
}

/**
 * `File::Spec->catdir`
 *
 * @category Files
 */
export function catdir(...folders: Scalar[]): string {
  return canonpath([...folders.map(str), ''].join('/'));
}

/**
 * `File::Spec->catfile`
 *
 * @category Files
 */
export function catfile(...parts: Scalar[]): string {
  const file = canonpath(parts.pop());
  return parts.length ? catdir(...parts).replace(/\/?$/, '/') + str(file) : file;
}

/**
 * `File::Spec->catpath`. There are no volumes.
 *
 * @category Files
 */
export function catpath(...[, folder, file]: Scalar[]): string {
  const needsSlash = /[^/]$/.test(str(folder)) && /^[^/]/.test(str(file));
  return str(folder) + (needsSlash ? '/' : '') + str(file);
}

/**
 * `File::Spec->splitpath`: the volume, the folder and the file's name.
 *
 * @category Files
 */
export function splitpath(path?: Scalar, hasNoFile?: Scalar): string[] {
  return hasNoFile ? ['', str(path), ''] : ['', .../^(.*\/(?:\.\.?$)?|)(.*)$/s.exec(str(path))!.slice(1)];
}

/**
 * `File::Spec->splitdir`
 *
 * @category Files
 */
export function splitdir(folder?: Scalar): string[] {
  return str(folder) ? str(folder).split('/') : [];
}

/**
 * `File::Spec->file_name_is_absolute`
 *
 * @category Files
 */
export function fileNameIsAbsolute(path?: Scalar): boolean {
  return str(path).startsWith('/');
}

/**
 * `File::Spec->rel2abs`, which leaves `..` as it is.
 *
 * @category Files
 */
export function rel2abs(path?: Scalar, base?: Scalar): string {
  return fileNameIsAbsolute(path) ? canonpath(path) : catdir(str(base) ? rel2abs(base) : getcwd(), path);
}

/**
 * `File::Spec->abs2rel`
 *
 * @category Files
 */
export function abs2rel(path?: Scalar, base?: Scalar): string {
  const [to, from] = [path, base].map((each) => splitdir(rel2abs(each)).filter(Boolean));
  const shared: string[] = [];
  while (to.length && to[0] === from[0]) shared.push((from.shift(), to.shift()!));
  const back: string[] = [];
  for (const part of from) {
    if (part !== '..') back.unshift('..');
    else if (back[0] === '..') back.shift();
    else if (shared.length) back.unshift(shared.pop()!);
  }
  return catdir('.', ...back, ...to);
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
  const all = str(ENV.PATH).replace(/:+$/, '');
  return all ? all.split(':').map((folder) => folder || '.') : [];
}

/**
 * `File::Spec->tmpdir`
 *
 * @category Files
 */
export function tmpdir(): string {
  const isFit = (folder: Scalar): Scalar =>
    folder && fileTest.isDirectory(folder) && fileTest.isWritable(folder);
  return rel2abs([ENV.TMPDIR, '/tmp'].find(isFit));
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
  /** `/` */
  static readonly rootdir = (): string => '/';
  /** `/dev/null` */
  static readonly devnull = (): string => '/dev/null';
  /** Whether names that differ only in case are the same: 0. */
  static readonly case_tolerant = (): number => 0;
}
declareClass('File::Spec File::Spec::Unix', FileSpec, {
  lists: ['splitpath', 'splitdir', 'no_upwards', 'path'],
});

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
declareConstants('File::Spec::Functions', { curdir: '.', updir: '..', rootdir: '/' }, { isExported: true });
declareConstants('File::Spec::Functions', { devnull: '/dev/null', case_tolerant: 0 });
