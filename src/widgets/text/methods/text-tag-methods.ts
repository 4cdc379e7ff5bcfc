import type { CheckedHandler, Handler } from '../../../core/methods/binding-methods.js';
import { callSubmethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { peerOf } from '../../../core/tree/handle.js';
import type { Callback } from '../../../values/callback.js';
import { configure } from '../../../values/configuration.js';
import { alternatives } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { textOf } from '../../../values/scalar.js';
import type { OptionArguments, OptionName, OptionRow, OptionValue } from '../../../values/typing.js';
import type { Range } from '../model/document.js';
import type { TextTagOptions } from '../text-options.js';
import type { TextPeer } from '../text-peer.js';
import { inOrder, type NamedTag } from '../text-tags.js';
import { rangesIn, type TextIndex } from './text-content-methods.js';
import { TextMarkMethods } from './text-mark-methods.js';

const TAG_METHODS = [
  ...(['add', 'bind', 'cget', 'configure', 'delete', 'lower', 'names', 'nextrange'] as const),
  ...(['prevrange', 'raise', 'ranges', 'remove'] as const),
] as const;

function setTag(peer: TextPeer, name: unknown, indices: readonly unknown[], isTagged: boolean): void {
  const ranges = rangesIn(peer, indices).filter(([from, to]) => from < to);
  const tag = peer.tagTable.define(textOf(name));
  for (const [from, to] of ranges) peer.setTag(tag, from, to, isTagged);
  if (ranges.length && tag === peer.selection.tag) peer.selection.rangeChanged(isTagged);
}

/** A call that fails defines no tag. */
function withTag<Result>(peer: TextPeer, name: unknown, action: (tag: NamedTag) => Result): Result {
  const isNew = !peer.tagTable.lookUp(textOf(name));
  const tag = peer.tagTable.define(textOf(name));
  try {
    return action(tag);
  } catch (error) {
    if (isNew) peer.tagTable.delete(tag);
    throw error;
  }
}

function restack(peer: TextPeer, name: unknown, other: unknown, isAbove: boolean): void {
  const { tagTable } = peer;
  tagTable.restack(
    tagTable.find(textOf(name)),
    isAbove,
    other === undefined ? other : tagTable.find(textOf(other)),
  );
}

function indicesOf(peer: TextPeer, [from, to]: Range): [string, string] {
  return [peer.indexOf(from), peer.indexOf(to)];
}

/**
 * Tags.
 *
 * @hidden
 */
export abstract class TextTagMethods extends TextMarkMethods {
  /** Tags the text from `from` up to `to`, or the one character at `from`, and any further ranges. */
  tagAdd(name: string, from: TextIndex, to?: TextIndex, ...more: TextIndex[]): void {
    setTag(peerOf(this), name, [from, to, ...more], true);
  }

  /** Takes a tag off ranges, which are given as for `tagAdd`. */
  tagRemove(name: string, from: TextIndex, to?: TextIndex, ...more: TextIndex[]): void {
    setTag(peerOf(this), name, [from, to, ...more], false);
  }

  /** Forgets tags, with their ranges, options and bindings. `sel` stays. */
  tagDelete(...names: string[]): void {
    const peer = peerOf<TextPeer>(this);
    for (const name of names) {
      const tag = peer.tagTable.lookUp(textOf(name));
      if (!tag || tag === peer.selection.tag) continue;
      peer.setTag(tag, 0, peer.document.length, false);
      peer.tagEvents.forget(tag);
      peer.tagTable.delete(tag);
    }
  }

  /** The value of a tag's option. */
  tagCget<Name extends OptionName<TextTagOptions>>(
    tag: string,
    name: Name,
  ): OptionValue<TextTagOptions, Name>;
  tagCget(tag: string, name: string): unknown {
    return peerOf<TextPeer>(this).tagTable.find(textOf(tag)).options.read(name);
  }

  /** Describes every option of a tag. */
  tagConfigure(tag: string): OptionRow[];
  /** Describes one option of a tag. */
  tagConfigure<Name extends OptionName<TextTagOptions>>(
    tag: string,
    name: Name,
  ): OptionRow<OptionValue<TextTagOptions, Name>>;
  /** Sets how text with a tag looks. */
  tagConfigure(tag: string, ...options: OptionArguments<TextTagOptions>): void;
  tagConfigure(tag: string, ...args: unknown[]): unknown {
    return withTag(peerOf(this), tag, ({ options }) => configure(options, args));
  }

  /** The sequences that are bound on a tag. */
  tagBind(tag: string): string[];
  /** The callback that is bound to a sequence on a tag. */
  tagBind(tag: string, sequence: string): Callback | undefined;
  /**
   * Runs `handler` for a mouse, key or virtual event that comes while the pointer is over text with the tag.
   * The bindings of tags run from the lowest tag up, and before those of the widget.
   */
  tagBind<const Given extends Handler<this>>(
    tag: string,
    sequence: string,
    handler: CheckedHandler<Given>,
  ): void;
  tagBind(name: string, ...args: unknown[]): unknown {
    const peer = peerOf<TextPeer>(this);
    return withTag(peer, name, (tag) => peer.tagEvents.table.bind(tag, args));
  }

  /** All tags, or those of the character at `index`, from the lowest to the highest. */
  tagNames(index?: TextIndex): string[] {
    const peer = peerOf<TextPeer>(this);
    const tags =
      index === undefined ? peer.tagTable.all : inOrder(peer.document.tagsAt(peer.offsetOf(index)));
    return tags.map((tag) => tag.name);
  }

  /** Puts a tag just above another, or else above all. A new tag starts above all. */
  tagRaise(name: string, above?: string): void {
    restack(peerOf(this), name, above, true);
  }

  /** Puts a tag just below another, or else below all. */
  tagLower(name: string, below?: string): void {
    restack(peerOf(this), name, below, false);
  }

  /** The start and the end of each range of a tag, in one flat list. */
  tagRanges(name: string): string[] {
    const peer = peerOf<TextPeer>(this);
    const tag = peer.tagNamed(textOf(name));
    return tag ? peer.document.ranges(tag).flatMap((range) => indicesOf(peer, range)) : [];
  }

  /** The first range of a tag that starts at or after `from`, and before `before`. Empty if there is none. */
  tagNextrange(name: string, from: TextIndex, before: TextIndex = 'end'): [from: string, to: string] | [] {
    const peer = peerOf<TextPeer>(this);
    const tag = peer.tagNamed(textOf(name));
    const [start, limit] = [peer.offsetOf(from), peer.offsetOf(before)];
    const range = tag && peer.document.nextRange(tag, start);
    return range && range[0] < limit ? indicesOf(peer, range) : [];
  }

  /** The last range of a tag that starts before `before`, and at or after `from`. Empty if there is none. */
  tagPrevrange(
    name: string,
    before: TextIndex,
    from: TextIndex = peerOf<TextPeer>(this).indexOf(0),
  ): [from: string, to: string] | [] {
    const peer = peerOf<TextPeer>(this);
    const tag = peer.tagNamed(textOf(name));
    const [start, limit] = [peer.offsetOf(before), peer.offsetOf(from)];
    const range = tag && peer.document.previousRange(tag, start);
    return range && range[0] >= limit ? indicesOf(peer, range) : [];
  }

  /** The text of all ranges of a tag, with a newline between one and the next. */
  GetTextTaggedWith(name: string): string {
    const peer = peerOf<TextPeer>(this);
    const tag = peer.tagNamed(textOf(name));
    const ranges = tag ? peer.document.ranges(tag) : [];
    return ranges.map((range) => peer.document.text(...range)).join('\n');
  }

  /** Deletes all text that has a tag. */
  DeleteTextTaggedWith(name: string): void {
    const indices = this.tagRanges(name);
    peerOf<TextPeer>(this).inOneStep(() => {
      for (let at = indices.length - 2; at >= 0; at -= 2) this.delete(indices[at], indices[at + 1]);
    });
  }

  /** The same as `DeleteTextTaggedWith`, as Perl/Tk's manual spells it. */
  deleteTextTaggedWith(name: string): void {
    this.DeleteTextTaggedWith(name);
  }

  /** `tag('add', ...)` is `tagAdd(...)`, and so on. */
  tag<Name extends (typeof TAG_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): Name extends 'bind' | 'configure' ? unknown : SubmethodResult<TextTagMethods, 'tag', Name>;
  tag(...args: unknown[]): unknown {
    // Perl/Tk's list lacks one.
    const listed = `${alternatives(TAG_METHODS.filter((name) => name !== 'prevrange'))} (or prevrange)`;
    return callSubmethod(this, 'tag', TAG_METHODS, [
      toKeyword(args[0], TAG_METHODS, 'tag option', listed),
      ...args.slice(1),
    ]);
  }
}
