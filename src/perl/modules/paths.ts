// File::Basename, File::Spec and Cwd.
import { declare } from '../declarations.js';
import { realpathSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import * as path from 'node:path';
import { regex } from '../patterns/pattern.js';
import { str } from '../language/scalars.js';
import { trySystem } from '../language/special.js';
import type { Scalar } from '../language/scalars.js';

/**
 * `basename`, which also takes off the first of `suffixes` that fits.
 *
 * @category Files
 */
export function basename(file?: Scalar, ...suffixes: Scalar[]): string {
  const name = path.basename(str(file)) || str(file);
  const suffix = suffixes.map(str).find((each) => name.endsWith(each));
  return path.basename(name, suffix) || name;
}

/**
 * `dirname`
 *
 * @category Files
 */
export function dirname(file: Scalar): string {
  return path.dirname(str(file));
}

/**
 * `fileparse`: the name, the folder and the suffix.
 *
 * @category Files
 */
export function fileparse(file?: Scalar, ...suffixes: Scalar[]): string[] {
  const [, folder = './', whole] = /^(.*\/)?(.*)$/s.exec(str(file))!;
  const name = suffixes.reduce((rest, suffix) => rest.replace(regex(`(?:${str(suffix)})\\z`), ''), whole);
  return [name, folder, whole.slice(name.length)];
}

/**
 * `Cwd::abs_path`
 *
 * @category Files
 */
export function absPath(file: Scalar = '.'): string {
  return trySystem(() => realpathSync(str(file))) ?? path.resolve(str(file));
}

function canonical(...parts: Scalar[]): string {
  const tidy = parts
    .map(str)
    .join('/')
    .replace(/\/(\.?\/)+/g, '/')
    .replace(/^\.\/(?=.)/, '');
  return tidy.replace(/(?<=.)\/\.?$/, '');
}

/**
 * `File::Spec`, with `/` between the parts.
 *
 * @category Files
 */
export const FileSpec = {
  /** Joins folders and a file's name. */
  catfile: canonical,
  /** Joins folders. */
  catdir: (...parts: Scalar[]): string => (parts.length ? canonical(...parts, '') : ''),
  /** Joins a folder and a file's name. The volume is ignored. */
  catpath: (_volume: Scalar, folder: Scalar, file: Scalar): string =>
    folder ? canonical(folder, file) : str(file),
  /** Tidies a path. */
  canonpath: canonical,
  /** Makes a path absolute. */
  rel2abs: (file: Scalar, base: Scalar = '.'): string => path.resolve(str(base), str(file)),
  /** Makes a path relative. */
  abs2rel: (file: Scalar, base: Scalar = '.'): string => path.relative(str(base), str(file)) || '.',
  /** The volume, the folder and the file's name. */
  splitpath: (file: Scalar): string[] => ['', .../^(.*\/|)(.*)$/s.exec(str(file))!.slice(1)],
  /** The folders of a path. */
  splitdir: (folder: Scalar): string[] => str(folder).split('/'),
  /** Whether a path is absolute. */
  file_name_is_absolute: (file: Scalar): boolean => path.isAbsolute(str(file)),
  /** `.` */
  curdir: (): string => '.',
  /** `..` */
  updir: (): string => '..',
  /** `/` */
  rootdir: (): string => '/',
  /** The folder for temporary files. */
  tmpdir: (): string => tmpdir(),
  /** The null device. */
  devnull: (): string => devNull,
};
declare('File::Basename::basename', basename, { isExported: true });
declare('File::Basename::dirname', dirname, { isExported: true });
declare('File::Basename::fileparse', fileparse, { isExported: true, inScalar: 'first' });
declare('Cwd::abs_path Cwd::realpath', absPath);
