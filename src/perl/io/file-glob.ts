// Finding files by a pattern.
import { lstatSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { isWindows } from '../../host/process.js';
import { declare } from '../declarations.js';
import { STRING } from '../value-kinds.js';
import { cmp, type Scalar, str } from '../language/scalars.js';
import { ENV } from '../language/special.js';
import { programPath, systemPath } from './system-path.js';
import { getpwnam } from './users.js';

/** What a backslash quotes, a set of characters, or any other one. */
const TOKEN = /\\(.)|\[(!?)([^/][^\]/]*)\]|./gsu;
const HOME_FIELD = 7;

function isWild(pattern: string): boolean {
  return [...pattern.matchAll(TOKEN)].some(([token, , , set]) => set || token === '*' || token === '?');
}

function unquoted(pattern: string): string {
  return pattern.replace(/\\(.)/gs, '$1');
}

function withoutBraces(pattern: string): string[] {
  const cuts: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of pattern.matchAll(/\\.|\{\}|[{},]/gs)) {
    if ((token === '{' && !depth++) || (token === ',' && depth === 1)) cuts.push(index);
    if (token !== '}' || !depth || --depth) continue;
    const [before, after] = [pattern.slice(0, cuts[0]), pattern.slice(index + 1)];
    return cuts.flatMap((cut, at) =>
      withoutBraces(before + pattern.slice(cut + 1, cuts[at + 1] ?? index) + after),
    );
  }
  return [pattern];
}

function matcher(part: string): RegExp {
  const literal = (char: string): string => `\\u{${char.codePointAt(0)!.toString(16)}}`;
  const range = (_: string, from: string, to = from): string =>
    from > to ? '' : `${literal(from)}-${literal(to)}`;
  const source = part.replace(TOKEN, (token, quoted, not, set) => {
    if (set) return `[${not && '^'}${unquoted(set).replace(/(.)(?:-(.))?/gsu, range)}]`;
    return token === '*' ? '.*' : token === '?' ? '.' : literal(quoted ?? token);
  });
  return new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${source}$`, isWindows ? 'sui' : 'su');
}

/** What cannot be read has nothing in it. */
function orNone(find: () => string[]): string[] {
  try {
    return find();
  } catch {
    return [];
  }
}

function matchesBelow(folder: string, [part, ...rest]: string[]): string[] {
  const listed = (): string[] => [
    '.',
    '..',
    ...readdirSync(systemPath(folder || '.'), 'buffer').map(programPath),
  ];
  const test = matcher(part);
  const names = isWild(part) ? orNone(listed).filter((name) => test.test(name)) : [unquoted(part)];
  return names
    .map((name) => folder + name)
    .flatMap((path) =>
      rest.length ? matchesBelow(`${path}/`, rest) : orNone(() => lstatSync(systemPath(path)) && [path]),
    );
}

function withHome(word: string): string {
  return word.replace(/^~([^/]*)/, (all, user) =>
    user ? (getpwnam(user)[HOME_FIELD] ?? all) : (ENV.HOME ?? homedir()),
  );
}

function matchesOf(word: string): string[] {
  return isWild(word) ? matchesBelow('', word.split('/')) : [unquoted(word)];
}

/** On Windows a backslash quotes only a few characters, and is otherwise a slash that the results keep. */
function matchesOnWindows(word: string): string[] {
  const slashes: string[] = [];
  const plain = word.replace(/\\[[\]{}~-]|\\\\?|\//g, (token) =>
    /[^/\\]/.test(token) ? token : (slashes.push(token[0]), '/'),
  );
  return matchesOf(plain).map((path) =>
    path.split('/').reduce((start, name, at) => start + slashes[at - 1] + name),
  );
}

/** The files of one pattern, which may have spaces in it. One with no wildcard stands for itself. */
export function expandPattern(pattern: string): string[] {
  const folded = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const byName = (a: string, b: string): number => cmp(folded(a), folded(b)) || cmp(a, b);
  return withoutBraces(pattern)
    .map(withHome)
    .flatMap((word) => (isWindows ? matchesOnWindows : matchesOf)(word).sort(byName));
}

/**
 * `glob`
 *
 * @category Files
 */
export function glob(patterns: Scalar): string[] {
  const words = str(patterns).match(/(?:"[^"]*"|'[^']*'|\\.|[^\t-\r ])+/gs) ?? [];
  return words.flatMap((word) => expandPattern(word.replace(/(\\.)|"([^"]*)"|'([^']*)'/gs, '$1$2$3')));
}

const unfinished = new Map<Scalar, string[]>();

/**
 * `glob` in scalar context: the next file each time, and then `undefined` once.
 *
 * @param place Stands for the place of the call, where Perl keeps its list. Without it, the pattern does.
 * @category Files
 */
export function nextGlob(patterns: Scalar, place: Scalar = str(patterns)): Scalar {
  const left = unfinished.get(place) ?? glob(patterns);
  if (left.length) unfinished.set(place, left);
  else unfinished.delete(place);
  return left.shift();
}
declare('glob', glob, { gives: STRING, inScalar: nextGlob });
