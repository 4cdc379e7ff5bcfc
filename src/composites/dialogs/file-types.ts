import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import type { OptionType } from '../../values/option-types.js';
import { textOf } from '../../values/scalar.js';
import { isHidden, nameMatcher, type NameTest } from './folder-contents.js';

/**
 * One kind of file in a dialog's list: its name, and its extensions such as `'.txt'`. The extension `'*'` is
 * for any file, and `''` for those that have none. Macintosh types may follow, and are not used.
 *
 * @category Dialogs
 */
export type FileType = readonly [name: string, extensions: string | readonly string[], macTypes?: unknown];

export interface FileFilter {
  /** As the list of types shows it. */
  readonly label: string;
  readonly matches: NameTest;
  /** The one that a saved file gets, or else `''`. */
  readonly extension: string;
}

function extensionMatcher(extension: string): NameTest {
  if (extension === '') return (name) => !name.includes('.');
  const matches = nameMatcher(`*${extension}`);
  return (name, withHidden) => (withHidden || !isHidden(name)) && matches(name, true);
}

function toFilter(name: string, extensions: readonly string[]): FileFilter {
  const tests = extensions.map(extensionMatcher);
  const patterns = extensions.filter(Boolean).map((each) => each.replace(/^\*?/, '*'));
  return {
    label: patterns.length ? `${name} (${patterns.join(', ')})` : name,
    matches: (file, withHidden) => tests.some((test) => test(file, withHidden)),
    extension: /^\*?(\.[^*?]+)$/.exec(extensions[0] ?? '')?.[1] ?? '',
  };
}

/** Types of the same name are one filter. */
export function extensionsByName(types: unknown): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  for (const type of toList(types)) {
    const parts = toList(type);
    if (parts.length < 2 || parts.length > 3) {
      const form = 'typeName [extension ?extensions ...?] ?[macType ?macTypes ...?]?';
      throw new TkError(`bad file type "${textOf(type)}", should be "${form}"`);
    }
    const extensions = parts[1] === '' ? [''] : toList(parts[1]).map(textOf);
    byName.set(textOf(parts[0]), [...(byName.get(textOf(parts[0])) ?? []), ...extensions]);
  }
  return byName;
}

function toFilters(types: unknown): FileFilter[] {
  return [...extensionsByName(types)].map(([name, extensions]) => toFilter(name, extensions));
}

export const fileTypes: OptionType<readonly FileType[], FileFilter[]> = {
  parse: toFilters,
  read: (_, written) => written,
};
