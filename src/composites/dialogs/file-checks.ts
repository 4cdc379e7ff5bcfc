// The `verify` option of FileSelect.
import { type FileTest, passesTest, splitPath } from '../../host/folders.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import type { OptionType } from '../../values/option-types.js';
import { textOf } from '../../values/scalar.js';

/**
 * What a choice in a {@link FileSelect} must pass. It is one of Perl's file tests, with `!` before it for its
 * opposite; or a function, which gets the folder, the name and any listed arguments, and returns its verdict.
 *
 * @category Dialogs
 */
export type FileCheck =
  | `${'' | '!'}-${'d' | 'e' | 'f' | 'l' | 'r' | 's' | 'w' | 'x' | 'z'}`
  | ((folder: string, name: string) => unknown)
  | readonly [(folder: string, name: string, ...args: never[]) => unknown, ...unknown[]];

/** Says what is wrong with a path, if anything is. */
type Check = (path: string) => string | undefined;

const MEANINGS: Record<FileTest, string> = {
  d: 'a folder',
  e: 'there',
  f: 'a plain file',
  l: 'a link',
  r: 'readable',
  s: 'a file with contents',
  w: 'writable',
  x: 'executable',
  z: 'empty',
};

function toCheck(value: unknown): Check {
  const [head, ...args] = Array.isArray(value) ? (value as unknown[]) : [value];
  if (typeof head === 'function')
    return (path) => (head(...splitPath(path), ...args) ? undefined : `"${path}" cannot be chosen.`);
  const [, negation, letter] = /^(!?)\s*-(\w)$/.exec(textOf(head)) ?? [];
  if (!Object.hasOwn(MEANINGS, letter)) {
    const tests = Object.keys(MEANINGS).map((each) => `-${each}`);
    throw new TkError(`bad file test "${textOf(value)}": must be a function or one of ${tests.join(' ')}`);
  }
  const test = letter as FileTest;
  return (path) =>
    passesTest(test, path) === !negation
      ? undefined
      : `"${path}" is ${negation ? '' : 'not '}${MEANINGS[test]}.`;
}

export const fileChecks: OptionType<readonly FileCheck[], Check[]> = {
  parse: (value) => toList(value).map(toCheck),
  read: (_, written) => written,
};
