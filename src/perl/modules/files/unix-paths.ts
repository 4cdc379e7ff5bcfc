// What File::Spec does on Unix, with `/` between the parts of a path.
import { type Scalar, str } from '../../language/scalars.js';
import { ENV } from '../../language/special.js';
import { getcwd } from './cwd.js';

export function canonpath(path?: Scalar): string {
  if (path === undefined) return path!;
  const isAbsolute = absoluteness(path) > 0;
  const parts = str(path)
    .split('/')
    .filter((part) => part !== '' && part !== '.');
  while (isAbsolute && parts[0] === '..') parts.shift();
  return isAbsolute ? `/${parts.join('/')}` : parts.join('/') || (str(path) && '.');
}

export function catdir(...folders: Scalar[]): string {
  return canonpath([...folders.map(str), ''].join('/'));
}

export function catfile(...parts: Scalar[]): string {
  const file = canonpath(parts.pop());
  return parts.length ? catdir(...parts).replace(/\/?$/, '/') + str(file) : file;
}

export function catpath(...[, folder, file]: Scalar[]): string {
  const needsSlash = /[^/]$/.test(str(folder)) && /^[^/]/.test(str(file));
  return str(folder) + (needsSlash ? '/' : '') + str(file);
}

export function splitpath(path?: Scalar, hasNoFile?: Scalar): string[] {
  return hasNoFile ? ['', str(path), ''] : ['', .../^(.*\/(?:\.\.?$)?|)(.*)$/s.exec(str(path))!.slice(1)];
}

export function splitdir(folder?: Scalar): string[] {
  return str(folder) ? str(folder).split('/') : [];
}

export function rel2abs(path?: Scalar, base?: Scalar): string {
  return absoluteness(path) ? canonpath(path) : catdir(str(base) ? rel2abs(base) : getcwd(), path);
}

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

export function pathFolders(): string[] {
  const all = str(ENV.PATH).replace(/:+$/, '');
  return all ? all.split(':').map((folder) => folder || '.') : [];
}

export function absoluteness(path?: Scalar): number {
  return Number(str(path).startsWith('/'));
}

export function temporaryFolders(): Scalar[] {
  return [ENV.TMPDIR, '/tmp'];
}
