import { alternatives, TkError } from './error.js';
import { textOf } from './scalar.js';

/**
 * The one of `words` that `value` spells or abbreviates.
 *
 * @param what Names the kind of word in the error, as in `bad relief "x"`.
 * @param listed How the error lists the words, where Perl/Tk does so in a way of its own.
 */
export function toKeyword<Word extends string>(
  value: unknown,
  words: readonly Word[],
  what: string,
  listed?: string,
): Word {
  if (words.includes(value as Word)) return value as Word;
  const text = textOf(value);
  const matches = text ? words.filter((word) => word.startsWith(text)) : [];
  if (matches.length === 1) return matches[0];
  throw new TkError(
    `${matches.length ? 'ambiguous' : 'bad'} ${what} "${text}": must be ${listed ?? alternatives(words)}`,
  );
}

/** Like `toKeyword` for the name of an option, which may lack its dash. The result has none. */
export function toOptionName<Name extends string>(
  key: unknown,
  names: readonly Name[],
  what = 'option',
): Name {
  if (names.includes(key as Name)) return key as Name;
  const dashed = names.map((name) => `-${name}`);
  return toKeyword(textOf(key).replace(/^-?/, '-'), dashed, what).slice(1) as Name;
}
