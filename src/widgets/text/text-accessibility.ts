// What a screen reader is told about a text.
import type { Peer } from '../../core/peer.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import { clamp } from '../../values/scalar.js';
import type { Document } from './model/document.js';
import type { Tag } from './text-tags.js';

interface DescribedText {
  readonly document: Document<Tag>;
  readonly selection: { readonly tag: Tag };
  readonly insertion: number;
  readonly isDisabled: boolean;
  readonly isEditable: boolean;
  inOneStep(action: () => void): void;
  insertText(offset: number, text: string): void;
  removeText(from: number, to: number): Peer[];
  finishEdit(windows: readonly Peer[]): void;
}

/** All of a text up to this length is described, and of a longer one this much around the cursor. */
const LONGEST_DESCRIPTION = 20_000;

/** Replaces only the part that differs, so that the tags and marks of the rest stay. */
function replace(text: DescribedText, start: number, old: string, wanted: string): void {
  const { document } = text;
  if (old === wanted || start + old.length >= document.length) return;
  if (document.slice(start, start + old.length) !== old) return;
  const shorter = Math.min(old.length, wanted.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === wanted[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === wanted.at(-1 - tail)) tail++;
  const from = document.aligned(start + head, -1);
  const to = document.aligned(start + old.length - tail, 1);
  let windows: Peer[] = [];
  text.inOneStep(() => {
    windows = text.removeText(from, to);
    text.insertText(from, wanted.slice(from - start, to - start + wanted.length - old.length));
  });
  text.finishEdit(windows);
}

export function describeText(text: DescribedText): Accessible {
  const { document, insertion } = text;
  const end = document.length - 1;
  const from = document.aligned(clamp(insertion - LONGEST_DESCRIPTION / 2, 0, end - LONGEST_DESCRIPTION), -1);
  const to = document.aligned(Math.min(end, from + LONGEST_DESCRIPTION), 1);
  const [first, last] = document.extent(text.selection.tag) ?? [insertion, insertion];
  const readonly = text.isDisabled || !text.isEditable;
  const value = document.slice(from, to);
  return {
    role: 'textbox',
    multiline: true,
    readonly,
    value,
    selection: [clamp(first, from, to) - from, clamp(last, from, to) - from],
    setValue: readonly ? undefined : (wanted) => replace(text, from, value, wanted),
  };
}
