// Finding files by a pattern.
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { fileTest } from '../io/files.js';
import { str } from '../language/scalars.js';
import { trySystem } from '../language/special.js';
import type { Scalar } from '../language/scalars.js';

const WILDCARD = /[*?]|\[.+\]/;

function withoutBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*)\}(.*)$/s.exec(pattern) ?? [];
  return choices === undefined
    ? [pattern]
    : choices.split(',').flatMap((choice) => withoutBraces(before + choice + after));
}

function matchesBelow(folder: string, [part, ...rest]: string[]): string[] {
  const source = part
    .replace(/[.+^$()|\\]|\[(?!.+\])/g, '\\$&')
    .replaceAll('?', '.')
    .replaceAll('*', '.*')
    .replaceAll('[!', '[^');
  const test = new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${source}$`);
  const names = WILDCARD.test(part)
    ? (trySystem(() => fs.readdirSync(folder || '.')) ?? []).filter((name) => test.test(name))
    : [part];
  const paths = names.map((name) => folder + name);
  return rest.length
    ? paths.flatMap((path) => matchesBelow(`${path}/`, rest))
    : paths.filter(fileTest.exists);
}

/**
 * `glob`
 *
 * @category Files
 */
export function glob(patterns: Scalar): string[] {
  const words = (str(patterns).match(/"[^"]*"|\S+/g) ?? []).map((word) =>
    word.replaceAll('"', '').replace(/^~(?=\/|$)/, homedir()),
  );
  const byName = (a: string, b: string): number => (a.toLowerCase() < b.toLowerCase() ? -1 : 1);
  return words
    .flatMap(withoutBraces)
    .flatMap((word) => (WILDCARD.test(word) ? matchesBelow('', word.split('/')).sort(byName) : [word]));
}
