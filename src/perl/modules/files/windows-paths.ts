// What File::Spec does on Windows. Either slash parts a path, and a result has backslashes.
import { resolve } from 'node:path';
import { type Scalar, str } from '../../language/scalars.js';
import { ENV } from '../../language/special.js';
import { getcwd } from './cwd.js';

/** A drive, or a server and a share. */
const VOLUME = /^(?:[a-z]:|[/\\]{2}[^/\\]+[/\\][^/\\]+)/i;
const DRIVE = /^[a-z]:/i;

function withoutVolume(path: Scalar): [volume: string, rest: string] {
  const [volume = ''] = VOLUME.exec(str(path)) ?? [];
  return [volume, str(path).slice(volume.length)];
}

/** Unlike on Unix, `..` takes the name before it away. */
function tidied(first: string, others: readonly string[]): string {
  const [, volume = '', root, start] = /^([a-z]:|[/\\]{2}[^/\\]+(?:[/\\][^/\\]+)?)?([/\\]?)(.*)/is.exec(
    first,
  )!;
  const isShare = volume !== '' && !DRIVE.test(volume);
  const names: string[] = [];
  for (const name of [start, ...others].flatMap(splitdir)) {
    if (name === '..' && names.length && names.at(-1) !== '..') names.pop();
    else if (name === '..' ? !root && !isShare : name !== '' && name !== '.') names.push(name);
  }
  if (isShare) return [volume.replaceAll('/', '\\'), ...names].join('\\');
  return volume.toUpperCase() + (root && '\\') + names.join('\\') || '.';
}

export function canonpath(path?: Scalar): string {
  return path === undefined || path === '' ? path : tidied(str(path), []);
}

export function catdir(...folders: Scalar[]): string {
  if (!folders.length) return '';
  const [first, ...others] = folders.map(str);
  return tidied(/^([a-z]:)?$/i.test(first) ? `${first}\\` : first, others);
}

export const catfile = catdir;

export function catpath(...parts: Scalar[]): string {
  const [volume, folder, file] = [0, 1, 2].map((at) => str(parts[at]));
  const slashOf = (text: string): string => /[/\\]/.exec(text)?.[0] ?? '\\';
  const start =
    volume +
    (/^[/\\]{2}[^/\\]+[/\\][^/\\]+$/.test(volume) && /^[^/\\]/.test(folder) ? volume[0] : '') +
    folder;
  const needsSlash = file && /[^/\\]$/.test(start) && !/^[a-z]:$/i.test(start);
  return start + (needsSlash ? slashOf(start) : '') + file;
}

export function splitpath(path?: Scalar, hasNoFile?: Scalar): string[] {
  const [volume, rest] = withoutVolume(path);
  return hasNoFile ? [volume, rest, ''] : [volume, .../^(.*[/\\](?:\.\.?$)?|)(.*)$/s.exec(rest)!.slice(1)];
}

export function splitdir(folder?: Scalar): string[] {
  return str(folder) ? str(folder).split(/[/\\]/) : [];
}

/** 2 with a volume, 1 from the root of whichever drive is current, and otherwise 0. */
export function absoluteness(path?: Scalar): number {
  const [volume, rest] = withoutVolume(path);
  if (volume && !DRIVE.test(volume)) return 2;
  return /^[/\\]/.test(rest) ? (volume ? 2 : 1) : 0;
}

export function rel2abs(path?: Scalar, base?: Scalar): string {
  if (absoluteness(path) === 2) return canonpath(path);
  if (absoluteness(path) === 1) return canonpath(withoutVolume(getcwd())[0] + str(path));
  const [drive, rest] = withoutVolume(path);
  if (str(base)) return catdir(absoluteness(base) ? base : rel2abs(base), rest);
  // Each drive has a working folder of its own.
  return catdir(drive ? resolve(drive) : getcwd(), rest);
}

export function abs2rel(path?: Scalar, base?: Scalar): string {
  const [[volume, target], [baseVolume, start]] = [path, base].map((each) => withoutVolume(rel2abs(each)));
  if (volume !== baseVolume) return rel2abs(path);
  const [to, from] = [target, start].map((each) => splitdir(each).filter(Boolean));
  while (to.length && to[0].toLowerCase() === from[0]?.toLowerCase())
    [to, from].forEach((names) => names.shift());
  return catdir('.', ...from.map(() => '..'), ...to);
}

/** Windows looks in the working folder first. */
export function pathFolders(): string[] {
  return ['.', ...str(ENV.PATH).replaceAll('"', '').split(';').filter(Boolean)];
}

export function temporaryFolders(): Scalar[] {
  return [ENV.TMPDIR, ENV.TEMP, ENV.TMP, 'C:\\system\\temp', 'C:/temp', '/tmp', '/'];
}
