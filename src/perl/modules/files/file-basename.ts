// File::Basename.
import { isWindows } from '../../../host/process.js';
import { declare, declareModule } from '../../declarations.js';
import { STRING } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { type Scalar, str } from '../../language/scalars.js';
import { quotemeta } from '../../language/strings.js';
import { regex } from '../../patterns/compiled-pattern.js';

declareModule('File::Basename', { version: '2.85' });

const EXPORTED = { gives: STRING, isExported: true, isPure: true };

function withoutFinalSlashes(path: Scalar): string {
  return str(path).replace(isWindows ? /(?<=[^:])[/\\]+$/ : /(?<=.)\/+$/s, '');
}

function folderAndName(path: string): [folder: string, name: string] {
  const [, folder = '', name] = (isWindows ? /^(.*[:/\\])?(.*)$/s : /^(.*\/)?(.*)$/s).exec(path)!;
  return [/[/\\]$/.test(folder) ? folder : folder + (isWindows ? '.\\' : './'), name];
}

/**
 * `fileparse`: the name, the folder and the suffix. Each of `suffixes` is a pattern.
 *
 * @category Files
 */
export function fileparse(file?: Scalar, ...suffixes: Scalar[]): string[] {
  if (file === undefined) die('fileparse(): need a valid pathname');
  const [folder, whole] = folderAndName(str(file));
  const flags = isWindows ? 'si' : 's';
  const name = suffixes.reduce(
    (rest, suffix) => rest.replace(regex(`(?:${str(suffix)})$`, flags), ''),
    whole,
  );
  return [name, folder, whole.slice(name.length)];
}
declare('File::Basename::fileparse', fileparse, { ...EXPORTED, inScalar: 'first' });

/**
 * `basename`, which also takes off those of `suffixes` that fit.
 *
 * @category Files
 */
export function basename(file?: Scalar, ...suffixes: Scalar[]): string {
  const [name, folder, suffix] = fileparse(withoutFinalSlashes(file), ...suffixes.map(quotemeta));
  return name || suffix || folder;
}
declare('File::Basename::basename', basename, EXPORTED);

/**
 * `dirname`
 *
 * @category Files
 */
export function dirname(file?: Scalar): string {
  return withoutFinalSlashes(fileparse(withoutFinalSlashes(file))[1]);
}
declare('File::Basename::dirname', dirname, EXPORTED);
