import type { Image } from '../../../core/image.js';
import { peerOf } from '../../../core/tree/handle.js';
import type { Widget } from '../../../core/widget.js';
import { toCallback } from '../../../values/callback.js';
import { toKeyword } from '../../../values/keyword.js';
import type { CallbackSpec } from '../../../values/typing.js';
import type { Range } from '../model/document.js';
import type { TextPeer } from '../text-peer.js';
import { inOrder } from '../text-tags.js';
import { flatSwitches } from './switches.js';
import { rangesIn, type TextIndex } from './text-content-methods.js';
import { TextEmbeddingMethods } from './text-embedding-methods.js';

/**
 * One thing that `dump` found: its kind, then its text, name, widget or image, and then its index.
 *
 * @category Option values
 */
export type DumpEntry = [
  key: 'text' | 'mark' | 'tagon' | 'tagoff' | 'window' | 'image',
  value: string | Widget | Image,
  index: string,
];

/**
 * What `dump` reports. With none of the kinds it reports all.
 *
 * @category Option values
 */
export interface DumpOptions {
  /** Every kind. */
  all?: boolean;
  /** Gets each entry, and `dump` then returns none. */
  command?: CallbackSpec<DumpEntry>;
  /** Embedded images. */
  image?: boolean;
  /** Marks. */
  mark?: boolean;
  /** Where tags start and stop. */
  tag?: boolean;
  /** The text, cut at each line end and at everything else that lies in it. */
  text?: boolean;
  /** Embedded windows. */
  window?: boolean;
}

type Found = [key: DumpEntry[0], value: DumpEntry[1], offset: number];

const SWITCHES = ['-all', '-command', '-image', '-mark', '-tag', '-text', '-window'];

/** What lies just before the character at `offset`. */
function annotationsAt({ document }: TextPeer, offset: number): Found[] {
  const [before, after] = [document.tagsAt(offset - 1), document.tagsAt(offset)];
  const ending = inOrder(before.filter((tag) => !after.includes(tag)));
  const starting = inOrder(after.filter((tag) => !before.includes(tag))).reverse();
  return [
    ...ending.map(({ name }): Found => ['tagoff', name, offset]),
    ...document.marks.within(offset, offset + 1).map(({ name }): Found => ['mark', name, offset]),
    ...starting.map(({ name }): Found => ['tagon', name, offset]),
  ];
}

function contentsOf(peer: TextPeer, [from, to]: Range, includesEnd: boolean): Found[] {
  const { document } = peer;
  const { marks, embedded } = document;
  const found: Found[] = [];
  for (let at = from; at < to;) {
    for (const annotation of annotationsAt(peer, at)) found.push(annotation);
    const item = embedded.at(at);
    if (item) {
      const value = item.kind === 'window' ? item.held?.widget : item.options.values.image?.image;
      found.push([item.kind, value ?? '', at++]);
      continue;
    }
    const { piece, start } = document.locate(at);
    const anchors = [marks.all[marks.firstFrom(at + 1)], embedded.all[embedded.firstFrom(at)]];
    const end = Math.min(
      to,
      start + piece.length,
      document.lineEnd(at) + 1,
      ...anchors.map((next) => next?.offset ?? to),
    );
    const text = document.slice(at, end);
    const last = found.at(-1);
    if (last?.[0] === 'text' && document.charAt(at - 1) !== '\n') last[1] = `${last[1] as string}${text}`;
    else found.push(['text', text, at]);
    at = end;
  }
  return includesEnd && from < to ? found.concat(annotationsAt(peer, to)) : found;
}

/**
 * Listing the contents.
 *
 * @hidden
 */
export abstract class TextDumpMethods extends TextEmbeddingMethods {
  /**
   * Lists the text, marks, tags, windows and images of a range, or of one character, as one flat list of
   * {@link DumpEntry}s.
   */
  dump(
    ...args: [...switches: (`-${string}` | DumpOptions | CallbackSpec<DumpEntry>)[], index: TextIndex]
  ): DumpEntry[number][];
  /** The same, from one index up to another. */
  dump(
    ...args: [
      ...switches: (`-${string}` | DumpOptions | CallbackSpec<DumpEntry>)[],
      from: TextIndex,
      to: TextIndex,
    ]
  ): DumpEntry[number][];
  dump(...given: unknown[]): unknown[] {
    const peer = peerOf<TextPeer>(this);
    const args = flatSwitches(given, 'command');
    const kinds = new Set<string>();
    let command;
    while (typeof args[0] === 'string' && /^-\D/.test(args[0])) {
      const name = toKeyword(args.shift(), SWITCHES, 'switch').slice(1);
      if (name === 'command') command = toCallback(args.shift());
      else kinds.add(name);
    }
    const entries = contentsOf(peer, rangesIn(peer, args)[0], args[1] === 'end')
      .filter(([key]) => !kinds.size || kinds.has('all') || kinds.has(key.startsWith('tag') ? 'tag' : key))
      .map(([key, value, offset]) => [key, value, peer.indexOf(offset)]);
    if (!command) return entries.flat();
    for (const entry of entries) peer.app.call(peer, command, ...entry);
    return [];
  }
}
