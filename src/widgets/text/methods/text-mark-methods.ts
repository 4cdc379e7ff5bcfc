import { callSubmethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { peerOf } from '../../../core/tree/handle.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { textOf } from '../../../values/scalar.js';
import type { TextPeer } from '../text-peer.js';
import { TextContentMethods, type TextIndex } from './text-content-methods.js';

const MARK_METHODS = ['gravity', 'names', 'next', 'previous', 'set', 'unset'] as const;

function neighbouringMark(peer: TextPeer, index: unknown, step: 1 | -1): string | undefined {
  const { marks } = peer.document;
  const named = marks.find(textOf(index));
  const at = named ? marks.indexOf(named) + step : marks.firstFrom(peer.offsetOf(index)) + Math.min(step, 0);
  return marks.all[at]?.name;
}

/**
 * Marks.
 *
 * @hidden
 */
export abstract class TextMarkMethods extends TextContentMethods {
  /** Puts a mark, new or not, just before the character at `index`. The mark `insert` is the cursor. */
  markSet(name: string, index: TextIndex): void {
    const peer = peerOf<TextPeer>(this);
    peer.setMark(textOf(name), peer.offsetOf(index));
  }

  /** Removes marks. `insert` and `current` stay. */
  markUnset(...names: string[]): void {
    const { marks } = peerOf<TextPeer>(this).document;
    for (const name of names.map(textOf)) if (name !== 'insert' && name !== 'current') marks.unset(name);
  }

  /** The names of all marks. */
  markNames(): string[] {
    return peerOf<TextPeer>(this).document.marks.names;
  }

  /** Whether there is a mark of that name. */
  markExists(name: string): boolean {
    return peerOf<TextPeer>(this).document.marks.find(textOf(name)) !== undefined;
  }

  /** The side of new text that a mark stays on, when text is inserted right at it. At first it is `right`. */
  markGravity(name: string): 'left' | 'right';
  /** Sets that side. */
  markGravity(name: string, gravity: 'left' | 'right'): void;
  markGravity(name: string, gravity?: string): string | void {
    const { marks } = peerOf<TextPeer>(this).document;
    const mark = marks.find(textOf(name));
    if (!mark) throw new TkError(`there is no mark named "${textOf(name)}"`);
    if (gravity === undefined) return mark.staysLeft ? 'left' : 'right';
    marks.setGravity(mark, toKeyword(gravity, ['left', 'right'], 'mark gravity') === 'left');
  }

  /** The first mark at or after `index`. Given a mark's name, the one that follows that mark. */
  markNext(index: TextIndex): string | undefined {
    return neighbouringMark(peerOf(this), index, 1);
  }

  /** The last mark before `index`. Given a mark's name, the one that comes before that mark. */
  markPrevious(index: TextIndex): string | undefined {
    return neighbouringMark(peerOf(this), index, -1);
  }

  /** `mark('set', ...)` is `markSet(...)`, and so on. */
  mark<Name extends (typeof MARK_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): Name extends 'gravity' ? 'left' | 'right' | undefined : SubmethodResult<TextMarkMethods, 'mark', Name>;
  mark(...args: unknown[]): unknown {
    return callSubmethod(this, 'mark', MARK_METHODS, args, 'mark option');
  }
}
