import { peerOf } from '../../../core/tree/handle.js';
import { isPlainObject } from '../../../values/arguments.js';
import { dialect } from '../../../values/dialect.js';
import { TkError } from '../../../values/error.js';
import { toOptionName } from '../../../values/keyword.js';
import { type Ref, toRef } from '../../../values/ref.js';
import { textOf } from '../../../values/scalar.js';
import type { Range } from '../model/document.js';
import { exactPattern, regularPattern } from '../model/pattern.js';
import { find, type Search } from '../model/text-search.js';
import type { TextPeer } from '../text-peer.js';
import { flatSwitches } from './switches.js';
import { TextClipboardMethods } from './text-clipboard-methods.js';
import type { TextIndex } from './text-content-methods.js';
import { selectedRange, selectOnly } from './text-cursor-methods.js';

/**
 * How `search` goes about it. Each may also be given as Perl's switch, such as `'-nocase'`.
 *
 * @category Option values
 */
export interface SearchOptions {
  /** Finds the last match that starts before the index. */
  backwards?: boolean;
  /** Gets the number of characters in the match. */
  count?: Ref;
  /** Searches elided text too. Perl/Tk's manual calls this `hidden`, which works as well. */
  elide?: boolean;
  /** Takes the pattern as plain text, which is the default. */
  exact?: boolean;
  /** Finds the first match at or after the index, which is the default. */
  forwards?: boolean;
  /** Ignores the case of letters. */
  nocase?: boolean;
  /** Takes the pattern as a regular expression in Perl's syntax. A `RegExp` always is one. */
  regexp?: boolean;
}

/**
 * What to look for, in the order that `FindNext` and its relatives take it.
 *
 * @category Option values
 */
export type FindArguments = [
  mode: '-exact' | '-regexp',
  letterCase: '-case' | '-nocase',
  pattern: string | RegExp,
];

const SWITCHES = ['backwards', 'count', 'elide', 'exact', 'forwards', 'hidden', 'nocase', 'regexp'];

function switchName(given: unknown): string {
  const text = textOf(given);
  const matches = SWITCHES.filter((name) => text.length > 1 && `-${name}`.startsWith(text));
  if (matches.length === 1) return matches[0];
  throw new TkError(
    `bad switch "${text}": must be --, -backward, -count, -elide, -exact, -forward, -nocase, or -regexp`,
  );
}

/** Parts the arguments of `search` into the names of its switches, the variable of `count`, and the rest. */
function splitSwitches(given: readonly unknown[]): { switches: string[]; count?: Ref; rest: unknown[] } {
  // After an object of options, a pattern may begin with a dash.
  const needsEnd = isPlainObject(given[0]) && given[1] !== '--';
  const rest = flatSwitches(needsEnd ? [given[0], '--', ...given.slice(1)] : given, 'count');
  const switches = [];
  let count;
  while (typeof rest[0] === 'string' && rest[0].startsWith('-')) {
    const word = rest.shift();
    if (word === '--') break;
    switches.push(switchName(word));
    if (switches.at(-1) !== 'count') continue;
    if (!rest.length) throw new TkError('no value given for "-count" option');
    count = toRef(rest.shift());
  }
  return { switches, count, rest };
}

/** Also for one from another realm, such as a test's sandbox. */
function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function searchFor(peer: TextPeer, pattern: unknown, switches: readonly string[]): Search {
  const { document, styles, tagTable } = peer;
  const wins = (name: string, other: string): boolean =>
    switches.lastIndexOf(name) > switches.lastIndexOf(other);
  const ignoresCase = switches.includes('nocase');
  const skipsElided =
    tagTable.eliding.size > 0 && !switches.includes('elide') && !switches.includes('hidden');
  const source = isRegExp(pattern) ? pattern : textOf(pattern);
  const isExact = typeof source === 'string' && !wins('regexp', 'exact');
  return {
    pattern: isExact ? exactPattern(source, ignoresCase) : regularPattern(source, ignoresCase),
    isBackwards: wins('backwards', 'forwards'),
    visibleParts(from, to) {
      if (!skipsElided && !document.embedded.all.length) return undefined;
      const parts = document.textRanges(from, to);
      return skipsElided ? parts.flatMap((part) => styles.shownParts(part)) : parts;
    },
  };
}

/** The search that `FindNext` and its relatives ask for. */
function searchToFind(
  peer: TextPeer,
  direction: unknown,
  [mode, letterCase, pattern]: FindArguments,
): Search {
  return searchFor(peer, pattern, [
    toOptionName(direction, ['forwards', 'backwards'], 'switch'),
    toOptionName(mode, ['exact', 'regexp'], 'switch'),
    toOptionName(letterCase, ['case', 'nocase'], 'switch'),
  ]);
}

function findSelection(text: TextSearchMethods, direction: '-forwards' | '-backwards'): boolean {
  const selected = text.getSelected();
  return selected !== '' && text.FindNext(direction, '-exact', '-case', selected);
}

function allMatches(peer: TextPeer, what: FindArguments): Range[] {
  const { document } = peer;
  const search = searchToFind(peer, '-forwards', what);
  const matches: Range[] = [];
  for (let from = 0, match; (match = find(document, search, from, document.length));) {
    if (match[0] < match[1]) matches.push(match);
    from = Math.max(match[1], document.after(Math.max(from, match[0])));
  }
  return matches;
}

function replaceRanges(text: TextSearchMethods, ranges: readonly Range[], replacement: unknown): void {
  const peer = peerOf<TextPeer>(text);
  const { length } = peer.document;
  peer.inOneStep(() => {
    for (const [from, to] of ranges) {
      const growth = peer.document.length - length;
      const start = peer.indexOf(from + growth);
      text.delete(start, peer.indexOf(Math.min(to, length - 1) + growth));
      text.markSet('insert', start);
      text.insert('insert', textOf(replacement));
    }
  });
}

/**
 * Searching.
 *
 * @hidden
 */
export abstract class TextSearchMethods extends TextClipboardMethods {
  /**
   * The index of the first match from `from` on, if there is one. A match lies within one line.
   *
   * @param stop Where to give up. Without it the search goes round the end of the text, back to `from`.
   */
  search(pattern: string | RegExp, from: TextIndex, stop?: TextIndex): string | undefined;
  /** The same, with options. */
  search(
    options: SearchOptions,
    pattern: string | RegExp,
    from: TextIndex,
    stop?: TextIndex,
  ): string | undefined;
  /** The same, with Perl's switches before the pattern. `'--'` ends them. */
  search(...args: [first: `-${string}`, ...rest: (TextIndex | RegExp | Ref)[]]): string | undefined;
  search(...given: unknown[]): string | undefined {
    const peer = peerOf<TextPeer>(this);
    const { switches, count, rest } = splitSwitches(given);
    const [pattern, from, stop] = rest;
    const search = searchFor(peer, pattern, switches);
    const start = peer.offsetOf(from);
    const match = find(peer.document, search, start, stop === undefined ? undefined : peer.offsetOf(stop));
    if (!match) return undefined;
    const index = peer.indexOf(match[0]);
    if (count) count.value = peer.document.countCharacters(...match);
    return index;
  }

  /** Selects and shows the next match after the selection or the cursor. Returns whether there is one. */
  FindNext(direction: '-forwards' | '-backwards', ...what: FindArguments): boolean {
    const peer = peerOf<TextPeer>(this);
    const search = searchToFind(peer, direction, what);
    const end = search.isBackwards ? 0 : 1;
    const from = selectedRange(peer)?.[end] ?? peer.insertion;
    const match = find(peer.document, search, from);
    peer.setMark('insert', match?.[end] ?? from);
    if (match) peer.see(match[0]);
    selectOnly(peer, match ?? [0, 0]);
    return match !== undefined;
  }

  /** Selects the next text that is the same as the selected text. */
  FindSelectionNext(): boolean {
    return findSelection(this, '-forwards');
  }

  /** Selects the previous text that is the same as the selected text. */
  FindSelectionPrevious(): boolean {
    return findSelection(this, '-backwards');
  }

  /** Selects every match, and nothing else. */
  FindAll(...what: FindArguments): void {
    const peer = peerOf<TextPeer>(this);
    const matches = allMatches(peer, what);
    const { tag } = peer.selection;
    peer.setTag(tag, 0, peer.document.length, false);
    for (const [from, to] of matches) peer.setTag(tag, from, to, true);
    peer.selection.rangeChanged(matches.length > 0);
  }

  /** Replaces every match with plain text. */
  FindAndReplaceAll(...args: [...what: FindArguments, replacement: string]): void {
    const [mode, letterCase, pattern, replacement] = args;
    const matches = allMatches(peerOf(this), [mode, letterCase, pattern]);
    replaceRanges(this, matches, replacement);
    if (dialect.isPerls && !matches.length) peerOf<TextPeer>(this).setMark('insert', 0);
    this.unselectAll();
  }

  /** Replaces each selected range with this text. */
  ReplaceSelectionsWith(replacement: string): void {
    const { document, selection } = peerOf<TextPeer>(this);
    replaceRanges(this, document.ranges(selection.tag), replacement);
  }
}
