import { callSubmethod } from '../../../core/methods/submethods.js';
import type { Peer } from '../../../core/peer.js';
import { peerOf } from '../../../core/tree/handle.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { toBoolean } from '../../../values/scalar.js';
import type { Flag } from '../../../values/typing.js';
import { EmbeddedWindow } from '../embedded.js';
import { type Edit, endOf } from '../model/undo-history.js';
import type { TextPeer } from '../text-peer.js';
import { isNamed, type Tag } from '../text-tags.js';
import { TextSearchMethods } from './text-search-methods.js';

const EDIT_METHODS = ['modified', 'redo', 'reset', 'separator', 'undo'] as const;

/** Makes one recorded edit, and puts the cursor after it. Returns the embedded windows that it removed. */
function carryOut(peer: TextPeer, edit: Edit<Tag>): Peer[] {
  let { offset } = edit;
  if (edit.kind === 'delete') {
    const windows = peer.removeText(offset, endOf(edit));
    peer.setMark('insert', offset);
    return windows;
  }
  // Text comes back unselected, and without the tags that were deleted meanwhile.
  const isKept = (tag: Tag): boolean =>
    !isNamed(tag) || (tag.name !== 'sel' && peer.tagNamed(tag.name) === tag);
  for (const { text, tags, isEmbedded } of edit.runs) {
    // What was embedded is gone, but older steps count on the character that it took.
    if (isEmbedded) peer.embed(offset, new EmbeddedWindow(peer.windows), tags.filter(isKept));
    else peer.insertText(offset, text, tags.filter(isKept));
    offset += text.length;
  }
  peer.setMark('insert', offset);
  return [];
}

/** Undoes or redoes one step, and returns whether there was one. */
export function replay(peer: TextPeer, direction: 'undo' | 'redo'): boolean {
  const edits = peer.isDisabled ? undefined : peer.history[direction]();
  if (!edits) return false;
  const windows = peer.unrecorded(() => edits.flatMap((edit) => carryOut(peer, edit)));
  peer.see(peer.insertion);
  peer.finishEdit(windows);
  return true;
}

/**
 * The modified flag, and undoing.
 *
 * @hidden
 */
export abstract class TextHistoryMethods extends TextSearchMethods {
  /**
   * Whether text has been inserted or deleted since the flag was last cleared. An argument sets the flag.
   * Each change of it fires `<<Modified>>`.
   */
  editModified(isModified?: Flag): boolean {
    const peer = peerOf<TextPeer>(this);
    if (isModified !== undefined) peer.isModified = toBoolean(isModified);
    return peer.isModified;
  }

  /** With the `undo` option: takes back the last step, and throws if there is none. */
  editUndo(): void {
    const peer = peerOf<TextPeer>(this);
    if (peer.recordsEdits && !peer.isDisabled && !replay(peer, 'undo')) throw new TkError('nothing to undo');
  }

  /** With the `undo` option: does again what was last undone, and throws if there is nothing. */
  editRedo(): void {
    const peer = peerOf<TextPeer>(this);
    if (peer.recordsEdits && !peer.isDisabled && !replay(peer, 'redo')) throw new TkError('nothing to redo');
  }

  /** Ends the step that edits are being added to. */
  editSeparator(): void {
    peerOf<TextPeer>(this).history.separate();
  }

  /** Forgets all that could be undone or redone. */
  editReset(): void {
    peerOf<TextPeer>(this).history.reset();
  }

  /** `edit('modified', ...)` is `editModified(...)`, and so on. */
  edit<Name extends (typeof EDIT_METHODS)[number]>(
    name: Name,
    isModified?: Flag,
  ): Name extends 'modified' ? boolean : void;
  edit(name: string, ...args: unknown[]): unknown {
    const listed = 'modified, redo, reset, separator or undo';
    return callSubmethod(this, 'edit', EDIT_METHODS, [
      toKeyword(name, EDIT_METHODS, 'edit option', listed),
      ...args,
    ]);
  }
}
