// Cwd and FindBin.
import { readlinkSync, realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { isWindows } from '../../../host/process.js';
import { declare, declareModule } from '../../declarations.js';
import { chdir } from '../../io/index.js';
import { programPath, systemPath } from '../../io/system-path.js';
import { STRING, UNDEFINED, WORD } from '../../value-kinds.js';
import { num, type Scalar, str } from '../../language/scalars.js';
import { ENV, ERRNO, trySystem } from '../../language/special.js';
import { fromSystem } from '../../language/text-mode.js';
import { hashNamed, scalarsOf } from '../../packages/stash.js';
import { basename, dirname } from './file-basename.js';
import { defineLazily } from '../package-variables.js';

declareModule('Cwd', { version: '3.84' });

/** Cwd and FindBin have them on Windows too. */
function withSlashes(path: string): string {
  return isWindows ? path.replaceAll('\\', '/') : path;
}

/**
 * `Cwd::getcwd`
 *
 * @category Files
 */
export function getcwd(): string {
  return trySystem(() => withSlashes(fromSystem(process.cwd())))!;
}
declare('Cwd::getcwd Cwd::cwd Cwd::fastcwd Cwd::fastgetcwd', getcwd, {
  takes: '',
  gives: WORD,
  isExported: true,
});

function realPath(path: string): string | undefined {
  return trySystem(() => withSlashes(programPath(realpathSync.native(systemPath(path), 'buffer'))));
}

/**
 * `Cwd::abs_path`: a path without links, of which only the last part may be missing.
 *
 * @category Files
 */
export function absPath(file: Scalar = '.'): Scalar {
  const path = str(file) || '.';
  const whole = realPath(path);
  if (whole !== undefined || !ERRNO.ENOENT || path.endsWith('/')) return whole;
  const folder = realPath(dirname(path))?.replace(/\/?$/, '/');
  if (folder === undefined) return undefined;
  const target = trySystem(() => programPath(readlinkSync(systemPath(path), 'buffer')));
  return target === undefined
    ? folder + basename(path)
    : absPath(isAbsolute(target) ? target : folder + target);
}
declare('Cwd::abs_path Cwd::realpath Cwd::fast_abs_path Cwd::fast_realpath', absPath, {
  gives: STRING | UNDEFINED,
});

/**
 * `Cwd::chdir`, which also sets `$ENV{PWD}`.
 *
 * @category Files
 */
export function chdirWithPwd(...folder: Scalar[]): number {
  const hasMoved = num(chdir(...folder));
  if (hasMoved) ENV.PWD = getcwd();
  return hasMoved;
}
declare('Cwd::chdir', chdirWithPwd);

declareModule('FindBin', { version: '1.53' });

/** Not `$0`, which the program may have changed by the time that it reads these. */
const script = (): string => fromSystem(process.argv[1] ?? '-e');
const PLACES: Record<string, () => string> = {
  Bin: () => absPath(dirname(script())),
  Dir: () => PLACES.Bin(),
  Script: () => basename(script()),
  RealBin: () => dirname(absPath(script())),
  RealDir: () => PLACES.RealBin(),
  RealScript: () => basename(absPath(script())),
};
for (const [name, find] of Object.entries(PLACES)) defineLazily('FindBin', name, find);
hashNamed('FindBin::EXPORT_TAGS').ALL = Object.keys(PLACES).map((name) => `$${name}`);

/**
 * `FindBin::again`
 *
 * @category Files
 */
export function findBinAgain(): void {
  for (const [name, find] of Object.entries(PLACES)) scalarsOf('FindBin')[name] = find();
}
declare('FindBin::again FindBin::init', findBinAgain);
